"""Finds the guides in a part list, and accounts for every row of it."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from linear_cad.base.errors import InputError, quoted
from linear_cad.base.files import PathLike
from linear_cad.inputs.list_table import MARKDOWN_DELIMITER, ListTable
from linear_cad.inputs.part_list import ListSheet, read_part_list
from linear_cad.workflows.lists.account import rows_text, table_account, table_text
from linear_cad.workflows.lists.code_search import CodeSearch
from linear_cad.workflows.lists.context import add_context_gaps
from linear_cad.workflows.lists.drive_codes import DriveCodeSearch
from linear_cad.workflows.lists.entry import ONE_CARRIAGE, ListEntry
from linear_cad.workflows.lists.row_cells import RowCells
from linear_cad.workflows.lists.table_entries import entries_in_table, entries_outside_table


@dataclass
class Scan:
    """What was found in a part list."""

    path: Path
    sheet: str = ""  # empty unless it is a workbook
    entries: list[ListEntry] = field(default_factory=list)
    other_rows: list[int] = field(default_factory=list)  # plainly no guides
    tables: list[dict[str, Any]] = field(default_factory=list)  # those that hold an entry
    warnings: list[str] = field(default_factory=list)
    drives: bool = False  # whether the parts of drives were looked for too

    @property
    def sought(self) -> str:
        """What was looked for, as the messages call one of them."""
        return "known part" if self.drives else "guide"

    @property
    def is_ready(self) -> bool:
        """True if there are guides, and all can be ordered as they stand."""
        guides = [entry for entry in self.entries if not entry.is_mere_hint]
        return bool(guides) and all(entry.status == "ready" for entry in guides)

    def what_was_read(self) -> list[str]:
        """Returns sentences that name the sheet, the columns, and what became of the rows."""
        sheet = f", sheet {quoted(self.sheet)}" if self.sheet else ""
        lines = [f"Read {self.path}{sheet}."]
        lines += map(table_text, self.tables)
        sought = f"{self.sought}s"
        groups = {
            sought.capitalize(): [entry.row for entry in self.entries if not entry.is_mere_hint],
            f"Possibly {sought}": [entry.row for entry in self.entries if entry.is_mere_hint],
            f"No {sought}, and left out": self.other_rows,
        }
        lines += [f"{name}: {rows_text(rows)}." for name, rows in groups.items() if rows]
        return lines

    def to_json(self) -> dict[str, Any]:
        """Returns the scan as `scan --json` prints it."""
        return {
            "file": str(self.path),
            "sheet": self.sheet or None,
            "tables": self.tables,
            "entries": [entry.to_json() for entry in self.entries],
            "other_rows": self.other_rows,
            "warnings": self.warnings,
        }


def scan(path: PathLike, sheet: str | None = None, *, drives: bool = False) -> Scan:
    """Returns the guides in the part list at `path`, with their order codes and quantities.

    Of a workbook, the named `sheet` is read, or else the first that is most like a list of guides.
    With `drives`, screws, belts, motors and their mounts are found too, by complete codes only.
    """
    path = Path(path)
    sheets = [list_sheet for list_sheet in read_part_list(path, sheet) if list_sheet.tables]
    if not sheets:
        raise InputError(f"{path} lists no part. Write an order code on each row.")
    search = CodeSearch()
    drive_search = DriveCodeSearch() if drives else None
    scans = [_scan_sheet(path, list_sheet, search, drive_search) for list_sheet in sheets]
    chosen = max(scans, key=_likeness_to_a_list)
    others = [quoted(other.sheet) for other in scans if other.entries and other is not chosen]
    if others:
        chosen.warnings.append(
            f"{chosen.sought.capitalize()}s may also stand in {', '.join(others)}. "
            "Name a sheet with --sheet to read it."
        )
    return chosen


class _Likeness(NamedTuple):
    """How much a sheet is like a list of guides. The first field counts most."""

    has_table_of_guides: bool
    has_guides: bool
    has_entries: bool


def _likeness_to_a_list(result: Scan) -> _Likeness:
    """A cover sheet may name a guide too, but among other rows and under no headings."""
    has_guides = any(entry.part or entry.named for entry in result.entries)
    is_table = any(table["heading_row"] for table in result.tables) or not result.other_rows
    return _Likeness(has_guides and is_table, has_guides, bool(result.entries))


def _scan_sheet(
    path: Path, sheet: ListSheet, search: CodeSearch, drives: DriveCodeSearch | None
) -> Scan:
    result = Scan(path, sheet.name, drives=drives is not None)
    has_headings = any(table.headings for table in sheet.tables)
    tables_by_code: Counter[str] = Counter()
    for table in sheet.tables:
        rows = [RowCells(table, row.number, row.cells) for row in table.rows]
        # Rows above the first headings are a title. In Markdown, though, a table is always one.
        is_title = has_headings and not table.headings and table.delimiter != MARKDOWN_DELIMITER
        if is_title:
            entries = entries_outside_table(rows, search)
        else:
            entries = entries_in_table(rows, search, drives)
        result.entries += entries
        rows_with_entry = {entry.row for entry in entries}
        result.other_rows += [row.number for row in rows if row.number not in rows_with_entry]
        if entries and not is_title:
            add_context_gaps(table, entries, sheet.withdrawn_rows)
            result.tables.append(table_account(table))
            result.warnings += _warnings_on_columns(table, entries)
            tables_by_code.update({entry.order_code for entry in entries if entry.order_code})
    result.entries += entries_outside_table(_list_items(sheet), search)

    repeated = [code for code, tables in tables_by_code.items() if tables > 1]
    if repeated:
        result.warnings.append(
            f"Several tables list {'; '.join(repeated)}. Check that no piece counts twice."
        )
    result.warnings += _warnings_on_carriages(result.entries)
    result.warnings = list(dict.fromkeys(result.warnings))
    result.entries.sort(key=lambda entry: entry.row)
    return result


def _list_items(sheet: ListSheet) -> list[RowCells]:
    """Returns the bulleted lines beside the tables of a Markdown page, as rows of one cell."""
    no_table = ListTable(MARKDOWN_DELIMITER)
    return [RowCells(no_table, number, {0: cells[0]}) for number, cells in sheet.beside_tables]


def _warnings_on_columns(table: ListTable, entries: list[ListEntry]) -> Iterator[str]:
    yield from table.warnings
    for heading in table.unused.values():
        yield f"The column {quoted(heading.text)} is not used. Check that it changes no order."
    is_uncounted = any(entry.quantity is None and not entry.is_mere_hint for entry in entries)
    if is_uncounted and not table.columns("quantity"):
        yield "There is no column of quantities. Head one 'Qty'."


def _warnings_on_carriages(entries: list[ListEntry]) -> Iterator[str]:
    """Some lists name a rail by the carriage that it takes, and then list the carriages too."""
    rows_by_code = {entry.part.order_code: entry.row for entry in entries if entry.part}
    presumed_carriages = {
        entry.part.part_number for entry in entries if entry.part and ONE_CARRIAGE in entry.notes
    }
    for code in sorted(presumed_carriages & rows_by_code.keys()):
        yield (
            f"Rails are taken to come with one {code} each, and row {rows_by_code[code]} lists "
            "more. If the rails come bare, name them by the rail's code."
        )
