"""Checks a ball nut: its life and static safety by its maker's rule, and its speed limit."""

import math

from linear_cad.base.numbers import format_rounded
from linear_cad.families.drives.screw.layout.plan import Plan
from linear_cad.families.drives.screw.rating import formulas
from linear_cad.families.drives.screw.rating.formulas import MeanLoads
from linear_cad.families.drives.screw.specs import NutSpec, load_factor, static_safety
from linear_cad.mechanics.loads.drive_loads import DriveLoads
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.loads.life import required_lives
from linear_cad.mechanics.loads.service import Demand, has_shocks
from linear_cad.mechanics.verdict.drive_rating import DriveRating
from linear_cad.mechanics.verdict.records import Limit, Step

_LOAD_FACTOR_RULE = "load factor by"  # a fact of the series: "speed" or "stroke"
_RULES = {
    "each direction": "the larger of the means in each direction",
    "joined": "the means in each direction, joined as (F1^(10/3) + F2^(10/3))^(3/10)",
    "one mean": "one mean of both directions",
}


def mean_loads(loads: DriveLoads, duty: Duty) -> MeanLoads:
    """The means of `loads` over the cycle of `duty`, from the heavier drive in each segment."""
    return MeanLoads(
        forward=float(duty.mean_load(loads.force_n.max(axis=0).clip(min=0), 3)),
        backward=float(duty.mean_load((-loads.force_n).max(axis=0).clip(min=0), 3)),
        either=float(duty.mean_load(loads.highest_n, 3)),
    )


def life_km(plan: Plan, duty: Duty, dynamic_rating_n: float, mean_load_n: float) -> float:
    """The travel that a nut or a bearing on the screw of `plan` lasts, at the factors of `duty`.

    It has the `dynamic_rating_n`, and carries the `mean_load_n`.
    """
    turns = formulas.life_turns(dynamic_rating_n, duty.load_factor * mean_load_n)
    return duty.a1 * turns * float(plan.nut.lead) / 1e6


def check_ball_nut(rating: DriveRating, plan: Plan) -> None:
    """Answers in `rating` for the nut of `plan`, and records its life there."""
    ball = plan.nut.ball
    assert ball
    duty = rating.duty
    dynamic_n = rating.use("Ca of the nut", ball.dynamic)
    rating.life_km = life_km(plan, duty, dynamic_n, rating.mean_load_n)
    check_life(
        rating, "nut's life", rating.life_km, _least_load_factors(plan, duty), code="nut-life"
    )
    static_n = rating.use("C0a of the nut", ball.static)
    safety = static_n / rating.peak_load_n if rating.peak_load_n else math.inf
    usual = static_safety(plan.family, duty.axis.require.duty == "machining", has_shocks(duty))
    least = max(float(usual.least), duty.axis.require.static_safety or 0)
    limit = Limit("nut's static safety", safety, least, "", at_least=True)
    rating.check_limit("drive", limit, "Take a larger screw.", code="nut-static-safety")
    _check_speed(rating, plan)
    rating.explain(lambda: _steps(rating, plan, dynamic_n, static_n))


def check_life(
    rating: DriveRating, subject: str, km: float, demands: list[Demand], *, code: str
) -> None:
    """Holds a life of `km` against what the axis requires, also at the factors of `demands`.

    The answers go into `rating`, under this `subject` and `code`.
    """
    duty = rating.duty
    for required in required_lives(duty):
        limit = required.limit(subject, km)
        rating.check_limit("drive", limit, "Take a larger size, or a larger lead.", code=code)
        for demand in (each for each in demands if each.value > duty.load_factor and limit.holds):
            shortened = km * (duty.load_factor / demand.value) ** 3
            limit = required.limit(f"{subject} at load factor {demand.value:g}", shortened)
            advice = f"{demand.reason} Take a larger size, or a larger lead."
            if demand.is_borrowed:
                rating.check_limit("drive", limit, advice, "unverified", code=code)
            else:
                rating.check_limit("drive", limit, advice, code=code)


def _least_load_factors(plan: Plan, duty: Duty) -> list[Demand]:
    """The maker's own comes first."""
    own_rule = plan.facts.get(_LOAD_FACTOR_RULE)
    tables = plan.family.tables
    by_speed = float(load_factor(plan.family, duty.top_speed_m_s).least)
    reason = f"At {format_rounded(duty.top_speed_m_s, 3)} m/s THK asks for that factor."
    demands = [Demand(by_speed, reason, is_borrowed=own_rule != "speed")]
    nut_lengths = float(tables.constant("short_stroke"))
    if duty.travel.stroke_mm < nut_lengths * plan.nut.geometry.length:
        by_stroke = float(tables.constant("short_stroke_load_factor"))
        reason = f"For a stroke under {nut_lengths:g} nut lengths HIWIN asks for that factor."
        demands.append(Demand(by_stroke, reason, is_borrowed=own_rule != "stroke"))
    return sorted(demands, key=lambda each: each.is_borrowed)


def most_rpm(nut: NutSpec) -> float:
    """The speed limit of a ball `nut`: that of diameter × speed, and any top speed of its maker."""
    ball = nut.ball
    if ball is None:
        return math.inf
    of_top_speed = 1000 * float(ball.top_speed or math.inf) / float(nut.lead)
    return min(float(ball.speed_factor) / ball.speed_diameter_mm, of_top_speed)


def _check_speed(rating: DriveRating, plan: Plan) -> None:
    ball = plan.nut.ball
    assert ball
    rating.use("limit of diameter × speed", ball.speed_factor)
    limit = Limit("nut's speed", rating.top_rpm, most_rpm(plan.nut), "1/min", at_least=False)
    advice = "Take a larger lead, or slow the motion down."
    if ball.speed_is_borrowed:
        advice = f"No limit is printed for this nut, so it is the lowest of any maker. {advice}"
        rating.check_limit("drive", limit, advice, "unverified", code="nut-speed")
    else:
        rating.check_limit("drive", limit, advice, code="nut-speed")


def _steps(rating: DriveRating, plan: Plan, dynamic_n: float, static_n: float) -> list[Step]:
    ball = plan.nut.ball
    assert ball and rating.life_km is not None
    duty = rating.duty
    means = mean_loads(rating.loads, duty)
    mean = format_rounded(rating.mean_load_n, 5)
    peak = format_rounded(rating.peak_load_n, 5)
    lead = float(plan.nut.lead)
    return [
        Step(
            "Mean load on the nut",
            f"Fm = (Σ F³ · q)^(1/3); its maker takes {_RULES[ball.reversing_load]}",
            f"along +X {format_rounded(means.forward)} N, along −X "
            f"{format_rounded(means.backward)} N, both {format_rounded(means.either)} N",
            f"{format_rounded(rating.mean_load_n)} N",
        ),
        Step(
            "Life of the nut",
            "L = a1 · (Ca / (fw · Fm))³ · Ph, in km for a lead Ph in mm",
            f"{duty.a1:g} · ({dynamic_n:.6g} / ({duty.load_factor:g} · {mean}))^3 · {lead:g}",
            f"{format_rounded(rating.life_km)} km",
        ),
        Step(
            "Static safety of the nut",
            "S = C0a / the highest load",
            f"{static_n:.6g} / {peak}",
            format_rounded(static_n / rating.peak_load_n if rating.peak_load_n else math.inf),
        ),
        Step(
            "Speed limit of the nut",
            f"n = the limit of diameter × speed / the {ball.speed_diameter} diameter",
            f"{float(ball.speed_factor):.6g} / {ball.speed_diameter_mm:g}",
            f"{format_rounded(float(ball.speed_factor) / ball.speed_diameter_mm)} 1/min",
            f"With the maker's top speed, {format_rounded(most_rpm(plan.nut))} 1/min"
            if ball.top_speed
            else "",
        ),
    ]
