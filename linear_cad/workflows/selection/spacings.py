"""Wider spacings that an offer may need, as it may need side stops."""

import math
from bisect import bisect_left
from collections.abc import Sequence
from functools import partial

from linear_cad.axis.sections import Guide
from linear_cad.mechanics.verdict.result import Result
from linear_cad.workflows.changes import Change, rate_changed
from linear_cad.workflows.check import rate
from linear_cad.workflows.selection import judgement
from linear_cad.workflows.selection.trials import Trial, filtered_out

_WIDEST = 1.5
_ON_A_STATED_RAIL = 1.2  # which may be too short for the widest
_STEP_MM = 5
_WORDS = {"carriage_spacing_mm": "its bearings", "rail_spacing_mm": "its rails"}
_NOT_BY_SPACING = ("speed", "acceleration", "temperature", "motion", "restraint")
# Life goes at most with the 10/3 power of a spacing.
_MOST_GAIN = _WIDEST ** (10 / 3)


def wider_layouts(guide: Guide) -> list[list[Change]]:
    """The wider spacings to try for `guide`: one at a time, then both."""
    counts = {"carriage_spacing_mm": guide.carriages_per_rail, "rail_spacing_mm": guide.rails}
    keys = [key for key, count in counts.items() if count > 1]

    def widened(key: str, times: float) -> Change:
        return _spacing(key, math.floor(times * getattr(guide, key)))

    layouts = [[widened(key, _WIDEST)] for key in keys]
    if guide.runs_on and guide.carriages_per_rail > 1:
        layouts.insert(1, [widened("carriage_spacing_mm", _ON_A_STATED_RAIL)])
    if len(keys) > 1:
        layouts.append([widened(key, _WIDEST) for key in keys])
    return layouts


def _spacing(key: str, mm: float) -> Change:
    return Change("guide", key, mm, f"{_WORDS[key]} {mm:g} mm apart")


def may_help(trial: Trial) -> bool:
    """False where no spacing in question can make `trial` the right part. That spares checks."""
    for candidate in trial.candidates:
        result = trial.components(candidate.order_codes[0])
        if result and not filtered_out(result):
            is_fit = all(result.status(topic) != "fails" for topic in _NOT_BY_SPACING)
            if is_fit and _MOST_GAIN * judgement.least_reserve(result).times >= judgement.RESERVE:
                return True
    return False


def narrowed(result: Result, wider: Sequence[Change], others: Sequence[Change]) -> list[Change]:
    """The least spacings up to `wider` that serve the part of `result` as well as those do.

    The changes in `others` are made too. A spacing is a multiple of 5 mm, where one will do.
    """
    widest = rate_changed(result, [*others, *wider], rate)
    assert widest

    def serves(rest: list[Change], key: str, mm: int) -> bool:
        changed = rate_changed(result, [*others, *rest, _spacing(key, mm)], rate)
        if changed is None or judgement.why_too_weak(changed):
            return False
        is_as_sure = _doubts(changed) <= _doubts(widest)
        return is_as_sure and judgement.is_worth_recalculating(changed)

    changes = {change.key: change for change in wider}
    for key in list(changes):
        stated_mm = getattr(result.duty.axis.guide, key)
        first_mm = _STEP_MM * (math.floor(stated_mm / _STEP_MM) + 1)
        steps = range(first_mm, math.floor(getattr(widest.duty.axis.guide, key)), _STEP_MM)
        rest = [change for change in changes.values() if change.key != key]
        index = bisect_left(steps, True, key=partial(serves, rest, key))
        if index < len(steps):
            changes[key] = _spacing(key, steps[index])
    return list(changes.values())


def _doubts(result: Result) -> set[str]:
    return {finding.code for finding in judgement.doubts(result)}
