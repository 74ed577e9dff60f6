"""The cycle of a measurement, sample by sample, and how far it can be trusted."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import pairwise

import numpy as np

from linear_cad.axis.sections import LONGEST_STROKE_MM, Cycle
from linear_cad.base.arrays import Array
from linear_cad.base.errors import InputError, quoted
from linear_cad.base.numbers import format_rounded
from linear_cad.logs.agreement import shows_ramps_better, signed, speed_faults, why_not_believed
from linear_cad.logs.columns import lines_to_add, shortened
from linear_cad.logs.cycle_file import Samples, read_cycle
from linear_cad.logs.faults import (
    describe_noise,
    resolution_fault,
    shared,
    shortest_ramp,
    without_jumps,
)
from linear_cad.logs.likelier_units import describe_units, likelier_units, unit_lines
from linear_cad.logs.signal import Signal, integral
from linear_cad.logs.summary import LogSummary
from linear_cad.logs.units import FORCES
from linear_cad.mechanics.motion.travel import Fault, OtherReading, Travel, reversals, span_mm

_NOISE_MM = 0.05
_FASTEST_M_S = 100  # as for a stated motion
_NEGLIGIBLE_BLUR = 0.02  # of a ramp; the wear that it loses is a little less


def measured_travel(cycle: Cycle) -> Travel:
    samples = read_cycle(cycle)
    travel = _travel(samples, cycle.smoothing_s)
    travel.warnings[:0] = _reading_warnings(samples)
    if loads := samples.unread_loads:
        message = (
            f"The log has loads that are not read: {shortened(loads)}. Name a force in [cycle], "
            "such as with fz_column. Give the largest of a mass as a [[mass]], and of a moment as "
            "newton_metres in a [[force]]. Then, or if they do not load the table, "
            f"{lines_to_add({'ignore_columns': '; '.join(loads)})}."
        )
        travel.faults.append(Fault("unverified", message, code="log-loads-unread"))
    if likelier := likelier_units(samples):
        with suppress(InputError):  # the log itself rules those units out
            other = _travel(samples.with_units(likelier), cycle.smoothing_s)
            condition = (
                f"The log states no unit, and {describe_units(likelier)} is likelier. Read so"
            )
            remedy = f"With your own units, {unit_lines(likelier)}."
            travel.other_readings.append(OtherReading(other, condition, remedy))
    return travel


def _reading_warnings(samples: Samples) -> Iterator[str]:
    if units := {name: samples.columns[name].unit.name for name in samples.assumed}:
        yield (
            f"The log does not state every unit. It is read with {describe_units(units)}. "
            f"If that is right, {unit_lines(units)}."
        )
    if unused := [name for name in samples.unused if name not in samples.unread_loads]:
        yield (
            f"These columns of the cycle are not used: {shortened(unused)}. If one "
            "counts, name it in [cycle], such as with fz_column."
        )
    if samples.partial_rows:
        rows = shortened(list(map(str, samples.partial_rows)))
        yield f"These rows at the ends of the log lack a number, and are left out: {rows}."
    if samples.other_sheets:
        names = shortened(list(map(quoted, samples.other_sheets)))
        yield f"These sheets are not used: {names}. Name the one that counts as sheet in [cycle]."


def _travel(samples: Samples, given_smoothing_s: float) -> Travel:
    position, motion, faults = _motion(samples)
    time, stroke = motion.time, span_mm(position)
    smoothing = max(given_smoothing_s, motion.least_smoothing_s)
    speed, acceleration = motion.speed(smoothing), motion.acceleration(smoothing)
    ramp = shortest_ramp(motion)
    if fault := resolution_fault(motion, ramp, smoothing, samples.rows):
        faults.append(fault)
    warnings = []
    if smoothing > given_smoothing_s:
        warnings.append(
            f"{describe_noise(motion)} are filtered out, by smoothing over "
            f"{format_rounded(smoothing, 3)} s. A shorter vibration is filtered with them."
        )
    others: list[tuple[Array, str, str]] = []
    logged = samples.in_si("acceleration")
    if logged is not None and (doubt := why_not_believed(logged, motion)):
        column = f"column {quoted(samples.columns['acceleration'].heading)}"
        warnings.append(f"The {column} {doubt}. The acceleration is taken from the motion instead.")
        if np.abs(logged).max() > np.abs(acceleration).max():
            remedy = f"If it is wrong, {lines_to_add({'acceleration_column': ''})}."
            others.append((logged, f"With the {column}, which {doubt}", remedy))
    elif logged is not None:
        acceleration = logged
    blur = motion.resolution_s(smoothing)
    if (
        acceleration is not logged
        and not faults
        and ramp
        and blur > _NEGLIGIBLE_BLUR * ramp.seconds
    ):
        condition = (
            f"The log blurs each end of a ramp over {format_rounded(blur, 2)} s. If they are sharp"
        )
        remedy = "Log faster and more finely, smooth less, or give the cycle as [[phase]]."
        others.append((_sharpened(motion, acceleration, blur), condition, remedy))
    forces = [samples.in_si(name) for name in FORCES]
    # At rest the table keeps the direction in which it last moved.
    last_moving = np.maximum.accumulate(np.where(speed != 0, np.arange(time.size), 0))
    duration, top_speed = float(time[-1]), float(np.abs(speed).max())
    if top_speed > _FASTEST_M_S:
        faults.append(
            f"The log reaches {format_rounded(top_speed, 3)} m/s, which no guide does. "
            "Check its units, and state them in [cycle]."
        )
    travel = Travel(
        direction=np.where(speed[last_moving] < 0, -1.0, 1.0),
        distance_m=shared(np.abs(np.diff(position))),
        time_s=shared(np.diff(time)),
        speed_m_s=np.abs(speed),
        acceleration_m_s2=acceleration,
        position_m=position,
        stroke_mm=stroke,
        cycle_time_s=duration,
        stated_speed_m_s=top_speed,
        summary=f"As measured: {time.size} samples in {format_rounded(duration, 3)} s.",
        measured_force_n=np.column_stack([0 * time if each is None else each for each in forces]),
        backlash_mm=min(_NOISE_MM, stroke / 100),
        faults=[Fault("unverified", reason, code="log-distrusted") for reason in faults],
        warnings=warnings,
        log=LogSummary(
            file=samples.path.name,
            sheet=samples.sheet or None,
            columns=samples.columns,
            sample_time_s=motion.step_s,
            first_row=int(samples.rows[0]),
            last_row=int(samples.rows[-1]),
            rows_used=time.size,
            rows_left=samples.rows_left,
            smoothing_s=smoothing,
            duration_s=duration,
            stroke_mm=stroke,
            top_speed_m_s=top_speed,
            top_acceleration_m_s2=float(np.abs(acceleration).max()),
            time_s=time,
        ),
    )
    travel.other_readings.extend(
        OtherReading(_with_acceleration(travel, other), *words) for other, *words in others
    )
    return travel


def _motion(samples: Samples) -> tuple[Array, Signal, list[str]]:
    """The position, the signal that speed and acceleration are taken from, and their faults."""
    time, values, speeds = samples.time_s, samples.in_si("position"), samples.in_si("speed")
    if values is None:
        assert speeds is not None
        values = integral(time, speeds)
        _require_stroke(samples, values)
        speed = Signal(time, speeds, 1)
        creep = speed.noise * speed.resolution_s(speed.least_smoothing_s)
        return _steadied(values, creep), speed, []
    values, faults = without_jumps(Signal(time, values, 2), samples.rows)
    span_mm(values)
    motion = position = Signal(time, values, 2)
    if speeds is not None:
        speed = Signal(time, signed(speeds, position), 1)
        faults += speed_faults(samples, position, speed)
        if not faults and shows_ramps_better(speed, position):
            motion = speed
    _require_stroke(samples, values)
    return _steadied(values, 2 * position.noise), motion, faults


def _require_stroke(samples: Samples, position: Array) -> None:
    stroke = span_mm(position)
    if stroke > LONGEST_STROKE_MM:
        likelier = likelier_units(samples)
        raise InputError(
            f"{samples.path}: the cycle spans {format_rounded(stroke)} mm; the limit is "
            f"{LONGEST_STROKE_MM} mm. Check its units, and that it travels back."
            + (f" If these are yours, {unit_lines(likelier)}." if likelier else "")
        )


def _steadied(position: Array, noise_m: float) -> Array:
    """Without the to and fro of noise, which would count as travel under no load."""
    noise_m = min(noise_m, float(np.ptp(position)) / 4)
    if not noise_m:
        return position
    steady, turns = position.copy(), reversals(position, noise_m)
    for start, end in pairwise(turns):
        way = np.sign(position[end] - position[start])
        # The mean of what it has reached and what it will not fall below again is unbiased.
        move = (way * position[start : end + 1]).clip(way * position[start], way * position[end])
        reached, kept = np.maximum.accumulate(move), np.minimum.accumulate(move[::-1])[::-1]
        steady[start : end + 1] = way * (reached + kept) / 2
    steady[turns[-1] :] = position[turns[-1]]
    return steady


def _sharpened(motion: Signal, acceleration: Array, blur_s: float) -> Array:
    """Each ramp at its full acceleration for as long as the blur allows."""
    time = motion.time
    near = np.array([np.interp(time + k * blur_s / 2, time, acceleration) for k in (-1, 0, 1)])
    hardest = near[np.abs(near).argmax(axis=0), np.arange(time.size)]
    return np.asarray(hardest * max(1, motion.proven_peak.m_s2 / np.abs(hardest).max()))


def _with_acceleration(travel: Travel, acceleration: Array) -> Travel:
    return replace(
        travel,
        acceleration_m_s2=acceleration,
        faults=[*travel.faults],
        warnings=[],
        other_readings=[],
    )
