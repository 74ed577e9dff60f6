"""Arranges views by first-angle projection, at the largest standard scale that fits."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from linear_cad.base.errors import InputError
from linear_cad.geometry.frames import Point
from linear_cad.geometry.views import SCALES, format_scale
from linear_cad.output.drawing.sheet import Box, Item, Text
from linear_cad.output.drawing.views.paper_view import PaperView

_GAP_MM = 12  # between views
_WIDEST_EXTRA_GAP_MM = 25  # before the side view, where there is room to spare
_MOST_STEPS_ENLARGED = 3  # of the standard scales


@dataclass(frozen=True)
class Placed:
    """A view with its scale and its place on the sheet.

    Scales are those of the layout: on the paper they are `zoom` times as large.
    """

    view: PaperView
    scale: float
    sheet_scale: float
    origin: Point = (0, 0)
    zoom: float = 1
    apart: bool = False  # not where the projection would put it

    def items(self) -> list[Item]:
        """Returns the view as it is drawn, with its caption if it needs one."""
        items = self.view.draw(self.scale, self.origin)
        if caption := self._caption():
            items.append(caption)
        return items

    def room(self) -> Box:
        """Returns the room that the view takes, with its annotations and its caption."""
        room = self.view.room(self.scale, self.origin)
        if caption := self._caption():
            return Box.around(room.corners + caption.points)
        return room

    def _caption(self) -> Text | None:
        view = self.view.view
        has_own_scale = self.scale != self.sheet_scale
        if view.sight == "isometric":
            words = "Isometric, not to scale"
        elif view.section_x is not None or has_own_scale or self.apart:
            words = "From the left" if view.section_x is None else "A-A"
            if has_own_scale:
                words += f" ({format_scale(self.scale * self.zoom)})"
        else:
            return None
        room = self.view.room(self.scale, self.origin)
        return Text((room.middle_x, room.top + 4), words, size=5, anchor=0.5, bold=True)


class _Column(NamedTuple):
    """The front view with its zero at (0, 0), and the top view under it."""

    room: Box
    top_view_y: float


def no_room() -> InputError:
    """Returns the error for a sheet on which the views fit at no scale."""
    return InputError(
        "The notes and tables leave no room for the views. "
        "Choose the paper A3, or mend what the warnings name."
    )


def lay_out(views: Sequence[PaperView], area: Box, zoom: float = 1) -> list[Placed]:
    """Returns the `views` centred in `area`, on a sheet with this `zoom`.

    A top view stands under the front view, and the view from the left or the section beside it.
    """
    front, *tops, side = views
    scales = [scale / zoom for scale in SCALES]
    for index, scale in enumerate(scales):
        if front.width * scale > area.width:
            continue
        column = _column(front.room(scale), [top.room(scale) for top in tops])
        steps_enlarged = min(index, _MOST_STEPS_ENLARGED) if side.view.enlarged else 0
        for side_scale in scales[index - steps_enlarged : index + 1]:
            side_room = Placed(side, side_scale, scale, zoom=zoom).room()
            side_x = column.room.right + _GAP_MM - side_room.left
            # At the same scale the side view lines up with the front view.
            side_y = 0 if side_scale == scale else column.room.middle_y - side_room.middle_y
            whole = Box(
                left=column.room.left,
                bottom=min(column.room.bottom, side_room.bottom + side_y),
                right=side_room.right + side_x,
                top=max(column.room.top, side_room.top + side_y),
            )
            if whole.width > area.width or whole.height > area.height:
                continue
            extra_gap = min((area.width - whole.width) / 3, _WIDEST_EXTRA_GAP_MM)
            x = area.left + (area.width - whole.width - extra_gap) / 2 - whole.left
            y = area.bottom + (area.height - whole.height) / 2 - whole.bottom
            return [
                Placed(front, scale, scale, (x, y), zoom),
                *(Placed(top, scale, scale, (x, y + column.top_view_y), zoom) for top in tops),
                Placed(side, side_scale, scale, (x + side_x + extra_gap, y + side_y), zoom),
            ]
    raise no_room()


def _column(front_room: Box, top_rooms: Sequence[Box]) -> _Column:
    if not top_rooms:
        return _Column(front_room, 0)
    [top_room] = top_rooms
    top_view_y = front_room.bottom - _GAP_MM - top_room.top
    room = Box(
        left=min(front_room.left, top_room.left),
        bottom=top_room.bottom + top_view_y,
        right=max(front_room.right, top_room.right),
        top=front_room.top,
    )
    return _Column(room, top_view_y)
