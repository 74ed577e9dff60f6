"""The series that the tables hold, and their codes as people type them."""

import math
import re
from dataclasses import replace

from linear_cad.base.errors import InputError, quoted
from linear_cad.base.numbers import TYPED_NUMBER, read_typed_number
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.drives.mounts.parts import couplings, rows, titles
from linear_cad.toolkit.family import Family, Parameter, Series, Variant
from linear_cad.toolkit.typed_codes import compact, not_sold, read_values

KINDS = (
    "fixed-support",
    "floating-support",
    "pillow-block",
    "nut-housing",
    "coupling",
    "motor-bracket",
)

_AXIS_HEIGHT = Parameter("height", "height of the axis over the foot", 25)
_ANY_FLANGE = (
    Parameter("square", "side of the motor's flange", 57),
    Parameter("spacing", "spacing of the motor's holes", 47.14),
    Parameter("screw", "diameter of the motor's screws", 4),
    Parameter("pilot", "diameter of the motor's pilot", 38.1),
    _AXIS_HEIGHT,
)
_ANY_NUT = (
    Parameter("bore", "bore for the nut", 28),
    Parameter("circle", "circle of the flange's holes", 38),
    Parameter("screw", "diameter of the flange's screws", 5),
    Parameter("flange", "diameter of the nut's flange", 48),
    Parameter("length", "length of the housing", 40),
    Parameter("height", "height of the mounting face over the axis", 24),
)
_EXAMPLE_BORE_MM = 8

_MADE = re.compile(r"(MOTOR ?BRACKET|NUT ?HOUSING)\W*")
_LETTER_BEFORE_A_FIGURE = re.compile(r"\b([A-Z]) ?(?=\d)")
_BORES = re.compile(
    rf"[ ,;:(-]*(?P<d1>{TYPED_NUMBER}) ?(?:MM)? ?(?:[X*/-]|TO|, ) ?"
    rf"(?P<d2>{TYPED_NUMBER}) ?(?:MM)?[ ).]*"
)
_PAIR = re.compile(r"([BEF])K ?-?(\d*)[ /+&,-]*(?:AND )?\1F ?-?(\d+)\b")
_OUR_SERIES = re.compile(r"([BEF][KF]|KP|DSG|SDS|SDCS|SDWA|SADW|MSH)[ -]?\d")
_COUPLING_BY_SIZE = re.compile(r"D\d\d ?L\d\d")


def all_series(tables: Tables) -> list[Series]:
    """Returns a series for each of `tables` that holds parts."""
    return [
        Series(table.name, table.title, kind, [_variant(tables, row) for row in table.rows])
        for kind in KINDS
        for table in tables.of_kind(kind)
    ]


def _variant(tables: Tables, row: Row) -> Variant:
    table = row.table
    aliases = tuple(filter(None, row.cells.get("also_called", "").split("/")))
    size = row.key.partition(", ")[2] if rows.is_made(row) else row.key
    variant = Variant(row.key, table.name, titles.title(row), {"size": size}, row, aliases=aliases)
    if table.kind == "coupling":
        bores = _example_bores(tables, row)
        parameters = (
            Parameter("d1", "first bore", bores.smaller),
            Parameter("d2", "second bore", bores.larger),
        )
        return replace(
            variant, parameters=parameters, example=couplings.order_code(row.key, *bores)
        )
    if not rows.is_made(row):
        return variant
    if row.has("frame"):
        return replace(variant, parameters=(_AXIS_HEIGHT,))
    many = _ANY_NUT if table.kind == "nut-housing" else _ANY_FLANGE
    examples = {each.name: each.example for each in many if each.example}
    return replace(variant, parameters=many, example=rows.made_code(variant, examples))


def _example_bores(tables: Tables, row: Row) -> couplings.Bores:
    if not row.has("D"):  # a user's row with a fault, which is named when its part is made
        return couplings.Bores(_EXAMPLE_BORE_MM, _EXAMPLE_BORE_MM)
    largest = math.floor(float(couplings.largest_bore(tables, row)))
    smallest = row["bore_min"] if row.has("bore_min") else 0
    usual = max(smallest, min(_EXAMPLE_BORE_MM, largest))
    return couplings.fixed_bores(row) or couplings.Bores(usual, max(usual, largest))


def for_lookup(code: str) -> str:
    """Returns a tidied `code` without the comma within the part number of a made part."""
    made = _MADE.match(code)
    return f"{made[1]} {code[made.end() :]}" if made else code


def values_in(rest: str, variant: Variant) -> dict[str, float]:
    """Returns the parameters of `variant` in mm, from the `rest` of a code after its number."""
    names = {each.name.upper(): each.name for each in variant.parameters}
    if variant.row.table.kind == "coupling":
        if bores := _BORES.fullmatch(rest):
            return {name: read_typed_number(text) for name, text in bores.groupdict().items()}
        if (pair := couplings.fixed_bores(variant.row)) and not rest.strip(" ,;."):
            return dict(zip(("d1", "d2"), pair, strict=True))
    elif variant.parameters == (_AXIS_HEIGHT,):
        names |= {"L": "height", "H": "height"}  # a bare number counts as L
    elif variant.parameters:
        names |= {rows.LETTERS[each.name].upper(): each.name for each in variant.parameters}
    if rows.is_made(variant.row):
        rest = _LETTER_BEFORE_A_FIGURE.sub(r", \1 = ", rest)
    return read_values(rest, names, variant.example_code)


def refuse_pair(code: str) -> None:
    """Raises InputError if the tidied `code` names a fixed and a floating support together."""
    if pair := _PAIR.match(code):
        letter, fixed_size, floating_size = pair.groups()
        raise InputError(
            f"{quoted(code)} names two parts: the fixed support "
            f"{letter}K{fixed_size or floating_size} and the floating support "
            f"{letter}F{floating_size}. Give one of them."
        )


def refuse_unknown(family: Family, code: str) -> None:
    """Raises InputError if the tidied `code` is of a series of `family`, but names no part."""
    if made := _MADE.match(code):
        variants = [
            each
            for each in family.variants.values()
            if compact(each.part_number).startswith(compact(made[1]))
        ]
        sizes = "; ".join(each.options["size"] for each in variants)
        raise InputError(
            f"Cannot read {quoted(code)}. Write it like {variants[0].example_code}. "
            f"After the first comma comes one of: {sizes}."
        )
    if re.match(r"DSG ?-?(12H?|1204)\b", code):
        raise InputError(
            "DSG12H is sold with two bores. Measure the nut, and write DSG12H-22 or DSG12H-24."
        )
    if series := _OUR_SERIES.match(code):
        sold = [number for number in family.variants if number.startswith(series[1])]
        raise not_sold(code, sold, f"the sizes are {', '.join(sold)}")
    if _COUPLING_BY_SIZE.match(code):
        raise not_sold(code, (), "of such couplings it has D25L30 and D25L35")
