"""Writes a scanned part list as a workbook."""

from linear_cad.output.captions import equivalent_cells
from linear_cad.output.spreadsheet import Cell, xlsx
from linear_cad.workflows.lists.entry import ListEntry
from linear_cad.workflows.lists.scan import Scan

# The headings of the sheet of guides, each with its key in an entry's JSON.
_GUIDE_COLUMNS = {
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
_EQUIVALENT_HEADINGS = (
    "Row",
    "In place of",
    "Equivalent",
    "Maker",
    "C",
    "C0",
    "Differs in",
    "Caution",
)


def scan_xlsx(scan: Scan) -> bytes:
    """Returns an XLSX file with the guides of `scan`, their equivalents, and what was read."""
    guides = [_guide_cells(entry) for entry in scan.entries]
    equivalents = [
        (entry.row, entry.order_code, *equivalent_cells(equivalent), equivalent.caution)
        for entry in scan.entries
        for equivalent in entry.equivalents
    ]
    account = ["What was read", *scan.what_was_read(), *scan.warnings]
    return xlsx(
        {
            f"{scan.sought.capitalize()}s": [tuple(_GUIDE_COLUMNS), *guides],
            "Equivalents": [_EQUIVALENT_HEADINGS, *equivalents],
            "Read": [(line,) for line in account],
        }
    )


def _guide_cells(entry: ListEntry) -> list[Cell]:
    facts = entry.to_json()
    values = [facts[key] for key in _GUIDE_COLUMNS.values()]
    return [" ".join(value) if isinstance(value, list) else value for value in values]
