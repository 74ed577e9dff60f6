"""The parts of other series that fit the same holes and height, found from their dimensions."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_plain
from linear_cad.families import registry
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Family, Interface, Variant

_ALIKE_MM = 0.051  # some makers round a dimension that others print in full


@dataclass(frozen=True)
class Equivalent:
    """`rating_ratios` are its C and C0 over those of the part asked for, both for 100 km."""

    part: Part
    differences: list[str]
    rating_ratios: dict[str, float]
    caution: str

    @property
    def order_code(self) -> str:
        return self.part.order_code

    def to_json(self) -> dict[str, Any]:
        names = ("order_code", "maker", "series", "title")
        return {name: getattr(self.part, name) for name in names} | {
            "differences": self.differences,
            "rating_ratios": self.rating_ratios,
            "caution": self.caution,
        }


def equivalents(code: str | Part) -> list[Equivalent]:
    """One for each size of another series, in its plainest variant; the most alike first."""
    asked = registry.part(code)
    family = registry.family(asked.family)
    own = family.variants.get(asked.part_number)
    wanted = family.interface(own) if own else None
    if own is None or wanted is None:
        return []
    fitting = sorted(_fitting(family, asked, wanted), key=lambda each: _apart_mm(wanted, each[1]))
    lost = list(_not_carried_over(family, asked, own))
    found = [
        Equivalent(
            part, [*_differences(wanted, offered), *lost], _ratios(asked, part), offered.caution
        )
        for part, offered in fitting
    ]
    return sorted(found, key=lambda each: len(each.differences))


def _not_carried_over(family: Family, asked: Part, own: Variant) -> Iterator[str]:
    """Makers' classes do not map onto each other."""
    plainest = next(each for each in family.variants.values() if each.row is own.row)
    if names := [name for name, value in own.options.items() if value != plainest.options[name]]:
        yield f"choose its {' and '.join(names)} anew"
    if asked.kind == "set":
        yield "one carriage, not a set"
    elif asked.extras and asked.family == "ball-rail":
        yield f"without {asked.extras}"


def _fitting(family: Family, asked: Part, wanted: Interface) -> Iterator[tuple[Part, Interface]]:
    rows, listed = set(), set()
    for variant in family.variants.values():
        if variant.series == asked.series or variant.row in rows:
            continue
        rows.add(variant.row)
        try:
            offered = family.interface(variant)
            if offered is None or not _fits(wanted, offered):
                continue
            part = _at_the_same_length(family, variant, asked)
        except InputError:
            continue  # a user's row with a fault, or a length that this one is not made in
        kind = (
            variant.series,
            variant.options.get("block"),
            *offered.others.values(),
            *map(float, part.ratings.values()),
        )
        if kind not in listed:
            listed.add(kind)
            yield part, offered


def _at_the_same_length(family: Family, variant: Variant, asked: Part) -> Part:
    """And with its first hole at the same place."""
    if variant.parameters and "length" in asked.parameters:
        values = {"length": asked.parameters["length"]}
        part = family.make(variant, values)
        first, wanted = (each.dimensions.get("T1") for each in (part, asked))
        if first and wanted and not _alike(float(first), float(wanted)):
            return family.make(variant, values | {"T1": float(wanted)})
        return part
    return family.example(variant)


def _alike(one: float | str, other: float | str) -> bool:
    if isinstance(one, str) or isinstance(other, str):
        return one == other
    return abs(one - other) < _ALIKE_MM


def _fits(wanted: Interface, offered: Interface) -> bool:
    return (
        offered.role == wanted.role
        and offered.decides.keys() == wanted.decides.keys()
        and all(_alike(value, offered.decides[name]) for name, value in wanted.decides.items())
    )


def _apart_mm(wanted: Interface, offered: Interface) -> float:
    """The sum of the differences that do not decide the fit."""
    pairs = ((value, wanted.others.get(name, value)) for name, value in offered.others.items())
    return sum(abs(a - b) for a, b in pairs if not (isinstance(a, str) or isinstance(b, str)))


def _differences(wanted: Interface, offered: Interface) -> Iterator[str]:
    def shown(value: float | str) -> str:
        return value if isinstance(value, str) else f"{format_plain(value)} mm"

    for name, value in offered.others.items():
        if name in wanted.others and not _alike(value, wanted.others[name]):
            yield f"{name} {shown(value)}, not {shown(wanted.others[name])}"


def _ratios(asked: Part, other: Part) -> dict[str, float]:
    return {
        symbol: round(float(other.ratings[symbol]) / float(asked.ratings[symbol]), 3)
        for symbol in ("C", "C0")
        if symbol in asked.ratings and symbol in other.ratings
    }
