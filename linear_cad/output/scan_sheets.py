"""A scanned part list as a workbook."""

from linear_cad.output.captions import equivalent_cells
from linear_cad.output.spreadsheet import Cell, xlsx
from linear_cad.workflows.lists.scan import Scan

_COLUMNS = {
    "Row": "row",
    "Quantity": "quantity",
    "Order code": "order_code",
    "Maker": "maker",
    "Is a": "title",
    "Status": "status",
    "Missing": "missing",
    "Notes": "notes",
    "As listed": "text",
}
_EQUIVALENTS = ("Row", "In place of", "Equivalent", "Maker", "C", "C0", "Differs in", "Caution")


def scan_xlsx(found: Scan) -> bytes:
    def cell(value: Cell | list[str]) -> Cell:
        return " ".join(value) if isinstance(value, list) else value

    records = [entry.to_json() for entry in found.entries]
    guides = [[cell(record[key]) for key in _COLUMNS.values()] for record in records]
    equivalents = [
        (entry.row, entry.order_code, *equivalent_cells(each), each.caution)
        for entry in found.entries
        for each in entry.equivalents
    ]
    account = ["What was read", *found.what_was_read(), *found.warnings]
    return xlsx(
        {
            "Guides": [tuple(_COLUMNS), *guides],
            "Equivalents": [_EQUIVALENTS, *equivalents],
            "Read": [(line,) for line in account],
        }
    )
