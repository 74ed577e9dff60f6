"""Base and table as solids: drilled, and relieved where other parts reach into them."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from linear_cad.geometry import materials
from linear_cad.geometry.boxes import Box
from linear_cad.geometry.frames import Frame, Point, Z, dot, scale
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


def with_solid(
    blank: Blank,
    pattern: DrillPattern,
    face_z: float,
    seated: Sequence[Placement],
    placements: Sequence[Placement],
    duty: Duty,
) -> DrillPattern:
    """The smallest rectangle over the seated parts, in the frame of the axis."""
    travel, t = seated[0].travel, blank.thickness_mm
    inwards = 1 if travel else -1
    bottom, top = sorted((face_z, face_z + inwards * t))
    (x0, y0, _), (x1, y1, _) = Box.around(each.box for each in seated)
    left, low, right, high = _around(pattern.holes)
    others = [each for each in placements if each.travel != travel]
    # A relief for an end block would run through the seats, so the table stops short of it.
    blocks = [
        each for each in others if travel and not each.is_nested and each.box.high[2] > bottom
    ]
    over = duty.axis.guide.overtravel_mm
    for (start, _, _), (end, _, _) in (each.box for each in blocks):
        left = max(left, end + over) if end <= x0 else left
        right = min(right, start - duty.stroke_mm - over) if start >= x1 else right
    slab = Box((min(x0, left), min(y0, low), bottom), (max(x1, right), max(y1, high), top))
    others = [each for each in others if each not in blocks]
    boxes = list(dict.fromkeys(_reliefs(slab, others, travel, duty.stroke_mm)))
    holes = drilled_holes(pattern.holes, face_z, inwards, t)
    body = Body(
        blank.name, _MATERIALS[blank.material], (_block(slab),), (*map(_block, boxes),), holes
    )
    grooves = list(_grooves(slab, boxes, bool(travel)))
    (left, low), (right, high) = _outline(slab)
    # A cut right through an edge only makes the plate narrower.
    if grooves and grooves[0] == Relief(low, grooves[0].high_y, None):
        low = grooves.pop(0).high_y
    if grooves and grooves[-1] == Relief(grooves[-1].low_y, high, None):
        high = grooves.pop().low_y
    outline = ((left, low), (right, high))
    return replace(pattern, solid=Recipe((body,)), reliefs=tuple(grooves), outline=outline)


def falls_apart(pattern: DrillPattern, thickness: float) -> bool:
    """Or nearly: what is left under a relief could not hold two rails parallel."""
    return any((each.depth or thickness) > _DEEPEST_RELIEF * thickness for each in pattern.reliefs)


def with_upright_solid(
    blank: Blank, pattern: DrillPattern, face: Frame, seated: Sequence[Placement]
) -> DrillPattern:
    """`face` has the pattern's X and Y, and its Z points at the parts.

    A bracket covers its flanges. A shoulder stops just past its holes, to clear what slides by.
    """
    axis = Frame(
        (0, 0, -dot(face.origin, face.z)),
        z=(face.x[2], face.y[2], face.z[2]),
        x=(face.x[0], face.y[0], face.z[0]),
    )
    (x0, y0, _), (x1, y1, _) = Box.around(each.box for each in seated).placed(axis)
    left, low, right, high = _around(pattern.holes[:1] if face.z[0] else pattern.holes)
    if not face.z[0]:
        y0, y1 = (low, y1) if seated[0].travel else (y0, high)
    if seated[0].travel:
        y0, low = max(y0, _ABOVE_THE_BASE_MM), max(low, _ABOVE_THE_BASE_MM)
    t = blank.thickness_mm
    slab = Box((min(x0, left), min(y0, low), -t), (max(x1, right), max(y1, high), 0))
    holes = drilled_holes(pattern.holes, 0, -1, t)
    body = Body(pattern.name, _MATERIALS[blank.material], (_block(slab),), holes=holes)
    return replace(pattern, solid=Recipe((body.placed(face),)), outline=_outline(slab))


def _around(groups: Sequence[DrillHoles]) -> tuple[float, float, float, float]:
    """The least and greatest x and y that keep each centre one diameter from the edge."""
    counterbores = (each.counterbore[0] / 2 + _WALL_MM for each in groups if each.counterbore)
    rim = max(*(each.diameter for each in groups), *counterbores, 0)
    xs, ys = zip(*(centre for each in groups for centre in each.centres), strict=True)
    return min(xs) - rim, min(ys) - rim, max(xs) + rim, max(ys) + rim


def _outline(slab: Box) -> tuple[Point, Point]:
    return slab.low[:2], slab.high[:2]


def drilled_holes(
    groups: Sequence[DrillHoles], face_z: float, inwards: int, thickness: float
) -> tuple[Holes, ...]:
    """Threads are cut from the mounting face, and heads are sunk from the other."""

    def drilled(group: DrillHoles) -> Holes:
        steps: tuple[tuple[float, float], ...] = ((group.diameter, group.depth or thickness),)
        z, way = face_z, inwards
        if group.counterbore:
            z, way, steps = face_z + inwards * thickness, -inwards, (group.counterbore, *steps)
        return Holes("fixing", tuple((x, y, z) for x, y in group.centres), scale(Z, way), steps)

    return tuple(map(drilled, groups))


def _grooves(slab: Box, cuts: Sequence[Box], from_below: bool) -> tuple[Relief, ...]:
    """The cuts as they are milled: side by side, each as deep as the deepest cut there."""
    (_, low, bottom), (_, high, top) = slab
    ys = {min(max(corner[1], low), high) for cut in cuts for corner in cut}
    grooves: list[Relief] = []
    for start, end in pairwise(sorted(ys)):
        over = [cut for cut in cuts if cut.low[1] < (start + end) / 2 < cut.high[1]]
        if not over:
            continue
        deepest = max(cut.high[2] - bottom if from_below else top - cut.low[2] for cut in over)
        depth = round(deepest, 3) if deepest < top - bottom else None
        if grooves and (grooves[-1].high_y, grooves[-1].depth) == (start, depth):
            start = grooves.pop().low_y
        grooves.append(Relief(start, end, depth))
    return tuple(grooves)


def _reliefs(slab: Box, others: Sequence[Placement], travel: float, stroke: float) -> Iterator[Box]:
    for each in others:
        shift = (each.travel - travel) * stroke
        bodies = (body.box.placed(each.frame) for body in each.recipe.bodies)
        for (x0, y0, z0), (x1, y1, z1) in [each.box] if each.turn_deg_per_mm else bodies:
            low, high = (x0 + min(0, shift), y0, z0), (x1 + max(0, shift), y1, z1)
            if all(
                low[i] <= slab.high[i] + 1e-6 and high[i] >= slab.low[i] - 1e-6 for i in range(3)
            ):
                yield Box(
                    (slab.low[0] - 1, round(y0 - RELIEF_MM, 6), round(z0 - RELIEF_MM, 6)),
                    (slab.high[0] + 1, round(y1 + RELIEF_MM, 6), round(z1 + RELIEF_MM, 6)),
                )


def _block(box: Box) -> Extrude:
    (x0, y0, z0), (x1, y1, z1) = box
    return Extrude(rectangle(x0, y0, x1, y1), Frame((0, 0, z0)), z1 - z0)
