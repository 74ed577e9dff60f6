"""Factors on the ratings whose charts the tables lack: bounded, never assumed."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from linear_cad.catalog.figure import Figure
from linear_cad.mechanics.verdict.checklist import Topic
from linear_cad.mechanics.verdict.rating import GuideRating

ALL_RATINGS = ("life", "static safety", "load range")


@dataclass(frozen=True)
class UnknownFactor:
    """A factor of at most 1 on the ratings, which the axis file may give as `key` in [factors].

    Attributes:
        symbol: How the report writes it.
        why: The sentence that says why it applies.
        topic: The topic that it answers.
        acts_on: The topics whose rating it lowers.
        lowest: For each of those, the least that it can be; a topic without one is not bounded.
        wear_share: The part of the cycle's wear that it applies to.
        exponent: p of the life formula.
        stated_at: The value for which the life is stated whatever the verdict, if there is one.
    """

    key: str
    symbol: str
    why: str
    topic: Topic = "life"
    acts_on: tuple[Topic, ...] = ("life",)
    lowest: Mapping[Topic, Figure] = field(default_factory=dict)
    wear_share: float = 1
    exponent: float = 3
    stated_at: Figure | None = None

    @property
    def name(self) -> str:
        """Such as "short stroke factor"."""
        return f"{self.key.replace('_', ' ')} factor"

    def over_the_cycle(self, value: float) -> float:
        """The factor on C that does to the whole cycle what `value` does to its share q of it.

        By the sum of wear (Palmgren and Miner): (1 − q + q / value^p)^(−1/p).
        """
        wear = 1 - self.wear_share + self.wear_share / value**self.exponent
        return float(wear ** (-1 / self.exponent))

    def value_that_gives(self, over_the_cycle: float) -> float:
        """The value whose factor over the whole cycle is `over_the_cycle`."""
        wear = over_the_cycle**-self.exponent - 1 + self.wear_share
        return float((self.wear_share / wear) ** (1 / self.exponent))


class Derating(NamedTuple):
    """Factors on C for life, on C0, and on the C that bounds the range of the life formula."""

    life: float = 1
    static_safety: float = 1
    load_range: float = 1

    @classmethod
    def of(cls, by_topic: Mapping[Topic, float]) -> "Derating":
        """With the factors in `by_topic`, and 1 for any other."""
        return cls(*(by_topic.get(topic, 1) for topic in ALL_RATINGS))

    def times(self, other: "Derating") -> "Derating":
        """This and `other` together."""
        return Derating(*(one * two for one, two in zip(self, other, strict=True)))


def not_given(rating: GuideRating, factors: Sequence[UnknownFactor]) -> list[UnknownFactor]:
    """Those of `factors` that the axis of `rating` leaves unknown."""
    return [each for each in factors if getattr(rating.duty.axis.factors, each.key) is None]


def apply_given(rating: GuideRating, factors: Sequence[UnknownFactor]) -> Derating:
    """What those of `factors` that the axis file gives come to. They are recorded in `rating`."""
    derating = Derating()
    for factor in factors:
        value = getattr(rating.duty.axis.factors, factor.key)
        if value is not None:
            rating.factors_applied.add(factor.key)
            rating.use(factor.symbol, Figure(value, "-", "user", "the axis file"))
            reason = f"{factor.why} Your {factor.name} of {value:g} counts."
            rating.answer(factor.topic, "holds", reason)
            by_topic = dict.fromkeys(factor.acts_on, factor.over_the_cycle(value))
            derating = derating.times(Derating.of(by_topic))
    return derating


def apply_bounds(
    rating: GuideRating, unknown: Sequence[UnknownFactor], needed: Mapping[Topic, float]
) -> Derating:
    """Answers in `rating` for the `unknown` factors, and gives the values that are to count.

    `needed` is the least factor on the ratings with which each topic holds. A topic that holds with
    every factor at its lowest is stated there. Any other is unverified, and is stated without them.
    """
    acting = {topic: [each for each in unknown if topic in each.acts_on] for topic in needed}
    needed = {topic: least for topic, least in needed.items() if acting[topic]}
    if not needed:
        return Derating()
    turning = [topic for topic in needed if needed[topic] > _bound(acting[topic], topic)]
    stated = {topic: _stated(acting[topic], topic) for topic in needed if topic not in turning}
    for topic in stated:
        for factor in (each for each in acting[topic] if topic in each.lowest):
            rating.use(f"{factor.symbol} for {topic}, at its lowest", factor.lowest[topic])
    why = " ".join(factor.why for factor in unknown)
    is_bounded = all(topic in each.lowest for topic in needed for each in acting[topic])
    if not is_bounded:
        why += " No maker publishes a factor for such a case."
    subject = unknown[0].name
    if turning:
        keys = " and ".join(factor.key for factor in unknown)
        message = (
            f"{why} {_outcome(unknown, needed)} Ask the maker, or read its chart, and give {keys} "
            "in [factors]."
        )
        if always_stated := [each for each in unknown if each.stated_at]:
            message += f" {_stated_for(always_stated, stated)}"
        code = "factor-unknown"
        if any(_is_unlikely(needed[topic], _bound(acting[topic], topic)) for topic in turning):
            code = "factor-unlikely"
            message += " So high a factor is unlikely: a larger size is the surer way."
        for topic in turning:
            rating.answer(topic, "unverified", message, subject, code=code)
        for factor in unknown:
            if factor.topic in stated or set(factor.acts_on) <= set(stated):
                reason = f"{factor.why} {_stated_for([factor], stated)}"
                rating.answer(factor.topic, "holds", reason)
            else:
                rating.answer(factor.topic, "unverified", message, subject, code=code)
    else:
        message = f"{why} {_outcome(unknown, needed)} {_stated_for(unknown, stated)}"
        for factor in unknown:
            rating.answer(factor.topic, "holds", message)
        rating.add_finding(
            "note" if is_bounded else "warning", subject, message, code="factor-bounded"
        )
    return Derating.of(stated)


def _is_unlikely(needed: float, bound: float) -> bool:
    """True if `needed` lies in the upper half of the range from `bound` to 1; our own rule."""
    return bound > 0 and needed > (bound + 1) / 2


def _bound(factors: Sequence[UnknownFactor], topic: Topic) -> float:
    """The least that `factors` together can be; 0 if nothing bounds one of them."""
    is_bounded = all(topic in each.lowest for each in factors)
    return _stated(factors, topic) if is_bounded else 0


def _stated(factors: Sequence[UnknownFactor], topic: Topic) -> float:
    bounded = (each for each in factors if topic in each.lowest)
    return math.prod(each.over_the_cycle(float(each.lowest[topic])) for each in bounded)


def _outcome(unknown: Sequence[UnknownFactor], needed: Mapping[Topic, float]) -> str:
    """From which value on it passes."""
    if short := [topic for topic, least in needed.items() if least > 1]:
        return f"It falls short on {' and '.join(short)} even without that."
    least = max(needed.values())
    names = " and ".join(factor.name for factor in unknown)
    if least < 1e-9:
        return f"The verdict does not turn on the {names}."
    if len(unknown) == 1:
        value = unknown[0].value_that_gives(least)
        return f"It passes for any {names} of {_rounded_up(value)} or more."
    return f"It passes if the product of the {names} is {_rounded_up(least)} or more."


def _stated_for(unknown: Sequence[UnknownFactor], stated: Mapping[Topic, float]) -> str:
    phrases = []
    for factor in unknown:
        bounds = [factor.lowest[topic] for topic in stated if topic in factor.lowest]
        if value := factor.stated_at or next(iter(bounds), None):
            phrases.append(f"a {factor.name} of {value}, {value.source.partition('. ')[0]}")
        else:
            phrases.append(f"a {factor.name} of 1, so the real life is shorter")
    return f"The figures are stated for {'; and '.join(phrases)}."


def _rounded_up(factor: float) -> str:
    return f"{math.ceil(100 * factor - 1e-9) / 100:g}"
