"""The carriages that `select` tries."""

from collections.abc import Iterator
from dataclasses import replace

from linear_cad.axis.sections import Filters
from linear_cad.catalog.library import Tables
from linear_cad.families.ball_rail.maker_rules import rated_like, rules_of
from linear_cad.families.ball_rail.orders import Order
from linear_cad.toolkit.family import Candidate


def candidates(tables: Tables, filters: Filters) -> Iterator[Candidate]:
    """Of the classes, only the preload bears on the verdict."""
    for row in tables.rows("carriage"):
        rules, alike = rules_of(tables, row), dict[str, list[str]]()
        for classes in rules.listed_classes(row.text("size")):
            order = _as_wanted(Order(rules, row, classes), filters)
            if order:
                preload = rated_like(classes["preload"]) if "preload" in classes else ""
                alike.setdefault(preload, []).append(order.code())
        for codes in alike.values():
            yield Candidate(row, tuple(codes))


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
