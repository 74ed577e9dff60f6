"""The title block of a sheet, after ISO 7200."""

import warnings
from collections.abc import Iterator, Sequence
from datetime import date
from typing import NamedTuple

from linear_cad.axis.sections import TitleBlock
from linear_cad.base.errors import InputWarning
from linear_cad.base.version import __version__
from linear_cad.geometry.frames import Point
from linear_cad.output.drawing.fitting import FIELD_PADDING_MM, SMALLEST_TEXT_MM, fitted, is_cut
from linear_cad.output.drawing.paper import Paper
from linear_cad.output.drawing.sheet import Box, Circle, Item, Line, Pen, Text

BLOCK_WIDTH_MM = 180
_ROW_HEIGHT_MM = 10
_ROWS = 5


class Field(NamedTuple):
    """A box of the title block, with its name in small letters above its text."""

    name: str
    text: str
    width_mm: float


Row = Sequence[Field]


def block_box(paper: Paper) -> Box:
    """Returns where the title block stands on `paper`: in the frame's lower right corner."""
    _, bottom, right, _ = paper.frame
    return Box(right - BLOCK_WIDTH_MM, bottom, right, bottom + _ROWS * _ROW_HEIGHT_MM)


def title_block(rows: Sequence[Row], scale: str, sheet: str, paper: Paper) -> Iterator[Item]:
    """Yields the title block on `paper`.

    The caller's four `rows` stand above one that states the `scale` and the number of the `sheet`.
    """
    last_row = [
        Field("Scale", scale, 22),
        Field("First-angle projection", "", 34),
        *origin_fields(),
        Field("Size", paper.name, 16),
        Field("Sheet", sheet, 20),
    ]
    box = block_box(paper)
    yield Line(box.corners, "frame")
    yield from field_rows([*rows, last_row], (box.left, box.top), "outline")
    yield from _projection_symbol(box.left + 31, box.bottom + 3.6)


def origin_fields() -> Row:
    """Returns the fields for the units, today's date and this program."""
    return [
        Field("Units", "mm", 16),
        Field("Date", date.today().isoformat(), 28),
        Field("Drawn with", f"Linear CAD {__version__}", 44),
    ]


def owner_fields(block: TitleBlock) -> Row:
    """Returns the fields that the user filled in `block`, and warns of any that is too long."""
    fields = [
        Field("Company", block.company, 60),
        Field("Project", block.project, 60),
        Field("Author", block.author, 40),
        Field("Revision", block.revision, 20),
    ]
    for field in fields:
        if is_cut(field.text, field.width_mm):
            warnings.warn(
                f"The {field.name.lower()} is cut short in the title block. Give a shorter one.",
                InputWarning,
                stacklevel=1,
            )
    return fields


def field_rows(rows: Sequence[Row], upper_left: Point, pen: Pen) -> Iterator[Item]:
    """Yields `rows` of fields boxed with `pen`, from `upper_left` down. The first field is bold."""
    left, top = upper_left
    for row_index, row in enumerate(rows):
        x = left
        y = top - (row_index + 1) * _ROW_HEIGHT_MM
        for column_index, field in enumerate(row):
            is_first = row_index == 0 and column_index == 0
            text_x = x + FIELD_PADDING_MM
            yield Line(Box(x, y, x + field.width_mm, y + _ROW_HEIGHT_MM).corners, pen)
            yield Text((text_x, y + 7.3), field.name, SMALLEST_TEXT_MM)
            if field.text:
                text = Text((text_x, y + 2), field.text, size=5 if is_first else 4, bold=is_first)
                yield fitted(text, field.width_mm - 2 * FIELD_PADDING_MM)
            x += field.width_mm


def _projection_symbol(x: float, y: float) -> Iterator[Item]:
    """Yields the sign of first-angle projection: a cone, and its view from the left beside it."""
    small_radius = 1.2
    large_radius = 2.4
    cone = (
        (x, y - small_radius),
        (x + 6, y - large_radius),
        (x + 6, y + large_radius),
        (x, y + small_radius),
        (x, y - small_radius),
    )
    yield Line(cone, "outline")
    yield Circle((x + 11, y), small_radius, "outline")
    yield Circle((x + 11, y), large_radius, "outline")
    yield Line(((x - 1, y), (x + 14.5, y)), "centre")
