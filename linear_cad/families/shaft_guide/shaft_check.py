"""The shaft's part in the check: its length, and its bending between end blocks."""

import math

import numpy as np

from linear_cad.base.arrays import Array
from linear_cad.base.numbers import format_plain, format_rounded
from linear_cad.catalog.table import Row
from linear_cad.families.shaft_guide.plan import Plan
from linear_cad.families.shaft_guide.supports import longest_order
from linear_cad.mechanics.beams import Beam
from linear_cad.mechanics.duty import GRAVITY_DIRECTION, STANDARD_GRAVITY, Duty
from linear_cad.mechanics.result import Limit, Result, Step
from linear_cad.mechanics.sharing import rigid_table_shares
from linear_cad.model.part import Part

_MINUTES = 60 * 180 / math.pi  # of arc, in a radian
_MOST_CASES = 64
_STIFFEN = "Take a thicker shaft, a shorter span, or an open type on a supported shaft."


def shaft_length(part: Part, plan: Plan) -> float:
    """As ordered where the code fixes it, or else as short as will serve."""
    if plan.bearing.comes_with_shaft:
        return float(part.dimensions["shaft"])
    row = plan.shaft.row
    return row["shaft_length"] if row.cells.get("shaft") == "standard-length" else plan.length


def check_shaft(result: Result, plan: Plan, printed: Row) -> None:
    guide, length, row = result.duty.axis.guide, shaft_length(result.part, plan), plan.shaft.row
    if length < plan.length:
        message = (
            f"The shaft has {format_plain(length)} mm; the travel and its ends need "
            f"{format_plain(plan.length)} mm."
        )
        result.add_finding("fail", "shaft length", message)
    if row.has("length_max") and length > row["length_max"]:
        message = (
            f"The shaft needs {format_plain(length)} mm, but one piece has at most "
            f"{row['length_max']:g} "
            "mm, and a joint cannot hang free."
        )
        result.add_finding("fail", "shaft length", message)
    if plan.is_supported:
        if length > (most := longest_order(plan.shaft)):
            result.add_finding(
                "fail",
                "shaft length",
                f"The supported shaft would be longer than {most / 1000:g} m. Shorten the stroke.",
            )
        return
    span = max(length, plan.length) - plan.end_length
    if guide.shaft_span_mm and guide.shaft_span_mm < plan.length - plan.end_length - 1:
        message = (
            "shaft_span_mm is too short for the travel. Give at least "
            f"{format_plain(plan.length - plan.end_length)}."
        )
        result.add_finding("fail", "layout", message)
    if "hollow" in row.cells["variant"] and not (row.has("bore") or row.has("shaft_bore")):
        message = (
            "The hollow shaft's bore is not printed, so its bending is unknown. Take the solid one."
        )
        result.add_finding("unverified", "shaft bending", message)
        return
    _bending(result, plan, span, printed)


def _load_cases(duty: Duty) -> Array:
    """Fy + i·Fz on the bushings of one shaft, a row for each shaft in each distinct case."""
    shares = rigid_table_shares(duty)
    cases = (shares.Fy + 1j * shares.Fz).reshape(-1, duty.axis.guide.carriages_per_rail)
    if (
        len(cases) > _MOST_CASES
    ):  # a long measurement: the extremes of each bushing and of their sum
        columns = np.column_stack([cases, cases.sum(axis=1)])
        turns = np.exp(2j * np.pi * np.arange(16) / 16)
        cases = cases[np.concatenate([(columns * turn).real.argmax(axis=0) for turn in turns])]
    return np.unique(cases, axis=0)


def _bending(result: Result, plan: Plan, span: float, printed: Row) -> None:
    duty, tables, row = result.duty, plan.shaft.tables, plan.shaft.row
    guide, d = duty.axis.guide, plan.bearing["d"]
    bore = next((row[name] for name in ("bore", "shaft_bore") if row.has(name)), 0)
    EI = result.use("E", tables.constant("elastic_modulus")) * math.pi * (d**4 - bore**4) / 64
    newtons_per_mm = (
        float(tables.constant("density")) * 1e-6 * math.pi * (d**2 - bore**2) / 4 * STANDARD_GRAVITY
    )
    _, down_y, down_z = GRAVITY_DIRECTION[guide.mounting]
    beam = Beam(span, duty.stroke_mm, tuple(guide.carriage_xs), guide.shaft_ends == "clamped")
    weight, cases = (
        newtons_per_mm * complex(down_y, down_z),
        duty.remember("shaft loads", lambda: _load_cases(duty)),
    )
    sag, slope, centre = duty.remember((beam, weight), lambda: beam.worst(cases, weight))
    minutes = _MINUTES * math.atan(slope / EI)
    result.explain(
        lambda: [
            Step(
                "Stiffness of the shaft",
                "E·I = E · π · (d⁴ − bore⁴) / 64",
                f"{float(result.figures['E']):g} · 3.14159 · ({d:g}^4 - {bore:g}^4) / 64",
                f"{format_rounded(EI, 5)} N mm²",
            ),
            Step(
                f"Slope at a bushing, with {guide.shaft_ends or 'supported'} ends "
                f"{format_plain(span)} mm apart and the table's centre at "
                f"{format_plain(centre, 0)} mm",
                "tan α = Σ of the beam cases for each bushing's load and the shaft's "
                "weight, over E·I",
                f"{format_rounded(slope, 5)} / {format_rounded(EI, 5)}",
                format_rounded(slope / EI),
                "Bosch Rexroth, precision shafts: bending",
            ),
        ]
    )
    message = (
        f"The shaft bends by up to {format_rounded(sag / EI, 3)} mm, and tilts by "
        f"{format_rounded(minutes, 3)}′ "
        "in a bushing."
    )
    result.add_finding("note", "shaft deflection", message)
    rigid = min(tables.rows("admissible-tilt"), key=lambda each: abs(each["d"] - d))
    utmost = _MINUTES * math.atan(float(tables.constant("self_aligning_tan_alpha")))
    standard = _MINUTES * math.atan(rigid["tan_alpha"])
    has_own_limit = plan.bearing.range == "standard" and rigid["d"] == d
    result.check_limit(
        Limit(
            "shaft tilt", minutes, standard if has_own_limit else round(utmost), "′", at_least=False
        ),
        _STIFFEN,
    )
    if not (has_own_limit or printed.has("tilt")) and standard < minutes <= utmost:
        message = (
            "This type does not align itself, and no admissible tilt is printed for it. "
            "The tilt of "
            f"{format_rounded(minutes, 3)}′ is above the {format_rounded(standard, 2)}′ of a "
            "standard "
            "bushing, so "
            f"the life will be shorter than stated. {_STIFFEN}"
        )
        result.add_finding(
            "unverified" if guide.shaft_ends or guide.shaft_span_mm else "warning",
            "shaft tilt",
            message,
        )
