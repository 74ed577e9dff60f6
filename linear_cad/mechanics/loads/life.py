"""Answers the topics of life and load range, from the loads on each bearing."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from linear_cad.base.numbers import format_rounded
from linear_cad.mechanics.loads.bearing_loads import Laws, Loads
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.loads.life_steps import life_steps
from linear_cad.mechanics.loads.reliability import life_factor
from linear_cad.mechanics.loads.service import Service
from linear_cad.mechanics.verdict.rating import GuideRating
from linear_cad.mechanics.verdict.records import Bearing, Limit

BORROWED_PAIR = (
    "That is with THK's factors for bearings that stand close together, as this maker prints none. "
    "Set them further apart, or ask the maker."
)
_BEYOND_THE_FORMULA = (
    "Above 0.5 C the life formula no longer holds. Take a larger size, or ask the maker."
)


class RequiredLife(NamedTuple):
    """A required life in its unit, and the km that make one of that unit."""

    life: float
    unit: str
    km_per_unit: float

    def limit(self, topic: str, life_km: float) -> Limit:
        """Holds `life_km` against it, under the heading `topic`."""
        return Limit(topic, life_km / self.km_per_unit, self.life, self.unit, at_least=True)


def required_lives(duty: Duty) -> list[RequiredLife]:
    """Those that `duty` states: in hours, as travel, both or none."""
    require = duty.axis.require
    hours = RequiredLife(require.life_hours or 0, "h", duty.km_per_hour)
    km = RequiredLife(require.life_km or 0, "km", 1)
    return [each for each in (hours, km) if each.life]


def required_km(duty: Duty) -> float:
    """The life that `duty` requires, as travel; 0 if it requires none."""
    return max((each.life * each.km_per_unit for each in required_lives(duty)), default=0)


def add_bearings(rating: GuideRating, loads: Loads, laws: Laws) -> None:
    """Lists in `rating` each bearing that `laws` rate, with its `loads`, life and static safety."""
    for column, law in laws.items():
        # A moment is alike for all bearings, and has one column.
        components = {
            name: values[:, min(column, values.shape[1] - 1)]
            for name, values in loads.components.items()
        }
        bearing = Bearing(
            name=loads.names[column] if loads.names else str(column + 1),
            x_mm=float(loads.x_mm[column]),
            y_mm=float(loads.y_mm[column]),
            equivalent_load_n=loads.means[column],
            peak_load_n=loads.peaks[column],
            life_km=loads.life_km(law, column),
            static_safety=loads.static_safety(law, column),
            load_n=loads.dynamic[:, column],
            components=components,
        )
        rating.bearings.append(bearing)


def least_factor_for_life(loads: Loads, laws: Laws, service: Service) -> float:
    """The least factor on the C of `laws` with which `loads` reach the life, in this `service`."""
    shortest = loads.at_factor(service.load_factor.value).shortest_life_km(laws)
    return float((required_km(loads.duty) / shortest) ** (1 / float(loads.exponent)))


def check_life(
    rating: GuideRating, loads: Loads, laws: Laws, service: Service, proportional: bool = True
) -> None:
    """Answers the topic of life in `rating`, for bearings with these `loads` and `laws`.

    Life is stated with the axis's own load factor, and must also hold with the least one of
    `service`. `proportional` says that these loads alone decide, and scale with the outer ones, so
    that the advice can say by how much to lower them.
    """
    duty = rating.duty
    rating.explain(lambda: life_steps(loads, laws))
    if duty.a1 < 1:
        percent = duty.axis.require.reliability_percent
        a1 = life_factor(percent)
        rating.use("a1", a1)
        message = (
            f"Lives are those that {percent:g} % of like bearings reach: a1 = {a1} times the "
            f"nominal life ({a1.source})."
        )
        rating.add_finding("note", "reliability", message, code="reliability")
    if not required_km(duty):
        message = "No life is required. Set life_hours or life_km in [require]."
        rating.answer("life", "not applicable", message)
        rating.add_finding("note", "life", message, code="no-life-required")
    share = 1 / max(1, least_factor_for_life(loads, laws, service))
    check_life_under(rating, "", loads, laws, service, lighten(share if proportional else None))
    least = service.load_factor
    if least.value > duty.load_factor:
        life_km = loads.shortest_life_km(laws)
        if 0 < life_km < math.inf:
            harder_km = loads.at_factor(least.value).shortest_life_km(laws)
            rating.service_load_factor = least.value
            rating.service_share_of_life = harder_km / life_km
        shorter = (least.value / duty.load_factor) ** float(loads.exponent)
        message = (
            f"{least.reason} That makes the life up to {format_rounded(shorter, 2)} times shorter."
        )
        rating.add_finding("note", "load factor", message, code="least-load-factor")


def check_life_under(
    rating: GuideRating, condition: str, loads: Loads, laws: Laws, service: Service, advice: str
) -> None:
    """Holds the life of `loads` and `laws` against the required one, and records that in `rating`.

    `condition` names these loads, such as "over the whole stroke", and is empty for those that the
    result states. The least load factor of `service` is tried too. A broken limit gets `advice`.
    """
    least = service.load_factor
    topic = f"life {condition}".strip()
    relief = loads.life_relief(laws)
    life_km = loads.shortest_life_km(laws)
    for required in required_lives(rating.duty):
        stated = required.limit(topic, life_km)
        _check_life_limit(rating, stated, relief, advice)
        is_settled = stated.margin * relief < 1
        if least.value > loads.load_factor and not is_settled:
            harder = loads.at_factor(least.value)
            harder_km = harder.shortest_life_km(laws)
            limit = required.limit(f"{topic} at a load factor of {least.value:g}", harder_km)
            why = f"{least.reason} {advice}"
            if least.is_borrowed:
                rating.check_limit("life", limit, why, "unverified", code="life-borrowed-factor")
            else:
                _check_life_limit(rating, limit, harder.life_relief(laws), why)


def _check_life_limit(rating: GuideRating, limit: Limit, relief: float, advice: str) -> None:
    if limit.margin * relief >= 1:
        rating.check_limit("life", limit, BORROWED_PAIR, "unverified", code="close-pair-borrowed")
    else:
        rating.check_limit("life", limit, advice, code="life")


def lighten(share: float | None) -> str:
    """The advice where a bearing may carry only this `share` of its load; None if it is unknown."""
    if share is None:
        return "Take a larger size, or lower the load; a preload counts as load too."
    if share >= 1:
        return ""
    percent = math.ceil(100 * (1 - share))
    return f"Lower the load on the bearing by {percent} %, or take a larger size."


def least_factor_for_range(loads: Loads, ratings: Mapping[int, float], service: Service) -> float:
    """The least factor on `ratings`, the C of each column, that keeps `loads` under 0.5 C.

    The least load factor of `service` counts.
    """
    harder = loads.at_factor(service.load_factor.value)
    deciding = harder.factored_peaks if required_km(loads.duty) else harder.factored_means
    return max(2 * deciding[column] / C for column, C in ratings.items())


def check_load_range(
    rating: GuideRating, loads: Loads, ratings: Mapping[int, float], service: Service
) -> None:
    """Answers the topic of load range in `rating`.

    The life formula holds up to 0.5 C (ISO 14728-1). `ratings` has the C of each column of `loads`.
    The least load factor of `service` counts.
    """
    least = service.load_factor
    harder = loads.at_factor(least.value)

    def heaviest(subject: str, values: list[float]) -> Limit:
        column = max(ratings, key=lambda each: values[each] / ratings[each])
        topic = f"{subject} load against 0.5 C"
        return Limit(topic, values[column], ratings[column] / 2, "N", at_least=False)

    mean = heaviest("mean", harder.factored_means)
    peak = heaviest("peak", harder.factored_peaks)
    advice = f"{least.reason} {_BEYOND_THE_FORMULA}".strip()
    rating.check_limit("load range", mean, advice, "unverified", code="mean-load-range")
    if mean.holds and required_km(rating.duty):
        rating.check_limit("load range", peak, advice, "unverified", code="peak-load-range")
    elif mean.holds and not peak.holds:
        rating.add_finding("warning", peak.topic, f"{peak} {advice}", code="peak-load-range")
