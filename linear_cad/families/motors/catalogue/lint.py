"""What a motor's row must hold, and the slips of unit that show against the motor's size.

The ranges are several times wider than those of the shipped motors.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_rounded
from linear_cad.catalog.table import Row
from linear_cad.families.motors.catalogue import rows
from linear_cad.families.motors.catalogue.curves import read_curves


class _Range(NamedTuple):
    least: float
    most: float

    def times(self, factor: float) -> "_Range":
        return _Range(self.least * factor, self.most * factor)


_NEEDED = {
    "stepper": ("frame", "step_angle", "current", "holding_torque"),
    "servo": ("frame", "rated_torque", "peak_torque", "rated_speed", "max_speed", "inertia"),
}
_USUAL = {
    "step_angle": _Range(0.3, 3.75),
    "current": _Range(0.1, 30),
    "curve_current": _Range(0.1, 40),
    "resistance": _Range(0.03, 200),
    "inductance": _Range(0.1, 300),
    "rated_speed": _Range(60, 10_000),
    "max_speed": _Range(200, 20_000),
    "radial_load": _Range(3, 5000),
    "axial_load": _Range(2, 5000),
    "inertia_ratio": _Range(1, 200),
}
# With a the side of the flange, and l the length:
_LENGTH_PER_SIDE = _Range(0.25, 6)
_USUAL_LENGTH_PER_SIDE = 1.8  # where no length is given
_SHAFT_PER_SIDE = _Range(0.05, 0.35)
_SHAFT_LENGTH_PER_SIDE = _Range(0.15, 10)
_HOLE_PER_SIDE = _Range(0.04, 0.115)
_TORQUE_NM_PER_M3 = _Range(300, 20_000)  # of a²·l
_MASS_KG_PER_M3 = _Range(1000, 9000)  # of a²·l
_INERTIA_KG_PER_M3 = _Range(2, 200)  # of a⁴·l
# A figure over the one that it belongs to.
_PEAK_PER_RATED = _Range(1, 6)
_RATED_PER_HOLDING = _Range(0.1, 1)
_CURVE_PER_HOLDING = _Range(0.2, 1.5)
_BRAKE_PER_TORQUE = _Range(0.1, 8)
_WITH_BRAKE = _Range(1, 4)
_POWER_TOLERANCE = _Range(0.85, 1.15)
_FASTEST_STEPPER_RPM = 6000

_TORQUE_UNITS = "Give it in Nm: 1 Nm is 100 N·cm, 141.6 oz·in or 10.2 kgf·cm."
_INERTIA_UNITS = "1 kg·cm² is 1000 g·cm², or 0.0001 kg·m²."


def require_sound(row: Row) -> None:
    """Raises InputError for the first fault of the motor in `row`."""
    for fault in faults(row):
        raise InputError(fault)


def faults(row: Row) -> Iterator[str]:
    """A message for each figure of the motor in `row` that is missing, or cannot be right."""
    try:
        _require_columns(row)
        for column, credible in _credible_ranges(row).items():
            if row.has(column) and not credible.least <= row[column] <= credible.most:
                yield _out_of_range(row, column, credible)
                return  # the later ranges follow from the earlier figures
        yield from _curve_faults(row)
    except InputError as error:
        yield str(error)


def _require_columns(row: Row) -> None:
    needed = list(_NEEDED[row.table.kind])
    if row.table.kind == "stepper":
        if not row.has("curves"):
            needed += ["resistance", "inductance"]
        if not row.has("inertia"):
            needed.append("length")
    row.require(*needed)


def _credible_ranges(row: Row) -> dict[str, _Range]:
    """The range of each column in its own unit. A range follows only from columns before it."""
    side_mm = rows.flange_row(row)["square"]
    length_mm = row["length"] if row.has("length") else _USUAL_LENGTH_PER_SIDE * side_mm
    volume_m3 = side_mm**2 * length_mm / 1e9
    torque_nm = rows.nominal_torque_nm(row)
    ranges = {
        **_USUAL,
        "length": _LENGTH_PER_SIDE.times(side_mm),
        "shaft": _SHAFT_PER_SIDE.times(side_mm),
        "shaft_length": _SHAFT_LENGTH_PER_SIDE.times(side_mm),
        "hole": _HOLE_PER_SIDE.times(side_mm),
        "mass": _MASS_KG_PER_M3.times(volume_m3),
        rows.torque_column(row): _TORQUE_NM_PER_M3.times(volume_m3),
        "brake_torque": _BRAKE_PER_TORQUE.times(torque_nm),
    }
    for column in filter(row.has, ("inertia", "inertia_with_brake")):
        in_its_unit = volume_m3 * (side_mm / 1000) ** 2 / rows.kg_m2_per_unit(row, column)
        ranges[column] = _INERTIA_KG_PER_M3.times(in_its_unit)
    for column in filter(row.has, ("inertia", "length", "mass")):
        ranges[f"{column}_with_brake"] = _WITH_BRAKE.times(row[column])
    if row.table.kind == "stepper":
        ranges["rated_torque"] = _RATED_PER_HOLDING.times(torque_nm)
    else:
        ranges["peak_torque"] = _PEAK_PER_RATED.times(torque_nm)
        ranges["max_speed"] = _Range(row["rated_speed"], _USUAL["max_speed"].most)
        ranges["power"] = _POWER_TOLERANCE.times(torque_nm * row["rated_speed"] * math.pi / 30)
    return ranges


def _out_of_range(row: Row, column: str, credible: _Range) -> str:
    unit = row.unit(column)
    if unit == "Nm":
        fix = _TORQUE_UNITS
    elif "cm²" in unit:
        fix = f"Give it in {unit}: {_INERTIA_UNITS}"
    else:
        fix = "Check the figure and its unit."
    least = format_rounded(credible.least, 2)
    most = format_rounded(credible.most, 2)
    return (
        f"{row.place}: {column} is {row.figure(column)}, but with its other figures "
        f"a {rows.frame_name(row)} motor has {least} to {most}. {fix}"
    )


def _curve_faults(row: Row) -> Iterator[str]:
    for curve in read_curves(row):
        place = f"{row.place}: the curve for {curve.supply_v:g} V"
        highest_nm = max(curve.torque_nm)
        credible = _CURVE_PER_HOLDING.times(row["holding_torque"])
        if not credible.least <= highest_nm <= credible.most:
            yield (
                f"{place} reaches {highest_nm:g} Nm, but the holding torque is "
                f"{row.figure('holding_torque')}. {_TORQUE_UNITS}"
            )
        elif curve.rpm[-1] > _FASTEST_STEPPER_RPM:
            yield (
                f"{place} runs to {curve.rpm[-1]:g} rpm. If those are pulses a second, give rpm: "
                "60 times the pulses a second, over the pulses of one turn."
            )
