"""The details beside a drilling pattern, and above the views of a part."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from linear_cad.geometry.frames import Point, Vector
from linear_cad.geometry.views import SCALES, Detail, View, format_scale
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
from linear_cad.output.drawing.views.layout import no_room

_GAP_MM = 15
_GAP_BELOW_MM = 5
_LARGEST_SHARE_OF_HEIGHT = 0.6  # the rest is left for the views


class DetailsOnTop(NamedTuple):
    """The details as they are drawn, and the area that they leave for the views."""

    items: list[Item]
    free_area: Box


def along_top(details: Sequence[Detail], area: Box, zoom: float = 1) -> DetailsOnTop:
    """Returns `details` centred along the top of `area`, on a sheet with this `zoom`.

    They take the largest standard scale, up to their own, at which they leave room for views.
    """
    if not details:
        return DetailsOnTop([], area)
    for scale in SCALES:
        scaled = [replace(detail, scale=min(scale, detail.scale)) for detail in details]
        room = extent(list(in_a_row(scaled, 0, 0, zoom)))
        if room.width <= area.width and room.height <= _LARGEST_SHARE_OF_HEIGHT * area.height:
            left = area.middle_x - room.width / 2
            items = list(in_a_row(scaled, left, area.top - room.top, zoom))
            return DetailsOnTop(items, area._replace(top=area.top - room.height - _GAP_BELOW_MM))
    raise no_room()


def in_a_row(details: Iterable[Detail], left: float, top: float, zoom: float = 1) -> Iterator[Item]:
    """Yields `details` side by side, from x = `left` on, a gap below y = `top`.

    They have their scales once the sheet is zoomed by `zoom`.
    """
    x = left
    for detail in details:
        room = extent(_drawn(detail, (0, 0), zoom))
        yield from _drawn(detail, (x - room.left, top - _GAP_MM - room.top), zoom)
        x += room.width + _GAP_MM


def _drawn(detail: Detail, origin: Point, zoom: float) -> list[Item]:
    """Returns a detail with its title, drawn with its own (0, 0) at `origin`."""
    scale = detail.scale / zoom

    def to_paper(point: Point | Vector) -> Point:
        return (origin[0] + scale * point[0], origin[1] + scale * point[1])

    loops = tuple(tuple(map(to_paper, loop)) for loop in detail.cut)
    edges = tuple(tuple(map(to_paper, chain)) for chain in detail.edges)
    items: list[Item] = [Hatch(loops, degrees=45, spacing=HATCH_SPACING)] if loops else []
    items += [Line(chain, "outline") for chain in edges]
    items += [Line((*loop, loop[0]), "detail") for loop in loops]
    items += [Line((to_paper(start), to_paper(end))) for start, end in detail.lines]
    items += [
        Line((to_paper(start), to_paper(end)), "centre") for start, end in detail.centre_lines
    ]
    for centre, diameter in detail.circles:
        # As a chain of lines, so that no program takes it for a hole to drill.
        circle = Circle(to_paper(centre), scale * diameter / 2)
        items.append(Line(circle.points, "hidden"))
    outline = Box.around(point for chain in loops + edges for point in chain)
    items += annotate(View("top", detail.annotations), outline, to_paper, scale)
    room = extent(items)
    title = f"{detail.title} ({format_scale(detail.scale)})"
    items.append(Text((room.left, room.top + 4), title, size=4, bold=True))
    return items
