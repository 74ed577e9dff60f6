"""The highest speed and acceleration of a bushing."""

from linear_cad.catalog.figure import Figure
from linear_cad.catalog.table import Row
from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec
from linear_cad.mechanics.loads import limits
from linear_cad.mechanics.loads.limits import Bound
from linear_cad.mechanics.verdict.rating import GuideRating


def check_motion_limits(rating: GuideRating, bearing: Spec) -> None:
    """Hold the axis's speed and acceleration against the limits of `bearing`, in `rating`.

    Its series' limit counts, or else its range's. Without either, that of a standard bushing of its
    size is borrowed, which is the same kind of part.
    """
    series_speed = bearing.series_figure("speed", "m/s")
    series_acceleration = bearing.series_figure("acceleration", "m/s²")
    own = bearing.range_limits
    may_wear = own.has("v_max_with_wear") and not series_speed
    speed = _bound(rating, bearing, "v_max", series_speed)
    acceleration = _bound(rating, bearing, "a_max", series_acceleration)
    limits.check_speed(rating, speed, own["v_max_with_wear"] if may_wear else 0)
    limits.check_acceleration(rating, acceleration)
    if speed.is_borrowed and acceleration.is_borrowed:
        message = (
            "No limits of speed or acceleration are printed for this type; "
            "those of a standard bushing of its size count."
        )
        rating.add_finding("note", "speed", message, code="limits-borrowed")


def _bound(rating: GuideRating, bearing: Spec, column: str, of_series: Figure | None) -> Bound:
    if printed := of_series or _limit_of_range(bearing.range_limits, bearing, column):
        return Bound(rating.use(column, printed))
    standard = next(row for row in bearing.tables.rows("range-limits") if row.has("tilt_printed"))
    borrowed = _limit_of_range(standard, bearing, column)
    assert borrowed
    return Bound(float(borrowed), is_borrowed=True)


def _limit_of_range(range_limits: Row, bearing: Spec, column: str) -> Figure | None:
    """Return the limit in this column. Some ranges have a higher one for their small sizes."""
    if range_limits.has("small_up_to") and bearing["d"] <= range_limits["small_up_to"]:
        column += "_small"
    return range_limits.figure(column) if range_limits.has(column) else None
