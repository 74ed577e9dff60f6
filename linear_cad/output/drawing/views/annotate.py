"""Sets dimensions and callouts around a view, in tiers, so that no line crosses a text."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import get_args

from linear_cad.geometry.frames import Point, Vector
from linear_cad.geometry.views import Callout, Length, Side, View
from linear_cad.output.drawing import lettering
from linear_cad.output.drawing.sheet import (
    ARROW,
    TEXT_SIZE,
    Box,
    Circle,
    Dimension,
    Item,
    Line,
    Text,
    arrowhead,
)
from linear_cad.output.drawing.views.tolerances import stacked

_FIRST_TIER, _TIER = 10, 8
_CLEAR = 1.0
_SLANT = 6  # how far a leader leans
_BALLOON = 4
Span = tuple[float, float]


@dataclass(frozen=True)
class SectionMark:
    at: Vector
    side: Side


@dataclass
class _Entry:
    """Positions run along the side of the view."""

    source: Length | Callout | SectionMark
    points: list[Point]
    lines: list[Span]  # where its lines cross the tiers below its own
    reach: Span
    lettering: Span = (0, 0)
    tier: int = field(default=-1)


def annotate(
    view: View,
    outline: Box,
    to_paper: Callable[[Vector], Point],
    scale: float,
    marks: Sequence[SectionMark] = (),
) -> list[Item]:
    items: list[Item] = []
    for side in get_args(Side):
        sources = [each for each in (*view.annotations, *marks) if each.side == side]
        entries = [_entry(source, to_paper) for source in sources]
        # Short dimensions go nearest, then leaders, then the marks of the cutting plane.
        order = (Length, Callout, SectionMark)
        entries.sort(key=lambda e: (order.index(type(e.source)), _nesting(e)))
        _spread_balloons(entries)
        for entry in entries:
            _place(view, entry, entries)
            items += _draw(view, entry, _level(outline, side, entry.tier), scale)
    return items


def _is_balloon(entry: _Entry) -> bool:
    return isinstance(entry.source, Callout) and entry.source.balloon


def _spread_balloons(entries: list[_Entry]) -> None:
    """Side by side in one tier, since a leader to a second tier would cross the first."""
    knee = -math.inf
    for entry in sorted(filter(_is_balloon, entries), key=lambda entry: entry.reach):
        knee = max(entry.reach[1], knee + 2 * (_BALLOON + _CLEAR))
        entry.reach = (knee, knee)


def _nesting(entry: _Entry) -> float:
    # Leaders lean to the right, so the rightmost must be the lowest.
    return entry.reach[1] - entry.reach[0] if isinstance(entry.source, Length) else -entry.reach[0]


def _along(point: Point, side: Side) -> float:
    return point[0] if side in ("above", "below") else point[1]


def _entry(source: Length | Callout | SectionMark, to_paper: Callable[[Vector], Point]) -> _Entry:
    if isinstance(source, Length):
        points = [to_paper(source.start), to_paper(source.end)]
        low, high = sorted(_along(point, source.side) for point in points)
        tail = 1.7 * ARROW if high - low < 2.6 * ARROW else 0
        return _Entry(source, points, [(low, low), (high, high)], (low - tail, high + tail))
    point = to_paper(source.at)
    at = _along(point, source.side)
    if isinstance(source, SectionMark):
        return _Entry(source, [point], [], (at - 8, at + 7))
    return _Entry(source, [point], [(at, at + _SLANT)], (at, at + _SLANT))


def _place(view: View, entry: _Entry, entries: list[_Entry]) -> None:
    source = entry.source
    if isinstance(source, Length):
        obstacles = [line for other in entries if other.tier < 0 for line in other.lines]
        entry.lettering = next(
            (low, high)
            for low, high in _spots(entry, lettering.width(view.lettered_text(source), TEXT_SIZE))
            if all(end < low - _CLEAR or start > high + _CLEAR for start, end in obstacles)
        )
    elif isinstance(source, Callout):
        knee = entry.reach[1]
        length = lettering.width(source.text, TEXT_SIZE) + 2
        entry.lettering = (
            (knee - _BALLOON, knee + _BALLOON) if source.balloon else (knee, knee + length)
        )
    else:
        entry.lettering = entry.reach
    low, high = entry.reach = (
        min(entry.reach[0], entry.lettering[0] - _CLEAR),
        max(entry.reach[1], entry.lettering[1] + _CLEAR),
    )
    below = [e.tier for e in entries if e.reach[0] < high - 1e-6 and low + 1e-6 < e.reach[1]]
    entry.tier = max(below) + 1


def _spots(entry: _Entry, length: float) -> Iterator[Span]:
    """Places for a dimension's text: its middle, elsewhere between its ends, then outside."""
    (low, _), (high, _) = entry.lines
    middle = (low + high - length) / 2
    for shift in range(int(middle - low) + 1 if middle >= low else 0):
        yield from ((middle + way * shift, middle + way * shift + length) for way in (1, -1))
    # Each side overflows towards another corner, so that two sides never meet.
    forwards = entry.source.side in ("above", "left")
    for gap in range(4, 10_000):
        yield (high + gap, high + gap + length) if forwards else (low - gap - length, low - gap)


def _level(outline: Box, side: Side, tier: int) -> float:
    distance = _FIRST_TIER + tier * _TIER
    return {
        "above": outline.top + distance - 3,
        "below": outline.bottom - distance,
        "left": outline.left - distance + 3,
        "right": outline.right + distance,
    }[side]


def _draw(view: View, entry: _Entry, level: float, scale: float) -> list[Item]:
    source, (low, high) = entry.source, entry.lettering
    upright = source.side in ("left", "right")

    def point(along: float, raised: float = 0) -> Point:
        return (level - raised, along) if upright else (along, level + raised)

    if isinstance(source, Length):
        text = Text(
            point((low + high) / 2, 1.2), view.lettered_text(source), anchor=0.5, upright=upright
        )
        start, end = entry.points
        on_paper = abs(_along(end, source.side) - _along(start, source.side))
        true_to_scale = abs(on_paper / scale - view.measure(source)) < 1e-6
        label = source.lettered_label if true_to_scale else text.text
        return [Dimension(start, end, level, text, label, 1 / scale, stacked(text))]
    tip = entry.points[0]
    if isinstance(source, SectionMark):
        x = tip[0]
        return [
            Line((point(x, -1.5), point(x, 4.5)), "frame"),
            Line((point(x - 7, 1.5), point(x, 1.5))),
            arrowhead(point(x, 1.5), point(x - 7, 1.5)),
            Text(point(x + 1.5), "A", 4.5, bold=True),
        ]
    if not source.balloon:
        text = Text(point(low + 1, 1.2), source.text, upright=upright)
        return [Line((tip, point(low), point(high))), arrowhead(tip, point(low)), text]
    x, y = point((low + high) / 2, 1.8)
    knee = (x, y + (_BALLOON - 0.3) * (-1 if source.side == "above" else 1))
    return [
        Line((tip, knee)),
        Circle(tip, 0.3, "frame"),
        Circle((x, y), _BALLOON - 0.3),
        Text((x, y - 1.25), source.text, anchor=0.5),
    ]
