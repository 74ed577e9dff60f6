"""Which parts are sold, and how their codes are read. The forms of the codes are in the tables."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from linear_cad.base.errors import InputError
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row, Table
from linear_cad.families.guides.ball_rail.catalogue.drilling import standard_length
from linear_cad.families.guides.ball_rail.catalogue.maker_rules import (
    MakerRules,
    digit_of,
    options_of,
    rules_of,
    type_of,
)
from linear_cad.families.guides.ball_rail.catalogue.orders import HOLE_CAPS, ROMAN, Order
from linear_cad.families.guides.ball_rail.catalogue.sizes import rail_rows
from linear_cad.toolkit import code_forms
from linear_cad.toolkit.family import Family, Parameter, Series, Variant
from linear_cad.toolkit.typed_codes import (
    LENGTH_SYMBOLS,
    compact,
    not_sold,
    read_values,
    split_rexroth_number,
)

# The makers call the distance to the first hole T1, E or G.
_RAIL_SYMBOLS = (
    LENGTH_SYMBOLS | dict.fromkeys(("T1", "E", "E1", "G"), "T1") | {"SECTIONS": "sections"}
)
_FIRST_HOLE = Parameter("T1", "From the start to the first hole; without it both ends are equal")
_MOST_BLOCKS = 9


def all_series(tables: Tables, start: str = "") -> list[Series]:
    """With `start`, only those that may have a code with these first two characters."""
    series = [
        _series(tables, table)
        for kind in ("carriage", "rail", "cover-strip", "accessory")
        for table in tables.of_kind(kind)
        if not start or table.is_own or start in _starts(table)
    ]
    return sorted(series, key=lambda each: not each.is_own)


@lru_cache(maxsize=256)
def _starts(table: Table) -> set[str]:
    names = (
        name
        for row in table.rows
        for name in (type_of(row), row.key, table.name, *row.cells.get("alias", "").split())
    )
    return {compact(name)[:2] for name in names}


@lru_cache(maxsize=256)
def _series(tables: Tables, table: Table) -> Series:
    variants = {"cover-strip": _strips, "accessory": _sundries}.get(table.kind, _by_class)
    return Series(table.name, table.title, table.kind, list(variants(tables, table)))


def _by_class(tables: Tables, table: Table) -> Iterator[Variant]:
    for row in table.rows:
        rules, is_rail = rules_of(tables, row), table.kind == "rail"
        parameters: tuple[Parameter, ...] = (_length(tables, row), _FIRST_HOLE) if is_rail else ()
        aliases = (type_of(row), *row.cells.get("alias", "").split()) if row.has("type") else ()
        for classes in rules.listed_classes(row.text("size")):
            order, example = Order(rules, row, classes), ""
            if is_rail:
                example = replace(order, values={"length": parameters[0].example or 0}).code()
            yield Variant(
                order.part_number,
                table.name,
                table.title,
                order.options,
                row,
                parameters,
                aliases,
                example,
            )
            aliases = ()


def _strips(tables: Tables, table: Table) -> Iterator[Variant]:
    for row in table.rows:
        options = {"rail": row.text("rail"), "size": row.text("size")}
        rails = tables.named(row.text("rail"))
        if rails and not rails.fault:
            length = _length(tables, tables.series_row(row.text("rail"), row.text("size")))
            yield Variant(row.text("part_number"), table.name, table.title, options, row, (length,))


def _sundries(_: Tables, table: Table) -> Iterator[Variant]:
    for row in table.rows:
        yield Variant(row.key, table.name, table.title, {"item": row.text("description")}, row)


def _length(tables: Tables, rail: Row) -> Parameter:
    example = (
        standard_length(rules_of(tables, rail), rail, 7.5 * rail["T"]) if rail.has("T") else 300
    )
    return Parameter("length", "Length of the rail", example)


def order_of(tables: Tables, variant: Variant) -> Order:
    rules = rules_of(tables, variant.row)
    classes = {
        name: next(
            row for row in table.rows if options_of(name, row).items() <= variant.options.items()
        )
        for name, table in rules.class_tables.items()
        if name not in rules.suffixes
    }
    return Order(rules, variant.row, classes)


def parse(family: Family, code: str) -> Order | tuple[Variant, dict[str, float]] | None:
    """A carriage, rail or set; or any other part, with its length."""
    head, comma, rest = code.partition(",")
    found = family.own_lookup(code)
    if not found and (order := _in_its_makers_form(family.tables, head)):
        return _with_words(order, comma + rest, order.part_number)
    variant, rest, sections = (*found, 1) if found else _by_number(family, code)
    if variant is None:
        return None
    if variant.row.table.kind not in ("carriage", "rail"):
        symbols = LENGTH_SYMBOLS if variant.parameters else {}
        return variant, read_values(rest, symbols, variant.example_code)
    order = replace(
        order_of(family.tables, variant), values={"sections": sections} if sections > 1 else {}
    )
    return _with_words(order, rest, variant.example_code)


def _by_number(family: Family, code: str) -> tuple[Variant | None, str, int]:
    """With the rest of the code, and the sections that the last digit of a Rexroth rail counts."""
    if found := family.lookup(code):
        return *found, 1
    number, rest = split_rexroth_number(code) or ("", "")
    series = family.series_starting(number[:2]) if number else []
    known = {variant.part_number: variant for each in series for variant in each.variants}
    first = known.get(f"{number[:-1]}1")
    if first and first.parameters and number[-2] == "3" and number[-1] != "0":
        return first, rest, int(number[-1])
    if siblings := [each for each in known.values() if each.series == number[:5]]:
        raise not_sold(number, (each.part_number for each in siblings), _why_not(number, siblings))
    return None, "", 1


def _why_not(number: str, siblings: list[Variant]) -> str:
    same_size = [each for each in siblings if each.part_number[6] == number[6]]
    if not same_size:
        return f"{number[:5]} has no size with the digit {number[6]}"
    if not any(each.part_number[:9] == number[:9] for each in same_size):
        sold = sorted({each.part_number[6:9] for each in same_size})
        return f"size {same_size[0].options['size']} is sold as {', '.join(sold)}"
    return f"there is no suffix {number[-2:]}"


@lru_cache(maxsize=256)
def _pattern(rules: MakerRules, form: str) -> re.Pattern[str]:
    fields = {
        "type": code_forms.one_of(map(type_of, rules.table.rows)),
        "length": r"\d+(?:\.\d+)?(?:MM)?",
        "blocks": r"\d?",
        "rails": code_forms.one_of(ROMAN.values()),
        "joined": "T?",
        "fixing": "[A-Z]",
        **{
            name: code_forms.one_of(map(digit_of, each.rows))
            for name, each in rules.class_tables.items()
        },
    }
    return code_forms.pattern(form, fields)


def _in_its_makers_form(tables: Tables, head: str) -> Order | None:
    text = code_forms.squeezed(head)
    series = sorted(
        (*tables.of_kind("carriage"), *tables.of_kind("rail")), key=lambda each: not each.is_own
    )
    for table in (each for each in series if "{type}" in each.facts.get("code", "") and each.rows):
        rules = rules_of(tables, table.rows[0])
        if code_forms.squeezed(type_of(table.rows[0]))[:2] not in text[:3]:
            continue  # spares the pattern
        for form in filter(None, (rules.code, rules.facts.get("set code"))):
            match = _pattern(rules, form).fullmatch(text)
            # Squeezed, R1000-2 would be a rail of 10,002 mm.
            if match and match.groupdict().get("length", "").removesuffix("MM") in head:
                return _matched(rules, match.groupdict(), is_set=form != rules.code)
    return None


def _matched(rules: MakerRules, fields: dict[str, str], is_set: bool) -> Order:
    row = next(
        each for each in rules.table.rows if code_forms.squeezed(type_of(each)) == fields["type"]
    )
    classes = {
        name: next(
            each for each in table.rows if compact(digit_of(each)) == compact(fields.get(name, ""))
        )
        for name, table in rules.class_tables.items()
    }
    values = {"length": float(fields["length"].removesuffix("MM"))} if "length" in fields else {}
    order = Order(rules, row, classes, values)
    if not is_set:
        return order
    rails = rail_rows(rules.tables, row)
    fixed = [each for each in rails if each.table.facts.get("fixing") == fields.get("fixing")]
    if not fixed:
        sold = ", ".join(each.table.facts.get("fixing", "") for each in rails)
        raise InputError(f"{type_of(row)} has no rail {fields['fixing']}. Write one of: {sold}.")
    count = next(number for number, numeral in ROMAN.items() if numeral == fields.get("rails", ""))
    return replace(order, on_rail=fixed[0], blocks=int(fields.get("blocks") or 1), rails=count)


def _with_words(order: Order, rest: str, example: str) -> Order:
    """Reads what follows a code: suffixes, counts and lengths, in any order."""
    rules, is_rail, unread = order.rules, order.row.table.kind == "rail", []
    suffixes = {
        compact(digit_of(row)): {name: row}
        for name in rules.suffixes
        for row in rules.class_tables[name].rows[1:]
    }
    rails = rail_rows(rules.tables, order.row) if not is_rail and "set code" in rules.facts else []
    named = {compact(f"on {type_of(row)}"): row for row in rails}
    for word in re.split(r",(?!\d)", rest):
        count = re.fullmatch(r"(\d+)(BLOCK|RAIL)S?", compact(word))
        if compact(word) in suffixes:
            order = replace(order, classes={**order.classes, **suffixes[compact(word)]})
        elif compact(word) == compact(HOLE_CAPS) and (is_rail or rails):
            order = replace(order, hole_caps=True)
        elif compact(word) in named:
            order = replace(order, on_rail=named[compact(word)])
        elif count and rails:
            blocks, pairs = (
                (int(count[1]), order.rails)
                if count[2] == "BLOCK"
                else (order.blocks, int(count[1]))
            )
            order = replace(order, on_rail=order.on_rail or rails[0], blocks=blocks, rails=pairs)
        else:
            unread.append(word)
    values = read_values(",".join(unread), _RAIL_SYMBOLS if is_rail or rails else {}, example)
    if "length" in values and values["length"] != order.values.get("length", values["length"]):
        raise InputError(f"The code gives two lengths. Keep one, as in {example}.")
    order = replace(order, values={**order.values, **values})
    if rails and (values or order.hole_caps):  # a carriage with a length comes on its rail
        order = replace(order, on_rail=order.on_rail or rails[0])
    if reason := rules.why_not_sold(order.row.text("size"), order.classes):
        raise InputError(
            f"{type_of(order.row)} is not sold so: {reason}. 'linear-cad list "
            f"{type_of(order.row)}' shows what is."
        )
    if not (1 <= order.blocks <= _MOST_BLOCKS and order.rails in ROMAN):
        raise InputError(
            f"A set has 1 to {_MOST_BLOCKS} carriages on each of 1 to {len(ROMAN)} rails. "
            "Correct the counts."
        )
    return order
