"""One view of some solids: projected once, then drawn at any scale and place."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from itertools import pairwise

from linear_cad.base.errors import InputError
from linear_cad.geometry.frames import Point, Vector, dot
from linear_cad.geometry.frames import scale as stretched
from linear_cad.geometry.occ.projection import Edge, between, cut_loops, project
from linear_cad.geometry.occ.solids import NO_SOLID
from linear_cad.geometry.occ.topology import Shape
from linear_cad.geometry.recipe import Holes
from linear_cad.geometry.views import CAMERAS, Drawing, Stretches, View
from linear_cad.output.drawing.annotate import SectionMark
from linear_cad.output.drawing.edges import without_repeats
from linear_cad.output.drawing.paper_view import PaperView
from linear_cad.output.drawing.sheet import Box, Circle, Hatch, Item, Line, Pen

_OVERHANG = 2  # of centre lines


@dataclass(frozen=True)
class Subject:
    shapes: list[Shape]
    holes: list[Holes]
    shown: Stretches
    hidden_lines: bool


def _broken_off(shapes: list[Shape], shown: Stretches) -> list[Shape]:
    """What a broken view keeps. Its outer ends stay whole."""
    inner = [end for stretch in shown for end in stretch][1:-1]
    ends = [-math.inf, *inner, math.inf]
    pieces = (between(shape, *ends[i : i + 2]) for shape in shapes for i in range(0, len(ends), 2))
    return [piece for piece in pieces if piece is not None]


class ProjectedView(PaperView):
    def __init__(self, view: View, subject: Subject, cut_at: float | None) -> None:
        self._holes, self._shown = subject.holes, subject.shown
        self._hidden_lines = subject.hidden_lines and view.section_x is None
        shapes, self._cuts = subject.shapes, []
        if (x := view.section_x) is not None:
            shapes = [rest for shape in shapes if (rest := between(shape, x, math.inf)) is not None]
            self._cuts = [loops for shape in shapes if (loops := cut_loops(shape, x))]
        seen, hidden = project(shapes, CAMERAS[view.sight], self._hidden_lines)
        if not seen:
            raise InputError(NO_SOLID)
        marks = []
        if cut_at is not None and view.sight == "top":
            marks = [SectionMark((cut_at, 0, 0), "above"), SectionMark((cut_at, 0, 0), "below")]
        axes = [view.flatten(end) for line in view.centre_lines for end in line]
        bounds = Box.around((*axes, *(point for edge in seen for point in edge.points)))
        super().__init__(view, bounds, subject.shown, marks)
        self._seen = without_repeats([edge for edge in seen if not self._at_break(edge)], [])
        self._hidden = without_repeats([e for e in hidden if not self._at_break(e)], self._seen)

    def lines(self, scale: float, origin: Point) -> list[Item]:
        flat, paper = partial(self.flat, scale, origin), partial(self.paper, scale, origin)
        items: list[Item] = []
        for index, loops in enumerate(self._cuts):
            on_paper = tuple(tuple(map(paper, loop)) for loop in loops)
            items.append(Hatch(on_paper, 135 if index % 2 else 45, 2.2 if index < 2 else 1.3))
        pens: dict[Pen, list[Edge]] = {"hidden": self._hidden, "outline": self._seen}
        for pen, edges in pens.items():
            items += [_arc(e, flat(e.circle[0]), scale, pen) for e in edges if e.circle]
            items += [Line(tuple(map(flat, e.points)), pen) for e in edges if not e.circle]
        outline, neighbour = self.outline(scale, origin), self.view.neighbour
        items += [_break_line(flat((x, 0))[0], outline) for gap in self.gaps for x in gap]
        if neighbour:
            items.append(Line(tuple(map(paper, (*neighbour, neighbour[0]))), "neighbour"))
        items += [_centre_line(paper(a), paper(b)) for a, b in self.view.centre_lines]
        for holes in self._holes:
            for entry in filter(self._shows_hole_at, holes.entries):
                items += self._hole_marks(holes, entry, paper(entry), scale)
        return list(dict.fromkeys(items))

    def _at_break(self, edge: Edge) -> bool:
        breaks = (x for gap in self.gaps for x in gap)
        return any(all(abs(point[0] - x) < 1e-3 for point in edge.points) for x in breaks)

    def _shows_hole_at(self, entry: Vector) -> bool:
        if self.view.section_x is not None:
            return abs(entry[0] - self.view.section_x) < 1e-6
        return not any(a[1] < entry[0] < b[0] for a, b in pairwise(self._shown))

    def _hole_marks(self, holes: Holes, entry: Vector, at: Point, scale: float) -> Iterator[Item]:
        """Centre lines, and the thin line of a thread."""
        (x, y), thread = at, holes.thread
        facing = dot(holes.direction, CAMERAS[self.view.sight].z)
        if abs(facing) > 0.999:
            r = max(holes.steps[0][0], thread.diameter if thread else 0) * scale / 2
            yield _centre_line((x - r, y), (x + r, y))
            yield _centre_line((x, y - r), (x, y + r))
            if thread and facing < 0:
                yield Circle(at, thread.diameter * scale / 2, "thin", 100, 370)
        elif abs(facing) < 0.001:
            u, v = self.view.flatten(stretched(holes.direction, scale))

            def beside(depth: float, offset: float = 0) -> Point:
                return (x + u * depth - v * offset, y + v * depth + u * offset)

            depths = [0, *(depth for _, depth in holes.steps)]
            yield _centre_line(at, beside(depths[-1]))
            if thread:
                for side in (-thread.diameter / 2, thread.diameter / 2):
                    flank = (beside(depths[-2], side), beside(thread.depth or depths[-1], side))
                    yield Line(flank, "hidden" if self._hidden_lines else "thin")


def _arc(edge: Edge, centre: Point, scale: float, pen: Pen) -> Circle:
    assert edge.circle
    (x, y), radius = edge.circle
    start, end = (
        math.degrees(math.atan2(v - y, u - x)) for u, v in (edge.points[0], edge.points[-1])
    )
    sweep = (end - start) % 360
    whole = sweep < 1e-4 and len(edge.points) > 2
    return Circle(centre, radius * scale, pen, start, start + (360 if whole else max(sweep, 1e-4)))


def _centre_line(start: Point, end: Point) -> Line:
    share = _OVERHANG / math.dist(start, end)
    dx, dy = (end[0] - start[0]) * share, (end[1] - start[1]) * share
    return Line(((start[0] - dx, start[1] - dy), (end[0] + dx, end[1] + dy)), "centre")


def _break_line(x: float, outline: Box) -> Line:
    y = (outline.bottom + outline.top) / 2
    kink = min(1.5, outline.height / 2 + 0.5)
    zigzag = ((x, y - kink), (x - 1.5, y - kink / 3), (x + 1.5, y + kink / 3), (x, y + kink))
    return Line(((x, outline.bottom - 2), *zigzag, (x, outline.top + 2)))


def projected_views(drawing: Drawing, shapes: list[Shape], holes: list[Holes]) -> list[PaperView]:
    subject = Subject(
        _broken_off(shapes, drawing.shown), holes, drawing.shown, drawing.hidden_lines
    )
    cut_at = next((view.section_x for view in drawing.views if view.section_x is not None), None)
    return [ProjectedView(view, subject, cut_at) for view in drawing.views]
