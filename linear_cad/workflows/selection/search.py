"""Tries the parts that suit an axis: a shortlist, and on demand all that pass."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import islice
from typing import Any

from linear_cad.axis.sections import Axis, Technology
from linear_cad.base.errors import InputError
from linear_cad.base.files import PathLike
from linear_cad.catalog.own import own_folder, own_tables_as_they_were
from linear_cad.families import registry
from linear_cad.logs.summary import LogSummary
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.motion.stated_motion import motion_that_reaches_the_rate
from linear_cad.mechanics.verdict.result import Result
from linear_cad.workflows.check import as_axis, rate
from linear_cad.workflows.remedies import find_remedies
from linear_cad.workflows.selection.shortlist import Recommendation, Shortlist
from linear_cad.workflows.selection.trials import Choice, Trial, closeness, filtered_out, trials_of

_NEAREST_MISSES, _MISSES_LAID_OUT = 3, 30
_REMEDIES_OF_A_MISS = 2
Progress = Callable[[int, int], None]  # how many are done, and of how many


@dataclass
class Selection:
    """Each list is best first. `left_out` gives the reason for each family that offers nothing.

    `condition` is set where no part can pass as the axis stands, and says what `recommended`
    presumes. `passed_over` gives the reason for each usual technology that it lacks.
    """

    candidates: list[Choice]
    unverified: list[Choice]
    nearest_misses: list[Choice]
    left_out: dict[str, str]
    log: LogSummary | None = None
    recommended: list[Recommendation] = field(default_factory=list)
    passed_over: dict[Technology, str] = field(default_factory=dict)
    condition: str = ""

    def to_json(self) -> dict[str, Any]:
        groups = ("recommended", "candidates", "unverified", "nearest_misses")
        listed = {name: [choice.to_json() for choice in getattr(self, name)] for name in groups}
        reasons = {"left_out": self.left_out, "passed_over": self.passed_over}
        return listed | reasons | {"condition": self.condition}


class _Search(Selection):
    """The shortlist rates a few dozen parts. The other lists rate all, when one is first read."""

    def __init__(self, duty: Duty, progress: Progress | None = None) -> None:
        self.log, self.condition, self._own_folder = duty.travel.log, "", own_folder()
        self._progress = progress
        self._trials: dict[str, list[Trial]] = {}
        self._refusals: dict[str, str] = {}
        for family in registry.families(duty.axis.select.family):
            try:
                self._trials[family.name] = trials_of(family, duty)
            except InputError as reason:
                self._refusals[family.name] = str(reason)
        if motion := motion_that_reaches_the_rate(duty.axis, duty.travel):
            self._recommend_for(replace(duty.axis, motion=motion), duty)
            return
        shortlist = Shortlist((each for found in self._trials.values() for each in found), duty)
        self.recommended, self.passed_over = shortlist.recommended, shortlist.passed_over

    def _recommend_for(self, faster: Axis, duty: Duty) -> None:
        """Of the two ways to mend the motion, the faster is the harder on the guide."""
        mended = _Search(Duty(faster))
        self.recommended, self.passed_over = mended.recommended, mended.passed_over
        fault = next(each.reason for each in duty.travel.faults if each.status == "fails")
        self.condition = (
            f"No part passes as the axis stands. {fault} These parts are chosen for that "
            "faster motion."
        )
        for each in self.recommended:
            each.result = rate(each.result.part, duty)

    def __reduce__(self) -> tuple[Any, ...]:
        return Selection, tuple(getattr(self, name) for name in self.__dataclass_fields__)

    @cached_property
    def _choices(self) -> dict[Trial, Choice]:
        trials, choices = [each for found in self._trials.values() for each in found], {}
        with own_tables_as_they_were(self._own_folder):
            for done, trial in enumerate(trials):
                if self._progress:
                    self._progress(done, len(trials))
                if best := trial.best():
                    choices[trial] = best
        return choices

    @cached_property
    def _offered(self) -> list[Choice]:
        offered = (
            choice
            for choice in self._choices.values()
            if choice.result.verdict != "fail" and not filtered_out(choice.result)
        )
        return sorted(offered, key=_smallness)

    @cached_property
    def candidates(self) -> list[Choice]:  # type: ignore[override]
        return [choice for choice in self._offered if choice.result.verdict == "pass"]

    @cached_property
    def unverified(self) -> list[Choice]:  # type: ignore[override]
        return [choice for choice in self._offered if choice.result.verdict == "unverified"]

    @cached_property
    def nearest_misses(self) -> list[Choice]:  # type: ignore[override]
        with own_tables_as_they_were(self._own_folder):
            return [] if self.candidates else _nearest_misses(self._choices)

    @cached_property
    def left_out(self) -> dict[str, str]:  # type: ignore[override]
        offering = {choice.result.part.family for choice in self._offered}
        reasons = self._refusals | {
            name: _why_none(
                [self._choices[each] for each in trials if each in self._choices], trials
            )
            for name, trials in self._trials.items()
            if name not in offering
        }
        return {name: reasons[name] for name in registry.FAMILY_TYPES if name in reasons}


def select(axis: Axis | PathLike, progress: Progress | None = None) -> Selection:
    """A shortlist, and all parts that carry an axis: lowest first, then narrowest and lightest.

    While the full lists are made, `progress` is called before each size. It may raise to stop.
    """
    duty = Duty(as_axis(axis))
    registry.require_maker(duty.axis.select.maker)
    return _Search(duty, progress)


def _smallness(choice: Choice) -> tuple[float, float, float]:
    return choice.result.height_mm, choice.result.width_mm, choice.result.part.mass_kg or 0


def _why_none(choices: list[Choice], trials: list[Trial]) -> str:
    if not choices:
        errors = (error for trial in trials for error in trial.errors)
        return next(errors, "No part matches the filters.")
    fitting = [choice.result for choice in choices if not filtered_out(choice.result)]
    if not fitting:
        return "Every part is higher or wider than the filters allow, or another keeps it out."
    nearest = max(fitting, key=closeness)
    return f"No part passes; the nearest, {nearest.order_code}, fails on {nearest.governing[0]}."


def _nearest_misses(choices: dict[Trial, Choice]) -> list[Choice]:
    """The smallest part that only a filter keeps out, and the parts that fail by least."""
    kept_out = [trial for trial, choice in choices.items() if filtered_out(choice.result)]
    kept_out.sort(key=lambda trial: _smallness(choices[trial]))
    finished = (
        trial.best(finished=True) for trial in kept_out if choices[trial].result.verdict != "fail"
    )
    too_large = islice((each for each in finished if each and each.result.verdict == "pass"), 1)
    failing = [
        trial
        for trial, choice in choices.items()
        if choice.result.verdict == "fail" and not filtered_out(choice.result)
    ]
    failing.sort(key=lambda trial: closeness(choices[trial].result), reverse=True)
    nearest = list(filter(None, (each.best(finished=True) for each in failing[:_MISSES_LAID_OUT])))
    nearest.sort(key=lambda choice: closeness(choice.result), reverse=True)
    misses = [*too_large, *nearest][:_NEAREST_MISSES]
    for miss in misses:
        miss.remedies = filtered_out(miss.result) or _causes_and_remedies(miss.result)
    return misses


def _causes_and_remedies(result: Result) -> list[str]:
    causes = [finding.message for finding in result.findings if finding.level == "fail"]
    remedies = find_remedies(result, rate, other_parts=False)
    return [*causes, *(each.text for each in remedies[:_REMEDIES_OF_A_MISS])]
