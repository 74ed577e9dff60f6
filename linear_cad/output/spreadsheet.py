"""Rows as an XLSX workbook in which text stays text, whatever it starts with."""

import io
from collections.abc import Mapping, Sequence

from linear_cad.base.text import one_line

Cell = str | float | None


def xlsx(sheets: Mapping[str, Sequence[Sequence[Cell]]]) -> bytes:
    """The first row of each sheet holds its headings."""
    from openpyxl import Workbook
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    book = Workbook()
    book.remove(book.worksheets[0])
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        sheet.freeze_panes, sheet.page_setup.orientation = "A2", "landscape"
        for row in rows:
            sheet.append([one_line(cell) if isinstance(cell, str) else cell for cell in row])
        for number, column in enumerate(sheet.columns, 1):
            column[0].font = Font(bold=True)
            longest = max(len(str(cell.value or "")) for cell in column)
            sheet.column_dimensions[get_column_letter(number)].width = min(longest + 2, 70)
            for cell in column:
                if isinstance(cell.value, str):
                    cell.data_type = "s"
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()
