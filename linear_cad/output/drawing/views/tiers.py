"""Gives the annotations on one side of a view their tiers, so that no line crosses a text.

A tier is a row of annotations at one distance from the view; tier 0 is the nearest. Positions run
along the side of the view, in mm of paper.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from linear_cad.geometry.frames import Point, Vector
from linear_cad.geometry.views import Callout, Length, Side, View
from linear_cad.output.drawing import lettering
from linear_cad.output.drawing.sheet import TEXT_SIZE, Span, arrow_tail

BALLOON_RADIUS_MM = 4
SECTION_ARROW_MM = 7
_CLEARANCE_MM = 1.0
_LEADER_SLANT_MM = 6  # how far a leader leans to the right
_OUTSIDE_GAPS_MM = range(4, 10_000)  # between a dimension's end and a text beside it
_SAME_MM = 1e-6


@dataclass(frozen=True)
class SectionMark:
    """The mark of a cutting plane through the point `at`, on one side of a view."""

    at: Vector
    side: Side


Source = Length | Callout | SectionMark


class Tiered(NamedTuple):
    """An annotation that has its place."""

    source: Source
    points: list[Point]  # on paper: the ends of a dimension, or the point that is pointed at
    text_span: Span
    reach: Span  # of all that it draws in its tier
    tier: int


class _Entry(NamedTuple):
    """An annotation that waits for its place."""

    source: Source
    points: list[Point]
    lines: list[Span]  # where its lines cross the tiers below its own
    reach: Span  # without its text


def in_tiers(
    view: View, sources: Sequence[Source], to_paper: Callable[[Vector], Point]
) -> list[Tiered]:
    """Returns the places of `sources`, which all stand on one side of `view`.

    `to_paper` says where a point of the shape falls on the paper.
    """
    entries = _nearest_first([_entry(source, to_paper) for source in sources])
    entries = _with_balloons_spread(entries)
    placed: list[Tiered] = []
    for index, entry in enumerate(entries):
        # Annotations that come later go further out, so their lines cross this one's tier.
        obstacles = [line for waiting in entries[index:] for line in waiting.lines]
        text_span = _text_span(view, entry, obstacles)
        low = min(entry.reach.low, text_span.low - _CLEARANCE_MM)
        high = max(entry.reach.high, text_span.high + _CLEARANCE_MM)
        reach = Span(low, high)
        tiers_above = [other.tier + 1 for other in placed if _overlap(other.reach, reach)]
        tier = max(tiers_above, default=0)
        placed.append(Tiered(entry.source, entry.points, text_span, reach, tier))
    return placed


def along_side(point: Point, side: Side) -> float:
    """Returns the coordinate of `point` that runs along this `side` of a view."""
    return point[0] if side in ("above", "below") else point[1]


def _entry(source: Source, to_paper: Callable[[Vector], Point]) -> _Entry:
    if isinstance(source, Length):
        points = [to_paper(source.start), to_paper(source.end)]
        low, high = sorted(along_side(point, source.side) for point in points)
        tail = arrow_tail(high - low)
        extension_lines = [Span(low, low), Span(high, high)]
        return _Entry(source, points, extension_lines, Span(low - tail, high + tail))
    point = to_paper(source.at)
    position = along_side(point, source.side)
    if isinstance(source, SectionMark):
        arrow_and_letter = Span(position - 8, position + 7)
        return _Entry(source, [point], [], arrow_and_letter)
    leader = Span(position, position + _LEADER_SLANT_MM)
    return _Entry(source, [point], [leader], leader)


def _nearest_first(entries: list[_Entry]) -> list[_Entry]:
    """Returns the dimensions, shortest first, then the leaders, then the marks of a section."""
    dimensions = [entry for entry in entries if isinstance(entry.source, Length)]
    leaders = [entry for entry in entries if isinstance(entry.source, Callout)]
    section_marks = [entry for entry in entries if isinstance(entry.source, SectionMark)]
    dimensions.sort(key=lambda entry: entry.reach.high - entry.reach.low)
    # Leaders lean to the right, so the rightmost must be the nearest.
    leaders.sort(key=lambda entry: -entry.reach.low)
    section_marks.sort(key=lambda entry: -entry.reach.low)
    return dimensions + leaders + section_marks


def _with_balloons_spread(entries: list[_Entry]) -> list[_Entry]:
    """Moves balloons side by side, since a leader to a second tier would cross the first."""
    balloon_indices = [
        index
        for index, entry in enumerate(entries)
        if isinstance(entry.source, Callout) and entry.source.balloon
    ]
    balloon_indices.sort(key=lambda index: entries[index].reach)
    pitch = 2 * (BALLOON_RADIUS_MM + _CLEARANCE_MM)
    spread = list(entries)
    centre = -math.inf
    for index in balloon_indices:
        centre = max(entries[index].reach.high, centre + pitch)
        spread[index] = entries[index]._replace(reach=Span(centre, centre))
    return spread


def _text_span(view: View, entry: _Entry, obstacles: list[Span]) -> Span:
    """Returns where the entry's text stands. That of a dimension keeps clear of `obstacles`."""
    source = entry.source
    if isinstance(source, Length):
        length = lettering.width(view.lettered_text(source), TEXT_SIZE)
        return next(spot for spot in _text_spots(entry, length) if _is_clear(spot, obstacles))
    if isinstance(source, SectionMark):
        return entry.reach
    knee = entry.reach.high
    if source.balloon:
        return Span(knee - BALLOON_RADIUS_MM, knee + BALLOON_RADIUS_MM)
    underline = lettering.width(source.text, TEXT_SIZE) + 2
    return Span(knee, knee + underline)


def _text_spots(entry: _Entry, length: float) -> Iterator[Span]:
    """Yields places for a dimension's text: centred, elsewhere between its ends, then outside."""
    low = entry.lines[0].low
    high = entry.lines[1].low
    centred_start = (low + high - length) / 2
    if centred_start >= low:
        for shift in range(int(centred_start - low) + 1):
            for start in (centred_start + shift, centred_start - shift):
                yield Span(start, start + length)
    # Each side overflows towards another corner, so that two sides never meet.
    overflows_forwards = entry.source.side in ("above", "left")
    for gap in _OUTSIDE_GAPS_MM:
        if overflows_forwards:
            yield Span(high + gap, high + gap + length)
        else:
            yield Span(low - gap - length, low - gap)


def _is_clear(spot: Span, obstacles: list[Span]) -> bool:
    low = spot.low - _CLEARANCE_MM
    high = spot.high + _CLEARANCE_MM
    return all(obstacle.high < low or obstacle.low > high for obstacle in obstacles)


def _overlap(one: Span, other: Span) -> bool:
    return one.low < other.high - _SAME_MM and other.low + _SAME_MM < one.high
