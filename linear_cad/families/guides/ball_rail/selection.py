"""The carriages that `select` tries."""

import re
from dataclasses import replace
from functools import lru_cache, partial

from linear_cad.axis.sections import Filters
from linear_cad.base.errors import InputError
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.guides.ball_rail.catalogue.figures import rail_rows
from linear_cad.families.guides.ball_rail.catalogue.maker_rules import rated_like, rules_of
from linear_cad.families.guides.ball_rail.catalogue.orders import Order
from linear_cad.families.guides.ball_rail.catalogue.rails import section_of
from linear_cad.toolkit.sizes import Candidate, Size


@lru_cache(maxsize=8)
def sizes(tables: Tables, filters: Filters) -> list[Size]:
    """Returns a Size for each carriage in `tables`, with the candidates that pass `filters`."""
    of_each_row = [_size_of(tables, row, filters) for row in tables.rows("carriage")]
    return [size for size in of_each_row if size]


def _size_of(tables: Tables, row: Row, filters: Filters) -> Size | None:
    try:
        section = section_of(rail_rows(tables, row)[0])
        height = row["H"]
    except InputError:
        return None  # a user's row, whose fault the cross-check has named
    rail_width = 2 * section.half_width
    nominal = re.match(r"\d+", row.text("size"))
    is_short = not row.has("E2")  # with only two holes; such blocks are tried last
    mass = row["mass"] if row.has("mass") else 0
    return Size(
        technology="full-size-rail" if section.is_waisted else "miniature-rail",
        table=row.table,
        nominal=float(nominal[0]) if nominal else rail_width,
        line=row.table,
        rank=(is_short, rail_width, height * row["A"], mass),
        rows=(row,),
        candidates=partial(_candidates, tables, row, filters),
    )


@lru_cache(maxsize=1024)
def _candidates(tables: Tables, row: Row, filters: Filters) -> list[Candidate]:
    """Returns a candidate for each preload, since no other class bears on the verdict."""
    rules = rules_of(tables, row)
    orders_by_preload: dict[str | None, list[Order]] = {}
    for classes in rules.listed_classes(row.text("size")):
        if order := _as_wanted(Order(rules, row, classes), filters):
            preload = rated_like(classes["preload"]) if "preload" in classes else None
            orders_by_preload.setdefault(preload, []).append(order)
    return [_candidate(orders) for orders in orders_by_preload.values()]


def _candidate(orders: list[Order]) -> Candidate:
    codes = []
    plainest_by_accuracy: dict[Row | None, str] = {}
    for order in orders:
        code = order.code()
        codes.append(code)
        plainest_by_accuracy.setdefault(order.classes.get("accuracy"), code)
    finer = tuple(plainest_by_accuracy.values())[1:]
    return Candidate(tuple(codes), finer)


def _as_wanted(order: Order, filters: Filters) -> Order | None:
    """Returns the order, in another steel if the filters need that; None if it cannot pass."""
    if filters.accuracy:
        accuracy = order.classes.get("accuracy")
        if accuracy is None or accuracy.key.upper() != filters.accuracy.upper():
            return None
    if filters.preload is not None and filters.preload != order.is_preloaded:
        return None
    if not filters.corrosion_resistant or order.resists_corrosion:
        return order
    steels = order.rules.class_tables.get("material")
    if steels is None:
        return None
    for steel in steels.rows:
        in_that_steel = replace(order, classes={**order.classes, "material": steel})
        if in_that_steel.resists_corrosion and not in_that_steel.why_not_sold():
            return in_that_steel
    return None
