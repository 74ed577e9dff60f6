"""Finds a row of holes that a back end can drill by cutting the first and repeating its faces.

A boolean's time grows faster than the number of holes. Along an extruded bar every hole is the
same cut, so the others are its faces and rims, moved.
"""

from dataclasses import dataclass, replace
from itertools import pairwise

from linear_cad.geometry.boxes import Box
from linear_cad.geometry.frames import Vector, X, dot
from linear_cad.geometry.recipe import Body, Extrude, Holes, segments

_FEWEST_POSITIONS = 3  # with fewer, repeating saves no time
_CLEARANCE_MM = 0.01


@dataclass(frozen=True)
class HoleRow:
    """A group of holes that repeats along X."""

    first_holes: Holes  # those that share the lowest x
    xs: list[float]  # where the group stands, lowest first
    reach: float  # of a hole from its axis, with some clearance

    @property
    def offsets(self) -> list[Vector]:
        """The moves from the first holes to each of the other positions."""
        return [(x - self.xs[0], 0, 0) for x in self.xs[1:]]

    def is_of_first_holes(self, low: Vector, high: Vector) -> bool:
        """Returns whether a face with the corners `low` and `high` is a hole's, not the bar's."""
        across = _axes_across(self.first_holes)

        def is_within_hole(entry: Vector) -> bool:
            return all(
                entry[axis] - self.reach < low[axis] and high[axis] < entry[axis] + self.reach
                for axis in across
            )

        return any(is_within_hole(entry) for entry in self.first_holes.entries)


def hole_row(body: Body) -> HoleRow | None:
    """Returns the first `Holes` of `body` as a row, or None if they cannot be repeated.

    The body must be one extrusion, and the holes must repeat along X, clear of each other and of
    its ends.
    """
    if len(body.add) > 1 or not body.holes:
        return None
    bar = body.add[0]
    holes = body.holes[0]
    if not isinstance(bar, Extrude) or holes.runs_along_x:
        return None
    xs = sorted({entry[0] for entry in holes.entries})
    lines = {entry[1:] for entry in holes.entries}
    is_full_grid = len(xs) * len(lines) == len(holes.entries)
    if len(xs) < _FEWEST_POSITIONS or not is_full_grid:
        return None
    reach = holes.widest_diameter / 2 + _CLEARANCE_MM
    if any(after - before <= 2 * reach for before, after in pairwise(xs)):
        return None
    if not _is_even_along(bar, holes, reach):
        return None
    first_entries = tuple(entry for entry in holes.entries if entry[0] == xs[0])
    return HoleRow(replace(holes, entries=first_entries), xs, reach)


def _axes_across(holes: Holes) -> list[int]:
    """Returns the indices of the axes that are square to the holes."""
    return [axis for axis in range(3) if not holes.direction[axis]]


def _is_even_along(bar: Extrude, holes: Holes, reach: float) -> bool:
    """Returns whether the bar offers every hole the same material."""
    low, high = Box.around(Box(entry, entry) for entry in holes.entries)
    if bar.frame.z == X:
        bar_start = bar.frame.origin[0]
        return bar_start < low[0] - reach and high[0] + reach < bar_start + bar.length
    if abs(dot(bar.frame.z, holes.direction)) != 1:
        return False
    # A plate, such as a rack: no edge of its outline may come near the holes.
    across = _axes_across(holes)
    for segment in segments(bar.profile):
        if segment.via:
            return False
        start = bar.frame.point((*segment.start, 0))
        end = bar.frame.point((*segment.end, 0))
        comes_near = all(
            min(start[axis], end[axis]) < high[axis] + reach
            and max(start[axis], end[axis]) > low[axis] - reach
            for axis in across
        )
        if comes_near:
            return False
    return True
