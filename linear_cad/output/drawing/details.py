"""The detail sections beside a drilling pattern."""

from collections.abc import Iterable, Iterator

from linear_cad.geometry.frames import Point, Vector
from linear_cad.geometry.views import Detail, View, format_scale
from linear_cad.output.drawing.sheet import (
    HATCH_SPACING,
    Box,
    Circle,
    Hatch,
    Item,
    Line,
    Text,
    extent,
)
from linear_cad.output.drawing.views.annotate import annotate

_GAP_MM = 15


def in_a_row(details: Iterable[Detail], left: float, top: float) -> Iterator[Item]:
    """Yields `details` side by side, from x = `left` on, a gap below y = `top`."""
    x = left
    for detail in details:
        room = extent(_drawn(detail, (0, 0)))
        yield from _drawn(detail, (x - room.left, top - _GAP_MM - room.top))
        x += room.width + _GAP_MM


def _drawn(detail: Detail, origin: Point) -> list[Item]:
    """Returns a detail with its title, drawn with its own (0, 0) at `origin`."""

    def to_paper(point: Point | Vector) -> Point:
        return (origin[0] + detail.scale * point[0], origin[1] + detail.scale * point[1])

    loops = tuple(tuple(map(to_paper, loop)) for loop in detail.cut)
    items: list[Item] = [Hatch(loops, degrees=45, spacing=HATCH_SPACING)]
    items += [Line((*loop, loop[0]), "detail") for loop in loops]
    items += [Line((to_paper(start), to_paper(end))) for start, end in detail.lines]
    items += [
        Line((to_paper(start), to_paper(end)), "centre") for start, end in detail.centre_lines
    ]
    for centre, diameter in detail.circles:
        # As a chain of lines, so that no program takes it for a hole to drill.
        circle = Circle(to_paper(centre), detail.scale * diameter / 2)
        items.append(Line(circle.points, "hidden"))
    outline = Box.around(point for loop in loops for point in loop)
    items += annotate(View("top", detail.annotations), outline, to_paper, detail.scale)
    room = extent(items)
    title = f"{detail.title} ({format_scale(detail.scale)})"
    items.append(Text((room.left, room.top + 4), title, size=4, bold=True))
    return items
