"""The life and the static safety of carriages, by the rules of their maker."""

import math
from dataclasses import replace

from linear_cad.base.numbers import format_rounded
from linear_cad.families.guides.ball_rail.catalogue.orders import Order
from linear_cad.families.guides.ball_rail.rating.combined_load import LIFE_EXPONENT
from linear_cad.mechanics.loads import life, limits, makers_factors
from linear_cad.mechanics.loads.short_moves import derate_for_short_moves
from linear_cad.mechanics.verdict.checklist import Topic
from linear_cad.mechanics.verdict.rating import GuideRating

# In a move under this share of a carriage's length the balls rock on one spot. The limit is ours.
_ROCKING_SHARE = 0.1


def check_life_and_safety(rating: GuideRating, order: Order, loads: life.Loads) -> None:
    """Adds the bearings to `rating`, and answers life, static safety and load range.

    The carriages of `order` bear these `loads`. A topic whose load rating is missing is unverified.
    """
    rules = order.rules
    contact_factors = rules.facts.get("contact factors", "")
    contact_factor = makers_factors.contact_factor(rating, contact_factors, order.row["B"])
    C = _record_load_rating(rating, "C", contact_factor)
    C0 = _record_load_rating(rating, "C0", contact_factor)
    # A law needs both. What it gives for a missing one is struck out below.
    law = life.Law(
        C=math.inf if C is None else C,
        C0=math.inf if C0 is None else C0,
        source=order.row.table.source,
        basis_km=float(rules.tables.constant("rating_basis")),
    )
    laws = _record_short_moves(rating, order, loads, law)
    life.add_bearings(rating, loads, laws)

    load_factors = rules.facts.get("load factors", "")
    shortfall = makers_factors.load_factor_shortfall(rating.duty, load_factors)
    if C is None:
        rating.bearings = [replace(bearing, life_km=math.nan) for bearing in rating.bearings]
        _record_missing(rating, "life", "C")
        _record_missing(rating, "load range", "C")
    else:
        scales_with_outer_loads = loads.factored is None  # a preload does not
        life.require_life(rating, loads, laws, scales_with_outer_loads, shortfall)
        makers_factors.check_load_factor(rating, shortfall, LIFE_EXPONENT)

    if C0 is None:
        rating.bearings = [replace(bearing, static_safety=math.nan) for bearing in rating.bearings]
        _record_missing(rating, "static safety", "C0")
    else:
        safety = life.required_safety(rating.duty, _record_usual_safety(rating, order))
        life.require_static_safety(rating, laws, safety)

    if C is not None:
        life.require_load_range(rating, loads, dict.fromkeys(laws, C))
    _check_older_edition(rating, "life", "C", LIFE_EXPONENT)
    _check_older_edition(rating, "static safety", "C0", 1)


def _record_load_rating(rating: GuideRating, symbol: str, factor: float) -> float | None:
    """Returns C or C0 in N, times `factor`; None if the table lacks it."""
    figure = rating.part.ratings.get(symbol)
    return factor * rating.use(symbol, figure) if figure else None


def _record_missing(rating: GuideRating, topic: Topic, symbol: str) -> None:
    message = f"Its table has no {symbol}. Enter it."
    rating.answer(topic, "unverified", message, "missing rating", code="missing-rating")


def _record_short_moves(
    rating: GuideRating, order: Order, loads: life.Loads, law: life.Law
) -> life.Laws:
    """Returns the law of each bearing, derated if the duty has short moves."""
    if rating.duty.axis.factors.short_stroke:  # it counts wherever the maker calls a stroke short
        lengths = float(order.rules.limit("short_stroke"))
        in_words = f"{lengths:g} carriage lengths"
    else:
        lengths = _ROCKING_SHARE
        in_words = "a tenth of the carriage's length"
    short_mm = lengths * order.row["B"]
    return derate_for_short_moves(rating, [loads], life.alike(loads, law), short_mm, in_words)


def _record_usual_safety(rating: GuideRating, order: Order) -> float:
    """Returns the lowest static safety that the maker recommends, or else that any does.

    Overhead it is the one figure that any maker prints for that.
    """
    tables = order.rules.tables
    printed = order.rules.printed_limit("static_safety")
    if not printed:
        limits.note_static_safety(rating, tables.rows("static-safety"))
    if rating.duty.axis.guide.mounting == "ceiling":
        return tables.row("static-safety", "overhead")["S0_min"]
    return float(printed) if printed else tables.rows("static-safety")[0]["S0_min"]


def _check_older_edition(rating: GuideRating, topic: Topic, symbol: str, exponent: int) -> None:
    """Warns if a limit holds on today's load rating, but not on an older catalogue's.

    The figure that is limited goes with that load rating to the power of `exponent`.
    """
    old = rating.part.data.get(f"{symbol}_old")
    if old is None:
        return
    present = rating.part.ratings[symbol]
    if present.origin == "user":
        return
    share = (float(old) / float(present)) ** exponent
    for limit in rating.limits:
        if limit.topic == topic and 1 <= limit.margin < 1 / share:
            old_value = f"{format_rounded(share * limit.value, 3)} {limit.unit}".strip()
            message = (
                f"On an older edition's {symbol}, which copies of this part carry, it would fail: "
                f"{topic} {old_value} ({limit.bound_text}). Buy the maker's present part."
            )
            rating.add_finding("warning", "older edition", message, code="older-edition")
