"""Arranges views by first-angle projection, at the largest standard scale that fits."""

from collections.abc import Sequence
from dataclasses import dataclass

from linear_cad.base.errors import InputError
from linear_cad.geometry.frames import Point
from linear_cad.geometry.views import SCALES, format_scale
from linear_cad.output.drawing.sheet import Box, Item, Text
from linear_cad.output.drawing.views.paper_view import PaperView

_GAP = 12


@dataclass(frozen=True)
class Placed:
    """Scales are those of the layout: on the paper they are `zoom` times as large."""

    view: PaperView
    scale: float
    sheet_scale: float
    origin: Point = (0, 0)
    zoom: float = 1
    apart: bool = False  # not where the projection would put it

    def items(self) -> list[Item]:
        return [*self.view.draw(self.scale, self.origin), *self._caption()]

    def room(self) -> Box:
        corners = self.view.room(self.scale, self.origin).corners
        return Box.around((*corners, *(at for text in self._caption() for at in text.points)))

    def _caption(self) -> list[Text]:
        view, rescaled = self.view.view, self.scale != self.sheet_scale
        if view.sight == "isometric":
            words = "Isometric, not to scale"
        elif view.section_x is not None or rescaled or self.apart:
            words = "From the left" if view.section_x is None else "A-A"
            words += f" ({format_scale(self.scale * self.zoom)})" if rescaled else ""
        else:
            return []
        box = self.view.room(self.scale, self.origin)
        return [Text(((box.left + box.right) / 2, box.top + 4), words, 5, 0.5, bold=True)]


def no_room() -> InputError:
    return InputError(
        "The notes and tables leave no room for the views. Choose the paper A3, or mend what the "
        "warnings name."
    )


def lay_out(views: Sequence[PaperView], area: Box, zoom: float = 1) -> list[Placed]:
    """The front view, the top view under it, and the view from the left or the section beside."""
    front, top, side = views
    scales = [each / zoom for each in SCALES]
    for index, scale in enumerate(scales):
        if front.width * scale > area.width:
            continue
        upper, lower = front.room(scale), top.room(scale)
        left, right = min(upper.left, lower.left), max(upper.right, lower.right)
        # The front view's origin is (0, 0) here; the whole is centred afterwards.
        drop = upper.bottom - _GAP - lower.top
        middle = (upper.top + lower.bottom + drop) / 2
        for side_scale in scales[max(0, index - 3) : index + 1] if side.view.enlarged else (scale,):
            beside = Placed(side, side_scale, scale, zoom=zoom).room()
            rise = 0 if side_scale == scale else middle - (beside.top + beside.bottom) / 2
            shift = right + _GAP - beside.left
            bottom = min(lower.bottom + drop, beside.bottom + rise)
            whole = Box(left, bottom, beside.right + shift, max(upper.top, beside.top + rise))
            if whole.width <= area.width and whole.height <= area.height:
                spare = min((area.width - whole.width) / 3, 25)
                x = area.left + (area.width - whole.width - spare) / 2 - whole.left
                y = area.bottom + (area.height - whole.height) / 2 - whole.bottom
                return [
                    Placed(front, scale, scale, (x, y), zoom),
                    Placed(top, scale, scale, (x, y + drop), zoom),
                    Placed(side, side_scale, scale, (x + shift + spare, y + rise), zoom),
                ]
    raise no_room()
