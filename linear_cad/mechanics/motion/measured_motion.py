"""The cycle of a measurement, sample by sample, and how far it can be trusted."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from linear_cad.axis.load_sections import FASTEST_M_S, Cycle
from linear_cad.base.arrays import Array
from linear_cad.base.errors import InputError, quoted
from linear_cad.base.numbers import format_rounded
from linear_cad.logs.agreement import acceleration_doubt
from linear_cad.logs.cycle_file import Samples, read_cycle
from linear_cad.logs.faults import describe_noise, resolution_fault, shortest_ramp
from linear_cad.logs.likelier_units import likelier_units
from linear_cad.logs.signal import Signal, share_per_sample
from linear_cad.logs.summary import LogSummary
from linear_cad.logs.units import FORCES
from linear_cad.logs.wording import describe_units, lines_to_add, short_list, unit_lines
from linear_cad.mechanics.motion.logged_motion import LoggedMotion, logged_motion
from linear_cad.mechanics.motion.travel import Fault, OtherReading, Travel, span_mm

_NOISE_MM = 0.05
_NEGLIGIBLE_BLUR = 0.02  # of a ramp; the wear that it loses is a little less


class _OtherAcceleration(NamedTuple):
    """An acceleration that is credible too, with the words of an OtherReading."""

    m_s2: Array
    condition: str
    remedy: str


class _Acceleration(NamedTuple):
    """The acceleration that is rated, and what is to be said of the choice."""

    m_s2: Array
    is_logged: bool  # taken from the log's own column, not from its motion
    warnings: list[str]
    others: list[_OtherAcceleration]


def measured_travel(cycle: Cycle) -> Travel:
    """Reads the log that `cycle` names, and returns its travel with one segment for each sample.

    Raises InputError if the log cannot be read (see `read_cycle`), or shows no possible motion
    (see `logged_motion`). A log that is only doubtful gives faults and warnings instead.
    """
    samples = read_cycle(cycle)
    travel = _judged_travel(samples, cycle.smoothing_s)
    unread = _unread_load_faults(samples)
    readings = [*travel.other_readings, *_likelier_readings(samples, cycle.smoothing_s)]

    def with_unread(each: Travel) -> Travel:
        return replace(each, faults=[*each.faults, *unread])

    return replace(
        with_unread(travel),
        warnings=[*_reading_warnings(samples), *travel.warnings],
        other_readings=[each._replace(travel=with_unread(each.travel)) for each in readings],
    )


def _reading_warnings(samples: Samples) -> Iterator[str]:
    """Yields what was assumed, and what was left out of the file."""
    if units := samples.assumed_units:
        yield (
            f"The log does not state every unit. It is read with {describe_units(units)}. "
            f"If that is right, {unit_lines(units)}."
        )
    if unused := [name for name in samples.unused_headings if name not in samples.unread_loads]:
        yield (
            f"These columns of the cycle are not used: {short_list(unused)}. "
            "If one counts, name it in [cycle], such as with fz_column."
        )
    if samples.partial_rows:
        rows = short_list([str(row) for row in samples.partial_rows])
        yield f"These rows at the ends of the log lack a number, and are left out: {rows}."
    if samples.other_sheets:
        names = short_list([quoted(sheet) for sheet in samples.other_sheets])
        yield f"These sheets are not used: {names}. Name the one that counts as sheet in [cycle]."


def _unread_load_faults(samples: Samples) -> list[Fault]:
    loads = samples.unread_loads
    if not loads:
        return []
    advice = lines_to_add({"ignore_columns": "; ".join(loads)})
    message = (
        f"The log has loads that are not read: {short_list(loads)}. "
        "Name a force in [cycle], such as with fz_column. "
        "Give the largest of a mass as a [[mass]], and of a moment as newton_metres in a "
        f"[[force]]. Then, or if they do not load the table, {advice}."
    )
    return [Fault("unverified", message, code="log-loads-unread")]


def _likelier_readings(samples: Samples, given_smoothing_s: float) -> list[OtherReading]:
    """Returns the log as read in likelier units than the assumed ones, if there are any."""
    units = likelier_units(samples)
    if not units:
        return []
    try:
        travel = _judged_travel(samples.with_units(units), given_smoothing_s)
    except InputError:
        return []  # the log itself rules those units out
    condition = f"The log states no unit, and {describe_units(units)} is likelier. Read so"
    return [OtherReading(travel, condition, f"With your own units, {unit_lines(units)}.")]


def _judged_travel(samples: Samples, given_smoothing_s: float) -> Travel:
    """Returns the travel in the samples' units, with the faults and doubts of its motion."""
    motion = logged_motion(samples)
    signal = motion.signal
    smoothing_s = max(given_smoothing_s, signal.least_smoothing_s)
    acceleration = _chosen_acceleration(samples, signal, smoothing_s)
    travel = _sampled_travel(samples, motion, acceleration.m_s2, smoothing_s)

    reasons = list(motion.faults)
    ramp = shortest_ramp(signal)
    if reason := resolution_fault(signal, ramp, smoothing_s, samples.rows):
        reasons.append(reason)
    others = list(acceleration.others)
    blur_s = signal.resolution_s(smoothing_s)
    is_blurred = ramp is not None and blur_s > _NEGLIGIBLE_BLUR * ramp.seconds
    if is_blurred and not reasons and not acceleration.is_logged:
        others.append(_sharpened(signal, acceleration.m_s2, blur_s))
    if travel.stated_speed_m_s > FASTEST_M_S:
        reasons.append(
            f"The log reaches {format_rounded(travel.stated_speed_m_s, 3)} m/s, "
            "which no guide does. Check its units, and state them in [cycle]."
        )
    faults = [Fault("unverified", reason, code="log-distrusted") for reason in reasons]
    travel = replace(travel, faults=faults)

    warnings = []
    if smoothing_s > given_smoothing_s:
        warnings.append(
            f"{describe_noise(signal)} are filtered out, "
            f"by smoothing over {format_rounded(smoothing_s, 3)} s. "
            "A shorter vibration is filtered with them."
        )
    other_readings = [
        OtherReading(replace(travel, acceleration_m_s2=other.m_s2), other.condition, other.remedy)
        for other in others
    ]
    return replace(travel, warnings=warnings + acceleration.warnings, other_readings=other_readings)


def _chosen_acceleration(samples: Samples, signal: Signal, smoothing_s: float) -> _Acceleration:
    """Takes the log's own column of acceleration, unless there is none or it is in doubt."""
    logged = samples.in_si("acceleration")
    derived = signal.acceleration(smoothing_s)
    if logged is None:
        return _Acceleration(derived, is_logged=False, warnings=[], others=[])
    doubt = acceleration_doubt(logged, signal)
    if doubt is None:
        return _Acceleration(logged, is_logged=True, warnings=[], others=[])
    column = f"column {quoted(samples.columns['acceleration'].heading)}"
    warning = f"The {column} {doubt}. The acceleration is taken from the motion instead."
    others = []
    if np.abs(logged).max() > np.abs(derived).max():
        remedy = f"If it is wrong, {lines_to_add({'acceleration_column': ''})}."
        others.append(_OtherAcceleration(logged, f"With the {column}, which {doubt}", remedy))
    return _Acceleration(derived, is_logged=False, warnings=[warning], others=others)


def _sharpened(signal: Signal, acceleration: Array, blur_s: float) -> _OtherAcceleration:
    """Holds each ramp at its full acceleration for as long as the blur allows."""
    time = signal.time
    shifts_s = (-blur_s / 2, 0, blur_s / 2)
    nearby = np.array([np.interp(time + shift_s, time, acceleration) for shift_s in shifts_s])
    hardest = nearby[np.abs(nearby).argmax(axis=0), np.arange(time.size)]
    up_to_proven_peak = max(1, signal.proven_peak.m_s2 / np.abs(hardest).max())
    blur = format_rounded(blur_s, 2)
    return _OtherAcceleration(
        m_s2=hardest * up_to_proven_peak,
        condition=f"The log blurs each end of a ramp over {blur} s. If they are sharp",
        remedy="Log faster and more finely, smooth less, or give the cycle as [[phase]].",
    )


def _sampled_travel(
    samples: Samples, motion: LoggedMotion, acceleration: Array, smoothing_s: float
) -> Travel:
    """Returns the travel as it is measured, with no faults or warnings yet."""
    time = motion.signal.time
    speed = motion.signal.speed(smoothing_s)
    log = LogSummary(
        file=samples.path.name,
        sheet=samples.sheet or None,
        columns=samples.columns,
        sample_time_s=motion.signal.step_s,
        first_row=int(samples.rows[0]),
        last_row=int(samples.rows[-1]),
        rows_used=time.size,
        rows_left=samples.rows_left,
        smoothing_s=smoothing_s,
        duration_s=float(time[-1]),
        stroke_mm=span_mm(motion.position_m),
        top_speed_m_s=float(np.abs(speed).max()),
        top_acceleration_m_s2=float(np.abs(acceleration).max()),
        time_s=time,
    )
    return Travel(
        direction=_directions(speed),
        distance_m=share_per_sample(np.abs(np.diff(motion.position_m))),
        time_s=share_per_sample(np.diff(time)),
        speed_m_s=np.abs(speed),
        acceleration_m_s2=acceleration,
        position_m=motion.position_m,
        stroke_mm=log.stroke_mm,
        cycle_time_s=log.duration_s,
        stated_speed_m_s=log.top_speed_m_s,
        summary=f"As measured: {time.size} samples in {format_rounded(log.duration_s, 3)} s.",
        measured_force_n=_measured_forces(samples),
        backlash_mm=min(_NOISE_MM, log.stroke_mm / 100),
        log=log,
    )


def _directions(speed: Array) -> Array:
    """Returns 1 or −1 for each sample. At rest the table keeps the way in which it last moved."""
    moving_samples = np.where(speed != 0, np.arange(speed.size), 0)
    last_moving = np.maximum.accumulate(moving_samples)
    return np.where(speed[last_moving] < 0, -1.0, 1.0)


def _measured_forces(samples: Samples) -> Array:
    """Returns a row of Fx, Fy and Fz in N for each sample. One that is not logged is 0."""
    forces = np.zeros((samples.rows.size, len(FORCES)))
    for index, quantity in enumerate(FORCES):
        force = samples.in_si(quantity)
        if force is not None:
            forces[:, index] = force
    return forces
