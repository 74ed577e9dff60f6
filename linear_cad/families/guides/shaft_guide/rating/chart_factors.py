"""The factors on a bushing's ratings that its maker gives only as charts, which the tables lack.

Each lies between 0 and 1, and has no unit. This module says which of them act on an axis, and how
low each can be. `mechanics.loads.unknown_factors` then takes the axis file's value, or that bound.

    f     load direction, where no table has a factor   on C and C0
    f_H   a shaft under 60 HRC                          on C and C0
    f_s   a stroke of few bushing lengths               on C, for the short moves
    f_F   a heavy load on a self-aligning type          on C

Source: Bosch Rexroth, linear bushings: calculation of life. The bounds are our own rules, from the
lowest factor that another maker publishes (the table of the kind "factor-range"): f_H and f_s are
at least half of that, and f falls to it as the load turns sideways.
"""

import math

import numpy as np

from linear_cad.base.arrays import Array
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure
from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec
from linear_cad.families.guides.shaft_guide.layout.plan import Plan
from linear_cad.families.guides.shaft_guide.rating.direction import (
    ALIGNED_DEGREES,
    DirectedRatings,
    fully_rated_degrees,
)
from linear_cad.mechanics.loads import short_moves
from linear_cad.mechanics.loads.bearing_loads import Loads
from linear_cad.mechanics.loads.service import Service
from linear_cad.mechanics.loads.short_moves import RatedStroke
from linear_cad.mechanics.loads.unknown_factors import ALL_RATINGS, UnknownFactor
from linear_cad.mechanics.verdict.rating import GuideRating

_FULL_HARDNESS_HRC = 60
# Where f_F sets in, as a share of C, is printed for Super A alone; for H and SH we take half of it.
_HEAVY_WHERE_NOT_PRINTED = 0.25


def chart_factors(
    rating: GuideRating, plan: Plan, directed: DirectedRatings, loads: Loads, service: Service
) -> list[UnknownFactor]:
    """Return the factors that act on the `directed` ratings of the guide `plan` under `loads`.

    The least load factor of `service` counts. Where the stroke needs no factor, its topic is
    answered in `rating`.
    """
    is_hardness_given = bool(rating.duty.axis.factors.hardness)
    factors = [
        _direction_factor(plan.bearing, directed, loads),
        _hardness_factor(plan, is_hardness_given),
        _check_stroke(rating, plan.bearing, loads),
        _heavy_load_factor(plan.bearing, directed, loads.at_factor(service.load_factor.value)),
    ]
    return [factor for factor in factors if factor]


def _lowest(bearing: Spec, key: str) -> Figure:
    """Return the lower bound of the factor with this key in [factors]."""
    published = bearing.tables.row("factor-range", key).figure("lowest")
    rule = f"half of {published}, the lowest that another maker publishes. {published.source}"
    return Figure(float(published) / 2, "-", "derived", rule)


def _bound_holds_from(bearing: Spec, key: str) -> float:
    """Return the hardness in HRC, or the stroke in bushing lengths, under which none is known."""
    return bearing.tables.row("factor-range", key)["valid_from"]


def _direction_factor(
    bearing: Spec, directed: DirectedRatings, loads: Loads
) -> UnknownFactor | None:
    """Return f if a load leaves the main direction, and no table has a factor for that."""
    degrees = directed.unrated_degrees
    if degrees is None:
        return None
    duty = loads.duty
    published = bearing.tables.row("factor-range", "direction").figure("lowest")
    by_load = lowest_direction_factor(degrees, fully_rated_degrees(bearing), float(published))
    rule = (
        f"which follows from each load's angle and from {published}, the lowest that any maker "
        f"publishes for a load across or away. {published.source}"
    )

    def overall(as_rated: Array, turned: Array) -> Figure:
        """The one factor that does to the worst bearing what each load's own does."""
        factor = float(as_rated.max() / turned.max()) if turned.max() > 0 else 1
        return Figure(math.floor(1000 * factor + 1e-9) / 1000, "-", "derived", rule)

    lowest = {"static safety": overall(loads.static, loads.static / by_load)}
    turns = f"turns {format_plain(degrees.max(), 0)}° from the bushing's main direction."
    in_motion = float(degrees[duty.moving].max())
    if in_motion <= fully_rated_degrees(bearing):
        why = f"At rest the load {turns}"
        return UnknownFactor("direction", "f", why, "static safety", ("static safety",), lowest)
    turned = loads.dynamic / by_load
    exponent = float(loads.exponent)
    of_means = overall(duty.mean_load(loads.dynamic, exponent), duty.mean_load(turned, exponent))
    of_peaks = overall(loads.dynamic[duty.moving], turned[duty.moving])
    lowest = {"life": of_means, "load range": min(of_means, of_peaks, key=float)} | lowest
    why = f"The load {turns}"
    return UnknownFactor("direction", "f", why, "life", ALL_RATINGS, lowest)


def lowest_direction_factor(degrees: Array, free_degrees: float, sideways: float) -> Array:
    """Return the least that f can be for loads at these `degrees` from the main direction.

        f = 1 / √(cos² φ + (sin φ / f90)²)

    The rating is taken as an ellipse, from the full one in the main direction to `sideways` times
    that, f90, across it; further round it stays there. φ runs from 0 at `free_degrees` to 90° at
    80° beyond. This is our own rule. It lies under every factor that our sources print.
    """
    share_of_turn = np.clip((degrees - free_degrees) / (90 - ALIGNED_DEGREES), 0, 1)
    phi = np.pi / 2 * share_of_turn
    return np.asarray(1 / np.hypot(np.cos(phi), np.sin(phi) / sideways))


def _hardness_factor(plan: Plan, is_given: bool) -> UnknownFactor | None:
    """Return f_H for a shaft under 60 HRC, or if the user gives it for an unknown hardness.

    Soft steel dents sooner too. No static factor is printed, so this one serves for both.
    """
    hardness = _hardness_hrc(plan)
    if hardness < _FULL_HARDNESS_HRC:
        why = f"The shaft has {hardness:g} HRC, under {_FULL_HARDNESS_HRC}."
        is_bounded = hardness >= _bound_holds_from(plan.bearing, "hardness")
        bounded_topics = ALL_RATINGS if is_bounded else ()
        lowest = dict.fromkeys(bounded_topics, _lowest(plan.bearing, "hardness"))
        return UnknownFactor("hardness", "f_H", why, acts_on=ALL_RATINGS, lowest=lowest)
    if is_given and plan.presumed_hardness:
        why = "No hardness is printed for the shaft."
        return UnknownFactor("hardness", "f_H", why, acts_on=ALL_RATINGS)
    return None


def _hardness_hrc(plan: Plan) -> float:
    if row := plan.plain_shaft_row:
        return row["hardness_min"]
    if "corrosion-resistant" in plan.shaft.row.cells["variant"]:
        steels = plan.shaft.tables.rows("shaft-material")
        return min(steel["hardness_min"] for steel in steels if steel.has("for_grooved_shafts"))
    return _FULL_HARDNESS_HRC  # a grooved shaft is rated together with its bushing


def _check_stroke(rating: GuideRating, bearing: Spec, loads: Loads) -> UnknownFactor | None:
    """Return f_s if some moves are shorter than the ratings presume; else answer for the stroke."""
    duty = rating.duty
    bushing_length = bearing.bushing["length"]
    of_series = bearing.series_figure("short stroke", "lengths")
    rated_lengths = float(of_series or bearing.tables.constant("rated_stroke_in_lengths"))
    stroke = RatedStroke(rated_lengths * bushing_length, f"{rated_lengths:g} bushing lengths")
    if not short_moves.short_share(duty, stroke.length_mm):
        short_moves.answer_long_enough(rating, stroke)
        return None

    range_has_no_factor = bearing.range and not bearing.range_limits.has("short_stroke_ratio")
    if range_has_no_factor and not of_series:
        message = (
            f"{short_moves.describe_short_moves(duty, stroke)} "
            "The rating presumes more, but this type has no factor for it."
        )
        rating.answer("stroke", "holds", message)
        rating.add_finding("warning", "short stroke", message, code="short-stroke")
        # Under one length the balls no longer go round, whatever the type; that limit is ours.
        stroke = RatedStroke(bushing_length, "one bushing length")
        if not short_moves.short_share(duty, stroke.length_mm):
            return None

    shortest_bounded = _bound_holds_from(bearing, "short_stroke") * bushing_length
    is_bounded = not short_moves.short_share(duty, shortest_bounded)
    lowest = _lowest(bearing, "short_stroke") if is_bounded else None
    return short_moves.short_stroke_factor([loads], stroke, lowest)


def _heavy_load_factor(
    bearing: Spec, directed: DirectedRatings, loads: Loads
) -> UnknownFactor | None:
    """Return f_F if the highest load in motion is above the share of C at which it sets in."""
    printed = bearing.range_limits
    if not printed.has("heavy_load_derating"):
        return None
    onset = printed["derating_above"] if printed.has("derating_above") else _HEAVY_WHERE_NOT_PRINTED
    if max(loads.factored_peaks) <= onset * directed.C:
        return None
    why = f"The load is above {onset:g} C, and a heavy load lowers this type's rating."
    return UnknownFactor("heavy_load", "f_F", why, topic="load range")
