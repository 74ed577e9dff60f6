"""Whether the shaft is of a length that serves, and the bearings leave room for their housings."""

import math

from linear_cad.base.numbers import format_plain
from linear_cad.families.guides.shaft_guide.catalogue.pairing import with_shaft_supply
from linear_cad.families.guides.shaft_guide.catalogue.support_parts import longest_order
from linear_cad.families.guides.shaft_guide.layout import own_housings
from linear_cad.families.guides.shaft_guide.layout.plan import Plan
from linear_cad.mechanics.verdict.rating import GuideRating

_SPAN_TOLERANCE_MM = 1  # a shaft's length is rounded up to whole mm


def check_fit(rating: GuideRating, plan: Plan) -> None:
    """Write into `rating` whatever does not fit along the shaft of `plan`."""
    length = plan.length_for(rating.part)
    _check_long_enough(rating, plan, length)
    _check_not_too_long(rating, plan, length)
    _check_span(rating, plan, length)
    _check_room_between_bearings(rating, plan)


def _check_long_enough(rating: GuideRating, plan: Plan, length: float) -> None:
    if length >= plan.shortest_length:
        return
    row = plan.shaft.row
    needed = format_plain(plan.shortest_length)
    message = (
        f"The shaft is {format_plain(plan.shortest_length - length)} mm too short: it has "
        f"{format_plain(length)} mm, and the travel and its ends need {needed} mm."
    )
    if cut_to_length := with_shaft_supply(row, "to-length"):
        number = row.key if row.cells["shaft"] == "to-length" else cut_to_length.key
        message += f" Take {number}, {needed} mm, which is cut to length."
    rating.answer("fit", "fails", message, "shaft length", code="shaft-too-short")
    if rating.duty.axis.guide.runs_on:
        rating.suggest("guide", "runs_on", None)


def _check_not_too_long(rating: GuideRating, plan: Plan, length: float) -> None:
    row = plan.shaft.row
    if row.has("length_max") and length > row["length_max"]:
        message = (
            f"The shaft needs {format_plain(length)} mm, but one piece has at most "
            f"{row['length_max']:g} mm, and a joint cannot hang free."
        )
        rating.answer("fit", "fails", message, "shaft length", code="shaft-too-long")
    if plan.is_supported and length > longest_order(plan.shaft):
        metres = longest_order(plan.shaft) / 1000
        message = f"The supported shaft would be longer than {metres:g} m. Shorten the stroke."
        rating.answer("fit", "fails", message, "shaft length", code="shaft-too-long")


def _check_span(rating: GuideRating, plan: Plan, length: float) -> None:
    """Hold the span that the axis gives, between the end blocks' middles, against the shaft."""
    given_span = rating.duty.axis.guide.shaft_span_mm
    if not given_span or plan.is_supported:
        return
    shortest_span = plan.shortest_length - plan.end_length
    actual_span = length - plan.end_length
    if given_span < shortest_span - _SPAN_TOLERANCE_MM:
        message = (
            "shaft_span_mm is too short for the travel. "
            f"Give at least {format_plain(shortest_span)} mm."
        )
        rating.answer("fit", "fails", message, "layout", code="span-too-short")
        rating.suggest("guide", "shaft_span_mm", math.ceil(shortest_span))
    elif actual_span > given_span + _SPAN_TOLERANCE_MM:
        message = (
            "shaft_span_mm does not count: the end blocks sit at the ends of the shaft, "
            f"{format_plain(actual_span)} mm apart. Order a shorter shaft."
        )
        rating.add_finding("warning", "unused key", message, code="span-unused")


def _check_room_between_bearings(rating: GuideRating, plan: Plan) -> None:
    """Check the room for housings and brackets. The bearings themselves are checked elsewhere."""
    guide = rating.duty.axis.guide
    bearing_length = plan.bearing.overall_length
    is_bare = own_housings.is_bare(plan.bearing)
    # A bracket stands out at one end only.
    least_spacing = plan.bearing_room if is_bare else (plan.bearing_room + bearing_length) / 2
    is_clear = guide.carriages_per_rail == 1 or guide.carriage_spacing_mm >= least_spacing
    if is_clear or least_spacing <= bearing_length:
        return
    advice = f"Give a carriage_spacing_mm of at least {format_plain(least_spacing)}"
    if is_bare:
        message = f"The printed housings overlap. {advice}, or design one housing for both."
        rating.add_finding("warning", "layout", message, code="housings-overlap")
    else:
        message = f"A flange's bracket hits the next bearing. {advice}, or a thinner table."
        rating.answer("fit", "fails", message, "carriage spacing", code="bracket-too-close")
        rating.suggest("guide", "carriage_spacing_mm", math.ceil(least_spacing))
