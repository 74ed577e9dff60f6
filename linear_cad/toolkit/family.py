"""What a family sells: its series, their variants, and the parts that codes name."""

import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from linear_cad.base.errors import InputError, quoted
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.model.part import Part
from linear_cad.toolkit.typed_codes import compact

_MOST_CACHED_PARTS = 2000


@dataclass(frozen=True)
class Parameter:
    """A length in mm that completes an order code."""

    name: str
    description: str
    example: float | None = None  # None: it may be left out


@dataclass(frozen=True, eq=False)
class Variant:
    """One part number. Those of a series have the same options, and differ in their values."""

    part_number: str
    series: str
    title: str
    options: Mapping[str, str]
    row: Row
    parameters: tuple[Parameter, ...] = ()
    aliases: tuple[str, ...] = ()
    example: str = ""  # where the maker writes the example's length into the code

    @property
    def description(self) -> str:
        """Its options in words, such as "size 12; seal N"."""
        return "; ".join(f"{name} {value}" for name, value in self.options.items())

    @property
    def example_code(self) -> str:
        """A complete order code, with an example for each length that it needs."""
        lengths = [f", {format_plain(each.example)} mm" for each in self.parameters if each.example]
        return self.example or self.part_number + "".join(lengths)

    def code_with(self, values: Mapping[str, float], extras: str = "") -> str:
        """An order code that every family reads.

        It has the part number, then NAME = value for each of `values` in mm, then `extras`.
        """
        given = (f"{name} = {format_plain(value, 2)} mm" for name, value in values.items())
        return ", ".join(filter(None, (self.part_number, *given, extras)))

    def to_json(self) -> dict[str, Any]:
        """What `list --json` prints."""
        return {
            "order_code": self.example_code,
            "part_number": self.part_number,
            "series": self.series,
            "kind": self.row.table.kind,
            "title": self.title,
            "options": dict(self.options),
            "parameters": [each.name for each in self.parameters],
        }

    def as_part(self, family: str) -> Part:
        """The bare order line, for the `family` of this name to fill in."""
        return Part(
            order_code=self.part_number,
            family=family,
            part_number=self.part_number,
            maker=self.row.table.maker,
            series=self.series,
            kind=self.row.table.kind,
            title=self.title,
            material="",
            mass=None,
            options=self.options,
        )


@dataclass(frozen=True, eq=False)
class Series:
    """The variants that one table holds."""

    name: str
    title: str
    kind: str
    variants: list[Variant] = field(repr=False)

    @property
    def is_own(self) -> bool:
        """True for a series that a user's own table brings."""
        return bool(self.variants) and self.variants[0].row.table.is_own

    def choices(self, option: str, given: Mapping[str, str] | None = None) -> list[str]:
        """The values of `option` that are sold together with the `given` options."""
        return list(dict.fromkeys(each.options[option] for each in self._with(given or {})))

    def variant(self, options: Mapping[str, str]) -> Variant:
        """The variant with these `options`. Raises InputError, naming the first that is
        not sold.
        """
        given: dict[str, str] = {}
        for name in self.variants[0].options:
            sold = self.choices(name, given)
            if options.get(name) not in sold:
                context = "".join(f", {key} {value}" for key, value in given.items())
                raise InputError(
                    f"{self.name}{context} is not sold with {name} {quoted(options.get(name))}. "
                    f"Choose from: {', '.join(sold)}."
                )
            given[name] = options[name]
        return self._with(given)[0]

    def _with(self, options: Mapping[str, str]) -> list[Variant]:
        return [each for each in self.variants if options.items() <= each.options.items()]


@dataclass(frozen=True)
class Interface:
    """How a part is built in.

    Parts of one `role` are equivalent if they agree in all of `decides`; `others` may differ.
    Figures are named in plain words, and are in mm where they are numbers.
    """

    role: str
    decides: Mapping[str, float | str]
    others: Mapping[str, float | str]
    caution: str = ""


class Lookup(NamedTuple):
    """The variant that an order code starts with, and the rest of the code."""

    variant: Variant
    rest: str


def _by_number(series: Iterable[Series]) -> dict[str, Variant]:
    """A user's own series takes the place of a shipped part with the same number."""
    shipped_first = sorted(series, key=lambda each: each.is_own)
    return {variant.part_number: variant for each in shipped_first for variant in each.variants}


def _ends_a_word(code: str, end: int) -> bool:
    """True if a word ends before the index `end`; the X in 20X300 parts two words as well."""
    goes_on = code[end : end + 1].isalnum() and not re.match(r"\dX\d", code[end - 1 :])
    return code[end - 1].isalnum() and not goes_on


class Family(ABC):
    """What is sold. `toolkit.roles` says how its parts are rated."""

    name: str
    title: str

    def __init__(self, tables: Tables) -> None:
        self.tables = tables
        self._indexes: dict[tuple[Series, ...], dict[str, Variant]] = {}
        self._parts: dict[Hashable, Part] = {}

    @property
    def search_words(self) -> str:
        """The words by which a search finds every part of the family."""
        return f"{self.name} {self.title}"

    @property
    @abstractmethod
    def series(self) -> list[Series]:
        """All that the family sells."""

    @abstractmethod
    def parse(self, code: str) -> Part | None:
        """The part that a tidied `code` names, or None if the code is not this family's."""

    @abstractmethod
    def make(self, variant: Variant, values: Mapping[str, float]) -> Part:
        """The part of `variant`, with `values` in mm for its parameters."""

    @abstractmethod
    def cross_check(self) -> Iterable[str]:
        """Faults that show when the family's tables are held against each other."""

    @cached_property
    def variants(self) -> dict[str, Variant]:
        """All of them, by part number."""
        return _by_number(self.series)

    def series_starting(self, start: str) -> list[Series]:
        """At least the series with a number or alias that begins with `start`.

        A large family leaves the others unread.
        """
        return self.series

    def _by_compact_code(self, start: str) -> dict[str, Variant]:
        series = tuple(self.series_starting(start))
        if series not in self._indexes:
            variants = _by_number(series)
            aliases = {
                compact(alias): each
                for each in reversed(variants.values())
                for alias in each.aliases
            }
            numbers = sorted(variants.items(), key=lambda item: item[1].row.table.is_own)
            self._indexes[series] = aliases | {compact(number): each for number, each in numbers}
        return self._indexes[series]

    def cached_part(self, key: Hashable, make: Callable[[], Part | None]) -> Part:
        """The part that `make` gives, made once for each `key`.

        Selections and layouts share their parts, so that each model is made once.
        """
        if len(self._parts) > _MOST_CACHED_PARTS:
            self._parts.clear()
        if key not in self._parts:
            part = make()
            assert part
            self._parts[key] = part
        return self._parts[key]

    def part_by_code(self, code: str) -> Part:
        """The part of `code`, which is one of this family's own order codes."""
        return self.cached_part(code, lambda: self.parse(code.upper()))

    def equipped_like(self, code: str, part: Part) -> str | None:
        """`code` with the suffixes that `part` has beyond its options; None if that is not sold."""
        return code

    def row_of(self, part: Part) -> Row | None:
        """The table row of `part`, or None for one that is put together from several."""
        variant = self.variants.get(part.part_number)
        return variant.row if variant else None

    def part_by_number(self, part_number: str, length: float | None = None) -> Part:
        """The part with this `part_number`, cut to `length` in mm if it has one."""
        values = {"length": length} if length else {}
        return self.cached_part(
            (part_number, length), lambda: self.make(self.variants[part_number], values)
        )

    def lookup(self, code: str) -> Lookup | None:
        """The variant whose number or alias starts the tidied `code`; None if there is none."""
        index = self._by_compact_code(compact(code[:20])[:2])
        before_comma = code.partition(",")[0]
        for end in range(len(before_comma), 0, -1):
            variant = index.get(compact(code[:end]))
            if variant and _ends_a_word(code, end):
                return Lookup(variant, code[end:])
        return None

    def own_lookup(self, code: str) -> Lookup | None:
        """Like `lookup`, but only where a user's own table brings the number in `code`."""
        found = self.lookup(code) if self.tables.have_own_rows else None
        return found if found and "part_number" in found[0].row.own else None

    def interface(self, variant: Variant) -> Interface | None:
        """How `variant` is built in; None for one that no other could stand in for."""
        return None

    def meanings(self, part: Part) -> dict[str, str]:
        """What the symbols of `part` stand for."""
        return {
            row.text("symbol"): row.text("meaning")
            for scope in ("all", part.kind, part.series)
            for row in self.tables.rows("symbols")
            if scope in row.text("applies_to").split()
        }

    def shape_variants(self) -> Iterable[Variant]:
        """Enough variants to show every shape."""
        return self.variants.values()

    def example(self, variant: Variant) -> Part:
        """The part of `variant`, with its example lengths."""
        values = {each.name: each.example for each in variant.parameters if each.example}
        return self.make(variant, values)
