"""The sag of a free shaft, its tilt in the bushings, and what that tilt costs of C0.

Angles are in minutes of arc. Source: Bosch Rexroth, precision shafts: bending.
"""

import math
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from linear_cad.base.numbers import format_plain, format_rounded
from linear_cad.catalog.figure import Figure
from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec
from linear_cad.families.guides.shaft_guide.layout.plan import Plan
from linear_cad.families.guides.shaft_guide.rating.bending_steps import bending_steps
from linear_cad.families.guides.shaft_guide.rating.free_shaft import FreeShaft, free_shaft
from linear_cad.mechanics.verdict.rating import GuideRating
from linear_cad.mechanics.verdict.records import Limit
from linear_cad.toolkit.track import Track

_MINUTES_PER_RADIAN = 60 * 180 / math.pi
_STIFFEN = "Take a thicker shaft, a shorter span, or an open type on a supported shaft."
# Above either of these a sag is a warning. The choice is ours.
_NOTABLE_SAG_MM = 1
_NOTABLE_SAG_OF_SPAN = 1 / 1000
_NOTABLE_SPARE_LENGTH_MM = 1


class TiltFactors(NamedTuple):
    """The factor f_α on C0. At most one of the two is under 1."""

    printed: float = 1  # for a standard bushing: it lowers C0
    presumed: float = 1  # for another rigid type: it can only make the static safety unverified


class _AdmissibleTilt(NamedTuple):
    """The most that a shaft may tilt in a bushing."""

    minutes: float
    is_borrowed: bool  # from a standard bushing


def check_bending(rating: GuideRating, plan: Plan) -> TiltFactors:
    """Write the sag and tilt of the shaft of `plan` into `rating`, and return the factor on C0."""
    if plan.is_supported:
        rating.answer("bending", "not applicable", "The shaft is supported along its length.")
        return TiltFactors()
    bearing = plan.bearing
    shaft = free_shaft(rating.part, plan, rating.duty)
    worst = rating.duty.remember(
        (shaft.beam, shaft.weight), lambda: shaft.beam.worst(shaft.cases, shaft.weight)
    )
    E = rating.use("E", bearing.tables.constant("elastic_modulus"))
    rating.explain(partial(bending_steps, shaft, worst, E, bearing["d"]))
    sag_mm = worst.sag / shaft.EI
    tilt = _minutes(worst.slope / shaft.EI)
    admissible = _admissible_tilt(bearing)

    _add_sag(rating, shaft, sag_mm, tilt)
    _check_tilt(rating, bearing, tilt, admissible)
    if tilt <= admissible.minutes:
        _check_tilt_off_the_middle(rating, plan, shaft, admissible.minutes)
        _check_unprinted_bore(rating, plan, shaft, tilt / admissible.minutes)

    if _aligns_itself(bearing):
        return TiltFactors()
    f_alpha = rating.use("f_α", _tilt_factor(bearing, tilt, admissible.minutes))
    return TiltFactors(printed=f_alpha) if _is_standard(bearing) else TiltFactors(presumed=f_alpha)


def _minutes(tangent: float) -> float:
    return _MINUTES_PER_RADIAN * math.atan(tangent)


def _aligns_itself(bearing: Spec) -> bool:
    return bearing.range_limits.has("tilt")


def _is_standard(bearing: Spec) -> bool:
    """Return whether it is of the range for which the table of admissible tilts is printed."""
    return bearing.range_limits.has("tilt_printed")


def _self_aligning_tilt(bearing: Spec) -> float:
    """Return the tilt that a self-aligning type takes, which is the most that any type does."""
    return round(_minutes(float(bearing.tables.constant("self_aligning_tan_alpha"))))


def _admissible_tilt(bearing: Spec) -> _AdmissibleTilt:
    """Return the printed limit, or else that of the standard bushing nearest in size."""
    if _aligns_itself(bearing):
        return _AdmissibleTilt(_self_aligning_tilt(bearing), is_borrowed=False)
    d = bearing["d"]
    nearest = min(bearing.tables.rows("admissible-tilt"), key=lambda row: abs(row["d"] - d))
    is_its_own = _is_standard(bearing) and nearest["d"] == d
    return _AdmissibleTilt(_minutes(nearest["tan_alpha"]), is_borrowed=not is_its_own)


def _add_sag(rating: GuideRating, shaft: FreeShaft, sag_mm: float, tilt: float) -> None:
    rating.details["shaft_sag"] = Figure(sag_mm, "mm", "derived", "the largest, of a beam")
    message = (
        f"The shaft bends by up to {format_rounded(sag_mm, 3)} mm, "
        f"and tilts by {format_rounded(tilt, 3)}′ in a bushing."
    )
    if sag_mm > min(_NOTABLE_SAG_MM, _NOTABLE_SAG_OF_SPAN * shaft.beam.span):
        rating.add_finding("warning", "shaft deflection", f"{message} {_STIFFEN}", code="shaft-sag")
    else:
        rating.add_finding("note", "shaft deflection", message, code="shaft-sag")


def _check_tilt(
    rating: GuideRating, bearing: Spec, tilt: float, admissible: _AdmissibleTilt
) -> None:
    """Beyond a borrowed limit the tilt is unverified, until it is more than any type takes."""
    limit = Limit("shaft tilt", tilt, admissible.minutes, "′", at_least=False)
    if admissible.is_borrowed and tilt <= _self_aligning_tilt(bearing):
        advice = (
            "That is a standard bushing's limit: this type does not align itself either, and has "
            f"none printed. Take a self-aligning type (Super A, H or SH). Or: {_STIFFEN.lower()}"
        )
        rating.check_limit("bending", limit, advice, "unverified", code="shaft-tilt-borrowed")
    else:
        rating.check_limit("bending", limit, _STIFFEN, code="shaft-tilt")


def _check_tilt_off_the_middle(
    rating: GuideRating, plan: Plan, shaft: FreeShaft, admissible: float
) -> None:
    """Warn if a shaft with length to spare would tilt too far with the stroke elsewhere on it."""
    needed_span = Track.needed(rating.duty, plan.bearing_room) + plan.end_length
    spare = shaft.beam.span - needed_span
    if spare <= _NOTABLE_SPARE_LENGTH_MM:
        return
    whole_length = replace(shaft.beam, stroke=shaft.beam.stroke + spare)
    tilt = _minutes(whole_length.worst(shaft.cases, shaft.weight).slope / shaft.EI)
    if tilt > admissible:
        message = (
            "The stroke is taken to lie in the middle of the shaft. Elsewhere the tilt reaches "
            f"{format_rounded(tilt, 3)}′, of {format_rounded(admissible, 3)}′ allowed. "
            "Keep it there, or check the whole free length as the stroke."
        )
        rating.add_finding("warning", "place of the stroke", message, code="place-of-stroke")


def _check_unprinted_bore(
    rating: GuideRating, plan: Plan, shaft: FreeShaft, share_of_limit: float
) -> None:
    """Say up to which bore a hollow shaft holds that was rated as solid.

    The tilt α grows with 1 / (d⁴ − bore⁴), so it reaches α_adm at bore = d · (1 − α/α_adm)^¼.
    """
    if shaft.bore or "hollow" not in plan.shaft.row.cells.get("variant", ""):
        return
    tenths_of_mm = math.floor(10 * plan.bearing["d"] * (1 - share_of_limit) ** 0.25)
    message = (
        "The hollow shaft's bore is not printed, so it is rated as solid. "
        f"Its tilt holds for any bore up to {format_plain(tenths_of_mm / 10)} mm. "
        "Ask the maker, or take the solid one."
    )
    rating.answer("bending", "unverified", message, "shaft bending", code="hollow-shaft")


def _tilt_factor(bearing: Spec, tilt: float, admissible: float) -> Figure:
    """Return f_α = 1 − (1 − 0.4) · min(1, α / α_adm), for the tilt α and its limit α_adm.

    The maker prints the 0.4 for a standard bushing at α_adm. The straight line is our own rule.
    """
    at_limit = float(bearing.tables.constant("static_factor_at_admissible_tilt"))
    f_alpha = 1 - (1 - at_limit) * min(1, tilt / admissible)
    rule = (
        f"falls evenly from 1 to the printed {at_limit:g} at the admissible tilt: "
        f"1 − {1 - at_limit:g} · "
        f"min(1, {format_rounded(tilt, 3)}′ / {format_rounded(admissible, 3)}′)"
    )
    return Figure(round(f_alpha, 3), "-", "derived", rule)
