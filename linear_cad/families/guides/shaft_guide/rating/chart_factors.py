"""The factors on a bushing's ratings that its maker gives only as charts, which the tables lack.

Each lies between 0 and 1, and has no unit. This module says which of them act on an axis, and how
low each can be. `mechanics.loads.unknown_factors` then takes the axis file's value, or that bound.

    f     load direction, where no table has a factor   on C and C0
    f_H   a shaft under 60 HRC                          on C and C0
    f_s   a stroke of few bushing lengths               on C, for the short moves
    f_F   a heavy load on a self-aligning type          on C

Source: Bosch Rexroth, linear bushings: calculation of life. The bounds are our own rule: half of
the lowest factor that another maker publishes (the table of the kind "factor-range").
"""

from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure
from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec
from linear_cad.families.guides.shaft_guide.layout.plan import Plan
from linear_cad.families.guides.shaft_guide.rating.direction import DirectedRatings
from linear_cad.mechanics.loads.life import Loads
from linear_cad.mechanics.loads.short_moves import answer_long_enough, short_moves
from linear_cad.mechanics.loads.unknown_factors import UnknownFactor
from linear_cad.mechanics.verdict.rating import GuideRating

_FULL_HARDNESS_HRC = 60
# Where f_F sets in, as a share of C, is printed for Super A alone; for H and SH we take half of it.
_HEAVY_WHERE_NOT_PRINTED = 0.25


def chart_factors(
    rating: GuideRating, plan: Plan, directed: DirectedRatings, loads: Loads
) -> list[UnknownFactor]:
    """Return the factors that act on the `directed` ratings of the guide `plan` under `loads`.

    Where the stroke needs no factor, its topic is answered in `rating`.
    """
    is_hardness_given = bool(rating.duty.axis.factors.hardness)
    factors = [
        _direction_factor(plan.bearing, directed),
        _hardness_factor(plan, is_hardness_given),
        _check_stroke(rating, plan.bearing, loads),
        _heavy_load_factor(plan.bearing, directed, loads),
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


def _direction_factor(bearing: Spec, directed: DirectedRatings) -> UnknownFactor | None:
    """Return f if the load leaves the main direction, and no table has a factor for that."""
    if directed.unrated_degrees is None:
        return None
    degrees = format_plain(directed.unrated_degrees, 0)
    why = f"The load turns {degrees}° from the bushing's main direction."
    return UnknownFactor("direction", "f", why, lowest=_lowest(bearing, "direction"), static=True)


def _hardness_factor(plan: Plan, is_given: bool) -> UnknownFactor | None:
    """Return f_H for a shaft under 60 HRC, or if the user gives it for an unknown hardness.

    Soft steel dents sooner too. No static factor is printed, so this one serves for both.
    """
    hardness = _hardness_hrc(plan)
    if hardness < _FULL_HARDNESS_HRC:
        why = f"The shaft has {hardness:g} HRC, under {_FULL_HARDNESS_HRC}."
        is_bounded = hardness >= _bound_holds_from(plan.bearing, "hardness")
        lowest = _lowest(plan.bearing, "hardness") if is_bounded else None
        return UnknownFactor("hardness", "f_H", why, lowest=lowest, static=True)
    if is_given and presumed_hardness(plan):
        why = "No hardness is printed for the shaft."
        return UnknownFactor("hardness", "f_H", why, static=True)
    return None


def presumed_hardness(plan: Plan) -> Figure | None:
    """Return the hardness that we presume of the shaft in `plan`; None if its maker prints one."""
    row = plan.plain_shaft_row
    if row and row.figure("hardness_min").origin == "derived":
        return row.figure("hardness_min")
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
    measure = f"{rated_lengths:g} bushing lengths"
    short = short_moves(duty, rated_lengths * bushing_length)
    if short is None:
        answer_long_enough(rating, rated_lengths * bushing_length, measure)
        return None

    range_has_no_factor = bearing.range and not bearing.range_limits.has("short_stroke_ratio")
    if range_has_no_factor and not of_series:
        message = (
            f"{short.describe(measure)} "
            "The rating presumes more, but this type has no factor for it."
        )
        rating.answer("stroke", "holds", message)
        rating.add_finding("warning", "short stroke", message, code="short-stroke")
        # Under one length the balls no longer go round, whatever the type; that limit is ours.
        measure = "one bushing length"
        short = short_moves(duty, bushing_length)
        if short is None:
            return None

    shortest_bounded = _bound_holds_from(bearing, "short_stroke") * bushing_length
    is_bounded = short_moves(duty, shortest_bounded) is None
    return UnknownFactor(
        "short_stroke",
        "f_s",
        short.describe(measure),
        topic="stroke",
        lowest=_lowest(bearing, "short_stroke") if is_bounded else None,
        wear_share=short.wear_share(duty, loads),
    )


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
