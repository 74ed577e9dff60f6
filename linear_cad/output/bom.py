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
_ORDER_COLUMNS = 6  # what a supplier needs to see
_NO_MAKER = "Standard parts"


def bom_rows(lines: Sequence[OrderLine]) -> list[list[Cell]]:
    """Below HEADINGS. A figure that no catalogue prints is None."""
    rows: list[list[Cell]] = []
    for item, line in enumerate(lines, 1):
        texts = map(one_line, (line.order_code, line.description, line.maker, line.material))
        masses = [line.mass_kg and round(line.mass_kg * count, 6) for count in (1, line.quantity)]
        if line.is_included:  # the line that includes it has its mass
            masses[1] = None
        rows.append([item, line.quantity, *texts, *masses, line.torque_nm, line.torque_origin])
    return rows


def _by_supplier(lines: Sequence[OrderLine]) -> dict[str, list[list[Cell]]]:
    """The rows to order, under the item numbers of the whole bill."""
    orders: dict[str, list[list[Cell]]] = {}
    for line, row in zip(lines, bom_rows(lines), strict=True):
        if not line.is_included:
            orders.setdefault(one_line(line.maker) or _NO_MAKER, []).append(row)
    return orders


def bom_csv(lines: Sequence[OrderLine]) -> bytes:
    def inert(cell: Cell) -> Cell:
        # A spreadsheet would run text that starts like a formula.
        return f"'{cell}" if isinstance(cell, str) and cell.startswith(tuple("=+-@")) else cell

    stream = io.StringIO()
    csv.writer(stream).writerows([HEADINGS, *(map(inert, row) for row in bom_rows(lines))])
    return stream.getvalue().encode("utf-8-sig")  # the mark tells Excel that it is UTF-8


def bom_xlsx(lines: Sequence[OrderLine], axis_name: str, verdict: str) -> bytes:
    about = [("Axis", "Verdict"), (axis_name, verdict)]
    sheets: dict[str, list[Sequence[Cell]]] = {
        "Bill of materials": [HEADINGS, *bom_rows(lines)],
        "Axis": [*about],
    }
    for maker, rows in _by_supplier(lines).items():
        # Excel limits a sheet's name.
        name = re.sub(r"[][:*?/\\']", " ", maker)[:26].strip()
        if not name or name in sheets:
            name = f"{name} {len(sheets)}".strip()
        sheets[name] = [row[:_ORDER_COLUMNS] for row in (HEADINGS, *rows)]
    return xlsx(sheets)
