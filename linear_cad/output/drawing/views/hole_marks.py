"""What a view adds to the edges of a hole: centre lines, threads and concealed outlines."""

import math
from collections.abc import Iterator

from linear_cad.geometry import frames
from linear_cad.geometry.frames import PARALLEL_COSINE, Point
from linear_cad.geometry.recipe import Holes
from linear_cad.geometry.views import CAMERAS, View
from linear_cad.output.drawing.sheet import Circle, Item, Line, thread_arc
from linear_cad.output.drawing.views.paper_view import OVERHANG_MM

_SQUARE_COSINE = 0.001  # two directions count as square if their cosine is smaller


def hole_marks(
    view: View, holes: Holes, at: Point, scale: float, hidden_lines: bool
) -> Iterator[Item]:
    """Yields the marks of one hole. A hole that is seen at a slant has none.

    Args:
        view: The view in which the hole is seen.
        holes: The kind of hole.
        at: Where its entry falls on the paper.
        scale: The length on the paper over the true length.
        hidden_lines: Whether the view shows hidden lines.
    """
    cosine = frames.dot(holes.direction, CAMERAS[view.sight].z)
    if abs(cosine) > PARALLEL_COSINE:
        yield from _seen_end_on(holes, at, scale, hidden_lines, sees_entry=cosine < 0)
    elif abs(cosine) < _SQUARE_COSINE:
        direction = view.flatten(frames.scale(holes.direction, scale))
        yield from _seen_from_the_side(holes, at, direction, hidden_lines)


def centre_line(start: Point, end: Point) -> Line:
    """Returns a centre line that runs a little past both `start` and `end`."""
    share = OVERHANG_MM / math.dist(start, end)
    dx = (end[0] - start[0]) * share
    dy = (end[1] - start[1]) * share
    return Line(((start[0] - dx, start[1] - dy), (end[0] + dx, end[1] + dy)), "centre")


def _seen_end_on(
    holes: Holes, at: Point, scale: float, hidden_lines: bool, sees_entry: bool
) -> Iterator[Item]:
    x, y = at
    thread = holes.thread
    diameter = holes.widest_diameter
    if thread:
        diameter = max(diameter, thread.diameter)
    radius = diameter * scale / 2
    yield centre_line((x - radius, y), (x + radius, y))
    yield centre_line((x, y - radius), (x, y + radius))
    if holes.concealed and hidden_lines:
        yield Circle(at, holes.widest_diameter * scale / 2, "hidden")
    elif thread and sees_entry:
        yield thread_arc(at, thread.diameter * scale / 2)


def _seen_from_the_side(
    holes: Holes, at: Point, direction: Point, hidden_lines: bool
) -> Iterator[Item]:
    """`direction` is the way that one mm of the hole's depth takes on the paper."""
    x, y = at
    dx, dy = direction

    def point(depth: float, beside: float = 0) -> Point:
        return (x + dx * depth - dy * beside, y + dy * depth + dx * beside)

    yield centre_line(at, point(holes.depth))
    step_starts = [0] + [depth for _, depth in holes.steps[:-1]]
    if holes.concealed and hidden_lines:
        for (diameter, end), start in zip(holes.steps, step_starts, strict=True):
            r = diameter / 2
            yield Line((point(start, -r), point(end, -r), point(end, r), point(start, r)), "hidden")
    if thread := holes.thread:
        thread_end = thread.depth or holes.depth
        for beside in (-thread.diameter / 2, thread.diameter / 2):
            flank = (point(step_starts[-1], beside), point(thread_end, beside))
            yield Line(flank, "hidden" if hidden_lines else "thin")
