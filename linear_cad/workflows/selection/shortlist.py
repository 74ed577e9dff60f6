"""Which technologies are offered for a job, with one part each. docs/selection.md has the rules."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace

from linear_cad.axis.sections import Technology
from linear_cad.base.numbers import format_plain, format_rounded
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.workflows.selection import judgement
from linear_cad.workflows.selection.choices import ConditionalOffer, Recommendation
from linear_cad.workflows.selection.ladder import Ladder, Offers, accurate_enough
from linear_cad.workflows.selection.trials import Trial
from linear_cad.workflows.technologies import TECHNOLOGIES, Job

# How many times the right part's table length and mass another technology may have beside it.
_MOST_LENGTH = 1.25
_MOST_MASS = 3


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

    The technologies that suit the job come first. Only if none of them carries it, even with wider
    spacings, are the other usual ones tried, then the special ones, and at last parts that pass
    without a reserve.
    """
    job = Job.of(duty)
    ladders = _ladders(trials, job)
    usual = [ladders[each] for each in job.usual_technologies() if each in ladders]
    unsuited = {each.technology: job.why_unsuited(each.technology) for each in usual}
    is_asked_for = len(ladders) == 1  # a filter, or the rail in runs_on, leaves no other
    unsuited = {technology: why for technology, why in unsuited.items() if why and not is_asked_for}
    tiers = (
        [each for each in usual if each.technology not in unsuited],
        [
            each
            for each in usual
            if each.technology in unsuited and not job.rules_out(each.technology)
        ],
        [
            ladders[name]
            for name, each in TECHNOLOGIES.items()
            if each.is_special and name in ladders
        ],
    )
    shortlist = Shortlist(passed_over=unsuited)
    attempts = [(tier, Ladder.best) for tier in tiers]
    attempts.insert(1, (tiers[0], Ladder.best_with_wider_spacings))
    for tier, offers_of in attempts:
        shortlist = _with_tier(shortlist, tier, offers_of)
        if shortlist:
            return shortlist
    for tier in tiers:
        if best := _without_reserve(tier, job):
            shortlist.passed_over.pop(best.technology, None)
            return replace(shortlist, recommended=[best])
    return shortlist


def _ladders(trials: Iterable[Trial], job: Job) -> dict[Technology, Ladder]:
    grouped: dict[Technology, list[Trial]] = {}
    for trial in trials:
        grouped.setdefault(trial.size.technology, []).append(trial)
    return {technology: Ladder(technology, group, job) for technology, group in grouped.items()}


def _with_tier(
    shortlist: Shortlist, tier: list[Ladder], offers_of: Callable[[Ladder], Offers]
) -> Shortlist:
    """An offer with needs is made only where no better technology passes as the axis stands."""
    conditional: list[ConditionalOffer] = []
    recommended: list[Recommendation] = []
    passed_over = dict(shortlist.passed_over)
    for ladder in tier:
        technology = ladder.technology
        with_needs, passing = offers_of(ladder)
        if with_needs and not (recommended or conditional):
            conditional.append(with_needs)
        elif with_needs and not passing:
            passed_over[technology] = (
                f"{with_needs.result.order_code} would do, {with_needs.condition}"
            )
            continue
        elif not passing:
            if technology not in passed_over and not TECHNOLOGIES[technology].is_special:
                passed_over[technology] = ladder.why_none()
            continue
        elif conditional and (why := _why_absurd(passing, conditional[0])):
            passed_over[technology] = f"{passing.result.order_code} passes, but {why}"
            continue
        passed_over.pop(technology, None)
        if passing:
            recommended.append(passing)
    return Shortlist(conditional, recommended, passed_over)


def _why_absurd(other: Recommendation, right: ConditionalOffer) -> str:
    """Why nobody would take `other` to escape the needs of the `right` part; or else empty."""
    length_mm = other.arrangement.table_length_mm
    if length_mm > _MOST_LENGTH * right.arrangement.table_length_mm:
        return f"needs a table of {format_plain(length_mm, 0)} mm"
    if other.arrangement.mass_kg > _MOST_MASS * right.arrangement.mass_kg > 0:
        return f"weighs {format_rounded(other.arrangement.mass_kg, 3)} kg"
    return ""


def _without_reserve(tier: list[Ladder], job: Job) -> Recommendation | None:
    """Of the parts that merely pass, the one with the most to spare."""
    picks = [(ladder, pick) for ladder in tier for pick in ladder.merely_passing()]
    if not picks:
        return None
    ladder, pick = max(picks, key=lambda each: judgement.least_reserve(each[1].result).times)
    best = ladder.recommendation(accurate_enough(pick))
    reserves = judgement.reserves_text(best.result)
    reason = f"No part meets all the rules. This one passes, {reserves}."
    if job.why_unsuited(best.technology):
        reason += f" {job.merit_of(best.technology)}."
    return replace(best, reason=reason)


def passed_over_text(passed_over: dict[Technology, str]) -> str:
    """Each technology of `passed_over`, with its reason in brackets."""
    return "; ".join(
        f"{TECHNOLOGIES[technology].name.lower()} ({why})"
        for technology, why in passed_over.items()
    )
