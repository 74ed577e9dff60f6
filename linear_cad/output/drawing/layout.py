"""Arranges views by first-angle projection, at the largest standard scale that fits."""

from dataclasses import dataclass

from linear_cad.geometry.frames import Point
from linear_cad.geometry.occ.topology import Shape
from linear_cad.geometry.recipe import Holes
from linear_cad.geometry.views import SCALES, Drawing, scale_text
from linear_cad.output.drawing.projected import ProjectedView, Subject, broken_off
from linear_cad.output.drawing.sheet import Box, Item, Text, extent

_GAP = 12


@dataclass(frozen=True)
class Views:
    items: list[Item]
    scale: float


def lay_out(
    drawing: Drawing, shapes: list[Shape], holes: list[Holes], area: Box, hidden_lines: bool
) -> Views:
    """The front view, the top view under it, and the view from the left or the section beside."""
    subject = Subject(broken_off(shapes, drawing.shown), holes, drawing.shown, hidden_lines)
    cut_at = next((view.section_x for view in drawing.views if view.section_x is not None), None)
    projected = {view.sight: ProjectedView(view, subject, cut_at) for view in drawing.views}
    front, top, side = projected["front"], projected["top"], projected["left"]
    for index, scale in enumerate(SCALES):
        if front.width * scale > area.width and scale != SCALES[-1]:
            continue
        upper, lower = extent(front.draw(scale)), extent(top.draw(scale))
        left, right = min(upper.left, lower.left), max(upper.right, lower.right)
        for side_scale in SCALES[max(0, index - 2) : index + 1] if side.view.enlarged else (scale,):
            beside = extent(_captioned(side, side_scale, scale, (0, 0)))
            level = side_scale == scale
            # The front view's origin is (0, 0) here; the whole is centred afterwards.
            drop = upper.bottom - _GAP - lower.top
            middle = (upper.top + lower.bottom + drop) / 2
            rise = 0 if level else middle - (beside.top + beside.bottom) / 2
            shift = right + _GAP - beside.left
            whole = Box(
                left,
                min(lower.bottom + drop, beside.bottom + rise),
                beside.right + shift,
                max(upper.top, beside.top + rise),
            )
            if whole.width <= area.width and whole.height <= area.height:
                spare = min((area.width - whole.width) / 3, 25)
                x = area.left + (area.width - whole.width - spare) / 2 - whole.left
                y = area.bottom + (area.height - whole.height) / 2 - whole.bottom
                items = [*front.draw(scale, (x, y)), *top.draw(scale, (x, y + drop))]
                items += _captioned(side, side_scale, scale, (x + shift + spare, y + rise))
                return Views(items, scale)
    raise RuntimeError("The views fit the sheet at no standard scale")


def _captioned(side: ProjectedView, scale: float, sheet_scale: float, origin: Point) -> list[Item]:
    items, cut = side.draw(scale, origin), side.view.section_x is not None
    if not cut and scale == sheet_scale:
        return items
    caption = "A-A" if cut else "From the left"
    caption += "" if scale == sheet_scale else f" ({scale_text(scale)})"
    box = extent(items)
    return [*items, Text(((box.left + box.right) / 2, box.top + 5), caption, 5, 0.5, bold=True)]
