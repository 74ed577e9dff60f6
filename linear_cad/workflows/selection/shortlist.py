"""The rules by which one part of each technology is recommended. docs/selection.md states them."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import Any, NamedTuple

from linear_cad.axis.sections import Technology
from linear_cad.base.numbers import format_margin
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.verdict.result import Result
from linear_cad.toolkit.sizes import Candidate
from linear_cad.workflows.selection.technologies import COMMON_SERIES, MERITS, NAMES, SPECIAL, Job
from linear_cad.workflows.selection.trials import Choice, Trial, filtered_out, is_jointed

RESERVE = 1.5
_JOINTED = "The rails are jointed: no single piece of this size is long enough."
_FILTERED = "the filters keep it out"
_TOLERANCE = "mounting tolerance"


class Smaller(NamedTuple):
    order_code: str
    reason: str


@dataclass(kw_only=True)
class Recommendation(Choice):
    technology: Technology
    reason: str
    next_size_down: Smaller | None = None
    cautions: list[str] = field(default_factory=list)

    @property
    def warnings(self) -> list[str]:
        return [*self.cautions, *super().warnings]

    def to_json(self) -> dict[str, Any]:
        smaller = self.next_size_down._asdict() if self.next_size_down else None
        own = {"technology": self.technology, "reason": self.reason, "next_size_down": smaller}
        return super().to_json() | own


class Shortlist:
    """`passed_over` says, for each usual technology without a recommendation, why."""

    def __init__(self, trials: Iterable[Trial], duty: Duty) -> None:
        self._job, self._duty = Job.of(duty), duty
        self._trials: dict[Technology, list[Trial]] = {}
        for trial in sorted(trials, key=_order_of_trying):
            self._trials.setdefault(trial.size.technology, []).append(trial)
        self.passed_over: dict[Technology, str] = {}
        self.recommended = self._recommend()

    def _recommend(self) -> list[Recommendation]:
        """What suits the job; failing that, the other usual kinds; then the special ones."""
        usual = [each for each in self._job.usual_technologies() if each in self._trials]
        self.passed_over = {each: why for each in usual if (why := self._job.why_unsuited(each))}
        suited = [each for each in usual if each not in self.passed_over]
        special = [each for each in SPECIAL if each in self._trials]
        for tier in (suited, list(self.passed_over), special):
            if found := [best for each in tier if (best := self._best_of(each))]:
                return found
        return self._without_reserve()

    def _best_of(self, technology: Technology) -> Recommendation | None:
        for _, of_one_size in groupby(self._trials[technology], lambda each: each.size.rank[:2]):
            sound = []
            for trial in of_one_size:
                if candidate := self._sound_candidate(trial):
                    result = self._accurate_enough(trial, candidate)
                    sound.append((bool(_tolerance_caution(result)), trial, candidate, result))
                    if not sound[-1][0]:
                        break
            if sound:
                self.passed_over.pop(technology, None)
                return self._recommendation(*min(sound, key=lambda each: each[0])[1:])
        if technology not in SPECIAL:
            self.passed_over[technology] = self._why_none(technology)
        return None

    def _why_none(self, technology: Technology) -> str:
        reasons = Counter(
            self._objection(trial, trial.candidates[0])
            for trial in self._trials[technology]
            if trial.candidates and not self._too_slender(trial)
        )
        commonest = [f"; mostly {reason}" for reason, _ in reasons.most_common(1)]
        return "".join(["no size serves", *commonest])

    def _sound_candidate(self, trial: Trial) -> Candidate | None:
        if self._too_slender(trial):
            return None
        return next((each for each in trial.candidates if not self._objection(trial, each)), None)

    def _too_slender(self, trial: Trial) -> str:
        return self._job.why_too_slender(trial.size.technology, trial.size.nominal)

    def _objection(self, trial: Trial, candidate: Candidate) -> str:
        """Why it is not recommended; the cheap reasons are looked at first."""
        code = candidate.order_codes[0]
        result = trial.begun(code)
        if result is None:
            return "it cannot be rated"
        topic, reserve = _reserve(result)
        doubts = [each.topic for each in result.findings if each.level in ("fail", "unverified")]
        if filtered_out(result):
            return _FILTERED
        if reserve >= RESERVE and not doubts:
            result = trial.finished(code) or result
        if result.verdict == "fail":
            return f"it fails on {result.governing[0]}"
        if reserve < RESERVE:
            return f"its {topic} is only {math.floor(100 * reserve) / 100:g} times what is needed"
        if result.verdict == "unverified":
            return f"it is unverified on {(doubts or result.governing)[0]}"
        if filtered_out(result):
            return _FILTERED
        if "shaft deflection" in _warning_topics(result):
            return "its shaft sags too far"
        if trial.size.technology == "miniature-rail" and is_jointed(result):
            return "its rails would be jointed"
        avoidable = self._avoidable_warnings(trial, result)
        return f"the next size is rid of a warning on {avoidable[0]}" if avoidable else ""

    def _avoidable_warnings(self, trial: Trial, result: Result) -> list[str]:
        topics, own = Counter(_warning_topics(result)), trial.size.nominal
        larger = [each for each in self._line_of(trial) if each.size.nominal > own]
        for each in larger if topics else ():
            if each.size.nominal != larger[0].size.nominal or not each.candidates:
                continue
            other = each.finished(each.candidates[0].order_codes[0])
            serves = other and other.verdict == "pass" and not filtered_out(other)
            if other and serves and (avoidable := topics - Counter(_warning_topics(other))):
                return list(avoidable)
        return []

    def _line_of(self, trial: Trial) -> list[Trial]:
        alike = self._trials[trial.size.technology]
        return [each for each in alike if each.size.line == trial.size.line]

    @staticmethod
    def _accurate_enough(trial: Trial, candidate: Candidate) -> Result:
        """The coarsest class that can meet the mounting tolerance; the plainest if none can."""
        plainest = trial.finished(candidate.order_codes[0])
        assert plainest
        if _misses_tolerance(plainest):
            for code in candidate.finer:
                begun = trial.begun(code)
                if begun and not _misses_tolerance(begun):
                    begun = trial.finished(code) or begun
                    return begun if begun.verdict == "pass" else plainest
        return plainest

    def _recommendation(self, trial: Trial, candidate: Candidate, result: Result) -> Recommendation:
        technology = trial.size.technology
        reason = (
            f"{MERITS[technology]}; the smallest size that meets the rules, {_reserves(result)}."
        )
        return Recommendation(
            result,
            list(candidate.order_codes),
            technology=technology,
            reason=reason,
            next_size_down=self._next_size_down(trial),
            cautions=_cautions(result),
        )

    def _next_size_down(self, trial: Trial) -> Smaller | None:
        line = [each for each in self._line_of(trial) if each.size.rank < trial.size.rank]
        smaller = next((each for each in reversed(line) if each.candidates), None)
        if smaller is None:
            return None
        candidate = smaller.candidates[0]
        reason = self._objection(smaller, candidate) or self._too_slender(smaller)
        tolerance = "no accuracy class of it is known to meet the mounting tolerance"
        return Smaller(candidate.order_codes[0], reason or tolerance)

    def _without_reserve(self) -> list[Recommendation]:
        """Of the parts that merely pass, the one with the most to spare."""
        passing = [
            (trial, candidate, result)
            for trials in self._trials.values()
            for trial in trials
            for candidate in trial.candidates
            if (result := trial.passing(candidate.order_codes[0]))
        ]
        if not passing:
            return []
        trial, candidate, _ = max(passing, key=lambda each: _reserve(each[2])[1])
        best = self._recommendation(trial, candidate, self._accurate_enough(trial, candidate))
        best.reason = f"No part meets all the rules. This one passes, {_reserves(best.result)}."
        self.passed_over.pop(best.technology, None)
        return [best]


def _order_of_trying(trial: Trial) -> tuple[float, ...]:
    rank = trial.size.rank
    return *rank[:2], trial.size.table.name not in COMMON_SERIES, *rank[2:]


def passed_over_text(passed_over: dict[Technology, str]) -> str:
    return "; ".join(f"{NAMES[each].lower()} ({why})" for each, why in passed_over.items())


def _margins(result: Result, topics: Sequence[str] = ("life", "static safety")) -> dict[str, float]:
    """The least of each topic, under every condition that was checked."""
    return {
        topic: min(margins)
        for topic in topics
        if (margins := [each.margin for each in result.limits if each.topic.startswith(topic)])
    }


def _reserve(result: Result) -> tuple[str, float]:
    return min(_margins(result).items(), key=lambda item: item[1], default=("life", math.inf))


def _reserves(result: Result) -> str:
    times = " and ".join(
        f"{topic} {format_margin(margin)} times"
        for topic, margin in _margins(result).items()
        if math.isfinite(margin)
    )
    return f"with {times} what is needed" if times else "under no load"


def _warning_topics(result: Result) -> list[str]:
    topics = [each.topic for each in result.findings if each.level == "warning"]
    return [*topics, "jointed rails"] if is_jointed(result) else topics


def _misses_tolerance(result: Result) -> bool:
    return any(each.topic == _TOLERANCE for each in result.findings)


def _tolerance_caution(result: Result) -> str:
    if _misses_tolerance(result):
        return "No accuracy class of this size meets the mounting tolerance: allow for shims."
    is_known = "S1" in result.mounting_tolerances and "spread" in result.part.data
    if "accuracy" in result.part.options and result.duty.axis.guide.rails > 1 and not is_known:
        return "The tables do not tell whether its accuracy class meets the mounting tolerance."
    return ""


def _cautions(result: Result) -> list[str]:
    return list(filter(None, (_JOINTED if is_jointed(result) else "", _tolerance_caution(result))))
