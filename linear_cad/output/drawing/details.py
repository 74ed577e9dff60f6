"""The detail sections beside a drilling pattern."""

from collections.abc import Iterable, Iterator

from linear_cad.geometry.frames import Point, Vector
from linear_cad.geometry.views import Detail, View, format_scale
from linear_cad.output.drawing.sheet import Box, Circle, Hatch, Item, Line, Text, extent
from linear_cad.output.drawing.views.annotate import annotate

_GAP = 15


def in_a_row(details: Iterable[Detail], left: float, top: float) -> Iterator[Item]:
    for detail in details:
        room = extent(_drawn(detail, (0, 0)))
        yield from _drawn(detail, (left - room.left, top - _GAP - room.top))
        left += room.width + _GAP


def _drawn(detail: Detail, origin: Point) -> list[Item]:
    def paper(point: Point | Vector) -> Point:
        return (origin[0] + detail.scale * point[0], origin[1] + detail.scale * point[1])

    loops = tuple(tuple(map(paper, loop)) for loop in detail.cut)
    items: list[Item] = [Hatch(loops, 45, 2.2)]
    items += [Line((*loop, loop[0]), "detail") for loop in loops]
    items += [Line(tuple(map(paper, line))) for line in detail.lines]
    items += [Line(tuple(map(paper, line)), "centre") for line in detail.centre_lines]
    # As a chain of lines, so that no program takes it for a hole to drill.
    items += [
        Line(Circle(paper(centre), detail.scale * diameter / 2).points, "hidden")
        for centre, diameter in detail.circles
    ]
    outline = Box.around(point for loop in loops for point in loop)
    items += annotate(View("top", detail.annotations), outline, paper, detail.scale)
    room = extent(items)
    title = f"{detail.title} ({format_scale(detail.scale)})"
    return [*items, Text((room.left, room.top + 4), title, 4, bold=True)]
