"""Finds a row of holes that a back end can drill by cutting the first and repeating its faces.

A boolean's time grows faster than the number of holes. Along an extruded bar every hole is the
same cut, so the others are its faces and rims, moved.
"""

from dataclasses import dataclass, replace
from itertools import pairwise

from linear_cad.geometry.frames import Vector, X, dot
from linear_cad.geometry.recipe import Body, Extrude, Holes, segments


@dataclass(frozen=True)
class HoleRow:
    first_holes: Holes  # those that share the lowest x
    xs: list[float]
    reach: float  # of a hole along X, from its axis

    @property
    def offsets(self) -> list[Vector]:
        """From the first holes to each of the others."""
        return [(x - self.xs[0], 0, 0) for x in self.xs[1:]]

    def is_of_first_holes(self, low: Vector, high: Vector) -> bool:
        """Whether a face within these corners belongs to the first holes, not to the bar."""
        across = [axis for axis in range(3) if not self.first_holes.direction[axis]]
        return any(
            all(entry[i] - self.reach < low[i] and high[i] < entry[i] + self.reach for i in across)
            for entry in self.first_holes.entries
        )


def hole_row(body: Body) -> HoleRow | None:
    """A plain bar's first holes, if they repeat along X, clear of each other and of its ends."""
    if len(body.add) > 1 or not body.holes:
        return None
    bar, holes = body.add[0], body.holes[0]
    if not isinstance(bar, Extrude) or holes.direction[0]:
        return None
    xs = sorted({entry[0] for entry in holes.entries})
    across = {entry[1:] for entry in holes.entries}
    if len(xs) < 3 or len(xs) * len(across) != len(holes.entries):
        return None
    reach = holes.steps[0][0] / 2 + 0.01
    if any(b - a <= 2 * reach for a, b in pairwise(xs)) or not _is_even_along(bar, holes, reach):
        return None
    first = tuple(entry for entry in holes.entries if entry[0] == xs[0])
    return HoleRow(replace(holes, entries=first), xs, reach)


def _is_even_along(bar: Extrude, holes: Holes, reach: float) -> bool:
    """Whether the bar offers every hole the same material."""
    low, high = (
        [pick(entry[i] for entry in holes.entries) for i in range(3)] for pick in (min, max)
    )
    if bar.frame.z == X:
        return (
            bar.frame.origin[0] < low[0] - reach
            and high[0] + reach < bar.frame.origin[0] + bar.length
        )
    if abs(dot(bar.frame.z, holes.direction)) != 1:
        return False
    # A plate, such as a rack: no edge of its outline may come near the holes.
    across = [axis for axis in range(3) if not holes.direction[axis]]
    for start, via, end in segments(bar.profile):
        a, b = bar.frame.point((*start, 0)), bar.frame.point((*end, 0))
        if via or all(
            min(a[i], b[i]) < high[i] + reach and max(a[i], b[i]) > low[i] - reach for i in across
        ):
            return False
    return True
