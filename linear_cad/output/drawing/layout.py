"""Arranges views by first-angle projection, at the largest standard scale that fits."""

from collections.abc import Sequence
from dataclasses import dataclass

from linear_cad.geometry.frames import Point
from linear_cad.geometry.views import SCALES, format_scale
from linear_cad.output.drawing.paper_view import PaperView
from linear_cad.output.drawing.sheet import Box, Item, Text, extent

_GAP = 12


@dataclass(frozen=True)
class Placed:
    view: PaperView
    scale: float
    sheet_scale: float
    origin: Point = (0, 0)

    def items(self) -> list[Item]:
        items, cut = self.view.draw(self.scale, self.origin), self.view.view.section_x is not None
        if not cut and self.scale == self.sheet_scale:
            return items
        caption = "A-A" if cut else "From the left"
        caption += "" if self.scale == self.sheet_scale else f" ({format_scale(self.scale)})"
        box = extent(items)
        return [*items, Text(((box.left + box.right) / 2, box.top + 5), caption, 5, 0.5, bold=True)]


def lay_out(views: Sequence[PaperView], area: Box) -> list[Placed]:
    """The front view, the top view under it, and the view from the left or the section beside."""
    front, top, side = views
    for index, scale in enumerate(SCALES):
        if front.width * scale > area.width:
            continue
        upper, lower = extent(front.draw(scale)), extent(top.draw(scale))
        left, right = min(upper.left, lower.left), max(upper.right, lower.right)
        # The front view's origin is (0, 0) here; the whole is centred afterwards.
        drop = upper.bottom - _GAP - lower.top
        middle = (upper.top + lower.bottom + drop) / 2
        for side_scale in SCALES[max(0, index - 3) : index + 1] if side.view.enlarged else (scale,):
            beside = extent(Placed(side, side_scale, scale).items())
            rise = 0 if side_scale == scale else middle - (beside.top + beside.bottom) / 2
            shift = right + _GAP - beside.left
            bottom = min(lower.bottom + drop, beside.bottom + rise)
            whole = Box(left, bottom, beside.right + shift, max(upper.top, beside.top + rise))
            if whole.width <= area.width and whole.height <= area.height:
                spare = min((area.width - whole.width) / 3, 25)
                x = area.left + (area.width - whole.width - spare) / 2 - whole.left
                y = area.bottom + (area.height - whole.height) / 2 - whole.bottom
                return [
                    Placed(front, scale, scale, (x, y)),
                    Placed(top, scale, scale, (x, y + drop)),
                    Placed(side, side_scale, scale, (x + shift + spare, y + rise)),
                ]
    raise RuntimeError("The views fit the sheet at no standard scale")
