"""Life and static safety of a bushing or Linear Set.

L = (C/Fm · f_H · f_t · f_s)³ · 100 km, with the factors for hardness, temperature and short stroke.
Mt is the torque rating about the shaft, ML the tilting moment of a tandem.
"""

import math
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from linear_cad.base.arrays import Array
from linear_cad.base.numbers import format_rounded
from linear_cad.catalog.table import Row
from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec
from linear_cad.families.guides.shaft_guide.layout.plan import Plan
from linear_cad.families.guides.shaft_guide.rating import factors, operating_limits
from linear_cad.families.guides.shaft_guide.rating.bending import check_bending
from linear_cad.families.guides.shaft_guide.rating.direction import Directed, ratings_for_direction
from linear_cad.mechanics.loads import life, limits, makers_factors, unknown_factors
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.loads.sharing import Shares, rigid_table_shares, sharing_step
from linear_cad.mechanics.verdict.checklist import Topic
from linear_cad.mechanics.verdict.rating import GuideRating
from linear_cad.mechanics.verdict.records import Limit, Step
from linear_cad.model.part import Part

_SOURCE = "Bosch Rexroth, linear bushings: calculation of life"


class Levers(NamedTuple):
    """The load in N that 1 Nm gives."""

    torque: float = 0
    tilt: float = 0

    def combined(self, shares: Shares) -> Array:
        moments = self.torque * np.abs(shares.Mx) + self.tilt * np.hypot(shares.My, shares.Mz)
        return np.asarray(np.hypot(shares.Fy, shares.Fz) + moments)


def rate(plan: Plan, part: Part, duty: Duty) -> GuideRating:
    spec, (width, above, _) = plan.bearing, plan.bearing.envelope
    rating = GuideRating(
        part=part, duty=duty, height_mm=round(plan.axis_z + above, 3), width_mm=width
    )
    printed = spec.limits
    if missing := [symbol for symbol in ("C", "C0") if not spec.row.has(symbol)]:
        loads = _without_ratings(rating, plan, missing)
    else:
        rated = ratings_for_direction(rating, spec)
        loads = _loads(rating, spec, rated)
        _life_and_safety(rating, plan, printed, rated, loads)
    operating_limits.check_motion_limits(rating, spec, printed)
    operating_limits.check_temperature(rating, spec, printed)
    operating_limits.check_shaft_length(rating, plan)
    operating_limits.check_room_between_bearings(rating, plan)
    operating_limits.add_friction(rating, spec, printed, loads.dynamic)
    _mounting(rating, plan, printed)
    return rating


def _without_ratings(rating: GuideRating, plan: Plan, missing: list[str]) -> life.Loads:
    """The loads and the bending, which need none."""
    spec = plan.bearing
    loads = _loads(rating, spec, Directed(0, 0))
    life.add_bearings(rating, loads, life.alike(loads, life.Law(math.nan, math.nan, _SOURCE)))
    check_bending(rating, plan, spec.limits)
    message = f"{spec.row.place} gives no {' or '.join(missing)}. Enter the maker's ratings."
    topics: tuple[Topic, ...] = ("life", "static safety", "load range", "stroke")
    for topic in topics:
        rating.answer(topic, "unverified", message, "missing rating", code="missing-rating")
    return loads


def _levers(
    rating: GuideRating, spec: Spec, shares: Shares, rated: Directed
) -> tuple[Levers, Levers]:
    """Dynamic and static. A moment acts on the balls through one lever at rest and in motion, so
    where only one of its two ratings is printed, that one gives the lever."""

    def pair(symbol: str, acts: bool) -> tuple[float, float]:
        dynamic, static = (
            capacity / rating.use(name, spec.row.figure(name)) if acts and spec.row.has(name) else 0
            for name, capacity in ((symbol, rated.C), (f"{symbol}0", rated.C0))
        )
        return dynamic or static, static or dynamic

    (torque, torque0), (tilt, tilt0) = (
        pair("Mt", shares.has_roll),
        pair("ML", shares.has_pitch_or_yaw),
    )
    if shares.has_pitch_or_yaw and spec.is_tandem and not tilt:
        message = (
            "No tilting moment is printed for this tandem, and the load has one. Use two on a "
            "shaft."
        )
        rating.answer(
            "static safety",
            "unverified",
            message,
            "tilting moment",
            code="tilting-moment-not-printed",
        )
    return Levers(torque, tilt), Levers(torque0, tilt0)


def _loads(rating: GuideRating, spec: Spec, rated: Directed) -> life.Loads:
    duty, closeness = rating.duty, 1.0
    if spec.row.has("K_pair"):
        lever_mm = 1 / spec.row["K_pair"]
        closeness = makers_factors.close_pair_factor(
            rating, "a tilting moment", lever_mm, spec["length"]
        )
    shares = rigid_table_shares(duty, closeness, closeness)
    dynamic, static = _levers(rating, spec, shares, rated)
    preload = (duty.axis.guide.preload_n or 0) * (2 if spec.is_tandem else 1)

    def work_out() -> life.Loads:
        outer = dynamic.combined(shares)
        return life.Loads(
            duty,
            Fraction(3),
            shares.x_mm,
            shares.y_mm,
            outer + preload,
            static.combined(shares) + preload,
            shares.components,
            factored=duty.axis.require.load_factor * outer + preload if preload else None,
        )

    loads = duty.remember(("shaft-guide", dynamic, static, preload, closeness), work_out)

    def steps() -> list[Step]:
        at, i = np.unravel_index(loads.dynamic[: duty.segment_count].argmax(), loads.dynamic.shape)
        tilting = np.hypot(shares.My, shares.Mz)[at, 0]
        parts = (shares.Fy[at, i], shares.Fz[at, i], shares.Mx[at, 0], tilting, *dynamic)
        Fy, Fz, Mx, M, torque, tilt = (format_rounded(abs(value), 5) for value in parts)
        resultant = Step(
            f"Resultant load, at its highest: bearing {i + 1} in {duty.name(int(at))}",
            "F = √(Fy² + Fz²) + (C/Mt)·|Mx| + (C/ML)·√(My² + Mz²) + preload",
            f"({Fy}^2 + {Fz}^2)^0.5 + {torque}·{Mx} + {tilt}·{M} + {preload:g}",
            f"{format_rounded(loads.dynamic[at, i], 5)} N",
            _SOURCE,
        )
        return [sharing_step(duty.axis.guide, shares), resultant]

    rating.explain(steps)
    return loads


def _life_and_safety(
    rating: GuideRating, plan: Plan, printed: Row, rated: Directed, loads: life.Loads
) -> None:
    duty, spec, environment = rating.duty, plan.bearing, rating.duty.axis.environment
    hottest = max(environment.temperature_c, environment.peak_temperature_c or -math.inf)
    f_t = factors.temperature_factor(rating, spec, environment.temperature_c, "f_t")
    f_t0 = factors.temperature_factor(rating, spec, hottest, "f_t, at its hottest")
    f_tilt = check_bending(rating, plan, printed)
    # That share is printed for standard bushings; for other rigid types it is only a doubt.
    f_tilt, feared = (f_tilt, 1.0) if printed.has("tilt_printed") else (1.0, f_tilt)
    C0 = rated.C0
    if spec.row.has("C0_rotary"):  # the load passes through the flange's rotary bearing too
        C0 = min(C0, rating.use("C0_rotary", spec.row.figure("C0_rotary")))
    facts = spec.row.table.facts
    f_c = makers_factors.contact_factor(rating, facts.get("contact factors", ""), spec["length"])
    charts = list(factors.chart_factors(rating, plan, printed, rated, loads))
    on_C, on_C0, unknown = unknown_factors.apply_given(rating, charts)
    on_C, on_C0 = f_c * on_C, f_c * on_C0
    basis = float(spec.tables.constant("rating_basis"))
    law = life.Law(rated.C * f_t * on_C, C0 * f_t0 * f_tilt * on_C0, _SOURCE, basis)
    range_rating = rated.C * f_t * on_C0
    recommendations = spec.tables.rows("static-safety")
    safety = life.required_safety(duty, default=recommendations[0]["S0_min"])
    columns = range(loads.x_mm.size)
    if unknown:
        needed: dict[Topic, float] = {
            "life": life.least_life_factor(loads, life.alike(loads, law)),
            "static safety": safety * max(loads.peaks) / (feared * law.C0),
            "load range": life.load_in_half_ratings(loads, dict.fromkeys(columns, range_rating)),
        }
        lowest, lowest0 = unknown_factors.bound(rating, unknown, needed)
        on_C, on_C0, range_rating = on_C * lowest, on_C0 * lowest0, range_rating * lowest0
        law = replace(law, C=law.C * lowest, C0=law.C0 * lowest0)
    rating.explain(
        lambda: [
            Step(
                "Dynamic rating, from that for the load's direction",
                "C ← C · f_t · (any others: f_C for contact, f, f_H, f_s over the cycle, f_F)",
                f"{rated.C:g} · {f_t:g} · {format_rounded(on_C, 5)}",
                f"{format_rounded(law.C, 5)} N",
                _SOURCE,
            ),
            Step(
                "Static rating, likewise, with f_α for the shaft's tilt",
                "C0 ← C0 · f_t · f_α · (any others: f_C, f, f_H)",
                f"{C0:g} · {f_t0:g} · {f_tilt:g} · {format_rounded(on_C0, 5)}",
                f"{format_rounded(law.C0, 5)} N",
            ),
        ]
    )
    laws = life.alike(loads, law)
    life.add_bearings(rating, loads, laws)
    shortfall = makers_factors.load_factor_shortfall(rating.duty, facts.get("load factors", ""))
    life.require_life(rating, loads, laws, loads.factored is None, shortfall)
    makers_factors.check_load_factor(rating, shortfall, 3)
    life.require_static_safety(rating, laws, safety, proportional=loads.factored is None)
    if feared < 1 and rating.static_safety >= safety:
        tilted = Limit(
            "static safety under tilt", feared * rating.static_safety, safety, "", at_least=True
        )
        advice = (
            "That is if the tilt costs this type as much as a standard bushing. Take a thicker "
            "shaft."
        )
        rating.check_limit(
            "static safety", tilted, advice, "unverified", code="static-safety-under-tilt"
        )
    life.require_load_range(rating, loads, dict.fromkeys(columns, range_rating))
    if spec.range:  # the recommendations are those of the ranges' maker
        limits.note_static_safety(rating, recommendations)
    if "adjustable" in spec.form and duty.axis.guide.preload_n is None:
        _unstated_preload(rating, spec, loads, law, safety, range_rating)


def _unstated_preload(
    rating: GuideRating,
    spec: Spec,
    loads: life.Loads,
    law: life.Law,
    safety: float,
    range_rating: float,
) -> None:
    """The maker counts a preload as load, and prints no force for it."""
    required = life.required_km(rating.duty) / rating.duty.a1
    for_life = law.C / (required / law.basis_km) ** (1 / 3) if required else math.inf
    spare = min(
        for_life - max(loads.factored_means),
        law.C0 / safety - max(loads.peaks),
        range_rating / 2 - max(loads.factored_peaks),
    ) / (2 if spec.is_tandem else 1)
    message = "The figures are for a bushing that is set free of play, without preload."
    if spare >= 1:
        message += f" They allow a preload of up to {math.floor(spare)} N."
    message += " Give yours as preload_n in [guide]."
    if rating.duty.axis.select.preload:
        rating.answer("life", "unverified", message, "preload", code="preload-not-stated")
    else:
        rating.add_finding("warning", "preload", message, code="preload-not-stated")


def _mounting(rating: GuideRating, plan: Plan, printed: Row) -> None:
    spec, guide = plan.bearing, rating.duty.axis.guide
    parallel = spec.tables.find("parallelism", spec.range, spec.row.text("d"))
    column = (
        "P_no_clearance"
        if "adjustable" in spec.form or printed.has("free_of_play")
        else "P_clearance"
    )
    if guide.rails > 1 and parallel and parallel.has(column):
        rating.mounting_tolerances["P"] = parallel.figure(column).scaled(1e-3, "mm")
    if guide.rails == 1 and spec.bushing.row.has("mirrored"):
        message = (
            "This size holds its shaft only in mirrored pairs, which the maker shows on two shafts."
        )
        rating.answer(
            "restraint", "unverified", message, "mirrored mounting", code="mirrored-mounting"
        )
    if spec.shape == "rotary" or spec.row.has("C_rotary"):
        message = (
            "Only the linear motion is rated, not the rotary bearing's life. It takes no torque."
        )
        rating.add_finding("warning", "rotary bearing", message, code="rotary-bearing")
    if plan.steel and factors.is_hardness_presumed(plan):
        message = (
            f"The rating presumes a shaft of at least {plan.steel.figure('hardness_min')}. None is "
            "printed for this one, so ask for it with the order: softer shafts are sold too."
        )
        rating.add_finding("warning", "shaft hardness", message, code="shaft-hardness")
    if spec.resists_corrosion and plan.steel and not plan.shaft.resists_corrosion:
        message = "The shaft is of ordinary steel. Name a corrosion-resistant one as runs_on."
        rating.add_finding("warning", "shaft", message, code="ordinary-shaft")
    if rating.duty.axis.select.corrosion_resistant and plan.steel and not guide.runs_on:
        message = (
            f'Set runs_on = "{plan.shaft.row.key}" in [guide]. Without that or the filter, check '
            "and build take a shaft of ordinary steel."
        )
        rating.add_finding("warning", "shaft", message, code="name-the-shaft")
