"""Reads the tables of a part list from a file of any kind."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from linear_cad.base.errors import InputError
from linear_cad.inputs import markdown
from linear_cad.inputs.grid import Record, check_row_count, read_source, sheet_grid, text_grid
from linear_cad.inputs.list_table import ListTable, split_into_tables
from linear_cad.inputs.workbooks import Withdrawn

_LARGEST_FILE_MB, _MOST_ROWS = 50, 100_000


@dataclass(frozen=True)
class ListSheet:
    name: str  # empty but in a workbook
    tables: list[ListTable]
    beside_tables: list[Record] = field(default_factory=list)  # a Markdown page's list items
    withdrawn: set[int] = field(default_factory=set)  # rows that are hidden or struck through


def read_part_list(path: Path, sheet: str | None = None) -> Iterator[ListSheet]:
    """The named sheet, or else every one."""
    withdrawn: Withdrawn = {}
    source = read_source(path, _LARGEST_FILE_MB, withdrawn)
    if not isinstance(source, str):
        for name in [sheet] if sheet else source:
            grid = sheet_grid(path, source, _MOST_ROWS, name)
            tables = split_into_tables(grid.records, "")
            yield ListSheet(name, tables, withdrawn=withdrawn.get(name, set()))
    elif sheet:
        raise InputError(f"{path} is no workbook, so it has no sheets. Leave the sheet out.")
    elif markdown.has_table(source) or path.suffix.lower() == ".md":
        check_row_count(path, source, _MOST_ROWS)
        yield _page(path, source)
    else:
        yield _text(path, source)


def _text(path: Path, text: str) -> ListSheet:
    grid = text_grid(path, text, _MOST_ROWS)
    return ListSheet("", split_into_tables(grid.records, grid.delimiter))


def _page(path: Path, text: str) -> ListSheet:
    blocks, items = markdown.tables_and_items(text)
    if not blocks and not items:
        return _text(path, text)
    tables = [table for block in blocks or [items] for table in split_into_tables(block, "|")]
    return ListSheet("", tables, items if blocks else [])
