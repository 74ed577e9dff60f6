"""What the housings with a mounting face share: holes, bore, frames and main dimensions.

A housing is centred on the origin, with the shaft on the X axis. Its mounting face is at z = H,
under the table. Open types open towards −Z and side-opening ones towards −Y. The near side, at −Y,
has the reference edge; the far side is at +Y.
"""

from collections.abc import Callable
from functools import partial

from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec
from linear_cad.families.guides.shaft_guide.shapes import small_parts
from linear_cad.families.guides.shaft_guide.shapes.conventions import centre_line
from linear_cad.families.guides.shaft_guide.shapes.cutouts import opening, slit
from linear_cad.geometry.frames import Frame, Vector, add, scale
from linear_cad.geometry.profiles import ring
from linear_cad.geometry.recipe import Body, Holes, Solid
from linear_cad.geometry.views import Drawing
from linear_cad.toolkit import fasteners
from linear_cad.toolkit.dimensioning import Dimensioner
from linear_cad.toolkit.shape_model import Model

# Writes the dimensions that only one shape has into its drawing.
AddDimensions = Callable[[Spec, Dimensioner], None]

THINNEST_WALL_MM = 0.3  # between a counterbore and the bore
_SLIT_MM = 1.5


def near_side(spec: Spec) -> float:
    """Return the y of the side of the housing `spec` that faces −Y."""
    return -spec["edge"] if spec.opens_sideways else -spec["width"] / 2


def far_side(spec: Spec) -> float:
    """Return the y of the side of the housing `spec` that faces +Y."""
    return near_side(spec) + spec["width"]


def underside(spec: Spec) -> float:
    """Return the z of the face of the housing `spec` that lies opposite its mounting face."""
    return spec["H"] - spec["height"]


def hole_entries(spec: Spec) -> tuple[Vector, ...]:
    """Return the centres of the fixing holes in the mounting face of `spec`, by rising x and y."""
    if spec.has("offset"):
        ys = [spec["offset"]]
    elif spec.has("inset"):
        first_y = spec["inset"] - spec["edge"]
        ys = [first_y, first_y + spec["pitch"]]
    else:
        ys = [-spec["across"] / 2, spec["across"] / 2]
    xs = [-spec["along"] / 2, spec["along"] / 2] if spec.has("along") else [0]
    return tuple((x, y, spec["H"]) for x in xs for y in ys)


def two_way_holes(
    spec: Spec,
    entries: tuple[Vector, ...],
    direction: Vector,
    thickness: float,
    widest_counterbore: float,
) -> list[Holes]:
    """Return fixing holes that take a screw from either side.

    They are tapped from the mounting face. If the part has a `seat`, they are also counterbored
    from the other face, for the next smaller screw.

    Args:
        spec: The part.
        entries: The holes' centres in the mounting face.
        direction: From that face into the part.
        thickness: Of the part along the holes.
        widest_counterbore: The largest diameter that keeps clear of the bore.
    """
    through = spec["through"]
    thread = fasteners.thread_of(spec.text("thread"), spec["depth"])
    fixing = Holes("fixing", entries, direction, ((through, thickness),), thread)
    if not spec.has("seat"):
        return [fixing]
    diameter = min(fasteners.counterbore(fasteners.screw_through(through)), widest_counterbore)
    depth = thickness - spec["seat"]
    exits = tuple(add(entry, scale(direction, thickness)) for entry in entries)
    return [fixing, Holes("screw seats", exits, scale(direction, -1), ((diameter, depth),))]


def opening_or_slit(spec: Spec) -> tuple[Solid, ...]:
    """Return what parts the wall of the housing `spec`; nothing for a closed one."""
    if spec.is_open:
        return (opening(spec, spec["length"], spec.opens_sideways),)
    if spec.form == "adjustable":
        return (slit(_SLIT_MM, spec["length"], -spec["height"]),)
    return ()


def bore_cuts(spec: Spec, diameter: float) -> tuple[Solid, ...]:
    """Return a bore of this `diameter` through the housing `spec`, with any opening or slit."""
    return (ring(0, diameter, -spec["length"], spec["length"]), *opening_or_slit(spec))


def housing_model(
    spec: Spec, bodies: list[Body], add_dimensions: AddDimensions, section_x: float
) -> Model:
    """Return the model of a housed bearing, with the frames and dimensions that all have.

    Args:
        spec: The part.
        bodies: The housing comes first, and its first holes are those that fix it.
        add_dimensions: Adds the dimensions that only this shape has.
        section_x: Where the view from the left is cut.
    """
    frames = {"axis": Frame(), "top": Frame((0, 0, spec["H"]))}
    if spec.has("edge"):
        frames["reference_edge"] = Frame((0, near_side(spec), spec["H"]))
    return Model(tuple(bodies), partial(_drawing, spec, bodies, add_dimensions, section_x), frames)


def _drawing(
    spec: Spec, bodies: list[Body], add_dimensions: AddDimensions, section_x: float
) -> Drawing:
    housing = bodies[0]
    dims = spec.dimensioner()
    add_dimensions(spec, dims)
    _add_outline_dimensions(spec, dims)
    _add_hole_dimensions(spec, dims, housing.holes[0])
    notes = ["Drawn with its mounting face up."]
    if any(holes.name == "pin centres" for holes in housing.holes):
        notes.append("The places of the pin centres are assumed. Drill for pins at assembly.")
    notes += small_parts.clamping_screw_notes(bodies)
    return dims.drawing(section_x, notes, axis=centre_line(spec["length"]))


def _add_outline_dimensions(spec: Spec, dims: Dimensioner) -> None:
    top = spec["H"]
    near = near_side(spec)
    far = far_side(spec)
    dims.along("length", -spec["length"] / 2, spec["length"] / 2, top, "above")
    dims.across("width", near, far, top, "above")
    dims.optional.across("edge", near, 0, top, "above")
    dims.across("d", -spec["d"] / 2, spec["d"] / 2, 0, "below", "Ø<>")
    dims.upright("H", 0, top, far)
    dims.upright("height", underside(spec), top, far)
    dims.optional.upright("foot", top - spec.get("foot"), top, near)


def _add_hole_dimensions(spec: Spec, dims: Dimensioner, fixing: Holes) -> None:
    first_x, first_y, top = fixing.entries[0]
    _, last_y, _ = fixing.entries[-1]
    last_x = -first_x

    def add_across(name: str, start_y: float, end_y: float) -> None:
        dims.optional.add("top", name, (last_x, start_y, top), (last_x, end_y, top), "right")

    dims.optional.add("top", "along", (first_x, first_y, top), (last_x, first_y, top), "below")
    add_across("across", first_y, last_y)
    add_across("pitch", first_y, last_y)
    add_across("offset", 0, first_y)
    add_across("inset", near_side(spec), first_y)
    dims.name_holes(fixing)
