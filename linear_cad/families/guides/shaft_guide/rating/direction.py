"""A bushing's ratings for the directions that its loads take.

    C ← f · C        C0 ← f0 · C0

A bushing carries more in some directions than in others. Its printed ratings, in N, hold either in
every direction or only in the main one, which for an open bushing is towards its closed side.
f and f0 are the maker's factors for other directions, from the tables of the kinds
"direction-factor" and "set-direction-factors". C goes by the loads in motion, and C0 by all.
"""

from typing import NamedTuple

import numpy as np

from linear_cad.base.arrays import Array, Mask
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.table import Row
from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec
from linear_cad.families.guides.shaft_guide.rating.bushing_loads import BushingLoads, bushing_loads
from linear_cad.mechanics.verdict.rating import GuideRating

# A load within this angle of a printed direction counts as lying in it. The choice is ours.
ALIGNED_DEGREES = 10
_DEGREES_BETWEEN_FACTORS = 90


class DirectedRatings(NamedTuple):
    """C and C0 in N, for the directions of the loads.

    Where the loads leave the rated direction and no factor is printed for that, `unrated_degrees`
    has how far each turns, by row of the duty and bearing.
    """

    C: float
    C0: float
    unrated_degrees: Array | None = None


def ratings_for_direction(rating: GuideRating, bearing: Spec) -> DirectedRatings:
    """Return the ratings of `bearing` for its loads' directions, and record them in `rating`."""
    duty = rating.duty
    if not bearing.row.has("rating_basis") and bearing.rating_basis == "min":
        message = (
            "The ratings are taken to hold in every direction. "
            "If they are for the best one, write main-direction under rating_basis."
        )
        rating.add_finding("warning", "load direction", message, code="direction-presumed")
    loads = bushing_loads(duty, bearing)
    all_rows = np.ones_like(duty.moving)
    C, in_motion = _rating_for(rating, bearing, loads, "C", duty.moving)
    C0, at_all_times = _rating_for(rating, bearing, loads, "C0", all_rows)
    if at_all_times is None:
        return DirectedRatings(C, C0)
    by_point = np.where(duty.moving[:, None], 0 if in_motion is None else in_motion, at_all_times)
    bearing_count = duty.axis.guide.rails * duty.axis.guide.carriages_per_rail
    return DirectedRatings(C, C0, by_point.reshape(len(by_point), bearing_count, -1).max(axis=2))


class _Directed(NamedTuple):
    """One rating in N, and the angles by row and point if no printed factor covers them."""

    newtons: float
    unrated_degrees: Array | None = None


def _rating_for(
    rating: GuideRating, bearing: Spec, loads: BushingLoads, symbol: str, rows: Mask
) -> _Directed:
    """Return C or C0, which is the `symbol`, for the directions that `loads` take in `rows`."""
    row = bearing.row
    faces_load = _check_facing_the_load(rating, bearing, loads, rows)
    column = f"{symbol}_max" if faces_load and row.has("C_max") and row.has("C0_max") else symbol
    printed = rating.use(column, row.figure(column))
    if not bearing.is_open and (faces_load or bearing.rating_basis == "min"):
        return _Directed(printed)
    degrees = _degrees_from_rated_direction(bearing, loads)
    furthest = float(degrees[rows].max())
    if furthest <= fully_rated_degrees(bearing):
        return _Directed(printed)
    factor_rows = _factor_rows(bearing, furthest)
    if not factor_rows:
        return _Directed(printed, degrees)
    factor_symbol = "f" if symbol == "C" else "f0"
    return _Directed(printed * _apply_printed_factor(rating, factor_rows, factor_symbol))


def _check_facing_the_load(
    rating: GuideRating, bearing: Spec, loads: BushingLoads, rows: Mask
) -> bool:
    """Return whether a closed bushing faces its load. Warn if the axis says so, and it cannot."""
    if bearing.is_open or not rating.duty.axis.guide.load_direction_fixed:
        return False
    if bearing.kind == "linear-set":
        # A housing fixes its bushing, with the main direction towards the mounting face.
        is_down = loads.degrees_from_down[rows].max() <= ALIGNED_DEGREES
        faces_load = bearing.rating_basis != "min" and bool(is_down)
        why = "The housing fixes this bushing's direction, and it cannot be turned to this load"
    else:
        turned = float(loads.degrees_turned(rows)[rows].max())
        faces_load = turned <= ALIGNED_DEGREES
        why = f"The load turns by {format_plain(turned, 0)}°"
    is_said = any(finding.code == "cannot-face-load" for finding in rating.findings)
    if not faces_load and not is_said:
        which = (
            "static rating counts"
            if rows.all() and not rating.duty.moving.all()
            else "ratings count"
        )
        message = f"{why}, so the minimum {which}."
        rating.add_finding("warning", "load direction", message, code="cannot-face-load")
    return faces_load


def _degrees_from_rated_direction(bearing: Spec, loads: BushingLoads) -> Array:
    if bearing.opens_sideways:
        return loads.degrees_from_outwards
    if bearing.is_open:
        return loads.degrees_from_down
    return np.full(loads.forces.shape, 180)  # a closed bushing may be fitted any way round


def fully_rated_degrees(bearing: Spec) -> float:
    """Return how far a load may turn from the main direction of `bearing` without a factor."""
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


def _apply_printed_factor(rating: GuideRating, factor_rows: list[Row], symbol: str) -> float:
    """Return the lowest f or f0 of the rows, or a lower one of the axis file; record it too."""
    printed = rating.use(symbol, min((row.figure(symbol) for row in factor_rows), key=float))
    if factor_rows[0].has("angle"):
        message = (
            "Direction factors are printed for 0°, 90° and 180° only; "
            "the lowest on the way is used."
        )
        rating.add_finding("note", "load direction", message, code="direction-factor")
    rating.factors_applied.add("direction")
    return min(printed, rating.duty.axis.factors.direction or 1)
