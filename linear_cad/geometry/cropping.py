"""Shortens a body before it is built, so that a broken view pays only for what it shows."""

from dataclasses import replace

from linear_cad.geometry.frames import X
from linear_cad.geometry.recipe import Body, Extrude, Solid

_LEAST_OVERLAP_MM = 1e-3


def cropped(body: Body, start: float, end: float) -> Body | None:
    """Returns a body that equals `body` from x = `start` to `end`, or None if nothing is there.

    Outside that stretch, anything may be missing from it.
    """
    add = tuple(_shortened(solid, start, end) for solid in body.add if _reaches(solid, start, end))
    if not add:
        return None
    cut = tuple(solid for solid in body.cut if _reaches(solid, start, end))
    return replace(with_holes_between(body, start, end), add=add, cut=cut)


def with_holes_between(body: Body, start: float, end: float) -> Body:
    """Returns `body` with only the holes that reach between x = `start` and `end`.

    Holes that run along X all stay.
    """
    remaining = []
    for holes in body.holes:
        entries = holes.entries
        if not holes.runs_along_x:
            radius = holes.widest_diameter / 2
            entries = tuple(entry for entry in entries if start - radius < entry[0] < end + radius)
        if entries:
            remaining.append(replace(holes, entries=entries))
    return replace(body, holes=tuple(remaining))


def _reaches(solid: Solid, start: float, end: float) -> bool:
    """Returns whether any of the solid lies between x = `start` and `end`."""
    low, high = solid.box
    return low[0] < end - _LEAST_OVERLAP_MM and start + _LEAST_OVERLAP_MM < high[0]


def _shortened(solid: Solid, start: float, end: float) -> Solid:
    """Cuts an extrusion along X back to the stretch. Any other solid stays whole."""
    if not isinstance(solid, Extrude) or solid.frame.z != X:
        return solid
    x = solid.frame.origin[0]
    cut_from_start = max(start - x, 0)
    cut_from_end = max(x + solid.length - end, 0)
    length = solid.length - cut_from_start - cut_from_end
    return Extrude(solid.profile, solid.frame.moved((cut_from_start, 0, 0)), length)
