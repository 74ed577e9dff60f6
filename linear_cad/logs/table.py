"""Finds the table in a log: its separator, its headings, and where its values start."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain, islice

from linear_cad.base.errors import InputError
from linear_cad.inputs.grid import Grid, Record
from linear_cad.logs.cells import is_value
from linear_cad.logs.headings import Heading
from linear_cad.logs.layouts import find_layout, holds_values, without_empty_end

_ROWS_SEARCHED = 1000
_CHARACTERS_SEARCHED_FOR_DELIMITER = 200_000
_LINES_SEARCHED_FOR_DELIMITER = 50
_DELIMITERS = "\t;|, :"  # the first that most lines hold is taken
_NUMBER = r"[-+]?\d+([.,]\d+)?([eE][-+]?\d+)?"
# Numbers alone, or halscope's pairs of a name and a number. In both, commas are decimal ones.
_SPACED_LINE = rf"^{_NUMBER}( +{_NUMBER})+$|^([^\s,;]+ {_NUMBER} ?)+$"
_ROWS_SEARCHED_FOR_NAMES = 8
_FEWEST_ROWS_WITH_NAMES = 3


@dataclass(frozen=True)
class LogTable:
    """A log whose headings are found, and whose values are still to be read."""

    grid: Grid
    headings: list[Heading]  # without text, where the file has none
    notes: list[str]  # the lines above the values
    first_rows: list[Record]  # of the values
    rows: Iterator[Record]  # all of them, and whatever follows; can be read only once
    time_column_of: dict[int, int]  # for each channel of a scope, its own column of times

    def first_cells(self, column: int) -> list[str]:
        """Returns the cells that the first rows of values have at the index `column`."""
        return [cells[column] for _, cells in self.first_rows if column < len(cells)]


def find_delimiter(text: str) -> str:
    """Returns the character that separates the cells in the `text` of a log.

    It is judged by the lines of values alone, since a preamble may be longer than they are.
    """
    unquoted = re.sub(r'"[^"\n]*"', "0", text[:_CHARACTERS_SEARCHED_FOR_DELIMITER])
    all_lines = unquoted.split("\n")
    value_lines = [line.strip() for line in all_lines if re.match(r"\s*[-+.]?\d", line)]
    lines = (value_lines or all_lines)[-_LINES_SEARCHED_FOR_DELIMITER:]
    if _most_lines_match(lines, _SPACED_LINE):
        return " "
    for delimiter in _DELIMITERS:
        if _most_lines_match(lines, re.escape(delimiter)):
            return delimiter
    return ","


def find_table(grid: Grid) -> LogTable:
    """Returns the table among the rows of `grid`. Raises InputError if no row holds numbers."""
    records = _with_names_as_headings(grid.records) if grid.delimiter == " " else grid.records
    head = list(islice(records, _ROWS_SEARCHED))
    lines = [cells for _, cells in head]
    if not any(holds_values(cells) for cells in lines):
        raise InputError(
            f"{grid.path} has no rows of numbers. Give a table of time, and position or speed."
        )
    layout = find_layout(lines, grid.delimiter)
    body = head[layout.start :]
    return LogTable(
        grid=grid,
        headings=layout.headings,
        notes=[" ".join(cells) for cells in lines[: layout.start]],
        first_rows=[(row, cells) for row, cells in body if holds_values(cells)],
        rows=chain(body, records),
        time_column_of=layout.time_column_of,
    )


def _most_lines_match(lines: list[str], pattern: str) -> bool:
    matching = [line for line in lines if re.search(pattern, line)]
    return len(matching) > len(lines) / 2


def _with_names_as_headings(records: Iterator[Record]) -> Iterator[Record]:
    """Turns the rows of an older halscope into a row of headings, and rows of values.

    It writes each channel's name before its value, in every row. Any other log passes unchanged.
    """
    head = [
        (row, without_empty_end(cells)) for row, cells in islice(records, _ROWS_SEARCHED_FOR_NAMES)
    ]
    names = _repeated_names([cells for _, cells in head])
    if names is None:
        yield from chain(head, records)
        return
    has_headings = False
    for row, cells in chain(head, records):
        if without_empty_end(cells)[::2] != names:
            yield row, cells
            continue
        if not has_headings:
            has_headings = True
            yield row, [name.strip("()") for name in names]  # an idle channel is "(null)"
        yield row, cells[1::2]


def _repeated_names(lines: list[list[str]]) -> list[str] | None:
    """Returns the names that several of the lines repeat, each before a value; or None."""
    if not lines:
        return None
    names = lines[-1][::2]
    repeating = [cells for cells in lines if cells[::2] == names and len(cells) == 2 * len(names)]
    if len(repeating) < _FEWEST_ROWS_WITH_NAMES or any(map(is_value, names)):
        return None
    values = repeating[0][1::2]
    return names if all(map(is_value, values)) else None
