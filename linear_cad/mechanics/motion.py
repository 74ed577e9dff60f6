"""The cycle as segments, each with one acceleration: from a stroke, phases or a measurement."""

import math
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

import numpy as np

from linear_cad.axis.cycle_file import read_cycle
from linear_cad.axis.sections import Axis, Cycle, Motion, Phase
from linear_cad.base.arrays import Array
from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_rounded

DIRECTIONS = {"out": 1, "back": -1}


class Segment(NamedTuple):
    name: str
    direction: int
    distance_m: float
    time_s: float
    speed_m_s: float  # the highest
    acceleration_m_s2: float  # along +X


@dataclass(frozen=True)
class Travel:
    """One entry a segment in each array. Measured samples have no names."""

    names: list[str]
    direction: Array
    distance_m: Array
    time_s: Array
    speed_m_s: Array
    acceleration_m_s2: Array
    stroke_mm: float
    measured_force_n: Array | None = None
    warnings: list[str] = field(default_factory=list)


def travel_of(axis: Axis) -> Travel:
    if axis.cycle:
        return _measured(axis.cycle)
    if axis.phase:
        return _from_segments([_phase(phase, index) for index, phase in enumerate(axis.phase, 1)])
    assert axis.motion
    return _from_segments(_out_and_back(axis.motion))


def _out_and_back(motion: Motion) -> list[Segment]:
    stroke, speed = motion.stroke_mm / 1000, motion.speed_m_s
    up = motion.acceleration_m_s2
    if up is None:
        speed = speed or 2 * stroke * (motion.cycles_per_minute or 0) / 60
        steps = [("constant speed", stroke, stroke / speed, 0.0)]
    else:
        down = motion.deceleration_m_s2 or up
        # A short stroke ends before the top speed is reached: the profile is a triangle.
        speed = min(speed or math.inf, math.sqrt(2 * stroke * up * down / (up + down)))
        run_up, run_out = speed**2 / (2 * up), speed**2 / (2 * down)
        cruise = stroke - run_up - run_out
        steps = [
            ("accelerate", run_up, speed / up, up),
            *([("cruise", cruise, cruise / speed, 0.0)] if cruise > 1e-9 * stroke else []),
            ("brake", run_out, speed / down, -down),
        ]
    return [
        Segment(f"{way}, {step}", sign, distance, time, speed, sign * rate)
        for way, sign in DIRECTIONS.items()
        for step, distance, time, rate in steps
    ]


def _phase(phase: Phase, index: int) -> Segment:
    sign = DIRECTIONS[phase.travel]
    name = phase.name or f"phase {index}"
    return Segment(name, sign, *phase.kinematics(), sign * phase.acceleration_m_s2)


def _from_segments(segments: list[Segment]) -> Travel:
    direction, distance, time, speed, rate = np.array([each[1:] for each in segments], float).T
    position = np.concatenate([[0], np.cumsum(direction * distance)])
    names = [segment.name for segment in segments]
    stroke, warnings = _stroke_mm(position)
    return Travel(names, direction, distance, time, speed, rate, stroke, warnings=warnings)


def _stroke_mm(position_m: Array) -> tuple[float, list[str]]:
    stroke = round(1000 * float(np.ptp(position_m)), 6)
    if stroke < 0.001:
        raise InputError("The table does not move in this cycle. Give it some travel.")
    gap = 1000 * abs(position_m[-1] - position_m[0])
    unclosed = (
        f"The cycle ends {format_rounded(gap)} mm from its start. Describe the way back too; "
        "as it is, life counts only the travel that is listed."
    )
    return stroke, [unclosed] if gap > 0.02 * stroke else []


def _measured(cycle: Cycle) -> Travel:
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
        stroke, warnings = _stroke_mm(columns["position"])
    else:
        position = np.concatenate([[0], np.cumsum(step * (speed[1:] + speed[:-1]) / 2)])
        stroke, warnings = _stroke_mm(position)
    if "position" in columns and speed.min() >= 0:
        speed = speed * np.sign(np.gradient(position, time))  # a speed logged without its sign
    if "acceleration" in columns:
        rate = columns["acceleration"]
    else:
        rate = smooth(np.gradient(speed, time))
    if samples.ignored:
        warnings.append(f"These columns of the cycle are not used: {', '.join(samples.ignored)}.")
    forces = np.column_stack(
        [columns.get(name, np.zeros_like(time)) for name in ("fx", "fy", "fz")]
    )
    # At rest the table keeps the direction in which it last moved.
    last_moving = np.maximum.accumulate(np.where(speed != 0, np.arange(time.size), 0))
    direction = np.where(speed[last_moving] < 0, -1.0, 1.0)
    distance, duration = _shared(np.abs(np.diff(position))), _shared(step)
    return Travel([], direction, distance, duration, np.abs(speed), rate, stroke, forces, warnings)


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
