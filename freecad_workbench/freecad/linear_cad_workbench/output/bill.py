"""A bill of materials in a spreadsheet."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from freecad.linear_cad_workbench import axis_object
from freecad.linear_cad_workbench.base.host import tr
from freecad.linear_cad_workbench.base.objects import Object, role_of
from freecad.linear_cad_workbench.base.recompute import require_current
from freecad.linear_cad_workbench.output.counting import count_parts_and_axes
from freecad.linear_cad_workbench.part_object import part_of

from linear_cad.model.mounting import OrderLine
from linear_cad.output.bom import HEADINGS, bom_rows
from linear_cad.workflows.check import arrange

_COLUMNS = "ABCDEFGHIJ"
_CELL_PADDING_PX = 20
_CHARACTER_WIDTH_PX = 8


def order_lines(document: Any, selection: Sequence[Object] = ()) -> list[OrderLine]:
    """Returns what to order for the `selection`, or without one for `document`."""
    quantities: Counter[OrderLine] = Counter()
    for obj, copies in count_parts_and_axes(document, selection):
        for line in _order_lines_of(obj):
            item = replace(line, quantity=0)  # lines that differ only in quantity are added up
            quantities[item] += copies * line.quantity
    return [replace(item, quantity=total) for item, total in quantities.items() if total]


def _order_lines_of(obj: Object) -> Sequence[OrderLine]:
    require_current(obj)
    if role_of(obj) == "part":
        return [OrderLine.of(part_of(obj), 1)]
    return arrange(axis_object.result_of(obj)).order_lines()


def write_bill(document: Any, lines: Sequence[OrderLine], remark: str = "") -> Object:
    """Adds a sheet to `document` with the `lines` and a `remark` below them, and returns it.

    It is always a new sheet, so that nothing a user added to an earlier one is lost.
    """
    sheet = document.addObject("Spreadsheet::Sheet", "BillOfMaterials")
    sheet.Label = tr("Bill of materials")
    rows = [[tr(heading) for heading in HEADINGS], *bom_rows(lines)]
    columns = zip(*rows, strict=True)
    for letter, cells in zip(_COLUMNS, columns, strict=True):
        for row, value in enumerate(cells, 1):
            if value not in (None, ""):
                sheet.set(f"{letter}{row}", cell_content(value))
        longest = max(len(str(value)) for value in cells)
        sheet.setColumnWidth(letter, _CELL_PADDING_PX + _CHARACTER_WIDTH_PX * longest)
    sheet.setStyle("A1:J1", "bold")
    if remark:
        cell = add_banner(sheet, len(rows) + 2)
        sheet.set(cell, cell_content(remark))
    return sheet


def add_banner(sheet: Object, row: int) -> str:
    """Merges a `row` of `sheet` into one bold cell, and returns the address of that."""
    cell = f"A{row}"
    sheet.mergeCells(f"{cell}:I{row}")
    sheet.setStyle(cell, "bold")
    return cell


def cell_content(value: object) -> str:
    """Returns a text or a number `value` as it is entered into a cell."""
    # The apostrophe keeps text from being read as a formula or a quantity.
    return f"'{value}" if isinstance(value, str) else repr(value)
