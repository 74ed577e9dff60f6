"""Answers the topic of the drive for a timing belt: teeth, cords, pre-tension and pulley."""

import math

from linear_cad.base.numbers import format_plain, format_rounded, round_up
from linear_cad.catalog.figure import Figure
from linear_cad.families.drives.belt.plan import Plan
from linear_cad.families.drives.resonance import add_stiffness
from linear_cad.families.drives.room import add_place_findings
from linear_cad.families.drives.wheels import wheel_shaft
from linear_cad.mechanics.loads.drive_loads import DriveLoads, drive_loads
from linear_cad.mechanics.loads.drive_temperature import OF_PLASTIC, check_usual_range
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.loads.life import required_km
from linear_cad.mechanics.loads.service import has_shocks
from linear_cad.mechanics.verdict.drive_rating import DriveRating, FittedDrive
from linear_cad.mechanics.verdict.rating import GuideRating
from linear_cad.mechanics.verdict.records import Limit, Step

_RUBBER_TENSION = 2  # times its working force, that a rubber belt is taken to bear
_WIDER = "Take a wider belt or a larger pitch, or soften the ramps."


def belt_loads(plan: Plan, guide: GuideRating) -> DriveLoads:
    """The loads on the belts of `plan` beside `guide`."""
    return drive_loads(guide, plan.riding_kg)


def _highest_n(plan: Plan, loads: DriveLoads, duty: Duty, rows: slice) -> float:
    """Fu in `rows`: the force on the table, and what speeds up the belt and the idler."""
    force_n = loads.force_n + plan.belt_and_idler_kg * duty.acceleration_m_s2
    return float(abs(force_n[:, rows]).max())


def _factored_n(plan: Plan, loads: DriveLoads, duty: Duty) -> float:
    """The highest Fu: in the cycle with the load factor, and in a static case without it."""
    in_cycle_n = duty.load_factor * _highest_n(plan, loads, duty, slice(duty.cycle_rows))
    return max(in_cycle_n, _highest_n(plan, loads, duty, slice(None)))


def pretension_n(plan: Plan, loads: DriveLoads, duty: Duty) -> float:
    """The tension in each strand of the belt of `plan`: as `duty` states it, or else the least.

    The least is its maker's, or more if a strand would go slack under the `loads`.
    """
    return duty.axis.drive.pretension_n or _least_pretension_n(plan, loads, duty)


def _least_pretension_n(plan: Plan, loads: DriveLoads, duty: Duty) -> float:
    highest_n = _factored_n(plan, loads, duty)
    least_n = float(plan.spec.least_pretension or 0)
    return round_up(max(float(plan.spec.pretension_factor) * highest_n, least_n), 2)


def plucked_hz(plan: Plan, tension_n: float) -> float | None:
    """f = √(T / (4 · m · l²)), of the lower strand of `plan` under the `tension_n` T.

    Its length l is in m, and its mass m in kg/m. None where that mass is not known.
    """
    if plan.spec.mass_per_m is None:
        return None
    return math.sqrt(tension_n / float(plan.spec.mass_per_m)) / (2 * plan.centres_mm / 1000)


def rate(fitted: FittedDrive, plan: Plan, guide: GuideRating) -> DriveRating:
    """The rating of the `fitted` belt drive of `plan`, under the force that `guide` hands on."""
    duty = guide.duty
    loads = belt_loads(plan, guide)
    radius_m = plan.radius_mm / 1000
    pulley_kg = float(plan.pulley_spec.inertia) / radius_m**2
    tension_n = pretension_n(plan, loads, duty)
    shaft = wheel_shaft(loads, duty, radius_m, plan.belt_and_idler_kg + pulley_kg)
    rating = DriveRating(
        part=fitted.part,
        duty=duty,
        fitted=fitted,
        loads=loads,
        shaft=shaft._replace(radial_n=2 * tension_n),
        mean_load_n=float(duty.mean_load(loads.highest_n, 3)),
    )
    _check_teeth(rating, plan)
    _check_cords(rating, plan, tension_n)
    _check_pulley(rating, plan)
    _check_seat(rating, plan)
    _tell_pretension(rating, plan, tension_n)
    _add_stiffness(rating, plan)
    add_place_findings(rating, plan.place, "belt")
    check_usual_range(rating, OF_PLASTIC)
    if required_km(duty):
        message = "No life is printed for a belt. Within its limits it counts as a wearing part."
        rating.add_finding("note", "belt's life", message, code="belt-wears")
    return rating


def _check_teeth(rating: DriveRating, plan: Plan) -> None:
    """The cycle counts with the service factor, and a static case without it."""
    duty = rating.duty
    spec = plan.spec
    service = spec.service_factor_max if has_shocks(duty) else spec.service_factor_min
    factor = max(rating.use("service factor of the belt", service), duty.load_factor)
    in_cycle_n = _highest_n(plan, rating.loads, duty, slice(duty.cycle_rows))
    force_n = max(factor * in_cycle_n, _highest_n(plan, rating.loads, duty, slice(None)))
    step = Step(
        "Force that the belt must carry",
        "F = the service factor · Fu, with the inertia of belt and idler; or a static case's force",
        f"max({factor:g} · {format_rounded(in_cycle_n, 5)}, {format_rounded(force_n, 5)})",
        f"{format_rounded(force_n)} N",
    )
    rating.explain(lambda: [step])
    if spec.working_force:
        most_n = rating.use("working force of the belt", spec.working_force)
        limit = Limit("force on the belt", force_n, most_n, "N", at_least=False)
        rating.check_limit("drive", limit, _WIDER, code="belt-force")
    shear = spec.tooth_shear(rating.top_rpm)
    if shear:
        _check_shear(rating, plan, force_n, rating.use("tooth shear at the top speed", shear))
    elif not spec.working_force:
        message = (
            f"No tooth shear is known for this belt at {format_rounded(rating.top_rpm, 3)} 1/min. "
            "Take a larger pulley, or enter the maker's figure in your own table."
        )
        rating.answer("drive", "unverified", message, "tooth shear", code="belt-tooth-shear")


def _check_shear(rating: DriveRating, plan: Plan, force_n: float, shear_n_cm: float) -> None:
    spec = plan.spec
    in_mesh = min(plan.pulley_spec.teeth // 2, float(spec.most_teeth_in_mesh))
    width_cm = float(spec.width) / 10
    most_n = shear_n_cm * in_mesh * width_cm
    limit = Limit("force on the belt's teeth", force_n, most_n, "N", at_least=False)
    if spec.tooth_shear.is_bounded:
        advice = f"Its fall with speed is that of the steepest printed curve. {_WIDER}"
        rating.check_limit("drive", limit, advice, "unverified", code="belt-tooth-shear")
    else:
        rating.check_limit("drive", limit, _WIDER, code="belt-tooth-shear")
    step = Step(
        "Force that the teeth carry",
        "F = the shear of one tooth for each cm · the teeth in mesh · the width in cm",
        f"{format_rounded(shear_n_cm, 5)} · {in_mesh:g} · {width_cm:g}",
        f"{format_rounded(most_n)} N",
    )
    rating.explain(lambda: [step])


def _check_cords(rating: DriveRating, plan: Plan, tension_n: float) -> None:
    if plan.spec.allowed_tension is None:
        _check_rubber_tension(rating, plan, tension_n)
        return
    most_n = rating.use("allowed tension of the belt", plan.spec.allowed_tension)
    force_n = _factored_n(plan, rating.loads, rating.duty)
    limit = Limit("tension in the belt's cords", tension_n + force_n, most_n, "N", at_least=False)
    rating.check_limit("drive", limit, _WIDER, code="belt-cords")
    step = Step(
        "Tension in the cords",
        "F = the pre-tension + fw · Fu",
        f"{tension_n:g} + {format_rounded(force_n, 5)}",
        f"{format_rounded(tension_n + force_n)} N",
    )
    rating.explain(lambda: [step])


def _check_rubber_tension(rating: DriveRating, plan: Plan, tension_n: float) -> None:
    """The working force of a rubber belt covers its cords, unless it is set far tighter."""
    if rating.duty.axis.drive.pretension_n:
        of_force_n = _RUBBER_TENSION * float(plan.spec.working_force or 0)
        most_n = max(of_force_n, float(plan.spec.usual_pretension or 0))
        limit = Limit("pre-tension", tension_n, most_n, "N", at_least=False)
        advice = "No limit is printed for this belt, so that bound is ours. Lower pretension_n."
        rating.check_limit("drive", limit, advice, "unverified", code="belt-too-tight")


def _check_pulley(rating: DriveRating, plan: Plan) -> None:
    teeth = plan.pulley_spec.teeth
    advice = "The belt would bend too sharply. Raise pulley_teeth."
    if fewest := plan.spec.fewest_teeth:
        limit = Limit("pulley's size", teeth, rating.use("fewest teeth", fewest), "teeth", True)
        # A count that is just the least is no close limit.
        if not limit.holds:
            rating.check_limit("drive", limit, advice, code="pulley-too-small")
        rating.answer("drive", "holds", str(limit))
    elif teeth < min(plan.usual_teeth):
        message = (
            f"No smallest pulley is printed for this belt. Take {min(plan.usual_teeth)} teeth."
        )
        rating.answer("drive", "unverified", message, "pulley's size", code="pulley-too-small")


def _check_seat(rating: DriveRating, plan: Plan) -> None:
    """Our own rule: the motor's shaft fills at least half of the pulley that it carries."""
    if plan.motor is None or rating.duty.axis.drive.pulley_bearings:
        return
    length_mm = plan.pulley_spec.end_x_mm - plan.pulley_spec.start_x_mm
    if plan.on_shaft_mm < length_mm / 2:
        message = (
            f"The shaft of {plan.motor.part.part_number} enters only "
            f"{format_plain(plan.on_shaft_mm, 1)} mm into a pulley that is "
            f"{format_plain(length_mm, 1)} mm long. Take a narrower belt or a longer shaft, or let "
            "the pulley run in its own bearings and set pulley_bearings = true."
        )
        rating.answer("drive", "unverified", message, "pulley's seat", code="pulley-overhangs")
        rating.suggest("drive", "pulley_bearings", True)


def tension_sentence(plan: Plan, tension_n: float) -> str:
    """What to set the belt of `plan` to, for a pre-tension of `tension_n`."""
    sentence = f"Tension the belt to {format_rounded(tension_n)} N in each strand."
    if hertz := plucked_hz(plan, tension_n):
        sentence += (
            f" Its lower strand, {format_plain(plan.centres_mm, 0)} mm long, then sounds at "
            f"{format_rounded(hertz, 3)} Hz when it is plucked."
        )
    return sentence


def _tell_pretension(rating: DriveRating, plan: Plan, tension_n: float) -> None:
    rule = "in each strand; at least the highest force, so that none goes slack"
    rating.details |= {
        "pulley_teeth": Figure(plan.pulley_spec.teeth, "-", "derived", "of pulley and idler"),
        "pretension": Figure(tension_n, "N", "derived", rule),
        "load_on_each_shaft": Figure(2 * tension_n, "N", "derived", "twice the pre-tension"),
    }
    if hertz := plucked_hz(plan, tension_n):
        rule = "of the lower strand: f = √(T / (4 · m · l²))"
        rating.details["plucked_frequency"] = Figure(hertz, "Hz", "derived", rule)
    least_n = _least_pretension_n(plan, rating.loads, rating.duty)
    if tension_n > least_n and rating.statuses.get("drive") in ("fails", "unverified"):
        rating.suggest("drive", "pretension_n", least_n)
    if tension_n < least_n:
        message = (
            f"With a pre-tension of {tension_n:g} N a strand may go slack, and the belt jump a "
            f"tooth. Raise pretension_n to {least_n:g}."
        )
        rating.answer("drive", "unverified", message, "pre-tension", code="belt-slack")
        rating.suggest("drive", "pretension_n", least_n)
    elif rating.statuses.get("drive") != "fails":
        sentence = tension_sentence(plan, tension_n)
        if not rating.duty.axis.drive.pretension_n:
            sentence += " If you set more, give it as pretension_n, since it loads the shafts."
        rating.add_finding("note", "belt", sentence, code="belt-pretension")


def _add_stiffness(rating: DriveRating, plan: Plan) -> None:
    """K = EA · (1/l1 + 1/l2), with the lengths of belt from the clamp to the pulley either way."""
    if plan.spec.stiffness is None:
        rating.given_way_um = 0 * rating.loads.force_n
        rating.stiffness_leaves_out = ("the belt's stiffness",)
        return
    stiffness_n = float(plan.spec.stiffness)
    if rating.duty.axis.tool:  # only then can a doubt of it turn the verdict
        stiffness_n = rating.use("EA of the belt", plan.spec.stiffness)
    direct_mm = plan.longest_direct_mm
    around_mm = plan.loop_mm - direct_mm
    n_per_um = stiffness_n * (1 / direct_mm + 1 / around_mm) / 1000
    rating.given_way_um = -rating.loads.force_n / n_per_um
    numbers = f"{stiffness_n:.6g} · (1 / {direct_mm:.5g} + 1 / {around_mm:.5g}) / 1000"
    add_stiffness(
        rating, n_per_um, "K = EA · (1/l1 + 1/l2), both ways round to the pulley", numbers
    )
