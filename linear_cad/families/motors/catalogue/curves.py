"""Reads the cell that holds a stepper's torque curves, such as "24V 100:0.42 300:0.40"."""

import re
from itertools import pairwise
from typing import NamedTuple

from linear_cad.base.errors import InputError, quoted
from linear_cad.catalog.table import Row

_NUMBER = r"\d+(?:[.,]\d+)?"
_GAP = " ,;/|\n\r\t"
_ENTRY = re.compile(rf"(?P<volts>{_NUMBER}) ?V:?|(?P<rpm>\d+) ?: ?(?P<torque>{_NUMBER})", re.I)
_FORM = "Write each voltage and then its points as rpm:Nm, as in 24V 100:0.42 600:0.3 / 48V …"


class Curve(NamedTuple):
    """The pull-out torque at one supply voltage: `torque_nm` at each of the rising `rpm`."""

    supply_v: float
    rpm: tuple[float, ...]
    torque_nm: tuple[float, ...]


class _Point(NamedTuple):
    rpm: float
    torque_nm: float


def read_curves(row: Row) -> tuple[Curve, ...]:
    """The curves in `row`, by rising voltage. Raises InputError if its cell cannot be read."""
    points_by_voltage: dict[float, list[_Point]] = {}
    points: list[_Point] | None = None
    rest = row.cells.get("curves", "").strip(_GAP)
    while rest:
        entry = _ENTRY.match(rest)
        if entry and entry["volts"]:
            volts = _number(entry["volts"])
            if volts in points_by_voltage:
                raise InputError(f"{row.place}: curves has {volts:g} V twice. Remove one.")
            points = []
            points_by_voltage[volts] = points
        elif entry and points is not None:
            points.append(_Point(float(entry["rpm"]), _number(entry["torque"])))
        else:
            raise InputError(f"{row.place}: cannot read {quoted(rest, 24)} in curves. {_FORM}")
        rest = rest[entry.end() :].lstrip(_GAP)
    return tuple(
        _curve(row, volts, points_by_voltage[volts]) for volts in sorted(points_by_voltage)
    )


def _number(text: str) -> float:
    return float(text.replace(",", "."))


def _curve(row: Row, volts: float, points: list[_Point]) -> Curve:
    place = f"{row.place}: the curve for {volts:g} V"
    if not volts or len(points) < 2:
        raise InputError(f"{place} needs a voltage above 0 and at least two points. {_FORM}")
    for before, after in pairwise(points):
        if after.rpm <= before.rpm:
            raise InputError(
                f"{place} has {after.rpm:g} rpm after {before.rpm:g} rpm. "
                "Write its points as rpm:Nm, by rising speed."
            )
    rpm = tuple(point.rpm for point in points)
    torque_nm = tuple(point.torque_nm for point in points)
    return Curve(volts, rpm, torque_nm)
