"""One view of some solids: projected once, then drawn at any scale and place."""

import math
from collections.abc import Iterator, Sequence
from functools import partial

from linear_cad.base.errors import InputError
from linear_cad.geometry.frames import Point, Vector, dot
from linear_cad.geometry.frames import scale as stretched
from linear_cad.geometry.occ.projection import Edge, cut_loops, project
from linear_cad.geometry.occ.solids import NO_SOLID
from linear_cad.geometry.recipe import Holes
from linear_cad.geometry.views import CAMERAS, Drawing, View
from linear_cad.output.drawing.sheet import Box, Circle, Hatch, Item, Line, Pen
from linear_cad.output.drawing.views.annotate import SectionMark
from linear_cad.output.drawing.views.edges import without_repeats
from linear_cad.output.drawing.views.paper_view import PaperView
from linear_cad.output.drawing.views.rims import rims
from linear_cad.output.drawing.views.subject import Subject

_OVERHANG = 2  # of centre lines


class ProjectedView(PaperView):
    """`holes` get centre lines and threads; `rimmed` ones are missing from the solids."""

    def __init__(
        self,
        view: View,
        drawing: Drawing,
        subject: Subject,
        holes: Sequence[Holes] = (),
        rimmed: Sequence[Holes] = (),
    ) -> None:
        self._holes, self._subject, self._cuts = holes, subject, []
        self._hidden_lines = drawing.hidden_lines and view.section_x is None
        if (x := view.section_x) is None:
            shapes = subject.shapes(closed_up=view.sight == "isometric")
        else:
            hatched, teeth = subject.section(x)
            shapes = hatched + teeth
            self._cuts = [loops for shape in hatched if (loops := cut_loops(shape, x))]
        seen, hidden = project(shapes, CAMERAS[view.sight], self._hidden_lines)
        if not seen:
            raise InputError(NO_SOLID)
        seen += rims(view, subject, rimmed)
        marks = []
        cut_at = next((v.section_x for v in drawing.views if v.section_x is not None), None)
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
        items += [Line(tuple(map(paper, chain)), "neighbour") for chain in self.view.phantoms]
        for chain in self.view.pitch_lines:
            points = tuple(map(paper, chain))
            items.append(_centre_line(*points) if len(points) == 2 else Line(points, "centre"))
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
        return self._subject.shows(entry[0])

    def _hole_marks(self, holes: Holes, entry: Vector, at: Point, scale: float) -> Iterator[Item]:
        """Centre lines, the thin line of a thread, and the outline of a concealed hole."""
        (x, y), thread = at, holes.thread
        facing = dot(holes.direction, CAMERAS[self.view.sight].z)
        if abs(facing) > 0.999:
            r = max(holes.steps[0][0], thread.diameter if thread else 0) * scale / 2
            yield _centre_line((x - r, y), (x + r, y))
            yield _centre_line((x, y - r), (x, y + r))
            if holes.concealed and self._hidden_lines:
                yield Circle(at, holes.steps[0][0] * scale / 2, "hidden")
            elif thread and facing < 0:
                yield Circle(at, thread.diameter * scale / 2, "thin", 100, 370)
        elif abs(facing) < 0.001:
            u, v = self.view.flatten(stretched(holes.direction, scale))

            def beside(depth: float, offset: float = 0) -> Point:
                return (x + u * depth - v * offset, y + v * depth + u * offset)

            depths = [0, *(depth for _, depth in holes.steps)]
            yield _centre_line(at, beside(depths[-1]))
            if holes.concealed and self._hidden_lines:
                for (diameter, end), start in zip(holes.steps, depths, strict=False):
                    r = diameter / 2
                    corners = ((start, -r), (end, -r), (end, r), (start, r))
                    yield Line(tuple(beside(*corner) for corner in corners), "hidden")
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
