"""Speed, acceleration, temperature and friction of a bushing, and the length of its shaft."""

from linear_cad.base.arrays import Array
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.table import Row
from linear_cad.families.shaft_guide import factors
from linear_cad.families.shaft_guide.plan import Plan
from linear_cad.families.shaft_guide.spec import Spec
from linear_cad.families.shaft_guide.supports import longest_order
from linear_cad.mechanics import limits
from linear_cad.mechanics.drive_force import add_rolling_drive_force
from linear_cad.mechanics.result import Result


def check_motion_limits(result: Result, spec: Spec, printed: Row) -> None:
    if not printed.has("v_max"):
        ranges = [row for row in spec.tables.rows("range-limits") if row.has("v_max")]
        speed, rate = (min(row[name] for row in ranges) for name in ("v_max", "a_max"))
        limits.require_speed(result, speed, printed=False)
        limits.require_acceleration(result, rate, printed=False)
        message = (
            "No limits of speed or acceleration are printed for this type; the lowest of any "
            "type count."
        )
        result.add_finding("note", "speed", message)
        return
    small = "_small" if printed.has("small_up_to") and spec["d"] <= printed["small_up_to"] else ""
    with_wear = printed["v_max_with_wear"] if printed.has("v_max_with_wear") else 0
    limits.require_speed(result, result.use("v_max", printed.figure(f"v_max{small}")), with_wear)
    limits.require_acceleration(result, result.use("a_max", printed.figure(f"a_max{small}")))


def check_temperature(result: Result, spec: Spec, printed: Row) -> None:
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


def check_shaft_length(result: Result, plan: Plan) -> None:
    span, row = result.duty.axis.guide.shaft_span_mm, plan.shaft.row
    length, needed = plan.length_for(result.part), plan.length
    if length < needed:
        message = (
            f"The shaft has {format_plain(length)} mm; the travel and its ends need "
            f"{format_plain(needed)} mm."
        )
        result.answer("fit", "fails", message, "shaft length")
    if row.has("length_max") and length > row["length_max"]:
        message = (
            f"The shaft needs {format_plain(length)} mm, but one piece has at most "
            f"{row['length_max']:g} mm, and a joint cannot hang free."
        )
        result.answer("fit", "fails", message, "shaft length")
    if plan.is_supported and length > (most := longest_order(plan.shaft)):
        message = f"The supported shaft would be longer than {most / 1000:g} m. Shorten the stroke."
        result.answer("fit", "fails", message, "shaft length")
    if span and not plan.is_supported and span < needed - plan.end_length - 1:
        message = (
            "shaft_span_mm is too short for the travel. Give at least "
            f"{format_plain(needed - plan.end_length)}."
        )
        result.answer("fit", "fails", message, "layout")


def add_friction(result: Result, spec: Spec, printed: Row, loads: Array) -> None:
    tables, d, form = spec.tables, spec.row.text("d"), "open" if spec.is_open else "closed"
    mu = result.use("µ", printed.figure("friction_max")) if printed.has("friction_max") else 0
    seals, idle = tables.find("seal-friction", spec.range, form, spec.row.cells["seals"], d), 0.0
    if seals and seals.has("friction"):
        idle = result.use("seal friction", seals.figure("friction"))
        if spec.kind == "linear-set" and printed.has("separate_wiper_factor"):
            idle *= printed["separate_wiper_factor"]
    elif adjusted := tables.find("groove-adjustment", spec.range, d):
        idle = result.use("F_R", adjusted.figure("F_R")) * (2 if spec.is_tandem else 1)
        if spec.row.cells["seals"] != "none":
            idle *= float(adjusted.table.facts["two_wiper_factor"])
    elif not mu:
        message = "No friction is printed for this type; the drive force is without it."
        result.add_finding("note", "friction", message)
    add_rolling_drive_force(result, loads, mu, idle)
