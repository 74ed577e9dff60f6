"""A drilling pattern at full size, in the plate's own coordinates."""

from collections.abc import Iterator
from functools import partial
from itertools import groupby, pairwise

from linear_cad.axis.sections import TitleBlock
from linear_cad.base.numbers import format_plain
from linear_cad.base.text import one_line
from linear_cad.geometry.frames import Point, Vector
from linear_cad.geometry.views import Callout, Length, View
from linear_cad.model.mounting import DrillPattern
from linear_cad.output.drawing import lettering
from linear_cad.output.drawing.details import in_a_row
from linear_cad.output.drawing.sheet import (
    TEXT_SIZE,
    Box,
    Circle,
    Item,
    Line,
    Sheet,
    Text,
    extent,
    thread_arc,
)
from linear_cad.output.drawing.title_block import (
    BLOCK_WIDTH_MM,
    Field,
    Row,
    field_rows,
    origin_fields,
    owner_fields,
)
from linear_cad.output.drawing.views.annotate import annotate
from linear_cad.output.drawing.wording import for_supplier

_WIDEST_NOTES_MM = 300
_NOTE_INDENT_MM = 7
_NOTE_LINE_MM = 5
_SAME_MM = 1e-6


def drilling_sheet(pattern: DrillPattern, axis_name: str, block: TitleBlock) -> Sheet:
    """Returns the sheet of `pattern`, whose title block names `axis_name` and those in `block`.

    From the top down it has the holes with their dimensions, details, notes and the title block.
    """
    items: list[Item] = [*_hole_marks(pattern), *_plate_lines(pattern)]
    drilled = extent(items)
    left = min(0, drilled.left - 3)
    right = max(0, drilled.right + 3)
    items += [Line(((left, y), (right, y)), "reference") for y in pattern.reference_edges_y]
    _, bottom, _, top = extent(items)
    items.append(Line(((0, bottom - 2), (0, top + 2)), "centre"))

    distinct_dimensions = dict.fromkeys([*_dimensions_along(pattern), *_dimensions_across(pattern)])
    view = View("top", (*distinct_dimensions, *_callouts(pattern)))
    items += annotate(view, Box(left, bottom, right, top), partial(_on_plate, pattern), scale=1)
    items += in_a_row(pattern.details, left, extent(items).bottom)

    notes_width = max(BLOCK_WIDTH_MM, min(right - left, _WIDEST_NOTES_MM))
    y = extent(items).bottom - 10
    for number, note in enumerate(_notes(pattern), 1):
        items.append(Text((left, y), f"{number}."))
        for line in lettering.wrapped(one_line(note), TEXT_SIZE, notes_width - _NOTE_INDENT_MM):
            items.append(Text((left + _NOTE_INDENT_MM, y), line))
            y -= _NOTE_LINE_MM

    title = f"Drilling pattern of the {pattern.name.replace('-', ' ')}"
    file_name = f"drilling-{pattern.name}.dxf"
    rows: list[Row] = [
        [Field("Title", title, BLOCK_WIDTH_MM)],
        [Field("Assembly", axis_name, BLOCK_WIDTH_MM)],
        owner_fields(block),
        [Field("Scale", "1:1", 22), Field("File", file_name, 70), *origin_fields()],
    ]
    items += field_rows(rows, (left, y - 2), "detail")
    return Sheet(f"{title}: {axis_name}", items)


def _on_plate(pattern: DrillPattern, point: Point | Vector) -> Point:
    """Returns a point of the axis in the plate's own coordinates."""
    return (point[0] - pattern.origin_x, point[1])


def _hole_marks(pattern: DrillPattern) -> Iterator[Item]:
    """Yields each hole with its thread, its counterbore and a cross on its centre."""
    for holes in pattern.holes:
        radius = (holes.thread_diameter or holes.diameter) / 2
        for centre in holes.centres:
            x, y = _on_plate(pattern, centre)
            yield Circle((x, y), holes.diameter / 2, "outline")
            if holes.thread_diameter:
                yield thread_arc((x, y), radius)
            if holes.counterbore:
                counterbore_diameter, _ = holes.counterbore
                yield Circle((x, y), counterbore_diameter / 2, "thin")
            yield Line(((x - radius - 1, y), (x + radius + 1, y)))
            yield Line(((x, y - radius - 1), (x, y + radius + 1)))


def _callouts(pattern: DrillPattern) -> Iterator[Callout]:
    """Yields a callout for each kind of hole, at the first hole of its top row."""
    for holes in pattern.holes:
        x, y = max(holes.centres, key=lambda centre: (centre[1], -centre[0]))
        tolerance = format_plain(holes.position_tolerance_mm)
        text = f"{len(holes.centres)} × {holes.callout}, position Ø{tolerance}"
        yield Callout((x, y + holes.diameter / 2, 0), "above", text)


def _plate_lines(pattern: DrillPattern) -> Iterator[Line]:
    """Yields the outline and reliefs. Neither has the holes' pen, whose layer is machined."""
    if not pattern.outline:
        return
    lower_left, upper_right = pattern.outline
    left, bottom = _on_plate(pattern, lower_left)
    right, top = _on_plate(pattern, upper_right)
    yield Line(Box(left, bottom, right, top).corners, "frame")
    for relief in pattern.reliefs:
        corners = Box(left, relief.low_y, right, relief.high_y).corners
        yield Line(corners, "hidden" if pattern.name == "table" else "thin")


def _notes(pattern: DrillPattern) -> Iterator[str]:
    yield f"Seen from {pattern.seen_from}, full size. A thick chain line is a reference edge."
    for note in pattern.notes:
        if wording := for_supplier(note):
            yield wording
    yield from _plate_notes(pattern)


def _plate_notes(pattern: DrillPattern) -> Iterator[str]:
    if not pattern.outline:
        return
    (left, bottom), (right, top) = pattern.outline
    edge_y = pattern.reference_edges_y[0]
    along = _format_span(left, right, pattern.origin_x)
    across = _format_span(bottom, top, edge_y)
    yield f"The outline is the smallest plate: x = {along}, and {across} from the reference line."
    side = "below" if pattern.name == "table" else "above"
    for relief in pattern.reliefs:
        if relief.depth:
            depth = f"{format_plain(relief.depth, 2)} deep from {side}"
        else:
            depth = "right through"
        across = _format_span(relief.low_y, relief.high_y, edge_y)
        yield f"Relief {depth}, over the whole length: {across} from the reference line."


def _format_span(low: float, high: float, zero: float) -> str:
    return f"{format_plain(low - zero, 2)} to {format_plain(high - zero, 2)}"


def _dimensions_along(pattern: DrillPattern) -> Iterator[Length]:
    """Yields a chain along X for each kind of hole, with equal pitches as n × pitch."""
    y = min(y for holes in pattern.holes for _, y in holes.centres)
    for holes in pattern.holes:
        xs = sorted({round(x, 6) for x, _ in holes.centres})
        if abs(xs[0] - pattern.origin_x) > _SAME_MM:
            yield Length((pattern.origin_x, y, 0), (xs[0], y, 0), "below")
        for pitch, run in groupby(pairwise(xs), lambda pair: round(pair[1] - pair[0], 4)):
            neighbours = list(run)
            start, _ = neighbours[0]
            _, end = neighbours[-1]
            count = len(neighbours)
            label = f"{count} × {format_plain(pitch)} = <>" if count > 1 else "<>"
            yield Length((start, y, 0), (end, y, 0), "below", label)


def _dimensions_across(pattern: DrillPattern) -> Iterator[Length]:
    """Yields the distance from the first reference edge to each row and to each other edge."""
    centres = [centre for holes in pattern.holes for centre in holes.centres]
    x = min(x for x, _ in centres)
    edge_y, *other_edges_y = pattern.reference_edges_y
    rows_y = {round(y, 6) for _, y in centres}
    for y in sorted(rows_y.union(other_edges_y)):
        if abs(y - edge_y) > _SAME_MM:
            yield Length((x, edge_y, 0), (x, y, 0), "left")
