"""The cells of a log: numbers, numbers with their unit, and clock times."""

import re
from pathlib import Path

from linear_cad.base.errors import InputError, quoted
from linear_cad.inputs.decimals import Decimals
from linear_cad.inputs.quantities import plain_signs
from linear_cad.logs.units import Unit, find_unit

_NUMBER = re.compile(
    r"(?P<number>[-+]?[.,]?\d(?:[\d.,' ]*\d)?\.?(?:[eE][-+]?\d+)?) ?(?P<unit>[^\W\d_][\w/^]{0,7})?"
)
_CLOCK = re.compile(
    r"(?P<date>.*?\d[ T/_,-]+)??"
    r"(?:(?P<hours>\d{1,3}):|(?=\d\d?:\d\d[.,]))(?P<minutes>\d\d?):(?P<seconds>\d\d?)"
    r"(?:[.,](?P<fraction>\d+)|:(?P<millis>\d{3}))?"
    r" ?(?P<half>[AP]M)? ?(?:Z|UTC|[-+]\d\d:?\d\d)?",
    re.IGNORECASE,
)
_HOUR_S, _DAY_S = 3600, 86_400


def is_clock_time(cell: str) -> bool:
    return ":" in cell and bool(_CLOCK.fullmatch(plain_signs(cell)))


def is_value(cell: str) -> bool:
    return bool(_NUMBER.fullmatch(plain_signs(cell))) or is_clock_time(cell)


def split_unit(cell: str) -> tuple[str, str]:
    """The number and the unit of "12.5 mm". Any other cell comes back whole."""
    match = _NUMBER.fullmatch(plain_signs(cell))
    return (match["number"], match["unit"] or "") if match else (cell, "")


class NumberReader:
    """Reads one column, in its unit."""

    def __init__(self, decimals: Decimals, heading: str, quantity: str, unit: Unit) -> None:
        self._decimals, self._heading = decimals, heading
        self._quantity, self._unit = quantity, unit

    def __call__(self, cell: str, row: int) -> float:
        try:
            return self._decimals.read(cell, row, self._heading)
        except InputError:
            number, written = split_unit(cell)
            unit = find_unit(written, self._quantity) if written else self._unit
            if not unit:
                raise
            return self._decimals.read(number, row, self._heading) * unit.size / self._unit.size


class ClockReader:
    """Reads one column, in seconds. Dates only count the days, so 01/02 needs no guess."""

    def __init__(self, path: Path, heading: str) -> None:
        self._path, self._heading = path, heading
        self._last: tuple[str | None, float] | None = None
        self._passed_s = 0

    def __call__(self, cell: str, row: int) -> float:
        match = _CLOCK.fullmatch(plain_signs(cell))
        if not match:
            raise InputError(
                f"{self._path}, row {row}: {self._heading} is {quoted(cell)}. "
                "Give a time such as 14:05:09.250."
            )
        hours = int(match["hours"] or 0)
        if match["half"]:
            hours = hours % 12 + (12 if match["half"].upper() == "PM" else 0)
        seconds = float(f"{match['seconds']}.{match['fraction'] or match['millis'] or 0}")
        seconds += _HOUR_S * hours + 60 * int(match["minutes"])
        turn = _DAY_S if match["hours"] else _HOUR_S
        if self._last and (match["date"] != self._last[0] or seconds < self._last[1] - turn / 2):
            self._passed_s += turn
        self._last = match["date"], seconds
        return self._passed_s + seconds
