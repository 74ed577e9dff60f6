"""A drilling pattern at full size, in the plate's own coordinates."""

from collections.abc import Iterator
from itertools import groupby, pairwise

from linear_cad.base.numbers import format_plain
from linear_cad.geometry.frames import Point, Vector
from linear_cad.geometry.views import Annotation, Callout, Length, View
from linear_cad.model.arrangement import DrillPattern
from linear_cad.output.drawing.annotate import annotate
from linear_cad.output.drawing.sheet import Box, Circle, Item, Line, Sheet, Text, extent


def drilling_sheet(pattern: DrillPattern, axis_name: str) -> Sheet:
    def on_plate(point: Point | Vector) -> Point:
        return (point[0] - pattern.origin_x, point[1])

    items: list[Item] = []
    callouts: list[Annotation] = []
    for holes in pattern.holes:
        for x, y in map(on_plate, holes.centres):
            r = (holes.thread_diameter or holes.diameter) / 2
            items.append(Circle((x, y), holes.diameter / 2, "outline"))
            items += [Circle((x, y), r, "thin", 100, 370)] if holes.thread_diameter else []
            if holes.counterbore:
                items.append(Circle((x, y), holes.counterbore[0] / 2, "thin"))
            items += [
                Line(((x - r - 1, y), (x + r + 1, y))),
                Line(((x, y - r - 1), (x, y + r + 1))),
            ]
        x, y = max(holes.centres, key=lambda centre: (centre[1], -centre[0]))
        text = (
            f"{len(holes.centres)} × {holes.callout}, position "
            f"Ø{format_plain(holes.position_tolerance_mm)}"
        )
        callouts.append(Callout((x, y + holes.diameter / 2, 0), "above", text))
    drilled = extent(items)
    left, right = min(0, drilled.left - 3), max(0, drilled.right + 3)
    items += [Line(((left, y), (right, y)), "reference") for y in pattern.reference_edges_y]
    box = extent(items)
    items.append(Line(((0, box.bottom - 2), (0, box.top + 2)), "centre"))
    view = View("top", (*_dimensions(pattern), *callouts))
    items += annotate(view, Box(left, box.bottom, right, box.top), on_plate, 1)
    lines = (
        f"Drilling pattern of the {pattern.name}: {axis_name}",
        f"Seen from {pattern.seen_from}, full size, in mm. A thick chain line is a reference edge.",
        *pattern.notes,
    )
    bottom = extent(items).bottom
    items += [Text((left, bottom - 10 - 6 * row), line) for row, line in enumerate(lines)]
    return Sheet(lines[0], items)


def _dimensions(pattern: DrillPattern) -> Iterator[Length]:
    """Equal pitches as n × pitch along X; every row from the first reference edge."""
    centres = [centre for holes in pattern.holes for centre in holes.centres]
    edge, lowest = pattern.reference_edges_y[0], min(y for _, y in centres)
    xs = sorted({round(x, 6) for x, _ in centres})
    if abs(xs[0] - pattern.origin_x) > 1e-6:
        yield Length((pattern.origin_x, lowest, 0), (xs[0], lowest, 0), "below")
    for pitch, run in groupby(pairwise(xs), lambda pair: round(pair[1] - pair[0], 4)):
        pairs = list(run)
        label = f"{len(pairs)} × {format_plain(pitch)} = <>" if len(pairs) > 1 else "<>"
        yield Length((pairs[0][0], lowest, 0), (pairs[-1][1], lowest, 0), "below", label)
    for y in sorted({round(y, 6) for _, y in centres} | {*pattern.reference_edges_y[1:]}):
        if abs(y - edge) > 1e-6:
            yield Length((xs[0], edge, 0), (xs[0], y, 0), "left")
