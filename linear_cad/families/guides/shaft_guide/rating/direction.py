"""A bushing's ratings for the directions that its loads take.

    C ← f · C        C0 ← f0 · C0

A bushing carries more in some directions than in others. Its printed ratings, in N, hold either in
every direction or only in the main one, which for an open bushing is towards its closed side.
f and f0 are the maker's factors for other directions, from the tables of the kinds
"direction-factor" and "set-direction-factors".
"""

from typing import NamedTuple

from linear_cad.base.numbers import format_plain
from linear_cad.catalog.table import Row
from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec
from linear_cad.families.guides.shaft_guide.rating.bushing_loads import BushingLoads, bushing_loads
from linear_cad.mechanics.verdict.rating import GuideRating

# A load within this angle of a printed direction counts as lying in it. The choice is ours.
ALIGNED_DEGREES = 10
_DEGREES_BETWEEN_FACTORS = 90


class DirectedRatings(NamedTuple):
    """C and C0 in N. `unrated_degrees` is how far the load turns, if that has no printed factor."""

    C: float
    C0: float
    unrated_degrees: float | None = None


def ratings_for_direction(rating: GuideRating, bearing: Spec) -> DirectedRatings:
    """Return the ratings of `bearing` for its loads' directions, and record them in `rating`."""
    row = bearing.row
    loads = bushing_loads(rating.duty, bearing)
    faces_load = _check_facing_the_load(rating, bearing, loads)
    suffix = "_max" if faces_load and row.has("C_max") and row.has("C0_max") else ""
    C = rating.use(f"C{suffix}", row.figure(f"C{suffix}"))
    C0 = rating.use(f"C0{suffix}", row.figure(f"C0{suffix}"))
    if not row.has("rating_basis") and bearing.rating_basis == "min":
        message = (
            "The ratings are taken to hold in every direction. "
            "If they are for the best one, write main-direction under rating_basis."
        )
        rating.add_finding("warning", "load direction", message, code="direction-presumed")

    degrees = _degrees_from_rated_direction(bearing, loads, faces_load)
    if degrees <= _fully_rated_degrees(bearing):
        return DirectedRatings(C, C0)
    factor_rows = _factor_rows(bearing, degrees)
    if not factor_rows:
        return DirectedRatings(C, C0, unrated_degrees=degrees)
    return _with_direction_factors(rating, bearing, DirectedRatings(C, C0), factor_rows)


def _check_facing_the_load(rating: GuideRating, bearing: Spec, loads: BushingLoads) -> bool:
    """Return whether a closed bushing faces its load. Warn if the axis says so, and it cannot."""
    if bearing.is_open or not rating.duty.axis.guide.load_direction_fixed:
        return False
    if bearing.kind == "linear-set":
        # A housing fixes its bushing, with the main direction towards the mounting face.
        faces_load = bearing.rating_basis != "min" and loads.degrees_from_down <= ALIGNED_DEGREES
        why = "The housing fixes this bushing's direction, and it cannot be turned to this load"
    else:
        faces_load = loads.degrees_turned <= ALIGNED_DEGREES
        why = f"The load turns by {format_plain(loads.degrees_turned, 0)}° in the cycle"
    if not faces_load:
        message = f"{why}, so the minimum ratings count."
        rating.add_finding("warning", "load direction", message, code="cannot-face-load")
    return faces_load


def _degrees_from_rated_direction(bearing: Spec, loads: BushingLoads, faces_load: bool) -> float:
    if bearing.opens_sideways:
        return loads.degrees_from_outwards
    if bearing.is_open:
        return loads.degrees_from_down
    if faces_load or bearing.rating_basis == "min":
        return 0
    return 180  # a closed bushing may be fitted any way round


def _fully_rated_degrees(bearing: Spec) -> float:
    """Return how far a load may turn from the main direction without a factor."""
    if bearing.range_limits.has("rated_over_closed_half"):
        return 90 - ALIGNED_DEGREES
    return ALIGNED_DEGREES


def _factor_rows(bearing: Spec, degrees: float) -> list[Row]:
    """Return a set's one row of factors, or a bushing's rows up to the first at or beyond them."""
    tables = bearing.tables
    series = bearing.row.table.name
    if row := tables.find("set-direction-factors", series, bearing.range, bearing.row.text("d")):
        return [row]
    form = "open" if bearing.is_open else "closed"
    return [
        row
        for row in tables.rows("direction-factor")
        if row.cells["range"] == bearing.range
        and row.cells["form"] == form
        and row["d_from"] <= bearing["d"] <= row["d_to"]
        and row["angle"] < degrees + _DEGREES_BETWEEN_FACTORS - ALIGNED_DEGREES
    ]


def _with_direction_factors(
    rating: GuideRating, bearing: Spec, printed: DirectedRatings, factor_rows: list[Row]
) -> DirectedRatings:
    """Return the ratings with the lowest factors of the rows, and record those in `rating`.

    For an open bushing, a lower factor in the axis file counts instead.
    """
    f = rating.use("f", min((row.figure("f") for row in factor_rows), key=float))
    f0 = rating.use("f0", min((row.figure("f0") for row in factor_rows), key=float))
    if factor_rows[0].has("angle"):
        message = (
            "Direction factors are printed for 0°, 90° and 180° only; "
            "the lowest on the way is used."
        )
        rating.add_finding("note", "load direction", message, code="direction-factor")
    given = rating.duty.axis.factors.direction
    highest = given if bearing.is_open and given else 1
    rating.factors_applied.add("direction")
    return DirectedRatings(min(f, highest) * printed.C, min(f0, highest) * printed.C0)
