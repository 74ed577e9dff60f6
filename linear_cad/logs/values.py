"""Reads the chosen columns of a log. Rows may be left out at its ends, never in between."""

import math
from array import array
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from linear_cad.base.arrays import Array, Indices
from linear_cad.base.errors import InputError
from linear_cad.inputs.decimals import Decimals
from linear_cad.logs.cells import ClockReader, NumberReader, is_value, split_unit
from linear_cad.logs.columns import CLOCK, Column
from linear_cad.logs.layouts import COMMENT_MARKS
from linear_cad.logs.table import LogTable

# A logger's derived columns start late, its last line is cut short, or a mean follows.
_MOST_PARTIAL_ROWS = 10
_FEWEST_ROWS = 3

_CellReader = Callable[[str, int], float]  # from a cell and the number of its row


class CompleteRows(NamedTuple):
    """The rows in which some columns all hold a number."""

    span: slice  # of the arrays of Cells
    partial_rows: Indices  # the numbers in the file of the rows beside it that fill only some


@dataclass(frozen=True)
class Cells:
    """The numbers of some columns of a log, by the column's index. NaN marks a cell with none."""

    table: LogTable
    rows: Indices  # their numbers in the file
    values: dict[int, Array]
    errors: dict[int, dict[int, str]]  # of the first cell in each run of NaN, by its row
    comment_rows: int  # how many stand among the values

    def complete_rows(self, columns: list[int]) -> CompleteRows:
        """Returns the run of rows that fill all of `columns`.

        Raises InputError if the run is broken or too short, or if many rows fill only some.
        """
        is_filled = np.isfinite([self.values[column] for column in columns])
        is_complete = is_filled.all(axis=0)
        complete = np.flatnonzero(is_complete)
        partial = np.flatnonzero(is_filled.any(axis=0) & ~is_complete)
        before_gaps = complete[:-1][np.diff(complete) > 1]
        if before_gaps.size:
            raise self._error_at(columns, before_gaps[0] + 1)
        is_too_short = complete.size < _FEWEST_ROWS
        if partial.size > _MOST_PARTIAL_ROWS or (partial.size and is_too_short):
            raise self._error_at(columns, partial[partial.size // 2])
        if is_too_short:
            raise InputError(
                f"{self.table.grid.path} has {complete.size} rows of values. "
                f"Give at least {_FEWEST_ROWS}."
            )
        return CompleteRows(slice(complete[0], complete[-1] + 1), self.rows[partial])

    def _error_at(self, columns: list[int], index: int) -> InputError:
        """Returns the error with which the run of bad cells at this index began."""
        bad_column = next(column for column in columns if np.isnan(self.values[column][index]))
        errors = self.errors[bad_column]
        first_bad_row = max(row for row in errors if row <= self.rows[index])
        return InputError(errors[first_bad_row])


def read_cells(table: LogTable, columns: list[tuple[str, Column]]) -> Cells:
    """Reads the numbers of `columns`, each paired with its quantity, and uses up `table.rows`.

    Raises InputError for a row with more cells than there are headings. A cell that cannot be read
    raises nothing yet, since its row may lie at an end of the log.
    """
    width = len(table.headings)
    readers = _cell_readers(table, columns)
    first_column = min(readers)
    values = {index: array("d") for index in readers}
    errors: dict[int, dict[int, str]] = {index: {} for index in readers}
    rows = array("l")
    comment_rows = 0
    # Looked up once, as the loop may run over millions of rows.
    column_work = [(index, read, values[index]) for index, read in readers.items()]
    for row, cells in table.rows:
        if cells[0].startswith(COMMENT_MARKS):
            comment_rows += 1
            continue
        if len(cells) < width:
            cells = cells + [""] * (width - len(cells))
        elif len(cells) > width and any(cells[width:]) and is_value(cells[first_column]):
            raise InputError(
                f"{table.grid.path}, row {row} has more cells than there are headings. "
                "With decimal commas, save with semicolons between the cells."
            )
        rows.append(row)
        for index, read, numbers in column_work:
            try:
                numbers.append(read(cells[index], row))
            except InputError as error:
                starts_bad_run = not numbers or not math.isnan(numbers[-1])
                if starts_bad_run:
                    errors[index][row] = str(error)
                numbers.append(math.nan)
    return Cells(
        table=table,
        rows=np.asarray(rows, np.intp),
        values={index: np.asarray(numbers) for index, numbers in values.items()},
        errors=errors,
        comment_rows=comment_rows,
    )


def _cell_readers(table: LogTable, columns: list[tuple[str, Column]]) -> dict[int, _CellReader]:
    """Returns a reader for each column, by its index. They share one decimal mark."""
    path = table.grid.path
    first_numbers = (
        split_unit(cell).number for _, column in columns for cell in table.first_cells(column.index)
    )
    decimals = Decimals(path, table.grid.delimiter, first_numbers)
    readers: dict[int, _CellReader] = {}
    for quantity, column in columns:
        if column.unit == CLOCK:
            readers[column.index] = ClockReader(path, column.heading)
        else:
            readers[column.index] = NumberReader(decimals, column.heading, quantity, column.unit)
    return readers
