"""Answers the topic of static safety: S0 = C0 / F0max, with the static rating and the peak load."""

from dataclasses import replace

from linear_cad.base.numbers import format_rounded
from linear_cad.catalog.table import Row
from linear_cad.mechanics.loads.bearing_loads import Law, Laws, Loads
from linear_cad.mechanics.loads.life import BORROWED_PAIR, check_life_under, lighten
from linear_cad.mechanics.loads.service import Service
from linear_cad.mechanics.verdict.rating import GuideRating
from linear_cad.mechanics.verdict.records import Bearing, Limit, Step

_LOWER = 1 - 1e-6  # times the stated figure: more than a rounding error below it


def check_static_safety(
    rating: GuideRating,
    laws: Laws,
    service: Service,
    proportional: bool = True,
    relief: float = 1,
) -> None:
    """Holds the bearings of `rating` against the static safety that `service` asks for.

    `laws` are in the order of those bearings. `proportional` says that their loads scale with the
    outer ones, so that the advice can say by how much to lower them. Without borrowed factors the
    safety would be `relief` times higher.
    """
    rated = zip(rating.bearings, laws.values(), strict=True)
    bearing, law = min(rated, key=lambda each: each[0].static_safety)
    rating.explain(lambda: [_step(bearing, law, rating.duty.load_factor)])
    share = bearing.static_safety / service.safety_to_pass
    advice = lighten(share if proportional else None)
    _check(rating, "static safety", bearing.static_safety, relief, service, advice)


def check_harder_loads(
    rating: GuideRating, condition: str, loads: Loads, laws: Laws, service: Service
) -> None:
    """Holds life and static safety to `service` once more, wherever `loads` are harder.

    `condition` names these loads, such as "over the whole stroke". `rating` already has the
    bearings as they are stated, and `laws` rate them.
    """
    advice = "Take a larger size."
    if loads.shortest_life_km(laws) < _LOWER * rating.life_km:
        check_life_under(rating, condition, loads, laws, service, advice)
    safety = loads.lowest_safety(laws)
    if safety < _LOWER * rating.static_safety:
        _check(rating, f"static safety {condition}", safety, 1, service, advice)


def _check(
    rating: GuideRating, topic: str, safety: float, relief: float, service: Service, advice: str
) -> None:
    required = service.static_safety
    limit = Limit(topic, safety, required.value, "", at_least=True)
    if limit.margin * relief < 1:
        why = f"{required.reason} {advice}".strip()
        rating.check_limit("static safety", limit, why, code="static-safety")
    elif borrowed := service.borrowed_safety:
        limit = replace(limit, bound=borrowed.value)
        why = f"{borrowed.reason} {advice} Or ask the maker, and give static_safety in [require]."
        rating.check_limit("static safety", limit, why, "unverified", code="static-safety-borrowed")
    else:
        rating.check_limit(
            "static safety", limit, BORROWED_PAIR, "unverified", code="close-pair-borrowed"
        )
    advised = service.advised_safety
    if advised and limit.holds and safety < advised.value and topic == "static safety":
        message = f"Static safety is {format_rounded(safety, 3)}. {advised.reason}"
        rating.add_finding(
            "warning", "recommended static safety", message, code="static-safety-overruled"
        )


def note_recommended_safety(rating: GuideRating, recommendations: list[Row]) -> None:
    """Adds a finding that places the static safety of `rating` among the maker's `recommendations`.

    Their rows rise.
    """
    reached = [row for row in recommendations if rating.static_safety >= row["S0_min"]]
    row = reached[-1] if reached else recommendations[0]
    upper_end = f"to {row['S0_max']:g}" if row.has("S0_max") else "or more"
    verb = "meets" if reached else "is below"
    message = (
        f"S0 {verb} the maker's recommendation of {row['S0_min']:g} {upper_end} for: "
        f"{row.text('description')}."
    )
    rating.add_finding(
        "note" if reached else "warning",
        "recommended static safety",
        message,
        code="recommended-static-safety",
    )


def _step(bearing: Bearing, law: Law, load_factor: float) -> Step:
    symbols = "F0max"
    numbers = format_rounded(bearing.peak_load_n, 5)
    if law.factor_in_static:
        symbols = "(f · F0max)"
        numbers = f"({load_factor:g} · {numbers})"
    return Step(
        f"Static safety of bearing {bearing.name}",
        f"S0 = C0 / {symbols}",
        f"{format_rounded(law.C0, 5)} / {numbers}",
        format_rounded(bearing.static_safety),
        law.source,
    )
