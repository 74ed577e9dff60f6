"""Checks a lead screw's nut: the pressure on its flanks, their sliding speed, and self-locking."""

import math

from linear_cad.base.numbers import format_rounded
from linear_cad.catalog.figure import Figure
from linear_cad.families.drives.screw.layout.plan import Plan
from linear_cad.families.drives.screw.rating import formulas
from linear_cad.families.drives.screw.specs import thrust_safety
from linear_cad.mechanics.loads.life import required_km
from linear_cad.mechanics.loads.service import has_shocks
from linear_cad.mechanics.verdict.drive_rating import DriveRating
from linear_cad.mechanics.verdict.records import Limit, Step


def lead_angle(plan: Plan) -> float:
    """That of the screw of `plan`, in radians."""
    return formulas.lead_angle(float(plan.nut.lead), float(plan.nut.pitch_diameter))


def holds_itself(plan: Plan) -> bool:
    """True if no load turns the lead screw of `plan` at rest: tan β < the least friction."""
    assert plan.nut.sliding
    return math.tan(lead_angle(plan)) < float(plan.nut.sliding.friction_min)


def check_lead_nut(rating: DriveRating, plan: Plan) -> None:
    """Answers in `rating` for the sliding nut of `plan`."""
    _check_pressure(rating, plan)
    _check_sliding(rating, plan)
    _tell_self_locking(rating, plan)
    message = (
        "A lead screw's nut wears, and no life can be computed for it. Watch its play, and keep "
        "a spare one."
    )
    if required_km(rating.duty):
        message = f"The required life is checked for the guide alone. {message}"
        rating.add_finding("warning", "nut's life", message, code="nut-wears")
    else:
        rating.add_finding("note", "nut's life", message, code="nut-wears")


def _check_pressure(rating: DriveRating, plan: Plan) -> None:
    """p = p_rated · F / F_rated, against p_rated over THK's safety factor for the kind of load."""
    nut = plan.nut.sliding
    assert nut
    duty = rating.duty
    rated_n = rating.use("permissible thrust of the nut", nut.thrust)
    rated_pressure = rating.use("flank pressure at that thrust", nut.pressure)
    loads_n = rating.loads.highest_n
    in_cycle_n = duty.load_factor * float(loads_n[: duty.cycle_rows].max())
    cases = {"flank pressure": (in_cycle_n, "shock" if has_shocks(duty) else "one direction")}
    if loads_n.size > duty.cycle_rows:
        cases["flank pressure in a static case"] = (rating.peak_load_n, "static")
    for subject, (load_n, kind) in cases.items():
        most = rated_pressure / float(thrust_safety(plan.family, kind).least)
        limit = Limit(subject, rated_pressure * load_n / rated_n, most, "N/mm²", at_least=False)
        advice = "Take a thicker screw, or a ball screw."
        if nut.thrust_is_borrowed:
            advice = f"No rating is printed for this nut, so that limit is derived. {advice}"
            rating.check_limit("drive", limit, advice, "unverified", code="flank-pressure")
        else:
            rating.check_limit("drive", limit, advice, code="flank-pressure")
    if nut.flange_strength:
        most_n = rating.use("strength of the nut's flange", nut.flange_strength)
        limit = Limit("load on the nut's flange", rating.peak_load_n, most_n, "N", at_least=False)
        rating.check_limit("drive", limit, "Take a thicker screw.", code="nut-flange")
    step = Step(
        "Flank pressure in the nut",
        "p = the pressure at the permissible thrust · fw · F / that thrust",
        f"{rated_pressure:g} · {format_rounded(in_cycle_n, 5)} / {rated_n:.6g}",
        f"{format_rounded(rated_pressure * in_cycle_n / rated_n)} N/mm²",
    )
    rating.explain(lambda: [step])


def _check_sliding(rating: DriveRating, plan: Plan) -> None:
    nut = plan.nut.sliding
    assert nut
    duty = rating.duty
    diameter = float(plan.nut.pitch_diameter)
    beta = lead_angle(plan)
    speeds = formulas.sliding_speed_m_min(rating.shaft.rpm(duty.speed_m_s), diameter, beta)
    top = float(speeds.max())
    advice = "Take a larger lead, slow the motion down, or take a ball screw."
    known = rating.use("highest sliding speed", plan.family.tables.constant("sliding_speed"))
    limit = Limit("sliding speed", top, known, "m/min", at_least=False)
    beyond = f"No source confirms a higher one. {advice}"
    rating.check_limit("drive", limit, beyond, "unverified", code="sliding-speed")
    heat = float((rating.loads.highest_n / nut.flank_area_mm2 * speeds).max())
    if nut.pv_limit is None:
        message = f"No limit of pressure times speed is known for {nut.material}. Ask the maker."
        rating.answer("drive", "unverified", message, "nut's heating", code="nut-heating")
    else:
        most = rating.use("limit of p · V", nut.pv_limit)
        limit = Limit("flank pressure × sliding speed", heat, most, "N/mm² · m/min", at_least=False)
        if nut.pv_borrowed_from:
            advice = f"That limit is borrowed from {nut.pv_borrowed_from}. {advice}"
        # Even a nut's own limit is one point of its maker's chart.
        rating.check_limit("drive", limit, advice, "unverified", code="nut-heating")
    step = Step(
        "Sliding speed in the nut",
        "V = π · d2 · n / (1000 · cos β), with the lead angle β",
        f"3.14159 · {diameter:g} · {format_rounded(rating.top_rpm, 5)} / (1000 · "
        f"{math.cos(beta):.5g})",
        f"{format_rounded(top)} m/min",
    )
    rating.explain(lambda: [step])


def _tell_self_locking(rating: DriveRating, plan: Plan) -> None:
    nut = plan.nut.sliding
    assert nut
    beta = lead_angle(plan)
    least = rating.use("least friction in the nut", nut.friction_min)
    efficiency = math.tan(beta) / math.tan(beta + formulas.friction_angle(float(nut.friction_max)))
    rating.use("highest friction in the nut", nut.friction_max)
    rating.details["efficiency"] = Figure(efficiency, "-", "derived", "at the highest friction")
    is_locking = holds_itself(plan)
    rule = f"tan β = {math.tan(beta):.3g}, against a friction of at least {least:g}"
    rating.details["holds_itself"] = Figure("yes" if is_locking else "no", "", "derived", rule)
    if is_locking and rating.loads.falling_n:
        message = (
            f"The screw holds the table at rest: {rule}. Vibration can still let it creep, so no "
            "one may stand under it."
        )
        rating.add_finding("note", "running back", message, code="screw-holds-itself")
    if nut.friction_dry and float(nut.friction_dry) > float(nut.friction_max):
        message = (
            f"Keep the screw greased: the torque counts a friction of {nut.friction_max}, and a "
            f"dry nut has {nut.friction_dry}."
        )
        rating.add_finding("note", "lubrication", message, code="grease-the-screw")
