"""The life and the static safety of carriages, by the rules of their maker."""

import math
from dataclasses import replace

from linear_cad.base.numbers import format_rounded
from linear_cad.families.guides.ball_rail.catalogue.orders import Order
from linear_cad.families.guides.ball_rail.rating.combined_load import LIFE_EXPONENT
from linear_cad.mechanics.loads import close_bearings, life, short_moves, static_safety
from linear_cad.mechanics.loads.bearing_loads import Law, Loads
from linear_cad.mechanics.loads.series_rules import Facts
from linear_cad.mechanics.loads.service import Service, service_of
from linear_cad.mechanics.loads.short_moves import RatedStroke, StrokeBound, StrokeLaws
from linear_cad.mechanics.verdict.checklist import Topic
from linear_cad.mechanics.verdict.rating import GuideRating


def check_life_and_safety(rating: GuideRating, order: Order, loads: Loads) -> None:
    """Adds the bearings to `rating`, and answers life, static safety and load range.

    The carriages of `order` bear these `loads`. A topic whose load rating is missing is
    unverified.
    """
    rules = order.rules
    contact = close_bearings.apply_contact_factor(rating, rules.facts, order.row["B"])
    C = _record_load_rating(rating, "C", contact.factor)
    C0 = _record_load_rating(rating, "C0", contact.factor)
    # A law needs both. What it gives for a missing one is struck out below.
    law = Law(
        C=math.inf if C is None else C,
        C0=math.inf if C0 is None else C0,
        source=order.row.table.source,
        basis_km=float(rules.tables.constant("rating_basis")),
        relief=contact.unborrowed / contact.factor,
    )
    printed_safety = rules.printed_limit("static_safety")
    recommendations = rules.tables.rows("static-safety")
    usual_safety = float(printed_safety or recommendations[0]["S0_min"])
    service = service_of(rating.duty, _facts(order), usual_safety)
    laws, stated_laws = _apply_short_stroke(rating, order, loads, law, service)
    life.add_bearings(rating, loads, stated_laws)

    if C is None:
        rating.bearings = [replace(bearing, life_km=math.nan) for bearing in rating.bearings]
        _record_missing(rating, "life", "C")
        _record_missing(rating, "load range", "C")
    else:
        life.check_life(rating, loads, laws, service, proportional=loads.with_preload is None)

    if C0 is None:
        rating.bearings = [replace(bearing, static_safety=math.nan) for bearing in rating.bearings]
        _record_missing(rating, "static safety", "C0")
    else:
        if not printed_safety:
            static_safety.note_recommended_safety(rating, recommendations)
        static_safety.check_static_safety(rating, laws, service, relief=loads.safety_relief(laws))

    if C is not None:
        life.check_load_range(rating, loads, dict.fromkeys(laws, C), service)
    _check_older_edition(rating, "life", "C", LIFE_EXPONENT)
    _check_older_edition(rating, "static safety", "C0", 1)


def _facts(order: Order) -> Facts:
    """Returns those of the series, with the safety overhead if its own maker's table has one."""
    overhead = order.rules.tables.row("static-safety", "overhead")
    if overhead.table.maker != order.row.table.maker:
        return order.rules.facts
    return {"overhead static safety": overhead.text("S0_min"), **order.rules.facts}


def _record_load_rating(rating: GuideRating, symbol: str, factor: float) -> float | None:
    """Returns C or C0 in N, times `factor`; None if the table lacks it."""
    figure = rating.part.ratings.get(symbol)
    return factor * rating.use(symbol, figure) if figure else None


def _record_missing(rating: GuideRating, topic: Topic, symbol: str) -> None:
    message = f"Its table has no {symbol}. Enter it."
    rating.answer(topic, "unverified", message, "missing rating", code="missing-rating")


def _apply_short_stroke(
    rating: GuideRating, order: Order, loads: Loads, law: Law, service: Service
) -> StrokeLaws:
    """Returns the law of each bearing, derated if the duty has short moves."""
    carriage_mm = order.row["B"]
    short = float(order.rules.limit("short_stroke"))
    rows = order.rules.tables.rows("short-stroke-bound")
    points = {row["move"]: row["lowest"] for row in rows if row["move"] < short}
    points[short] = max(points.values(), default=0)  # the step to 1 there is the maker's own
    source = "the lowest that such a move is likely to bring"
    bound = StrokeBound([carriage_mm * each for each in points], list(points.values()), source)
    stroke = RatedStroke(short * carriage_mm, f"{short:g} carriage lengths")
    return short_moves.apply_bounded_short_stroke(
        rating, loads, loads.alike(law), service, stroke, bound
    )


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
    limits = [limit for limit in rating.limits if limit.topic.startswith(topic)]
    closest = min(limits, key=lambda limit: limit.margin, default=None)
    if closest and 1 <= closest.margin < 1 / share:
        old_value = f"{format_rounded(share * closest.value, 3)} {closest.unit}".strip()
        message = (
            f"On an older edition's {symbol}, which copies of this part carry, it would fail: "
            f"{topic} {old_value} ({closest.bound_text}). Buy the maker's present part."
        )
        rating.add_finding("warning", "older edition", message, code="older-edition")
