"""The shape and drawing of a belt clamp: a block on the belt's back, and two grooved plates.

Its origin is its centre on the belt's pitch line. The belt runs along X, with its teeth down.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial

from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure, numbers_of
from linear_cad.families.drives import workshop
from linear_cad.families.drives.belt.shapes.belts import across_y
from linear_cad.geometry import materials
from linear_cad.geometry.frames import DOWN, Frame, Point, Vector
from linear_cad.geometry.profiles import rectangle
from linear_cad.geometry.recipe import Body, Holes, Profile
from linear_cad.geometry.views import Drawing
from linear_cad.toolkit import fasteners
from linear_cad.toolkit.dimensioning import Dimensioner
from linear_cad.toolkit.shape_model import Model

Size = Mapping[str, float]


def mass_kg(size: Size) -> float:
    """The mass of a clamp with the dimensions `size`, without its holes."""
    block = size["length"] * size["block"] * materials.ALUMINIUM.density_kg_m3
    mean_width = (size["groove_mouth"] + size["groove_floor"]) / 2
    grooves = mean_width / size["groove_pitch"] * size["groove_depth"]
    plate = size["plate_length"] * (size["plate_thickness"] - grooves)
    return (block + 2 * plate * materials.STEEL.density_kg_m3) * size["width"] / 1e9


def model(size: Size, figures: Mapping[str, Figure], thread: str, notes: Sequence[str]) -> Model:
    """The clamp of this exact `size`, with screws of `thread`.

    Its drawing has the rounded dimensions `figures`, and `notes`.
    """
    top = size["height"]
    end = size["length"] / 2
    side = size["width"] / 2
    plate_top = size["plate_thickness"] - size["below"]
    middles = {"start plate": -size["plate_spacing"] / 2, "end plate": size["plate_spacing"] / 2}
    plates = []
    for name, middle in middles.items():
        entries = _pairs(size, _screw_xs(size, middle), plate_top)
        holes = fasteners.tapped_holes("clamping", entries, DOWN, thread, size["plate_thickness"])
        solid = across_y(_grooved(size, middle), -side, side)
        plates.append(Body(name, materials.STEEL, (solid,), holes=(holes,)))
    fixing_xs = [-size["fixing_span"] / 2, size["fixing_span"] / 2]
    fixing_entries = _pairs(size, fixing_xs, top)
    fixing = fasteners.tapped_holes("fixing", fixing_entries, DOWN, thread, size["fixing_depth"])
    steps = (
        (fasteners.counterbore(thread), size["head_depth"]),
        (fasteners.thread_row(thread)["clearance_hole"], size["block"]),
    )
    screw_xs = [x for middle in middles.values() for x in _screw_xs(size, middle)]
    counterbored = Holes("clamping", _pairs(size, screw_xs, top), DOWN, steps)
    solid = across_y(rectangle(-end, top - size["block"], end, top), -side, side)
    block = Body("block", materials.ALUMINIUM, (solid,), holes=(fixing, counterbored))
    frames = {"axis": Frame(), "top": Frame((0, 0, top))}
    return Model((block, *plates), partial(_drawing, figures, thread, counterbored, notes), frames)


def _screw_xs(size: Size, middle: float) -> list[float]:
    if "screw_span" not in size:
        return [middle]
    return [middle - size["screw_span"] / 2, middle + size["screw_span"] / 2]


def _pairs(size: Size, xs: Sequence[float], z: float) -> tuple[Vector, ...]:
    """A point on each side of the belt, at each of `xs`."""
    y = size["hole_span"] / 2
    return tuple((x, side * y, z) for x in xs for side in (-1, 1))


def _grooved(size: Size, middle: float) -> Profile:
    pitch = size["groove_pitch"]
    start = middle - size["plate_length"] / 2
    end = middle + size["plate_length"] / 2
    bottom = -size["below"]
    top = bottom + size["plate_thickness"]
    floor = top - size["groove_depth"]
    outline: list[Point] = [(end, top), (end, bottom), (start, bottom), (start, top)]
    for groove in range(round(size["plate_length"] / pitch)):
        x = start + (groove + 0.5) * pitch
        outline += [
            (x - size["groove_mouth"] / 2, top),
            (x - size["groove_floor"] / 2, floor),
            (x + size["groove_floor"] / 2, floor),
            (x + size["groove_mouth"] / 2, top),
        ]
    return tuple(outline)


def _drawing(
    figures: Mapping[str, Figure], thread: str, counterbored: Holes, notes: Sequence[str]
) -> Drawing:
    size = numbers_of(figures)
    top = size["height"]
    underside = top - size["block"]
    bottom = -size["below"]
    end = size["length"] / 2
    side = size["width"] / 2
    middle = size["plate_spacing"] / 2
    half_plate = size["plate_length"] / 2
    fixing_x = size["fixing_span"] / 2
    hole_y = size["hole_span"] / 2
    dims = Dimensioner(figures)
    dims.along("length", -end, end, top, "above")
    dims.along("plate_length", middle - half_plate, middle + half_plate, bottom)
    dims.add("top", "fixing_span", (-fixing_x, -hole_y, top), (fixing_x, -hole_y, top), "below")
    dims.add("top", "hole_span", (fixing_x, -hole_y, top), (fixing_x, hole_y, top), "right")
    dims.along("plate_spacing", -middle, middle, bottom)
    xs = _screw_xs(size, middle)
    dims.optional.add("top", "screw_span", (xs[0], -hole_y, top), (xs[-1], -hole_y, top), "below")
    dims.across("width", -side, side, bottom)
    dims.upright("block", underside, top, side)
    dims.upright("plate_thickness", bottom, bottom + size["plate_thickness"], side)
    dims.upright("height", 0, top, -side)
    is_through = size["fixing_depth"] == size["block"]
    depth = "through" if is_through else f"{format_plain(size['fixing_depth'])} deep"
    dims.point_at("top", (-fixing_x, hole_y, top), f"4 × {thread}, {depth}")
    (head, head_depth), (shank, _) = counterbored.steps
    callout = (
        f"{len(counterbored.entries)} × Ø{format_plain(shank)}, counterbore "
        f"Ø{format_plain(head)}, {format_plain(head_depth, 1)} deep"
    )
    dims.point_at("top", (xs[0], hole_y, top), callout)
    plates = (
        f"The plates are tapped {thread} through. Their grooves have straight flanks: "
        f"{figures['groove_mouth'].marked} wide at the top, {figures['groove_floor'].marked} at "
        f"the floor and {figures['groove_depth'].marked} deep, at a pitch of "
        f"{figures['groove_pitch'].marked}. The first is centred half a pitch from the plate's end."
    )
    pitch_line = "All is symmetrical. The height is measured from the belt's pitch line."
    drawing = dims.drawing(xs[0], [plates, *notes, pitch_line])
    material = f"block of {workshop.ALUMINIUM}; plates of {workshop.STEEL}"
    drawing = workshop.for_workshop(drawing, material)
    front, plan, left = drawing.views
    front = replace(front, pitch_lines=(((-end, 0, 0), (end, 0, 0)),))
    left = replace(left, pitch_lines=(((0, -side, 0), (0, side, 0)),))
    return replace(drawing, views=(front, plan, left), hidden_lines=False)
