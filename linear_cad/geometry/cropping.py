"""Shortens a body before it is built, so that a broken view pays only for what it shows."""

from dataclasses import replace

from linear_cad.geometry.frames import X
from linear_cad.geometry.recipe import Body, Extrude, Holes, Solid


def cropped(body: Body, start: float, end: float) -> Body | None:
    """The same as `body` between two planes across X. Beyond them it may lack anything."""
    add = tuple(_shortened(each, start, end) for each in body.add if _reaches(each, start, end))
    cut = tuple(each for each in body.cut if _reaches(each, start, end))
    return replace(with_holes_between(body, start, end), add=add, cut=cut) if add else None


def with_holes_between(body: Body, start: float, end: float) -> Body:
    """Holes along X all stay."""

    def near(holes: Holes) -> Holes:
        r = holes.steps[0][0] / 2
        entries = tuple(at for at in holes.entries if start - r < at[0] < end + r)
        return holes if holes.direction[0] else replace(holes, entries=entries)

    return replace(body, holes=tuple(each for each in map(near, body.holes) if each.entries))


def _reaches(solid: Solid, start: float, end: float) -> bool:
    low, high = solid.box
    return low[0] < end - 1e-3 and start + 1e-3 < high[0]


def _shortened(solid: Solid, start: float, end: float) -> Solid:
    if not isinstance(solid, Extrude) or solid.frame.z != X:
        return solid
    x = solid.frame.origin[0]
    before, after = max(start - x, 0), max(x + solid.length - end, 0)
    return Extrude(solid.profile, solid.frame.moved((before, 0, 0)), solid.length - before - after)
