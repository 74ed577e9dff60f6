"""The cycle of a measurement, sample by sample."""

from pathlib import Path

import numpy as np

from linear_cad.axis.cycle_file import read_cycle
from linear_cad.axis.sections import Cycle
from linear_cad.base.arrays import Array
from linear_cad.base.numbers import format_rounded
from linear_cad.mechanics.travel import Travel, span_mm

_NOISE_MM = 0.05


def measured_travel(cycle: Cycle) -> Travel:
    samples = read_cycle(Path(cycle.file))
    columns = samples.columns
    time = columns["time"]
    step = np.diff(time)

    def smooth(values: Array) -> Array:
        return _moving_mean(values, time, cycle.smoothing_s)

    if "speed" in columns:
        speed = smooth(columns["speed"])
    else:
        speed = smooth(np.gradient(columns["position"], time))
    if "position" in columns:
        position = smooth(columns["position"])
    else:
        position = np.concatenate([[0], np.cumsum(step * (speed[1:] + speed[:-1]) / 2)])
    stroke = span_mm(columns.get("position", position))
    if "position" in columns and speed.min() >= 0:
        speed = speed * np.sign(np.gradient(position, time))  # a speed logged without its sign
    if "acceleration" in columns:
        rate = columns["acceleration"]
    else:
        rate = smooth(np.gradient(speed, time))
    warnings = []
    if samples.ignored:
        warnings.append(f"These columns of the cycle are not used: {', '.join(samples.ignored)}.")
    forces = np.column_stack(
        [columns.get(name, np.zeros_like(time)) for name in ("fx", "fy", "fz")]
    )
    # At rest the table keeps the direction in which it last moved.
    last_moving = np.maximum.accumulate(np.where(speed != 0, np.arange(time.size), 0))
    duration = float(time[-1] - time[0])
    return Travel(
        direction=np.where(speed[last_moving] < 0, -1.0, 1.0),
        distance_m=_shared(np.abs(np.diff(position))),
        time_s=_shared(step),
        speed_m_s=np.abs(speed),
        acceleration_m_s2=rate,
        position_m=position,
        stroke_mm=stroke,
        cycle_time_s=duration,
        stated_speed_m_s=float(np.abs(speed).max()),
        summary=f"As measured: {time.size} samples in {format_rounded(duration, 3)} s.",
        measured_force_n=forces,
        backlash_mm=min(_NOISE_MM, stroke / 100),
        warnings=warnings,
    )


def _shared(intervals: Array) -> Array:
    """Gives each sample half of the interval on either side."""
    return (np.pad(intervals, (1, 0)) + np.pad(intervals, (0, 1))) / 2


def _moving_mean(values: Array, time: Array, window_s: float) -> Array:
    if not window_s:
        return values
    low = np.searchsorted(time, time - window_s / 2)
    high = np.searchsorted(time, time + window_s / 2, side="right")
    sums = np.concatenate([[0], np.cumsum(values)])
    return np.asarray((sums[high] - sums[low]) / (high - low))
