"""Tidies projected edges."""

import math
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from linear_cad.geometry.occ.projection import Edge
from linear_cad.output.drawing.sheet import Box, Span

_SAME_MM = 0.005  # lines closer than this are one


class _GridLine(NamedTuple):
    """An endless line: level at y = `position`, or upright at that x."""

    upright: bool
    position: float

    def edge(self, span: Span) -> Edge:
        """Returns the stretch `span` of this line."""
        if self.upright:
            return Edge(((self.position, span.low), (self.position, span.high)))
        return Edge(((span.low, self.position), (span.high, self.position)))


class _Grid:
    """Sorts level and upright edges by their line. The first line met stands for all near it."""

    def __init__(self) -> None:
        self._lines: dict[tuple[bool, int], _GridLine] = {}  # by direction and narrow band

    def spans_by_line(self, edges: list[Edge]) -> dict[_GridLine, list[Span]]:
        """Returns the stretches that `edges` cover on each line, and remembers the lines."""
        spans = defaultdict(list)
        for edge in edges:
            xs, ys = zip(*edge.points, strict=True)
            if _are_same(ys):
                spans[self._line_near(False, ys[0])].append(Span(min(xs), max(xs)))
            elif _are_same(xs):
                spans[self._line_near(True, xs[0])].append(Span(min(ys), max(ys)))
        return spans

    def _line_near(self, upright: bool, position: float) -> _GridLine:
        band = round(position / _SAME_MM)
        line = (
            self._lines.get((upright, band))
            or self._lines.get((upright, band - 1))
            or self._lines.get((upright, band + 1))
            or _GridLine(upright, round(position, 4))
        )
        self._lines[upright, band] = line
        return line


def without_repeats(edges: list[Edge], covering: list[Edge]) -> list[Edge]:
    """Returns `edges` with those on each other joined, and without what `covering` covers.

    The dashes of lines that lie on each other would blur.
    """
    grid = _Grid()
    covered = grid.spans_by_line(covering)
    tidy = []
    for line, spans in grid.spans_by_line(edges).items():
        covers = _joined(covered.get(line, []))
        tidy += [line.edge(span) for span in _uncovered(_joined(spans), covers)]
    covered_fingerprints = {_fingerprint(edge) for edge in covering}
    others = {_fingerprint(edge): edge for edge in edges if not _is_level_or_upright(edge)}
    tidy += [
        edge for fingerprint, edge in others.items() if fingerprint not in covered_fingerprints
    ]
    return tidy


def _are_same(coordinates: tuple[float, ...]) -> bool:
    return all(abs(coordinate - coordinates[0]) < _SAME_MM for coordinate in coordinates)


def _is_level_or_upright(edge: Edge) -> bool:
    xs, ys = zip(*edge.points, strict=True)
    return _are_same(ys) or _are_same(xs)


def _joined(spans: list[Span]) -> list[Span]:
    """Returns the spans in order, with those that touch or overlap made one."""
    joined: list[Span] = []
    for span in sorted(spans):
        if joined and span.low <= joined[-1].high + _SAME_MM:
            joined[-1] = Span(joined[-1].low, max(span.high, joined[-1].high))
        else:
            joined.append(span)
    return joined


def _uncovered(spans: list[Span], covers: list[Span]) -> Iterator[Span]:
    """Yields what is left of the spans between the covers, which are in order."""
    beyond_all = Span(math.inf, math.inf)
    for span in spans:
        start = span.low
        for cover in (*covers, beyond_all):
            end = min(cover.low, span.high)
            if end - start > _SAME_MM:
                yield Span(start, end)
            start = max(start, cover.high)


def _fingerprint(edge: Edge) -> tuple[float, ...]:
    """Returns what two copies of a curve share: its rounded box, and its number of points."""
    rounded_box = [round(side, 2) for side in Box.around(edge.points)]
    return (*rounded_box, len(edge.points))
