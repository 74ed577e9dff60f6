"""Checks what sits on a screw's driven end: the support that takes its load, and the coupling."""

from linear_cad.base.numbers import format_rounded
from linear_cad.catalog.figure import Figure
from linear_cad.families import registry
from linear_cad.families.drives.mounts.specs import support_spec
from linear_cad.families.drives.screw.layout.coupling import Coupling, lasting_torque_nm
from linear_cad.families.drives.screw.layout.plan import Plan
from linear_cad.families.drives.screw.rating.ball_nut import check_life, life_km, mean_loads
from linear_cad.mechanics.verdict.drive_rating import DriveRating
from linear_cad.mechanics.verdict.records import Limit, Step

_COPIES_CARRY = 0.5  # our own bound, as a share of the ratings of the maker whom they copy
_AXIAL_SHARE_OF_C0 = 0.1  # our own bound for a bearing that holds its shaft by set screws


def check_support(rating: DriveRating, plan: Plan) -> None:
    """Answers in `rating` for the support at the driven end of `plan`, which takes all the load."""
    support = plan.driven_support
    if support.permissible_axial is None:
        _check_unrated_support(rating, plan)
        return
    most_n = rating.use("permissible axial load of the support", support.permissible_axial)
    limit = Limit("load on the fixed support", rating.peak_load_n, most_n, "N", at_least=False)
    rating.check_limit("drive", limit, "Take a larger screw with its support.", code="support-load")
    if support.is_borrowed and limit.holds and limit.margin < 1 / _COPIES_CARRY:
        message = (
            f"{limit} That is THK's rating of {support.order_code}, and a copy may carry less. "
            "Order THK's own, or ask the seller."
        )
        rating.add_finding("warning", "support", message, code="support-copy")
    if support.dynamic_axial:
        _check_support_life(rating, plan, rating.use("Ca of the support", support.dynamic_axial))


def _check_support_life(rating: DriveRating, plan: Plan, dynamic_n: float) -> None:
    duty = rating.duty
    mean_n = mean_loads(rating.loads, duty).either
    km = life_km(plan, duty, dynamic_n, mean_n)
    check_life(rating, "fixed support's life", km, [], code="support-life")
    rule = "(Ca / (fw · Fm))³ · 10⁶ turns, with one mean of both directions"
    rating.details["support_life"] = Figure(km / duty.km_per_hour, "h", "derived", rule)
    step = Step(
        f"Life of the fixed support {plan.driven_support.order_code}",
        "L = a1 · (Ca / (fw · Fm))³ · Ph, with one mean of both directions",
        f"{duty.a1:g} · ({dynamic_n:.6g} / ({duty.load_factor:g} · {format_rounded(mean_n, 5)}))^3"
        f" · {float(plan.nut.lead):g}",
        f"{format_rounded(km)} km",
    )
    rating.explain(lambda: [step])


def _check_unrated_support(rating: DriveRating, plan: Plan) -> None:
    """It is bounded by the floating support whose ball bearing has the same bore."""
    support = plan.driven_support
    family = registry.family("drive-mount")
    floating = (support_spec(family, row.key) for row in family.tables.rows("floating-support"))
    radial = [
        float(each.static_radial)
        for each in floating
        if each.static_radial and each.journal_mm <= support.journal_mm
    ]
    rule = f"{_AXIAL_SHARE_OF_C0:g} · C0 of a ball bearing of no larger bore; our own bound"
    bound = Figure(_AXIAL_SHARE_OF_C0 * max(radial, default=0), "N", "derived", rule)
    most_n = rating.use("axial load of the support", bound)
    limit = Limit("load on the support", rating.peak_load_n, most_n, "N", at_least=False)
    advice = (
        f"No rating is printed for {support.order_code}, and only set screws hold the screw in it, "
        "so that bound is ours. Have the ends machined for fixed supports."
    )
    rating.check_limit("drive", limit, advice, "unverified", code="support-not-rated")


def check_coupling(rating: DriveRating, plan: Plan, coupling: Coupling | None) -> None:
    """Answers in `rating` for the `coupling` between the screw of `plan` and its motor."""
    if plan.motor is None:
        return
    if coupling is None:
        message = (
            f"No rated coupling of ours joins the Ø{plan.motor.shaft_mm:g} shaft of "
            f"{plan.motor.part.part_number} to this screw. Enter yours in your own table, or take "
            "another motor."
        )
        rating.answer("drive", "unverified", message, "coupling", code="no-coupling")
        return
    duty = rating.duty
    spec = coupling.spec
    torques_nm = abs(rating.shaft.with_drag_nm(duty)).max(axis=0)
    in_cycle_nm = duty.load_factor * float(torques_nm[: duty.cycle_rows].max())
    lasting_nm = lasting_torque_nm(spec)
    if lasting_nm is None:
        message = (
            f"No torque is printed for {spec.part_number}, which must carry "
            f"{format_rounded(in_cycle_nm, 3)} Nm. Leave coupling out, and a rated one is chosen."
        )
        rating.answer("drive", "unverified", message, "coupling", code="coupling-not-rated")
        rating.suggest("drive", "coupling", None)
        return
    figure = spec.reversing_torque or spec.rated_torque
    assert figure
    advice = "Take a larger coupling, or less lead."
    limit = Limit("coupling's torque", in_cycle_nm, rating.use("coupling", figure), "Nm", False)
    rating.check_limit("drive", limit, advice, code="coupling-torque")
    if torques_nm.size > duty.cycle_rows:
        most_nm = float(spec.max_torque or spec.rated_torque or lasting_nm)
        subject = "coupling's torque in a static case"
        limit = Limit(subject, float(torques_nm.max()), most_nm, "Nm", at_least=False)
        rating.check_limit("drive", limit, advice, code="coupling-torque")
    if spec.top_speed:
        limit = Limit("coupling's speed", rating.top_rpm, float(spec.top_speed), "1/min", False)
        rating.check_limit("drive", limit, "Take a larger lead.", code="coupling-speed")
