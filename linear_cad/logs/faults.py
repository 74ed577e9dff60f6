"""What keeps a log from showing its motion: jumps, gaps, noise, few samples, much smoothing."""

from typing import NamedTuple

import numpy as np

from linear_cad.base.arrays import Array, Indices
from linear_cad.base.numbers import format_rounded
from linear_cad.logs.signal import Signal

# With fewer, differences and smoothing no longer reach a ramp's full acceleration.
_SAMPLES_A_RAMP = 5
_WINDOWS_A_RAMP = 2.4
_HIDDEN_PEAK = 1.15  # of the acceleration that is rated


class Ramp(NamedTuple):
    seconds: float
    samples: int
    start: int  # the sample


def without_jumps(position: Signal, rows: Indices) -> tuple[Array, list[str]]:
    """A jump is one step far beyond both of its neighbours: homing, a wrap, a bad sample."""
    time, values = position.time, position.values
    step = np.diff(time)
    speed = np.diff(values) / step
    around = np.pad(speed, 1, mode="reflect")
    before, after = speed - around[:-2], speed - around[2:]
    excess = np.minimum(np.abs(before), np.abs(after)) * (before * after > 0)
    calm = np.minimum(np.abs(around[:-2]), np.abs(around[2:]))
    least = max(10 * position.noise, np.ptp(values) / 1000)
    jumps = (excess > 3 * calm) & (excess * step > least) & (np.abs(speed) > 3 * calm)
    if not jumps.any() or jumps.all():
        return values, []
    first, count = int(jumps.argmax()), int(jumps.sum())
    reason = (
        f"The position jumps by {format_rounded(1000 * abs(speed[first]) * step[first], 3)} mm at "
        f"row {rows[first + 1]}{f', and at {count - 1} more' if count > 1 else ''}. Cut out a "
        "homing, a counter's wrap or a bad sample; if it is a move, sample faster."
    )
    speed[jumps] = np.interp(time[1:][jumps], time[1:][~jumps], speed[~jumps])
    bridged = values[0] + np.concatenate([[0], np.cumsum(speed * step)])
    moves_otherwise = np.ptp(bridged) > 1e-6
    return bridged if moves_otherwise else values, [reason]


def shortest_ramp(signal: Signal) -> Ramp | None:
    """The narrowest peak of acceleration that matters, measured at about half of its height."""
    smoothing = signal.least_smoothing_s
    acceleration, share = signal.acceleration(smoothing), shared(np.diff(signal.time))
    top, elapsed = np.abs(acceleration).max(), np.concatenate([[0], np.cumsum(share)])
    levels = [top / 2, *(x for x in (top / 4, top / 8) if x > 4 * signal.noise_m_s2(smoothing))]
    ramps = []
    for level in levels:
        side = np.sign(acceleration) * (np.abs(acceleration) > level)
        edges = np.concatenate([[0], np.flatnonzero(np.diff(side)) + 1, [side.size]])
        peaks = np.maximum.reduceat(np.abs(acceleration), edges[:-1])
        counted = peaks > 1.5 * level
        # The log may cut a ramp at either end, so those count only where they are the hardest.
        cut = (edges[:-1] < 2) | (edges[1:] > side.size - 2)
        counted &= ~cut | (peaks > 1.1 * peaks[~cut].max(initial=0))
        starts, ends = edges[:-1][counted], edges[1:][counted]
        seconds = elapsed[ends] - elapsed[starts]
        for index in {seconds.argmin(), (ends - starts).argmin()} if starts.size else ():
            ramps.append(Ramp(seconds[index], ends[index] - starts[index], starts[index]))
    coarse = [ramp for ramp in ramps if ramp.samples < _SAMPLES_A_RAMP]
    return min(coarse or ramps, default=None)


def resolution_fault(
    signal: Signal, ramp: Ramp | None, smoothing_s: float, rows: Indices
) -> str | None:
    """`smoothing_s` is what the motion is rated with."""
    least, speed = signal.least_smoothing_s, signal.speed(signal.least_smoothing_s)
    if not ramp or np.ptp(speed) < np.abs(speed).max() / 2:
        return (
            "The table neither starts nor stops in the log. Record a whole cycle, with its ramps."
        )
    longest, proven = ramp.seconds / _WINDOWS_A_RAMP, signal.proven_peak
    rated = np.abs(signal.acceleration(smoothing_s)).max()
    where, lasts = f"at row {rows[ramp.start]}", f"{format_rounded(ramp.seconds, 2)} s"
    if gap := _gap_fault(signal, speed, longest, rows):
        return gap
    if least > longest:
        return (
            f"{describe_noise(signal)} hide the ramps: it takes smoothing over "
            f"{format_rounded(least, 2)} s, and the ramp {where} lasts {lasts} or less. Log with "
            "finer resolution, log the commanded motion, or give the cycle as [[phase]]."
        )
    if ramp.samples < _SAMPLES_A_RAMP:
        return (
            f"The log is too coarse for its ramps: the one {where} lasts {lasts} or less, under "
            f"{_SAMPLES_A_RAMP} samples, so its acceleration may be far higher than it shows. "
            f"Sample at {format_rounded(20 / ramp.seconds, 2)} Hz or more, or give the cycle as "
            "[[phase]]."
        )
    if smoothing_s > longest:
        return (
            f"Smoothing over {smoothing_s:g} s flattens the ramps: the one {where} lasts {lasts}. "
            f"Remove smoothing_s, or set it to {format_rounded(longest / 2, 1)} or less."
        )
    if proven.m_s2 > _HIDDEN_PEAK * rated:
        remedy = "Remove smoothing_s." if smoothing_s > least else "Log with finer resolution."
        return (
            f"A shock of {format_rounded(proven.m_s2, 3)} m/s² or more stands out of the noise at "
            f"row {rows[proven.sample]}, and smoothing leaves {format_rounded(rated, 3)} m/s². "
            f"{remedy} If it is a bad sample, cut it out."
        )
    return None


def _gap_fault(signal: Signal, speed: Array, longest_s: float, rows: Indices) -> str | None:
    step = np.diff(signal.time)
    moving = np.maximum(np.abs(speed[1:]), np.abs(speed[:-1])) > np.abs(speed).max() / 10
    if signal.order == 2:  # a whole move may lie between two samples at rest
        moving |= np.abs(np.diff(signal.values)) > np.ptp(signal.values) / 100
    gaps = np.flatnonzero(moving & (step > max(5 * signal.step_s, longest_s)))
    if not gaps.size:
        return None
    return (
        f"{format_rounded(step[gaps[0]], 3)} s are missing before row {rows[gaps[0] + 1]}, "
        "while the table moves. Record it again, or keep one unbroken cycle."
    )


def describe_noise(signal: Signal) -> str:
    height = format_rounded(1000 * signal.noise, 2)
    where = "mm in the position" if signal.order == 2 else "mm/s in the speed"
    return f"Encoder steps or noise of about {height} {where}"


def shared(intervals: Array) -> Array:
    """Gives each sample half of the interval on either side."""
    return (np.pad(intervals, (1, 0)) + np.pad(intervals, (0, 1))) / 2
