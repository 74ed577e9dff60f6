"""Where the points of a view fall on paper, breaks included. Needs no kernel."""

from collections.abc import Sequence
from functools import partial
from itertools import pairwise

from linear_cad.geometry.frames import Point, Vector
from linear_cad.geometry.views import Stretches, View
from linear_cad.output.drawing.sheet import Box, Item, Line, extent
from linear_cad.output.drawing.views.annotate import SectionMark, annotate

_BREAK_GAP = 8
_OVERHANG = 2  # of centre lines and break lines


class PaperView:
    """Draws as its outline with its dimensions; subclasses draw the edges."""

    def __init__(
        self, view: View, bounds: Box, shown: Stretches, marks: Sequence[SectionMark] = ()
    ) -> None:
        self.view, self._marks = view, marks
        others = (point for chain in (view.neighbour, *view.phantoms) for point in chain)
        self.bounds = Box.around([*bounds.corners, *map(view.flatten, others)])
        along_x = view.sight in ("front", "top")
        self.gaps = [(a[1], b[0]) for a, b in pairwise(shown)] if along_x else []

    @property
    def width(self) -> float:
        return self.bounds.width - sum(end - start for start, end in self.gaps)

    def flat(self, scale: float, origin: Point, point: Point) -> Point:
        """A point of the flattened view, on paper."""
        x = point[0] * scale
        for start, end in self.gaps:
            passed = min(max(point[0] - start, 0) / (end - start), 1)
            x -= passed * ((end - start) * scale - _BREAK_GAP)
        return (origin[0] + x, origin[1] + point[1] * scale)

    def paper(self, scale: float, origin: Point, point: Vector) -> Point:
        return self.flat(scale, origin, self.view.flatten(point))

    def outline(self, scale: float, origin: Point) -> Box:
        return Box.around(self.flat(scale, origin, corner) for corner in self.bounds.corners)

    def lines(self, scale: float, origin: Point) -> list[Item]:
        return [Line(self.outline(scale, origin).corners)]

    def draw(self, scale: float, origin: Point = (0, 0)) -> list[Item]:
        return [*self.lines(scale, origin), *self._annotations(scale, origin)]

    def room(self, scale: float, origin: Point = (0, 0)) -> Box:
        """What `draw` covers, found without drawing the edges."""
        outline = Line(self.outline(scale, origin).grown(_OVERHANG).corners)
        return extent([outline, *self._annotations(scale, origin)])

    def _annotations(self, scale: float, origin: Point) -> list[Item]:
        to_paper, outline = partial(self.paper, scale, origin), self.outline(scale, origin)
        return annotate(self.view, outline, to_paper, scale, self._marks)
