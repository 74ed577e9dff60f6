"""Parts by number, 903 590, or by type, RB 72.1R. A rail's or rack's type needs its length."""

import re

from linear_cad.base.errors import InputError, MissingLength
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.toolkit.family import Family, Series, Variant
from linear_cad.toolkit.typed_codes import LENGTH_SYMBOLS, compact, not_sold, read_values

_TITLES = {
    "support": "Roller support",
    "roller": "Stud roller",
    "rail": "Flat rail",
    "rack": "Rack",
    "pinion": "Pinion",
    "accessory": "Wiper, spare or tool",
}
PLATING = re.compile(r"(?:^|[ ,;-]+)DURALLOY\b", re.IGNORECASE)
# The print has RB 110.I and RB 110.Z, where a digit may have been meant.
_OTHER_READINGS = {"RB 110.1": ("RB 110.I",), "RB 110.Z": ("RB 110.2",)}


def all_series(tables: Tables) -> list[Series]:
    return [
        Series(table.name, title, kind, [_variant(row, title) for row in table.rows])
        for kind, title in _TITLES.items()
        for table in tables.of_kind(kind)
    ]


def _variant(row: Row, title: str) -> Variant:
    kind, name = row.table.kind, row.cells["type"]
    if kind == "support":
        options = {
            "size": row.text("size"),
            "arrangement": row.text("arrangement"),
            "hand": row.cells["hand"] or "either",
        }
    elif kind in ("rail", "rack"):
        options = {"type": name, "stock length": row.text("L")}
    else:
        options = {"type": name or f"{row.key} {row.text('description')}"}
    return Variant(
        row.key,
        row.table.name,
        title,
        options,
        row,
        aliases=(name, *_OTHER_READINGS.get(name, ())) if name else (),
    )


def order_code(row: Row) -> str:
    return f"{row.key} ({row.text('type')})" if row.has("type") else row.key


def parse(family: Family, code: str) -> Variant | None:
    found = family.lookup(code)
    if found is None:
        if re.match(r"\d{3} ?\d{3}\b", code):
            raise not_sold(code, family.variants)
        if re.match(r"(RB|BR|ER|LR|WR|MR|RA|A) ?\d", code):
            raise not_sold(
                code, sorted({each.aliases[0] for each in family.variants.values() if each.aliases})
            )
        return None
    variant, rest = found
    row, name = variant.row, variant.row.cells["type"]
    rest = re.sub(r"^[ ,(]*" + r"[ .]?".join(compact(name)) + r"\)?", "", rest) if name else rest
    numbered = family.lookup(rest.strip(" ,()"))  # the type first, then its number
    if numbered and numbered[0].row.cells["type"] == name and re.match(r"[ ,(]*\d{3} ?\d{3}", rest):
        variant, rest = numbered
        row = variant.row
    if not row.has("L"):
        read_values(rest, {}, name or row.key)
        return variant
    length = read_values(rest, LENGTH_SYMBOLS, f"{name}, 2000 mm").get("length")
    stock = {
        each.row["L"]: each for each in family.variants.values() if each.row.cells["type"] == name
    }
    lengths = ", ".join(f"{each:g}" for each in sorted(stock))
    if compact(row.key) in compact(code):
        if length not in (None, row["L"]):
            raise InputError(
                f"{row.key} is {row['L']:g} mm long. Name the type {name} with one of: "
                f"{lengths} mm."
            )
        return variant
    if length is None and len(stock) > 1:
        raise MissingLength(
            f"The length is missing. {name} comes in {lengths} mm; write it like {name}, "
            f"{row['L']:g} mm."
        )
    if length is not None and length not in stock:
        raise InputError(
            f"{name} is not sold {length:g} mm long. Take {lengths} mm; 'build' joins them "
            "for longer axes."
        )
    return stock[length] if length else variant
