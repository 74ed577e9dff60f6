"""Fills the room that an assembly's notes and parts list leave with its four views."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import product

from linear_cad.geometry.views import SCALES
from linear_cad.output.drawing.paper import Paper
from linear_cad.output.drawing.sheet import Box
from linear_cad.output.drawing.views.layout import Placed, no_room
from linear_cad.output.drawing.views.paper_view import PaperView

# ISO 5455 allows scales between its own, whose steps can leave three quarters of a sheet empty.
_MORE_ENLARGEMENTS = (4, 2.5)
_MORE_REDUCTIONS = tuple(1 / n for n in (1.5, 2.5, 3, 4, 7.5, 15, 25, 30, 40, 75, 150))
_SCALES = sorted(SCALES + _MORE_ENLARGEMENTS + _MORE_REDUCTIONS, reverse=True)
_GAP_MM = 8
_FRAME_MARGIN_MM = 5
_MOST_ENLARGED = 4  # the scale of the end view over that of the sheet
_LEAST_ISOMETRIC_WIDTHS_MM = (85, 40)  # as wanted, and on a crowded sheet
_ISOMETRIC_MARGIN_MM = 3
_CAPTION_HEIGHT_MM = 12

Group = list[Placed]  # views that keep their places towards each other


def lay_out_assembly(
    views: Sequence[PaperView], paper: Paper, taken: Sequence[Box]
) -> list[Placed]:
    """Returns the four `views` placed on `paper`, clear of the boxes that are `taken`.

    The front and top views are as large as leaves room for the end view and the isometric.
    """
    front, top, side, isometric = views
    area = paper.frame.grown(-_FRAME_MARGIN_MM)
    scales = [scale / paper.zoom for scale in _SCALES]
    sheet_scales = [scale for scale in scales if front.width * scale < area.width]
    for least_width, scale in product(_LEAST_ISOMETRIC_WIDTHS_MM, sheet_scales):
        pair = _front_over_top(front, top, scale, paper.zoom)
        end_views = [
            Placed(side, end_scale, scale, zoom=paper.zoom, apart=True)
            for end_scale in scales
            if scale <= end_scale <= _MOST_ENLARGED * scale
        ]
        for main in _in_corners(pair, _free_boxes(area, taken)):
            taken_with_main = [*taken, _room(main)]
            for end in _each_in_corners(end_views, _free_boxes(area, taken_with_main)):
                rest = _free_boxes(area, [*taken_with_main, _room(end)])
                if picture := _largest(isometric, rest, least_width):
                    return _centred([main, end, picture], area, taken)
    raise no_room()


def _front_over_top(front: PaperView, top: PaperView, scale: float, zoom: float) -> Group:
    top_view_y = front.room(scale).bottom - _GAP_MM - top.room(scale).top
    return [
        Placed(front, scale, scale, (0, 0), zoom),
        Placed(top, scale, scale, (0, top_view_y), zoom),
    ]


def _room(group: Group) -> Box:
    return Box.around(corner for view in group for corner in view.room().corners)


def _moved(group: Group, dx: float, dy: float) -> Group:
    return [replace(view, origin=(view.origin[0] + dx, view.origin[1] + dy)) for view in group]


def _free_boxes(area: Box, taken: Sequence[Box]) -> list[Box]:
    """Returns rectangles in the area that keep clear of all that is taken. They may overlap."""
    free = [area]
    for box in taken:
        obstacle = box.grown(_GAP_MM)
        pieces = [piece for whole in free for piece in _pieces_around(whole, obstacle)]
        free = list(dict.fromkeys(pieces))
    return free


def _pieces_around(box: Box, obstacle: Box) -> list[Box]:
    """Returns what there is of a box above, right of, left of and below an obstacle."""
    pieces = [
        box._replace(bottom=max(box.bottom, obstacle.top)),
        box._replace(left=max(box.left, obstacle.right)),
        box._replace(right=min(box.right, obstacle.left)),
        box._replace(top=min(box.top, obstacle.bottom)),
    ]
    return [piece for piece in pieces if piece.width > 0 and piece.height > 0]


def _in_corners(group: Group, free: Sequence[Box]) -> Iterator[Group]:
    """Yields the group at the upper left of each free box that holds it, the highest first."""
    room = _room(group)
    large_enough = [box for box in free if box.width >= room.width and box.height >= room.height]
    corners = {(box.left, box.top) for box in large_enough}
    for left, top in sorted(corners, key=lambda corner: (-corner[1], corner[0])):
        yield _moved(group, left - room.left, top - room.top)


def _each_in_corners(views: Sequence[Placed], free: Sequence[Box]) -> Iterator[Group]:
    """Yields each of the views in turn, alone, in every corner that holds it."""
    for view in views:
        yield from _in_corners([view], free)


def _largest(view: PaperView, free: Sequence[Box], least_width: float) -> Group | None:
    """Returns the view as large as any free box allows, or None if that is too small."""

    def scale_in(box: Box) -> float:
        inner = box.grown(-_ISOMETRIC_MARGIN_MM)
        height = inner.height - _CAPTION_HEIGHT_MM
        return min(inner.width / view.width, height / view.bounds.height)

    scale = max(map(scale_in, free), default=0)
    if scale * view.width < least_width:
        return None
    return next(_in_corners([Placed(view, scale, scale)], free), None)


def _centred(groups: Sequence[Group], area: Box, taken: Sequence[Box]) -> list[Placed]:
    """Returns the views, with each group in the middle of the room that the others leave it."""
    centred = list(groups)
    for index in reversed(range(len(centred))):
        room = _room(centred[index])
        others = centred[:index] + centred[index + 1 :]
        free = _free_boxes(area, [*taken, *map(_room, others)])
        around = [box for box in free if box.contains(room.grown(-0.01))]
        largest = max(around, key=lambda box: box.width * box.height, default=room)
        dx = (largest.left + largest.right - room.left - room.right) / 2
        dy = (largest.bottom + largest.top - room.bottom - room.top) / 2
        centred[index] = _moved(centred[index], dx, dy)
    return [view for group in centred for view in group]
