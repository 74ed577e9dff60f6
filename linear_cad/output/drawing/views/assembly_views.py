"""Adds to a family's views of an axis what every assembly sheet has. Needs no kernel."""

import math
from collections.abc import Iterator
from dataclasses import replace

from linear_cad.geometry.boxes import Box
from linear_cad.geometry.frames import Frame
from linear_cad.geometry.views import Callout, Chain, Drawing, Length, View
from linear_cad.model.arrangement import Arrangement
from linear_cad.output.drawing.sheet import Span

_SMALLEST_BEARING_SHARE = 1 / 4  # of the volume of the largest part on the table
_SHORTEST_BREAK_SHARE = 1 / 10  # of the length of the axis
_MOST_SHOWN_SHARE = 0.75  # of the length of the axis; if more is left, it is not broken
_LEAST_LENGTH_OVER_WIDTH = 5  # in a stouter axis, breaks do not let the views grow


def assembly_drawing(arrangement: Arrangement) -> Drawing:
    """Returns the drawing of `arrangement` at mid-stroke.

    It has the family's views with balloons, the ends of the travel and breaks, and an isometric.
    """
    drawing = arrangement.mounting.drawing
    front, top, side = drawing.views
    balloons = _balloons(arrangement)
    phantoms = _bearings_at_stroke_ends(arrangement)
    front = replace(
        front,
        annotations=(*front.annotations, _stroke_dimension(arrangement)),
        phantoms=phantoms,
    )
    top = replace(
        top,
        annotations=(*top.annotations, *balloons, _first_track_callout(arrangement)),
        phantoms=phantoms,
        pitch_lines=_pitch_lines(arrangement),
    )
    marked_xs = [balloon.at[0] for balloon in balloons]
    if side.section_x is not None:
        marked_xs.append(side.section_x)
    return replace(
        drawing,
        views=(front, top, side, View("isometric")),
        shown=_shown_stretches(arrangement, marked_xs),
        hidden_lines=False,
    )


def _balloons(arrangement: Arrangement) -> list[Callout]:
    """Returns a balloon for each item of the parts list, on the last placement of its part."""
    last_placements = {
        placement.part: placement for placement in arrangement.placements if placement.counted
    }
    balloons = []
    for item, placement in enumerate(last_placements.values(), 1):
        at = placement.frame_at(arrangement.stroke_mm / 2).point(placement.marker)
        balloons.append(Callout(at, "above", str(item), balloon=True))
    return balloons


def _stroke_dimension(arrangement: Arrangement) -> Length:
    """Returns the dimension of the stroke, from the upper left corner of the leftmost bearing."""
    leftmost = min(_bearing_boxes(arrangement))
    x = leftmost.low[0]
    z = leftmost.high[2]
    return Length((x, 0, z), (x + arrangement.stroke_mm, 0, z), "above", "Stroke <>")


def _bearings_at_stroke_ends(arrangement: Arrangement) -> tuple[Chain, ...]:
    boxes = _bearing_boxes(arrangement)
    ends = [Frame(), Frame((arrangement.stroke_mm, 0, 0))]
    return tuple(_outline(box.placed(end)) for end in ends for box in boxes)


def _pitch_lines(arrangement: Arrangement) -> tuple[Chain, ...]:
    """Returns the pitch lines of racks and pinions, as their own top views have them."""
    chains = []
    for placement in arrangement.placements:
        drawing = placement.part.drawing
        if not drawing.gear:
            continue
        frame = placement.frame_at(arrangement.stroke_mm / 2)
        top_view = drawing.views[1]
        for chain in top_view.pitch_lines:
            chains.append(tuple(frame.point(point) for point in chain))
    return tuple(chains)


def _first_track_callout(arrangement: Arrangement) -> Callout:
    """Returns the callout that names the rail from which the notes and the patterns count."""
    track = next(track for track in arrangement.of_role("track") if track.rail == 1)
    name = "Shaft 1" if track.name.startswith("shaft") else "Rail 1"
    return Callout(track.box.low, "below", f"{name}, at x = 0")


def _bearing_boxes(arrangement: Arrangement) -> list[Box]:
    """Returns the boxes of the larger parts on the table. Wipers and the like would clutter."""
    boxes = [placement.box for placement in arrangement.on_table]
    largest_volume = max(math.prod(box.size) for box in boxes)
    return [box for box in boxes if math.prod(box.size) > _SMALLEST_BEARING_SHARE * largest_volume]


def _outline(box: Box) -> Chain:
    """Returns a slanted rectangle that looks like the box both from the front and from the top."""
    x0, y0, z0 = box.low
    x1, y1, z1 = box.high
    return ((x0, y0, z0), (x1, y0, z0), (x1, y1, z1), (x0, y1, z1), (x0, y0, z0))


def _shown_stretches(arrangement: Arrangement, marked_xs: list[float]) -> tuple[Span, ...]:
    """Returns what a broken view shows, or nothing if breaks would not let the views grow.

    Breaks go only where the tracks run bare, and not at their ends or at `marked_xs`.
    """
    whole = Box.around(placement.box for placement in arrangement.placements)
    length, width, _ = whole.size
    margin = max(box.size[0] for box in _bearing_boxes(arrangement)) / 2
    needed = list(_occupied(arrangement))
    needed += [Span(x, x) for x in (whole.low[0], whole.high[0], *marked_xs)]
    shown: list[Span] = []
    for span in sorted(needed):
        start = span.low - margin
        end = span.high + margin
        if shown and start - shown[-1].high < _SHORTEST_BREAK_SHARE * length:
            shown[-1] = Span(shown[-1].low, max(end, shown[-1].high))
        else:
            shown.append(Span(start, end))
    shown_length = sum(end - start for start, end in shown)
    saves_enough = shown_length < _MOST_SHOWN_SHARE * length
    is_slender = length > _LEAST_LENGTH_OVER_WIDTH * width
    return tuple(shown) if saves_enough and is_slender else ()


def _occupied(arrangement: Arrangement) -> Iterator[Span]:
    """Yields where moving parts are drawn, and where short fixed ones such as end blocks stand."""
    stroke = arrangement.stroke_mm
    for placement in arrangement.placements:
        box = placement.box
        length, width, height = box.size
        is_short = length < 2 * max(width, height)
        if placement.travel or is_short:
            for position in (0, stroke / 2, stroke):
                shift = placement.travel * position
                yield Span(box.low[0] + shift, box.high[0] + shift)
