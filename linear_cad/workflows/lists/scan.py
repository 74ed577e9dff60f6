"""Accounts for every row of a part list, and says what was read."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from linear_cad.base.errors import InputError, quoted
from linear_cad.base.files import PathLike
from linear_cad.families import registry
from linear_cad.inputs.list_table import ListTable
from linear_cad.inputs.part_list import ListSheet, read_part_list
from linear_cad.workflows.lists import words
from linear_cad.workflows.lists.code_search import CodeSearch
from linear_cad.workflows.lists.context import question_context
from linear_cad.workflows.lists.entry import ListEntry
from linear_cad.workflows.lists.ordering import ONE_CARRIAGE, order_lines
from linear_cad.workflows.lists.recognition import recognise
from linear_cad.workflows.lists.row_cells import RowCells, searchable

_MEASURES = ("length", "T1", "diameter")
_USED = ("code", "description", "quantity", "unit", *_MEASURES)
_MOST_RANGES = 8


@dataclass
class Scan:
    path: Path
    sheet: str = ""
    entries: list[ListEntry] = field(default_factory=list)
    other_rows: list[int] = field(default_factory=list)  # plainly no guides
    tables: list[dict[str, Any]] = field(default_factory=list)  # those that hold an entry
    warnings: list[str] = field(default_factory=list)

    @property
    def is_ready(self) -> bool:
        """Whether there are guides, and all can be ordered as they stand."""
        guides = [entry for entry in self.entries if not entry.is_mere_hint]
        return bool(guides) and all(entry.status == "ready" for entry in guides)

    def what_was_read(self) -> list[str]:
        lines = [f"Read {self.path}" + (f", sheet {quoted(self.sheet)}." if self.sheet else ".")]
        for table in self.tables:
            columns = ", ".join(map(_column_text, table["columns"])) or "none is known"
            row = table["heading_row"]
            lines.append(f"Headings in row {row}: {columns}." if row else "Rows without headings.")
        groups = {
            "Guides": [each.row for each in self.entries if not each.is_mere_hint],
            "Possibly guides": [each.row for each in self.entries if each.is_mere_hint],
            "No guides, and left out": self.other_rows,
        }
        return lines + [f"{name}: {_rows_text(rows)}." for name, rows in groups.items() if rows]

    def to_json(self) -> dict[str, Any]:
        return {
            "file": str(self.path),
            "sheet": self.sheet or None,
            "tables": self.tables,
            "entries": [entry.to_json() for entry in self.entries],
            "other_rows": self.other_rows,
            "warnings": self.warnings,
        }


def scan(path: PathLike, sheet: str | None = None) -> Scan:
    """The guides in a part list. Of a workbook, the named sheet, or that which holds the list."""
    path = Path(path)
    sheets = [each for each in read_part_list(path, sheet) if each.tables]
    if not sheets:
        raise InputError(f"{path} lists no part. Write an order code on each row.")
    search = CodeSearch()
    scans = [_scan_sheet(path, each, search) for each in sheets]
    chosen = max(scans, key=_likeness_to_a_list)
    if others := [quoted(each.sheet) for each in scans if each.entries and each is not chosen]:
        chosen.warnings.append(
            f"Guides may also stand in {', '.join(others)}. Name a sheet with --sheet to read it."
        )
    return chosen


def _likeness_to_a_list(found: Scan) -> tuple[bool, ...]:
    """A cover sheet may name a guide too, but among other words and under no headings."""
    has_guides = any(each.part or each.named for each in found.entries)
    is_table = any(table["heading_row"] for table in found.tables) or not found.other_rows
    return has_guides and is_table, has_guides, bool(found.entries)


def _scan_sheet(path: Path, sheet: ListSheet, search: CodeSearch) -> Scan:
    found = Scan(path, sheet.name)
    has_headed_table = any(table.headings for table in sheet.tables)
    tables_of_part: Counter[str] = Counter()
    for table in sheet.tables:
        rows = [RowCells(table, number, cells) for number, cells in table.rows]
        is_title = has_headed_table and not table.headings and table.delimiter != "|"
        entries = list(_in_title(rows, search) if is_title else _entries(rows, search))
        taken = {entry.row for entry in entries}
        found.entries += entries
        found.other_rows += [row.number for row in rows if row.number not in taken]
        if entries and not is_title:
            question_context(table, entries, sheet.withdrawn)
            found.tables.append(_account(table))
            found.warnings += _warnings(table, entries)
            tables_of_part.update({entry.order_code for entry in entries if entry.order_code})
    if repeated := [code for code, count in tables_of_part.items() if count > 1]:
        found.warnings.append(
            f"Several tables list {'; '.join(repeated)}. Check that no piece counts twice."
        )
    beside = [
        RowCells(ListTable("|"), number, {0: cells[0]}) for number, cells in sheet.beside_tables
    ]
    found.entries += _in_title(beside, search)
    found.warnings += _carriages_counted_twice(found.entries)
    found.entries.sort(key=lambda entry: entry.row)
    found.warnings = list(dict.fromkeys(found.warnings))
    return found


def _carriages_counted_twice(entries: list[ListEntry]) -> Iterator[str]:
    """Some lists name a rail by the carriage that it takes, and the carriages apart."""
    loose = {each.part.order_code: each.row for each in entries if each.part}
    on_rails = (
        each.part.part_number for each in entries if each.part and ONE_CARRIAGE in each.notes
    )
    for code in sorted(loose.keys() & set(on_rails)):
        yield (
            f"Rails are taken to come with one {code} each, and row {loose[code]} lists more. "
            "If the rails come bare, name them by the rail's code."
        )


def _entries(rows: list[RowCells], search: CodeSearch) -> Iterator[ListEntry]:
    recognised = [(row, recognise(row, search)) for row in rows]
    exact = sum(any(c.is_whole_cell for c in each.naming.codes) for _, each in recognised if each)
    is_list_of_codes = len(rows) > 1 and 2 * exact >= len(rows)
    for row, each in recognised:
        if each and each.doubt and not (each.is_short_code and is_list_of_codes):
            hint = f"{each.doubt} If it is one, give its order code."
            yield ListEntry(row.number, row.text(), gaps=[hint], is_mere_hint=True)
        elif each:
            yield from order_lines(row, each)
        elif number := search.bare_rexroth_number(row.text()):
            hint = f"{number} may be a number of Rexroth's. If it is, write R{number}."
            yield ListEntry(row.number, row.text(), gaps=[hint], is_mere_hint=True)
        elif is_list_of_codes and len(row.naming()) == 1:
            yield from _mistyped(row)


def _mistyped(row: RowCells) -> Iterator[ListEntry]:
    """In a list of codes, a row that holds nothing but another code is meant as a guide too."""
    text = searchable(row.text())
    is_fastener = re.match(r"M\d+(?:[.,]\d)? ?X|DIN|ISO", text) and not re.match(r"M\d{4}", text)
    has_words = re.search(r"\b[A-Z]{4}", text) or words.OTHER_PART.search(text)
    if re.search(r"\d\d|[A-Z]\d", text) and not (has_words or is_fastener):
        try:
            registry.part(row.text())
        except InputError as error:
            yield ListEntry(row.number, row.text(), faults=[str(error)])


def _in_title(rows: list[RowCells], search: CodeSearch) -> Iterator[ListEntry]:
    for row in rows:
        each = recognise(row, search)
        if each and not each.doubt:
            hint = (
                "It names a guide outside the table. If it is to be ordered, give it a row there."
            )
            yield ListEntry(row.number, row.text(), gaps=[hint], is_mere_hint=True)


def _account(table: ListTable) -> dict[str, Any]:
    columns = [
        {
            "heading": heading.text,
            "role": heading.role if heading.role in _USED else None,
            "unit": _unit(table, heading.unit) if heading.role in _MEASURES else None,
        }
        for heading in table.headings.values()
    ]
    return {"heading_row": table.heading_row, "columns": columns}


def _unit(table: ListTable, stated: str) -> str:
    return stated or ("each row's unit, or else mm" if table.columns("unit") else "mm assumed")


def _column_text(column: dict[str, Any]) -> str:
    if not column["role"]:
        return f"{quoted(column['heading'])} (other)"
    unit = f", {column['unit']}" if column["unit"] else ""
    return f"{quoted(column['heading'])} ({column['role']}{unit})"


def _warnings(table: ListTable, entries: list[ListEntry]) -> Iterator[str]:
    yield from table.warnings
    for heading in table.unused.values():
        yield f"The column {quoted(heading.text)} is not used. Check that it changes no order."
    uncounted = any(each.quantity is None and not each.is_mere_hint for each in entries)
    if uncounted and not table.columns("quantity"):
        yield "There is no column of quantities. Head one 'Qty'."


def _rows_text(rows: Iterable[int]) -> str:
    """Such as "3 rows (2, 5-6)"."""
    numbers, runs = sorted(set(rows)), list[list[int]]()
    for number in numbers:
        if runs and runs[-1][-1] == number - 1:
            runs[-1].append(number)
        else:
            runs.append([number])
    shown = [f"{run[0]}-{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs[:_MOST_RANGES]]
    more = ["…"] if len(runs) > _MOST_RANGES else []
    return f"{len(numbers)} row{'s' * (len(numbers) > 1)} ({', '.join(shown + more)})"
