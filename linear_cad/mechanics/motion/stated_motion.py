"""The cycle that an axis file states, and whether all of it can be true."""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np

from linear_cad.axis.sections import Axis, Motion, Phase
from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_plain, format_rounded
from linear_cad.mechanics.motion.ramps import Ramped, Stretch
from linear_cad.mechanics.motion.travel import DIRECTIONS, Fault, Travel, open_gap_mm, span_mm

_RATE_TOLERANCE = 1.001


def travel_of(axis: Axis) -> Travel:
    rate = axis.motion.cycles_per_minute if axis.motion else None
    if axis.cycle:
        from linear_cad.mechanics.motion.measured_motion import measured_travel

        travel = measured_travel(axis.cycle)
    elif axis.phase:
        travel = _stated(
            [_stretch(phase, index) for index, phase in enumerate(axis.phase, 1)], rate
        )
    else:
        assert axis.motion
        travel = _stated(_out_and_back(axis.motion), rate)
    _judge_cycle(axis, travel, rate)
    return travel


def _judge_cycle(axis: Axis, travel: Travel, rate: float | None) -> None:
    if rate and travel.cycle_time_s > _RATE_TOLERANCE * 60 / rate:
        message = (
            f"The motion takes {format_rounded(travel.cycle_time_s, 3)} s, which allows "
            f"{format_rounded(_rounded(60 / travel.cycle_time_s, math.floor), 3)} cycles a "
            f"minute, not {rate:g}."
        )
        travel.faults.append(
            Fault(
                "fails", f"{message} {_what_reaches(axis, travel, rate)}", code="rate-out-of-reach"
            )
        )
    if axis.motion and travel.stroke_mm > 1.02 * axis.motion.stroke_mm:
        spans = format_rounded(travel.stroke_mm)
        travel.warnings.append(f"The cycle spans {spans} mm, which counts in place of stroke_mm.")
    if travel.gap_mm:
        _judge_open_cycle(axis, travel, rate)
    for other in travel.other_readings:
        _judge_cycle(axis, other.travel, rate)


def _out_and_back(motion: Motion) -> list[Stretch]:
    return [stretch for way in DIRECTIONS for stretch in _one_way(motion, way)]


def _one_way(motion: Motion, way: str) -> Iterator[Stretch]:
    stroke, speed, sign = motion.stroke_mm / 1000, motion.speed_m_s, DIRECTIONS[way]
    up = motion.acceleration_m_s2
    if up is None and speed:
        yield Stretch(way, sign, stroke, stroke / speed, speed, given="distance and speed")
    elif up is None:
        assert motion.cycles_per_minute
        time = 30 / motion.cycles_per_minute
        yield Stretch(way, sign, stroke, time, stroke / time)
    else:
        down = motion.deceleration_m_s2 or up
        # A short stroke ends before the top speed is reached: the profile is a triangle.
        speed = min(speed or math.inf, math.sqrt(2 * stroke * up * down / (up + down)))
        run_up, run_out = speed**2 / (2 * up), speed**2 / (2 * down)
        cruise = stroke - run_up - run_out
        yield Stretch(f"{way}, accelerate", sign, run_up, speed / up, speed, up)
        if cruise > 1e-9 * stroke:
            yield Stretch(f"{way}, cruise", sign, cruise, cruise / speed, speed)
        yield Stretch(f"{way}, brake", sign, run_out, speed / down, speed, -down)


def _stretch(phase: Phase, number: int) -> Stretch:
    name, sign = phase.name or f"phase {number}", DIRECTIONS[phase.travel]
    stretch = Stretch(name, sign, *phase.kinematics(), phase.acceleration_m_s2)
    if not phase.time_s:
        return stretch._replace(given="distance and speed")
    return stretch if phase.distance_mm else stretch._replace(given="speed and time")


def _stated(stretches: list[Stretch], rate: float | None) -> Travel:
    ends = np.cumsum([0, *(each.direction * each.distance_m for each in stretches)])
    stroke, time = span_mm(ends), sum(each.time_s for each in stretches)
    ramped = Ramped(stretches, closed=not open_gap_mm(ends))
    faults = [
        Fault(
            "unverified",
            f"The speed jumps: {jump.before} ends at {format_rounded(jump.from_m_s, 3)} m/s, and "
            f"{jump.after} starts at {format_rounded(jump.to_m_s, 3)} m/s. Add the phase that "
            "brakes or speeds up between them.",
            code="speed-jumps",
        )
        for jump in ramped.jumps
    ]
    haste, spare = 1.0, 60 / rate - time if rate else math.inf
    if spare > 1e-9 * time:
        haste = max(1, ramped.extra_time_s / spare)
    elif rate and ramped.extra_time_s and time <= _RATE_TOLERANCE * 60 / rate:
        message = (
            f"At the stated speed, {rate:g} cycles a minute leave no time to speed up or brake. "
            "Give the top speed, not the mean one; or leave the speed out."
        )
        faults.append(Fault("fails", message, code="no-time-for-ramps"))
    segments = list(ramped.segments(haste))
    direction, distance, times, speed, rates = np.array([each[2:] for each in segments], float).T
    summary, warnings = "The stated distances, times, speeds and accelerations agree.", []
    if hardest := ramped.hardest_m_s2(haste):
        summary = (
            "Where no acceleration is stated, the least that the motion needs is counted: up to "
            f"{format_rounded(hardest, 3)} m/s²."
        )
        warnings.append(f"{summary} A real drive's is higher; give it as acceleration_m_s2.")
    return Travel(
        direction=direction,
        distance_m=distance,
        time_s=times,
        speed_m_s=speed,
        acceleration_m_s2=rates,
        position_m=np.concatenate([[0], np.cumsum(direction * distance)]),
        stroke_mm=stroke,
        cycle_time_s=time,
        stated_speed_m_s=max(each.speed_m_s for each in stretches),
        summary=summary,
        names=[each.name for each in segments],
        phases=[each.stretch for each in segments],
        faults=faults,
        warnings=warnings,
    )


def motion_that_reaches_the_rate(axis: Axis, travel: Travel) -> Motion | None:
    """For a simple motion that is too slow for its cycles_per_minute; None for any other."""
    motion = axis.motion
    if axis.phase or axis.cycle or not (motion and motion.cycles_per_minute):
        return None
    if motion.cycles_per_minute <= _RATE_TOLERANCE * 60 / travel.cycle_time_s:
        return None
    s, t, up = travel.stroke_mm / 1000, 30 / motion.cycles_per_minute, motion.acceleration_m_s2
    keys = {"speed_m_s": 2 * s / t, "acceleration_m_s2": 4 * s / t**2}
    if up:
        # t = s/v + v·k, with k from the two ramps.
        k = (1 / up + 1 / (motion.deceleration_m_s2 or up)) / 2
        if t**2 >= 4 * k * s:
            keys = {"speed_m_s": (t - math.sqrt(t**2 - 4 * k * s)) / (2 * k)}
    rounded: dict[str, float | None] = {
        name: _rounded(value, math.ceil) for name, value in keys.items()
    }
    if "acceleration_m_s2" in keys and motion.deceleration_m_s2:
        rounded["deceleration_m_s2"] = rounded["acceleration_m_s2"]
    try:
        return replace(motion, **rounded)  # type: ignore[arg-type]
    except InputError:
        return None  # beyond any guide


def _what_reaches(axis: Axis, travel: Travel, rate: float) -> str:
    faster = motion_that_reaches_the_rate(axis, travel)
    if faster is None:
        return f"Lower cycles_per_minute, or fit the cycle into {format_rounded(60 / rate, 3)} s."
    changed = (
        f"{name} = {format_plain(value, 6)}"
        for name, value in vars(faster).items()
        if value != getattr(axis.motion, name)
    )
    return f"Lower the rate, or set {' and '.join(changed)}."


def _rounded(value: float, way: Callable[[float], int]) -> float:
    """Up or down, to three digits."""
    step = 10.0 ** (math.floor(math.log10(value)) - 2)
    return round(way(round(value / step, 6)) * step, 12)


def _judge_open_cycle(axis: Axis, travel: Travel, rate: float | None) -> None:
    """The way that is left out matters if it adds to the hours' travel, or has loads of its own."""
    message = (
        f"The cycle ends {format_rounded(travel.gap_mm)} mm from its start. Describe the way back "
        "too; as it is, life counts only the travel that is listed."
    )
    ways = {mass.travel for mass in axis.mass} | {force.travel for force in axis.force}
    if rate or ways - {"both"}:
        travel.faults.append(Fault("unverified", message, code="open-cycle"))
    else:
        travel.warnings.append(message)
