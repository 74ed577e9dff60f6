"""The highest speed and acceleration of a bushing."""

from linear_cad.catalog.figure import Figure
from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec
from linear_cad.mechanics.loads import limits
from linear_cad.mechanics.verdict.rating import GuideRating


def check_motion_limits(rating: GuideRating, bearing: Spec) -> None:
    """Hold the axis's speed and acceleration against the limits of `bearing`, in `rating`.

    Its series' limit counts, or else its range's. Without either, the lowest of any is borrowed.
    """
    series_speed = bearing.series_figure("speed", "m/s")
    speed = series_speed or _limit_of_range(bearing, "v_max")
    series_acceleration = bearing.series_figure("acceleration", "m/s²")
    acceleration = series_acceleration or _limit_of_range(bearing, "a_max")

    if speed:
        may_wear = bearing.range_limits.has("v_max_with_wear") and not series_speed
        with_wear = bearing.range_limits["v_max_with_wear"] if may_wear else 0
        limits.require_speed(rating, rating.use("v_max", speed), with_wear)
    else:
        borrowed = min(bearing.limits_of_all_ranges("v_max"))
        limits.require_speed(rating, borrowed, printed=False)

    if acceleration:
        limits.require_acceleration(rating, rating.use("a_max", acceleration))
    else:
        borrowed = min(bearing.limits_of_all_ranges("a_max"))
        limits.require_acceleration(rating, borrowed, printed=False)

    if not speed and not acceleration:
        message = (
            "No limits of speed or acceleration are printed for this type; "
            "the lowest of any type count."
        )
        rating.add_finding("note", "speed", message, code="limits-borrowed")


def _limit_of_range(bearing: Spec, column: str) -> Figure | None:
    """Return the limit in this column. Some ranges have a higher one for their small sizes."""
    printed = bearing.range_limits
    if printed.has("small_up_to") and bearing["d"] <= printed["small_up_to"]:
        column += "_small"
    return printed.figure(column) if printed.has(column) else None
