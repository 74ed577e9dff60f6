"""Loads on the twelve rollers by the catalogue's own formulas, their life, and the drive.

Supports A and B are at −Y, C and D at +Y; A and C are at −X. Roller 1 carries a load towards the
rail, roller 2 one that lifts off, roller 3 a side load. l and b are the spacings along and across.
"""

import math
from collections.abc import Iterator
from fractions import Fraction

import numpy as np

from linear_cad.base.arrays import Array
from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_plain, format_rounded
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.roller_guide.gears import Toothing
from linear_cad.families.roller_guide.parts import roller_row
from linear_cad.families.roller_guide.plan import Plan, plan_for, require_four_supports
from linear_cad.families.roller_guide.shapes import GAP
from linear_cad.mechanics import life, limits
from linear_cad.mechanics.duty import Duty, PointLoad
from linear_cad.mechanics.result import Limit, Result, Step
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Candidate, Family

_SOURCE = "Roller supports Ø 40 to 110: size verification"
_SIGN_X, _SIGN_Y = np.array([-1, 1, -1, 1]), np.array([-1, -1, 1, 1])
_NAMES = [f"{support}{roller}" for support in "ABCD" for roller in "123"]


def candidates(tables: Tables, duty: Duty) -> Iterator[Candidate]:
    require_four_supports(duty.axis.guide)
    filters = duty.axis.select
    if filters.accuracy or filters.corrosion_resistant or filters.preload is False:
        raise InputError(
            "Roller guides are always preloaded, have no accuracy classes, and resist "
            "corrosion only on request."
        )
    alike: dict[tuple[str, str], list[str]] = {}
    for row in tables.rows("support"):
        alike.setdefault(
            (row.text("size"), (row.cells["roller_3"] and "three") or row.text("roller_2")), []
        ).append(row.key)
    for (size, _), numbers in alike.items():
        yield Candidate(size, tuple(numbers))


def roller_loads(duty: Duty, more: tuple[PointLoad, ...] = ()) -> life.Loads:
    guide, drive, rows = duty.axis.guide, duty.axis.drive, np.arange(duty.direction.size)
    along, across = guide.carriage_spacing_mm, guide.rail_spacing_mm
    reaction = PointLoad(rows, np.outer(-duty.wrench[:, 0], (1, 0, 0)), (0, drive.y_mm, drive.z_mm))
    down, side = np.zeros((rows.size, 4)), np.zeros((rows.size, 4))
    # Each force is worked on its own, as the product of its two levers makes the shares nonlinear.
    for at_rows, force, (x, y, z), moment in (*duty.point_loads(), reaction, *more):
        (Fx, Fy, Fz), (Mx, My, Mz) = force.T[:, :, None], 1000 * np.array(moment)
        down[at_rows] += (
            -Fz * (0.5 + _SIGN_Y * y / across) * (0.5 + _SIGN_X * x / along)
            + _SIGN_X * (Fx * z + My) / (2 * along)
            + _SIGN_Y * (Fy * z - Mx) / (2 * across)
        )
        side[at_rows] += Fy * (0.5 + _SIGN_X * x / along) - _SIGN_X * (Fx * y - Mz) / along
    loads = np.stack([down, -down, -_SIGN_Y * side], axis=2).clip(min=0).reshape(-1, 12)
    xs, ys = np.repeat(_SIGN_X * along / 2, 3), np.repeat(_SIGN_Y * across / 2, 3)
    return life.Loads(xs, ys, loads, loads, {}, _NAMES)


def rate(family: Family, part: Part, duty: Duty) -> Result:
    if part.kind != "support":
        raise InputError(
            f"[guide]: {part.order_code} is a {part.kind}. Name a support, such as RB 72.1R."
        )
    require_four_supports(duty.axis.guide)
    tables, row, size = family.tables, family.variants[part.part_number].row, part.dimensions
    plan = plan_for(family, row, duty.axis.guide)
    height = float(size["rail_thickness"]) / 2 + float(size["H"])
    result = Result(
        part=part,
        duty=duty,
        height_mm=height,
        width_mm=float(size["depth"]) + GAP + float(size["B"]),
    )
    loads = duty.remember("rollers", lambda: roller_loads(duty))
    laws = _laws(tables, result, row)
    _add_rollers(result, loads, laws)
    result.explain(lambda: [_load_step(result)])
    life.require_life(result, laws[life.shortest_lived(result).name[1]])
    lowest = float(tables.constant("static_safety_min"))
    life.require_static_safety(result, laws[life.least_safe(result).name[1]], lowest, lowest)
    _what_is_not_rated(result, loads, laws)
    _limits(tables, result, row, plan)
    _drive(tables, result, plan, laws)
    if row.text("size") == "72" and part.ratings["C"].origin != "user":
        message = (
            f"The catalogue's worked example rates size 72 at {tables.constant('example_Cw')} and "
            f"{tables.constant('example_C0w')}. Its tables give less, and only their C_w "
            "reproduces "
            "the product page, so the tables count; life is 22 % below the example's."
        )
        result.add_finding("note", "rating", message)
    return result


def _laws(tables: Tables, result: Result, row: Row) -> dict[str, life.Law]:
    """By roller position. A rating that is not printed is infinite here, and reported apart."""
    share, C0w = (
        result.use("static factor", tables.constant("static_factor")),
        result.use("C_0w", row.figure("C0w")),
    )

    def law(name: str, C0: float) -> life.Law:
        roller = roller_row(tables, name)
        Cw = result.use(f"C_w of {name}", roller.figure("Cw")) if roller.has("Cw") else math.inf
        return life.Law(
            Cw,
            C0,
            Fraction(10, 3),
            _SOURCE,
            100 * result.use(f"k_r of {name}", roller.figure("kr")),
            True,
        )

    if row.has("roller_3"):
        return {position: law(row.text(f"roller_{position}"), share * C0w) for position in "123"}
    return {"1": law(row.text("roller_1"), share * C0w), "3": law(row.text("roller_2"), math.inf)}


def _add_rollers(result: Result, loads: life.Loads, laws: dict[str, life.Law]) -> None:
    for position, law in laws.items():
        life.add_bearings(result, loads, law, range(int(position) - 1, 12, 3))
    result.bearings.sort(key=lambda bearing: bearing.name)


def _load_step(result: Result) -> Step:
    guide = result.duty.axis.guide
    return Step(
        "Load on the rollers, summed over each force at (x, y, z); sx and sy are the signs "
        "of the support's place",
        "P1 or −P2 = −Fz·(½ + sy·y/b)(½ + sx·x/l) + sx·Fx·z/(2l) + sy·Fy·z/(2b); P3 = "
        "−sy·(Fy·(½ + sx·x/l) − sx·Fx·y/l). "
        "Below, C is C_w, the basis is k_r · 100 km, and C0 is 0.7 · C_0w, so that S0 is the "
        "catalogue's f_s",
        f"l = {guide.carriage_spacing_mm:g} mm; b = {guide.rail_spacing_mm:g} mm",
        "see the table of each roller; a negative result is no load",
        _SOURCE,
    )


def _what_is_not_rated(result: Result, loads: life.Loads, laws: dict[str, life.Law]) -> None:
    lift, side = (float(loads.static[:, first::3].max()) for first in (1, 2))
    if "2" not in laws and lift > 1e-6:
        message = (
            f"This support has no counter roller, and a corner lifts with {format_rounded(lift)} "
            "N. Take "
            "size 90, or move the load between the supports."
        )
        result.add_finding("fail", "lift-off", message)
    if math.isinf(laws["3"].C0) and side > 1e-6:
        missing = "rating" if math.isinf(laws["3"].C) else "static rating"
        message = (
            f"The side roller carries {format_rounded(side)} N, and no {missing} is printed for "
            "it. Ask "
            "the maker."
        )
        result.add_finding("unverified", "side roller", message)


def _limits(tables: Tables, result: Result, row: Row, plan: Plan) -> None:
    duty, size = result.duty, result.part.dimensions
    smallest = float(size.get("D3", size["D"]))
    turns = 60_000 * duty.top_speed_m_s / (math.pi * smallest)
    result.check_limit(
        Limit(
            "roller speed", turns, result.use("n_max", row.figure("n_max")), "1/min", at_least=False
        ),
        "Slow the motion down.",
    )
    lowest, highest = (float(tables.constant(f"temperature_{end}")) for end in ("min", "max"))
    limits.require_temperature(result, lowest, highest, highest)
    length = float(size["length"]) + float(size["D"]) / 2
    room = 2 * plan.rails[0]["width"]
    if plan.pinion:
        pinion = 2 * Toothing.of(tables, plan.pinion["p"]).radius(plan.pinion["z"] + 2)
        if plan.rack_is_rail:
            length = 2 * length + pinion
        else:
            room += 2 * (abs(duty.axis.drive.y_mm) + max(pinion, plan.racks[0]["width"]))
    limits.require_room(result, length, room)
    edge = -(duty.axis.guide.rail_spacing_mm + float(size["B"])) / 2
    if plan.rack_is_rail and abs(duty.axis.drive.y_mm - edge) > 10:
        result.add_finding(
            "fail",
            "layout",
            f"The guideway rack's teeth lie at y = {format_plain(edge, 0)} mm. Set y_mm in "
            "[drive] to that.",
        )


def _drive(tables: Tables, result: Result, plan: Plan, laws: dict[str, life.Law]) -> None:
    duty, factor = result.duty, result.duty.axis.require.load_factor
    force, result.drive, steps = limits.drive_force(
        duty, np.zeros(duty.direction.size), "FR = 0, as the catalogue prints no friction", "0"
    )
    result.explain(lambda: steps)
    if plan.pinion is None:
        return
    toothing, feed = Toothing.of(tables, plan.pinion["p"]), float(np.abs(force).max())
    radius = toothing.radius(plan.pinion["z"]) / 1000
    apart = np.abs(force) * math.tan(toothing.pressure_angle)
    result.drive |= {
        "pinion_speed": Figure(
            60 * duty.top_speed_m_s / (2 * math.pi * radius),
            "1/min",
            "derived",
            "v / (π · pitch diameter)",
        ),
        "pinion_peak_torque": Figure(
            float(result.drive["peak_force"]) * radius, "Nm", "derived", "peak force · pitch radius"
        ),
        "pinion_rms_torque": Figure(
            float(result.drive["rms_force"]) * radius, "Nm", "derived", "rms force · pitch radius"
        ),
        "separating_force": Figure(
            float(apart.max()), "N", "derived", "feed force · tan 20°; the angle is assumed"
        ),
    }
    for name, row in (("rack", plan.racks[0]), ("pinion", plan.pinion)):
        if row.has("F_max"):
            limit = Limit(
                f"feed force on the {name}",
                factor * feed,
                result.use(f"F_max of the {name}", row.figure("F_max")),
                "N",
                at_least=False,
            )
            result.check_limit(limit, "Take a larger size.")
        elif feed > 1e-6:
            message = (
                f"No F_max is printed for {row.text('type')}. Enter it in your own "
                f"{row.table.name}.csv, or set rack_drive = false."
            )
            result.add_finding("unverified", f"feed force on the {name}", message)
    if plan.pinion.has("T_max"):
        limit = Limit(
            "pinion torque",
            factor * feed * radius,
            result.use("T_max", plan.pinion.figure("T_max")),
            "Nm",
            at_least=False,
        )
        result.check_limit(limit, "Take a larger size.")
    if feed > 1e-6:
        _with_tooth_force(result, apart, laws)


def _with_tooth_force(result: Result, apart: Array, laws: dict[str, life.Law]) -> None:
    """The catalogue's formulas leave out the force that parts the teeth, so it is checked apart."""
    duty, drive = result.duty, result.duty.axis.drive
    push = PointLoad(
        np.arange(apart.size), np.outer(apart, (0, -1, 0)), (0, drive.y_mm, drive.z_mm)
    )
    pushed = Result(part=result.part, duty=duty, height_mm=0, width_mm=0)
    _add_rollers(
        pushed, duty.remember("rollers and teeth", lambda: roller_loads(duty, (push,))), laws
    )
    life.check_again(result, "with the tooth force", pushed.life_km, pushed.static_safety)
    message = (
        "The feed force acts on the line of [drive]. The force that parts the teeth is not in the "
        "rollers' listed loads, as in the catalogue; life and static safety are checked "
        "again with it."
    )
    result.add_finding("note", "tooth force", message)
