"""The tables on top of the title block, and the notes beside it."""

from collections.abc import Sequence
from typing import NamedTuple

from linear_cad.base.text import one_line
from linear_cad.geometry.frames import Point
from linear_cad.output.drawing import lettering
from linear_cad.output.drawing.fitting import fitted
from linear_cad.output.drawing.paper import Paper
from linear_cad.output.drawing.sheet import Box, Item, Line, Text
from linear_cad.output.drawing.title_block import block_box

_TABLE_ROW_MM = 5.5
_CELL_TEXT_MM = 3
_CELL_PADDING_MM = 1
_NOTE_TEXT_MM = 3.2
_NOTE_LINE_MM = 4.3
_NOTE_INDENT_MM = 6  # leaves room for the number


class Panel(NamedTuple):
    """A table or notes, and the height on the sheet up to which they reach."""

    items: list[Item]
    top: float


class _NoteLine(NamedTuple):
    number: str  # empty on all but a note's first line
    text: str


def table(
    rows: Sequence[Sequence[str]],
    widths: Sequence[float],
    heading_rows: Sequence[int],
    lower_right: Point,
) -> Panel:
    """Returns a table of `rows` in columns of `widths`, with a corner at `lower_right`.

    The rows whose indices are in `heading_rows` are bold.
    """
    right, bottom = lower_right
    top = bottom + len(rows) * _TABLE_ROW_MM
    items: list[Item] = []
    for index, row in enumerate(rows):
        x = right - sum(widths)
        y = top - (index + 1) * _TABLE_ROW_MM
        for cell, width in zip(row, widths, strict=True):
            items.append(Line(Box(x, y, x + width, y + _TABLE_ROW_MM).corners))
            if cell:
                at = (x + _CELL_PADDING_MM, y + 1.6)
                text = Text(at, cell, _CELL_TEXT_MM, bold=index in heading_rows)
                items.append(fitted(text, width - 2 * _CELL_PADDING_MM))
            x += width
    return Panel(items, top)


def numbered_notes(notes: Sequence[str], paper: Paper, banner: str = "") -> Panel:
    """Returns `notes` set beside the title block of `paper`, under a boxed `banner` if any."""
    left = paper.frame.left + 4
    room = block_box(paper).left - left - 10
    y = paper.frame.bottom + 3.0
    items: list[Item] = []
    for line in reversed(_note_lines(notes, room)):  # from the bottom of the sheet upwards
        items.append(fitted(Text((left + _NOTE_INDENT_MM, y), line.text, _NOTE_TEXT_MM), room))
        if line.number:
            items.append(Text((left, y), line.number, _NOTE_TEXT_MM))
        y += _NOTE_LINE_MM
    items.append(Text((left, y + 0.5), "Notes", bold=True))
    if not banner:
        return Panel(items, y + 4)
    box = Box(left, y + 6, left + room + _NOTE_INDENT_MM, y + 16)
    items.append(Line(box.corners, "frame"))
    items.append(fitted(Text((left + 3, y + 9.2), banner, size=5, bold=True), room))
    return Panel(items, box.top)


def _note_lines(notes: Sequence[str], room: float) -> list[_NoteLine]:
    lines = []
    for number, note in enumerate(notes, 1):
        first, *others = lettering.wrapped(one_line(note), _NOTE_TEXT_MM, room)
        lines.append(_NoteLine(f"{number}.", first))
        lines += [_NoteLine("", text) for text in others]
    return lines
