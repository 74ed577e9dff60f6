"""The cycle that an axis file states, and whether all of it can be true.

A `rate` is, throughout, the axis's cycles_per_minute.
"""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from linear_cad.axis.load_sections import Motion, Phase
from linear_cad.axis.sections import Axis
from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_plain, format_rounded, round_down, round_up
from linear_cad.mechanics.motion.ramps import (
    NEGLIGIBLE_SHARE,
    Given,
    Jump,
    RampedCycle,
    Stretch,
)
from linear_cad.mechanics.motion.travel import DIRECTIONS, Fault, Travel, open_gap_mm, span_mm

# By these factors a cycle may take longer than its rate allows, and span more than its stroke.
_RATE_TOLERANCE = 1.001
_STROKE_TOLERANCE = 1.02


def travel_of(axis: Axis) -> Travel:
    """Returns the cycle of `axis`, from its log, its phases or its simple motion, with its faults.

    Raises InputError if the table does not move, or if the log cannot be read.
    """
    rate = axis.motion.cycles_per_minute if axis.motion else None
    if axis.cycle:
        # The reader of logs is slow to load.
        from linear_cad.mechanics.motion.measured_motion import measured_travel

        travel = measured_travel(axis.cycle)
    elif axis.phase:
        stretches = [_stretch_of(phase, number) for number, phase in enumerate(axis.phase, 1)]
        travel = _stated_travel(stretches, rate)
    else:
        assert axis.motion
        stretches = [*_one_way(axis.motion, "out"), *_one_way(axis.motion, "back")]
        travel = _stated_travel(stretches, rate)
    return _judged(axis, travel, rate)


def motion_that_reaches_the_rate(axis: Axis, travel: Travel) -> Motion | None:
    """Returns a faster motion for `axis`, if its `travel` is too slow for its cycles_per_minute.

    Only the speed is raised, if that is enough. If not, it gives the gentlest triangle:
    v = 2s / t and a = 4s / t², with s the stroke in m and t the time for one way in s.

    It returns None for phases, for a log, for a motion that is fast enough, and where the faster
    one would be beyond any guide.
    """
    motion = axis.motion
    if axis.phase or axis.cycle or not motion or not motion.cycles_per_minute:
        return None
    if motion.cycles_per_minute <= _RATE_TOLERANCE * 60 / travel.cycle_time_s:
        return None
    stroke_m = travel.stroke_mm / 1000
    time_s = _one_way_time_s(motion.cycles_per_minute)
    speed = _speed_with_stated_ramps(motion, stroke_m, time_s)
    try:
        if speed is not None:
            return replace(motion, speed_m_s=round_up(speed, 3))
        acceleration = round_up(4 * stroke_m / time_s**2, 3)
        return replace(
            motion,
            speed_m_s=round_up(2 * stroke_m / time_s, 3),
            acceleration_m_s2=acceleration,
            deceleration_m_s2=acceleration if motion.deceleration_m_s2 else None,
        )
    except InputError:
        return None


def _one_way_time_s(rate: float) -> float:
    return 30 / rate


def _is_too_slow(cycle_time_s: float, rate: float) -> bool:
    return cycle_time_s > _RATE_TOLERANCE * 60 / rate


def _one_way(motion: Motion, way: str) -> Iterator[Stretch]:
    """Yields the stretches of a simple motion on its way "out" or "back"."""
    direction = DIRECTIONS[way]
    stroke_m = motion.stroke_mm / 1000
    speed = motion.speed_m_s
    acceleration = motion.acceleration_m_s2
    if acceleration is None:
        if speed:
            time_s = stroke_m / speed
            yield Stretch(way, direction, stroke_m, time_s, speed, given="distance and speed")
        else:
            assert motion.cycles_per_minute
            time_s = _one_way_time_s(motion.cycles_per_minute)
            yield Stretch(way, direction, stroke_m, time_s, stroke_m / time_s)
        return

    deceleration = motion.deceleration_m_s2 or acceleration
    # A short stroke ends before the stated speed is reached: the profile is a triangle.
    peak = math.sqrt(2 * stroke_m * acceleration * deceleration / (acceleration + deceleration))
    speed = min(speed, peak) if speed else peak
    run_up_m = speed**2 / (2 * acceleration)
    braking_m = speed**2 / (2 * deceleration)
    cruise_m = stroke_m - run_up_m - braking_m
    run_up_s = speed / acceleration
    braking_s = speed / deceleration
    yield Stretch(f"{way}, accelerate", direction, run_up_m, run_up_s, speed, acceleration)
    if cruise_m > NEGLIGIBLE_SHARE * stroke_m:
        yield Stretch(f"{way}, cruise", direction, cruise_m, cruise_m / speed, speed)
    yield Stretch(f"{way}, brake", direction, braking_m, braking_s, speed, -deceleration)


def _stretch_of(phase: Phase, number: int) -> Stretch:
    given: Given
    if not phase.time_s:
        given = "distance and speed"
    elif phase.distance_mm:
        given = "distance and time"
    else:
        given = "speed and time"
    kinematics = phase.kinematics()
    return Stretch(
        name=phase.name or f"phase {number}",
        direction=DIRECTIONS[phase.travel],
        distance_m=kinematics.distance_m,
        time_s=kinematics.time_s,
        speed_m_s=kinematics.top_speed_m_s,
        acceleration_m_s2=phase.acceleration_m_s2,
        given=given,
    )


def _stated_travel(stretches: list[Stretch], rate: float | None) -> Travel:
    """Returns the travel of the stretches, with the least ramps that they need."""
    moves_m = [stretch.direction * stretch.distance_m for stretch in stretches]
    ends_m = np.cumsum([0, *moves_m])
    stroke_mm = span_mm(ends_m)
    cycle_time_s = sum(stretch.time_s for stretch in stretches)
    cycle = RampedCycle(stretches, closed=not open_gap_mm(ends_m))
    faults = [_jump_fault(jump) for jump in cycle.jumps]

    # The added ramps must fit into the time that the rate leaves.
    steepening = 1.0
    if rate:
        spare_time_s = 60 / rate - cycle_time_s
        if spare_time_s > NEGLIGIBLE_SHARE * cycle_time_s:
            steepening = max(1, cycle.extra_time_s / spare_time_s)
        elif cycle.extra_time_s and not _is_too_slow(cycle_time_s, rate):
            faults.append(_no_time_for_ramps_fault(rate))

    summary = "The stated distances, times, speeds and accelerations agree."
    warnings = []
    if hardest_m_s2 := cycle.hardest_added_m_s2(steepening):
        summary = (
            "Where no acceleration is stated, the least that the motion needs is counted: "
            f"up to {format_rounded(hardest_m_s2, 3)} m/s²."
        )
        warnings.append(f"{summary} A real drive's is higher; give it as acceleration_m_s2.")

    segments = list(cycle.segments(steepening))
    direction = np.array([segment.direction for segment in segments], float)
    distance_m = np.array([segment.distance_m for segment in segments], float)
    return Travel(
        direction=direction,
        distance_m=distance_m,
        time_s=np.array([segment.time_s for segment in segments], float),
        speed_m_s=np.array([segment.speed_m_s for segment in segments], float),
        acceleration_m_s2=np.array([segment.acceleration_m_s2 for segment in segments], float),
        position_m=np.concatenate([[0], np.cumsum(direction * distance_m)]),
        stroke_mm=stroke_mm,
        cycle_time_s=cycle_time_s,
        stated_speed_m_s=max(stretch.speed_m_s for stretch in stretches),
        summary=summary,
        names=[segment.name for segment in segments],
        phases=[segment.stretch for segment in segments],
        faults=faults,
        warnings=warnings,
    )


def _jump_fault(jump: Jump) -> Fault:
    message = (
        f"The speed jumps: {jump.before} ends at {format_rounded(jump.from_m_s, 3)} m/s, "
        f"and {jump.after} starts at {format_rounded(jump.to_m_s, 3)} m/s. "
        "Add the phase that brakes or speeds up between them."
    )
    return Fault("unverified", message, code="speed-jumps")


def _no_time_for_ramps_fault(rate: float) -> Fault:
    message = (
        f"At the stated speed, {rate:g} cycles a minute leave no time to speed up or brake. "
        "Give the top speed, not the mean one; or leave the speed out."
    )
    return Fault("fails", message, code="no-time-for-ramps")


def _judged(axis: Axis, travel: Travel, rate: float | None) -> Travel:
    """Returns the travel with what speaks against it as a whole: its rate, stroke and way back.

    Every other reading of a log is judged in the same way.
    """
    faults = list(travel.faults)
    warnings = list(travel.warnings)
    if rate and _is_too_slow(travel.cycle_time_s, rate):
        faults.append(_rate_fault(axis, travel, rate))
    if axis.motion and travel.stroke_mm > _STROKE_TOLERANCE * axis.motion.stroke_mm:
        span = format_rounded(travel.stroke_mm)
        warnings.append(f"The cycle spans {span} mm, which counts in place of stroke_mm.")
    if travel.gap_mm:
        message = (
            f"The cycle ends {format_rounded(travel.gap_mm)} mm from its start. "
            "Describe the way back too; as it is, life counts only the travel that is listed."
        )
        # The way that is left out matters if it adds to the hours' travel, or has loads of its own.
        if rate or _has_one_way_load(axis):
            faults.append(Fault("unverified", message, code="open-cycle"))
        else:
            warnings.append(message)
    other_readings = [
        reading._replace(travel=_judged(axis, reading.travel, rate))
        for reading in travel.other_readings
    ]
    return replace(travel, faults=faults, warnings=warnings, other_readings=other_readings)


def _has_one_way_load(axis: Axis) -> bool:
    ways = [mass.travel for mass in axis.mass] + [force.travel for force in axis.force]
    return any(way != "both" for way in ways)


def _rate_fault(axis: Axis, travel: Travel, rate: float) -> Fault:
    possible_rate = round_down(60 / travel.cycle_time_s, 3)
    faster = motion_that_reaches_the_rate(axis, travel)
    if faster is None:
        remedy = f"Lower cycles_per_minute, or fit the cycle into {format_rounded(60 / rate, 3)} s."
    else:
        changed_keys = [
            f"{name} = {format_plain(value, 6)}"
            for name, value in vars(faster).items()
            if value != getattr(axis.motion, name)
        ]
        remedy = f"Lower the rate, or set {' and '.join(changed_keys)}."
    message = (
        f"The motion takes {format_rounded(travel.cycle_time_s, 3)} s, which allows "
        f"{format_rounded(possible_rate, 3)} cycles a minute, not {rate:g}. {remedy}"
    )
    return Fault("fails", message, code="rate-out-of-reach")


def _speed_with_stated_ramps(motion: Motion, stroke_m: float, time_s: float) -> float | None:
    """Returns the top speed that covers the stroke in the time; None if the ramps cannot.

    It solves t = s / v + k · v for the speed v in m/s, where k = (1 / a + 1 / d) / 2, and a and d
    are the motion's acceleration and deceleration in m/s².
    """
    acceleration = motion.acceleration_m_s2
    if not acceleration:
        return None
    deceleration = motion.deceleration_m_s2 or acceleration
    k = (1 / acceleration + 1 / deceleration) / 2
    discriminant = time_s**2 - 4 * k * stroke_m
    if discriminant < 0:
        return None
    return (time_s - math.sqrt(discriminant)) / (2 * k)
