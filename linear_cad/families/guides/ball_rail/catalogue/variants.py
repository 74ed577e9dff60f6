"""Which ball rail parts are sold: the series, each with its part numbers."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row, Table
from linear_cad.families.guides.ball_rail.catalogue.drilling import standard_length
from linear_cad.families.guides.ball_rail.catalogue.maker_rules import (
    names_of,
    options_of,
    rules_of,
)
from linear_cad.families.guides.ball_rail.catalogue.orders import EXAMPLE_LENGTH_MM, Order
from linear_cad.toolkit.family import Parameter, Series, Variant
from linear_cad.toolkit.typed_codes import compact

_FIRST_HOLE = Parameter("T1", "From the start to the first hole; without it both ends are equal")
_EXAMPLE_LENGTH_IN_PITCHES = 7.5


def all_series(tables: Tables, start: str = "") -> list[Series]:
    """Returns the series in `tables`, a user's own first.

    With `start`, only those that may have a code with these first two characters.
    """
    series = [
        _series(tables, table)
        for kind in ("carriage", "rail", "cover-strip", "accessory")
        for table in tables.of_kind(kind)
        if not start or table.is_own or start in _starts_of_codes(table)
    ]
    return sorted(series, key=lambda each: not each.is_own)


def order_of(tables: Tables, variant: Variant) -> Order:
    """Returns the order for the `variant` of a carriage or rail in `tables`, with no length."""
    rules = rules_of(tables, variant.row)
    classes = {}
    for name, table in rules.listed_class_tables.items():
        classes[name] = next(
            row for row in table.rows if options_of(name, row).items() <= variant.options.items()
        )
    return Order(rules, variant.row, classes)


@lru_cache(maxsize=256)
def _starts_of_codes(table: Table) -> set[str]:
    names = [name for row in table.rows for name in (*names_of(row), row.key, table.name)]
    return {compact(name)[:2] for name in names}


@lru_cache(maxsize=256)
def _series(tables: Tables, table: Table) -> Series:
    if table.kind == "cover-strip":
        variants = list(_cover_strips(tables, table))
    elif table.kind == "accessory":
        variants = list(_sundries(table))
    else:
        variants = [variant for row in table.rows for variant in _in_each_class(tables, row)]
    return Series(table.name, table.title, table.kind, variants)


def _in_each_class(tables: Tables, row: Row) -> Iterator[Variant]:
    """Yields a carriage or rail in each choice of classes. Its bare type names the plainest."""
    rules = rules_of(tables, row)
    length = _length_parameter(tables, row) if row.table.kind == "rail" else None
    aliases = names_of(row) if row.has("type") else ()
    for classes in rules.listed_classes(row.text("size")):
        order = Order(rules, row, classes)
        example = ""
        if length and length.example:
            example = replace(order, values={"length": length.example}).code()
        yield Variant(
            part_number=order.part_number,
            series=row.table.name,
            title=row.table.title,
            options=order.options,
            row=row,
            parameters=(length, _FIRST_HOLE) if length else (),
            aliases=aliases,
            example=example,
        )
        aliases = ()


def _cover_strips(tables: Tables, table: Table) -> Iterator[Variant]:
    for row in table.rows:
        options = {"rail": row.text("rail"), "size": row.text("size")}
        rails = tables.named(row.text("rail"))
        if rails and not rails.fault:
            rail = tables.series_row(row.text("rail"), row.text("size"))
            length = _length_parameter(tables, rail)
            yield Variant(row.text("part_number"), table.name, table.title, options, row, (length,))


def _sundries(table: Table) -> Iterator[Variant]:
    for row in table.rows:
        yield Variant(row.key, table.name, table.title, {"item": row.text("description")}, row)


def _length_parameter(tables: Tables, rail: Row) -> Parameter:
    example: float = EXAMPLE_LENGTH_MM
    if rail.has("T"):
        at_least = _EXAMPLE_LENGTH_IN_PITCHES * rail["T"]
        example = standard_length(rules_of(tables, rail), rail, at_least)
    return Parameter("length", "Length of the rail", example)
