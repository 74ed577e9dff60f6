"""Rates the carriages of an axis, topic by topic. Each step writes into the one GuideRating."""

import math

from linear_cad.base.errors import InputError
from linear_cad.families.guides.ball_rail.catalogue import sets
from linear_cad.families.guides.ball_rail.catalogue.figures import rail_rows
from linear_cad.families.guides.ball_rail.catalogue.orders import Order
from linear_cad.families.guides.ball_rail.rating.combined_load import record_carriage_loads
from linear_cad.families.guides.ball_rail.rating.life_and_safety import check_life_and_safety
from linear_cad.families.guides.ball_rail.rating.tolerances import add_mounting_tolerances
from linear_cad.mechanics.loads import life, limits
from linear_cad.mechanics.loads.axial_force import add_rolling_friction
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.loads.sharing import rigid_table_shares
from linear_cad.mechanics.loads.short_moves import short_moves
from linear_cad.mechanics.verdict.rating import GuideRating
from linear_cad.model.part import Part


def rate(order: Order, part: Part, duty: Duty) -> GuideRating:
    """Returns the rating on `duty` of the carriage or set `part`, whose code says `order`."""
    rating = GuideRating(part=part, duty=duty, height_mm=order.row["H"], width_mm=order.row["A"])
    loads = record_carriage_loads(rating, order)
    check_life_and_safety(rating, order, loads)
    _check_speed_and_acceleration(rating, order)
    _check_temperature(rating, order)
    _check_short_strokes(rating, order)
    _add_friction(rating, order, loads)
    add_mounting_tolerances(rating, order)
    if order.has_longer_equipment:
        _check_room_for_equipment(rating, order.row["B"])
    if duty.axis.guide.cover_strip:
        _check_cover_strip(rating, order)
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


def _check_speed_and_acceleration(rating: GuideRating, order: Order) -> None:
    v_max = rating.part.data["v_max"]
    with_wear = float(order.rules.printed_limit("speed_with_wear") or 0)
    speed_is_printed = v_max.origin != "derived"
    limits.require_speed(rating, rating.use("v_max", v_max), with_wear, speed_is_printed)

    a_max = rating.part.data["a_max"]
    advice = "" if order.is_preloaded else "Take a preloaded carriage."
    acceleration_is_printed = a_max.origin != "derived"
    limits.require_acceleration(rating, rating.use("a_max", a_max), advice, acceleration_is_printed)


def _check_temperature(rating: GuideRating, order: Order) -> None:
    rules = order.rules
    lowest = rules.limit("temperature_min")
    highest = rules.limit("temperature_max")
    briefly = (
        rules.printed_limit("temperature_brief")
        or rules.printed_limit("temperature_max")
        or rules.limit("temperature_brief")
    )
    are_printed = (lowest.origin != "derived", highest.origin != "derived")
    limits.require_temperature(rating, float(lowest), float(highest), float(briefly), are_printed)


def _check_short_strokes(rating: GuideRating, order: Order) -> None:
    """Warns of moves that are too short to spread the grease through the carriage."""
    carriage_mm = order.row["B"]
    lengths = float(order.rules.limit("short_stroke"))
    moves = short_moves(rating.duty, lengths * carriage_mm)
    if not moves:
        return
    description = moves.describe(f"{lengths:g} carriage lengths")
    message = f"{description} Lubricate each carriage from both ends."
    very_short_mm = float(order.rules.limit("very_short_stroke")) * carriage_mm
    if short_moves(rating.duty, very_short_mm):
        message += " At each lubrication move it by two carriage lengths, or ask the maker."
    rating.add_finding("warning", "short stroke", message, code="short-stroke")


def _add_friction(rating: GuideRating, order: Order, loads: life.Loads) -> None:
    data = rating.part.data
    coefficient = rating.use("µ", order.rules.limit("friction_max"))
    printed = [name for name in ("friction", "seal_friction") if name in data]
    unloaded_n = sum(rating.use(name, data[name]) for name in printed)  # of one carriage
    if not unloaded_n:
        message = "No friction of the seals is printed; the drive force is without it."
        rating.add_finding("note", "friction", message, code="friction-not-printed")
    add_rolling_friction(rating, loads.dynamic, coefficient, unloaded_n)


def _check_room_for_equipment(rating: GuideRating, carriage_mm: float) -> None:
    """Its length is not in the tables; half a carriage at each end is more than any takes."""
    guide = rating.duty.axis.guide
    safe_overtravel_mm = carriage_mm / 2
    safe_spacing_mm = 2 * carriage_mm
    is_close = guide.carriages_per_rail > 1 and guide.carriage_spacing_mm < safe_spacing_mm
    if is_close or guide.overtravel_mm < safe_overtravel_mm:
        message = (
            "The equipment makes the carriage longer, by a figure that the tables lack. "
            f"Ask the maker, or allow overtravel_mm = {math.ceil(safe_overtravel_mm)} "
            f"and a spacing of {math.ceil(safe_spacing_mm)} mm."
        )
        rating.answer("fit", "unverified", message, "equipment", code="equipment-length")


def _check_cover_strip(rating: GuideRating, order: Order) -> None:
    try:
        rail = order.on_rail or rail_rows(order.rules.tables, order.row)[0]
        sets.with_cover_strip(sets.rail_order(order, rail))
    except InputError as error:
        rating.answer("fit", "fails", str(error), "cover strip", code="cover-strip")
