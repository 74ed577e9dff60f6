"""Linear Sets with a mounting face: blocks, pillow blocks and compact sets.

`housing_features` says how they lie. Chamfers, slits, counterbores, grease holes and the outlines
of castings are assumed.
"""

import math
from typing import NamedTuple

from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec
from linear_cad.families.guides.shaft_guide.shapes import small_parts
from linear_cad.families.guides.shaft_guide.shapes.bushing_bodies import bushings_in
from linear_cad.families.guides.shaft_guide.shapes.conventions import END_SIGNS
from linear_cad.families.guides.shaft_guide.shapes.housing_features import (
    THINNEST_WALL_MM,
    bore_cuts,
    far_side,
    hole_entries,
    housing_model,
    near_side,
    two_way_holes,
    underside,
)
from linear_cad.geometry import materials
from linear_cad.geometry.frames import DOWN, Vector, Y, scale
from linear_cad.geometry.profiles import rectangle, ring, symmetric
from linear_cad.geometry.recipe import Body, Holes, Profile, Solid, along_x
from linear_cad.toolkit import fasteners
from linear_cad.toolkit.dimensioning import Dimensioner
from linear_cad.toolkit.shape_model import Model

_RELIEF_MM = 0.3  # of the side, beyond the reference edge
_CHAMFER_MM = 1
_PIN_CENTRE_DEPTH_MM = 1
_GREASE_HOLE_DEPTH_MM = 2
_WIDEST_GREASE_HOLE_MM = 5
_END_CAP_INSET_MM = 0.5


def block(spec: Spec) -> Model:
    """Return the model of `spec`, a prismatic housing with tapped holes."""
    length = spec["length"]
    entries = hole_entries(spec)
    cuts = bore_cuts(spec, spec["D"])
    if spec.has("edge"):
        cuts += (_relief(spec),)
    holes = two_way_holes(spec, entries, DOWN, spec["height"], _widest_counterbore(spec, entries))
    holes += _pin_centres(spec, entries[-1])
    holes += _grease_holes(spec)
    bar = along_x(_block_section(spec), -length / 2, length / 2)
    housing = Body("housing", spec.material, (bar,), cuts, tuple(holes))

    # Fixing holes in the middle push the clamping screw aside.
    screw_x = 0 if spec.has("along") else 0.32 * length
    bodies = _with_adjustment(spec, housing, spec["D"], screw_x, far_side(spec))
    bodies += bushings_in(spec, length)
    last_hole_x, _, _ = entries[-1]
    return housing_model(spec, bodies, _add_block_dimensions, section_x=last_hole_x)


def _block_section(spec: Spec) -> Profile:
    """Return the outline. Closed aluminium blocks lose their lower corners, up to the height H4."""
    near = near_side(spec)
    far = far_side(spec)
    bottom = underside(spec)
    corner_height = min(spec.get("H4", _CHAMFER_MM), 0.4 * spec["height"])
    corner_width = corner_height
    if spec.has("seat"):
        corner_width = min(corner_height, 0.45 * (far - spec["D"] / 2))
    near_height = _CHAMFER_MM if spec.opens_sideways else corner_height
    near_width = _CHAMFER_MM if spec.opens_sideways else corner_width
    return (
        (near, spec["H"]),
        (near, bottom + near_height),
        (near + near_width, bottom),
        (far - corner_width, bottom),
        (far, bottom + corner_height),
        (far, spec["H"]),
    )


def _relief(spec: Spec) -> Solid:
    """Return the cut that leaves the reference edge, V high, standing out of the near side."""
    near = near_side(spec)
    section = rectangle(near - 1, underside(spec) - 1, near + _RELIEF_MM, spec["H"] - spec["V"])
    return along_x(section, -spec["length"], spec["length"])


def _widest_counterbore(spec: Spec, entries: tuple[Vector, ...]) -> float:
    """Return the largest diameter that clears the bore, which is narrower below the axis."""
    _, hole_y, _ = entries[0]
    seat_below_axis = max(0, spec.get("seat") - spec["H"])
    half_bore = math.sqrt(max(0, (spec["D"] / 2) ** 2 - seat_below_axis**2))
    return 2 * (abs(hole_y) - half_bore) - 2 * THINNEST_WALL_MM


def _pin_centres(spec: Spec, nearest_screw: Vector) -> list[Holes]:
    """Return two pin centres on a diagonal, or in the screws' row; none if they would break out."""
    y = spec.get("pin_offset", spec.get("pin_across") / 2)
    if not (y and spec.has("pin") and spec.has("pin_along")):
        return []
    x = spec["pin_along"] / 2
    thread_radius = fasteners.thread_row(spec.text("thread"))["d"] / 2
    to_thread = math.dist((x, y), nearest_screw[:2]) - thread_radius
    to_end = spec["length"] / 2 - x
    to_side = far_side(spec) - y
    if min(to_thread, to_end, to_side) <= spec["pin"] / 2:
        return []
    second_y = y if spec.has("pin_offset") else -y
    entries = ((-x, y, spec["H"]), (x, second_y, spec["H"]))
    return [Holes("pin centres", entries, DOWN, ((spec["pin"], _PIN_CENTRE_DEPTH_MM),))]


def _grease_holes(spec: Spec) -> list[Holes]:
    if not spec.has("port_height"):
        return []
    x = spec["port_from_end"] - spec["length"] / 2 if spec.has("port_from_end") else 0
    entry = (x, far_side(spec), spec["H"] - spec["port_height"])
    diameter = min(_WIDEST_GREASE_HOLE_MM, 0.3 * spec["d"])
    return [Holes("lubrication", (entry,), scale(Y, -1), ((diameter, _GREASE_HOLE_DEPTH_MM),))]


def _with_adjustment(
    spec: Spec, housing: Body, bore: float, clamping_x: float, half_width: float
) -> list[Body]:
    """Return the housing and the screw that sets the play, if this type has one."""
    bottom = underside(spec)
    if spec.form == "adjustable":
        wall = -bottom - bore / 2
        screw_z = bottom + wall / 2
        return small_parts.with_clamping_screw(spec, housing, clamping_x, screw_z, wall, bore)
    if spec.is_adjustable:
        outside = -bottom if spec.opens_sideways else half_width
        return small_parts.with_set_screw(spec, housing, bore, outside)
    return [housing]


def _add_block_dimensions(spec: Spec, dims: Dimensioner) -> None:
    top = spec["H"]
    if spec.has("edge"):
        dims.upright("V", top - spec["V"], top, near_side(spec))
    dims.optional.upright("seat", top - spec.get("seat"), top, near_side(spec))


def pillow(spec: Spec) -> Model:
    """Return the model of `spec`: a foot with plain holes, and a barrel that hangs from it."""
    bore = spec.bushing["D"]
    entries = hole_entries(spec)
    hole_x, hole_y, _ = entries[0]
    foot_end = spec["foot_length"] / 2
    barrel_end = spec["barrel"] / 2
    core_end = spec.get("core", spec["barrel"]) / 2

    foot = rectangle(near_side(spec), spec["H"] - spec["foot"], far_side(spec), spec["H"])
    screws_stand_beyond_barrel = abs(hole_x) - spec["through"] / 2 > barrel_end
    barrel = _wide_barrel(spec) if screws_stand_beyond_barrel else _narrow_barrel(spec, hole_y)
    solids: list[Solid] = [
        along_x(foot, -foot_end, foot_end),
        along_x(barrel.section, -core_end, core_end),
    ]
    cuts = bore_cuts(spec, bore)
    if core_end < barrel_end:  # a moulding, with collars for its wipers and a hollow under its foot
        solids.append(ring(0, 1.1 * bore, -barrel_end, barrel_end))
        hollow = rectangle(-0.45 * bore, 0.58 * bore, 0.45 * bore, spec["H"] + 1)
        cuts += (along_x(hollow, -0.7 * foot_end, 0.7 * foot_end),)
    solids += _ribs(spec, hole_x)

    holes = Holes("fixing", entries, DOWN, ((spec["through"], spec["foot"]),))
    housing = Body("housing", spec.material, tuple(solids), cuts, (holes,))
    bodies = _with_adjustment(spec, housing, bore, 0, barrel.half_width)
    bodies += bushings_in(spec, max(spec["barrel"], spec.bushing["length"]))
    # The holes may lie beyond the barrel. Cut at the first, the view shows the barrel behind them.
    return housing_model(spec, bodies, _add_pillow_dimensions, section_x=hole_x)


class _Barrel(NamedTuple):
    """The part of a pillow block that holds the bushing."""

    section: Profile
    half_width: float


def _wide_barrel(spec: Spec) -> _Barrel:
    """Return a barrel that is as wide as the foot."""
    near = near_side(spec)
    far = far_side(spec)
    bottom = underside(spec)
    chamfer = 0.22 * spec["height"]
    section = (
        (near, spec["H"]),
        (near, bottom + chamfer / 4),
        (near + chamfer / 4, bottom),
        (far - chamfer, bottom),
        (far, bottom + chamfer),
        (far, spec["H"]),
    )
    return _Barrel(section, -near)


def _narrow_barrel(spec: Spec, hole_y: float) -> _Barrel:
    """Return a barrel that fits between the screws."""
    bore = spec.bushing["D"]
    bottom = underside(spec)
    wall = min(max(spec["H"] - bore / 2, 0.13 * bore), 0.2 * bore)
    half_width = min(bore / 2 + wall, abs(hole_y) - 0.8 * spec["through"])
    taper = 0.85 if spec.is_open else 0.55
    right_half = ((half_width, spec["H"]), (half_width, 0.4 * bottom), (taper * half_width, bottom))
    return _Barrel(symmetric(right_half), half_width)


def _ribs(spec: Spec, hole_x: float) -> list[Solid]:
    """Return the ribs between the foot and barrel of a casting, clear of the screws' heads."""
    end = abs(hole_x) - spec["through"]
    has_room = 0 < end < spec["barrel"] / 2
    if spec.material is not materials.CAST_IRON or spec.opens_sideways or not has_room:
        return []
    far = far_side(spec)
    right_half = (
        (far, spec["H"]),
        (far, spec["H"] - spec["foot"]),
        (spec.bushing["D"] / 2, 0.4 * underside(spec)),
    )
    return [along_x(symmetric(right_half), -end, end)]


def _add_pillow_dimensions(spec: Spec, dims: Dimensioner) -> None:
    heights = {"foot_length": spec["H"] - spec["foot"], "barrel": underside(spec)}
    for name, z in heights.items():
        if spec[name] != spec["length"]:
            dims.along(name, -spec[name] / 2, spec[name] / 2, z)


def compact_set(spec: Spec) -> Model:
    """Return the model of `spec`, a flanged carriage whose balls run in the housing itself."""
    top = spec["H"]
    under_flange = top - spec["foot"]
    bottom = underside(spec)
    flange_side = spec["width"] / 2
    side = spec["body"] / 2
    end = spec["length"] / 2
    cap_start = end - 0.08 * spec["length"]

    entries = hole_entries(spec)
    _, first_y, _ = entries[0]
    last_x, last_y, _ = entries[-1]
    holes = two_way_holes(spec, entries, DOWN, spec["foot"], widest_counterbore=0)
    if spec.has("pin"):  # pilot holes, between the screws
        between = ((0, first_y, top), (0, last_y, top))
        holes.append(Holes("pin centres", between, DOWN, ((spec["pin"], spec["foot"]),)))

    right_half = (
        (flange_side, top),
        (flange_side, under_flange),
        (side, under_flange),
        (side, bottom),
    )
    bar = along_x(symmetric(right_half), -cap_start, cap_start)
    cuts = bore_cuts(spec, spec["d"])
    housing = Body("housing", spec.material, (bar,), cuts, tuple(holes))
    bodies = small_parts.with_set_screw(spec, housing, spec["d"] / 2 + side, side)

    cap_side = side - _END_CAP_INSET_MM
    cap_section = rectangle(-cap_side, bottom, cap_side, top - _END_CAP_INSET_MM)
    for name, sign in END_SIGNS.items():
        cap = along_x(cap_section, sign * cap_start, sign * end)
        bodies.append(Body(f"end cap {name}", materials.PLASTIC, (cap,), cuts))
    return housing_model(spec, bodies, _add_compact_set_dimensions, section_x=last_x)


def _add_compact_set_dimensions(spec: Spec, dims: Dimensioner) -> None:
    dims.across("body", -spec["body"] / 2, spec["body"] / 2, underside(spec))
