"""A shaft between end blocks as a beam: its sag, and its tilt in the bushings."""

import math
from dataclasses import dataclass, replace

from linear_cad.base.arrays import Array
from linear_cad.base.numbers import format_plain, format_rounded
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.table import Row
from linear_cad.families.guides.shaft_guide.layout.plan import Plan
from linear_cad.families.guides.shaft_guide.rating.bushing_loads import bushing_loads
from linear_cad.families.guides.shaft_guide.rating.slope_steps import slope_steps
from linear_cad.mechanics.loads.duty import GRAVITY_DIRECTION, STANDARD_GRAVITY, Duty
from linear_cad.mechanics.structure.beams import Beam
from linear_cad.mechanics.verdict.rating import GuideRating
from linear_cad.mechanics.verdict.records import Limit, Step
from linear_cad.model.part import Part
from linear_cad.toolkit.track import Track

_MINUTES = 60 * 180 / math.pi  # of arc, in a radian
_STIFFEN = "Take a thicker shaft, a shorter span, or an open type on a supported shaft."
# From these on a sag is a warning. The choice is ours.
_NOTABLE_SAG_MM, _NOTABLE_SAG_OF_SPAN = 1, 1 / 1000


@dataclass(frozen=True)
class FreeShaft:
    beam: Beam
    cases: Array
    weight: complex  # in N per mm
    bore: float


def free_shaft(part: Part, plan: Plan, duty: Duty) -> FreeShaft:
    row, guide, d = plan.shaft.row, duty.axis.guide, plan.bearing["d"]
    bore = next((row[name] for name in ("bore", "shaft_bore") if row.has(name)), 0)
    kg_per_mm = float(plan.shaft.tables.constant("density")) * 1e-6 * math.pi * (d**2 - bore**2) / 4
    _, down_y, down_z = GRAVITY_DIRECTION[guide.mounting]
    loads = bushing_loads(duty, plan.bearing)
    span = max(plan.length_for(part), plan.length) - plan.end_length
    beam = Beam(span, duty.stroke_mm, loads.offsets, guide.shaft_ends == "clamped")
    return FreeShaft(
        beam, loads.cases, kg_per_mm * STANDARD_GRAVITY * complex(down_y, down_z), bore
    )


def bending_stiffness(plan: Plan, shaft: FreeShaft) -> float:
    """E·I in N·mm²."""
    E = float(plan.shaft.tables.constant("elastic_modulus"))
    return E * math.pi * (plan.bearing["d"] ** 4 - shaft.bore**4) / 64


def check_bending(rating: GuideRating, plan: Plan, printed: Row) -> float:
    """Gives the share of C0 that the tilt leaves."""
    if plan.is_supported:
        rating.answer("bending", "not applicable", "The shaft is supported along its length.")
        return 1
    duty, tables, d = rating.duty, plan.shaft.tables, plan.bearing["d"]
    shaft = free_shaft(rating.part, plan, duty)
    bent = duty.remember(
        (shaft.beam, shaft.weight), lambda: shaft.beam.worst(shaft.cases, shaft.weight)
    )
    E = rating.use("E", tables.constant("elastic_modulus"))
    EI = bending_stiffness(plan, shaft)
    rating.explain(
        lambda: [
            Step(
                "Stiffness of the shaft",
                "E·I = E · π · (d⁴ − bore⁴) / 64",
                f"{format_rounded(E)} · 3.14159 · ({d:g}^4 - {shaft.bore:g}^4) / 64",
                f"{format_rounded(EI, 5)} N mm²",
            ),
            *slope_steps(shaft.beam, bent, shaft.weight, EI),
        ]
    )
    sag, minutes = bent.sag / EI, _MINUTES * math.atan(bent.slope / EI)
    rating.details["shaft_sag"] = Figure(sag, "mm", "derived", "the largest, of a beam")
    notable = sag > min(_NOTABLE_SAG_MM, _NOTABLE_SAG_OF_SPAN * shaft.beam.span)
    message = (
        f"The shaft bends by up to {format_rounded(sag, 3)} mm, and tilts by "
        f"{format_rounded(minutes, 3)}′ in a bushing."
    )
    if notable:
        rating.add_finding("warning", "shaft deflection", f"{message} {_STIFFEN}", code="shaft-sag")
    else:
        rating.add_finding("note", "shaft deflection", message, code="shaft-sag")
    admissible = _check_tilt(rating, plan, printed, minutes)
    if minutes <= admissible:
        _warn_if_only_the_middle_holds(rating, plan, shaft, EI, admissible)
    if (
        "hollow" in plan.shaft.row.cells.get("variant", "")
        and not shaft.bore
        and minutes <= admissible
    ):
        widest = math.floor(10 * d * (1 - minutes / admissible) ** 0.25) / 10
        message = (
            "The hollow shaft's bore is not printed, so it is rated as solid. Its tilt holds for "
            "any "
            f"bore up to {format_plain(widest)} mm. Ask the maker, or take the solid one."
        )
        rating.answer("bending", "unverified", message, "shaft bending", code="hollow-shaft")
    return 1 if printed.has("tilt") else _static_share(rating, plan, minutes, admissible)


def _warn_if_only_the_middle_holds(
    rating: GuideRating, plan: Plan, shaft: FreeShaft, EI: float, admissible: float
) -> None:
    """On a shaft with room to spare, the user may put the stroke elsewhere."""
    needed = Track.needed(rating.duty, plan.bearing_room) + plan.end_length
    if (spare := shaft.beam.span - needed) <= 1:
        return
    anywhere = replace(shaft.beam, stroke=shaft.beam.stroke + spare).worst(
        shaft.cases, shaft.weight
    )
    if (minutes := _MINUTES * math.atan(anywhere.slope / EI)) > admissible:
        message = (
            "The stroke is taken to lie in the middle of the shaft. Elsewhere the tilt reaches "
            f"{format_rounded(minutes, 3)}′, of {format_rounded(admissible, 3)}′ allowed. Keep it "
            "there, or check the whole free length as the stroke."
        )
        rating.add_finding("warning", "place of the stroke", message, code="place-of-stroke")


def _check_tilt(rating: GuideRating, plan: Plan, printed: Row, minutes: float) -> float:
    """Gives the admissible tilt. Only self-aligning and standard bushings have a printed one."""
    spec, tables = plan.bearing, plan.shaft.tables
    utmost = round(_MINUTES * math.atan(float(tables.constant("self_aligning_tan_alpha"))))
    nearest = min(tables.rows("admissible-tilt"), key=lambda each: abs(each["d"] - spec["d"]))
    admissible = utmost if printed.has("tilt") else _MINUTES * math.atan(nearest["tan_alpha"])
    limit = Limit("shaft tilt", minutes, admissible, "′", at_least=False)
    is_standard = printed.has("tilt_printed") and nearest["d"] == spec["d"]
    if printed.has("tilt") or is_standard or minutes > utmost:
        rating.check_limit("bending", limit, _STIFFEN, code="shaft-tilt")
    else:
        advice = (
            "That is a standard bushing's limit: this type does not align itself either, and has "
            f"none printed. Take a self-aligning type (Super A, H or SH). Or: {_STIFFEN.lower()}"
        )
        rating.check_limit("bending", limit, advice, "unverified", code="shaft-tilt-borrowed")
    return admissible


def _static_share(rating: GuideRating, plan: Plan, minutes: float, admissible: float) -> float:
    """It is printed at the admissible tilt; the straight line from there to 1 is ours."""
    at_limit = float(plan.shaft.tables.constant("static_factor_at_admissible_tilt"))
    share = 1 - (1 - at_limit) * min(1, minutes / admissible)
    rule = (
        f"falls evenly from 1 to the printed {at_limit:g} at the admissible tilt: 1 − "
        f"{1 - at_limit:g} · min(1, {format_rounded(minutes, 3)}′ / "
        f"{format_rounded(admissible, 3)}′)"
    )
    return rating.use("f_α", Figure(round(share, 3), "-", "derived", rule))
