"""Reads part numbers such as R1035 620 20 and LM8UU, and designations such as LSA-A-20-DD."""

import re
from functools import lru_cache
from typing import NamedTuple

from linear_cad.base.errors import InputError
from linear_cad.catalog.library import Tables
from linear_cad.catalog.part_numbers import number_forms, read_part_number
from linear_cad.families.guides.shaft_guide.catalogue.spec import BEARING_KINDS
from linear_cad.toolkit.family import Family, Variant
from linear_cad.toolkit.typed_codes import LENGTH_SYMBOLS, not_sold, read_values

_LENGTH_SUFFIX = re.compile(r"(?<=\d)L$")  # as in SBR16-1000L
_HOLE_SYMBOLS = {"T1": "T1", "T2": "T2", "T": "T"}
_BEFORE_MACHINING = re.compile(r"[,;] ?(?=(?:START|END|BOTH) |FIG)")


class ParsedCode(NamedTuple):
    """An order code as its part number, its lengths in mm, and its phrases of machining."""

    variant: Variant
    values: dict[str, float]
    machining: list[str]


def parse(family: Family, code: str) -> ParsedCode | None:
    """Return the pieces of a tidied `code`, or None if it is not of this `family`.

    Raises InputError for a code that looks like one of the family's, and is not sold.
    """
    match = family.lookup(code)
    if match is None:
        _refuse_if_ours(family, code)
        return None
    variant, tail = match
    lengths, *machining = _BEFORE_MACHINING.split(tail)
    _refuse_a_split_size(variant, code.removesuffix(tail), lengths)
    if machining and variant.row.table.kind != "shaft":
        plain = ", ".join(table.name for table in family.tables.of_kind("shaft"))
        raise InputError(f"Only plain shafts take machining: {plain}. Leave it out.")
    if lengths.startswith("-") and not variant.parameters:  # a longer designation, not a length
        _refuse_if_ours(family, code)
    values = read_values(_LENGTH_SUFFIX.sub("", lengths), _symbols(variant), variant.example_code)
    return ParsedCode(variant, values, machining)


def _symbols(variant: Variant) -> dict[str, str]:
    """Return the value that each symbol stands for, of those that may follow the part number."""
    if variant.row.table.kind == "supported-shaft":
        return LENGTH_SYMBOLS | _HOLE_SYMBOLS
    return LENGTH_SYMBOLS if variant.parameters else {}


def _refuse_a_split_size(variant: Variant, head: str, rest: str) -> None:
    """Refuse a shaft 2.5 that was taken for a shaft 25, as codes are compared without marks."""
    is_name_and_size = re.fullmatch(r"\D+\d{1,2}\D*", variant.part_number)
    is_split = re.search(r"\d\W+\d", head) or re.match(r"\.\d|,\d+ ?(MM ?)?X", rest)
    if is_name_and_size and is_split:
        raise not_sold(head + rest, ())


def _refuse_if_ours(family: Family, code: str) -> None:
    """Raise the error for a code that is not sold, if it starts like a number or a designation."""
    for form in number_forms():
        series = form.series_of(code)
        siblings = [other for other in family.variants if series and other.startswith(series)]
        if siblings:
            number = read_part_number(code)
            reason = "put the size in place of the dots" if ".." in code else ""
            raise not_sold(number.text if number else code, siblings, reason)
    first_group = re.match(r"[A-Z0-9]+(?=[- ])", code)
    if first_group and first_group[0].startswith(_designation_prefixes(family.tables)):
        designations = [
            variant.aliases[0] for variant in family.variants.values() if variant.aliases
        ]
        raise not_sold(code, designations)


@lru_cache(maxsize=4)
def _designation_prefixes(tables: Tables) -> tuple[str, ...]:
    kinds = (*BEARING_KINDS, "grooved-shaft", "end-block")
    series = [table for kind in kinds for table in tables.of_kind(kind)]
    return tuple({prefix for table in series for prefix in table.listed("designations start")})
