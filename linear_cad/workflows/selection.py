"""Tries every part that suits an axis, and ranks those that pass."""

import warnings
from collections.abc import Hashable, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from linear_cad.axis.sections import Axis, Guide
from linear_cad.base.errors import InputError, InputWarning
from linear_cad.base.files import PathLike
from linear_cad.base.numbers import format_plain
from linear_cad.families import registry
from linear_cad.mechanics.duty import Duty
from linear_cad.mechanics.log_summary import LogSummary
from linear_cad.mechanics.result import Result
from linear_cad.model.arrangement import Arrangement
from linear_cad.toolkit.family import Family
from linear_cad.workflows.check import arrange, as_axis, rate

_NEAREST_MISSES = 3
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
    def order_set(self) -> list[tuple[int, str]]:
        """Quantity and order code of each guide part; empty where the layout cannot be built."""
        try:
            return self.arrangement.order_set()
        except InputError:
            return []

    def to_json(self) -> dict[str, Any]:
        order = [{"order_code": code, "quantity": count} for count, code in self.order_set]
        return self.result.to_json() | {
            "variants": self.variants,
            "order": order,
            "mass_kg": self.arrangement.mass_kg if order else None,
            "remedies": self.remedies,
        }


@dataclass
class Selection:
    """Each list is best first. `left_out` gives the reason for each family that offers nothing."""

    candidates: list[Choice]
    unverified: list[Choice]
    nearest_misses: list[Choice]
    left_out: dict[str, str]
    log: LogSummary | None = None

    def to_json(self) -> dict[str, Any]:
        groups = ("candidates", "unverified", "nearest_misses")
        listed = {name: [choice.to_json() for choice in getattr(self, name)] for name in groups}
        return listed | {"left_out": self.left_out}


def select(axis: Axis | PathLike) -> Selection:
    """The parts that carry an axis: lowest first, then narrowest, then lightest."""
    duty = Duty(as_axis(axis))
    registry.require_maker(duty.axis.select.maker)
    choices: list[Choice] = []
    left_out = {}
    for family in registry.families(duty.axis.select.family):
        try:
            found = _choices(family, duty)
        except InputError as reason:
            left_out[family.name] = str(reason)
            continue
        choices += found
        if not any(_offered(choice) for choice in found):
            left_out[family.name] = _why_none(found)
    offered = sorted(filter(_offered, choices), key=_smallness)
    passing = [choice for choice in offered if choice.result.verdict == "pass"]
    unverified = [choice for choice in offered if choice.result.verdict == "unverified"]
    misses = [] if passing else _nearest_misses(choices)
    return Selection(passing, unverified, misses, left_out, duty.travel.log)


def _choices(family: Family, duty: Duty) -> list[Choice]:
    sizes: dict[Hashable, Choice] = {}
    for candidate in family.candidates(duty):
        try:
            part = family.parse(candidate.order_codes[0].upper())
            assert part
            if not registry.is_made_by(part.maker, duty.axis.select.maker):
                continue
            result = rate(part, duty)
        except InputError as error:
            if not family.tables.have_own_rows:
                raise
            warnings.warn(
                f"{candidate.order_codes[0]} is left out. {error}", InputWarning, stacklevel=2
            )
            continue
        best = sizes.get(candidate.size)
        if best and best.result.verdict == result.verdict:
            best.variants += candidate.order_codes
            if result.verdict == "fail" and _closeness(result) > _closeness(best.result):
                best.result = result
        elif not best or _VERDICTS.index(result.verdict) < _VERDICTS.index(best.result.verdict):
            sizes[candidate.size] = Choice(result, list(candidate.order_codes))
    return list(sizes.values())


def _oversize(result: Result) -> list[str]:
    filters = result.duty.axis.select
    return [
        f"Raise {name} to {format_plain(size)}."
        for name, size, most in (
            ("max_height_mm", result.height_mm, filters.max_height_mm),
            ("max_width_mm", result.width_mm, filters.max_width_mm),
        )
        if most and size > most
    ]


def _offered(choice: Choice) -> bool:
    return choice.result.verdict != "fail" and not _oversize(choice.result)


def _smallness(choice: Choice) -> tuple[float, float, float]:
    return choice.result.height_mm, choice.result.width_mm, choice.result.part.mass_kg or 0


def _closeness(result: Result) -> tuple[int, float]:
    failures = {finding.topic for finding in result.findings if finding.level == "fail"}
    return -len(failures), min(limit.margin for limit in result.limits)


def _why_none(choices: list[Choice]) -> str:
    if not choices:
        return "No part matches the filters."
    fitting = [choice.result for choice in choices if not _oversize(choice.result)]
    if not fitting:
        return "Every part is higher or wider than the filters allow."
    nearest = max(fitting, key=_closeness)
    return f"No part passes; the nearest, {nearest.order_code}, fails on {nearest.governing[0]}."


def _nearest_misses(choices: list[Choice]) -> list[Choice]:
    """The smallest part that only a filter keeps out, and the parts that fail by least."""
    too_large = [c for c in choices if c.result.verdict == "pass" and _oversize(c.result)]
    failing = [c for c in choices if c.result.verdict == "fail" and not _oversize(c.result)]
    failing.sort(key=lambda choice: _closeness(choice.result), reverse=True)
    misses = (sorted(too_large, key=_smallness)[:1] + failing)[:_NEAREST_MISSES]
    for miss in misses:
        result = miss.result
        causes = [finding.message for finding in result.findings if finding.level == "fail"]
        miss.remedies = _oversize(result) or [*causes, *_layout_that_passes(result)]
    return misses


def _layout_that_passes(result: Result) -> list[str]:
    axis = result.duty.axis
    for changes in _roomier_layouts(axis.guide):
        try:
            roomier = replace(axis, guide=replace(axis.guide, **changes))
            verdict = rate(result.part, Duty(roomier, result.duty.travel)).verdict
        except InputError:
            continue
        if verdict == "pass":
            keys = " and ".join(f"{name} = {value:g}" for name, value in changes.items())
            return [f"It passes with {keys}."]
    return []


def _roomier_layouts(guide: Guide) -> Iterator[dict[str, Any]]:
    """Small changes first. A spacing that is not in use yet starts at 100 mm."""
    along, across = guide.carriage_spacing_mm or 100, guide.rail_spacing_mm or 100
    for factor in (1.25, 1.5, 2, 3):
        longer = {"carriage_spacing_mm": along * factor} if guide.carriages_per_rail > 1 else {}
        wider = {"rail_spacing_mm": across * factor} if guide.rails > 1 else {}
        yield from filter(None, (longer, wider, longer | wider))
    second_rail = {"rails": 2, "rail_spacing_mm": across} if guide.rails == 1 else {}
    more = [
        {"carriages_per_rail": count, "carriage_spacing_mm": along}
        for count in range(guide.carriages_per_rail + 1, 5)
    ]
    yield from filter(None, (*more, second_rail, *(each | second_rail for each in more)))
