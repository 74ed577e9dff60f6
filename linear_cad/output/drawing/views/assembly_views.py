"""Adds to a family's views of an axis what every assembly sheet has. Needs no kernel."""

import math
from collections.abc import Iterator
from dataclasses import replace

from linear_cad.geometry.boxes import Box
from linear_cad.geometry.frames import Frame
from linear_cad.geometry.views import Callout, Chain, Drawing, Length, View
from linear_cad.model.arrangement import Arrangement


def assembly_drawing(arrangement: Arrangement) -> Drawing:
    """With balloons, the ends of the travel, breaks, and an isometric view."""
    drawing, stroke = arrangement.mounting.drawing, arrangement.stroke_mm
    front, top, side = drawing.views
    last_of = {each.part: each for each in arrangement.placements if each.counted}
    balloons = tuple(
        Callout(each.frame_at(stroke / 2).point(each.marker), "above", str(item), balloon=True)
        for item, each in enumerate(last_of.values(), 1)
    )
    bearings = _bearing_boxes(arrangement)
    ends = [box.placed(Frame((x, 0, 0))) for x in (0, stroke) for box in bearings]
    (x, _, _), (_, _, z) = min(bearings)
    travel = Length((x, 0, z), (x + stroke, 0, z), "above", "Stroke <>")
    pitch_lines = tuple(
        tuple(map(each.frame_at(stroke / 2).point, chain))
        for each in arrangement.placements
        if each.part.drawing.gear
        for chain in each.part.drawing.views[1].pitch_lines
    )
    phantoms = tuple(map(_outline, ends))
    views = (
        replace(front, annotations=(*front.annotations, travel), phantoms=phantoms),
        replace(
            top,
            annotations=(*top.annotations, *balloons, _first_track(arrangement)),
            phantoms=phantoms,
            pitch_lines=pitch_lines,
        ),
        side,
        View("isometric"),
    )
    marked = [each.at[0] for each in balloons]
    marked += [] if side.section_x is None else [side.section_x]
    return replace(drawing, views=views, shown=_shown(arrangement, marked), hidden_lines=False)


def _first_track(arrangement: Arrangement) -> Callout:
    """Names the rail from which the notes and the patterns count."""
    track = next(each for each in arrangement.of_role("track") if each.rail == 1)
    name = "Shaft 1" if track.name.startswith("shaft") else "Rail 1"
    return Callout(track.box.low, "below", f"{name}, at x = 0")


def _bearing_boxes(arrangement: Arrangement) -> list[Box]:
    """Of the larger parts that move with the table; wipers and the like would only clutter."""

    def volume(box: Box) -> float:
        return math.prod(high - low for low, high in zip(*box, strict=True))

    boxes = [each.box for each in arrangement.on_table]
    return [box for box in boxes if volume(box) > max(map(volume, boxes)) / 4]


def _outline(box: Box) -> Chain:
    """A slanted rectangle, which looks like the box both from the front and from the top."""
    (x0, y0, z0), (x1, y1, z1) = box
    return ((x0, y0, z0), (x1, y0, z0), (x1, y1, z1), (x0, y1, z1), (x0, y0, z0))


def _shown(arrangement: Arrangement, marked: list[float]) -> tuple[tuple[float, float], ...]:
    """Breaks go only where the tracks run bare, and only if they let the views grow."""
    low, high = Box.around(each.box for each in arrangement.placements)
    length, width = high[0] - low[0], high[1] - low[1]
    margin = max(box.high[0] - box.low[0] for box in _bearing_boxes(arrangement)) / 2
    spans = [*_occupied(arrangement), *((x, x) for x in (low[0], high[0], *marked))]
    shown: list[tuple[float, float]] = []
    for start, end in sorted((start - margin, end + margin) for start, end in spans):
        if shown and start - shown[-1][1] < length / 10:
            shown[-1] = (shown[-1][0], max(end, shown[-1][1]))
        else:
            shown.append((start, end))
    kept = sum(end - start for start, end in shown)
    return tuple(shown) if kept < 0.75 * length and length > 5 * width else ()


def _occupied(arrangement: Arrangement) -> Iterator[tuple[float, float]]:
    """By what moves, in the three positions drawn, and by short fixed parts such as end blocks."""
    stroke = arrangement.stroke_mm
    for each in arrangement.placements:
        (start, y0, z0), (end, y1, z1) = each.box
        if each.travel or end - start < 2 * max(y1 - y0, z1 - z0):
            for position in (0, stroke / 2, stroke):
                yield start + each.travel * position, end + each.travel * position
