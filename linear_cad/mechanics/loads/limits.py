"""Answers the topics of speed, acceleration and temperature, alike for every family."""

from typing import NamedTuple

from linear_cad.mechanics.verdict.rating import GuideRating
from linear_cad.mechanics.verdict.records import Limit

_BORROWED = (
    "The maker prints no limit, so this one is borrowed from the same kind of part. Ask the maker."
)


class Bound(NamedTuple):
    """A limit as its maker prints it, or as it is borrowed from the same kind and size of part."""

    value: float
    is_borrowed: bool = False


# The lowest limit that any of the catalogues prints; it stands in where one prints none.
LOWEST_PRINTED_ACCELERATION = Bound(50, is_borrowed=True)


class TemperatureRange(NamedTuple):
    """In °C. `subject` names what sets it, where that is not the guide itself."""

    lowest: Bound
    highest: Bound
    briefly: Bound
    subject: str = ""


def check_speed(rating: GuideRating, highest: Bound, with_wear: float = 0) -> None:
    """Holds the top speed of `rating` against `highest`, in m/s.

    `with_wear` is a higher speed that the maker allows without stating a life.
    """
    limit = Limit("speed", rating.duty.top_speed_m_s, highest.value, "m/s", at_least=False)
    if highest.is_borrowed:
        rating.check_limit("speed", limit, _BORROWED, "unverified", code="speed-borrowed")
    elif limit.value <= with_wear:
        advice = f"Up to {with_wear:g} m/s is possible, but wear then ends the life. Ask the maker."
        rating.check_limit("speed", limit, advice, "unverified", code="speed-with-wear")
    else:
        check_top_speed(rating, limit, with_wear / highest.value)


def check_top_speed(rating: GuideRating, limit: Limit, tolerated: float = 1) -> None:
    """Records in `rating` a `limit` on the top speed, or on a figure that grows with it.

    Where the top speed only follows from a time, steeper ramps could lower it to the mean. So it
    fails only if that is beyond the bound too, or beyond `tolerated` times the bound.
    """
    duty = rating.duty
    least = limit.value * duty.travel.stated_speed_m_s / duty.top_speed_m_s
    if least < limit.bound * max(1, tolerated):
        advice = "That is with the gentlest ramps. Give speed_m_s and acceleration_m_s2."
        rating.check_limit("speed", limit, advice, "unverified", code="speed-from-time")
    else:
        rating.check_limit("speed", limit, "Slow the motion down.", code="speed")


def check_acceleration(rating: GuideRating, highest: Bound, advice: str = "") -> None:
    """Holds the cycle and the static cases of `rating` against `highest`, in m/s².

    `advice` replaces the usual one for a printed limit that is broken.
    """
    duty = rating.duty
    limit = Limit("acceleration", duty.top_acceleration_m_s2, highest.value, "m/s²", at_least=False)
    if highest.is_borrowed:
        rating.check_limit(
            "acceleration", limit, _BORROWED, "unverified", code="acceleration-borrowed"
        )
    else:
        advice = advice or "Soften the ramps."
        rating.check_limit("acceleration", limit, advice, code="acceleration")
    rare = max((case.deceleration_m_s2 for case in duty.axis.static_case), default=0)
    if rare > highest.value:
        limit = Limit("deceleration in a static case", rare, highest.value, "m/s²", at_least=False)
        advice = "The maker makes no exception for rare stops. Ask the maker."
        advice = _BORROWED if highest.is_borrowed else advice
        rating.check_limit("acceleration", limit, advice, "unverified", code="static-deceleration")


def check_temperature(rating: GuideRating, allowed: TemperatureRange) -> None:
    """Holds the lasting and the brief temperature of `rating` against the `allowed` range."""
    environment = rating.duty.axis.environment
    temperatures = (
        ("lasting", environment.temperature_c, allowed.highest),
        ("brief", environment.peak_temperature_c, allowed.briefly),
    )
    for kind, value, highest in temperatures:
        if value is None:
            continue
        stated = f"The {kind} temperature of {value:g} °C"
        span = f"{allowed.lowest.value:g} to {highest.value:g} °C"
        if allowed.subject:
            span += f", the range of its {allowed.subject}"
        broken = highest if value > highest.value else allowed.lowest
        if allowed.lowest.value <= value <= highest.value:
            rating.answer("temperature", "holds", f"{stated} is within {span}.")
        elif broken.is_borrowed:
            message = f"{stated} is outside {span}. {_BORROWED}"
            rating.answer("temperature", "unverified", message, code="temperature-borrowed")
        else:
            message = f"{stated} is outside {span}. Shield the guide, or take another type."
            rating.answer("temperature", "fails", message, code="temperature")
