"""Holds the columns of a log against each other: position, speed and acceleration."""

from itertools import product

import numpy as np

from linear_cad.base.arrays import Array
from linear_cad.base.errors import InputError, quoted
from linear_cad.base.numbers import format_rounded
from linear_cad.logs.columns import Column
from linear_cad.logs.cycle_file import Samples
from linear_cad.logs.likelier_units import USUAL_UNITS, likelier_units
from linear_cad.logs.signal import Signal, integral, noise_height
from linear_cad.logs.wording import lines_to_add, unit_lines

_SCALE_TOLERANCE = 0.05
_SHAPE_TOLERANCE = 0.3  # leaves room for a drive's filter, which delays its speed
_WRONG_UNIT_FACTOR = 2  # columns that are this far apart are not merely inexact
_MOST_NOISE = 0.1  # of the top acceleration
_LEAST_RAMP = 0.25  # of the top acceleration


def signed_speed(speed: Array, position: Signal) -> Array:
    """Returns `speed` with its sign. Some drives log none; then it is taken from `position`."""
    if speed.min() < 0:
        return speed
    direction = np.sign(position.speed(position.least_smoothing_s))
    return np.asarray(speed * direction)


def speed_fault(samples: Samples, position: Signal, speed: Signal) -> str | None:
    """Says where the `speed` of `samples` departs from what their `position` gives, if it does.

    Raises InputError where the two are so far apart that a unit or a column must be wrong.
    """
    time = position.time
    smoothing_s = max(position.least_smoothing_s, speed.least_smoothing_s)
    derived = position.speed(smoothing_s)
    # Through its integral, the speed is blurred just as that of the position is.
    logged = Signal.of_position(time, integral(time, speed.values)).speed(smoothing_s)
    derived_size = np.linalg.norm(derived)
    ratio = float(np.linalg.norm(logged) / derived_size)

    opening = (
        f"The speed {_describe(samples.columns['speed'])} "
        f"and the position {_describe(samples.columns['position'])} disagree"
    )
    leave_out = f"To leave the speed out, {lines_to_add({'speed_column': ''})}."
    if not 1 / _WRONG_UNIT_FACTOR < ratio < _WRONG_UNIT_FACTOR:
        if units := _units_that_agree(samples, ratio):
            remedy = f"Other units agree; if they are yours, {unit_lines(units)}."
        else:
            remedy = "Check both units."
        raise InputError(
            f"{samples.path}: {opening}: "
            f"the speed is {format_rounded(ratio, 3)} times what the position gives. "
            f"{remedy} {leave_out}"
        )

    errors = np.abs(logged - derived)
    scale_agrees = abs(ratio - 1) < _SCALE_TOLERANCE
    shape_agrees = np.linalg.norm(errors) < _SHAPE_TOLERANCE * derived_size
    if scale_agrees and shape_agrees:
        return None
    worst = errors.argmax()
    return (
        f"{opening}: at row {samples.rows[worst]} it is {format_rounded(logged[worst], 3)} m/s, "
        f"and the position gives {format_rounded(derived[worst], 3)} m/s. {leave_out}"
    )


def shows_ramps_better(speed: Signal, position: Signal) -> bool:
    """True if the acceleration is better taken from the logged `speed` than from `position`.

    One difference less means less noise; but a drive's filter may flatten the ramps of its speed.
    """
    by_speed_m_s2 = _top_acceleration_m_s2(speed)
    by_position_m_s2 = _top_acceleration_m_s2(position)
    proves_more = speed.proven_peak.m_s2 > (1 + _SCALE_TOLERANCE) * by_position_m_s2
    is_quieter = speed.least_smoothing_s < position.least_smoothing_s
    shows_as_much = by_speed_m_s2 > (1 - _SCALE_TOLERANCE) * by_position_m_s2
    return proves_more or (is_quieter and shows_as_much)


def acceleration_doubt(logged: Array, motion: Signal) -> str | None:
    """Returns what speaks against a `logged` acceleration, beside the `motion`; or None.

    The words follow the column's name in a sentence, such as "is noisy".
    """
    logged_top_m_s2 = np.abs(logged).max()
    # Summed up, the steps at the ends of ramps become corners, which are not taken for noise.
    sample_numbers = np.arange(logged.size, dtype=float)
    if noise_height(sample_numbers, np.cumsum(logged)) > _MOST_NOISE * logged_top_m_s2:
        return "is noisy"
    needed_m_s2 = motion.proven_peak.m_s2
    if logged_top_m_s2 < (1 - _SCALE_TOLERANCE) * needed_m_s2:
        return (
            f"reaches {format_rounded(logged_top_m_s2, 3)} m/s², "
            f"where the motion needs {format_rounded(needed_m_s2, 3)} m/s²"
        )
    derived = motion.acceleration(motion.least_smoothing_s)
    is_ramp = np.abs(derived) > _LEAST_RAMP * np.abs(derived).max()
    # Both are summed over the ramps, with the motion's acceleration and its sign as the weight.
    weights = np.where(is_ramp, derived, 0)
    if logged @ weights < (1 - _SCALE_TOLERANCE) * (derived @ weights):
        return "is lower in the ramps than the motion needs, or has another sign"
    return None


def _describe(column: Column) -> str:
    return f"{quoted(column.heading)} in {column.unit.name}"


def _top_acceleration_m_s2(signal: Signal) -> float:
    return float(np.abs(signal.acceleration(signal.least_smoothing_s)).max())


def _units_that_agree(samples: Samples, ratio: float) -> dict[str, str] | None:
    """Returns units, in place of the assumed ones, that make the speed agree with the position.

    `ratio` is the logged speed over the position's, as they are read now. Of several sets of
    units, the one with the fewest unlikely ones is taken.
    """
    quantities = [quantity for quantity in USUAL_UNITS if quantity in samples.assumed_units]
    default_units = {quantity: USUAL_UNITS[quantity][0] for quantity in quantities}
    likeliest = default_units | likelier_units(samples)

    def unlikely_count(units: dict[str, str]) -> int:
        return len([quantity for quantity in quantities if units[quantity] != likeliest[quantity]])

    choices = [USUAL_UNITS[quantity] for quantity in quantities]
    agreeing = []
    for names in product(*choices):
        units = dict(zip(quantities, names, strict=True))
        change = _speed_scale(samples.with_units(units)) / _speed_scale(samples)
        if abs(ratio * change - 1) < 2 * _SCALE_TOLERANCE:
            agreeing.append(units)
    return min(agreeing, key=unlikely_count, default=None)


def _speed_scale(samples: Samples) -> float:
    """Returns a figure that changes with the units as the logged speed over the position's does."""
    speed_unit = samples.columns["speed"].unit
    position_unit = samples.columns["position"].unit
    return float(speed_unit.size * samples.time_s[-1] / position_unit.size)
