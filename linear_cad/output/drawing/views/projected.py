"""One view of some solids: projected once, then drawn at any scale and place."""

import math
from collections.abc import Iterator, Sequence
from functools import partial

from linear_cad.base.errors import InputError
from linear_cad.geometry.frames import Point, Vector
from linear_cad.geometry.occ.projection import Edge, cut_loops, project
from linear_cad.geometry.occ.solids import NO_SOLID
from linear_cad.geometry.recipe import Holes
from linear_cad.geometry.views import CAMERAS, Drawing, View
from linear_cad.output.drawing.sheet import HATCH_SPACING, Box, Circle, Hatch, Item, Line, Pen
from linear_cad.output.drawing.views.edges import without_repeats
from linear_cad.output.drawing.views.hole_marks import centre_line, hole_marks
from linear_cad.output.drawing.views.paper_view import OVERHANG_MM, PaperView
from linear_cad.output.drawing.views.rims import rims
from linear_cad.output.drawing.views.subject import Subject
from linear_cad.output.drawing.views.tiers import SectionMark

_CLOSE_HATCH_SPACING_MM = 1.3
_ZIGZAG_MM = 1.5  # how far a break line swings out
_LEAST_SWEEP_DEGREES = 1e-4


class ProjectedView(PaperView):
    """A view with the edges of solids.

    Args:
        view: What to show.
        drawing: The drawing that the view belongs to.
        subject: The solids.
        holes: Holes in the solids, which get centre lines and threads.
        rimmed: Holes that the solids were built without, which are drawn as their rims.
    """

    def __init__(
        self,
        view: View,
        drawing: Drawing,
        subject: Subject,
        holes: Sequence[Holes] = (),
        rimmed: Sequence[Holes] = (),
    ) -> None:
        self._holes = holes
        self._subject = subject
        self._hidden_lines = drawing.hidden_lines and view.section_x is None
        self._cut_faces: list[list[list[Vector]]] = []  # the loops of each solid that is cut
        if view.section_x is None:
            shapes = subject.shapes(closed_up=view.sight == "isometric")
        else:
            section = subject.section(view.section_x)
            shapes = section.hatched + section.teeth
            all_loops = [cut_loops(shape, view.section_x) for shape in section.hatched]
            self._cut_faces = [loops for loops in all_loops if loops]
        visible, hidden = project(shapes, CAMERAS[view.sight], self._hidden_lines)
        if not visible:
            raise InputError(NO_SOLID)
        visible += rims(view, subject, rimmed)
        points = [view.flatten(end) for line in view.centre_lines for end in line]
        points += [point for edge in visible for point in edge.points]
        super().__init__(view, Box.around(points), subject.shown, _section_marks(view, drawing))
        self._visible = without_repeats(self._without_break_faces(visible), covering=[])
        self._hidden = without_repeats(self._without_break_faces(hidden), covering=self._visible)

    def lines(self, scale: float, origin: Point) -> list[Item]:
        """Returns all of the view but its annotations, at `scale` with its zero at `origin`."""
        items = [
            *self._hatching(scale, origin),
            *self._edge_lines(self._hidden, "hidden", scale, origin),
            *self._edge_lines(self._visible, "outline", scale, origin),
            *self._break_lines(scale, origin),
            *self._chain_lines(scale, origin),
            *self._hole_marks(scale, origin),
        ]
        return list(dict.fromkeys(items))  # holes behind each other have the same marks

    def _without_break_faces(self, edges: list[Edge]) -> list[Edge]:
        """Drops the edges of the faces at which the part is broken off."""
        breaks = [x for gap in self.gaps for x in gap]
        return [edge for edge in edges if not any(_lies_at(edge, x) for x in breaks)]

    def _hatching(self, scale: float, origin: Point) -> Iterator[Item]:
        """Yields hatching that changes its slant from solid to solid, and then its spacing."""
        to_paper = partial(self.paper, scale, origin)
        for index, loops in enumerate(self._cut_faces):
            on_paper = tuple(tuple(map(to_paper, loop)) for loop in loops)
            degrees = 135 if index % 2 else 45
            spacing = HATCH_SPACING if index < 2 else _CLOSE_HATCH_SPACING_MM
            yield Hatch(on_paper, degrees, spacing)

    def _edge_lines(
        self, edges: list[Edge], pen: Pen, scale: float, origin: Point
    ) -> Iterator[Item]:
        to_paper = partial(self.flat, scale, origin)
        for edge in edges:
            if edge.circle:
                yield _arc(edge, to_paper(edge.circle.centre), scale, pen)
        for edge in edges:
            if not edge.circle:
                yield Line(tuple(map(to_paper, edge.points)), pen)

    def _break_lines(self, scale: float, origin: Point) -> Iterator[Item]:
        outline = self.outline(scale, origin)
        for gap in self.gaps:
            for x in gap:
                paper_x, _ = self.flat(scale, origin, (x, 0))
                yield _break_line(paper_x, outline)

    def _chain_lines(self, scale: float, origin: Point) -> Iterator[Item]:
        """Yields the neighbouring part, other positions, pitch lines and centre lines."""
        view = self.view
        to_paper = partial(self.paper, scale, origin)
        if view.neighbour:
            closed_loop = (*view.neighbour, view.neighbour[0])
            yield Line(tuple(map(to_paper, closed_loop)), "neighbour")
        for chain in view.phantoms:
            yield Line(tuple(map(to_paper, chain)), "neighbour")
        for chain in view.pitch_lines:
            points = tuple(map(to_paper, chain))
            yield centre_line(*points) if len(points) == 2 else Line(points, "centre")
        for start, end in view.centre_lines:
            yield centre_line(to_paper(start), to_paper(end))

    def _hole_marks(self, scale: float, origin: Point) -> Iterator[Item]:
        for holes in self._holes:
            for entry in holes.entries:
                if self._shows_hole_at(entry):
                    at = self.paper(scale, origin, entry)
                    yield from hole_marks(self.view, holes, at, scale, self._hidden_lines)

    def _shows_hole_at(self, entry: Vector) -> bool:
        if self.view.section_x is not None:
            return abs(entry[0] - self.view.section_x) < 1e-6
        return self._subject.shows(entry[0])


def _section_marks(view: View, drawing: Drawing) -> list[SectionMark]:
    """Returns the marks by which the top view shows where the drawing's section is cut."""
    cuts = [other.section_x for other in drawing.views if other.section_x is not None]
    if view.sight != "top" or not cuts:
        return []
    at = (cuts[0], 0, 0)
    return [SectionMark(at, "above"), SectionMark(at, "below")]


def _lies_at(edge: Edge, x: float) -> bool:
    return all(abs(point[0] - x) < 1e-3 for point in edge.points)


def _arc(edge: Edge, centre_on_paper: Point, scale: float, pen: Pen) -> Circle:
    assert edge.circle
    start = _degrees_about(edge.circle.centre, edge.points[0])
    end = _degrees_about(edge.circle.centre, edge.points[-1])
    sweep = (end - start) % 360
    if sweep < _LEAST_SWEEP_DEGREES:  # the ends meet
        is_whole = len(edge.points) > 2
        sweep = 360 if is_whole else _LEAST_SWEEP_DEGREES
    return Circle(centre_on_paper, edge.circle.radius * scale, pen, start, start + sweep)


def _degrees_about(centre: Point, point: Point) -> float:
    return math.degrees(math.atan2(point[1] - centre[1], point[0] - centre[0]))


def _break_line(x: float, outline: Box) -> Line:
    """Returns an upright line across the view, with a zigzag in its middle."""
    y = outline.middle_y
    half_height = min(_ZIGZAG_MM, outline.height / 2 + 0.5)
    points = (
        (x, outline.bottom - OVERHANG_MM),
        (x, y - half_height),
        (x - _ZIGZAG_MM, y - half_height / 3),
        (x + _ZIGZAG_MM, y + half_height / 3),
        (x, y + half_height),
        (x, outline.top + OVERHANG_MM),
    )
    return Line(points)
