"""The parts of a sheet: frame (ISO 5457), title block (ISO 7200), tables and notes."""

import warnings
from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from itertools import pairwise

from linear_cad.axis.sections import TitleBlock
from linear_cad.base.errors import InputWarning
from linear_cad.base.text import one_line
from linear_cad.base.version import __version__
from linear_cad.geometry.frames import Point
from linear_cad.output.drawing import lettering
from linear_cad.output.drawing.paper import Paper
from linear_cad.output.drawing.sheet import TEXT_SIZE, Box, Circle, Item, Line, Pen, Text

Fields = Mapping[str, tuple[str, float]]  # by its name, the text and the width of each
BLOCK_WIDTH = 180
_ROW, _ROWS = 10, 5
_TABLE_ROW = 5.5
_NOTE_SIZE = 3.2


def block_box(paper: Paper) -> Box:
    _, bottom, right, _ = paper.frame
    return Box(right - BLOCK_WIDTH, bottom, right, bottom + _ROWS * _ROW)


def border(paper: Paper) -> Iterator[Item]:
    """With centring marks, and fields of 50 mm counted from them."""
    frame, (width, height) = paper.frame, paper.size
    yield Line(frame.corners, "frame")
    yield Line(frame.grown(5).corners)

    def fields(low: float, middle: float, high: float) -> list[float]:
        marks = (middle + 50 / paper.zoom * step for step in range(-4, 5))
        return [low, *(mark for mark in marks if low + 10 < mark < high - 10), high]

    columns = fields(frame.left, width / 2, frame.right)
    for y in (frame.bottom - 5, frame.top):
        for x in columns[1:-1]:
            yield Line(((x, y), (x, y + 5)), "frame" if x == width / 2 else "thin")
        for number, (left, right) in enumerate(pairwise(columns), 1):
            yield Text(((left + right) / 2, y + 1.3), str(number), 3.2, 0.5)
    rows = fields(frame.bottom, height / 2, frame.top)[::-1]
    for x in (frame.left - 5, frame.right):
        for y in rows[1:-1]:
            yield Line(((x, y), (x + 5, y)), "frame" if y == height / 2 else "thin")
        for letter, (top, bottom) in zip("ABCDEF", pairwise(rows), strict=False):
            yield Text((x + 2.5, (top + bottom) / 2 - 1.1), letter, 3.2, 0.5)


def title_block(rows: Sequence[Fields], scale: str, sheet: str, paper: Paper) -> Iterator[Item]:
    """Four rows of the caller's fields, above the standing ones."""
    standing = {
        "Scale": (scale, 22),
        "First-angle projection": ("", 34),
        **made_fields(),
        "Size": (paper.name, 16),
        "Sheet": (sheet, 20),
    }
    block = block_box(paper)
    yield Line(block.corners, "frame")
    yield from field_rows((*rows, standing), (block.left, block.top), "outline")
    yield from _projection_symbol(block.left + 31, block.bottom + 3.6)


def made_fields() -> Fields:
    return {
        "Units": ("mm", 16),
        "Date": (date.today().isoformat(), 28),
        "Drawn with": (f"Linear CAD {__version__}", 44),
    }


def owner_fields(block: TitleBlock) -> Fields:
    fields = {
        "Company": (block.company, 60),
        "Project": (block.project, 60),
        "Author": (block.author, 40),
        "Revision": (block.revision, 20),
    }
    for name, (text, width) in fields.items():
        if is_cut(text, width):
            message = f"The {name.lower()} is cut short in the title block. Give a shorter one."
            warnings.warn(message, InputWarning, stacklevel=1)
    return fields


def field_rows(rows: Sequence[Fields], upper_left: Point, pen: Pen) -> Iterator[Item]:
    for index, fields in enumerate(rows):
        x, y = upper_left[0], upper_left[1] - (index + 1) * _ROW
        for place, (name, (text, width)) in enumerate(fields.items()):
            yield Line(Box(x, y, x + width, y + _ROW).corners, pen)
            yield Text((x + 1.2, y + 7.3), name, 2.3)
            lead = index == place == 0
            if text:
                yield fitted(Text((x + 1.2, y + 2), text, 5 if lead else 4, bold=lead), width - 2.4)
            x += width


def _projection_symbol(x: float, y: float) -> Iterator[Item]:
    yield Line(
        ((x, y - 1.2), (x + 6, y - 2.4), (x + 6, y + 2.4), (x, y + 1.2), (x, y - 1.2)), "outline"
    )
    yield from (Circle((x + 11, y), radius, "outline") for radius in (1.2, 2.4))
    yield Line(((x - 1, y), (x + 14.5, y)), "centre")


def fitted(text: Text, room: float) -> Text:
    """Smaller, and at last cut short, until it fits."""
    words = one_line(text.text)[:300]
    size = max(2.3, text.size * min(1, room / max(lettering.width(words, text.size, text.bold), 1)))
    while lettering.width(words, size, text.bold) > room + 1e-6:
        words = words[:-2] + "…"
    return Text(text.at, words, size, text.anchor, bold=text.bold)


def is_cut(text: str, width: float) -> bool:
    """In a field of the title block, or a cell of a table, that is this wide."""
    return fitted(Text((0, 0), text), width - 2.4).text != one_line(text)


def table(
    rows: Sequence[Sequence[str]], widths: Sequence[float], headings: Sequence[int], foot: Point
) -> tuple[list[Item], float]:
    """A table with its lower right corner at `foot`, and its top."""
    top = foot[1] + len(rows) * _TABLE_ROW
    items: list[Item] = []
    for index, row in enumerate(rows):
        x, y = foot[0] - sum(widths), top - (index + 1) * _TABLE_ROW
        for cell, width in zip(row, widths, strict=True):
            items.append(Line(Box(x, y, x + width, y + _TABLE_ROW).corners))
            if cell:
                items.append(
                    fitted(Text((x + 1, y + 1.6), cell, 3, bold=index in headings), width - 2)
                )
            x += width
    return items, top


def notes(lines: Sequence[str], paper: Paper, banner: str = "") -> tuple[list[Item], float]:
    """Numbered notes beside the title block, under a boxed banner if any, and their top."""
    left = paper.frame.left + 4
    room = block_box(paper).left - left - 10
    set_lines = [
        (f"{number}." if index == 0 else "", line)
        for number, note in enumerate(lines, 1)
        for index, line in enumerate(lettering.wrapped(one_line(note), _NOTE_SIZE, room))
    ]
    y = paper.frame.bottom + 3.0
    items: list[Item] = []
    for number, line in reversed(set_lines):
        items.append(fitted(Text((left + 6, y), line, _NOTE_SIZE), room))
        items += [Text((left, y), number, _NOTE_SIZE)] if number else []
        y += 4.3
    items.append(Text((left, y + 0.5), "Notes", TEXT_SIZE, bold=True))
    if not banner:
        return items, y + 4
    box = Box(left, y + 6, left + room + 6, y + 16)
    items += [
        Line(box.corners, "frame"),
        fitted(Text((left + 3, y + 9.2), banner, 5, bold=True), room),
    ]
    return items, box.top
