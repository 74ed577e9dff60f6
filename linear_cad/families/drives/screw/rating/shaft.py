"""Checks the screw as a shaft: buckling, the stress in its core, and its critical speed."""

from typing import NamedTuple

from linear_cad.base.numbers import format_plain, format_rounded
from linear_cad.families.drives.screw.layout.plan import Plan
from linear_cad.families.drives.screw.rating import formulas
from linear_cad.families.drives.screw.specs import end_fixing
from linear_cad.mechanics.verdict.drive_rating import DriveRating
from linear_cad.mechanics.verdict.records import Limit, Step

_NUT_AS_SUPPORT = "nut supports the screw"  # a fact of the series: "yes" or "no"


class _Span(NamedTuple):
    """A free length of screw, how its ends are held, and what it is allowed."""

    ends: str
    length_mm: float
    constant: float
    allowed: float

    def __str__(self) -> str:
        return f"{self.ends} over {format_plain(self.length_mm, 0)} mm"


class _Readings(NamedTuple):
    """Makers differ on whether the nut holds the screw as a fixed bearing does."""

    nut_ignored: _Span
    nut_counted: _Span


def check_shaft(rating: DriveRating, plan: Plan) -> None:
    """Answers in `rating` whether the screw of `plan` bears its highest load and speed.

    The load counts as compression whatever its sign, so either end may be the fixed one.
    """
    root_mm = rating.use("root diameter", plan.nut.root_diameter)
    load_n = rating.peak_load_n
    buckling = _check(
        rating,
        plan,
        Limit("load against buckling", load_n, 0, "N", at_least=False),
        _buckling(plan, root_mm),
        "Take a thicker screw, or fix both ends.",
        code="screw-buckling",
    )
    stress = float(plan.family.tables.constant("core_stress"))
    most_n = stress * formulas.root_area_mm2(root_mm)
    limit = Limit("load on the screw's core", load_n, most_n, "N", at_least=False)
    rating.check_limit("drive", limit, "Take a thicker screw.", code="screw-core")
    whirling = _check(
        rating,
        plan,
        Limit("speed against the critical speed", rating.top_rpm, 0, "1/min", at_least=False),
        _whirling(plan, root_mm),
        "Take a larger lead or a thicker screw, or fix both ends.",
        code="critical-speed",
    )
    rating.explain(lambda: _steps(buckling, whirling, root_mm))


def _buckling(plan: Plan, root_mm: float) -> _Readings:
    length_mm = plan.loaded_mm
    if plan.fixing == "fixed-fixed":  # the far bearing takes load too
        length_mm = max(length_mm, plan.beyond_nut_mm)

    def span(ends: str) -> _Span:
        constant = float(end_fixing(plan.family, ends).buckling)
        allowed = formulas.buckling_load_n(constant, root_mm, length_mm)
        return _Span(ends, length_mm, constant, allowed)

    return _Readings(span(plan.fixing), span(_with_nut(plan.fixing.split("-")[0])))


def _whirling(plan: Plan, root_mm: float) -> _Readings:
    def span(ends: str, length_mm: float) -> _Span:
        constant = float(end_fixing(plan.family, ends).speed)
        allowed = formulas.critical_speed_rpm(constant, root_mm, length_mm)
        return _Span(ends, length_mm, constant, allowed)

    driven, far = plan.fixing.split("-")
    beside_nut = (span(_with_nut(driven), plan.loaded_mm), span(_with_nut(far), plan.beyond_nut_mm))
    return _Readings(
        span(plan.fixing, plan.span_mm), min(beside_nut, key=lambda each: each.allowed)
    )


def _with_nut(end: str) -> str:
    return f"fixed-{end}"


def _check(
    rating: DriveRating, plan: Plan, limit: Limit, readings: _Readings, advice: str, *, code: str
) -> _Span:
    """Goes by the maker's reading. Where there is none, it is unverified between the two."""
    rule = plan.facts.get(_NUT_AS_SUPPORT)
    is_beyond_both = limit.value > readings.nut_counted.allowed
    counts_nut = rule == "yes" or (rule is None and is_beyond_both)
    span = readings.nut_counted if counts_nut else readings.nut_ignored
    limit = Limit(limit.topic, limit.value, span.allowed, limit.unit, at_least=False)
    advice = f"That is for a screw that is {span}. {advice}"
    if rule is None and not is_beyond_both:
        advice += (
            " Makers who count the nut as a support would allow "
            f"{format_rounded(readings.nut_counted.allowed, 3)} {limit.unit}."
        )
        rating.check_limit("drive", limit, advice, "unverified", code=code)
    else:
        rating.check_limit("drive", limit, advice, code=code)
    return span


def _steps(buckling: _Span, whirling: _Span, root_mm: float) -> list[Step]:
    return [
        Step(
            f"Allowed buckling load, {buckling}",
            "F = k · dr⁴ / l² · 10⁴, with l from a bearing that takes load to the furthest nut",
            f"{buckling.constant:g} · {root_mm:g}^4 / {buckling.length_mm:.6g}^2 · 10^4",
            f"{format_rounded(buckling.allowed)} N",
            "Half of Euler's load",
        ),
        Step(
            f"Allowed speed, {whirling}",
            "n = k · dr / l² · 10⁷",
            f"{whirling.constant:g} · {root_mm:g} / {whirling.length_mm:.6g}^2 · 10^7",
            f"{format_rounded(whirling.allowed)} 1/min",
            "0.8 of the first resonance",
        ),
    ]
