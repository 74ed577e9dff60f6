"""Base and table as solids: drilled, and relieved where other parts reach into them."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from linear_cad.geometry import materials
from linear_cad.geometry.boxes import Box
from linear_cad.geometry.frames import Frame, Z, dot, scale
from linear_cad.geometry.profiles import rectangle
from linear_cad.geometry.recipe import Body, Extrude, Holes, Recipe
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.model.arrangement import Placement
from linear_cad.model.mounting import Blank, DrillHoles, DrillPattern, Relief

RELIEF_MM = 2
_DEEPEST_RELIEF = 2 / 3  # of the plate
_WALL_MM = 1.5  # beside a counterbore
_ABOVE_THE_BASE_MM = 1
_MATERIALS = {
    each.name: each for each in (materials.STEEL, materials.CAST_IRON, materials.ALUMINIUM)
}


class _Rectangle(NamedTuple):
    """The least and greatest x and y of a plate, as its holes are seen."""

    left: float
    low: float
    right: float
    high: float


def with_solid(
    blank: Blank,
    pattern: DrillPattern,
    face_z: float,
    seated: Sequence[Placement],
    placements: Sequence[Placement],
    duty: Duty,
) -> DrillPattern:
    """`pattern` with its plate as a solid, in the frame of the axis.

    The plate is the smallest rectangle of `blank` over the `seated` parts, with its mounting face
    at `face_z`. It is relieved where other `placements` reach into it over the stroke of `duty`.
    """
    is_table = seated[0].rides_on_table
    travel = seated[0].travel
    inwards = 1 if is_table else -1
    bottom, top = sorted((face_z, face_z + inwards * blank.thickness_mm))
    over_parts = Box.around(each.box for each in seated)
    others = [each for each in placements if each.travel != travel or not each.is_on_plate]
    # A relief for an end block would run through the seats, so the table stops short of it.
    blocks = [
        each for each in others if is_table and not each.is_nested and each.box.high[2] > bottom
    ]
    rim = _clear_of_blocks(_around(pattern.holes), over_parts, blocks, duty)
    left = min(over_parts.low[0], rim.left)
    right = max(over_parts.high[0], rim.right)
    for each in (each for each in seated if each.overhang_mm):
        if each.box.low[0] - left < right - each.box.high[0]:
            left = each.box.low[0] + each.overhang_mm
        else:
            right = each.box.high[0] - each.overhang_mm
    slab = Box(
        (left, min(over_parts.low[1], rim.low), bottom),
        (right, max(over_parts.high[1], rim.high), top),
    )
    passing = [each for each in others if each not in blocks]
    cuts = list(dict.fromkeys(_reliefs(slab, passing, travel, duty.stroke_mm)))
    holes = drilled_holes(pattern.holes, face_z, inwards, blank.thickness_mm)
    material = _MATERIALS[blank.material]
    body = Body(blank.name, material, (_block(slab),), tuple(map(_block, cuts)), holes)
    grooves = list(_grooves(slab, cuts, from_below=is_table))
    low_y = slab.low[1]
    high_y = slab.high[1]
    # A cut right through an edge only makes the plate narrower.
    if grooves and grooves[0].depth is None and grooves[0].low_y == low_y:
        low_y = grooves.pop(0).high_y
    if grooves and grooves[-1].depth is None and grooves[-1].high_y == high_y:
        high_y = grooves.pop().low_y
    outline = ((slab.low[0], low_y), (slab.high[0], high_y))
    return replace(pattern, solid=Recipe((body,)), reliefs=tuple(grooves), outline=outline)


def _clear_of_blocks(
    rim: _Rectangle, over_parts: Box, blocks: Sequence[Placement], duty: Duty
) -> _Rectangle:
    """The table's `rim`, cut back so that it does not run into the end `blocks`."""
    overtravel = duty.axis.guide.overtravel_mm
    for block in blocks:
        start = block.box.low[0]
        end = block.box.high[0]
        if end <= over_parts.low[0]:
            rim = rim._replace(left=max(rim.left, end + overtravel))
        if start >= over_parts.high[0]:
            rim = rim._replace(right=min(rim.right, start - duty.stroke_mm - overtravel))
    return rim


def falls_apart(pattern: DrillPattern, thickness: float) -> bool:
    """True if the reliefs of `pattern` leave too little of `thickness` to keep rails parallel."""
    return any((each.depth or thickness) > _DEEPEST_RELIEF * thickness for each in pattern.reliefs)


def with_upright_solid(
    blank: Blank, pattern: DrillPattern, face: Frame, seated: Sequence[Placement]
) -> DrillPattern:
    """`pattern` with its shoulder or bracket as a solid of `blank`, for the `seated` parts.

    `face` has the pattern's X and Y, and its Z points at the parts. A bracket covers its flanges.
    A shoulder stops just past its holes, to clear what slides by.
    """
    axis_seen_from_face = Frame(
        (0, 0, -dot(face.origin, face.z)),
        z=(face.x[2], face.y[2], face.z[2]),
        x=(face.x[0], face.y[0], face.z[0]),
    )
    over_parts = Box.around(each.box_with_spacer for each in seated).placed(axis_seen_from_face)
    is_bracket = bool(face.z[0])
    is_on_table = seated[0].rides_on_table
    rim = _around(pattern.holes[:1] if is_bracket else pattern.holes)
    low = min(over_parts.low[1], rim.low)
    high = max(over_parts.high[1], rim.high)
    if not is_bracket and is_on_table:
        low = rim.low
    elif not is_bracket:
        high = rim.high
    if is_on_table:
        low = max(low, _ABOVE_THE_BASE_MM)
    left = min(over_parts.low[0], rim.left)
    right = max(over_parts.high[0], rim.right)
    slab = Box((left, low, -blank.thickness_mm), (right, high, 0))
    holes = drilled_holes(pattern.holes, 0, -1, blank.thickness_mm)
    body = Body(pattern.name, _MATERIALS[blank.material], (_block(slab),), holes=holes)
    outline = ((left, low), (right, high))
    return replace(pattern, solid=Recipe((body.placed(face),)), outline=outline)


def _around(groups: Sequence[DrillHoles]) -> _Rectangle:
    """The smallest that keeps each centre one diameter from the edge."""
    counterbores = (each.counterbore[0] / 2 + _WALL_MM for each in groups if each.counterbore)
    rim = max(*(each.diameter for each in groups), *counterbores, 0)
    xs, ys = zip(*(centre for each in groups for centre in each.centres), strict=True)
    return _Rectangle(min(xs) - rim, min(ys) - rim, max(xs) + rim, max(ys) + rim)


def drilled_holes(
    groups: Sequence[DrillHoles], face_z: float, inwards: int, thickness: float
) -> tuple[Holes, ...]:
    """The holes of `groups` in a plate of this `thickness`, whose mounting face is at `face_z`.

    The plate lies above that face if `inwards` is 1, and below it if −1. Threads are cut from the
    mounting face, and heads are sunk from the other.
    """

    def drilled(group: DrillHoles) -> Holes:
        steps: tuple[tuple[float, float], ...] = ((group.diameter, group.depth or thickness),)
        z = face_z
        way = inwards
        if group.counterbore:
            z = face_z + inwards * thickness
            way = -inwards
            steps = (group.counterbore, *steps)
        return Holes("fixing", tuple((x, y, z) for x, y in group.centres), scale(Z, way), steps)

    return tuple(map(drilled, groups))


def _grooves(slab: Box, cuts: Sequence[Box], from_below: bool) -> tuple[Relief, ...]:
    """The cuts as they are milled: side by side, each as deep as the deepest cut there."""
    _, low, bottom = slab.low
    _, high, top = slab.high
    ys = {min(max(corner[1], low), high) for cut in cuts for corner in cut}
    grooves: list[Relief] = []
    for start, end in pairwise(sorted(ys)):
        over = [cut for cut in cuts if cut.low[1] < (start + end) / 2 < cut.high[1]]
        if not over:
            continue
        deepest = max(cut.high[2] - bottom if from_below else top - cut.low[2] for cut in over)
        depth = round(deepest, 3) if deepest < top - bottom else None
        if grooves and grooves[-1].high_y == start and grooves[-1].depth == depth:
            start = grooves.pop().low_y
        grooves.append(Relief(start, end, depth))
    return tuple(grooves)


def _reliefs(slab: Box, others: Sequence[Placement], travel: float, stroke: float) -> Iterator[Box]:
    """A cut along the whole slab for each body of `others` that reaches it during the stroke."""
    for each in others:
        shift = (each.travel - travel) * stroke
        if each.turn_deg_per_mm:
            boxes = [each.box]
        else:
            boxes = [body.box.placed(each.frame) for body in each.recipe.bodies]
        if each.drive and each.spacer_mm:
            boxes.append(each.box_with_spacer)
        for (x0, y0, z0), (x1, y1, z1) in boxes:
            swept = Box((x0 + min(0, shift), y0, z0), (x1 + max(0, shift), y1, z1))
            if _touch(swept, slab):
                low = (slab.low[0] - 1, round(y0 - RELIEF_MM, 6), round(z0 - RELIEF_MM, 6))
                high = (slab.high[0] + 1, round(y1 + RELIEF_MM, 6), round(z1 + RELIEF_MM, 6))
                yield Box(low, high)


def _touch(one: Box, other: Box) -> bool:
    return all(
        one.low[axis] <= other.high[axis] + 1e-6 and one.high[axis] >= other.low[axis] - 1e-6
        for axis in range(3)
    )


def _block(box: Box) -> Extrude:
    (x0, y0, z0), (x1, y1, z1) = box
    return Extrude(rectangle(x0, y0, x1, y1), Frame((0, 0, z0)), z1 - z0)
