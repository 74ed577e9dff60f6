"""The frame of a sheet, with its centring marks and grid references, after ISO 5457."""

from collections.abc import Iterator
from itertools import pairwise

from linear_cad.output.drawing.paper import Paper
from linear_cad.output.drawing.sheet import Item, Line, Text

_BAND_MM = 5  # the width of the band around the frame, in which the references stand
_FIELD_MM = 50
_NARROWEST_FIELD_MM = 10
_MOST_FIELDS_EACH_WAY = 4
_REFERENCE_SIZE_MM = 3.2


def border(paper: Paper) -> Iterator[Item]:
    """Yields the frame of `paper`, with numbers along its width and letters down its height."""
    yield Line(paper.frame.corners, "frame")
    yield Line(paper.frame.grown(_BAND_MM).corners)
    yield from _numbered_columns(paper)
    yield from _lettered_rows(paper)


def _numbered_columns(paper: Paper) -> Iterator[Item]:
    frame = paper.frame
    middle = paper.size[0] / 2
    edges = _field_edges(frame.left, middle, frame.right, paper.zoom)
    for y in (frame.bottom - _BAND_MM, frame.top):
        for x in edges[1:-1]:
            yield Line(((x, y), (x, y + _BAND_MM)), "frame" if x == middle else "thin")
        for number, (left, right) in enumerate(pairwise(edges), 1):
            at = ((left + right) / 2, y + 1.3)
            yield Text(at, str(number), _REFERENCE_SIZE_MM, anchor=0.5)


def _lettered_rows(paper: Paper) -> Iterator[Item]:
    frame = paper.frame
    middle = paper.size[1] / 2
    edges = _field_edges(frame.bottom, middle, frame.top, paper.zoom)
    edges.reverse()  # A is the top row
    for x in (frame.left - _BAND_MM, frame.right):
        for y in edges[1:-1]:
            yield Line(((x, y), (x + _BAND_MM, y)), "frame" if y == middle else "thin")
        for letter, (top, bottom) in zip("ABCDEF", pairwise(edges), strict=False):
            at = (x + _BAND_MM / 2, (top + bottom) / 2 - 1.1)
            yield Text(at, letter, _REFERENCE_SIZE_MM, anchor=0.5)


def _field_edges(low: float, middle: float, high: float, zoom: float) -> list[float]:
    """Returns the edges of the grid's fields along one side, counted from the centring mark."""
    edges = [low]
    for step in range(-_MOST_FIELDS_EACH_WAY, _MOST_FIELDS_EACH_WAY + 1):
        edge = middle + _FIELD_MM / zoom * step
        if low + _NARROWEST_FIELD_MM < edge < high - _NARROWEST_FIELD_MM:
            edges.append(edge)
    edges.append(high)
    return edges
