"""The carriages that `select` tries."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache, partial

from linear_cad.axis.sections import Filters
from linear_cad.base.errors import InputError
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.guides.ball_rail.catalogue.maker_rules import rated_like, rules_of
from linear_cad.families.guides.ball_rail.catalogue.orders import Order
from linear_cad.families.guides.ball_rail.catalogue.rails import section_of
from linear_cad.families.guides.ball_rail.catalogue.sizes import rail_rows
from linear_cad.toolkit.sizes import Candidate, Size


@lru_cache(maxsize=8)
def sizes(tables: Tables, filters: Filters) -> list[Size]:
    return list(_sizes(tables, filters))


def _sizes(tables: Tables, filters: Filters) -> Iterator[Size]:
    for row in tables.rows("carriage"):
        try:
            rail = rail_rows(tables, row)[0]
            width, height, waisted = rail["A2"], row["H"], section_of(rail).waisted
        except InputError:
            continue  # a user's row, whose fault the cross-check has named
        number = re.match(r"\d+", row.text("size"))
        is_short, mass = not row.has("E2"), row["mass"] if row.has("mass") else 0
        yield Size(
            "full-size-rail" if waisted else "miniature-rail",
            row.table,
            float(number[0]) if number else width,
            row.table,
            (is_short, width, height * row["A"], mass),
            (row,),
            partial(_candidates, tables, row, filters),
        )


@lru_cache(maxsize=1024)
def _candidates(tables: Tables, row: Row, filters: Filters) -> list[Candidate]:
    """Of the classes, only the preload bears on the verdict."""
    rules, alike = rules_of(tables, row), dict[str, list[Order]]()
    for classes in rules.listed_classes(row.text("size")):
        if order := _as_wanted(Order(rules, row, classes), filters):
            preload = rated_like(classes["preload"]) if "preload" in classes else ""
            alike.setdefault(preload, []).append(order)
    found = []
    for orders in alike.values():
        codes = tuple(order.code() for order in orders)
        by_accuracy: dict[Row | None, str] = {}
        for order, code in zip(orders, codes, strict=True):
            by_accuracy.setdefault(order.classes.get("accuracy"), code)
        found.append(Candidate(codes, tuple(by_accuracy.values())[1:]))
    return found


def _as_wanted(order: Order, filters: Filters) -> Order | None:
    accuracy = order.classes.get("accuracy")
    if filters.accuracy and filters.accuracy.upper() != (
        accuracy.key.upper() if accuracy else None
    ):
        return None
    if filters.preload not in (None, order.is_preloaded):
        return None
    if order.resists_corrosion or not filters.corrosion_resistant:
        return order
    steels = order.rules.class_tables.get("material")
    for steel in steels.rows if steels else ():
        other = replace(order, classes={**order.classes, "material": steel})
        if other.resists_corrosion and not order.rules.why_not_sold(
            order.row.text("size"), other.classes
        ):
            return other
    return None
