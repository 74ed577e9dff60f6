"""The bill of materials, as rows, CSV and XLSX."""

import csv
import io
import re
from collections.abc import Sequence

from linear_cad.base.text import one_line
from linear_cad.model.mounting import OrderLine
from linear_cad.output.spreadsheet import Cell, xlsx

HEADINGS = (
    "Item",
    "Quantity",
    "Order code",
    "Description",
    "Maker",
    "Material",
    "Mass each (kg)",
    "Mass total (kg)",
    "Torque (Nm)",
    "Torque origin",
)
_SUPPLIER_COLUMNS = HEADINGS.index("Material") + 1  # a supplier needs no masses or torques
_NO_MAKER = "Standard parts"
_FORMULA_STARTS = ("=", "+", "-", "@")
_BARRED_IN_SHEET_TITLES = r"[][:*?/\\']"
_LONGEST_MAKER_CHARACTERS = 26  # Excel allows a title 31, and a number may have to follow


def bom_rows(lines: Sequence[OrderLine]) -> list[list[Cell]]:
    """Returns a row under HEADINGS for each of `lines`. A figure that nobody prints is None."""
    return [_row(item, line) for item, line in enumerate(lines, 1)]


def bom_csv(lines: Sequence[OrderLine]) -> bytes:
    """Returns the bill of `lines` as a CSV file."""
    stream = io.StringIO()
    writer = csv.writer(stream)
    writer.writerow(HEADINGS)
    for row in bom_rows(lines):
        writer.writerow([_never_a_formula(cell) for cell in row])
    return stream.getvalue().encode("utf-8-sig")  # the mark tells Excel that it is UTF-8


def bom_xlsx(lines: Sequence[OrderLine], axis_name: str, verdict: str) -> bytes:
    """Returns the bill of `lines` as a workbook.

    Its sheets are the whole bill, then `axis_name` with its `verdict`, then each maker's order.
    """
    sheets: dict[str, list[Sequence[Cell]]] = {
        "Bill of materials": [HEADINGS, *bom_rows(lines)],
        "Axis": [("Axis", "Verdict"), (axis_name, verdict)],
    }
    for maker, rows in _rows_by_maker(lines).items():
        title = re.sub(_BARRED_IN_SHEET_TITLES, " ", maker)
        title = title[:_LONGEST_MAKER_CHARACTERS].strip()
        if not title or title in sheets:
            title = f"{title} {len(sheets)}".strip()
        sheets[title] = [row[:_SUPPLIER_COLUMNS] for row in (HEADINGS, *rows)]
    return xlsx(sheets)


def _row(item: int, line: OrderLine) -> list[Cell]:
    # The mass of an included part counts in the line that includes it.
    total_kg = None if line.is_included else _mass_kg(line, line.quantity)
    return [
        item,
        line.quantity,
        one_line(line.order_code),
        one_line(line.description),
        one_line(line.maker),
        one_line(line.material),
        _mass_kg(line, 1),
        total_kg,
        line.torque_nm,
        line.torque_origin,
    ]


def _mass_kg(line: OrderLine, count: int) -> float | None:
    if line.mass_kg is None:
        return None
    return round(line.mass_kg * count, 6)


def _rows_by_maker(lines: Sequence[OrderLine]) -> dict[str, list[list[Cell]]]:
    """Returns the rows to order from each maker, under the item numbers of the whole bill."""
    orders: dict[str, list[list[Cell]]] = {}
    for line, row in zip(lines, bom_rows(lines), strict=True):
        if not line.is_included:
            maker = one_line(line.maker) or _NO_MAKER
            orders.setdefault(maker, []).append(row)
    return orders


def _never_a_formula(cell: Cell) -> Cell:
    """Puts an apostrophe before text that a spreadsheet would run as a formula."""
    if isinstance(cell, str) and cell.startswith(_FORMULA_STARTS):
        return f"'{cell}"
    return cell
