"""Finds a row of holes that a back end can drill by cutting the first and repeating its faces.

A boolean's time grows faster than the number of holes. Along an extruded bar every hole is the
same cut, so the others are its faces and rims, moved.
"""

from dataclasses import dataclass, replace
from itertools import pairwise

from linear_cad.geometry.frames import Vector, X
from linear_cad.geometry.recipe import Body, Extrude, Holes


@dataclass(frozen=True)
class HoleRow:
    first_holes: Holes  # those that share the lowest x
    xs: list[float]
    reach: float  # of a hole along X, from its axis

    @property
    def offsets(self) -> list[Vector]:
        """From the first holes to each of the others."""
        return [(x - self.xs[0], 0, 0) for x in self.xs[1:]]

    def is_of_first_holes(self, low_x: float, high_x: float) -> bool:
        """Whether a face with this extent belongs to the first holes, not to the bar."""
        return self.xs[0] - self.reach < low_x and high_x < self.xs[0] + self.reach


def hole_row(body: Body) -> HoleRow | None:
    """A plain bar's first holes, if they repeat along X, clear of each other and of its ends."""
    if len(body.add) > 1 or not body.holes:
        return None
    bar, holes = body.add[0], body.holes[0]
    if not isinstance(bar, Extrude) or bar.frame.z != X or holes.direction[0]:
        return None
    xs = sorted({entry[0] for entry in holes.entries})
    across = {entry[1:] for entry in holes.entries}
    if len(xs) < 3 or len(xs) * len(across) != len(holes.entries):
        return None
    reach, start = holes.steps[0][0] / 2 + 0.01, bar.frame.origin[0]
    stations = (start - reach, *xs, start + bar.length + reach)
    if any(b - a <= 2 * reach for a, b in pairwise(stations)):
        return None
    first = tuple(entry for entry in holes.entries if entry[0] == xs[0])
    return HoleRow(replace(holes, entries=first), xs, reach)
