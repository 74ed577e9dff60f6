"""Where the points of a view fall on paper, breaks included. Needs no kernel."""

from collections.abc import Sequence
from functools import partial
from itertools import pairwise

from linear_cad.geometry.frames import Point, Vector
from linear_cad.geometry.views import Stretches, View
from linear_cad.output.drawing.sheet import Box, Item, Line, Span, extent
from linear_cad.output.drawing.views.annotate import annotate
from linear_cad.output.drawing.views.tiers import SectionMark

OVERHANG_MM = 2  # of centre lines and break lines, past the outline
_BREAK_WIDTH_MM = 8  # on the paper


def gaps_between(shown: Stretches) -> list[Span]:
    """Returns the stretches that a broken view leaves out between those `shown`."""
    return [Span(end, next_start) for (_, end), (next_start, _) in pairwise(shown)]


class PaperView:
    """A view that is drawn as a rectangle with its dimensions. Subclasses draw the edges.

    Args:
        view: What to show.
        bounds: The room that the shape takes in the plane of the view, at full size.
        shown: The stretches along X that a broken view shows.
        marks: The marks of cutting planes.
    """

    def __init__(
        self, view: View, bounds: Box, shown: Stretches, marks: Sequence[SectionMark] = ()
    ) -> None:
        self.view = view
        self._marks = marks
        points = list(bounds.corners)
        for chain in (view.neighbour, *view.phantoms):
            points += [view.flatten(point) for point in chain]
        self.bounds = Box.around(points)
        self.gaps = gaps_between(shown) if view.sight in ("front", "top") else []

    @property
    def width(self) -> float:
        """The width at full size, without what the breaks leave out."""
        return self.bounds.width - sum(end - start for start, end in self.gaps)

    def flat(self, scale: float, origin: Point, point: Point) -> Point:
        """Returns where `point`, in the plane of the view, falls on the paper.

        The view is drawn at `scale`, with its zero at `origin`.
        """
        x = point[0] * scale
        for start, end in self.gaps:
            share_passed = min(max(point[0] - start, 0) / (end - start), 1)
            saved_by_break = (end - start) * scale - _BREAK_WIDTH_MM
            x -= share_passed * saved_by_break
        return (origin[0] + x, origin[1] + point[1] * scale)

    def paper(self, scale: float, origin: Point, point: Vector) -> Point:
        """Returns where `point` of the shape falls on the paper, at `scale` and `origin`."""
        return self.flat(scale, origin, self.view.flatten(point))

    def outline(self, scale: float, origin: Point) -> Box:
        """Returns the room that the shape takes on the paper, at `scale` and `origin`."""
        return Box.around(self.flat(scale, origin, corner) for corner in self.bounds.corners)

    def lines(self, scale: float, origin: Point) -> list[Item]:
        """Returns all of the view but its annotations, at `scale` with its zero at `origin`."""
        return [Line(self.outline(scale, origin).corners)]

    def draw(self, scale: float, origin: Point = (0, 0)) -> list[Item]:
        """Returns the view with its annotations, at `scale` with its zero at `origin`."""
        return self.lines(scale, origin) + self._annotations(scale, origin)

    def room(self, scale: float, origin: Point = (0, 0)) -> Box:
        """Returns what `draw` covers at `scale` and `origin`, without drawing the edges."""
        outline = Line(self.outline(scale, origin).grown(OVERHANG_MM).corners)
        return extent([outline, *self._annotations(scale, origin)])

    def _annotations(self, scale: float, origin: Point) -> list[Item]:
        to_paper = partial(self.paper, scale, origin)
        return annotate(self.view, self.outline(scale, origin), to_paper, scale, self._marks)
