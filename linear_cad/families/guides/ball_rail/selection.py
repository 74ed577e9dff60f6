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
from linear_cad.toolkit.sizes import Candidate, Footprint, Rank, Size


@lru_cache(maxsize=8)
def sizes(tables: Tables, filters: Filters, is_machining: bool) -> list[Size]:
    """Returns a Size for each carriage in `tables`, with the candidates that pass `filters`.

    If the axis `is_machining`, they have preload, scrapers and hole caps, where those are sold.
    """
    of_each_row = [_size_of(tables, row, filters, is_machining) for row in tables.rows("carriage")]
    return [size for size in of_each_row if size]


def _size_of(tables: Tables, row: Row, filters: Filters, is_machining: bool) -> Size | None:
    try:
        section = section_of(rail_rows(tables, row)[0])
        row.require("H", "A", "B")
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
        rank=Rank(is_short, rail_width, (row["H"] * row["A"], mass)),
        rows=(row,),
        footprint=Footprint(row["B"], row["A"]),
        candidates=partial(_candidates, tables, row, filters, is_machining),
    )


@lru_cache(maxsize=1024)
def _candidates(tables: Tables, row: Row, filters: Filters, is_machining: bool) -> list[Candidate]:
    """Returns a candidate for each preload, since no other class bears on the verdict."""
    rules = rules_of(tables, row)
    listed = rules.listed_classes(row.text("size"))
    orders = list(filter(None, (_as_wanted(Order(rules, row, each), filters) for each in listed)))
    if is_machining:
        preloaded = [order for order in orders if order.is_preloaded]
        orders = [_against_chips(order) for order in preloaded or orders]
    orders_by_preload: dict[str | None, list[Order]] = {}
    for order in orders:
        preload = rated_like(order.classes["preload"]) if "preload" in order.classes else None
        orders_by_preload.setdefault(preload, []).append(order)
    return [_candidate(alike) for alike in orders_by_preload.values()]


def _against_chips(order: Order) -> Order:
    """Returns the order with the equipment that its tables mark for machining, if it is sold."""
    for name, table in order.rules.class_tables.items():
        for choice in table.rows:
            if choice.cells.get("for_machining") == "yes":
                equipped = replace(order, classes={**order.classes, name: choice})
                order = order if equipped.why_not_sold() else equipped
    return order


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
