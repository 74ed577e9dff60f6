"""Finds, from their dimensions, the parts of other series that fit in place of a part."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_plain
from linear_cad.families import registry
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Family, Interface, Variant

_ALIKE_MM = 0.051  # some makers round a dimension that others print in full
_RATIO_NAMES = {"C": "C", "C0": "C0", "Ca": "C", "C0a": "C0"}  # by the symbol of a rating
_MUST_MATCH = {  # by kind; for the others it is the holes and height
    "belt": "profile and width",
    "pulley": "profile, width and teeth",
    "idler": "profile, width and teeth",
    "stepper": "flange and shaft",
    "servo": "flange and shaft",
    "coupling": "diameter and bores",
    "ball-nut": "thread and flange",
    "lead-nut": "thread and flange",
    "ball-screw": "thread and nut's flange",
    "lead-screw": "thread and nut's flange",
}


@dataclass(frozen=True)
class Equivalent:
    """A part that fits in place of the one asked for."""

    part: Part
    differences: list[str]  # in words; none of them decides the fit
    rating_ratios: dict[str, float]  # its C and C0 over those asked for, both for 100 km
    caution: str

    @property
    def order_code(self) -> str:
        """The order code of its part."""
        return self.part.order_code

    def to_json(self) -> dict[str, Any]:
        """Returns the equivalent as `equivalents --json` prints it."""
        return {
            "order_code": self.part.order_code,
            "maker": self.part.maker,
            "series": self.part.series,
            "title": self.part.title,
            "differences": self.differences,
            "rating_ratios": self.rating_ratios,
            "caution": self.caution,
        }


class _Candidate(NamedTuple):
    part: Part
    interface: Interface


def equivalents(code: str | Part) -> list[Equivalent]:
    """Returns the parts that fit in place of `code`, an order code or a part; the most alike first.

    Each size of another series comes once, in its plainest variant.
    """
    asked = registry.part(code)
    family = registry.family(asked.family)
    variant = family.variants.get(asked.part_number)
    if variant is None:
        return []
    wanted = family.interface(variant)
    if wanted is None:
        return []
    candidates = list(_candidates(family, asked, wanted))
    candidates.sort(key=lambda candidate: _total_difference_mm(wanted, candidate.interface))
    not_carried_over = list(_not_carried_over(family, asked, variant))
    results = []
    for part, offered in candidates:
        differences = [*_differences(wanted, offered), *not_carried_over]
        if asked.extras and part.extras and part.extras != asked.extras:
            differences.append(f"{part.extras}, not {asked.extras}")
        results.append(Equivalent(part, differences, _rating_ratios(asked, part), offered.caution))
    # The sort is stable, so among as many differences the smallest still come first.
    return sorted(results, key=lambda equivalent: len(equivalent.differences))


def what_must_match(part: Part) -> str:
    """Returns, in words, what an equivalent has in common with `part`."""
    return _MUST_MATCH.get(part.kind, "holes and height")


def _candidates(family: Family, asked: Part, wanted: Interface) -> Iterator[_Candidate]:
    """Yields the parts of other series that fit, but none that only repeats an earlier one."""
    seen_rows = set()
    seen_designs = set()
    for variant in family.variants.values():
        if variant.series == asked.series or variant.row in seen_rows:
            continue
        seen_rows.add(variant.row)  # a row's first variant is its plainest
        try:
            offered = family.interface(variant)
            if offered is None or not _fits(wanted, offered):
                continue
            part = _cut_alike(family, variant, asked)
        except InputError:
            continue  # a user's row with a fault, or a length that this one is not made in
        ratings = [float(rating) for rating in part.ratings.values()]
        design = (variant.series, variant.options.get("block"), *offered.others.values(), *ratings)
        if design not in seen_designs:
            seen_designs.add(design)
            yield _Candidate(part, offered)


def _cut_alike(family: Family, variant: Variant, asked: Part) -> Part:
    """Returns the part of `variant` with the length and first hole, or the bores, of `asked`."""
    if asked.kind == "coupling":
        return family.make(variant, asked.parameters)
    if not variant.parameters or "length" not in asked.parameters:
        return family.example(variant)
    length = asked.parameters["length"]
    part = family.make(variant, {"length": length})
    usual_hole = part.dimensions.get("T1")
    wanted_hole = asked.dimensions.get("T1")
    if usual_hole and wanted_hole and not _are_alike(float(usual_hole), float(wanted_hole)):
        return family.make(variant, {"length": length, "T1": float(wanted_hole)})
    return part


def _not_carried_over(family: Family, asked: Part, variant: Variant) -> Iterator[str]:
    """Yields what no equivalent has of `asked`, since makers' classes do not map to each other."""
    plainest = next(other for other in family.variants.values() if other.row is variant.row)
    chosen = [name for name, value in variant.options.items() if value != plainest.options[name]]
    if chosen:
        yield f"choose its {' and '.join(chosen)} anew"
    if asked.kind == "set":
        yield "one carriage, not a set"
    elif asked.extras and asked.family == "ball-rail":
        yield f"without {asked.extras}"


def _are_alike(one: float | str, other: float | str) -> bool:
    if isinstance(one, str) or isinstance(other, str):
        return one == other
    return abs(one - other) < _ALIKE_MM


def _fits(wanted: Interface, offered: Interface) -> bool:
    if offered.role != wanted.role or offered.decides.keys() != wanted.decides.keys():
        return False
    return all(_are_alike(value, offered.decides[name]) for name, value in wanted.decides.items())


def _total_difference_mm(wanted: Interface, offered: Interface) -> float:
    """Returns the sum of the differences in those dimensions that do not decide the fit."""
    differences = []
    for name, value in offered.others.items():
        wanted_value = wanted.others.get(name, value)
        if not isinstance(value, str) and not isinstance(wanted_value, str):
            differences.append(abs(value - wanted_value))
    return sum(differences)


def _differences(wanted: Interface, offered: Interface) -> Iterator[str]:
    for name, value in offered.others.items():
        if name in wanted.others and not _are_alike(value, wanted.others[name]):
            yield f"{name} {_with_unit(value)}, not {_with_unit(wanted.others[name])}"


def _with_unit(value: float | str) -> str:
    return value if isinstance(value, str) else f"{format_plain(value)} mm"


def _rating_ratios(asked: Part, other: Part) -> dict[str, float]:
    return {
        name: round(float(other.ratings[symbol]) / float(asked.ratings[symbol]), 3)
        for symbol, name in _RATIO_NAMES.items()
        if symbol in asked.ratings and symbol in other.ratings
    }
