"""Holds the columns of a log against each other: position, speed and acceleration."""

from itertools import product

import numpy as np

from linear_cad.base.arrays import Array
from linear_cad.base.errors import InputError, quoted
from linear_cad.base.numbers import format_rounded
from linear_cad.logs.columns import lines_to_add
from linear_cad.logs.cycle_file import Samples
from linear_cad.logs.likelier_units import USUAL_UNITS, likelier_units, unit_lines
from linear_cad.logs.signal import Signal, integral, noise_height

_SCALE_TOLERANCE = 0.05
_SHAPE_TOLERANCE = 0.3  # leaves room for a drive's filter, which delays its speed


def signed(speed: Array, position: Signal) -> Array:
    """Some drives log a speed without its sign."""
    if speed.min() < 0:
        return speed
    return np.asarray(speed * np.sign(position.speed(position.least_smoothing_s)))


def speed_faults(samples: Samples, position: Signal, speed: Signal) -> list[str]:
    """Raises InputError where the two are so far apart that a unit or a column must be wrong."""
    time = position.time
    smoothing = max(position.least_smoothing_s, speed.least_smoothing_s)
    by_position = position.speed(smoothing)
    # Through its integral, the speed is blurred just as that of the position is.
    logged = Signal(time, integral(time, speed.values), 2).speed(smoothing)
    size = np.linalg.norm(by_position)
    ratio = float(np.linalg.norm(logged) / size)
    position_name, speed_name = (
        f"{quoted(samples.columns[each].heading)} in {samples.columns[each].unit.name}"
        for each in ("position", "speed")
    )
    opening = f"The speed {speed_name} and the position {position_name} disagree"
    leave_out = f"To leave the speed out, {lines_to_add({'speed_column': ''})}."
    if not 0.5 < ratio < 2:
        units = _units_that_agree(samples, ratio)
        remedy = f"Other units agree; if they are yours, {unit_lines(units)}." if units else ""
        raise InputError(
            f"{samples.path}: {opening}: the speed is {format_rounded(ratio, 3)} times what the "
            f"position gives. {remedy or 'Check both units.'} {leave_out}"
        )
    errors = np.abs(logged - by_position)
    if abs(ratio - 1) < _SCALE_TOLERANCE and np.linalg.norm(errors) < _SHAPE_TOLERANCE * size:
        return []
    worst = errors.argmax()
    return [
        f"{opening}: at row {samples.rows[worst]} it is {format_rounded(logged[worst], 3)} m/s, "
        f"and the position gives {format_rounded(by_position[worst], 3)} m/s. {leave_out}"
    ]


def _units_that_agree(samples: Samples, ratio: float) -> dict[str, str]:
    """For the quantities without a stated unit; of several sets, the likeliest."""
    names: list[str] = [name for name in ("time", "position", "speed") if name in samples.assumed]
    likelier = likelier_units(samples)

    def speed_over_position(log: Samples) -> float:
        speed, position = (log.columns[name].unit.size for name in ("speed", "position"))
        return float(speed * log.time_s[-1] / position)

    def agrees(units: dict[str, str]) -> bool:
        change = speed_over_position(samples.with_units(units)) / speed_over_position(samples)
        return abs(ratio * change - 1) < 2 * _SCALE_TOLERANCE

    def oddness(units: dict[str, str]) -> int:
        return sum(unit != likelier.get(name, USUAL_UNITS[name][0]) for name, unit in units.items())

    sets = (dict(zip(names, x, strict=True)) for x in product(*(USUAL_UNITS[n] for n in names)))
    return min(filter(agrees, sets), key=oddness, default={})


def shows_ramps_better(speed: Signal, position: Signal) -> bool:
    """One difference less helps; but a drive may filter its speed, which flattens the ramps."""
    shown, top = (np.abs(x.acceleration(x.least_smoothing_s)).max() for x in (speed, position))
    is_quieter = speed.least_smoothing_s < position.least_smoothing_s
    is_higher = speed.proven_peak.m_s2 > (1 + _SCALE_TOLERANCE) * top
    return bool(is_higher or (is_quieter and shown > (1 - _SCALE_TOLERANCE) * top))


def why_not_believed(logged: Array, motion: Signal) -> str | None:
    """What speaks against a log's own column of acceleration."""
    # Summed up, the steps at the ends of ramps become corners, which are not taken for noise.
    count = np.arange(logged.size, dtype=float)
    if noise_height(count, np.cumsum(logged)) > np.abs(logged).max() / 10:
        return "is noisy"
    derived = motion.acceleration(motion.least_smoothing_s)
    top, needed = np.abs(derived).max(), motion.proven_peak.m_s2
    if np.abs(logged).max() < (1 - _SCALE_TOLERANCE) * needed:
        return (
            f"reaches {format_rounded(np.abs(logged).max(), 3)} m/s², where the motion needs "
            f"{format_rounded(needed, 3)} m/s²"
        )
    ramps = derived * (np.abs(derived) > top / 4)
    if logged @ ramps < (1 - _SCALE_TOLERANCE) * (derived @ ramps):
        return "is lower in the ramps than the motion needs, or has another sign"
    return None
