"""Base and table as solids: drilled, and relieved where other parts reach into them."""

from collections.abc import Iterator, Sequence

from linear_cad.geometry import materials
from linear_cad.geometry.boxes import Box
from linear_cad.geometry.frames import Frame, Z, scale
from linear_cad.geometry.profiles import rectangle
from linear_cad.geometry.recipe import Body, Extrude, Holes, Recipe
from linear_cad.model.arrangement import Blank, DrillPattern, Placement

RELIEF_MM = 2
_MATERIALS = {
    each.name: each for each in (materials.STEEL, materials.CAST_IRON, materials.ALUMINIUM)
}


def plate_solid(
    blank: Blank,
    pattern: DrillPattern,
    face_z: float,
    seated: Sequence[Placement],
    placements: Sequence[Placement],
    stroke: float,
) -> Recipe:
    """The smallest rectangle over the seated parts, in the frame of the axis."""
    travel, t = seated[0].travel, blank.thickness_mm
    inwards = 1 if travel else -1
    far_z = face_z + inwards * t
    (x0, y0, _), (x1, y1, _) = Box.around(each.box for each in seated)
    rim = max((each.counterbore or (each.diameter, 0))[0] for each in pattern.holes)
    xs, ys = zip(*(centre for each in pattern.holes for centre in each.centres), strict=True)
    slab = Box(
        (min(x0, min(xs) - rim), min(y0, min(ys) - rim), min(face_z, far_z)),
        (max(x1, max(xs) + rim), max(y1, max(ys) + rim), max(face_z, far_z)),
    )
    holes = []
    for group in pattern.holes:
        steps: tuple[tuple[float, float], ...] = ((group.diameter, group.depth or t),)
        z, way = face_z, inwards
        if group.counterbore:
            z, way, steps = far_z, -inwards, (group.counterbore, *steps)
        entries = tuple((x, y, z) for x, y in group.centres)
        holes.append(Holes("fixing", entries, scale(Z, way), steps))
    others = [each for each in placements if each.travel != travel]
    cuts = tuple(map(_block, dict.fromkeys(_reliefs(slab, others, travel, stroke))))
    return Recipe((Body(blank.name, _MATERIALS[blank.material], (_block(slab),), cuts, (*holes,)),))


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
