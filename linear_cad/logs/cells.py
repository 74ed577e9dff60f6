"""The cells of a log: numbers, numbers with their unit, and clock times."""

import re
from pathlib import Path
from typing import NamedTuple

from linear_cad.base.errors import InputError, quoted
from linear_cad.inputs.decimals import Decimals
from linear_cad.inputs.quantities import plain_signs
from linear_cad.logs.units import Unit, find_unit

_NUMBER = re.compile(
    r"(?P<number>[-+]?[.,]?\d(?:[\d.,' ]*\d)?\.?(?:[eE][-+]?\d+)?) ?(?P<unit>[^\W\d_][\w/^]{0,7})?"
)
_CLOCK = re.compile(
    r"(?P<date>.*?\d[ T/_,-]+)??"
    # Without hours, the seconds must have a fraction, as in 05:09.250.
    r"(?:(?P<hours>\d{1,3}):|(?=\d\d?:\d\d[.,]))(?P<minutes>\d\d?):(?P<seconds>\d\d?)"
    r"(?:[.,](?P<fraction>\d+)|:(?P<millis>\d{3}))?"
    r" ?(?P<am_pm>[AP]M)? ?(?:Z|UTC|[-+]\d\d:?\d\d)?",
    re.IGNORECASE,
)
_MINUTE_S = 60
_HOUR_S = 3600
_DAY_S = 86_400


class NumberAndUnit(NamedTuple):
    """The two parts of a cell, as they are written. The unit may be empty."""

    number: str
    unit: str


def is_clock_time(cell: str) -> bool:
    """True if `cell` is a time such as 14:05:09.250, with or without a date."""
    return ":" in cell and bool(_CLOCK.fullmatch(plain_signs(cell)))


def is_value(cell: str) -> bool:
    """True if `cell` is a number, a number with a unit, or a clock time."""
    return bool(_NUMBER.fullmatch(plain_signs(cell))) or is_clock_time(cell)


def split_unit(cell: str) -> NumberAndUnit:
    """Splits a `cell` such as "12.5 mm". Any other cell comes back whole, with no unit."""
    match = _NUMBER.fullmatch(plain_signs(cell))
    if not match:
        return NumberAndUnit(cell, "")
    return NumberAndUnit(match["number"], match["unit"] or "")


class NumberReader:
    """Reads the cells of one column as numbers in the column's unit."""

    def __init__(self, decimals: Decimals, heading: str, quantity: str, unit: Unit) -> None:
        self._decimals = decimals
        self._heading = heading
        self._quantity = quantity
        self._unit = unit

    def __call__(self, cell: str, row: int) -> float:
        """Returns the number in `cell`, or raises an InputError that names `row`.

        A cell that has a unit of its own is converted to that of the column.
        """
        try:
            return self._decimals.read(cell, row, self._heading)
        except InputError:
            number, unit_text = split_unit(cell)
            cell_unit = find_unit(unit_text, self._quantity) if unit_text else self._unit
            if not cell_unit:
                raise
            value = self._decimals.read(number, row, self._heading)
            return value * cell_unit.size / self._unit.size


class ClockReader:
    """Reads the clock times of one column as seconds. The cells must come in their order.

    A change of date only counts as one more day, so there is no need to guess what 01/02 means.
    """

    def __init__(self, path: Path, heading: str) -> None:
        self._path = path
        self._heading = heading
        self._last_date: str | None = None
        self._last_seconds: float | None = None
        self._rolled_over_s = 0

    def __call__(self, cell: str, row: int) -> float:
        """Returns the time in `cell` in seconds, or raises an InputError that names `row`."""
        match = _CLOCK.fullmatch(plain_signs(cell))
        if not match:
            raise InputError(
                f"{self._path}, row {row}: {self._heading} is {quoted(cell)}. "
                "Give a time such as 14:05:09.250."
            )
        seconds = _seconds_on_clock(match)
        period_s = _DAY_S if match["hours"] else _HOUR_S
        if self._last_seconds is not None:
            is_new_date = match["date"] != self._last_date
            if is_new_date or seconds < self._last_seconds - period_s / 2:
                self._rolled_over_s += period_s
        self._last_date = match["date"]
        self._last_seconds = seconds
        return self._rolled_over_s + seconds


def _seconds_on_clock(match: re.Match[str]) -> float:
    """Returns the seconds since midnight, or since the full hour if the clock shows no hours."""
    hours = int(match["hours"] or 0)
    if match["am_pm"]:
        hours %= 12
        if match["am_pm"].upper() == "PM":
            hours += 12
    fraction = match["fraction"] or match["millis"] or "0"
    whole_minutes_s = _HOUR_S * hours + _MINUTE_S * int(match["minutes"])
    return whole_minutes_s + float(f"{match['seconds']}.{fraction}")
