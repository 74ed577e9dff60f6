"""Fills the room that an assembly's notes and parts list leave with its four views."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from linear_cad.geometry.views import SCALES
from linear_cad.output.drawing.paper import Paper
from linear_cad.output.drawing.sheet import Box
from linear_cad.output.drawing.views.layout import Placed, no_room
from linear_cad.output.drawing.views.paper_view import PaperView

# ISO 5455 allows scales between its own, whose steps can leave three quarters of a sheet empty.
_BETWEEN = (1.5, 2.5, 3, 4, 7.5, 15, 25, 30, 40, 75, 150)
_SCALES = sorted((*SCALES, 4, 2.5, *(1 / each for each in _BETWEEN)), reverse=True)
_GAP = 8
_MOST_ENLARGED = 4
_ISOMETRIC_WIDTHS = (85, 40)  # the least: as wanted, and on a crowded sheet
_CAPTION = 12

Group = list[Placed]  # views that keep their places towards each other


def lay_out_assembly(
    views: Sequence[PaperView], paper: Paper, taken: Sequence[Box]
) -> list[Placed]:
    """The front and top views as large as leaves room for the end view and the isometric."""
    front, top, side, isometric = views
    area, scales = paper.frame.grown(-5), [each / paper.zoom for each in _SCALES]
    for least_width in _ISOMETRIC_WIDTHS:
        for scale in (each for each in scales if front.width * each < area.width):
            drop = front.room(scale).bottom - _GAP - top.room(scale).top
            pair = [
                Placed(front, scale, scale, zoom=paper.zoom),
                Placed(top, scale, scale, (0, drop), paper.zoom),
            ]
            for main in _in_corners(pair, _free(area, taken)):
                free = _free(area, [*taken, _room(main)])
                for larger in (each for each in scales if scale <= each <= _MOST_ENLARGED * scale):
                    alone = [Placed(side, larger, scale, zoom=paper.zoom, apart=True)]
                    for end in _in_corners(alone, free):
                        rest = _free(area, [*taken, _room(main), _room(end)])
                        if picture := _largest(isometric, rest, least_width):
                            return _spread([main, end, picture], area, taken)
    raise no_room()


def _room(group: Group) -> Box:
    return Box.around(corner for each in group for corner in each.room().corners)


def _moved(group: Group, dx: float, dy: float) -> Group:
    return [replace(each, origin=(each.origin[0] + dx, each.origin[1] + dy)) for each in group]


def _free(area: Box, taken: Sequence[Box]) -> list[Box]:
    """The rectangles that keep clear of all that is taken. They overlap each other."""
    free = [area]
    for box in (each.grown(_GAP) for each in taken):
        pieces = (
            piece
            for each in free
            for piece in (
                each._replace(bottom=max(each.bottom, box.top)),
                each._replace(left=max(each.left, box.right)),
                each._replace(right=min(each.right, box.left)),
                each._replace(top=min(each.top, box.bottom)),
            )
        )
        free = list(dict.fromkeys(each for each in pieces if min(each.width, each.height) > 0))
    return free


def _in_corners(group: Group, free: Sequence[Box]) -> Iterator[Group]:
    """At the upper left of each rectangle that holds it, the highest first."""
    room = _room(group)
    fitting = (each for each in free if each.width >= room.width and each.height >= room.height)
    for top, left in sorted({(-each.top, each.left) for each in fitting}):
        yield _moved(group, left - room.left, -top - room.top)


def _largest(view: PaperView, free: Sequence[Box], least_width: float) -> Group | None:
    def scale_in(box: Box) -> float:
        inner = box.grown(-3)
        return min(inner.width / view.width, (inner.height - _CAPTION) / view.bounds.height)

    scale = max(map(scale_in, free), default=0)
    if scale * view.width < least_width:
        return None
    return next(_in_corners([Placed(view, scale, scale)], free), None)


def _spread(groups: list[Group], area: Box, taken: Sequence[Box]) -> list[Placed]:
    """Moves each group to the middle of the room that the others leave it."""
    for index in reversed(range(len(groups))):
        room, others = _room(groups[index]), groups[:index] + groups[index + 1 :]
        around = (
            each
            for each in _free(area, [*taken, *map(_room, others)])
            if Box.around((*each.corners, *room.grown(-0.01).corners)) == each
        )
        box = max(around, key=lambda each: each.width * each.height, default=room)
        dx = (box.left + box.right - room.left - room.right) / 2
        dy = (box.bottom + box.top - room.bottom - room.top) / 2
        groups[index] = _moved(groups[index], dx, dy)
    return [each for group in groups for each in group]
