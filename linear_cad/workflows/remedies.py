"""The smallest changes with which an axis passes. Each is found by running the whole check."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from linear_cad.axis.load_sections import Phase
from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_plain
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.motion.stated_motion import motion_that_reaches_the_rate
from linear_cad.mechanics.verdict.result import Remedy, Result
from linear_cad.model.part import Part
from linear_cad.workflows.changes import (
    SIDE_STOPS,
    Change,
    Rate,
    joint_changes,
    passes_with,
    rate_changed,
)
from linear_cad.workflows.other_parts import keeps_named_rail, of_other_series, relatives_of

_WIDER = (1.15, 1.5, 2, 3, 5)
_GENTLER_PERCENT = (85, 60, 40, 20, 5)
_NEW_SPACINGS_MM = (30, 60, 120, 250, 500)
_MOST_CARRIAGES = 4
_SAME_SPEED = 0.98
RAIL_TOO_SHORT = ("rail-too-short", "shaft-too-short")  # codes of findings
# How large a change that has no measure is held to be, beside the ratios of those that have one.
_A_CLASS = 1.1
_A_SIZE = 1.3
_A_CARRIAGE = 1.6
_A_RAIL = 2
_ANOTHER_SERIES = 3


class _Ranked(NamedTuple):
    """A remedy, with the size of its change as a ratio above 1."""

    size: float
    remedy: Remedy


class _Least(NamedTuple):
    """The value nearest to today's with which an axis passes, and that remedy."""

    value: int
    remedy: Remedy


def find_remedies(result: Result, rate: Rate, other_parts: bool = True) -> list[Remedy]:
    """Changes with which the axis of `result` passes, the smallest first.

    Single changes are tried first. Where none will do, each is tried together with the changes
    that the findings themselves ask for, and at last other series. `rate` checks each trial.
    Without `other_parts`, the part stays. Stored pickles name this function and `rate`.
    """
    if result.verdict == "pass":
        return []
    found = _Search(result, rate).all_kinds(other_parts)
    if not found and (groundwork := _groundwork(result, rate)):
        found = _Search(result, rate, groundwork).all_kinds(other_parts)
    only_slower = result.duty.axis.is_driven and all(
        each.remedy.result.duty.travel is not result.duty.travel for each in found
    )
    if only_slower and other_parts:
        found += _Search(result, rate, _groundwork(result, rate)).other_drive_and_motor()
    if not found and other_parts:
        found = list(_Search(result, rate, _faster_motion(result)).other_series())
    return [each.remedy for each in sorted(found, key=lambda each: each.size)]


def _faster_motion(result: Result) -> list[Change]:
    """The speed and ramps that reach the rate; nothing if the motion does so already."""
    axis = result.duty.axis
    faster = motion_that_reaches_the_rate(axis, result.duty.travel)
    return [
        Change("motion", key, value)
        for key, value in (vars(faster) if faster else {}).items()
        if value != getattr(axis.motion, key)
    ]


def _asked_for(result: Result) -> list[Change]:
    """The changes that its findings call for, beyond those to screw joints."""
    changes = [Change(*each) for rating in result.ratings for each in rating.suggestions]
    return [*_faster_motion(result), *dict.fromkeys(changes)]


def _groundwork(result: Result, rate: Rate) -> list[Change]:
    """What any remedy needs besides, where the axis has several faults."""
    changes = _asked_for(result)
    mended = rate_changed(result, changes, rate) or result
    for_joints = joint_changes(mended, rate, other_plates=True)
    if for_joints is None and not mended.duty.axis.guide.side_stops:
        for_joints = [SIDE_STOPS]
    return [*changes, *(for_joints or ())]


class _Search:
    """Tries changes to the axis of one result, each on top of the same `groundwork`."""

    def __init__(self, result: Result, rate: Rate, groundwork: Sequence[Change] = ()) -> None:
        self._result = result
        self._rate = rate
        self._groundwork = list(groundwork)
        self._axis = result.duty.stated_axis

    def all_kinds(self, other_parts: bool) -> list[_Ranked]:
        """The groundwork alone if that will do, or else the least change of each kind."""
        if self._groundwork and (remedy := self._attempt()):
            return [_Ranked(_A_CLASS, remedy)]
        found = [*self._fittings(), *self._drives(), *self._motions()]
        if self._is_guide_at_fault:
            found = [*self._spacings(), *self._more_bearings(), *found]
        if self._is_guide_at_fault and other_parts:
            found += self._relatives()
        return found

    @property
    def _is_guide_at_fault(self) -> bool:
        """False where only the drive or the motor does not hold."""
        result = self._result
        drive = result.drive_rating
        if drive is None or not self._axis.drive.part:
            return True
        of_the_drive = ["drive", "motor"]
        is_soft = result.displacement and result.displacement.is_mostly_of_the_drive
        if is_soft or drive.stiffness_leaves_out:
            of_the_drive.append("stiffness")
        others = [topic for topic in result.topics if topic not in of_the_drive]
        return result.verdict_on(*others) != "pass"

    def _drives(self) -> Iterator[_Ranked]:
        if not self._axis.is_driven:
            return
        from linear_cad.workflows.drives.remedies import alternatives  # a guide alone needs none

        for changes in alternatives(self._result):
            if remedy := next(filter(None, map(self._attempt, changes)), None):
                yield _Ranked(_A_SIZE, remedy)

    def other_drive_and_motor(self) -> Iterator[_Ranked]:
        """The drive and the motor that `select` would take, together."""
        from linear_cad.workflows.drives.remedies import other_pair

        changed = rate_changed(self._result, self._groundwork, self._rate) or self._result
        changes = other_pair(changed, self._rate)
        if changes and (remedy := self._attempt(*changes)):
            yield _Ranked(_ANOTHER_SERIES, remedy)

    def _attempt(self, *changes: Change, part: Part | None = None) -> Remedy | None:
        keys = {(each.section, each.key) for each in changes}
        others = [each for each in self._groundwork if (each.section, each.key) not in keys]
        together = [*changes, *others]
        changed = rate_changed(self._result, together, self._rate, part)
        if changed is None or changed.verdict != "pass":
            return None
        return Remedy(passes_with(together), changed)

    def _least(self, key: str, now: int, steps: Sequence[int], *also: Change) -> _Least | None:
        return _least(lambda value: self._attempt(*also, Change("guide", key, value)), now, steps)

    def _spacings(self) -> Iterator[_Ranked]:
        guide = self._axis.guide
        counts = {"rail_spacing_mm": guide.rails, "carriage_spacing_mm": guide.carriages_per_rail}
        for key, count in counts.items():
            if count > 1:
                now = getattr(guide, key)
                steps = [math.ceil(now * factor) for factor in _WIDER]
                if least := self._least(key, math.floor(now), steps):
                    yield _Ranked(least.value / now, least.remedy)

    def _more_bearings(self) -> Iterator[_Ranked]:
        guide = self._axis.guide
        if guide.carriages_per_rail == 1:
            second = Change("guide", "carriages_per_rail", 2)
            if least := self._least("carriage_spacing_mm", 0, _NEW_SPACINGS_MM, second):
                yield _Ranked(_A_CARRIAGE, least.remedy)
        else:
            for count in range(guide.carriages_per_rail + 1, _MOST_CARRIAGES + 1):
                if remedy := self._attempt(Change("guide", "carriages_per_rail", count)):
                    yield _Ranked(_A_CARRIAGE, remedy)
                    break
        if guide.rails == 1:
            second = Change("guide", "rails", 2)
            if least := self._least("rail_spacing_mm", 0, _NEW_SPACINGS_MM, second):
                yield _Ranked(_A_RAIL, least.remedy)

    def _fittings(self) -> Iterator[_Ranked]:
        result = self._result
        asked_for = _asked_for(result)
        if asked_for and (remedy := self._attempt(*asked_for)):
            yield _Ranked(_A_CLASS, remedy)
        for_joints = joint_changes(result, self._rate, other_plates=True)
        if for_joints and (remedy := self._attempt(*for_joints)):
            yield _Ranked(_A_CLASS, remedy)
        clamped = Change("guide", "shaft_ends", "clamped")
        if result.verdict_on("bending") != "pass" and (remedy := self._attempt(clamped)):
            yield _Ranked(_A_SIZE, remedy)

    def _motions(self) -> Iterator[_Ranked]:
        keys = ["acceleration_m_s2", "speed_m_s", "cycles_per_minute"]
        if any(each.code in RAIL_TOO_SHORT for each in self._result.findings):
            keys.append("stroke_mm")
        motion = self._axis.motion
        attempts = [self._lowering(key) for key in keys if motion and getattr(motion, key)]
        if self._axis.phase and not self._groundwork:
            attempts.append(self._slower_phases)
        for attempt in attempts:
            if least := _least(attempt, 100, _GENTLER_PERCENT):
                yield _Ranked(100 / least.value, least.remedy)

    def _lowering(self, key: str) -> Callable[[int], Remedy | None]:
        """Lowers `key` of [motion] to a percentage. Braking is lowered with the acceleration."""
        motion = self._axis.motion
        keys = (key, "deceleration_m_s2") if key == "acceleration_m_s2" else (key,)
        stated = {each: getattr(motion, each) for each in keys if getattr(motion, each)}

        def attempt(percent: int) -> Remedy | None:
            lowered = {each: float(f"{now * percent / 100:.3g}") for each, now in stated.items()}
            remedy = self._attempt(*(Change("motion", *each) for each in lowered.items()))
            return self._with_lost_speed(remedy) if remedy and key != "speed_m_s" else remedy

        return attempt

    def _with_lost_speed(self, remedy: Remedy) -> Remedy:
        """Says so if the gentler motion of `remedy` no longer reaches the stated speed."""
        speed = remedy.result.duty.top_speed_m_s
        is_stated = self._axis.motion and self._axis.motion.speed_m_s
        if not is_stated or speed >= _SAME_SPEED * self._result.duty.top_speed_m_s:
            return remedy
        lost = f"It then reaches only {format_plain(speed)} m/s."
        return replace(remedy, text=f"{remedy.text} {lost}")

    def _slower_phases(self, percent: int) -> Remedy | None:
        share = percent / 100
        try:
            phases = tuple(_slowed(phase, share) for phase in self._axis.phase)
            changed = self._rate(self._result.part, Duty(replace(self._axis, phase=phases)))
        except InputError:
            return None
        text = (
            f"It passes with every phase at {percent} % of its speed, and so at "
            f"{format_plain(100 * share**2, 1)} % of its acceleration."
        )
        return Remedy(text, changed) if changed.verdict == "pass" else None

    def _relatives(self) -> Iterator[_Ranked]:
        """The first that passes in another class, as a longer bearing, and in a larger size."""
        relatives = relatives_of(self._result)
        for size, parts in zip((_A_CLASS, _A_SIZE, _A_SIZE), relatives, strict=True):
            if remedy := next(filter(None, map(self._with_part, parts)), None):
                yield _Ranked(size, remedy)

    def other_series(self) -> Iterator[_Ranked]:
        """The first part of any other series that suits the job and passes."""
        changed = rate_changed(self._result, self._groundwork, self._rate) or self._result
        if changed.verdict_on("motion") == "pass" and self._is_guide_at_fault:
            attempts = map(self._with_part, of_other_series(changed))
            if remedy := next(filter(None, attempts), None):
                yield _Ranked(_ANOTHER_SERIES, remedy)

    def _with_part(self, part: Part) -> Remedy | None:
        remedy = self._attempt(Change("guide", "part", part.order_code), part=part)
        if remedy is None or not keeps_named_rail(remedy.result):
            return None
        named = f'"{part.order_code}"'
        text = remedy.text.replace(named, named + _difference(self._result.part, part))
        return replace(remedy, text=text)


def _slowed(phase: Phase, share: float) -> Phase:
    """At this `share` of its speed, over the same distance. A dwell keeps its time."""
    distance_m, _, _ = phase.kinematics()
    if not distance_m:
        return phase
    return replace(
        phase,
        time_s=phase.time_s and phase.time_s / share,
        speed_m_s=phase.speed_m_s and phase.speed_m_s * share,
        acceleration_m_s2=phase.acceleration_m_s2 * share**2,
    )


def _least(
    attempt: Callable[[int], Remedy | None], now: int, steps: Sequence[int]
) -> _Least | None:
    """Goes from `now` by `steps` to the first that passes, then halves the last step to 1."""
    failing = now
    for passing in steps:
        if remedy := attempt(passing):
            while abs(passing - failing) > 1:
                middle = (passing + failing) // 2
                if closer := attempt(middle):
                    passing = middle
                    remedy = closer
                else:
                    failing = middle
            return _Least(passing, remedy)
        failing = passing
    return None


def _difference(part: Part, other: Part) -> str:
    """What sets `other` apart, in brackets, such as " (size 25, preload ZA)"."""
    if other.series != part.series:
        return f" ({other.title}, {other.maker})"
    options = [
        value if name in value.split() else f"{name} {value}"
        for name, value in other.options.items()
        if value != part.options.get(name)
    ]
    words = ["with preload" if each == "preload" else each for each in options]
    return f" ({', '.join(words)})" if words else ""
