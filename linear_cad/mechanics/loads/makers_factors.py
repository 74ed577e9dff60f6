"""Factors that some makers print for neighbouring bearings and for speed, as facts of a table."""

import re

import numpy as np

from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_rounded
from linear_cad.catalog.figure import Figure
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.verdict.rating import GuideRating

_NEAR = 1.5  # lengths between their centres, under which bearings count as touching; our choice


def _numbers(fact: str) -> list[float]:
    try:
        return [float(word) for word in re.split(r"[ ,;]+", fact.strip()) if word]
    except ValueError:
        raise InputError(
            f"The factors {fact!r} of a table are not all numbers. Use decimal points."
        ) from None


def contact_factor(rating: GuideRating, fact: str, length_mm: float) -> float:
    """On C and C0. `fact` lists it for two, three and four bearings."""
    guide, factors = rating.duty.axis.guide, _numbers(fact)
    if not all(0 < each <= 1 for each in factors):
        raise InputError(
            f"The contact factors {fact!r} of a table must lie between 0 and 1. Write them like "
            "0.81, 0.72, 0.66."
        )
    if (
        not factors
        or guide.carriages_per_rail == 1
        or guide.carriage_spacing_mm >= _NEAR * length_mm
    ):
        return 1
    factor = factors[min(guide.carriages_per_rail - 2, len(factors) - 1)]
    source = (
        f"for {guide.carriages_per_rail} bearings that touch, or stand under {_NEAR} lengths apart"
    )
    message = f"The ratings count {factor:g} times: the maker's contact factor {source}."
    rating.add_finding("note", "contact factor", message, code="contact-factor")
    return rating.use("f_C", Figure(factor, "-", "printed", source))


def close_pair_factor(rating: GuideRating, moment: str, lever_mm: float, length_mm: float) -> float:
    """On a moment that neighbours take as a pair of forces.

    Where they touch, their outer balls take most of it, and the maker prints a lever shorter than
    their spacing. The straight line from there to the full spacing at 1.5 lengths is ours.
    """
    guide = rating.duty.axis.guide
    spacing, apart = guide.carriage_spacing_mm, _NEAR * length_mm
    if guide.carriages_per_rail == 1 or spacing >= apart:
        return 1
    lever = float(np.interp(spacing, (length_mm, apart), (lever_mm, apart)))
    if lever >= spacing:
        return 1
    rule = (
        f"spacing / lever = {spacing:g} / {lever:.4g}, from the maker's figure for two that touch"
    )
    factor = rating.use(
        f"factor on {moment}", Figure(round(spacing / lever, 3), "-", "derived", rule)
    )
    message = f"The bearings stand so close that {moment} counts {factor:g} times: {rule}."
    rating.add_finding("note", "close pair", message, code="close-pair")
    return factor


def load_factor_shortfall(duty: Duty, fact: str) -> float:
    """`fact` lists speeds in m/s, each with the least load factor up to it. 1 if that is given."""
    numbers, speed = _numbers(fact), duty.top_speed_m_s
    steps = zip(numbers[::2], numbers[1::2], strict=False)
    least = next((factor for up_to, factor in steps if speed <= up_to + 1e-9), 1)
    return max(1, least / duty.axis.require.load_factor)


def check_load_factor(rating: GuideRating, shortfall: float, exponent: float) -> None:
    given, speed = rating.duty.axis.require.load_factor, rating.duty.top_speed_m_s
    least = given * shortfall
    if least <= given:
        return
    asked = (
        f"At {format_rounded(speed, 3)} m/s the maker asks for a load factor of {least:g} or more"
    )
    reserve = min((limit.margin for limit in rating.limits if limit.topic == "life"), default=None)
    if reserve is not None and 1 <= reserve < (least / given) ** exponent:
        most = given * reserve ** (1 / exponent)
        message = (
            f"{asked}, and the life holds only up to {format_rounded(most, 3)}. Take a larger size."
        )
        rating.answer("life", "unverified", message, "load factor", code="makers-load-factor")
    else:
        shorter = format_rounded((least / given) ** exponent, 2)
        rating.add_finding(
            "note",
            "load factor",
            f"{asked}, which makes the life up to {shorter} times shorter.",
            code="makers-load-factor",
        )
