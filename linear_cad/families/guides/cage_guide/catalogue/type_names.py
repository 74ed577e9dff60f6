"""Reads the type that starts an order code, by the names in the tables, a user's own included."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import Literal, NamedTuple

from linear_cad.catalog.library import Tables
from linear_cad.families.guides.cage_guide.catalogue import rows
from linear_cad.toolkit.typed_codes import not_sold

Kind = Literal["rail", "cage", "system", "bracket", "accessory"]

# Spaces and hyphens do not count, unless they part two numbers.
_IDLE_MARKS = re.compile(r"(?<!\d)[ -]+|[ -]+(?!\d)")
_NAME_END = re.compile(r"[A-Z]|\d+")
_LETTERS_AND_SIZE = re.compile(r"(?P<letters>[A-Z][A-Z -]*)(?P<size>\d+)")


class TypeName(NamedTuple):
    """A type as its table spells it. That of a cage is its `base`, without the material."""

    kind: Kind
    name: str


class TypedName(NamedTuple):
    """The type that starts a code, and the `rest` of the code."""

    kind: Kind
    name: str
    rest: str


def read_type(tables: Tables, code: str) -> TypedName | None:
    """The longest type of `tables` that starts the tidied `code`; None for another family's code.

    Raises InputError if the code starts with the letters of a series, and its size is not sold.
    """
    if code[:1].isdigit() and not tables.have_own_rows:
        return None  # no shipped type starts so, and another maker's number need read no table
    types = _types_by_spelling(tables)
    ends = [match.end() for match in _NAME_END.finditer(code.partition(",")[0])]
    for end in reversed(ends):
        if known := types.get(_spelling(code[:end])):
            return TypedName(known.kind, known.name, code[end:])
    _refuse_if_ours(types, code)
    return None


def _spelling(name: str) -> str:
    return _IDLE_MARKS.sub("", name.upper())


@lru_cache(maxsize=4)
def _types_by_spelling(tables: Tables) -> dict[str, TypeName]:
    return {_spelling(known.name): known for known in _all_types(tables)}


def _all_types(tables: Tables) -> Iterator[TypeName]:
    for rail in tables.rows("rail"):
        yield TypeName("rail", rail.key)
    for cage in tables.rows("cage"):
        yield TypeName("cage", cage.text("base"))
    for system in tables.rows("lue"):
        yield TypeName("system", system.key)
        yield TypeName("bracket", system.text("bracket"))
    for accessory in tables.rows("end-plate") + tables.rows("nut"):
        yield TypeName("accessory", accessory.key)


def _refuse_if_ours(types: dict[str, TypeName], code: str) -> None:
    typed = _LETTERS_AND_SIZE.match(code)
    if typed is None:
        return
    letters = _spelling(typed["letters"])
    if letters == rows.FLAT:  # the flat rails of roller guides start alike
        return
    for spelling, known in types.items():
        sold = _LETTERS_AND_SIZE.match(spelling)
        if sold is None or sold["letters"] != letters:
            continue
        # A rail's letters prove little without all the digits of a size: M8 is a screw.
        if known.kind != "rail" or len(typed["size"]) >= len(sold["size"]):
            of_its_kind = [other.name for other in types.values() if other.kind == known.kind]
            raise not_sold(typed[0], of_its_kind)
