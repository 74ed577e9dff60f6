"""The top speed and acceleration of a driven axis, found by running the whole check."""

import math
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from linear_cad.axis.load_sections import FASTEST_M_S, Motion
from linear_cad.base.errors import InputError
from linear_cad.base.numbers import round_down
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.verdict.records import Finding, Reach
from linear_cad.mechanics.verdict.result import Result
from linear_cad.workflows.changes import Rate

_LOWEST_FACTOR = 1 / 64
_HIGHEST_FACTOR = 1024
_PRECISION = 1.005
_DIGITS = 3
_STROKE = "the stroke, which ends before a higher speed is reached"
_NO_LIMIT = "beyond what was tried"


class _Edge(NamedTuple):
    """The highest factor on the motion with which an axis passes, and what stops a higher one."""

    factor: float
    limited_by: str


def find_reach(result: Result, rate: Rate) -> Reach | None:
    """That of the axis of `result`, with `rate` as the check.

    None for a guide alone, and for an axis that no slower motion lets pass.
    """
    axis = result.duty.stated_axis
    if result.drive_rating is None or not axis.is_driven:
        return None
    if axis.phase or axis.cycle:
        return _of_whole_cycle(result, rate)
    return _of_simple_motion(result, rate)


def _of_whole_cycle(result: Result, rate: Rate) -> Reach | None:
    duty = result.duty

    def faster(factor: float) -> Result:
        return rate(result.part, Duty(duty.stated_axis, duty.travel.faster(factor)))

    edge = _edge(faster, FASTEST_M_S / duty.top_speed_m_s)
    if edge is None:
        return None
    speed = round_down(edge.factor * duty.top_speed_m_s, _DIGITS)
    acceleration = round_down(edge.factor**2 * duty.top_acceleration_m_s2, _DIGITS)
    return Reach(speed, edge.limited_by, acceleration, edge.limited_by, is_whole_cycle=True)


def _of_simple_motion(result: Result, rate: Rate) -> Reach | None:
    duty = result.duty
    stated = duty.stated_axis.motion
    assert stated
    speed = duty.top_speed_m_s
    rising = stated.acceleration_m_s2 or duty.top_acceleration_m_s2
    braking = stated.deceleration_m_s2 or rising

    def rated(speed_factor: float, ramp_factor: float) -> Result:
        motion: Motion = replace(
            stated,
            speed_m_s=speed * speed_factor,
            acceleration_m_s2=rising * ramp_factor,
            deceleration_m_s2=braking * ramp_factor,
        )
        return rate(result.part, Duty(replace(duty.stated_axis, motion=motion)))

    # Both ramps fill the stroke at this speed: v² = 2 · s · a · d / (a + d).
    peak = math.sqrt(stated.stroke_mm / 500 * rising * braking / (rising + braking))
    of_speed = _edge(lambda factor: rated(factor, 1), peak / speed, _STROKE)
    of_ramps = _edge(lambda factor: rated(1, factor), _HIGHEST_FACTOR)
    if of_ramps and of_ramps.factor < (speed / peak) ** 2:
        of_ramps = None  # such ramps no longer reach the stated speed
    if of_speed is None and of_ramps is None:
        return None
    never = _Edge(0, _first_fault(result))
    of_speed = of_speed or never
    of_ramps = of_ramps or never
    return Reach(
        speed_m_s=round_down(of_speed.factor * speed, _DIGITS) or None,
        speed_limited_by=of_speed.limited_by,
        acceleration_m_s2=round_down(of_ramps.factor * rising, _DIGITS) or None,
        acceleration_limited_by=of_ramps.limited_by,
        is_whole_cycle=False,
    )


def _edge(
    rated: Callable[[float], Result], highest: float, beyond: str = _NO_LIMIT
) -> _Edge | None:
    """Doubles or halves the factor from 1 until the verdict turns, then closes in on that."""

    def fault(factor: float) -> str:
        try:
            return _first_fault(rated(factor))
        except InputError:  # beyond what an axis file may state
            return _NO_LIMIT

    highest = min(highest, _HIGHEST_FACTOR)
    passing = min(1, highest)
    failing = None
    while fault(passing):
        failing = passing
        passing /= 2
        if passing < _LOWEST_FACTOR:
            return None
    while failing is None:
        if passing >= highest:
            return _Edge(highest, beyond)
        higher = min(2 * passing, highest)
        if fault(higher):
            failing = higher
        else:
            passing = higher
    while failing / passing > _PRECISION:
        middle = math.sqrt(passing * failing)
        if fault(middle):
            failing = middle
        else:
            passing = middle
    return _Edge(passing, fault(failing))


def _first_fault(result: Result) -> str:
    """The subject of what does not hold, the rate of cycles aside; empty if all does."""
    faults: list[Finding] = [
        finding
        for finding in result.findings
        if finding.level in ("fail", "unverified") and finding.topic != "motion"
    ]
    if not faults:
        return ""
    fault = faults[0]
    if fault.code == "rating-in-doubt":
        doubted = [name for name, each in result.figures.items() if each.doubt]
        return f"a figure that is in doubt ({'; '.join(doubted)})"
    whose = "the guide's" if fault in result.guide.findings else "the"
    return f"{whose} {fault.topic}" + (", as far as it is known" if fault.level != "fail" else "")
