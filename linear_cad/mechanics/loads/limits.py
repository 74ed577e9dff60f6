"""Checks that every family makes alike, from its own catalogue's values."""

from linear_cad.catalog.table import Row
from linear_cad.mechanics.verdict.rating import GuideRating, Rating
from linear_cad.mechanics.verdict.records import Limit

# The lowest limit that any of the catalogues prints; it stands in where one prints none.
LOWEST_PRINTED_ACCELERATION = 50
OVERHEAD_SAFETY = 12  # printed for miniature rails alone
_NONE_PRINTED = "No limit is printed for this type; the tightest of its kind counts. Ask the maker."


def require_speed(
    rating: GuideRating, highest: float, with_wear: float = 0, printed: bool = True
) -> None:
    """`with_wear` is a higher speed that the maker allows without stating a life."""
    limit = Limit("speed", rating.duty.top_speed_m_s, highest, "m/s", at_least=False)
    if not printed:
        rating.check_limit("speed", limit, _NONE_PRINTED, "unverified", code="speed-borrowed")
    elif limit.value <= with_wear:
        advice = f"Up to {with_wear:g} m/s is possible, but wear then ends the life. Ask the maker."
        rating.check_limit("speed", limit, advice, "unverified", code="speed-with-wear")
    else:
        check_top_speed(rating, limit, with_wear / highest)


def check_top_speed(rating: GuideRating, limit: Limit, tolerated: float = 1) -> None:
    """`limit` is on the top speed, or on a figure that grows with it.

    Where the top speed only follows from a time, steeper ramps could lower it to the mean.
    """
    duty = rating.duty
    least = limit.value * duty.travel.stated_speed_m_s / duty.top_speed_m_s
    if least < limit.bound * max(1, tolerated):
        advice = "That is with the gentlest ramps. Give speed_m_s and acceleration_m_s2."
        rating.check_limit("speed", limit, advice, "unverified", code="speed-from-time")
    else:
        rating.check_limit("speed", limit, "Slow the motion down.", code="speed")


def require_acceleration(
    rating: GuideRating, highest: float, advice: str = "", printed: bool = True
) -> None:
    duty = rating.duty
    limit = Limit("acceleration", duty.top_acceleration_m_s2, highest, "m/s²", at_least=False)
    if printed:
        rating.check_limit(
            "acceleration", limit, advice or "Soften the ramps.", code="acceleration"
        )
    else:
        rating.check_limit(
            "acceleration", limit, _NONE_PRINTED, "unverified", code="acceleration-borrowed"
        )
    rare = max((case.deceleration_m_s2 for case in duty.axis.static_case), default=0)
    if rare > highest:
        limit = Limit("deceleration in a static case", rare, highest, "m/s²", at_least=False)
        advice = "The maker makes no exception for rare stops. Ask the maker."
        rating.check_limit("acceleration", limit, advice, "unverified", code="static-deceleration")


def require_temperature(
    rating: GuideRating,
    lowest: float,
    highest: float,
    briefly: float,
    printed: tuple[bool, bool] = (True, True),
) -> None:
    """`printed` says it of the low and the high end; beyond one that is not, nothing is known."""
    environment = rating.duty.axis.environment
    for kind, value, top in (
        ("lasting", environment.temperature_c, highest),
        ("brief", environment.peak_temperature_c, briefly),
    ):
        if value is None:
            continue
        stated, span = f"The {kind} temperature of {value:g} °C", f"{lowest:g} to {top:g} °C"
        if lowest <= value <= top:
            rating.answer("temperature", "holds", f"{stated} is within {span}.")
        elif not printed[value > top]:
            rating.answer(
                "temperature",
                "unverified",
                f"{stated} is outside {span}. {_NONE_PRINTED}",
                code="temperature-borrowed",
            )
        else:
            advice = "Shield the guide, or take another type."
            rating.answer(
                "temperature", "fails", f"{stated} is outside {span}. {advice}", code="temperature"
            )


def note_static_safety(rating: GuideRating, recommendations: list[Row]) -> None:
    """Places the static safety in the catalogue's table, whose rows rise."""
    reached = [row for row in recommendations if rating.static_safety >= row["S0_min"]]
    row = reached[-1] if reached else recommendations[0]
    band = f"{row['S0_min']:g} " + (f"to {row['S0_max']:g}" if row.has("S0_max") else "or more")
    verb = "meets" if reached else "is below"
    message = f"S0 {verb} the maker's recommendation of {band} for: {row.text('description')}."
    rating.add_finding(
        "note" if reached else "warning",
        "recommended static safety",
        message,
        code="recommended-static-safety",
    )


def warn_of_overhead_mounting(rating: Rating, guide: GuideRating) -> None:
    if rating.duty.axis.guide.mounting == "ceiling" and guide.static_safety < OVERHEAD_SAFETY:
        message = (
            f"For a table that hangs overhead, Bosch Rexroth asks S0 of {OVERHEAD_SAFETY} or more "
            "of its miniature rails. Secure the table against falling."
        )
        rating.add_finding("warning", "recommended static safety", message, code="overhead-safety")
