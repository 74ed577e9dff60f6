"""Reads a measured cycle: a table of time, position or speed, and forces."""

from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from linear_cad.axis.load_sections import Cycle
from linear_cad.base.arrays import Array, Indices
from linear_cad.base.errors import InputError, quoted
from linear_cad.inputs.grid import Grid, read_grid
from linear_cad.logs.column_choice import choose_columns, unused_headings, without_ignored
from linear_cad.logs.columns import Column
from linear_cad.logs.notes import noted_sample_time_s
from linear_cad.logs.side_columns import (
    loads_that_matter,
    other_axes,
    require_one_moving_axis,
    require_rows_of_one_axis,
    unused_load_columns,
)
from linear_cad.logs.table import LogTable, find_delimiter, find_table
from linear_cad.logs.units import known_unit
from linear_cad.logs.values import Cells, read_cells
from linear_cad.logs.wording import EXAMPLE_SAMPLE_TIME_S, lines_to_add

_LARGEST_FILE_MB = 200
_MOST_ROWS = 2_000_000
_MOST_SHEETS_IN_REFUSAL = 3
_LARGEST_SI_VALUE = 1e12
_SHORTEST_STEP_S = 1e-9
_SHORTEST_LOG_S = 0.01
# Spreadsheets count days since 1900; these are in 1982 and 2091.
_EARLIEST_DATE_DAYS = 30_000
_LATEST_DATE_DAYS = 70_000
_LONGEST_STEP_DAYS = 2e-5  # 1.7 s
# How a scope's channel with times of its own may differ from the motion.
_LEAST_STEP_SHARE = 0.99
_MOST_MISSING_STEPS = 2


@dataclass(frozen=True)
class Samples:
    """A log's numbers as they are written, by quantity. The time counts from the first sample."""

    path: Path
    sheet: str
    other_sheets: list[str]  # that hold something, unless a key has chosen
    columns: dict[str, Column]
    values: dict[str, Array]
    sample_time_s: float | None  # in place of a column of times
    rows: Indices  # the number of each sample's row in the file
    rows_left: int  # how many others hold something: headings, notes, a trailer
    partial_rows: list[int]  # those of them that hold some of the numbers
    unused_headings: list[str]  # of columns that may affect the loads
    unread_loads: list[str]  # columns that plainly do, as a key names them

    def in_si(self, quantity: str) -> Array | None:
        """Returns the values of `quantity` in its SI unit, or None if the log has none."""
        column = self.columns.get(quantity)
        return self.values[quantity] * column.unit.size if column else None

    @property
    def time_s(self) -> Array:
        """The time of each sample, from the column of times or from the sample time."""
        if self.sample_time_s:
            return np.arange(self.rows.size, dtype=float) * self.sample_time_s
        return self.values["time"] * self.columns["time"].unit.size

    @property
    def assumed_units(self) -> dict[str, str]:
        """For each quantity whose unit nothing states, the name of the unit that is assumed."""
        return {
            quantity: column.unit.name
            for quantity, column in self.columns.items()
            if column.origin == "assumed"
        }

    def with_units(self, units: dict[str, str]) -> "Samples":
        """Returns the same numbers, read in other `units`, which are names by quantity."""
        columns = dict(self.columns)
        for quantity, name in units.items():
            unit = known_unit(name, quantity)
            columns[quantity] = replace(columns[quantity], unit=unit, origin="key")
        return replace(self, columns=columns)


def read_cycle(cycle: Cycle) -> Samples:
    """Reads the log that `cycle` names.

    Of a workbook it reads the first sheet that holds a log, unless `cycle` names a sheet.

    Raises:
        InputError: The file cannot be read or is too large; its columns or units are missing or
            ambiguous; a cell amid the values holds no number; or the time does not rise.
    """
    first_grid = _read_sheet(cycle, cycle.sheet)
    sheets = [first_grid.sheet]
    if not cycle.sheet:
        sheets += first_grid.sheets[1:]
    refusals = []
    for sheet in sheets:
        try:
            grid = first_grid if sheet == first_grid.sheet else _read_sheet(cycle, sheet)
            table = without_ignored(find_table(grid), cycle)
            sample_time_s = cycle.sample_time_s or noted_sample_time_s(table.notes)
            columns = choose_columns(table, cycle, has_sample_time=bool(sample_time_s))
        except InputError as refusal:
            place = f"Sheet {quoted(sheet)} of " if len(first_grid.sheets) > 1 else ""
            refusals.append(f"{place}{refusal}")
            continue
        return _read_samples(table, cycle, columns, None if "time" in columns else sample_time_s)
    raise InputError(" ".join(refusals[:_MOST_SHEETS_IN_REFUSAL]))


def _read_sheet(cycle: Cycle, sheet: str | None) -> Grid:
    return read_grid(Path(cycle.file), _LARGEST_FILE_MB, _MOST_ROWS, sheet, find_delimiter)


def _read_samples(
    table: LogTable, cycle: Cycle, columns: dict[str, Column], sample_time_s: float | None
) -> Samples:
    grid = table.grid
    require_rows_of_one_axis(table)
    own_times = _own_time_columns(table, columns)
    loads = unused_load_columns(table, cycle, columns)
    axes = other_axes(table, cycle, columns)
    columns_to_read = list(columns.items())
    columns_to_read += [("time", column) for column in own_times.values()]
    columns_to_read += [("fz", column) for column in loads]
    columns_to_read += [("position", column) for column in axes]
    cells = read_cells(table, columns_to_read)
    if axes:
        require_one_moving_axis(cells, columns["position"], axes)

    sampled_together = {
        quantity: column.index for quantity, column in columns.items() if quantity not in own_times
    }
    span, partial_rows = cells.complete_rows(list(sampled_together.values()))
    rows = cells.rows[span]
    values = {quantity: cells.values[index][span] for quantity, index in sampled_together.items()}
    for quantity, own_time in own_times.items():
        values[quantity] = _resampled(cells, quantity, columns[quantity], own_time, values["time"])
    if "time" in columns:
        values["time"] = _time_from_start(grid.path, rows, values["time"], columns["time"])
    for quantity, numbers in values.items():
        _require_credible_size(grid.path, rows, numbers * columns[quantity].unit.size)

    other_sheets = [sheet for sheet in grid.sheets if sheet != grid.sheet]
    return Samples(
        path=grid.path,
        sheet=grid.sheet,
        other_sheets=[] if cycle.sheet else other_sheets,
        columns=columns,
        values=values,
        sample_time_s=sample_time_s,
        rows=rows,
        rows_left=len(table.notes) + cells.comment_rows + cells.rows.size - rows.size,
        partial_rows=partial_rows.tolist(),
        unused_headings=unused_headings(table, cycle, columns),
        unread_loads=loads_that_matter(cells, loads),
    )


def _own_time_columns(table: LogTable, columns: dict[str, Column]) -> dict[str, Column]:
    """Returns, by quantity, the times of a scope's channels that have others than the motion."""
    time = columns.get("time")
    if time is None:
        return {}
    own_times = {}
    for quantity, column in columns.items():
        index = table.time_column_of.get(column.index, time.index)
        if index != time.index:
            own_times[quantity] = replace(time, index=index)
    return own_times


def _resampled(
    cells: Cells, quantity: str, channel: Column, own_time: Column, motion_times: Array
) -> Array:
    """Returns the values of a scope's channel at the times of the motion.

    It refuses a channel that is sampled faster, since that would lose its peaks.
    """
    path = cells.table.grid.path
    span = cells.complete_rows([own_time.index, channel.index]).span
    times = cells.values[own_time.index][span]
    _require_rising(path, cells.rows[span], times)
    step = np.median(np.diff(times))
    is_faster = step < _LEAST_STEP_SHARE * np.median(np.diff(motion_times))
    missing_time = max(times[0] - motion_times[0], motion_times[-1] - times[-1])
    if is_faster or missing_time > _MOST_MISSING_STEPS * step:
        raise InputError(
            f"{path}: {quoted(channel.heading)} is sampled faster than the motion, or not for as "
            f"long. Record both alike, or {lines_to_add({f'{quantity}_column': ''})}."
        )
    return np.asarray(np.interp(motion_times, times, cells.values[channel.index][span]))


def _time_from_start(path: Path, rows: Indices, times: Array, column: Column) -> Array:
    """Returns the times counted from the first, still in the column's unit. They must rise."""
    if column.origin == "assumed":
        _refuse_days(path, times)
    elapsed: Array = times - times[0]
    _require_rising(path, rows, elapsed * column.unit.size)
    return elapsed


def _refuse_days(path: Path, times: Array) -> None:
    """Refuses times without a unit that look like a spreadsheet's days.

    Days are not assumed, since that would lighten the loads.
    """
    span = float(times[-1] - times[0])
    starts_at_date = _EARLIEST_DATE_DAYS < times[0] < _LATEST_DATE_DAYS
    are_dates = starts_at_date and span / times.size < _LONGEST_STEP_DAYS
    if span > 0 and (are_dates or span < _SHORTEST_LOG_S):
        raise InputError(
            f"{path}: the time has no unit, and in seconds the log would last {span:.2g} s. "
            f"If it counts days, as spreadsheets do, {lines_to_add({'time_unit': '86400 s'})}. "
            "Otherwise give its unit there."
        )


def _require_rising(path: Path, rows: Indices, times: Array) -> None:
    stalls = np.flatnonzero(np.diff(times) < _SHORTEST_STEP_S)
    if stalls.size:
        advice = lines_to_add({"sample_time_s": EXAMPLE_SAMPLE_TIME_S})
        raise InputError(
            f"{path}, row {rows[stalls[0] + 1]}: the time does not rise. "
            "Keep the rows of one axis and one run, sorted and not repeated. "
            f"If the clock is only too coarse, with your own value {advice}."
        )


def _require_credible_size(path: Path, rows: Indices, si_values: Array) -> None:
    sizes = np.abs(si_values)
    if sizes.max() > _LARGEST_SI_VALUE:
        row = rows[sizes.argmax()]
        raise InputError(f"{path}, row {row} holds an absurdly large value. Correct it.")
