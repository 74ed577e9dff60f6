"""Nominal life and static safety from the loads on each bearing."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property

from linear_cad.base.arrays import Array
from linear_cad.base.numbers import format_rounded
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.loads.reliability import life_factor
from linear_cad.mechanics.verdict.checklist import Topic
from linear_cad.mechanics.verdict.rating import GuideRating
from linear_cad.mechanics.verdict.records import Bearing, Limit, Step

_NO_LOAD_N = 1e-9  # below this, a load is the rounding error of loads that cancel
_LISTED_SEGMENTS = 12


@dataclass(frozen=True)
class Law:
    """L = a1 · basis · (C / (f · Fm))^p, and S0 = C0 / F0max. C and C0 include all factors."""

    C: float
    C0: float
    source: str
    basis_km: float = 100
    factor_in_static: bool = False


@dataclass(frozen=True)
class Loads:
    """Equivalent loads in N, a row for each row of the duty and a column a bearing."""

    duty: Duty
    exponent: Fraction
    x_mm: Array
    y_mm: Array
    dynamic: Array
    static: Array
    components: Mapping[str, Array] = field(default_factory=dict)
    names: Sequence[str] = ()
    # With the load factor. Given where they hold a preload, which that factor must not multiply.
    factored: Array | None = None

    @cached_property
    def means(self) -> list[float]:
        return self._mean(self.dynamic)

    @cached_property
    def peaks(self) -> list[float]:
        return list(self.static.max(axis=0).tolist())

    @cached_property
    def factored_means(self) -> list[float]:
        if self.factored is None:
            return [self.duty.axis.require.load_factor * mean for mean in self.means]
        return self._mean(self.factored)

    @cached_property
    def factored_peaks(self) -> list[float]:
        """The highest in motion."""
        factor = self.duty.axis.require.load_factor
        loads = factor * self.dynamic if self.factored is None else self.factored
        return list(loads[self.duty.moving].max(axis=0).tolist())

    def _mean(self, loads: Array) -> list[float]:
        """The constant load that gives the same life; segments weigh by their distance."""
        power = float(self.exponent)
        return list(((self.duty.distance_share @ loads**power) ** (1 / power)).tolist())

    def life_km(self, law: Law, column: int) -> float:
        mean = self.factored_means[column]
        if mean <= _NO_LOAD_N:
            return math.inf
        return float(self.duty.a1 * law.basis_km * (law.C / mean) ** float(self.exponent))

    def static_safety(self, law: Law, column: int) -> float:
        factor = self.duty.axis.require.load_factor if law.factor_in_static else 1
        peak = self.peaks[column]
        return law.C0 / (factor * peak) if peak > _NO_LOAD_N else math.inf


Laws = Mapping[int, Law]  # by the column of the bearing


def alike(loads: Loads, law: Law) -> Laws:
    return dict.fromkeys(range(loads.x_mm.size), law)


def add_bearings(rating: GuideRating, loads: Loads, laws: Laws) -> None:
    for i, law in laws.items():
        parts = {
            name: each[:, min(i, each.shape[1] - 1)] for name, each in loads.components.items()
        }
        rating.bearings.append(
            Bearing(
                loads.names[i] if loads.names else str(i + 1),
                float(loads.x_mm[i]),
                float(loads.y_mm[i]),
                loads.means[i],
                loads.peaks[i],
                loads.life_km(law, i),
                loads.static_safety(law, i),
                loads.dynamic[:, i],
                parts,
            )
        )


def required_km(duty: Duty) -> float:
    """0 if no life is required."""
    require = duty.axis.require
    return max(require.life_km or 0, (require.life_hours or 0) * duty.km_per_hour)


def required_safety(duty: Duty, default: float, lowest: float = 1) -> float:
    """`default` applies where the axis asks for none; nothing below `lowest` passes."""
    return max(lowest, duty.axis.require.static_safety or default)


def least_life_factor(loads: Loads, laws: Laws) -> float:
    """The least factor on C with which the required life is reached."""
    shortest = min(loads.life_km(law, i) for i, law in laws.items())
    return float((required_km(loads.duty) / shortest) ** (1 / loads.exponent))


def shortest_lived(rating: GuideRating) -> Bearing:
    return min(rating.bearings, key=lambda bearing: bearing.life_km)


def _life_steps(rating: GuideRating, loads: Loads, laws: Laws) -> list[Step]:
    """For the bearing that governs."""
    column = min(laws, key=lambda i: loads.life_km(laws[i], i))
    duty, worst, law, p = rating.duty, shortest_lived(rating), laws[column], loads.exponent
    factor = duty.axis.require.load_factor
    power = str(p) if p.denominator == 1 else f"({p})"
    terms = "over all samples of the cycle"
    if duty.segment_count <= _LISTED_SEGMENTS:
        pairs = zip(worst.load_n[duty.moving], duty.distance_share[duty.moving], strict=True)
        sums = " + ".join(
            f"{format_rounded(load, 5)}^{power} · {format_rounded(q, 5)}" for load, q in pairs
        )
        terms = f"({sums})^({1 / p})"
    mean, speed = format_rounded(worst.equivalent_load_n, 5), format_rounded(duty.mean_speed_m_s, 5)
    title, symbols, numbers = (
        "Nominal life, with the load factor f",
        "(f · Fm)",
        f"({factor:g} · {mean})",
    )
    if loads.factored is not None:
        title = (
            f"Nominal life; Fm,f is Fm again with the outer loads times {factor:g}, but not the "
            "preload"
        )
        symbols, numbers = "Fm,f", format_rounded(loads.factored_means[column], 5)
    a1_symbol, a1_number = ("a1 · ", f"{duty.a1:g} · ") if duty.a1 < 1 else ("", "")
    if a1_symbol:
        title += f", and with a1 for a reliability of {duty.axis.require.reliability_percent:g} %"
    return [
        Step(
            f"Mean load of bearing {worst.name}; q is a segment's share of the distance",
            f"Fm = (Σ F^{power} · q)^({1 / p})",
            terms,
            f"{mean} N",
            law.source,
        ),
        Step(
            title,
            f"L = {a1_symbol}(C / {symbols})^{power} · {law.basis_km:g} km",
            f"{a1_number}({format_rounded(law.C, 5)} / {numbers})^{power} · {law.basis_km:g}",
            f"{format_rounded(rating.life_km)} km",
            law.source,
        ),
        Step(
            "Mean speed, pauses included",
            "vm = travel in a cycle / time of a cycle",
            f"{format_rounded(duty.cycle_distance_m, 5)} m / "
            f"{format_rounded(duty.cycle_time_s, 5)} s",
            f"{speed} m/s",
        ),
        Step(
            "Life in hours",
            "Lh = 1000 · L / (3600 · vm)",
            f"1000 · {format_rounded(rating.life_km, 5)} / (3600 · {speed})",
            f"{format_rounded(rating.life_hours)} h",
            law.source,
        ),
    ]


def require_life(
    rating: GuideRating, loads: Loads, laws: Laws, proportional: bool = True, shortfall: float = 1
) -> None:
    """`proportional`: these loads alone decide, and they scale with the outer ones.

    `shortfall`: the maker's least load factor over the given one, which the advice allows for.
    """
    require = rating.duty.axis.require
    rating.explain(lambda: _life_steps(rating, loads, laws))
    if rating.duty.a1 < 1:
        a1 = life_factor(require.reliability_percent)
        rating.use("a1", a1)
        message = (
            f"Lives are those that {require.reliability_percent:g} % of like bearings reach: "
            f"a1 = {a1} times the nominal life ({a1.source})."
        )
        rating.add_finding("note", "reliability", message, code="reliability")
    lives = ((rating.life_hours, require.life_hours, "h"), (rating.life_km, require.life_km, "km"))
    for life, required, unit in lives:
        if required:
            limit = Limit("life", life, required, unit, at_least=True)
            share = limit.margin ** (1 / float(loads.exponent)) / shortfall
            advice = _lighten(share if proportional else None)
            if proportional and shortfall > 1:
                advice += " That allows for the maker's least load factor at this speed."
            rating.check_limit("life", limit, advice, code="life")
    if not (require.life_hours or require.life_km):
        message = "No life is required. Set life_hours or life_km in [require]."
        rating.answer("life", "not applicable", message)
        rating.add_finding("note", "life", message, code="no-life-required")


def require_static_safety(
    rating: GuideRating, laws: Laws, required: float, proportional: bool = True
) -> None:
    """`laws` are in the order of the result's bearings."""
    worst, law = min(
        zip(rating.bearings, laws.values(), strict=True), key=lambda pair: pair[0].static_safety
    )
    rating.explain(lambda: [_static_step(worst, rating.duty.axis.require.load_factor, law)])
    limit = Limit("static safety", worst.static_safety, required, "", at_least=True)
    rating.check_limit(
        "static safety",
        limit,
        _lighten(limit.margin if proportional else None),
        code="static-safety",
    )


def load_in_half_ratings(loads: Loads, ratings: Mapping[int, float]) -> float:
    """The load that decides the range of the life formula, over 0.5 C."""
    deciding = loads.factored_peaks if required_km(loads.duty) else loads.factored_means
    return max(2 * deciding[i] / C for i, C in ratings.items())


def require_load_range(rating: GuideRating, loads: Loads, ratings: Mapping[int, float]) -> None:
    """Above 0.5 C the life formula no longer holds (ISO 14728-1). `ratings` are by column."""

    def heaviest(subject: str, values: list[float]) -> Limit:
        i = max(ratings, key=lambda column: values[column] / ratings[column])
        return Limit(
            f"{subject} load against 0.5 C", values[i], ratings[i] / 2, "N", at_least=False
        )

    mean, peak = heaviest("mean", loads.factored_means), heaviest("peak", loads.factored_peaks)
    advice = "Above 0.5 C the life formula no longer holds. Take a larger size, or ask the maker."
    rating.check_limit("load range", mean, advice, "unverified", code="mean-load-range")
    if mean.holds and required_km(rating.duty):
        rating.check_limit("load range", peak, advice, "unverified", code="peak-load-range")
    elif mean.holds and not peak.holds:
        rating.add_finding("warning", peak.topic, f"{peak} {advice}", code="peak-load-range")


def _lighten(share: float | None) -> str:
    if share is None:
        return "Take a larger size, or lower the load; a preload counts as load too."
    if share >= 1:
        return ""
    return (
        f"Lower the load on the bearing by {math.ceil(100 * (1 - share))} %, or take a larger size."
    )


def _static_step(worst: Bearing, load_factor: float, law: Law) -> Step:
    symbols, numbers = "F0max", format_rounded(worst.peak_load_n, 5)
    if law.factor_in_static:
        symbols, numbers = "(f · F0max)", f"({load_factor:g} · {numbers})"
    title, safety = f"Static safety of bearing {worst.name}", format_rounded(worst.static_safety)
    return Step(
        title,
        f"S0 = C0 / {symbols}",
        f"{format_rounded(law.C0, 5)} / {numbers}",
        safety,
        law.source,
    )


def check_again(rating: GuideRating, condition: str, loads: Loads, laws: Laws) -> None:
    """Holds life and static safety to their bounds once more, under harder loads."""
    life_km = min(loads.life_km(law, i) for i, law in laws.items())
    values = {
        "km": life_km,
        "h": life_km / rating.duty.km_per_hour,
        "": min(loads.static_safety(law, i) for i, law in laws.items()),
    }
    topics: tuple[Topic, ...] = ("life", "static safety")
    for topic, limit in [(t, each) for t in topics for each in rating.limits if each.topic == t]:
        if values[limit.unit] < limit.value * (1 - 1e-6):
            harder = replace(limit, topic=f"{topic} {condition}", value=values[limit.unit])
            rating.check_limit(topic, harder, "Take a larger size.", code="harder-condition")
