"""A drilling pattern at full size, in the plate's own coordinates."""

from collections.abc import Iterator
from itertools import groupby, pairwise

from linear_cad.axis.sections import TitleBlock
from linear_cad.base.numbers import format_plain
from linear_cad.base.text import one_line
from linear_cad.geometry.frames import Point, Vector
from linear_cad.geometry.views import Annotation, Callout, Length, View
from linear_cad.model.mounting import DrillPattern
from linear_cad.output.drawing import frame, lettering
from linear_cad.output.drawing.details import in_a_row
from linear_cad.output.drawing.sheet import TEXT_SIZE, Box, Circle, Item, Line, Sheet, Text, extent
from linear_cad.output.drawing.views.annotate import annotate
from linear_cad.output.drawing.wording import for_supplier

_WIDEST_NOTES = 300


def drilling_sheet(pattern: DrillPattern, axis_name: str, block: TitleBlock) -> Sheet:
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
    items += _plate(pattern)
    drilled = extent(items)
    left, right = min(0, drilled.left - 3), max(0, drilled.right + 3)
    items += [Line(((left, y), (right, y)), "reference") for y in pattern.reference_edges_y]
    box = extent(items)
    items.append(Line(((0, box.bottom - 2), (0, box.top + 2)), "centre"))
    view = View("top", (*dict.fromkeys(_dimensions(pattern)), *callouts))
    items += annotate(view, Box(left, box.bottom, right, box.top), on_plate, 1)
    items += in_a_row(pattern.details, left, extent(items).bottom)
    notes = (
        f"Seen from {pattern.seen_from}, full size. A thick chain line is a reference edge.",
        *filter(None, map(for_supplier, pattern.notes)),
        *_plate_notes(pattern),
    )
    room, y = max(frame.BLOCK_WIDTH, min(right - left, _WIDEST_NOTES)), extent(items).bottom - 10
    for number, note in enumerate(notes, 1):
        items.append(Text((left, y), f"{number}."))
        for line in lettering.wrapped(one_line(note), TEXT_SIZE, room - 7):
            items.append(Text((left + 7, y), line))
            y -= 5
    title = f"Drilling pattern of the {pattern.name.replace('-', ' ')}"
    fields = (
        {"Title": (title, frame.BLOCK_WIDTH)},
        {"Assembly": (axis_name, frame.BLOCK_WIDTH)},
        frame.owner_fields(block),
        {"Scale": ("1:1", 22), "File": (f"drilling-{pattern.name}.dxf", 70), **frame.made_fields()},
    )
    items += frame.field_rows(fields, (left, y - 2), "detail")
    return Sheet(f"{title}: {axis_name}", items)


def _plate(pattern: DrillPattern) -> Iterator[Line]:
    """Its outline and reliefs. Neither has the holes' pen, whose layer goes to the machine."""
    if not pattern.outline:
        return
    (x0, y0), (x1, y1) = pattern.outline
    left, right = x0 - pattern.origin_x, x1 - pattern.origin_x
    yield Line(Box(left, y0, right, y1).corners, "frame")
    for each in pattern.reliefs:
        corners = Box(left, each.low_y, right, each.high_y).corners
        yield Line(corners, "hidden" if pattern.name == "table" else "thin")


def _plate_notes(pattern: DrillPattern) -> Iterator[str]:
    if not pattern.outline:
        return
    (x0, y0), (x1, y1) = pattern.outline
    edge = pattern.reference_edges_y[0]

    def span(low: float, high: float, zero: float) -> str:
        return f"{format_plain(low - zero, 2)} to {format_plain(high - zero, 2)}"

    yield (
        f"The outline is the smallest plate: x = {span(x0, x1, pattern.origin_x)}, and "
        f"{span(y0, y1, edge)} from the reference line."
    )
    side = "below" if pattern.name == "table" else "above"
    for each in pattern.reliefs:
        depth = f"{format_plain(each.depth, 2)} deep from {side}" if each.depth else "right through"
        yield (
            f"Relief {depth}, over the whole length: {span(each.low_y, each.high_y, edge)} from "
            "the reference line."
        )


def _dimensions(pattern: DrillPattern) -> Iterator[Length]:
    """Along X a chain for each kind of hole, with equal pitches as n × pitch; across, every row
    from the first reference edge."""
    centres = [centre for holes in pattern.holes for centre in holes.centres]
    edge, lowest = pattern.reference_edges_y[0], min(y for _, y in centres)
    for holes in pattern.holes:
        xs = sorted({round(x, 6) for x, _ in holes.centres})
        if abs(xs[0] - pattern.origin_x) > 1e-6:
            yield Length((pattern.origin_x, lowest, 0), (xs[0], lowest, 0), "below")
        for pitch, run in groupby(pairwise(xs), lambda pair: round(pair[1] - pair[0], 4)):
            pairs = list(run)
            label = f"{len(pairs)} × {format_plain(pitch)} = <>" if len(pairs) > 1 else "<>"
            yield Length((pairs[0][0], lowest, 0), (pairs[-1][1], lowest, 0), "below", label)
    first = min(x for x, _ in centres)
    for y in sorted({round(y, 6) for _, y in centres} | {*pattern.reference_edges_y[1:]}):
        if abs(y - edge) > 1e-6:
            yield Length((first, edge, 0), (first, y, 0), "left")
