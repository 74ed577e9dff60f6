"""Reads a measured cycle: a table of time, position or speed, and forces."""

from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from linear_cad.axis.sections import Cycle
from linear_cad.base.arrays import Array, Indices
from linear_cad.base.errors import InputError, quoted
from linear_cad.inputs.grid import Grid, read_grid
from linear_cad.logs.columns import (
    Column,
    choose_columns,
    lines_to_add,
    unused_headings,
    without_ignored,
)
from linear_cad.logs.notes import noted_sample_time_s
from linear_cad.logs.side_columns import (
    load_columns,
    loads_that_matter,
    other_axes,
    require_one_axis,
    require_rows_of_one_axis,
)
from linear_cad.logs.table import LogTable, find_delimiter, find_table
from linear_cad.logs.units import usual_unit
from linear_cad.logs.values import Cells, read_cells

_LARGEST_FILE_MB, _MOST_ROWS = 200, 2_000_000


@dataclass(frozen=True)
class Samples:
    """A log's numbers as they are written, by quantity. The time counts from the first."""

    path: Path
    sheet: str
    other_sheets: list[str]  # that hold something, unless a key has chosen
    columns: dict[str, Column]
    values: dict[str, Array]
    sample_time_s: float | None  # in place of a column
    rows: Indices  # their numbers in the file
    rows_left: int  # that hold something: headings, notes, a trailer
    partial_rows: list[int]  # those of them that hold some of the numbers
    unused: list[str]  # headings that may bear on the loads
    unread_loads: list[str]  # columns that plainly do, as a key names them

    def in_si(self, quantity: str) -> Array | None:
        column = self.columns.get(quantity)
        return self.values[quantity] * column.unit.size if column else None

    @property
    def time_s(self) -> Array:
        if self.sample_time_s:
            return np.arange(self.rows.size, dtype=float) * self.sample_time_s
        return self.values["time"] * self.columns["time"].unit.size

    @property
    def assumed(self) -> list[str]:
        """The quantities whose unit nothing states."""
        return [name for name, column in self.columns.items() if column.origin == "assumed"]

    def with_units(self, units: dict[str, str]) -> "Samples":
        changed = {
            name: replace(self.columns[name], unit=usual_unit(unit, name), origin="key")
            for name, unit in units.items()
        }
        return replace(self, columns=self.columns | changed)


def read_cycle(cycle: Cycle) -> Samples:
    """Of a workbook, the first sheet that holds a log, unless a key names one."""

    def grid_of(sheet: str | None) -> Grid:
        return read_grid(Path(cycle.file), _LARGEST_FILE_MB, _MOST_ROWS, sheet, find_delimiter)

    first, refusals = grid_of(cycle.sheet), []
    for sheet in (first.sheet, *(() if cycle.sheet else first.sheets[1:])):
        try:
            table = find_table(first if sheet == first.sheet else grid_of(sheet))
            table = without_ignored(table, cycle)
            sample_time = cycle.sample_time_s or noted_sample_time_s(table.notes)
            columns = choose_columns(table, cycle, has_sample_time=bool(sample_time))
        except InputError as refusal:
            named = f"Sheet {quoted(sheet)} of " if len(first.sheets) > 1 else ""
            refusals.append(f"{named}{refusal}")
        else:
            return _samples(table, cycle, columns, None if "time" in columns else sample_time)
    raise InputError(" ".join(refusals[:3]))


def _samples(
    table: LogTable, cycle: Cycle, columns: dict[str, Column], sample_time_s: float | None
) -> Samples:
    path, time = table.grid.path, columns.get("time")
    require_rows_of_one_axis(table)
    own_times = {
        name: replace(time, index=table.own_time[column.index])
        for name, column in columns.items()
        if time and table.own_time.get(column.index, time.index) != time.index
    }
    loads, axes = load_columns(table, cycle, columns), other_axes(table, cycle, columns)
    beside = {"time": list(own_times.values()), "fz": loads, "position": axes}
    extra = [(quantity, each) for quantity, group in beside.items() for each in group]
    cells = read_cells(table, [*columns.items(), *extra])
    if axes:
        require_one_axis(cells, columns["position"], axes)
    together = {name: column.index for name, column in columns.items() if name not in own_times}
    used, partial = cells.complete(list(together.values()))
    rows = cells.rows[used]
    values = {name: cells.values[index][used] for name, index in together.items()}
    for name, own_time in own_times.items():
        values[name] = _at_times(values["time"], cells, name, own_time.index, columns[name])
    if time:
        if time.origin == "assumed":
            _refuse_days(path, values["time"])
        values["time"] = values["time"] - values["time"][0]
        _require_rising(path, rows, values["time"] * time.unit.size)
    for name, numbers in values.items():
        if (sizes := np.abs(numbers) * columns[name].unit.size).max() > 1e12:
            row = rows[sizes.argmax()]
            raise InputError(f"{path}, row {row} holds an absurdly large value. Correct it.")
    return Samples(
        path=path,
        sheet=table.grid.sheet,
        other_sheets=[s for s in table.grid.sheets if s != table.grid.sheet and not cycle.sheet],
        columns=columns,
        values=values,
        sample_time_s=sample_time_s,
        rows=rows,
        rows_left=len(table.notes) + cells.comment_rows + cells.rows.size - rows.size,
        partial_rows=partial.tolist(),
        unused=unused_headings(table, cycle, columns),
        unread_loads=loads_that_matter(cells, loads),
    )


def _at_times(time: Array, cells: Cells, quantity: str, own_time: int, column: Column) -> Array:
    """A scope's channel with times of its own. A faster one would lose its peaks."""
    path = cells.table.grid.path
    used, _ = cells.complete([own_time, column.index])
    own = cells.values[own_time][used]
    _require_rising(path, cells.rows[used], own)
    step = np.median(np.diff(own))
    overhang = max(own[0] - time[0], time[-1] - own[-1])
    if step < 0.99 * np.median(np.diff(time)) or overhang > 2 * step:
        raise InputError(
            f"{path}: {quoted(column.heading)} is sampled faster than the motion, or not for as "
            f"long. Record both alike, or {lines_to_add({f'{quantity}_column': ''})}."
        )
    return np.asarray(np.interp(time, own, cells.values[column.index][used]))


def _refuse_days(path: Path, time: Array) -> None:
    """Spreadsheets count in days. They are not assumed, since that would lighten the loads."""
    span = float(time[-1] - time[0])
    is_date = 30_000 < time[0] < 70_000 and span / time.size < 2e-5
    if span > 0 and (is_date or span < 0.01):
        raise InputError(
            f"{path}: the time has no unit, and in seconds the log would last {span:.2g} s. If it "
            f"counts days, as spreadsheets do, {lines_to_add({'time_unit': '86400 s'})}. "
            "Otherwise give its unit there."
        )


def _require_rising(path: Path, rows: Indices, time: Array) -> None:
    if (stalls := np.flatnonzero(np.diff(time) < 1e-9)).size:
        raise InputError(
            f"{path}, row {rows[stalls[0] + 1]}: the time does not rise. Keep the rows of one "
            "axis and one run, sorted and not repeated. If the clock is only too coarse, with your "
            f"own value {lines_to_add({'sample_time_s': 0.001})}."
        )
