"""Part numbers.

A carriage is R0442 sPA ss: size, preload and accuracy digits, then the seal suffix.
A rail is R0445 sCA 3n: size, cover strip (6) or none (0), accuracy, then the number of sections.
"""

from collections.abc import Iterator

from linear_cad.base.numbers import format_plain
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row, Table
from linear_cad.toolkit.family import Family, Parameter, Series, Variant
from linear_cad.toolkit.typed_codes import (
    LENGTH_SYMBOLS,
    not_sold,
    read_values,
    split_rexroth_number,
)

MOST_SECTIONS_IN_A_NUMBER = 9
_RAIL_SYMBOLS = {"T1": "T1", "SECTIONS": "sections"}


def all_series(tables: Tables) -> list[Series]:
    kinds = {"carriage": _carriages, "rail": _rails, "cover-strip": _strips, "accessory": _sundries}
    return [
        Series(table.name, table.title, kind, list(variants(tables, table)))
        for kind, variants in kinds.items()
        for table in tables.of_kind(kind)
    ]


def _carriages(tables: Tables, table: Table) -> Iterator[Variant]:
    classes = [
        (accuracy, preload)
        for accuracy in tables.rows("accuracy")
        for preload in tables.rows("preload")
        if accuracy.key in preload.text("sold_in").split()
    ]
    for row in table.rows:
        if row.has("part_number"):
            yield _own_variant(row)
            continue
        for accuracy, preload in classes:
            digits = "".join(each.text("digit") for each in (row, preload, accuracy))
            for seal in tables.rows("seal"):
                options = {
                    "size": row.key,
                    "accuracy": accuracy.key,
                    "preload": preload.key,
                    "seal": seal.text("seal"),
                    "lubrication": seal.text("lubrication"),
                }
                yield Variant(
                    f"{table.name} {digits} {seal.key}", table.name, table.title, options, row
                )


def _rails(tables: Tables, table: Table) -> Iterator[Variant]:
    for row in table.rows:
        covers = {"0": "none"}
        if tables.find("cover-strip", table.name, row.key):
            covers["6"] = "cover strip"
        parameters = (
            _length(tables, row),
            Parameter("T1", "From the start to the first hole; without it both ends are equal"),
        )
        if row.has("part_number"):
            yield _own_variant(row, parameters)
            continue
        for digit, cover in covers.items():
            for accuracy in tables.rows("accuracy"):
                number = f"{table.name} {row.text('digit')}{digit}{accuracy.text('digit')} 31"
                options = {"size": row.key, "accuracy": accuracy.key, "cover": cover}
                yield Variant(number, table.name, table.title, options, row, parameters)


def _own_variant(row: Row, parameters: tuple[Parameter, ...] = ()) -> Variant:
    """A row that has its own part number is sold in that one form."""
    table = row.table
    return Variant(
        row.text("part_number"), table.name, table.title, {"size": row.key}, row, parameters
    )


def _strips(tables: Tables, table: Table) -> Iterator[Variant]:
    for row in table.rows:
        options = {"rail": row.text("rail"), "size": row.text("size")}
        length = _length(tables, tables.series_row(row.text("rail"), row.text("size")))
        yield Variant(row.text("part_number"), table.name, table.title, options, row, (length,))


def _sundries(_: Tables, table: Table) -> Iterator[Variant]:
    for row in table.rows:
        yield Variant(row.key, table.name, table.title, {"item": row.text("description")}, row)


def _length(tables: Tables, rail: Row) -> Parameter:
    offset = tables.constant("recommended_length_offset")
    return Parameter("length", "Length of the rail", 8 * rail["T"] - float(offset))


def parse(family: Family, code: str) -> tuple[Variant, dict[str, float]] | None:
    variants, sections = family.variants, 1
    number, rest = split_rexroth_number(code) or ("", "")
    variant, rest = family.lookup(code) or (None, rest)
    if variant is None and number[-2:-1] == "3" and number[-1] != "0":
        first = variants.get(number[:-1] + "1")
        variant, sections = first if first and first.parameters else None, int(number[-1])
    if variant is None:
        siblings = [each for each in variants.values() if each.series == number[:5]]
        if not siblings:
            return None
        raise not_sold(number, (each.part_number for each in siblings), _why_not(number, siblings))
    symbols = (LENGTH_SYMBOLS if variant.parameters else {}) | (
        _RAIL_SYMBOLS if len(variant.parameters) > 1 else {}
    )
    values = read_values(rest, symbols, variant.example_code)
    return variant, ({"sections": sections} if sections > 1 else {}) | values


def _why_not(number: str, siblings: list[Variant]) -> str:
    same_size = [each for each in siblings if each.part_number[6] == number[6]]
    if not same_size:
        return f"{number[:5]} has no size with the digit {number[6]}"
    if not any(each.part_number[:9] == number[:9] for each in same_size):
        sold = sorted({each.part_number[6:9] for each in same_size})
        return f"size {same_size[0].options['size']} is sold as {', '.join(sold)}"
    return f"there is no suffix {number[-2:]}"


def rail_code(variant: Variant, length: float, T1: float | None, sections: int) -> str:
    part_number = variant.part_number
    in_number = sections <= MOST_SECTIONS_IN_A_NUMBER and not variant.row.has("part_number")
    words = [
        part_number[:-1] + str(sections) if in_number else part_number,
        f"{format_plain(length)} mm",
    ]
    words += [f"T1 = {format_plain(T1)} mm"] if T1 is not None else []
    words += [] if in_number or sections == 1 else [f"{sections} sections"]
    return ", ".join(words)
