"""What keeps a log from showing its motion: jumps, gaps, noise, few samples, much smoothing.

All bounds are our own rules. `rows` is, throughout, the number of each sample's row in the file.
"""

from typing import NamedTuple

import numpy as np

from linear_cad.base.arrays import Array, Indices, Mask
from linear_cad.base.numbers import format_rounded
from linear_cad.logs.signal import Signal, running_total, share_per_sample

# A jump is so many times faster than its slower neighbour, and longer than the noise.
_JUMP_OVER_NEIGHBOUR = 3
_JUMP_OVER_NOISE = 10
_SHORTEST_JUMP = 0.001  # of the stroke
_SHORTEST_STROKE_M = 1e-6

# With fewer, differences and smoothing no longer reach a ramp's full acceleration.
_FEWEST_SAMPLES_IN_RAMP = 5
_FEWEST_WINDOWS_IN_RAMP = 2.4
_ADVISED_SAMPLES_IN_RAMP = 20
_LEVEL_OVER_NOISE = 4
_PEAK_OVER_LEVEL = 1.5
_CUT_PEAK_OVER_WHOLE = 1.1
_SAMPLES_AT_END = 2
_HIDDEN_PEAK = 1.15  # of the acceleration that is rated

_MOVING_SPEED = 0.1  # of the top speed
_MOVING_STEP = 0.01  # of the stroke
_SHORTEST_GAP_STEPS = 5


class Ramp(NamedTuple):
    """A stretch of a log in which the table speeds up or brakes."""

    seconds: float
    samples: int
    first_sample: int


class BridgedPosition(NamedTuple):
    """A position without its jumps, and the fault that names them, if there were any."""

    position_m: Array
    fault: str | None


def without_jumps(position: Signal, rows: Indices) -> BridgedPosition:
    """Returns `position` with each jump bridged, and a fault that names the first among `rows`.

    A jump is one step far beyond both of its neighbours: a homing, a counter's wrap, a bad sample.
    """
    step_s = np.diff(position.time)
    speed = np.diff(position.values) / step_s
    is_jump = _find_jumps(position, speed, step_s)
    if not is_jump.any() or is_jump.all():
        return BridgedPosition(position.values, None)

    first = int(is_jump.argmax())
    count = int(is_jump.sum())
    jump_mm = 1000 * abs(speed[first]) * step_s[first]
    others = f", and at {count - 1} more" if count > 1 else ""
    fault = (
        f"The position jumps by {format_rounded(jump_mm, 3)} mm at row {rows[first + 1]}{others}. "
        "Cut out a homing, a counter's wrap or a bad sample; if it is a move, sample faster."
    )
    step_ends = position.time[1:]
    speed[is_jump] = np.interp(step_ends[is_jump], step_ends[~is_jump], speed[~is_jump])
    bridged = position.values[0] + running_total(speed * step_s)
    moves_between_jumps = np.ptp(bridged) > _SHORTEST_STROKE_M
    return BridgedPosition(bridged if moves_between_jumps else position.values, fault)


def shortest_ramp(signal: Signal) -> Ramp | None:
    """Returns the narrowest peak of acceleration that matters in `signal`, or None.

    Each is measured at about half of its height. One with too few samples comes before any other.
    """
    smoothing_s = signal.least_smoothing_s
    acceleration = signal.acceleration(smoothing_s)
    elapsed_s = running_total(share_per_sample(np.diff(signal.time)))
    top = np.abs(acceleration).max()
    lowest_level = _LEVEL_OVER_NOISE * signal.noise_m_s2(smoothing_s)
    ramps = _narrowest_ramps(acceleration, elapsed_s, top / 2)
    for level in (top / 4, top / 8):
        if level > lowest_level:
            ramps += _narrowest_ramps(acceleration, elapsed_s, level)
    coarse_ramps = [ramp for ramp in ramps if ramp.samples < _FEWEST_SAMPLES_IN_RAMP]
    return min(coarse_ramps or ramps, default=None)


def resolution_fault(
    signal: Signal, ramp: Ramp | None, smoothing_s: float, rows: Indices
) -> str | None:
    """Returns the first reason why a log does not show its full acceleration, or None.

    Args:
        signal: The motion.
        ramp: Its shortest ramp, if it has one.
        smoothing_s: The smoothing with which the motion is rated.
        rows: The number of each sample's row in the file.
    """
    speed = signal.speed(signal.least_smoothing_s)
    if not ramp or np.ptp(speed) < np.abs(speed).max() / 2:
        return (
            "The table neither starts nor stops in the log. Record a whole cycle, with its ramps."
        )
    return (
        _gap_fault(signal, speed, ramp, rows)
        or _blurred_ramp_fault(signal, ramp, smoothing_s, rows)
        or _hidden_shock_fault(signal, smoothing_s, rows)
    )


def describe_noise(signal: Signal) -> str:
    """Returns the start of a sentence that gives the height of the noise in `signal`."""
    height = format_rounded(1000 * signal.noise, 2)
    unit_and_place = "mm in the position" if signal.is_position else "mm/s in the speed"
    return f"Encoder steps or noise of about {height} {unit_and_place}"


def _find_jumps(position: Signal, speed: Array, step_s: Array) -> Mask:
    """Returns for each step from one sample to the next whether it is a jump."""
    padded = np.pad(speed, 1, mode="reflect")
    speed_before = padded[:-2]
    speed_after = padded[2:]
    over_before = speed - speed_before
    over_after = speed - speed_after
    is_beyond_both = over_before * over_after > 0
    excess = np.where(is_beyond_both, np.minimum(np.abs(over_before), np.abs(over_after)), 0)

    slower_neighbour = np.minimum(np.abs(speed_before), np.abs(speed_after))
    least_speed = _JUMP_OVER_NEIGHBOUR * slower_neighbour
    is_fast = (excess > least_speed) & (np.abs(speed) > least_speed)
    shortest_m = max(_JUMP_OVER_NOISE * position.noise, _SHORTEST_JUMP * np.ptp(position.values))
    is_long = excess * step_s > shortest_m
    return np.asarray(is_fast & is_long)


def _narrowest_ramps(acceleration: Array, elapsed_s: Array, level: float) -> list[Ramp]:
    """Returns, of the ramps above a level, the shortest and the one with the fewest samples."""
    sizes = np.abs(acceleration)
    # The log falls into stretches: above the level, below minus the level, or between the two.
    side = np.where(sizes > level, np.sign(acceleration), 0)
    edges = np.concatenate([[0], np.flatnonzero(np.diff(side)) + 1, [side.size]])
    starts = edges[:-1]
    ends = edges[1:]
    peaks = np.maximum.reduceat(sizes, starts)

    # The log may cut a ramp at either end, so those count only where they are the hardest.
    is_cut = (starts < _SAMPLES_AT_END) | (ends > side.size - _SAMPLES_AT_END)
    is_hardest = peaks > _CUT_PEAK_OVER_WHOLE * peaks[~is_cut].max(initial=0)
    is_ramp = (peaks > _PEAK_OVER_LEVEL * level) & (~is_cut | is_hardest)
    if not is_ramp.any():
        return []
    starts = starts[is_ramp]
    ends = ends[is_ramp]
    seconds = elapsed_s[ends] - elapsed_s[starts]
    samples = ends - starts
    narrowest = (seconds.argmin(), samples.argmin())
    return [Ramp(seconds[index], samples[index], starts[index]) for index in narrowest]


def _longest_window_s(ramp: Ramp) -> float:
    """Returns the longest smoothing, or gap, that still shows the ramp's full acceleration."""
    return ramp.seconds / _FEWEST_WINDOWS_IN_RAMP


def _gap_fault(signal: Signal, speed: Array, ramp: Ramp, rows: Indices) -> str | None:
    """Names the first gap in the time during which the table moves."""
    step_s = np.diff(signal.time)
    sizes = np.abs(speed)
    is_moving = np.maximum(sizes[1:], sizes[:-1]) > _MOVING_SPEED * sizes.max()
    if signal.is_position:  # a whole move may lie between two samples at rest
        is_moving |= np.abs(np.diff(signal.values)) > _MOVING_STEP * np.ptp(signal.values)
    shortest_gap_s = max(_SHORTEST_GAP_STEPS * signal.step_s, _longest_window_s(ramp))
    gaps = np.flatnonzero(is_moving & (step_s > shortest_gap_s))
    if not gaps.size:
        return None
    return (
        f"{format_rounded(step_s[gaps[0]], 3)} s are missing before row {rows[gaps[0] + 1]}, "
        "while the table moves. Record it again, or keep one unbroken cycle."
    )


def _blurred_ramp_fault(
    signal: Signal, ramp: Ramp, smoothing_s: float, rows: Indices
) -> str | None:
    """Says whether noise, too few samples or the user's smoothing flattens the ramp."""
    longest_window_s = _longest_window_s(ramp)
    where = f"at row {rows[ramp.first_sample]}"
    duration = f"{format_rounded(ramp.seconds, 2)} s"
    if signal.least_smoothing_s > longest_window_s:
        return (
            f"{describe_noise(signal)} hide the ramps: "
            f"it takes smoothing over {format_rounded(signal.least_smoothing_s, 2)} s, "
            f"and the ramp {where} lasts {duration} or less. "
            "Log with finer resolution, log the commanded motion, or give the cycle as [[phase]]."
        )
    if ramp.samples < _FEWEST_SAMPLES_IN_RAMP:
        advised_hz = format_rounded(_ADVISED_SAMPLES_IN_RAMP / ramp.seconds, 2)
        return (
            f"The log is too coarse for its ramps: the one {where} lasts {duration} or less, "
            f"under {_FEWEST_SAMPLES_IN_RAMP} samples, "
            "so its acceleration may be far higher than it shows. "
            f"Sample at {advised_hz} Hz or more, or give the cycle as [[phase]]."
        )
    if smoothing_s > longest_window_s:
        return (
            f"Smoothing over {smoothing_s:g} s flattens the ramps: "
            f"the one {where} lasts {duration}. "
            f"Remove smoothing_s, or set it to {format_rounded(longest_window_s / 2, 1)} or less."
        )
    return None


def _hidden_shock_fault(signal: Signal, smoothing_s: float, rows: Indices) -> str | None:
    """Names a peak of acceleration that is no noise, and that the smoothing takes away."""
    shock = signal.proven_peak
    rated_m_s2 = np.abs(signal.acceleration(smoothing_s)).max()
    if shock.m_s2 > _HIDDEN_PEAK * rated_m_s2:
        is_users_smoothing = smoothing_s > signal.least_smoothing_s
        remedy = "Remove smoothing_s." if is_users_smoothing else "Log with finer resolution."
        return (
            f"A shock of {format_rounded(shock.m_s2, 3)} m/s² or more stands out of the noise at "
            f"row {rows[shock.sample]}, and smoothing leaves {format_rounded(rated_m_s2, 3)} m/s². "
            f"{remedy} If it is a bad sample, cut it out."
        )
    return None
