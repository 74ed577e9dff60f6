"""The motion that a log's columns give together, cleared of jumps and of noise at rest."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from linear_cad.axis.load_sections import LONGEST_STROKE_MM
from linear_cad.base.arrays import Array
from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_rounded
from linear_cad.logs.agreement import shows_ramps_better, signed_speed, speed_fault
from linear_cad.logs.cycle_file import Samples
from linear_cad.logs.faults import without_jumps
from linear_cad.logs.likelier_units import likelier_units
from linear_cad.logs.signal import Signal, integral
from linear_cad.logs.wording import unit_lines
from linear_cad.mechanics.motion.travel import require_movement, reversals, span_mm

_MOST_NOISE = 0.25  # of the stroke


class LoggedMotion(NamedTuple):
    """The position, the signal that speed and acceleration are taken from, and their faults."""

    position_m: Array
    signal: Signal
    faults: list[str]


def logged_motion(samples: Samples) -> LoggedMotion:
    """Returns the motion of `samples`, from their position, their speed or both.

    Raises InputError if the table does not move or moves too far, or if the speed is far from
    what the position gives.
    """
    position_m = samples.in_si("position")
    speed_m_s = samples.in_si("speed")
    if position_m is not None:
        return _from_position(samples, position_m, speed_m_s)
    assert speed_m_s is not None
    return _from_speed(samples, speed_m_s)


def _from_speed(samples: Samples, speed_m_s: Array) -> LoggedMotion:
    speed = Signal.of_speed(samples.time_s, speed_m_s)
    position_m = integral(speed.time, speed_m_s)
    _require_possible_stroke(samples, position_m)
    noise_m = speed.noise * speed.resolution_s(speed.least_smoothing_s)
    return LoggedMotion(_steadied(position_m, noise_m), speed, [])


def _from_position(samples: Samples, logged_m: Array, speed_m_s: Array | None) -> LoggedMotion:
    """A logged speed checks the position, and takes its place if it shows the ramps better."""
    time = samples.time_s
    position_m, jump_fault = without_jumps(Signal.of_position(time, logged_m), samples.rows)
    require_movement(position_m)
    faults = [jump_fault] if jump_fault else []
    position = Signal.of_position(time, position_m)
    best_signal = position
    if speed_m_s is not None:
        speed = Signal.of_speed(time, signed_speed(speed_m_s, position))
        if fault := speed_fault(samples, position, speed):
            faults.append(fault)
        if not faults and shows_ramps_better(speed, position):
            best_signal = speed
    # Only now, since a speed that disagrees tells better which unit is wrong.
    _require_possible_stroke(samples, position_m)
    return LoggedMotion(_steadied(position_m, 2 * position.noise), best_signal, faults)


def _require_possible_stroke(samples: Samples, position_m: Array) -> None:
    stroke_mm = span_mm(position_m)
    if stroke_mm > LONGEST_STROKE_MM:
        message = (
            f"{samples.path}: the cycle spans {format_rounded(stroke_mm)} mm; "
            f"the limit is {LONGEST_STROKE_MM} mm. Check its units, and that it travels back."
        )
        if likelier := likelier_units(samples):
            message += f" If these are yours, {unit_lines(likelier)}."
        raise InputError(message)


def _steadied(position_m: Array, noise_m: float) -> Array:
    """Returns the position without the to and fro of noise, which would count as easy travel."""
    noise_m = min(noise_m, _MOST_NOISE * float(np.ptp(position_m)))
    if not noise_m:
        return position_m
    steady = position_m.copy()
    turns = reversals(position_m, noise_m)
    for start, end in pairwise(turns):
        direction = np.sign(position_m[end] - position_m[start])
        forward = direction * position_m[start : end + 1]
        steady[start : end + 1] = direction * _never_falling(forward)
    steady[turns[-1] :] = position_m[turns[-1]]
    return steady


def _never_falling(move: Array) -> Array:
    """Returns a rising move without its steps back.

    Each sample is the mean of the highest so far and the lowest to come, which is unbiased.
    """
    move = move.clip(move[0], move[-1])
    highest_so_far = np.maximum.accumulate(move)
    lowest_to_come = np.minimum.accumulate(move[::-1])[::-1]
    return np.asarray((highest_so_far + lowest_to_come) / 2)
