"""Reads the chosen columns of a log. Rows may be left out at its ends, never in between."""

import math
from array import array
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from linear_cad.base.arrays import Array, Indices
from linear_cad.base.errors import InputError
from linear_cad.inputs.decimals import Decimals
from linear_cad.logs.cells import ClockReader, NumberReader, is_value, split_unit
from linear_cad.logs.columns import CLOCK, Column
from linear_cad.logs.table import COMMENT_MARKS, LogTable

# A logger's derived columns start late, its last line is cut short, or a mean follows.
_MOST_PARTIAL_ROWS = 10


@dataclass(frozen=True)
class Cells:
    """By column: its numbers, with NaN for a cell that holds none."""

    table: LogTable
    rows: Indices  # their numbers in the file
    values: dict[int, Array]
    errors: dict[int, dict[int, str]]  # of the first cell in each run of NaN, by its row
    comment_rows: int

    def complete(self, columns: list[int]) -> tuple[slice, Indices]:
        """The run of rows that fill these columns, and the rows beside it that fill some."""
        filled = np.isfinite([self.values[column] for column in columns])
        whole = np.flatnonzero(filled.all(axis=0))
        partial = np.flatnonzero(filled.any(axis=0) & ~filled.all(axis=0))
        if (gaps := np.flatnonzero(np.diff(whole) > 1)).size:
            raise self._error(columns, whole[gaps[0]] + 1)
        if partial.size > _MOST_PARTIAL_ROWS or (partial.size and whole.size < 3):
            raise self._error(columns, partial[partial.size // 2])
        if whole.size < 3:
            path = self.table.grid.path
            raise InputError(f"{path} has {whole.size} rows of values. Give at least 3.")
        return slice(whole[0], whole[-1] + 1), self.rows[partial]

    def _error(self, columns: list[int], index: int) -> InputError:
        errors = next(self.errors[each] for each in columns if np.isnan(self.values[each][index]))
        return InputError(errors[max(row for row in errors if row <= self.rows[index])])


def read_cells(table: LogTable, columns: list[tuple[str, Column]]) -> Cells:
    """`columns` pairs each with its quantity."""
    path, width = table.grid.path, len(table.headings)
    samples = (cell for _, column in columns for cell in table.first_cells(column.index))
    decimals = Decimals(path, table.grid.delimiter, (split_unit(cell)[0] for cell in samples))
    readers: dict[int, Callable[[str, int], float]] = {
        column.index: ClockReader(path, column.heading)
        if column.unit == CLOCK
        else NumberReader(decimals, column.heading, quantity, column.unit)
        for quantity, column in columns
    }
    values = {index: array("d") for index in readers}
    errors: dict[int, dict[int, str]] = {index: {} for index in readers}
    work = [(index, read, values[index]) for index, read in readers.items()]
    rows, comment_rows = array("l"), 0
    for row, cells in table.rows:
        if cells[0].startswith(COMMENT_MARKS):
            comment_rows += 1
            continue
        if len(cells) < width:
            cells += [""] * (width - len(cells))
        elif len(cells) > width and any(cells[width:]) and is_value(cells[min(readers)]):
            raise InputError(
                f"{path}, row {row} has more cells than there are headings. "
                "With decimal commas, save with semicolons between the cells."
            )
        rows.append(row)
        for index, read, numbers in work:
            try:
                numbers.append(read(cells[index], row))
            except InputError as error:
                if not numbers or not math.isnan(numbers[-1]):
                    errors[index][row] = str(error)
                numbers.append(math.nan)
    arrays = {index: np.asarray(numbers) for index, numbers in values.items()}
    return Cells(table, np.asarray(rows, np.intp), arrays, errors, comment_rows)
