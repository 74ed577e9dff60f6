"""Reads the order codes of ball rails. The forms of the codes are facts of the tables."""

import re
from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from linear_cad.base.errors import InputError
from linear_cad.catalog.library import Tables
from linear_cad.catalog.part_numbers import PartNumber, read_part_number
from linear_cad.catalog.table import Row
from linear_cad.families.guides.ball_rail.catalogue.figures import rail_rows
from linear_cad.families.guides.ball_rail.catalogue.maker_rules import (
    MakerRules,
    digit_of,
    rules_of,
    type_of,
)
from linear_cad.families.guides.ball_rail.catalogue.orders import HOLE_CAPS, RAIL_NUMERALS, Order
from linear_cad.families.guides.ball_rail.catalogue.variants import order_of
from linear_cad.toolkit import code_forms
from linear_cad.toolkit.family import Family, Variant
from linear_cad.toolkit.typed_codes import LENGTH_SYMBOLS, compact, not_sold, read_values

# The makers call the distance to the first hole T1, E or G.
_RAIL_SYMBOLS = (
    LENGTH_SYMBOLS | dict.fromkeys(("T1", "E", "E1", "G"), "T1") | {"SECTIONS": "sections"}
)
_RAILS_BY_NUMERAL = {numeral: count for count, numeral in RAIL_NUMERALS.items()}
_MOST_BLOCKS = 9


class Accessory(NamedTuple):
    """A cover strip or a sundry, with the length that its code gives, if any."""

    variant: Variant
    values: dict[str, float]


def parse(family: Family, code: str) -> Order | Accessory | None:
    """Returns what a tidied `code` names in `family`, or None if it is no code of ball rails."""
    if own := family.own_lookup(code):
        variant, rest = own
        return _of_variant(family.tables, variant, rest)
    head, comma, tail = code.partition(",")
    if order := _in_its_makers_form(family.tables, head):
        return _with_words(order, comma + tail, order.part_number)
    if listed := family.lookup(code):
        variant, rest = listed
        return _of_variant(family.tables, variant, rest)
    if number := read_part_number(code):
        return _of_unlisted_number(family, number)
    return None


def _of_variant(
    tables: Tables, variant: Variant, rest: str, sections: int = 1
) -> Order | Accessory:
    """Returns the order for a listed part number, with what the `rest` of its code says."""
    if variant.row.table.kind not in ("carriage", "rail"):
        symbols = LENGTH_SYMBOLS if variant.parameters else {}
        return Accessory(variant, read_values(rest, symbols, variant.example_code))
    order = order_of(tables, variant)
    if sections > 1:
        order = replace(order, values={"sections": sections})
    return _with_words(order, rest, variant.example_code)


def _of_unlisted_number(family: Family, number: PartNumber) -> Order | Accessory | None:
    """Reads the number of a rail in several sections, and refuses any other of a known series."""
    nearby = {
        variant.part_number: variant
        for series in family.series_starting(number.text[:2])
        for variant in series.variants
    }
    if number.sections:
        rail = nearby.get(number.in_one_piece)
        if rail and rail.parameters:
            return _of_variant(family.tables, rail, number.rest, number.sections)
    siblings = [variant for variant in nearby.values() if variant.series == number.up_to("series")]
    if siblings:
        sold = [variant.part_number for variant in siblings]
        raise not_sold(number.text, sold, _wrong_field(number, siblings))
    return None


def _wrong_field(number: PartNumber, siblings: list[Variant]) -> str:
    """Says in which field a number first departs from all that are sold in its series."""
    same_size = [each for each in siblings if each.part_number.startswith(number.up_to("size"))]
    if not same_size:
        return f"{number.up_to('series')} has no size with the digit {number.digits['size']}"
    if any(each.part_number.startswith(number.up_to("classes")) for each in same_size):
        return f"there is no suffix {number.digits['suffix']}"
    sold_numbers = filter(None, (number.form.read(each.part_number) for each in same_size))
    sold = sorted({each.digits["size"] + each.digits["classes"] for each in sold_numbers})
    return f"size {same_size[0].options['size']} is sold as {', '.join(sold)}"


class _CodeForm(NamedTuple):
    """One way in which a series writes its codes."""

    rules: MakerRules
    form: str
    type_start: str  # the first two characters of its types


@lru_cache(maxsize=8)
def _code_forms(tables: Tables) -> list[_CodeForm]:
    """Returns the forms of all series whose codes are built round a type, a user's own first."""
    series = [*tables.of_kind("carriage"), *tables.of_kind("rail")]
    forms = []
    for table in sorted(series, key=lambda each: not each.is_own):
        if "{type}" not in table.facts.get("code", "") or not table.rows:
            continue
        rules = rules_of(tables, table.rows[0])
        type_start = code_forms.squeezed(type_of(table.rows[0]))[:2]
        for form in (rules.code_form, rules.set_code_form):
            if form:
                forms.append(_CodeForm(rules, form, type_start))
    return forms


@lru_cache(maxsize=256)
def _pattern(rules: MakerRules, form: str) -> re.Pattern[str]:
    fields = {
        "type": code_forms.one_of(map(type_of, rules.table.rows)),
        "length": r"\d+(?:\.\d+)?(?:MM)?",
        "blocks": r"\d?",
        "rails": code_forms.one_of(RAIL_NUMERALS.values()),
        "joined": "T?",
        "fixing": "[A-Z]",
    }
    for name, table in rules.class_tables.items():
        fields[name] = code_forms.one_of(map(digit_of, table.rows))
    return code_forms.pattern(form, fields)


def _in_its_makers_form(tables: Tables, head: str) -> Order | None:
    """Reads a code such as HGH20CAZAH. `head` is what stands before any comma."""
    text = code_forms.squeezed(head)
    start = text[:3]  # a count of blocks may stand before the type
    for rules, form, type_start in _code_forms(tables):
        if type_start not in start:
            continue  # spares compiling the pattern
        match = _pattern(rules, form).fullmatch(text)
        if not match:
            continue
        fields = match.groupdict()
        # The length must stand whole in the typed text: R1000-2 is no rail of 10,002 mm.
        if fields.get("length", "").removesuffix("MM") in head:
            order = _order_from_fields(rules, fields)
            return order if form == rules.code_form else _set_from_fields(order, fields)
    return None


def _order_from_fields(rules: MakerRules, fields: Mapping[str, str]) -> Order:
    row = rules.rows_by_type[fields["type"]]
    classes = {
        name: rows[compact(fields.get(name, ""))] for name, rows in rules.classes_by_digit.items()
    }
    values = {"length": float(fields["length"].removesuffix("MM"))} if "length" in fields else {}
    return Order(rules, row, classes, values)


def _set_from_fields(carriage: Order, fields: Mapping[str, str]) -> Order:
    rails = rail_rows(carriage.rules.tables, carriage.row)
    named = [rail for rail in rails if rail.table.facts.get("fixing") == fields.get("fixing")]
    if not named:
        sold = ", ".join(rail.table.facts.get("fixing", "") for rail in rails)
        raise InputError(
            f"{type_of(carriage.row)} has no rail {fields['fixing']}. Write one of: {sold}."
        )
    return replace(
        carriage,
        on_rail=named[0],
        blocks=int(fields.get("blocks") or 1),
        rails=_RAILS_BY_NUMERAL[fields.get("rails", "")],
    )


def _with_words(order: Order, rest: str, example: str) -> Order:
    """Returns the order with what follows its code: suffixes, counts and lengths, in any order.

    It raises InputError if that cannot be read or is not sold; `example` is for the message.
    """
    is_rail = order.row.table.kind == "rail"
    can_be_a_set = not is_rail and order.rules.set_code_form is not None
    rails = rail_rows(order.rules.tables, order.row) if can_be_a_set else []
    unread = []
    for word in re.split(r",(?!\d)", rest):  # a comma before a digit is a decimal comma
        if changed := _with_word(order, compact(word), rails):
            order = changed
        else:
            unread.append(word)
    symbols = _RAIL_SYMBOLS if is_rail or can_be_a_set else {}
    values = read_values(",".join(unread), symbols, example)
    if "length" in values and values["length"] != order.values.get("length", values["length"]):
        raise InputError(f"The code gives two lengths. Keep one, as in {example}.")
    if values:
        order = replace(order, values={**order.values, **values})
    if can_be_a_set and (values or order.hole_caps):  # a carriage with a length comes on its rail
        order = replace(order, on_rail=order.on_rail or rails[0])
    _require_sold(order)
    return order


def _with_word(order: Order, word: str, rails: list[Row]) -> Order | None:
    """Returns the order as one compact word changes it, or None if the word is none of ours.

    `rails` are those with which the carriage is sold as a set.
    """
    if word in order.rules.suffixes_by_digit:
        return replace(order, classes={**order.classes, **order.rules.suffixes_by_digit[word]})
    if not word:
        return None
    if word == compact(HOLE_CAPS) and (rails or order.row.table.kind == "rail"):
        return replace(order, hole_caps=True)
    for rail in rails:
        if word == compact(f"on {type_of(rail)}"):
            return replace(order, on_rail=rail)
    count = re.fullmatch(r"(\d+)(BLOCK|RAIL)S?", word)
    if not count or not rails:
        return None
    order = replace(order, on_rail=order.on_rail or rails[0])
    if count[2] == "BLOCK":
        return replace(order, blocks=int(count[1]))
    return replace(order, rails=int(count[1]))


def _require_sold(order: Order) -> None:
    if reason := order.why_not_sold():
        name = type_of(order.row)
        raise InputError(
            f"{name} is not sold so: {reason}. 'linear-cad list {name}' shows what is."
        )
    if not 1 <= order.blocks <= _MOST_BLOCKS or order.rails not in RAIL_NUMERALS:
        raise InputError(
            f"A set has 1 to {_MOST_BLOCKS} carriages on each of 1 to {len(RAIL_NUMERALS)} rails. "
            "Correct the counts."
        )
