"""Part numbers such as R1035 620 20 and LM8UU, and designations such as LSA-A-20-DD."""

import re
from collections.abc import Iterator

from linear_cad.base.errors import InputError
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row, Table
from linear_cad.toolkit.family import Family, Parameter, Series, Variant
from linear_cad.toolkit.typed_codes import (
    LENGTH_SYMBOLS,
    not_sold,
    read_values,
    split_rexroth_number,
)

_KINDS = (
    "bushing",
    "linear-set",
    "shaft",
    "grooved-shaft",
    "supported-shaft",
    "support-rail",
    "end-block",
)
_OPTIONS = ("range", "form", "seals", "corrosion_resistant", "material", "hole_type", "variant")
_SHAFT_SUPPLY = {"none": "none", "standard-length": "fixed length", "to-length": "cut to length"}
_LENGTH_SUFFIX = re.compile(r"(?<=\d)L$")  # as in SBR16-1000L
_HOLE_SYMBOLS = {"T1": "T1", "T2": "T2", "T": "T"}
_MACHINING = re.compile(r"[,;] ?(?=(?:START|END|BOTH) |FIG)")


def all_series(tables: Tables) -> list[Series]:
    series = [
        Series(t.name, t.title, kind, list(_variants(t)))
        for kind in _KINDS
        for t in tables.of_kind(kind)
    ]
    # Some rings are printed in two chapters.
    rows = {row.key: row for row in reversed(tables.rows("accessory"))}
    title = "Wipers, caps, rings, screws and grease"
    sundries = [
        Variant(
            number,
            "accessories",
            title,
            {"type": row.text("type"), "item": f"{number} {row.text('description')}"},
            row,
        )
        for number, row in sorted(rows.items())
    ]
    return [*series, Series("accessories", title, "accessory", sundries)] if sundries else series


def _variants(table: Table) -> Iterator[Variant]:
    varying = [name for name in _OPTIONS if len({row.cells.get(name) for row in table.rows}) > 1]
    with_shaft = "shaft" in table.units and table.kind != "supported-shaft"
    for row in table.rows:
        options = {"size": row.cells.get("size") or row.cells["d"]}
        for name in varying:
            value = row.cells[name] or "plain"
            if name == "corrosion_resistant":
                name, value = "steel", "corrosion-resistant" if value == "yes" else "ordinary"
            options[name.replace("_", " ")] = value
        if with_shaft:
            options["shaft"] = _SHAFT_SUPPLY.get(row.cells["shaft"], "none")
        yield Variant(
            row.key, table.name, table.title, options, row, _parameters(row), _aliases(row)
        )


def _parameters(row: Row) -> tuple[Parameter, ...]:
    kind = row.table.kind
    if kind not in ("shaft", "supported-shaft") and row.cells.get("shaft") != "to-length":
        return ()
    example = row.cells.get("shaft_length") or max(100, 10 * round(float(row.cells["d"] or 0)))
    length = Parameter("length", "Length of the shaft", float(example))
    first_hole = Parameter("T1", "From the start to the first hole; without it both ends are equal")
    return (length, first_hole) if kind == "supported-shaft" else (length,)


def _aliases(row: Row) -> tuple[str, ...]:
    """A designation that ends in -K stands for any length, which may take the K's place."""
    if row.has("also_called"):
        return tuple(each.strip() for each in row.text("also_called").split("/"))
    name = row.cells.get("designation", "")
    if not name.endswith("-K"):
        return (name,) if name else ()
    stem = name.removesuffix("-K")
    return (name, stem) if re.search("W[VO]", stem) else (name, f"{stem}-WV-K", f"{stem}-WV")


def parse(family: Family, code: str) -> tuple[Variant, dict[str, float], list[str]] | None:
    """The variant, its lengths, and the words that describe any machining."""
    found = family.lookup(code)
    if found is None:
        _refuse_if_ours(family, code)
        return None
    variant, (rest, *machining) = found[0], _MACHINING.split(found[1])
    _refuse_a_split_size(variant, code.removesuffix(found[1]), rest)
    if machining and variant.row.table.kind != "shaft":
        plain = ", ".join(table.name for table in family.tables.of_kind("shaft"))
        raise InputError(f"Only plain shafts take machining: {plain}. Leave it out.")
    if rest.startswith("-") and not variant.parameters:
        _refuse_if_ours(family, code)
    symbols = LENGTH_SYMBOLS | (_HOLE_SYMBOLS if len(variant.parameters) > 1 else {})
    return (
        variant,
        read_values(
            _LENGTH_SUFFIX.sub("", rest),
            symbols if variant.parameters else {},
            variant.example_code,
        ),
        machining,
    )


def _refuse_a_split_size(variant: Variant, head: str, rest: str) -> None:
    """Codes are compared without their punctuation, but a shaft 2.5 is no shaft 25."""
    is_name_and_size = re.fullmatch(r"\D+\d{1,2}\D*", variant.part_number)
    is_split = re.search(r"\d\W+\d", head) or re.match(r"\.\d|,\d+ ?(MM ?)?X", rest)
    if is_name_and_size and is_split:
        raise not_sold(head + rest, ())


def _refuse_if_ours(family: Family, code: str) -> None:
    number, _ = split_rexroth_number(code) or (code, "")
    if siblings := [
        other for other in family.variants if other[:5] == number[:5] and number[0] == "R"
    ]:
        reason = "put the size in place of the dots" if ".." in code else ""
        raise not_sold(number, siblings, reason)
    if re.match(r"(KB|LS|WB|W[VO]DR)[A-Z0-9]*[- ]", code):
        raise not_sold(code, (each.aliases[0] for each in family.variants.values() if each.aliases))
