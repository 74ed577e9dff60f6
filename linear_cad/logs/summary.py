"""What was read from a log, for every command to say."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from linear_cad.base.arrays import Array
from linear_cad.base.errors import quoted
from linear_cad.base.numbers import format_rounded

if TYPE_CHECKING:  # the reader of logs is slow to load
    from linear_cad.logs.columns import Column, Origin

_ORIGIN_REMARKS: dict[Origin, str] = {
    "file": "",
    "key": " (from [cycle])",
    "convention": " (by convention)",
    "assumed": " (assumed)",
}


@dataclass(frozen=True, kw_only=True)
class LogSummary:
    """The rows and columns that were read from a log, and the motion that they gave."""

    file: str
    sheet: str | None
    columns: dict[str, Column]  # by quantity
    sample_time_s: float  # the median
    first_row: int
    last_row: int
    rows_used: int
    rows_left: int
    smoothing_s: float
    duration_s: float
    stroke_mm: float
    top_speed_m_s: float
    top_acceleration_m_s2: float
    time_s: Array = field(repr=False, compare=False)  # of each sample, for the plots

    def lines(self) -> list[str]:
        """Returns a line about the file, one about each column, and one about the motion."""
        sheet = f", sheet {quoted(self.sheet)}" if self.sheet else ""
        file_line = (
            f"Read {self.file}{sheet}: rows {self.first_row} to {self.last_row}, "
            f"{self.rows_used} used and {self.rows_left} left, "
            f"one every {format_rounded(self.sample_time_s, 3)} s"
        )
        column_lines = [
            f"{quantity}: {quoted(column.heading)} in {column.unit.name}"
            f"{_ORIGIN_REMARKS[column.origin]}"
            for quantity, column in self.columns.items()
        ]
        motion_line = (
            f"{format_rounded(self.duration_s)} s, stroke {format_rounded(self.stroke_mm)} mm, "
            f"up to {format_rounded(self.top_speed_m_s, 3)} m/s "
            f"and {format_rounded(self.top_acceleration_m_s2, 3)} m/s²"
        )
        if self.smoothing_s:
            motion_line += f", smoothed over {format_rounded(self.smoothing_s, 3)} s"
        return [file_line, *column_lines, motion_line]

    def to_json(self) -> dict[str, Any]:
        """Returns every field but the times of the samples, as plain data."""
        columns = {
            quantity: {
                "heading": column.heading,
                "number": column.index + 1,
                "unit": column.unit.name,
                "unit_origin": column.origin,
            }
            for quantity, column in self.columns.items()
        }
        figures = {name: value for name, value in vars(self).items() if name != "time_s"}
        return figures | {"columns": columns}
