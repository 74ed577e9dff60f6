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
from linear_cad.families.guides.ball_rail.rating.combined_load import carriage_loads, rating
from linear_cad.families.guides.ball_rail.rating.tolerances import add_mounting_tolerances
from linear_cad.mechanics.loads import life, limits, makers_factors
from linear_cad.mechanics.loads.drive_force import add_rolling_drive_force
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.loads.sharing import rigid_table_shares
from linear_cad.mechanics.loads.short_moves import derate_for_short_moves, short_moves
from linear_cad.mechanics.verdict.checklist import Topic
from linear_cad.mechanics.verdict.result import Result
from linear_cad.model.part import Part

# Under this share of a carriage's length the balls rock on one spot. The limit is ours.
_ROCKING = 0.1


def rate(order: Order, part: Part, duty: Duty) -> Result:
    result = Result(part=part, duty=duty, height_mm=order.row["H"], width_mm=order.row["A"])
    loads = carriage_loads(result, order)
    _life_and_safety(result, order, loads)
    _motion_limits(result, order)
    _temperature(result, order)
    _short_strokes(result, order)
    _friction(result, order, loads)
    add_mounting_tolerances(result, order)
    if says(order.classes, "longer"):
        _require_room_for_equipment(result, order.row["B"])
    if duty.axis.guide.cover_strip:
        _require_cover_strip(result, order)
    result.answer(
        "bending", "not applicable", "The rails lie on the base, which is taken as rigid."
    )
    result.answer("drive", "not applicable", "The drive is your own.")
    if duty.axis.guide.rails > 1 and rigid_table_shares(duty).has_pitch_or_yaw:
        message = (
            "One carriage a rail takes pitch and yaw as moments, split evenly between the rails. "
            "The makers state their formulas for moments for a single rail."
        )
        result.add_finding("note", "moments", message)
    return result


def _life_and_safety(result: Result, order: Order, loads: life.Loads) -> None:
    rules, length = order.rules, order.row["B"]
    touching = makers_factors.contact_factor(result, rules.facts.get("contact factors", ""), length)
    C, C0 = (touching * rating(result, symbol) for symbol in ("C", "C0"))
    law = life.Law(C, C0, order.row.table.source, float(rules.tables.constant("rating_basis")))
    lengths, measure = _ROCKING, "a tenth of the carriage's length"
    if result.duty.axis.factors.short_stroke:  # it counts wherever the maker calls a stroke short
        lengths = float(rules.limit("short_stroke"))
        measure = f"{lengths:g} carriage lengths"
    laws = derate_for_short_moves(
        result, [loads], life.alike(loads, law), lengths * length, measure
    )
    life.add_bearings(result, loads, laws)
    shortfall = makers_factors.load_factor_shortfall(
        result.duty, rules.facts.get("load factors", "")
    )
    if math.isinf(C):
        result.bearings = [replace(each, life_km=math.nan) for each in result.bearings]
        topics: tuple[Topic, ...] = ("life", "load range")
        for topic in topics:
            result.answer(topic, "unverified", "Its table has no C. Enter it.", "missing rating")
    else:
        life.require_life(result, loads, laws, loads.factored is None, shortfall)
        makers_factors.check_load_factor(result, shortfall, 3)
    if math.isinf(C0):
        result.bearings = [replace(each, static_safety=math.nan) for each in result.bearings]
        message = "Its table has no C0. Enter it."
        result.answer("static safety", "unverified", message, "missing rating")
    else:
        safety = life.required_safety(result.duty, _usual_safety(result, order))
        life.require_static_safety(result, laws, safety)
    if math.isfinite(C):
        life.require_load_range(result, loads, dict.fromkeys(laws, C))
    _warn_of_older_editions(result)


def _usual_safety(result: Result, order: Order) -> float:
    """The lowest that the maker recommends. Overhead, the one figure that any maker prints."""
    tables, printed = order.rules.tables, order.rules.printed("static_safety")
    if not printed:
        limits.note_static_safety(result, tables.rows("static-safety"))
    if result.duty.axis.guide.mounting == "ceiling":
        return tables.row("static-safety", "overhead")["S0_min"]
    return float(printed) if printed else tables.rows("static-safety")[0]["S0_min"]


def _warn_of_older_editions(result: Result) -> None:
    data, ratings = result.part.data, result.part.ratings
    for topic, symbol, power in (("life", "C", 3), ("static safety", "C0", 1)):
        old = data.get(f"{symbol}_old")
        if old is None or ratings[symbol].origin == "user":
            continue
        share = (float(old) / float(ratings[symbol])) ** power
        for limit in (each for each in result.limits if each.topic == topic):
            if 1 <= limit.margin < 1 / share:
                message = (
                    f"On an older edition's {symbol}, which copies of this part carry, it would "
                    "fail: "
                    f"{topic} {format_rounded(share * limit.value, 3)} {limit.unit}".strip()
                    + f" ({limit.bound_text}). Buy the maker's present part."
                )
                result.add_finding("warning", "older edition", message)


def _motion_limits(result: Result, order: Order) -> None:
    speed, rate = result.part.data["v_max"], result.part.data["a_max"]
    with_wear = float(order.rules.printed("speed_with_wear") or 0)
    limits.require_speed(result, result.use("v_max", speed), with_wear, speed.origin != "derived")
    advice = "" if order.is_preloaded else "Take a preloaded carriage."
    limits.require_acceleration(result, result.use("a_max", rate), advice, rate.origin != "derived")


def _temperature(result: Result, order: Order) -> None:
    rules = order.rules
    lowest, highest = rules.limit("temperature_min"), rules.limit("temperature_max")
    briefly = (
        rules.printed("temperature_brief")
        or rules.printed("temperature_max")
        or rules.limit("temperature_brief")
    )
    printed = (lowest.origin != "derived", highest.origin != "derived")
    limits.require_temperature(result, float(lowest), float(highest), float(briefly), printed)


def _short_strokes(result: Result, order: Order) -> None:
    duty, rules, length = result.duty, order.rules, order.row["B"]
    lengths = float(rules.limit("short_stroke"))
    if short := short_moves(duty, lengths * length):
        message = (
            f"{short.describe(f'{lengths:g} carriage lengths')} Lubricate each carriage from "
            "both ends."
        )
        if short_moves(duty, float(rules.limit("very_short_stroke")) * length):
            message += " At each lubrication move it by two carriage lengths, or ask the maker."
        result.add_finding("warning", "short stroke", message)


def _require_room_for_equipment(result: Result, length: float) -> None:
    """Its length is not in the tables; half a carriage at each end is more than any takes."""
    guide = result.duty.axis.guide
    is_close = guide.carriages_per_rail > 1 and guide.carriage_spacing_mm < 2 * length
    if is_close or guide.overtravel_mm < length / 2:
        message = (
            "The equipment makes the carriage longer, by a figure that the tables lack. Ask the "
            f"maker, or allow overtravel_mm = {math.ceil(length / 2)} and a spacing of "
            f"{math.ceil(2 * length)} mm."
        )
        result.answer("fit", "unverified", message, "equipment")


def _require_cover_strip(result: Result, order: Order) -> None:
    try:
        covered(rail_order(order, order.on_rail or rail_rows(order.rules.tables, order.row)[0]))
    except InputError as error:
        result.answer("fit", "fails", str(error), "cover strip")


def _friction(result: Result, order: Order, loads: life.Loads) -> None:
    data = result.part.data
    mu = result.use("µ", order.rules.limit("friction_max"))
    idle = sum(
        result.use(name, data[name]) for name in ("friction", "seal_friction") if name in data
    )
    if not idle:
        message = "No friction of the seals is printed; the drive force is without it."
        result.add_finding("note", "friction", message)
    add_rolling_drive_force(result, loads.dynamic, mu, idle)
