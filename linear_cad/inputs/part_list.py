"""Reads the tables of a part list from a file of any kind."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from linear_cad.base.errors import InputError
from linear_cad.inputs import markdown
from linear_cad.inputs.grid import Record, check_row_count, read_source, sheet_grid, text_grid
from linear_cad.inputs.list_table import MARKDOWN_DELIMITER, ListTable, split_into_tables
from linear_cad.inputs.workbooks import Sheets

_LARGEST_FILE_MB = 50
_MOST_ROWS = 100_000


@dataclass(frozen=True)
class ListSheet:
    """The tables of one sheet of a workbook, or of a whole text file."""

    name: str  # empty for a text file
    tables: list[ListTable]
    beside_tables: list[Record] = field(default_factory=list)  # a Markdown page's list items
    withdrawn_rows: set[int] = field(default_factory=set)  # hidden or struck through


def read_part_list(path: Path, sheet: str | None = None) -> Iterator[ListSheet]:
    """Yields the named `sheet` of the file at `path`, or else every one. A text file is one."""
    source = read_source(path, _LARGEST_FILE_MB, as_shown=True)
    if not isinstance(source, str):
        names = [sheet] if sheet else list(source)
        for name in names:
            yield _from_workbook(path, source, name)
    elif sheet:
        raise InputError(f"{path} is no workbook, so it has no sheets. Leave the sheet out.")
    elif markdown.has_table(source) or path.suffix.lower() == ".md":
        yield _from_markdown(path, source)
    else:
        yield _from_text(path, source)


def _from_workbook(path: Path, sheets: Sheets, name: str) -> ListSheet:
    grid = sheet_grid(path, sheets, _MOST_ROWS, name)
    tables = split_into_tables(grid.records, grid.delimiter)
    return ListSheet(name, tables, withdrawn_rows=sheets[grid.sheet].withdrawn_rows)


def _from_text(path: Path, text: str) -> ListSheet:
    grid = text_grid(path, text, _MOST_ROWS)
    return ListSheet("", split_into_tables(grid.records, grid.delimiter))


def _from_markdown(path: Path, text: str) -> ListSheet:
    """The page's tables are the list. If it has none its list items are, or else its lines."""
    check_row_count(path, text, _MOST_ROWS)
    page = markdown.read_page(text)
    if page.tables:
        tables = []
        for records in page.tables:
            tables += split_into_tables(records, MARKDOWN_DELIMITER)
        return ListSheet("", tables, beside_tables=page.items)
    if page.items:
        return ListSheet("", split_into_tables(page.items, MARKDOWN_DELIMITER))
    return _from_text(path, text)
