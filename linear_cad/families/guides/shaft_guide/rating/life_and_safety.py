"""Life and static safety of a bushing or Linear Set.

    L = a1 · (C / (f · Fm))³ · 100 km        S0 = C0 / F0max

C and C0 are the ratings with all their factors (`effective_ratings`), Fm is the mean load and F0max
the highest (`equivalent_loads`), all in N. f is the axis's load factor, and a1 the factor for its
reliability. Source: Bosch Rexroth, linear bushings: calculation of life.
"""

import math

from linear_cad.families.guides.shaft_guide.layout.plan import Plan
from linear_cad.families.guides.shaft_guide.rating.bending import check_bending
from linear_cad.families.guides.shaft_guide.rating.chart_factors import chart_factors
from linear_cad.families.guides.shaft_guide.rating.direction import (
    DirectedRatings,
    ratings_for_direction,
)
from linear_cad.families.guides.shaft_guide.rating.effective_ratings import (
    EffectiveRatings,
    with_printed_factors,
)
from linear_cad.families.guides.shaft_guide.rating.equivalent_loads import (
    LIFE_EXPONENT,
    LIFE_SOURCE,
    apply_pair_factor,
    equivalent_loads,
)
from linear_cad.mechanics.loads import (
    life,
    static_safety,
    unknown_factors,
)
from linear_cad.mechanics.loads.bearing_loads import Law, Loads
from linear_cad.mechanics.loads.service import Service, service_of
from linear_cad.mechanics.verdict.checklist import Topic
from linear_cad.mechanics.verdict.rating import GuideRating
from linear_cad.mechanics.verdict.records import Limit

_TOPICS_THAT_NEED_RATINGS: tuple[Topic, ...] = ("life", "static safety", "load range", "stroke")


def check_life_and_safety(rating: GuideRating, plan: Plan) -> Loads:
    """Check the bearings of `plan` and the bending of its shaft, and write that into `rating`.

    Returns the loads on the bearings, which their friction depends on too.
    """
    bearing = plan.bearing
    missing = [symbol for symbol in ("C", "C0") if not bearing.row.has(symbol)]
    if missing:
        return _check_without_ratings(rating, plan, missing)

    directed = ratings_for_direction(rating, bearing)
    pair = apply_pair_factor(rating, bearing)
    loads = equivalent_loads(rating, bearing, directed, pair)
    recommendations = bearing.tables.rows("static-safety")
    service = service_of(rating.duty, bearing.row.table.facts, recommendations[0]["S0_min"])
    ratings = with_printed_factors(rating, plan, directed)
    charts = chart_factors(rating, plan, directed, loads, service)
    ratings = _apply_chart_factors(rating, ratings, charts, loads, service)
    rating.explain(ratings.steps)

    laws = loads.alike(ratings.law)
    is_proportional = loads.with_preload is None
    life.add_bearings(rating, loads, laws)
    life.check_life(rating, loads, laws, service, is_proportional)
    static_safety.check_static_safety(
        rating, laws, service, is_proportional, loads.safety_relief(laws)
    )
    _check_safety_under_presumed_tilt(rating, ratings, service.safety_to_pass)
    life.check_load_range(rating, loads, _range_ratings(loads, ratings), service)
    if bearing.range:  # the recommendations are those of the ranges' maker
        static_safety.note_recommended_safety(rating, recommendations)
    if bearing.is_adjustable and rating.duty.axis.guide.preload_n is None:
        harder = loads.at_factor(service.load_factor.value)
        spare_n = _spare_load(harder, ratings, service.safety_to_pass) / bearing.bushing_count
        _add_unstated_preload(rating, spare_n)
    return loads


def _check_without_ratings(rating: GuideRating, plan: Plan, missing: list[str]) -> Loads:
    """Give the loads and check the bending, which need no C or C0. The rest is unverified."""
    bearing = plan.bearing
    loads = equivalent_loads(rating, bearing, DirectedRatings(0, 0))
    unknown_law = Law(math.nan, math.nan, LIFE_SOURCE)
    life.add_bearings(rating, loads, loads.alike(unknown_law))
    check_bending(rating, plan)
    message = f"{bearing.row.place} gives no {' or '.join(missing)}. Enter the maker's ratings."
    for topic in _TOPICS_THAT_NEED_RATINGS:
        rating.answer(topic, "unverified", message, "missing rating", code="missing-rating")
    return loads


def _range_ratings(loads: Loads, ratings: EffectiveRatings) -> dict[int, float]:
    return dict.fromkeys(range(loads.x_mm.size), ratings.C_for_load_range)


def _apply_chart_factors(
    rating: GuideRating,
    ratings: EffectiveRatings,
    charts: list[unknown_factors.UnknownFactor],
    loads: Loads,
    service: Service,
) -> EffectiveRatings:
    """Return the ratings with the factors from charts, and answer for those in `rating`.

    A factor counts as the axis file gives it, or else at the low end of its range.
    """
    ratings = ratings.times(unknown_factors.apply_given(rating, charts))
    unknown = unknown_factors.not_given(rating, charts)
    if not unknown:
        return ratings
    C0 = ratings.tilt.presumed * ratings.C0
    least_passing: dict[Topic, float] = {
        "life": life.least_factor_for_life(loads, loads.alike(ratings.law), service),
        "static safety": service.safety_to_pass * max(loads.peaks) / C0,
        "load range": life.least_factor_for_range(loads, _range_ratings(loads, ratings), service),
    }
    return ratings.times(unknown_factors.apply_bounds(rating, unknown, least_passing))


def _check_safety_under_presumed_tilt(
    rating: GuideRating, ratings: EffectiveRatings, safety: float
) -> None:
    """Check a static safety that holds once more, with the f_α of a standard bushing."""
    if not (ratings.tilt.presumed < 1 and rating.static_safety >= safety):
        return
    tilted_safety = ratings.tilt.presumed * rating.static_safety
    limit = Limit("static safety under tilt", tilted_safety, safety, "", at_least=True)
    advice = (
        "That is if the tilt costs this type as much as a standard bushing. Take a thicker shaft."
    )
    rating.check_limit(
        "static safety", limit, advice, "unverified", code="static-safety-under-tilt"
    )


def _spare_load(loads: Loads, ratings: EffectiveRatings, safety: float) -> float:
    """Return the further load in N that a bearing takes before its first limit is reached."""
    spare = [
        ratings.C0 / safety - max(loads.peaks),
        ratings.C_for_load_range / 2 - max(loads.factored_peaks),
    ]
    nominal_km = life.required_km(loads.duty) / loads.duty.a1
    if nominal_km:
        highest_mean = ratings.C / (nominal_km / ratings.basis_km) ** (1 / LIFE_EXPONENT)
        spare.append(highest_mean - max(loads.factored_means))
    return min(spare)


def _add_unstated_preload(rating: GuideRating, spare_n: float) -> None:
    """Say how much preload an adjustable bushing has room for; the maker prints no force for it."""
    message = "The figures are for a bushing that is set free of play, without preload."
    if spare_n >= 1:
        message += f" They allow a preload of up to {math.floor(spare_n)} N."
    message += " Give yours as preload_n in [guide]."
    if rating.duty.axis.select.preload:
        rating.answer("life", "unverified", message, "preload", code="preload-not-stated")
    else:
        rating.add_finding("warning", "preload", message, code="preload-not-stated")
