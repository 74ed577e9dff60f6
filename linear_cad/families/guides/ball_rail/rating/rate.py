"""Life, static safety and limits of a carriage, by the rules of its maker."""

import math
from dataclasses import replace

from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_rounded
from linear_cad.families.guides.ball_rail.catalogue.maker_rules import says
from linear_cad.families.guides.ball_rail.catalogue.orders import Order
from linear_cad.families.guides.ball_rail.catalogue.sets import rail_order
from linear_cad.families.guides.ball_rail.catalogue.sizes import rail_rows
from linear_cad.families.guides.ball_rail.layout.arrange import covered
from linear_cad.families.guides.ball_rail.rating.combined_load import carriage_loads, printed_rating
from linear_cad.families.guides.ball_rail.rating.tolerances import add_mounting_tolerances
from linear_cad.mechanics.loads import life, limits, makers_factors
from linear_cad.mechanics.loads.axial_force import add_rolling_friction
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.loads.sharing import rigid_table_shares
from linear_cad.mechanics.loads.short_moves import derate_for_short_moves, short_moves
from linear_cad.mechanics.verdict.checklist import Topic
from linear_cad.mechanics.verdict.rating import GuideRating
from linear_cad.model.part import Part

# Under this share of a carriage's length the balls rock on one spot. The limit is ours.
_ROCKING = 0.1


def rate(order: Order, part: Part, duty: Duty) -> GuideRating:
    rating = GuideRating(part=part, duty=duty, height_mm=order.row["H"], width_mm=order.row["A"])
    loads = carriage_loads(rating, order)
    _life_and_safety(rating, order, loads)
    _motion_limits(rating, order)
    _temperature(rating, order)
    _short_strokes(rating, order)
    _friction(rating, order, loads)
    add_mounting_tolerances(rating, order)
    if says(order.classes, "longer"):
        _require_room_for_equipment(rating, order.row["B"])
    if duty.axis.guide.cover_strip:
        _require_cover_strip(rating, order)
    rating.answer(
        "bending", "not applicable", "The rails lie on the base, which is taken as rigid."
    )
    if duty.axis.guide.rails > 1 and rigid_table_shares(duty).has_pitch_or_yaw:
        message = (
            "One carriage a rail takes pitch and yaw as moments, split evenly between the rails. "
            "The makers state their formulas for moments for a single rail."
        )
        rating.add_finding("note", "moments", message, code="moments-split-evenly")
    return rating


def _life_and_safety(rating: GuideRating, order: Order, loads: life.Loads) -> None:
    rules, length = order.rules, order.row["B"]
    touching = makers_factors.contact_factor(rating, rules.facts.get("contact factors", ""), length)
    C, C0 = (touching * printed_rating(rating, symbol) for symbol in ("C", "C0"))
    law = life.Law(C, C0, order.row.table.source, float(rules.tables.constant("rating_basis")))
    lengths, measure = _ROCKING, "a tenth of the carriage's length"
    if rating.duty.axis.factors.short_stroke:  # it counts wherever the maker calls a stroke short
        lengths = float(rules.limit("short_stroke"))
        measure = f"{lengths:g} carriage lengths"
    laws = derate_for_short_moves(
        rating, [loads], life.alike(loads, law), lengths * length, measure
    )
    life.add_bearings(rating, loads, laws)
    shortfall = makers_factors.load_factor_shortfall(
        rating.duty, rules.facts.get("load factors", "")
    )
    if math.isinf(C):
        rating.bearings = [replace(each, life_km=math.nan) for each in rating.bearings]
        topics: tuple[Topic, ...] = ("life", "load range")
        for topic in topics:
            rating.answer(
                topic,
                "unverified",
                "Its table has no C. Enter it.",
                "missing rating",
                code="missing-rating",
            )
    else:
        life.require_life(rating, loads, laws, loads.factored is None, shortfall)
        makers_factors.check_load_factor(rating, shortfall, 3)
    if math.isinf(C0):
        rating.bearings = [replace(each, static_safety=math.nan) for each in rating.bearings]
        message = "Its table has no C0. Enter it."
        rating.answer(
            "static safety", "unverified", message, "missing rating", code="missing-rating"
        )
    else:
        safety = life.required_safety(rating.duty, _usual_safety(rating, order))
        life.require_static_safety(rating, laws, safety)
    if math.isfinite(C):
        life.require_load_range(rating, loads, dict.fromkeys(laws, C))
    _warn_of_older_editions(rating)


def _usual_safety(rating: GuideRating, order: Order) -> float:
    """The lowest that the maker recommends. Overhead, the one figure that any maker prints."""
    tables, printed = order.rules.tables, order.rules.printed("static_safety")
    if not printed:
        limits.note_static_safety(rating, tables.rows("static-safety"))
    if rating.duty.axis.guide.mounting == "ceiling":
        return tables.row("static-safety", "overhead")["S0_min"]
    return float(printed) if printed else tables.rows("static-safety")[0]["S0_min"]


def _warn_of_older_editions(rating: GuideRating) -> None:
    data, ratings = rating.part.data, rating.part.ratings
    for topic, symbol, power in (("life", "C", 3), ("static safety", "C0", 1)):
        old = data.get(f"{symbol}_old")
        if old is None or ratings[symbol].origin == "user":
            continue
        share = (float(old) / float(ratings[symbol])) ** power
        for limit in (each for each in rating.limits if each.topic == topic):
            if 1 <= limit.margin < 1 / share:
                message = (
                    f"On an older edition's {symbol}, which copies of this part carry, it would "
                    "fail: "
                    f"{topic} {format_rounded(share * limit.value, 3)} {limit.unit}".strip()
                    + f" ({limit.bound_text}). Buy the maker's present part."
                )
                rating.add_finding("warning", "older edition", message, code="older-edition")


def _motion_limits(rating: GuideRating, order: Order) -> None:
    speed, rate = rating.part.data["v_max"], rating.part.data["a_max"]
    with_wear = float(order.rules.printed("speed_with_wear") or 0)
    limits.require_speed(rating, rating.use("v_max", speed), with_wear, speed.origin != "derived")
    advice = "" if order.is_preloaded else "Take a preloaded carriage."
    limits.require_acceleration(rating, rating.use("a_max", rate), advice, rate.origin != "derived")


def _temperature(rating: GuideRating, order: Order) -> None:
    rules = order.rules
    lowest, highest = rules.limit("temperature_min"), rules.limit("temperature_max")
    briefly = (
        rules.printed("temperature_brief")
        or rules.printed("temperature_max")
        or rules.limit("temperature_brief")
    )
    printed = (lowest.origin != "derived", highest.origin != "derived")
    limits.require_temperature(rating, float(lowest), float(highest), float(briefly), printed)


def _short_strokes(rating: GuideRating, order: Order) -> None:
    duty, rules, length = rating.duty, order.rules, order.row["B"]
    lengths = float(rules.limit("short_stroke"))
    if short := short_moves(duty, lengths * length):
        message = (
            f"{short.describe(f'{lengths:g} carriage lengths')} Lubricate each carriage from "
            "both ends."
        )
        if short_moves(duty, float(rules.limit("very_short_stroke")) * length):
            message += " At each lubrication move it by two carriage lengths, or ask the maker."
        rating.add_finding("warning", "short stroke", message, code="short-stroke")


def _require_room_for_equipment(rating: GuideRating, length: float) -> None:
    """Its length is not in the tables; half a carriage at each end is more than any takes."""
    guide = rating.duty.axis.guide
    is_close = guide.carriages_per_rail > 1 and guide.carriage_spacing_mm < 2 * length
    if is_close or guide.overtravel_mm < length / 2:
        message = (
            "The equipment makes the carriage longer, by a figure that the tables lack. Ask the "
            f"maker, or allow overtravel_mm = {math.ceil(length / 2)} and a spacing of "
            f"{math.ceil(2 * length)} mm."
        )
        rating.answer("fit", "unverified", message, "equipment", code="equipment-length")


def _require_cover_strip(rating: GuideRating, order: Order) -> None:
    try:
        covered(rail_order(order, order.on_rail or rail_rows(order.rules.tables, order.row)[0]))
    except InputError as error:
        rating.answer("fit", "fails", str(error), "cover strip", code="cover-strip")


def _friction(rating: GuideRating, order: Order, loads: life.Loads) -> None:
    data = rating.part.data
    mu = rating.use("µ", order.rules.limit("friction_max"))
    idle = sum(
        rating.use(name, data[name]) for name in ("friction", "seal_friction") if name in data
    )
    if not idle:
        message = "No friction of the seals is printed; the drive force is without it."
        rating.add_finding("note", "friction", message, code="friction-not-printed")
    add_rolling_friction(rating, loads.dynamic, mu, idle)
