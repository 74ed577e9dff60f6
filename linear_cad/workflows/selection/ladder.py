"""Walks up the sizes of one technology to the part that a designer would take."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby, islice
from typing import NamedTuple

from linear_cad.axis.sections import Technology
from linear_cad.families import registry
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.verdict.result import Result
from linear_cad.toolkit.sizes import Candidate
from linear_cad.workflows.changes import (
    SIDE_STOPS,
    Change,
    changed_axis,
    joint_changes,
    passes_with,
    rate_changed,
)
from linear_cad.workflows.check import rate
from linear_cad.workflows.selection import judgement, spacings
from linear_cad.workflows.selection.choices import ConditionalOffer, Recommendation, Smaller
from linear_cad.workflows.selection.trials import Trial, closeness, filtered_out, is_jointed
from linear_cad.workflows.technologies import Job

_FILTERED = "the filters keep it out"
_TRIED_WITH_CHANGES = 3  # series in each step; the others have the same screws


class Pick(NamedTuple):
    """One group of order codes of one size, with the whole check of one of them."""

    trial: Trial
    candidate: Candidate
    result: Result


class Offers(NamedTuple):
    """What one technology has for a job. Where it has both, the one that passes is the larger."""

    conditional: ConditionalOffer | None = None
    passing: Recommendation | None = None

    @property
    def first(self) -> Recommendation | None:
        """The one that a designer would take."""
        return self.conditional or self.passing


class Ladder:
    """The `trials` of one `technology` for a `job`, in steps from the smallest.

    The job's size is the first step with a part that carries it with a reserve. Only that step and
    the next are offered: what still does not pass there is a need, and no cause for a larger part.
    """

    def __init__(self, technology: Technology, trials: Sequence[Trial], job: Job) -> None:
        self.technology = technology
        self._job = job
        self._trials = sorted(trials, key=lambda trial: trial.size.order_of_trying)

    def best(self) -> Offers:
        """Its offers; none if no size carries the job at the stated spacings."""
        steps = self._steps_in_question()
        offers = self._offers_among(steps)
        if _must_be_recalculated(offers.first):
            wider = self._with_wider_spacings([trial for step in steps for trial in step])
            if wider.first and not _must_be_recalculated(wider.first):
                return wider
        return offers

    def best_with_wider_spacings(self) -> Offers:
        """Its offers where `best` has none."""
        return self._with_wider_spacings(list(filter(spacings.may_help, self._trials)))

    def _offers_among(self, steps: list[list[Trial]]) -> Offers:
        passing = filter(None, map(self._passing_pick, steps))
        pick = next(passing, None)
        if pick is None:
            return Offers(self._conditional_offer(steps) if steps else None)
        if pick.trial not in steps[0]:
            return Offers(self._with_side_stops(steps[0]), self.recommendation(pick))
        if self._avoidable_warnings(pick):
            pick = next(passing, pick)
        return Offers(passing=self.recommendation(pick))

    def _with_side_stops(self, step: list[Trial]) -> ConditionalOffer | None:
        """The part of `step` that lacks nothing else, if there is one."""
        for pick in self._carrying(step):
            if {each.code for each in judgement.doubts(pick.result)} == {"side-slip"}:
                return self._offer(accurate_enough(pick), [SIDE_STOPS])
        return None

    def _with_wider_spacings(self, trials: list[Trial]) -> Offers:
        """The best of `trials` on wider spacings; if possible, one that needs no recalculation."""
        if not trials:
            return Offers()
        duty = trials[0].duty
        found: list[tuple[Recommendation, list[Change]]] = []
        for wider in spacings.wider_layouts(duty.axis.guide):
            on_wider = Duty(changed_axis(duty.stated_axis, wider), duty.travel)
            again = [Trial(each.family, each.size, on_wider) for each in trials]
            ladder = Ladder(self.technology, again, self._job)
            if offer := ladder._offers_among(ladder._steps_in_question()).first:
                found.append((offer, wider))
                if not _must_be_recalculated(offer):
                    break
        if not found:
            return Offers()
        offer, wider = min(found, key=lambda each: _must_be_recalculated(each[0]))
        part = offer.result.part
        row = registry.family(part.family).row_of(part)
        own = next(each for each in trials if row in each.size.rows)
        return self._as_the_file_stands(own, offer, wider)

    def _as_the_file_stands(
        self, trial: Trial, offer: Recommendation, wider: list[Change]
    ) -> Offers:
        """The `offer` of `trial` on `wider` spacings, with the least that serve as its need."""
        result = trial.whole_check(offer.result.order_code)
        if result is None:
            return Offers()
        others = offer.changes if isinstance(offer, ConditionalOffer) else []
        least = spacings.narrowed(result, wider, others)
        pick = Pick(trial, Candidate(tuple(offer.variants)), result)
        if result.verdict != "pass":
            return Offers(self._offer(pick, [*others, *least]))
        needs = " and ".join(each.need for each in (*others, *least))
        merit = f"It passes, {judgement.reserves_text(result)}. The usual reserve needs {needs}."
        return Offers(passing=replace(self.recommendation(pick), reason=merit))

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
                return trial.why_unrated
            if filtered_out(result):
                return _FILTERED
            if reason := judgement.why_too_weak(result):
                return reason
            if self.technology == "miniature-rail" and is_jointed(result):
                return "its rails would be jointed"
        assert result
        if self._changes_before_recalculating(result) is None:
            times = math.ceil(10 * judgement.joint_overload(result)) / 10
            return f"its screws are loaded to {times:g} times their bound"
        return ""

    def _changes_before_recalculating(self, result: Result) -> list[Change] | None:
        """The fewest that bring the joints near enough to their bound; None if none will do."""
        if judgement.slips(result) and judgement.joint_overload(result) == 1:
            return [SIDE_STOPS]
        return joint_changes(result, rate, True, judgement.is_worth_recalculating)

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
        before_recalculating = self._changes_before_recalculating(picks[0].result)
        return self._offer(accurate_enough(picks[0]), before_recalculating or [])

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
        offer = self.recommendation(pick._replace(result=changed))
        return ConditionalOffer(
            **vars(replace(offer, result=pick.result, remedies=remedies)),
            needs=list(dict.fromkeys(filter(None, needs))),
            changes=changes,
            to_confirm=list(dict.fromkeys(each.message for each in open_doubts)),
            with_changes=changed,
        )

    def recommendation(self, pick: Pick) -> Recommendation:
        """`pick` with its reason, its cautions and the next size down."""
        merit = self._job.merit_of(self.technology)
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
            return f"it has a warning ({avoidable[0]}), and the next size has not"
        if pick.trial.size.rank.is_unusual:
            return "it is a less usual design"
        return "no accuracy class of it is known to meet the mounting tolerance"

    def why_none(self) -> str:
        """What stops the candidate that comes nearest, where `best` finds none."""
        trials = [each for each in self._trials if each.candidates and not self._too_slender(each)]
        roomy = list(_rated(each for each in trials if each.has_room))
        rated = roomy or list(islice(_rated(trials), 1))
        if not rated:
            refusing = [
                each for each in self._trials if each.errors and not each.is_for_another_rail
            ]
            return refusing[0].why_unrated if refusing else "no size can be used on this axis"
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


def _rated(trials: Iterable[Trial]) -> Iterator[tuple[Trial, Result]]:
    for trial in trials:
        if result := trial.components(trial.candidates[0].order_codes[0]):
            yield trial, result


def _must_be_recalculated(offer: Recommendation | None) -> bool:
    return isinstance(offer, ConditionalOffer) and judgement.RECALCULATE in offer.needs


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
