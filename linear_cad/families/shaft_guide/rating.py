"""Life, static safety and limits of a bushing or Linear Set.

L = (C/Fm · f_H · f_t · f_s)³ · 100 km, with the factors for hardness, temperature and short stroke.
Mt is the torque rating about the shaft, ML the tilting moment of a tandem.
"""

from fractions import Fraction

import numpy as np

from linear_cad.base.arrays import Array
from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_rounded
from linear_cad.catalog.table import Row
from linear_cad.families.shaft_guide import factors
from linear_cad.families.shaft_guide.plan import Plan, plan_for
from linear_cad.families.shaft_guide.shaft_check import check_shaft
from linear_cad.families.shaft_guide.spec import BEARING_KINDS, Spec, spec_of
from linear_cad.mechanics import life, limits
from linear_cad.mechanics.duty import Duty
from linear_cad.mechanics.result import Result, Step
from linear_cad.mechanics.sharing import Shares, rigid_table_shares, sharing_step
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Family

_SOURCE = "Bosch Rexroth, linear bushings: calculation of life"


def rate(family: Family, part: Part, duty: Duty) -> Result:
    if part.kind not in BEARING_KINDS:
        raise InputError(
            f"[guide]: {part.order_code} has no load rating. Name the bushing or Linear Set as "
            "the part, and the shaft as runs_on."
        )
    spec = spec_of(family.tables, family.variants[part.part_number].row)
    plan, (width, above, _) = plan_for(family, spec, duty), spec.envelope
    result = Result(part=part, duty=duty, height_mm=round(plan.axis_z + above, 3), width_mm=width)
    shares, printed = rigid_table_shares(duty), family.tables.row("range-limits", spec.range)
    loads = _life_and_safety(result, plan, shares, printed)
    _motion_limits(result, spec, printed)
    holder = plan.end_block or plan.shaft
    limits.require_room(result, spec.overall_length, max(width, holder.get("width")))
    check_shaft(result, plan, printed)
    _friction(result, spec, printed, loads)
    parallel = family.tables.find("parallelism", spec.range, spec.row.text("d"))
    if parallel and duty.axis.guide.rails > 1:
        column = (
            "P_no_clearance"
            if "adjustable" in spec.form or spec.range == "eLINE"
            else "P_clearance"
        )
        if parallel.has(column):
            result.mounting_tolerances["P"] = parallel.figure(column).scaled(1e-3, "mm")
    if (
        spec.row.cells["corrosion_resistant"] == "yes"
        and plan.steel
        and plan.steel.cells["corrosion_resistant"] != "yes"
    ):
        message = "The shaft is of ordinary steel. Name a corrosion-resistant one as runs_on."
        result.add_finding("note", "shaft", message)
    return result


def _levers(
    result: Result, spec: Spec, shares: Shares, C: float, C0: float
) -> tuple[float, float, float, float]:
    """The load in N that 1 Nm gives: of torque and of tilt, dynamic and then static."""
    row = spec.row
    rated = {
        symbol: result.use(symbol, row.figure(symbol))
        for symbol in ("Mt", "Mt0", "ML", "ML0")
        if row.has(symbol)
    }
    torque = C / rated["Mt"] if "Mt" in rated else 0
    tilt0 = C0 / rated["ML0"] if "ML0" in rated else 0
    tilt = C / rated["ML"] if "ML" in rated else tilt0
    if shares.has_roll and not torque:
        message = (
            "A plain bushing takes no torque about its shaft, and this load has one. "
            "Use two shafts, or a torque-resistant guide."
        )
        result.add_finding("fail", "torque about the shaft", message)
    if shares.has_pitch_or_yaw and not tilt0:
        message = "One bushing a shaft is not rated for a tilting moment. Use two, or a tandem."
        result.add_finding("fail", "tilting moment", message)
    # A moment acts on the balls through a lever that is the same at rest and in motion, so where
    # only one of its two ratings is printed, that one gives the lever.
    return torque, tilt, C0 / rated["Mt0"] if "Mt0" in rated else torque, tilt0


def _combined(shares: Shares, torque: float, tilt: float) -> Array:
    return np.asarray(
        np.hypot(shares.Fy, shares.Fz)
        + torque * np.abs(shares.Mx)
        + tilt * np.hypot(shares.My, shares.Mz)
    )


def _life_and_safety(result: Result, plan: Plan, shares: Shares, printed: Row) -> Array:
    duty, spec = result.duty, plan.bearing
    C, C0 = factors.ratings_for_direction(result, spec)
    levers = _levers(result, spec, shares, C, C0)
    used = levers if shares.has_roll or shares.has_pitch_or_yaw else (0, 0, 0, 0)
    loads = duty.remember(
        ("shaft-guide", used),
        lambda: life.Loads(
            shares.x_mm,
            shares.y_mm,
            _combined(shares, *used[:2]),
            _combined(shares, *used[2:]),
            shares.components,
        ),
    )
    f_H, f_t = factors.hardness_factor(result, plan), factors.temperature_factor(result, spec)
    f_s = factors.short_stroke_factor(result, spec, printed)
    # Soft or hot steel dents sooner too. No static factors are printed, so these serve for both.
    law = life.Law(
        C * f_H * f_t * f_s,
        C0 * f_H * f_t,
        Fraction(3),
        _SOURCE,
        float(spec.tables.constant("rating_basis")),
    )
    life.add_bearings(result, loads, law)

    def steps() -> list[Step]:
        at, i = np.unravel_index(loads.dynamic[: duty.segment_count].argmax(), loads.dynamic.shape)
        parts = (
            shares.Fy[at, i],
            shares.Fz[at, i],
            shares.Mx[at, 0],
            np.hypot(shares.My, shares.Mz)[at, 0],
            *used[:2],
        )
        Fy, Fz, Mx, M, torque, tilt = (format_rounded(abs(value), 5) for value in parts)
        return [
            sharing_step(duty.axis.guide, shares),
            Step(
                f"Resultant load, at its highest: bearing {i + 1} in {duty.name(int(at))}",
                "F = √(Fy² + Fz²) + (C/Mt)·|Mx| + (C/ML)·√(My² + Mz²)",
                f"({Fy}^2 + {Fz}^2)^0.5 + {torque}·{Mx} + {tilt}·{M}",
                f"{format_rounded(loads.dynamic[at, i], 5)} N",
                _SOURCE,
            ),
            Step(
                "Dynamic rating, from that for the load's direction",
                "C ← C · f_H · f_t · f_s",
                f"{C:g} · {f_H:g} · {f_t:g} · {f_s:g}",
                f"{format_rounded(law.C, 5)} N",
                _SOURCE,
            ),
            Step(
                "Static rating, likewise",
                "C0 ← C0 · f_H · f_t",
                f"{C0:g} · {f_H:g} · {f_t:g}",
                f"{format_rounded(law.C0, 5)} N",
            ),
        ]

    result.explain(steps)
    life.require_life(result, law)
    recommendations = spec.tables.rows("static-safety")
    life.require_static_safety(result, law, default=recommendations[0]["S0_min"])
    life.require_load_within_half_rating(result, C)
    limits.note_static_safety(result, recommendations)
    return loads.dynamic


def _motion_limits(result: Result, spec: Spec, printed: Row) -> None:
    duty = result.duty
    if printed.has("v_max"):
        small = (
            "_small" if printed.has("small_up_to") and spec["d"] <= printed["small_up_to"] else ""
        )
        speed = result.use("v_max", printed.figure(f"v_max{small}"))
        limits.require_speed(
            result, speed, printed["v_max_with_wear"] if printed.has("v_max_with_wear") else 0
        )
        limits.require_acceleration(result, result.use("a_max", printed.figure(f"a_max{small}")))
    else:
        ranges = [row for row in spec.tables.rows("range-limits") if row.has("v_max")]
        speed, rate = (min(row[name] for row in ranges) for name in ("v_max", "a_max"))
        within = duty.top_speed_m_s <= speed and duty.top_acceleration_m_s2 <= rate
        message = (
            f"No limits of speed or acceleration are printed for this type. The motion is "
            f"{'within' if within else 'beyond'} the lowest of any type, {speed:g} m/s and "
            f"{rate:g} m/s²."
        )
        result.add_finding(
            "note" if within else "unverified",
            "speed",
            message + ("" if within else " Ask the maker."),
        )
    column = "temperature_max"
    if factors.stands_heat(spec, printed):
        column += "_without_seals"
    elif spec.row.cells["corrosion_resistant"] == "yes" and printed.has(
        f"{column}_corrosion_resistant"
    ):
        column += "_corrosion_resistant"
    elif spec.row.cells["seals"] != "none" and printed.has(f"{column}_separate_wipers"):
        column += "_separate_wipers"
    brief = printed["temperature_max"] if column.endswith("wipers") else printed[column]
    limits.require_temperature(result, printed["temperature_min"], printed[column], brief)


def _friction(result: Result, spec: Spec, printed: Row, loads: Array) -> None:
    tables, d, form = spec.tables, spec.row.text("d"), "open" if spec.is_open else "closed"
    if not printed.has("friction_max"):
        result.add_finding(
            "note",
            "friction",
            "No friction is printed for this type; the drive force is without it.",
        )
    mu = result.use("µ", printed.figure("friction_max")) if printed.has("friction_max") else 0
    seals = tables.find("seal-friction", spec.range, form, spec.row.cells["seals"], d)
    idle = (
        result.use("seal friction", seals.figure("friction"))
        if seals and seals.has("friction")
        else 0
    )
    if spec.kind == "linear-set" and printed.has("separate_wiper_factor"):
        idle *= printed["separate_wiper_factor"]
    limits.add_rolling_drive_force(result, loads, mu, idle)
