"""Factors on the ratings whose charts the tables lack: bounded, never assumed."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from linear_cad.catalog.figure import Figure
from linear_cad.mechanics.verdict.checklist import Topic
from linear_cad.mechanics.verdict.rating import GuideRating


@dataclass(frozen=True)
class UnknownFactor:
    """It lies between `lowest` and 1, and the axis file may give it as `key` in [factors]."""

    key: str
    symbol: str
    why: str
    topic: Topic = "life"
    lowest: Figure | None = None  # None: nothing bounds it
    static: bool = False  # it lowers C0 and the range of the life formula too
    wear_share: float = 1  # of the cycle's wear, the part that it applies to
    exponent: float = 3

    @property
    def name(self) -> str:
        return f"{self.key.replace('_', ' ')} factor"

    def over_the_cycle(self, value: float) -> float:
        if not value:
            return 0
        wear = 1 - self.wear_share + self.wear_share / value**self.exponent
        return float(wear ** (-1 / self.exponent))

    def giving(self, over_the_cycle: float) -> float:
        """The inverse."""
        wear = over_the_cycle**-self.exponent - 1 + self.wear_share
        return float((self.wear_share / wear) ** (1 / self.exponent))


def apply_given(
    rating: GuideRating, factors: Sequence[UnknownFactor]
) -> tuple[float, float, list[UnknownFactor]]:
    """What the factors in the axis file make of C and of C0, and the factors that stay unknown."""
    on_C, on_C0, unknown = 1.0, 1.0, []
    for factor in factors:
        value = getattr(rating.duty.axis.factors, factor.key)
        if value is None:
            unknown.append(factor)
            continue
        rating.factors_applied.add(factor.key)
        rating.use(factor.symbol, Figure(value, "-", "user", "the axis file"))
        rating.answer(
            factor.topic, "holds", f"{factor.why} Your {factor.name} of {value:g} counts."
        )
        on_C *= factor.over_the_cycle(value)
        on_C0 *= value if factor.static else 1
    return on_C, on_C0, unknown


def bound(
    rating: GuideRating, unknown: Sequence[UnknownFactor], needed: Mapping[Topic, float]
) -> tuple[float, float]:
    """Answers for factors that stay unknown, and gives what to multiply C and C0 by.

    `needed` is the least factor on the ratings with which each topic holds. An axis that holds at
    the low end of every range is stated there; any other is stated without these factors.
    """
    if not unknown:
        return 1, 1
    static = [factor for factor in unknown if factor.static]
    acting = {topic: unknown if topic == "life" else static for topic in needed}
    turning = [
        topic
        for topic, factors in acting.items()
        if factors and needed[topic] > _at_lowest(factors, 0)
    ]
    why = " ".join(factor.why for factor in unknown)
    least = max(needed[topic] for topic in needed if acting[topic])
    if not turning:
        bounded = [factor for factor in unknown if factor.lowest]
        for factor in bounded:
            assert factor.lowest
            rating.use(f"{factor.symbol}, at its lowest", factor.lowest)
        message = f"{why} {_passes_from(unknown, least)} {_stated_for(unknown)}"
        for factor in unknown:
            rating.answer(factor.topic, "holds", message)
        rating.add_finding("warning", unknown[0].name, message, code="factor-bounded")
        return _at_lowest(bounded, 1), _at_lowest(static, 1)
    keys = " and ".join(factor.key for factor in unknown)
    short = " and ".join(topic for topic in needed if acting[topic] and needed[topic] > 1)
    outcome = (
        f"It falls short on {short} even without that." if short else _passes_from(unknown, least)
    )
    message = f"{why} {outcome} Ask the maker, or read its chart, and give {keys} in [factors]."
    for topic in dict.fromkeys([*turning, *(factor.topic for factor in unknown)]):
        rating.answer(topic, "unverified", message, unknown[0].name, code="factor-unknown")
    return 1, 1


def _at_lowest(factors: Sequence[UnknownFactor], if_unbounded: float) -> float:
    return math.prod(
        each.over_the_cycle(float(each.lowest)) if each.lowest else if_unbounded for each in factors
    )


def _passes_from(unknown: Sequence[UnknownFactor], least: float) -> str:
    names = " and ".join(factor.name for factor in unknown)
    if least < 1e-9:
        return f"The verdict does not turn on the {names}."
    if len(unknown) == 1:
        return f"It passes for any {names} of {_rounded_up(unknown[0].giving(least))} or more."
    return f"It passes if the product of the {names} is {_rounded_up(least)} or more."


def _stated_for(unknown: Sequence[UnknownFactor]) -> str:
    stated = [
        f"a {each.name} of {each.lowest}, half the lowest that any maker publishes"
        if each.lowest
        else f"a {each.name} of 1, so the real life is shorter"
        for each in unknown
    ]
    return f"The figures are stated for {'; and '.join(stated)}."


def _rounded_up(factor: float) -> str:
    return f"{math.ceil(100 * factor - 1e-9) / 100:g}"
