"""Tidies projected edges."""

import math
from collections import defaultdict
from collections.abc import Iterator

from linear_cad.geometry.occ.projection import Edge
from linear_cad.geometry.views import Stretches
from linear_cad.output.drawing.sheet import Box

_SAME_MM = 0.005  # lines closer than this are one


def without_repeats(edges: list[Edge], covering: list[Edge]) -> list[Edge]:
    """Joins edges that lie on each other, whose dashes would blur, and drops the covered ones."""
    levels: dict[tuple[int, int], float] = {}
    covered, kept = _by_line(covering, levels), []
    for (axis, level), spans in _by_line(edges, levels).items():
        for low, high in _subtracted(_joined(spans), _joined(covered.get((axis, level), []))):
            kept.append(
                Edge(((low, level), (high, level)) if axis == 0 else ((level, low), (level, high)))
            )
    known = {_fingerprint(edge) for edge in covering}
    curved = {_fingerprint(edge): edge for edge in edges if _square_axis(edge) is None}
    return kept + [edge for mark, edge in curved.items() if mark not in known]


def _square_axis(edge: Edge) -> int | None:
    """0 for a level line, 1 for an upright one."""
    for axis in (0, 1):
        if all(abs(point[1 - axis] - edge.points[0][1 - axis]) < _SAME_MM for point in edge.points):
            return axis
    return None


def _by_line(
    edges: list[Edge], levels: dict[tuple[int, int], float]
) -> dict[tuple[int, float], list[tuple[float, float]]]:
    """`levels` remembers the first line that was met in each narrow band."""
    lines = defaultdict(list)
    for edge in edges:
        if (axis := _square_axis(edge)) is not None:
            along = [point[axis] for point in edge.points]
            own = edge.points[0][1 - axis]
            band = round(own / _SAME_MM)
            near = (levels[axis, b] for b in (band, band - 1, band + 1) if (axis, b) in levels)
            level = levels[axis, band] = next(near, round(own, 4))
            lines[axis, level].append((min(along), max(along)))
    return lines


def _joined(spans: Stretches) -> Stretches:
    joined: list[tuple[float, float]] = []
    for low, high in sorted(spans):
        if joined and low <= joined[-1][1] + _SAME_MM:
            joined[-1] = (joined[-1][0], max(high, joined[-1][1]))
        else:
            joined.append((low, high))
    return joined


def _subtracted(spans: Stretches, covers: Stretches) -> Iterator[tuple[float, float]]:
    for low, high in spans:
        for start, end in (*covers, (math.inf, math.inf)):
            if min(start, high) - low > _SAME_MM:
                yield low, min(start, high)
            low = max(low, end)


def _fingerprint(edge: Edge) -> tuple[float, ...]:
    return tuple(round(value, 2) for value in (*Box.around(edge.points), len(edge.points)))
