"""Which technologies are offered for a job, with one part each. docs/selection.md has the rules."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from linear_cad.axis.sections import Technology
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.workflows.selection import judgement
from linear_cad.workflows.selection.choices import ConditionalOffer, Recommendation
from linear_cad.workflows.selection.ladder import Ladder, accurate_enough
from linear_cad.workflows.selection.trials import Trial
from linear_cad.workflows.technologies import TECHNOLOGIES, Job


@dataclass
class Shortlist:
    """`passed_over` says why, for each usual technology that is in neither list."""

    conditional: list[ConditionalOffer] = field(default_factory=list)
    recommended: list[Recommendation] = field(default_factory=list)
    passed_over: dict[Technology, str] = field(default_factory=dict)

    def __bool__(self) -> bool:
        return bool(self.conditional or self.recommended)


def shortlist_of(trials: Iterable[Trial], duty: Duty) -> Shortlist:
    """The best of `trials` for `duty`.

    The technologies that suit the job come first. Only if none of them carries it are the other
    usual ones tried, then the special ones, and at last parts that pass without a reserve.
    """
    job = Job.of(duty)
    ladders = _ladders(trials, job)
    usual = [ladders[each] for each in job.usual_technologies() if each in ladders]
    unsuited = {each.technology: job.why_unsuited(each.technology) for each in usual}
    unsuited = {technology: why for technology, why in unsuited.items() if why}
    is_asked_for = len(ladders) == 1  # a filter leaves no other
    tiers = (
        [each for each in usual if each.technology not in unsuited],
        [
            each
            for each in usual
            if each.technology in unsuited and (is_asked_for or not job.rules_out(each.technology))
        ],
        [
            ladders[name]
            for name, each in TECHNOLOGIES.items()
            if each.is_special and name in ladders
        ],
    )
    shortlist = Shortlist(passed_over=unsuited)
    for tier in tiers:
        shortlist = _with_tier(shortlist, tier)
        if shortlist:
            return shortlist
    for tier in tiers:
        if best := _without_reserve(tier):
            shortlist.passed_over.pop(best.technology, None)
            return replace(shortlist, recommended=[best])
    return shortlist


def _ladders(trials: Iterable[Trial], job: Job) -> dict[Technology, Ladder]:
    grouped: dict[Technology, list[Trial]] = {}
    for trial in trials:
        grouped.setdefault(trial.size.technology, []).append(trial)
    return {technology: Ladder(technology, group, job) for technology, group in grouped.items()}


def _with_tier(shortlist: Shortlist, tier: list[Ladder]) -> Shortlist:
    """An offer with needs is made only where no better technology passes as the axis stands."""
    conditional: list[ConditionalOffer] = []
    recommended: list[Recommendation] = []
    passed_over = dict(shortlist.passed_over)
    for ladder in tier:
        technology = ladder.technology
        best = ladder.best()
        if best is None:
            if technology not in passed_over and not TECHNOLOGIES[technology].is_special:
                passed_over[technology] = ladder.why_none()
        elif not isinstance(best, ConditionalOffer):
            recommended.append(best)
            passed_over.pop(technology, None)
        elif recommended or conditional:
            passed_over[technology] = f"{best.result.order_code} would do, {best.condition}"
        else:
            conditional.append(best)
            passed_over.pop(technology, None)
    return Shortlist(conditional, recommended, passed_over)


def _without_reserve(tier: list[Ladder]) -> Recommendation | None:
    """Of the parts that merely pass, the one with the most to spare."""
    picks = [(ladder, pick) for ladder in tier for pick in ladder.merely_passing()]
    if not picks:
        return None
    ladder, pick = max(picks, key=lambda each: judgement.least_reserve(each[1].result).times)
    best = ladder.recommendation(accurate_enough(pick))
    reserves = judgement.reserves_text(best.result)
    return replace(best, reason=f"No part meets all the rules. This one passes, {reserves}.")


def passed_over_text(passed_over: dict[Technology, str]) -> str:
    """Each technology of `passed_over`, with its reason in brackets."""
    return "; ".join(
        f"{TECHNOLOGIES[technology].name.lower()} ({why})"
        for technology, why in passed_over.items()
    )
