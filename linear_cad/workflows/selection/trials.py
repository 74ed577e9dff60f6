"""One size on one duty. Each variant is rated once, and only as far as it is asked for."""

import warnings
from collections.abc import Iterator
from functools import cached_property
from typing import Any, NamedTuple, get_args

from linear_cad.axis.sections import Technology
from linear_cad.base.errors import InputError, InputWarning, WrongRail
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.own import own_folder, own_tables_as_they_were
from linear_cad.families import registry
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.verdict.checklist import Verdict
from linear_cad.mechanics.verdict.result import Result
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Family
from linear_cad.toolkit.sizes import Candidate, Size
from linear_cad.workflows.check import finish, rate_components
from linear_cad.workflows.other_parts import keeps_named_rail
from linear_cad.workflows.selection.choices import Choice

_BEST_FIRST: tuple[Verdict, ...] = get_args(Verdict)


class Trial:
    """Rates the order codes of one `size` of a `family` on a `duty`, and remembers the results."""

    def __init__(self, family: Family, size: Size, duty: Duty) -> None:
        self.family = family
        self.size = size
        self.duty = duty
        self.errors: list[InputError] = []  # why variants could not be rated at all
        self._components: dict[str, Result | None] = {}
        self._whole: dict[str, Result] = {}

    @cached_property
    def candidates(self) -> list[Candidate]:
        """The groups of its codes that rate alike, the plainest first."""
        try:
            return list(self.size.candidates())
        except InputError as error:
            self.errors.append(error)
            return []

    @property
    def is_for_another_rail(self) -> bool:
        """True if none of its codes runs on the rail that the axis names."""
        if any(self.components(each.order_codes[0]) for each in self.candidates):
            return False
        return all(isinstance(error, WrongRail) for error in self.errors)

    @property
    def why_unrated(self) -> str:
        """Why a code of it could not be rated, as it follows that code in a sentence."""
        if isinstance(self.errors[-1], WrongRail):
            return f"it does not run on {self.duty.axis.guide.runs_on}"
        return f"it cannot be rated: {str(self.errors[-1]).removeprefix('[guide]: ').rstrip('.')}"

    @property
    def has_room(self) -> bool:
        """False if its bearings are too large for the spacings."""
        return self.size.has_room(self.duty.axis.guide)

    def components(self, code: str) -> Result | None:
        """The cheap first half of the check of `code`; None if it cannot be rated."""
        if code not in self._components:
            try:
                self._components[code] = self._rate(self.family.part_by_code(code))
            except InputError as error:
                self._components[code] = None
                self.errors.append(error)
                if self.family.tables.have_own_rows and not isinstance(error, WrongRail):
                    warnings.warn(f"{code} is left out. {error}", InputWarning, stacklevel=2)
        return self._components[code]

    def _rate(self, part: Part) -> Result:
        result = rate_components(part, self.duty)
        if not keeps_named_rail(result):
            raise WrongRail(f"{part.order_code} runs on another rail.")
        return result

    def whole_check(self, code: str) -> Result | None:
        """The same result that `check` gives for `code`; None if it cannot be rated."""
        if code not in self._whole and (result := self.components(code)):
            self._whole[code] = finish(result)
        return self._whole.get(code)

    def until_settled(self, code: str) -> Result | None:
        """The whole check of `code`, unless it fails before that or the filters keep it out."""
        result = self.components(code)
        is_out = result and (result.verdict == "fail" or filtered_out(result))
        return result if is_out else self.whole_check(code)

    def best(self, whole: bool = False) -> Choice | None:
        """The plainest variant with the best verdict; of those that fail, the nearest.

        With `whole`, even those that fail go through the whole check.
        """
        results: list[Result] = []
        for result in self._results(whole):
            results.append(result)
            if result.verdict == "pass":
                break
        if not results:
            return None
        best = min(results, key=lambda result: _BEST_FIRST.index(result.verdict))
        return _ChoiceOfTrial(max(results, key=closeness) if best.verdict == "fail" else best, self)

    def variants_with(self, verdict: Verdict) -> list[str]:
        """All its codes that have this `verdict`."""
        codes: list[str] = []
        for candidate in self.candidates:
            result = self.whole_check(candidate.order_codes[0])
            if result and result.verdict == verdict:
                codes += candidate.order_codes
        return codes

    def _results(self, whole: bool) -> Iterator[Result]:
        rate = self.whole_check if whole else self.until_settled
        return filter(None, (rate(candidate.order_codes[0]) for candidate in self.candidates))


class _ChoiceOfTrial(Choice):
    """Once its plainest variant passes, the others are rated only if `variants` is read."""

    def __init__(self, result: Result, trial: Trial) -> None:
        self.result = result
        self.remedies = []
        self._trial = trial
        self._own_folder = own_folder()

    @cached_property
    def variants(self) -> list[str]:  # type: ignore[override]
        """The codes of its size that share its verdict."""
        with own_tables_as_they_were(self._own_folder):
            return self._trial.variants_with(self.result.verdict)

    def __reduce__(self) -> tuple[Any, ...]:
        return Choice, (self.result, self.variants, self.remedies)


def trials_of(family: Family, duty: Duty) -> list[Trial]:
    """One for each size of `family` that the filters of `duty` let in.

    Raises InputError, with the reason, if the whole family is out.
    """
    filters = duty.axis.select
    if filters.shafts and "guide.shaft_ends" not in registry.own_keys(family.name):
        raise InputError("The filter shafts asks for bushings.")
    trials = [
        Trial(family, size, duty)
        for size in registry.guide(family.name).sizes(duty)
        if registry.is_made_by(size.table.maker, filters.maker)
        and filters.technology in (None, size.technology)
        and size.nominal >= (filters.min_size or 0)
    ]
    runs_on = duty.axis.guide.runs_on
    if not (runs_on and trials):
        return trials
    on_that_rail: set[Technology] = set()
    for trial in trials:
        if trial.size.technology not in on_that_rail and not trial.is_for_another_rail:
            on_that_rail.add(trial.size.technology)
    if not on_that_rail:
        raise InputError(f"No part of it runs on {runs_on}.")
    return [trial for trial in trials if trial.size.technology in on_that_rail]


class Closeness(NamedTuple):
    """Sorts higher for a part that fails by less."""

    minus_failures: int
    least_margin: float


def closeness(result: Result) -> Closeness:
    """How near `result` comes to passing."""
    failures = {finding.topic for finding in result.findings if finding.level == "fail"}
    return Closeness(-len(failures), min(limit.margin for limit in result.limits))


def is_jointed(result: Result) -> bool:
    """True if a bearing of `result`, as it is laid out, runs over a joint."""
    if result.arrangement is None:
        return False
    return registry.guide(result.part.family).is_jointed(result.guide, result.arrangement)


def filtered_out(result: Result) -> list[str]:
    """How to widen each filter that keeps `result` out; some show only once it is laid out."""
    filters = result.duty.axis.select
    sizes = {"max_height_mm": result.table_height_mm, "max_width_mm": result.width_mm}
    if filters.max_table_length_mm and result.arrangement:
        sizes["max_table_length_mm"] = result.arrangement.table_length_mm
    advice = [
        f"Raise {key} to {format_plain(size)}."
        for key, size in sizes.items()
        if getattr(filters, key) and size > getattr(filters, key)
    ]
    if filters.one_piece and is_jointed(result):
        advice.append("Set one_piece = false.")
    return advice
