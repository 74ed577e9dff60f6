"""Writes rows as an XLSX workbook in which text stays text, whatever it starts with."""

import io
from collections.abc import Mapping, Sequence

from linear_cad.base.text import one_line

Cell = str | float | None

_COLUMN_PADDING_CHARACTERS = 2
_WIDEST_COLUMN_CHARACTERS = 70


def xlsx(sheets: Mapping[str, Sequence[Sequence[Cell]]]) -> bytes:
    """Returns a workbook of `sheets`: rows by the sheet's title, with the headings first."""
    from openpyxl import Workbook
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    book = Workbook()
    book.remove(book.worksheets[0])
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        sheet.freeze_panes = "A2"  # the headings stay in sight
        sheet.page_setup.orientation = "landscape"
        for row in rows:
            sheet.append([one_line(cell) if isinstance(cell, str) else cell for cell in row])
        for number, column in enumerate(sheet.columns, 1):
            column[0].font = Font(bold=True)
            longest = max(len(str(cell.value or "")) for cell in column)
            width = min(longest + _COLUMN_PADDING_CHARACTERS, _WIDEST_COLUMN_CHARACTERS)
            sheet.column_dimensions[get_column_letter(number)].width = width
            for cell in column:
                if isinstance(cell.value, str):
                    cell.data_type = "s"  # a string, even if it starts like a formula
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()
