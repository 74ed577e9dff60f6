"""Parts by number, 903 590, or by type, RB 72.1R. A rail's or rack's type needs its length."""

import re
from functools import lru_cache
from typing import NamedTuple

from linear_cad.base.errors import InputError, MissingLength
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.toolkit.family import Family, Series, Variant
from linear_cad.toolkit.typed_codes import LENGTH_SYMBOLS, compact, not_sold, read_values

PLATING = "Duralloy"  # it has no part number, so an order says it in this word

_TITLES = {
    "support": "Roller support",
    "roller": "Stud roller",
    "rail": "Flat rail",
    "rack": "Rack",
    "pinion": "Pinion",
    "accessory": "Wiper, spare or tool",
}
_PLATING_WORD = re.compile(rf"(?:^|[ ,;-]+){PLATING}\b", re.IGNORECASE)
_PART_NUMBER = r"\d{3} ?\d{3}"
_TYPE_PREFIX = re.compile(r"([A-Z]+) ?\d")
_BAR_SYMBOLS = LENGTH_SYMBOLS | {"T1": "T1"}


class NamedBar(NamedTuple):
    """A rail or rack as an axis names it: one stock piece, or any `row` of a type."""

    row: Row
    is_one_piece: bool
    first_hole_mm: float | None


class _Reading(NamedTuple):
    variant: Variant
    rest: str  # of the code


def all_series(tables: Tables) -> list[Series]:
    """A series for each table of parts in `tables`."""
    return [
        Series(table.name, title, kind, [_variant(row, title) for row in table.rows])
        for kind, title in _TITLES.items()
        for table in tables.of_kind(kind)
    ]


def _variant(row: Row, title: str) -> Variant:
    type_name = row.cells["type"]
    if row.table.kind == "support":
        options = {
            "size": row.text("size"),
            "arrangement": row.text("arrangement"),
            "hand": row.cells["hand"] or "either",
        }
    elif row.table.kind in ("rail", "rack"):
        options = {"type": type_name, "stock length": row.text("L")}
    else:
        options = {"type": type_name or f"{row.key} {row.text('description')}"}
    names = [type_name, *row.cells.get("also_called", "").split("/")]
    aliases = tuple(name.strip() for name in names if name)
    return Variant(row.key, row.table.name, title, options, row, aliases=aliases)


def order_code(row: Row) -> str:
    """The part number in `row`, followed by its type in brackets if it has one."""
    return f"{row.key} ({row.text('type')})" if row.has("type") else row.key


def asks_for_plating(text: str) -> bool:
    """True if the typed `text` has the word for the plating."""
    return _PLATING_WORD.search(text) is not None


def without_plating(text: str) -> str:
    """The typed `text` without the word for the plating."""
    return _PLATING_WORD.sub("", text)


def parse(family: Family, code: str) -> Variant | None:
    """The variant of `family` that the tidied `code` names; None if it is another family's."""
    reading = _read_number_and_type(family, code)
    if reading is None:
        _refuse_if_ours(family, code)
        return None
    row = reading.variant.row
    type_name = row.cells["type"]
    if not row.has("L"):
        read_values(reading.rest, {}, type_name or row.key)  # refuses anything that follows
        return reading.variant
    length = read_values(reading.rest, LENGTH_SYMBOLS, f"{type_name}, 2000 mm").get("length")
    return _in_stock_length(family, reading.variant, length, compact(row.key) in compact(code))


def read_bar(family: Family, code: str, bars: list[Row]) -> NamedBar | None:
    """The rail or rack of `family` that the tidied `code` names; None if it is not among `bars`.

    The length and T1 are optional. Raises InputError for a length that is not sold.
    """
    reading = _read_number_and_type(family, code)
    if reading is None:
        return None
    row = reading.variant.row
    of_its_type = [bar for bar in bars if bar.cells["type"] == row.cells["type"]]
    if not of_its_type:
        return None
    values = read_values(reading.rest, _BAR_SYMBOLS, f"{row.text('type')}, {row['L']:g} mm")
    is_named_by_number = compact(row.key) in compact(code)
    if not is_named_by_number and "length" not in values:
        return NamedBar(of_its_type[0], False, values.get("T1"))
    piece = _in_stock_length(family, reading.variant, values.get("length"), is_named_by_number).row
    return NamedBar(piece, True, values.get("T1")) if piece in bars else None


def _refuse_if_ours(family: Family, code: str) -> None:
    """Raises InputError for an unknown code that looks like one of this family's."""
    if re.match(rf"{_PART_NUMBER}\b", code):
        raise not_sold(code, family.variants)
    prefix = _TYPE_PREFIX.match(code)
    if prefix and prefix[1] in _type_prefixes(family):
        types = {variant.aliases[0] for variant in family.variants.values() if variant.aliases}
        raise not_sold(code, sorted(types))


@lru_cache(maxsize=4)
def _type_prefixes(family: Family) -> set[str]:
    """The letters by which a code is taken for this family's, even if it is not sold.

    Those of the flat rails are left out, since cage guides have an S too. So are those of a user's
    own types, which could hide the parts of a family that is asked later.
    """
    prefixes = set()
    for variant in family.variants.values():
        row = variant.row
        prefix = _TYPE_PREFIX.match(row.cells["type"])
        if prefix and row.table.kind != "rail" and "type" not in row.own:
            prefixes.add(prefix[1])
    return prefixes


def _read_number_and_type(family: Family, code: str) -> _Reading | None:
    """A code starts with a part number, a type, or both in either order."""
    first = family.lookup(code)
    if first is None:
        return None
    variant, rest = first
    type_name = variant.row.cells["type"]
    if type_name:
        loosely_typed = r"[ .]?".join(compact(type_name))
        rest = re.sub(rf"^[ ,(]*{loosely_typed}\)?", "", rest)
    if re.match(rf"[ ,(]*{_PART_NUMBER}", rest) and (second := family.lookup(rest.strip(" ,()"))):
        numbered, after_number = second
        if numbered.row.cells["type"] == type_name:
            return _Reading(numbered, after_number)
    return _Reading(variant, rest)


def _in_stock_length(
    family: Family, variant: Variant, length: float | None, is_named_by_number: bool
) -> Variant:
    """The rail or rack of the variant's type that has the typed length."""
    row = variant.row
    type_name = row.cells["type"]
    stock = {
        other.row["L"]: other
        for other in family.variants.values()
        if other.row.cells["type"] == type_name
    }
    lengths = ", ".join(f"{mm:g}" for mm in sorted(stock))
    if is_named_by_number:
        if length not in (None, row["L"]):
            raise InputError(
                f"{row.key} is {row['L']:g} mm long. "
                f"Name the type {type_name} with one of: {lengths} mm."
            )
        return variant
    if length is None:
        if len(stock) > 1:
            raise MissingLength(
                f"The length is missing. {type_name} comes in {lengths} mm; "
                f"write it like {type_name}, {row['L']:g} mm."
            )
        return variant
    if length not in stock:
        raise InputError(
            f"{type_name} is not sold {length:g} mm long. "
            f"Take {lengths} mm. An axis that runs on the type alone joins them."
        )
    return stock[length]
