"""Nominal life and static safety from the loads on each bearing."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

import numpy as np

from linear_cad.base.arrays import Array
from linear_cad.base.numbers import format_rounded
from linear_cad.mechanics.duty import Duty
from linear_cad.mechanics.result import Bearing, Limit, Result, Step

_NO_LOAD_N = 1e-9  # below this, a load is the rounding error of loads that cancel
_LISTED_SEGMENTS = 12


@dataclass(frozen=True)
class Law:
    """L = basis · (C / (f · Fm))^p, and S0 = C0 / F0max. C and C0 include the family's factors."""

    C: float
    C0: float
    exponent: Fraction
    source: str
    basis_km: float = 100
    factor_in_static: bool = False


@dataclass(frozen=True)
class Loads:
    """Equivalent loads in N, a row for each row of the duty and a column a bearing."""

    x_mm: Array
    y_mm: Array
    dynamic: Array
    static: Array
    components: Mapping[str, Array]
    names: Sequence[str] = ()


def mean_load(duty: Duty, loads: Array, exponent: Fraction) -> Array:
    """The constant load that gives the same life; segments weigh by their distance."""
    power = float(exponent)
    return np.asarray((duty.distance_share @ loads**power) ** (1 / power))


def add_bearings(result: Result, loads: Loads, law: Law, columns: Sequence[int] = ()) -> None:
    """Rates the bearings in `columns`, or all."""
    factor = result.duty.axis.require.load_factor
    static_factor = factor if law.factor_in_static else 1
    means = mean_load(result.duty, loads.dynamic, law.exponent).tolist()
    peaks = loads.static.max(axis=0).tolist()
    power = float(law.exponent)
    for i in columns or range(len(means)):
        mean, peak = means[i], peaks[i]
        life = law.basis_km * (law.C / (factor * mean)) ** power if mean > _NO_LOAD_N else math.inf
        safety = law.C0 / (static_factor * peak) if peak > _NO_LOAD_N else math.inf
        parts = {
            name: each[:, min(i, each.shape[1] - 1)] for name, each in loads.components.items()
        }
        name = loads.names[i] if loads.names else str(i + 1)
        x, y = float(loads.x_mm[i]), float(loads.y_mm[i])
        result.bearings.append(
            Bearing(name, x, y, mean, peak, life, safety, loads.dynamic[:, i], parts)
        )


def shortest_lived(result: Result) -> Bearing:
    return min(result.bearings, key=lambda bearing: bearing.life_km)


def least_safe(result: Result) -> Bearing:
    return min(result.bearings, key=lambda bearing: bearing.static_safety)


def _life_steps(result: Result, law: Law) -> list[Step]:
    """For the bearing that governs."""
    duty, worst = result.duty, shortest_lived(result)
    require, p = duty.axis.require, law.exponent
    power = str(p) if p.denominator == 1 else f"({p})"
    terms = "over all samples of the cycle"
    if duty.segment_count <= _LISTED_SEGMENTS:
        pairs = zip(worst.load_n[duty.moving], duty.distance_share[duty.moving], strict=True)
        sums = " + ".join(
            f"{format_rounded(load, 5)}^{power} · {format_rounded(q, 5)}" for load, q in pairs
        )
        terms = f"({sums})^({1 / p})"
    mean, speed = format_rounded(worst.equivalent_load_n, 5), format_rounded(duty.mean_speed_m_s, 5)
    return [
        Step(
            f"Mean load of bearing {worst.name}; q is a segment's share of the distance",
            f"Fm = (Σ F^{power} · q)^({1 / p})",
            terms,
            f"{mean} N",
            law.source,
        ),
        Step(
            "Nominal life, with the load factor f",
            f"L = (C / (f · Fm))^{power} · {law.basis_km:g} km",
            f"({format_rounded(law.C, 5)} / ({require.load_factor:g} · {mean}))^{power} · "
            f"{law.basis_km:g}",
            f"{format_rounded(result.life_km)} km",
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
            f"1000 · {format_rounded(result.life_km, 5)} / (3600 · {speed})",
            f"{format_rounded(result.life_hours)} h",
            law.source,
        ),
    ]


def require_life(result: Result, law: Law) -> None:
    require, p = result.duty.axis.require, law.exponent
    result.explain(lambda: _life_steps(result, law))
    lives = ((result.life_hours, require.life_hours, "h"), (result.life_km, require.life_km, "km"))
    for life, required, unit in lives:
        if required:
            limit = Limit("life", life, required, unit, at_least=True)
            result.check_limit(limit, _lighten(limit.margin ** (1 / float(p))))
    if not (require.life_hours or require.life_km):
        result.add_finding(
            "note", "life", "No life is required. Set life_hours or life_km in [require]."
        )


def require_static_safety(result: Result, law: Law, default: float, lowest: float = 1) -> None:
    """`default` applies where the axis asks for none; nothing below `lowest` passes."""
    require, worst = result.duty.axis.require, least_safe(result)
    result.explain(lambda: [_static_step(worst, require.load_factor, law)])
    required = max(lowest, require.static_safety or default)
    limit = Limit("static safety", worst.static_safety, required, "", at_least=True)
    result.check_limit(limit, _lighten(limit.margin))


def require_load_within_half_rating(result: Result, C: float) -> None:
    """Above 0.5 C the life formula no longer holds (ISO 14728-1)."""
    duty = result.duty
    factor = duty.axis.require.load_factor
    mean = factor * max(bearing.equivalent_load_n for bearing in result.bearings)
    advice = "Above 0.5 C the life formula no longer holds. Take a larger size, or ask the maker."
    limit = Limit("mean load against 0.5 C", mean, C / 2, "N", at_least=False)
    result.check_limit(limit, advice, "unverified")
    peak = factor * max(float(bearing.load_n[duty.moving].max()) for bearing in result.bearings)
    if limit.holds and peak > C / 2:
        message = (
            f"For part of the travel the load reaches {format_rounded(peak)} N, above 0.5 C "
            f"({format_rounded(C / 2)} N), where the life formula no longer holds."
        )
        result.add_finding("warning", "peak load against 0.5 C", message)


def _lighten(share: float) -> str:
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


def check_again(result: Result, condition: str, life_km: float, static_safety: float) -> None:
    """Holds life and static safety to their bounds once more, under a harder condition."""
    hours = life_km * 1000 / (3600 * result.duty.mean_speed_m_s)
    for limit in [each for each in result.limits if each.topic in ("life", "static safety")]:
        value = {"h": hours, "km": life_km, "": static_safety}[limit.unit]
        if value < limit.value * (1 - 1e-6):
            result.check_limit(
                replace(limit, topic=f"{limit.topic} {condition}", value=value),
                "Take a larger size.",
            )
