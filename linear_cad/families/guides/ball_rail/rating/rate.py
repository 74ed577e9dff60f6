"""Rates the carriages of an axis, topic by topic. Each step writes into the one GuideRating."""

import math

from linear_cad.base.errors import InputError
from linear_cad.catalog.figure import Figure
from linear_cad.families.guides.ball_rail.catalogue import sets
from linear_cad.families.guides.ball_rail.catalogue.figures import rail_rows
from linear_cad.families.guides.ball_rail.catalogue.orders import Order
from linear_cad.families.guides.ball_rail.rating.combined_load import record_carriage_loads
from linear_cad.families.guides.ball_rail.rating.life_and_safety import check_life_and_safety
from linear_cad.families.guides.ball_rail.rating.tolerances import add_mounting_tolerances
from linear_cad.mechanics.loads import limits, short_moves
from linear_cad.mechanics.loads.axial_force import add_rolling_friction
from linear_cad.mechanics.loads.bearing_loads import Loads
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.loads.limits import Bound, TemperatureRange
from linear_cad.mechanics.loads.sharing import rigid_table_shares
from linear_cad.mechanics.loads.short_moves import RatedStroke
from linear_cad.mechanics.verdict.rating import GuideRating
from linear_cad.model.part import Part

_FRETTING_LENGTHS = 0.2  # in shorter moves the balls rock on one spot; the limit is ours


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


def _bound(figure: Figure) -> Bound:
    """A limit that is not printed for the series has the origin `derived`."""
    return Bound(float(figure), is_borrowed=figure.origin == "derived")


def _check_speed_and_acceleration(rating: GuideRating, order: Order) -> None:
    data = rating.part.data
    rating.use("v_max", data["v_max"])
    rating.use("a_max", data["a_max"])
    with_wear = float(order.rules.printed_limit("speed_with_wear") or 0)
    limits.check_speed(rating, _bound(data["v_max"]), with_wear)
    advice = "" if order.is_preloaded else "Take a preloaded carriage."
    limits.check_acceleration(rating, _bound(data["a_max"]), advice)


def _check_temperature(rating: GuideRating, order: Order) -> None:
    """Equipment, such as a lubricator, may have a narrower range than the carriage."""
    rules = order.rules
    lowest = _bound(rules.limit("temperature_min"))
    highest = _bound(rules.limit("temperature_max"))
    briefly = rules.printed_limit("temperature_brief") or rules.printed_limit("temperature_max")
    briefly = briefly or rules.limit("temperature_brief")
    limits.check_temperature(rating, TemperatureRange(lowest, highest, _bound(briefly)))
    for equipment in order.classes.values():
        if equipment.has("temperature_min") and equipment.has("temperature_max"):
            coldest = _bound(equipment.figure("temperature_min"))
            hottest = _bound(equipment.figure("temperature_max"))
            allowed = TemperatureRange(coldest, hottest, hottest, equipment.key)
            limits.check_temperature(rating, allowed)


def _check_short_strokes(rating: GuideRating, order: Order) -> None:
    """Warns of moves that are too short to spread the grease through the carriage."""
    duty = rating.duty
    carriage_mm = order.row["B"]
    lengths = float(order.rules.limit("short_stroke"))
    stroke = RatedStroke(lengths * carriage_mm, f"{lengths:g} carriage lengths")
    if not short_moves.short_share(duty, stroke.length_mm):
        return
    description = short_moves.describe_short_moves(duty, stroke)
    message = f"{description} Lubricate each carriage from both ends."
    if short_moves.short_share(duty, float(order.rules.limit("very_short_stroke")) * carriage_mm):
        message += " At each lubrication move it by two carriage lengths, or ask the maker."
    if short_moves.short_share(duty, _FRETTING_LENGTHS * carriage_mm):
        message = (
            "In so short a move the balls rock on one spot, and fret the raceway: take a grease "
            f"against fretting, and run a long stroke now and then. {message}"
        )
    rating.add_finding("warning", "short stroke", message, code="short-stroke")


def _add_friction(rating: GuideRating, order: Order, loads: Loads) -> None:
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
        if guide.overtravel_mm < safe_overtravel_mm:
            rating.suggest("guide", "overtravel_mm", math.ceil(safe_overtravel_mm))
        if is_close:
            rating.suggest("guide", "carriage_spacing_mm", math.ceil(safe_spacing_mm))


def _check_cover_strip(rating: GuideRating, order: Order) -> None:
    try:
        rail = order.on_rail or rail_rows(order.rules.tables, order.row)[0]
        sets.with_cover_strip(sets.rail_order(order, rail))
    except InputError as error:
        rating.answer("fit", "fails", str(error), "cover strip", code="cover-strip")
        rating.suggest("guide", "cover_strip", False)
