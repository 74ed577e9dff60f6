"""Tries the parts that suit an axis: a shortlist, and on demand all that pass."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple

from linear_cad.axis.sections import Axis, Technology
from linear_cad.base.errors import InputError, WrongRail
from linear_cad.base.files import PathLike
from linear_cad.catalog.own import own_folder, own_tables_as_they_were
from linear_cad.families import registry
from linear_cad.logs.summary import LogSummary
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.motion.stated_motion import motion_that_reaches_the_rate
from linear_cad.mechanics.verdict.result import Result
from linear_cad.workflows.check import as_axis, rate
from linear_cad.workflows.remedies import find_remedies
from linear_cad.workflows.selection.choices import Choice, ConditionalOffer, Recommendation
from linear_cad.workflows.selection.judgement import why_too_weak
from linear_cad.workflows.selection.shortlist import shortlist_of
from linear_cad.workflows.selection.trials import Trial, closeness, filtered_out, trials_of
from linear_cad.workflows.technologies import Job

_NEAREST_MISSES = 3
_MISSES_LAID_OUT = 30
_REMEDIES_OF_A_MISS = 2
Progress = Callable[[int, int], None]  # how many are done, and of how many


@dataclass
class Selection:
    """What `select` gives. Each list is best first.

    Attributes:
        candidates: Every size that passes.
        unverified: Every size that may pass, once a doubt is settled.
        nearest_misses: Where nothing passes, the parts that fail by least.
        left_out: The reason, for each family that offers nothing.
        log: What was read from a measured cycle.
        recommended: One part that passes, for each technology that suits the job.
        passed_over: The reason, for each usual technology that is not offered.
        condition: Where no part can pass with the stated motion, what the offers presume.
        conditional: The right part for the job, where that has needs, such as side stops.
        drives_passed_over: The reason, for each kind of drive in question that is not offered.
    """

    candidates: list[Choice]
    unverified: list[Choice]
    nearest_misses: list[Choice]
    left_out: dict[str, str]
    log: LogSummary | None = None
    recommended: list[Recommendation] = field(default_factory=list)
    passed_over: dict[Technology, str] = field(default_factory=dict)
    condition: str = ""
    conditional: list[ConditionalOffer] = field(default_factory=list)
    drives_passed_over: dict[str, str] = field(default_factory=dict)

    @property
    def offers(self) -> list[Recommendation]:
        """The conditional and the recommended ones, best first."""
        return sorted((*self.conditional, *self.recommended), key=lambda offer: offer.rank)

    @property
    def has_passing_part(self) -> bool:
        """True if any part passes on the axis as it stands, recommended or not."""
        return bool(self.candidates)

    def to_json(self) -> dict[str, Any]:
        """What `select --json` prints."""
        groups = ("conditional", "recommended", "candidates", "unverified", "nearest_misses")
        listed = {name: [choice.to_json() for choice in getattr(self, name)] for name in groups}
        reasons = {
            "left_out": self.left_out,
            "passed_over": self.passed_over,
            "drives_passed_over": self.drives_passed_over,
        }
        return listed | reasons | {"condition": self.condition}


class _Search(Selection):
    """The shortlist rates a few dozen parts. The other lists rate all, when one is first read."""

    def __init__(self, duty: Duty, progress: Progress | None = None) -> None:
        self.log = duty.travel.log
        self.condition = ""
        self._own_folder = own_folder()
        self._progress = progress
        self.drives_passed_over = {}
        self._families = list(registry.guide_families(duty.axis.select.family))
        self._refusals: dict[str, str] = {}
        self._duty = duty  # on which the full lists are made
        if motion := motion_that_reaches_the_rate(duty.axis, duty.travel):
            self._offer_for_faster(replace(duty.axis, motion=motion), duty)
        elif _is_driven(duty.axis):
            self._offer_whole_axes(duty)
        else:
            shortlist = shortlist_of(self._trials, duty)
            self.conditional = shortlist.conditional
            self.recommended = shortlist.recommended
            self.passed_over = shortlist.passed_over

    @cached_property
    def _trials(self) -> list[Trial]:
        trials = []
        with own_tables_as_they_were(self._own_folder):
            for family in self._families:
                try:
                    trials += trials_of(family, self._duty)
                except InputError as reason:
                    self._refusals[family.name] = str(reason)
        return trials

    def _offer_whole_axes(self, duty: Duty) -> None:
        """The full lists are then those of the guides that pass with the first offer's drive."""
        from linear_cad.workflows.selection.whole_axes import guide_alone, whole_axes

        guides = _likeliest_guides(duty.restated(guide_alone(duty.axis)))
        whole = whole_axes(duty, guides.offers, lambda axis: _Search(duty.restated(axis)).offers)
        offers = [replace(offer, rank=rank) for rank, offer in enumerate(whole.offers)]
        self.conditional = [each for each in offers if isinstance(each, ConditionalOffer)]
        self.recommended = [each for each in offers if not isinstance(each, ConditionalOffer)]
        self.passed_over = guides.passed_over
        self.drives_passed_over = whole.passed_over
        if offers:
            self._duty = duty.restated((self.recommended or offers)[0].result.duty.stated_axis)

    def _offer_for_faster(self, faster: Axis, duty: Duty) -> None:
        """Of the two ways to mend the motion, the faster is the harder on the guide."""
        mended = _Search(Duty(faster))

        def as_it_stands(offer: Recommendation) -> Result:
            axis = replace(offer.result.duty.stated_axis, motion=duty.axis.motion)
            return rate(offer.result.part, duty.restated(axis))

        self.passed_over = mended.passed_over
        self.drives_passed_over = mended.drives_passed_over
        self.conditional = [
            replace(each, result=as_it_stands(each), remedies=[]) for each in mended.conditional
        ]
        self.recommended = [replace(each, result=as_it_stands(each)) for each in mended.recommended]
        fault = next(each.reason for each in duty.travel.faults if each.status == "fails")
        self.condition = (
            f"No part passes as the axis stands. {fault} These parts are chosen for that "
            "faster motion."
        )

    def __reduce__(self) -> tuple[Any, ...]:
        return Selection, tuple(getattr(self, name) for name in self.__dataclass_fields__)

    @property
    def has_passing_part(self) -> bool:
        """True if any part passes as the axis stands. The search ends at the first."""
        if self.condition:
            return False
        if self.recommended:
            return True
        with own_tables_as_they_were(self._own_folder):
            choices = filter(None, (trial.best() for trial in self._trials if trial.has_room))
            return any(_is_offered(each) and each.result.verdict == "pass" for each in choices)

    def _best_of_each(self, trials: list[Trial]) -> dict[Trial, Choice]:
        choices = {}
        with own_tables_as_they_were(self._own_folder):
            for done, trial in enumerate(trials):
                if self._progress:
                    self._progress(done, len(trials))
                if best := trial.best():
                    choices[trial] = best
        return choices

    @cached_property
    def _offered(self) -> list[Choice]:
        choices = self._best_of_each([trial for trial in self._trials if trial.has_room])
        return sorted(filter(_is_offered, choices.values()), key=_bulk)

    @cached_property
    def candidates(self) -> list[Choice]:  # type: ignore[override]
        """Every size that passes."""
        return [choice for choice in self._offered if choice.result.verdict == "pass"]

    @cached_property
    def unverified(self) -> list[Choice]:  # type: ignore[override]
        """Every size that may pass, once a doubt is settled."""
        return [choice for choice in self._offered if choice.result.verdict == "unverified"]

    @cached_property
    def nearest_misses(self) -> list[Choice]:  # type: ignore[override]
        """Where nothing passes, the parts that fail by least."""
        if self.candidates:
            return []
        choices = self._best_of_each(self._trials)
        with own_tables_as_they_were(self._own_folder):
            return _nearest_misses(choices)

    @cached_property
    def left_out(self) -> dict[str, str]:  # type: ignore[override]
        """The reason, for each family that offers nothing."""
        offering = {choice.result.part.family for choice in self._offered}
        reasons = {}
        for family in (each for each in self._families if each.name not in offering):
            trials = [trial for trial in self._trials if trial.family is family]
            choices = list(self._best_of_each(trials).values())
            reasons[family.name] = self._refusals.get(family.name) or _why_none(choices, trials)
        return reasons


def select(axis: Axis | PathLike, progress: Progress | None = None) -> Selection:
    """A shortlist, and all parts that carry an axis: lowest first, then narrowest and lightest.

    Args:
        axis: An `Axis`, or the path of an axis file. Any guide that it names is ignored. A drive
            or a motor is chosen too, where its section has a kind.
        progress: Called with the sizes done and their number, while the full lists are made. It
            may raise to stop.
    """
    duty = Duty(as_axis(axis))
    registry.require_maker(duty.axis.select.maker)
    return _Search(duty, progress)


def _likeliest_guides(duty: Duty) -> Selection:
    """A whole axis needs one guide, so the best technology is searched alone first."""
    job = Job.of(duty)
    filters = duty.axis.select
    best = next((each for each in job.usual_technologies() if not job.why_unsuited(each)), None)
    if best and not (filters.technology or filters.family):
        sellers = (
            name for name, rules in registry.GUIDE_TYPES.items() if best in rules.technologies
        )
        narrowed = replace(filters, technology=best, family=next(sellers))
        search = _Search(duty.restated(replace(duty.axis, select=narrowed)))
        if any(not why_too_weak(each.result) for each in search.recommended):
            return search
    return _Search(duty)


def _is_driven(axis: Axis) -> bool:
    return axis.drive.is_ours or bool(axis.motor and (axis.motor.part or axis.motor.kind))


class _Bulk(NamedTuple):
    """Sorts the lowest part first, then the narrowest and the lightest."""

    height_mm: float
    width_mm: float
    mass_kg: float


def _bulk(choice: Choice) -> _Bulk:
    return _Bulk(choice.result.height_mm, choice.result.width_mm, choice.result.part.mass_kg or 0)


def _is_offered(choice: Choice) -> bool:
    return choice.result.verdict != "fail" and not filtered_out(choice.result)


def _why_none(choices: list[Choice], trials: list[Trial]) -> str:
    if not choices:
        errors = [error for trial in trials for error in trial.errors]
        errors.sort(key=lambda error: isinstance(error, WrongRail))
        return str(errors[0]) if errors else "No part matches the filters."
    allowed = [choice.result for choice in choices if not filtered_out(choice.result)]
    if not allowed:
        return "Every part is higher or wider than the filters allow, or another keeps it out."
    nearest = max(allowed, key=closeness)
    return f"No part passes; the nearest, {nearest.order_code}, fails on {nearest.governing.topic}."


def _nearest_misses(choices: dict[Trial, Choice]) -> list[Choice]:
    """The smallest part that only a filter keeps out, and the parts that fail by least."""
    failing = [
        trial
        for trial, choice in choices.items()
        if choice.result.verdict == "fail" and not filtered_out(choice.result)
    ]
    failing.sort(key=lambda trial: closeness(choices[trial].result), reverse=True)
    nearest = list(filter(None, (trial.best(whole=True) for trial in failing[:_MISSES_LAID_OUT])))
    nearest.sort(key=lambda choice: closeness(choice.result), reverse=True)
    too_large = _smallest_kept_out(choices)
    misses = [too_large, *nearest] if too_large else nearest
    for miss in misses[:_NEAREST_MISSES]:
        miss.remedies = filtered_out(miss.result) or _causes_and_remedies(miss.result)
    return misses[:_NEAREST_MISSES]


def _smallest_kept_out(choices: dict[Trial, Choice]) -> Choice | None:
    """The smallest part that passes, but for a filter."""
    for trial, choice in sorted(choices.items(), key=lambda item: _bulk(item[1])):
        if filtered_out(choice.result) and choice.result.verdict != "fail":
            checked = trial.best(whole=True)
            if checked and checked.result.verdict == "pass":
                return checked
    return None


def _causes_and_remedies(result: Result) -> list[str]:
    causes = [finding.message for finding in result.findings if finding.level == "fail"]
    remedies = find_remedies(result, rate, other_parts=False)
    return [*causes, *(each.text for each in remedies[:_REMEDIES_OF_A_MISS])]
