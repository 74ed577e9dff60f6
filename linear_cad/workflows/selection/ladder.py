"""Walks up the sizes of one technology to the part that a designer would take."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby
from typing import NamedTuple

from linear_cad.axis.sections import Technology
from linear_cad.mechanics.verdict.result import Result
from linear_cad.toolkit.sizes import Candidate
from linear_cad.workflows.changes import Change, joint_changes, passes_with, rate_changed
from linear_cad.workflows.check import rate
from linear_cad.workflows.selection import judgement
from linear_cad.workflows.selection.choices import ConditionalOffer, Recommendation, Smaller
from linear_cad.workflows.selection.trials import Trial, closeness, filtered_out, is_jointed
from linear_cad.workflows.technologies import TECHNOLOGIES, Job

_FILTERED = "the filters keep it out"
_TRIED_WITH_CHANGES = 3  # series in each step; the others have the same screws


class Pick(NamedTuple):
    """One group of order codes of one size, with the whole check of one of them."""

    trial: Trial
    candidate: Candidate
    result: Result


class Ladder:
    """The `trials` of one `technology` for a `job`, in steps from the smallest.

    The job's size is the first step with a part that carries it with a reserve. Only that step and
    the next are offered: what still does not pass there is a need, and no cause for a larger part.
    """

    def __init__(self, technology: Technology, trials: Sequence[Trial], job: Job) -> None:
        self.technology = technology
        self._job = job
        self._trials = sorted(trials, key=lambda trial: trial.size.order_of_trying)

    def best(self) -> Recommendation | None:
        """A part that passes, or else a `ConditionalOffer`; None if no size carries the job."""
        steps = self._steps_in_question()
        if not steps:
            return None
        passing = filter(None, map(self._passing_pick, steps))
        pick = next(passing, None)
        if pick is None:
            return self._conditional_offer(steps)
        if pick.trial in steps[0] and self._avoidable_warnings(pick):
            pick = next(passing, pick)
        return self.recommendation(pick)

    def _steps_in_question(self) -> list[list[Trial]]:
        """The job's size, and the next if there is one."""
        grouped = groupby(self._trials, lambda trial: trial.size.rank[:2])
        steps = [list(trials) for _, trials in grouped]
        for index, step in enumerate(steps):
            if next(self._carrying(step), None):
                own = step[0].size.rank
                larger = [each for each in steps[index + 1 :] if each[0].size.rank.step > own.step]
                return [step, *larger[:1]]
        return []

    def _carrying(self, step: list[Trial]) -> Iterator[Pick]:
        """The parts of `step` that are right for the job, though some may have needs."""
        for trial in step:
            if trial.has_room and not self._too_slender(trial):
                for candidate in trial.candidates:
                    code = candidate.order_codes[0]
                    if not self._why_wrong(trial, code) and (result := trial.whole_check(code)):
                        yield Pick(trial, candidate, result)

    def _why_wrong(self, trial: Trial, code: str) -> str:
        """Why `code` is not the part for the job. The cheap reasons are looked at first."""
        for check in (trial.components, trial.whole_check):
            result = check(code)
            if result is None:
                return "it cannot be rated"
            if filtered_out(result):
                return _FILTERED
            if reason := judgement.why_too_weak(result):
                return reason
            if self.technology == "miniature-rail" and is_jointed(result):
                return "its rails would be jointed"
        return ""

    def _too_slender(self, trial: Trial) -> str:
        return self._job.why_too_slender(self.technology, trial.size.nominal)

    def _passing_pick(self, step: list[Trial]) -> Pick | None:
        """The first that passes in a class that meets the mounting tolerance; or else the first."""
        first = None
        for pick in self._carrying(step):
            if pick.result.verdict == "pass":
                accurate = accurate_enough(pick)
                if not judgement.tolerance_caution(accurate.result):
                    return accurate
                first = first or accurate
        return first

    def _avoidable_warnings(self, pick: Pick) -> list[str]:
        """The topics of its warnings that the next size of its design is rid of."""
        topics = Counter(judgement.warning_topics(pick.result))
        own = pick.trial.size.nominal
        larger = [each for each in self._line_of(pick.trial) if each.size.nominal > own]
        if not topics or not larger:
            return []
        for trial in larger:
            if trial.size.nominal == larger[0].size.nominal and trial.candidates:
                other = trial.whole_check(trial.candidates[0].order_codes[0])
                if other is None or other.verdict != "pass" or filtered_out(other):
                    continue
                if avoidable := topics - Counter(judgement.warning_topics(other)):
                    return list(avoidable)
        return []

    def _line_of(self, trial: Trial) -> list[Trial]:
        return [each for each in self._trials if each.size.line == trial.size.line]

    def _conditional_offer(self, steps: list[list[Trial]]) -> ConditionalOffer:
        """Side stops and stronger screws come before the next size, and that before new plates."""
        picks = [pick for step in steps for pick in self._first_of_each_series(step)]
        for other_plates in (False, True):
            for pick in picks:
                changes = joint_changes(pick.result, rate, other_plates)
                if changes is not None:
                    return self._offer(accurate_enough(pick), changes)
        # No change will do, so the joints must be recalculated. Side stops still settle the slip.
        slips = any(each.code == "side-slip" for each in picks[0].result.findings)
        changes = [Change("guide", "side_stops", True, "side stops")] if slips else []
        return self._offer(accurate_enough(picks[0]), changes)

    def _first_of_each_series(self, step: list[Trial]) -> list[Pick]:
        picks: dict[str, Pick] = {}
        for pick in self._carrying(step):
            picks.setdefault(pick.trial.size.table.name, pick)
            if len(picks) == _TRIED_WITH_CHANGES:
                break
        return list(picks.values())

    def _offer(self, pick: Pick, changes: list[Change]) -> ConditionalOffer:
        changed = rate_changed(pick.result, changes, rate) or pick.result
        open_doubts = judgement.doubts(changed)
        needs = [each.need for each in changes] + [judgement.need_of(each) for each in open_doubts]
        remedies = [passes_with(changes)] if changed.verdict == "pass" else []
        return ConditionalOffer(
            **vars(replace(self.recommendation(pick), remedies=remedies)),
            needs=list(dict.fromkeys(filter(None, needs))),
            changes=changes,
            to_confirm=list(dict.fromkeys(each.message for each in open_doubts)),
        )

    def recommendation(self, pick: Pick) -> Recommendation:
        """`pick` with its reason, its cautions and the next size down."""
        merit = TECHNOLOGIES[self.technology].merit
        reserves = judgement.reserves_text(pick.result)
        return Recommendation(
            pick.result,
            list(pick.candidate.order_codes),
            technology=self.technology,
            reason=f"{merit}; the smallest size that meets the rules, {reserves}.",
            next_size_down=self._next_size_down(pick.trial),
            cautions=judgement.cautions(pick.result),
        )

    def _next_size_down(self, trial: Trial) -> Smaller | None:
        line = [each for each in self._line_of(trial) if each.size.rank < trial.size.rank]
        smaller = next((each for each in reversed(line) if each.candidates), None)
        if smaller is None:
            return None
        candidate = smaller.candidates[0]
        code = candidate.order_codes[0]
        reason = self._why_wrong(smaller, code) or self._too_slender(smaller)
        if not reason and (result := smaller.whole_check(code)):
            reason = judgement.why_unverified(result) or self._why_second_best(
                Pick(smaller, candidate, result)
            )
        return Smaller(code, reason)

    def _why_second_best(self, pick: Pick) -> str:
        if avoidable := self._avoidable_warnings(pick):
            return f"the next size is rid of a warning on {avoidable[0]}"
        if pick.trial.size.rank.is_unusual:
            return "it is a less usual design"
        return "no accuracy class of it is known to meet the mounting tolerance"

    def why_none(self) -> str:
        """What stops the candidate that comes nearest, where `best` finds none."""
        trials = [each for each in self._trials if each.candidates and not self._too_slender(each)]
        rated = [
            (trial, result)
            for trial in [each for each in trials if each.has_room] or trials[:1]
            if (result := trial.components(trial.candidates[0].order_codes[0]))
        ]
        if not rated:
            return "no size can be used on this axis"
        allowed = [each for each in rated if not filtered_out(each[1])] or rated[:1]
        trial, result = max(allowed, key=lambda each: _nearness(each[0], each[1]))
        reason = self._why_wrong(trial, result.order_code)
        text = f"{result.order_code} comes nearest, but {reason}"
        is_cramped = any(not each.has_room for each in trials) and trial.has_room
        if is_cramped and judgement.least_reserve(result).times < judgement.RESERVE:
            return f"{text}; larger sizes need wider spacings"
        return text

    def merely_passing(self) -> Iterator[Pick]:
        """Every part that passes, with or without a reserve."""
        for trial in (each for each in self._trials if each.has_room):
            for candidate in trial.candidates:
                result = trial.until_settled(candidate.order_codes[0])
                if result and result.verdict == "pass" and not filtered_out(result):
                    yield Pick(trial, candidate, result)


def accurate_enough(pick: Pick) -> Pick:
    """`pick` in the coarsest class that can meet the mounting tolerance; as it is if none can."""
    if judgement.misses_tolerance(pick.result):
        for code in pick.candidate.finer:
            finer = pick.trial.components(code)
            if finer and not judgement.misses_tolerance(finer):
                checked = pick.trial.whole_check(code)
                is_as_good = checked is not None and checked.verdict == pick.result.verdict
                return pick._replace(result=checked) if checked and is_as_good else pick
    return pick


def _nearness(trial: Trial, result: Result) -> tuple[float, ...]:
    """Sorts higher for the better candidate. Of parts that are strong enough, all rank alike."""
    reserve = min(judgement.least_reserve(result).times, judgement.RESERVE)
    near = closeness(result)
    return near.minus_failures, reserve, min(near.least_margin, 1), not trial.size.rank.is_unusual
