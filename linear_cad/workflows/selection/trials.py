"""One size on one duty. Each variant is rated once, and only when it is asked for."""

import warnings
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from linear_cad.base.errors import InputError, InputWarning
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.own import own_folder, own_tables_as_they_were
from linear_cad.families import registry
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.verdict.result import Result
from linear_cad.model.arrangement import Arrangement, OrderItem
from linear_cad.toolkit.family import Family
from linear_cad.toolkit.sizes import Candidate, Size
from linear_cad.workflows.check import arrange, finish, rate_components

_VERDICTS = ("pass", "unverified", "fail")


@dataclass
class Choice:
    """One size: the result of its plainest variant, and the others that share its verdict."""

    result: Result
    variants: list[str]
    remedies: list[str] = field(default_factory=list)

    @cached_property
    def arrangement(self) -> Arrangement:
        return arrange(self.result)

    @property
    def order_set(self) -> list[OrderItem]:
        """Quantity and order code of each guide part; empty where the layout cannot be built."""
        try:
            return self.arrangement.order_set()
        except InputError:
            return []

    @property
    def description(self) -> str:
        part = self.result.part
        return f"{part.title}, {part.maker}"

    @property
    def warnings(self) -> list[str]:
        return [each.message for each in self.result.findings if each.level == "warning"]

    def to_json(self) -> dict[str, Any]:
        order = [{"order_code": code, "quantity": count} for count, code in self.order_set]
        return self.result.to_json() | {
            "description": self.description,
            "warnings": self.warnings,
            "variants": self.variants,
            "order": order,
            "mass_kg": self.arrangement.mass_kg if order else None,
            "remedies": self.remedies,
        }


class Trial:
    def __init__(self, family: Family, size: Size, duty: Duty) -> None:
        self.family, self.size, self.duty = family, size, duty
        self.errors: list[str] = []  # why variants could not be rated at all
        self._begun: dict[str, Result | None] = {}
        self._finished: set[str] = set()

    @cached_property
    def candidates(self) -> list[Candidate]:
        return list(self.size.candidates())

    def begun(self, code: str) -> Result | None:
        """Without the checks of the axis as built, which cost most and can mend nothing."""
        if code not in self._begun:
            self._begun[code] = None
            try:
                part = self.family.named(code)
                self._begun[code] = rate_components(part, self.duty)
            except InputError as error:
                self.errors.append(str(error))
                if self.family.tables.have_own_rows:
                    warnings.warn(f"{code} is left out. {error}", InputWarning, stacklevel=2)
        return self._begun[code]

    def finished(self, code: str) -> Result | None:
        """The same result that `check` gives."""
        result = self.begun(code)
        if result and code not in self._finished:
            self._finished.add(code)
            result = self._begun[code] = finish(result)
        return result

    def settled(self, code: str) -> Result | None:
        """Finished, unless it fails already or is too large for the filters."""
        result = self.begun(code)
        is_out = result and (result.verdict == "fail" or filtered_out(result))
        return result if is_out else self.finished(code)

    def passing(self, code: str) -> Result | None:
        begun = self.begun(code)
        if not begun or any(each.level in ("fail", "unverified") for each in begun.findings):
            return None
        result = self.settled(code)
        return result if result and result.verdict == "pass" and not filtered_out(result) else None

    def best(self, finished: bool = False) -> Choice | None:
        """The plainest variant with the best verdict; of those that fail, the nearest."""
        found: list[Result] = []
        for result, _ in self._results(finished):
            found.append(result)
            if result.verdict == "pass":
                break
        if not found:
            return None
        best = min(found, key=lambda result: _VERDICTS.index(result.verdict))
        return _ChoiceOfTrial(max(found, key=closeness) if best.verdict == "fail" else best, self)

    def variants_with(self, verdict: str) -> list[str]:
        results = self._results(finished=True)
        return [code for result, codes in results if result.verdict == verdict for code in codes]

    def _results(self, finished: bool) -> Iterator[tuple[Result, tuple[str, ...]]]:
        for each in self.candidates:
            if result := (self.finished if finished else self.settled)(each.order_codes[0]):
                yield result, each.order_codes


class _ChoiceOfTrial(Choice):
    """Once its plainest variant passes, the others are rated only if `variants` is read."""

    def __init__(self, result: Result, trial: Trial) -> None:
        self.result, self.remedies, self._trial = result, [], trial
        self._own_folder = own_folder()

    @cached_property
    def variants(self) -> list[str]:  # type: ignore[override]
        with own_tables_as_they_were(self._own_folder):
            return self._trial.variants_with(self.result.verdict)

    def __reduce__(self) -> tuple[Any, ...]:
        return Choice, (self.result, self.variants, self.remedies)


def trials_of(family: Family, duty: Duty) -> list[Trial]:
    """Raises InputError, with the reason, if the family is out."""
    filters = duty.axis.select
    if filters.shafts and "guide.shaft_ends" not in registry.own_keys(family.name):
        raise InputError("The filter shafts asks for bushings.")
    return [
        Trial(family, size, duty)
        for size in registry.guide(family.name).sizes(duty)
        if registry.is_made_by(size.table.maker, filters.maker)
        and filters.technology in (None, size.technology)
        and size.nominal >= (filters.min_size or 0)
    ]


def closeness(result: Result) -> tuple[int, float]:
    """Larger for a part that fails by less."""
    failures = {finding.topic for finding in result.findings if finding.level == "fail"}
    return -len(failures), min(limit.margin for limit in result.limits)


def is_jointed(result: Result) -> bool:
    if result.arrangement is None:
        return False
    return registry.guide(result.part.family).is_jointed(result.guide, result.arrangement)


def filtered_out(result: Result) -> list[str]:
    """How to widen each filter that keeps out a part; some show only once it is laid out."""
    filters, longest = result.duty.axis.select, result.duty.axis.select.max_table_length_mm
    length = result.arrangement.table_length_mm if longest and result.arrangement else 0
    sizes = (
        ("max_height_mm", result.height_mm, filters.max_height_mm),
        ("max_width_mm", result.width_mm, filters.max_width_mm),
        ("max_table_length_mm", length, longest),
    )
    found = [
        f"Raise {name} to {format_plain(size)}."
        for name, size, most in sizes
        if most and size > most
    ]
    return [*found, "Set one_piece = false."] if filters.one_piece and is_jointed(result) else found
