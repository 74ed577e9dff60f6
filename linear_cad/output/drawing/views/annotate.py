"""Draws the dimensions, callouts and section marks around a view."""

from collections.abc import Callable, Sequence
from typing import NamedTuple, get_args

from linear_cad.geometry.frames import Point, Vector
from linear_cad.geometry.views import Callout, Length, Side, View
from linear_cad.output.drawing.sheet import Box, Circle, Dimension, Item, Line, Text, arrowhead
from linear_cad.output.drawing.views.tiers import (
    BALLOON_RADIUS_MM,
    SECTION_ARROW_MM,
    SectionMark,
    Tiered,
    along_side,
    in_tiers,
)
from linear_cad.output.drawing.views.tolerances import stacked

_FIRST_TIER_MM = 10  # from the view
_TIER_PITCH_MM = 8
_TEXT_ROOM_MM = 3  # a tier is this much nearer where its text is on the far side of its line
_TEXT_RISE_MM = 1.2  # of a baseline above its line


class _TierLine(NamedTuple):
    """The line of a tier: level at the height `level`, or upright at that x."""

    level: float
    upright: bool

    def point(self, along: float, raised: float = 0) -> Point:
        """Returns the point `along` the line and `raised` above it, as its reader sees."""
        return (self.level - raised, along) if self.upright else (along, self.level + raised)


def annotate(
    view: View,
    outline: Box,
    to_paper: Callable[[Vector], Point],
    scale: float,
    marks: Sequence[SectionMark] = (),
) -> list[Item]:
    """Returns the annotations of a view, drawn around it.

    Args:
        view: The view, with its dimensions and callouts.
        outline: The room that the shape takes on the paper.
        to_paper: Says where a point of the shape falls on the paper.
        scale: The length on the paper over the true length.
        marks: The marks of cutting planes, which are drawn too.
    """
    items: list[Item] = []
    for side in get_args(Side):
        sources = [source for source in (*view.annotations, *marks) if source.side == side]
        for tiered in in_tiers(view, sources, to_paper):
            source = tiered.source
            line = _tier_line(outline, side, tiered.tier)
            if isinstance(source, Length):
                items.append(_dimension(view, source, tiered, line, scale))
            elif isinstance(source, SectionMark):
                items += _section_mark(tiered, line)
            elif source.balloon:
                items += _balloon(source, tiered, line)
            else:
                items += _leader(source, tiered, line)
    return items


def _tier_line(outline: Box, side: Side, tier: int) -> _TierLine:
    distance = _FIRST_TIER_MM + tier * _TIER_PITCH_MM
    if side == "above":
        return _TierLine(outline.top + distance - _TEXT_ROOM_MM, upright=False)
    if side == "below":
        return _TierLine(outline.bottom - distance, upright=False)
    if side == "left":
        return _TierLine(outline.left - distance + _TEXT_ROOM_MM, upright=True)
    return _TierLine(outline.right + distance, upright=True)


def _dimension(
    view: View, length: Length, tiered: Tiered, line: _TierLine, scale: float
) -> Dimension:
    low, high = tiered.text_span
    at = line.point((low + high) / 2, _TEXT_RISE_MM)
    text = Text(at, view.lettered_text(length), anchor=0.5, upright=line.upright)
    start, end = tiered.points
    on_paper = abs(along_side(end, length.side) - along_side(start, length.side))
    # Across a break a CAD program would measure a wrong value, so there the label is fixed text.
    is_to_scale = abs(on_paper / scale - view.measure(length)) < 1e-6
    label = length.lettered_label if is_to_scale else text.text
    return Dimension(start, end, line.level, text, label, 1 / scale, stacked(text))


def _section_mark(tiered: Tiered, line: _TierLine) -> list[Item]:
    """Returns a thick stroke in the cutting plane, an arrow in the direction of sight, and A."""
    x, _ = tiered.points[0]
    arrow_tip = line.point(x, 1.5)
    arrow_end = line.point(x - SECTION_ARROW_MM, 1.5)
    return [
        Line((line.point(x, -1.5), line.point(x, 4.5)), "frame"),
        Line((arrow_end, arrow_tip)),
        arrowhead(arrow_tip, arrow_end),
        Text(line.point(x + 1.5), "A", size=4.5, bold=True),
    ]


def _leader(callout: Callout, tiered: Tiered, line: _TierLine) -> list[Item]:
    """Returns an arrow whose line bends to run under the text."""
    tip = tiered.points[0]
    low, high = tiered.text_span
    knee = line.point(low)
    return [
        Line((tip, knee, line.point(high))),
        arrowhead(tip, knee),
        Text(line.point(low + 1, _TEXT_RISE_MM), callout.text, upright=line.upright),
    ]


def _balloon(callout: Callout, tiered: Tiered, line: _TierLine) -> list[Item]:
    """Returns a circled item number, with a line to a dot on its part."""
    tip = tiered.points[0]
    low, high = tiered.text_span
    x, y = line.point((low + high) / 2, 1.8)
    radius = BALLOON_RADIUS_MM - 0.3
    rim_y = y - radius if callout.side == "above" else y + radius
    return [
        Line((tip, (x, rim_y))),
        Circle(tip, radius=0.3, pen="frame"),
        Circle((x, y), radius),
        Text((x, y - 1.25), callout.text, anchor=0.5),
    ]
