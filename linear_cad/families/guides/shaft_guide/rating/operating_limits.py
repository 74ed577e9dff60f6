"""Speed, acceleration, temperature and friction of a bushing, and the length of its shaft."""

from linear_cad.base.arrays import Array
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.table import Row
from linear_cad.families.guides.shaft_guide.catalogue.pairing import supplied
from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec
from linear_cad.families.guides.shaft_guide.layout import own_housings
from linear_cad.families.guides.shaft_guide.layout.plan import Plan
from linear_cad.families.guides.shaft_guide.rating import factors
from linear_cad.families.guides.shaft_guide.shapes.supports import longest_order
from linear_cad.mechanics.loads import limits
from linear_cad.mechanics.loads.axial_force import add_rolling_friction
from linear_cad.mechanics.verdict.rating import GuideRating


def check_motion_limits(rating: GuideRating, spec: Spec, printed: Row) -> None:
    small = "_small" if printed.has("small_up_to") and spec["d"] <= printed["small_up_to"] else ""
    own_speed = spec.stated("speed", "m/s")
    speed = own_speed or printed.figures(f"v_max{small}").get(f"v_max{small}")
    rate = spec.stated("acceleration", "m/s²") or printed.figures(f"a_max{small}").get(
        f"a_max{small}"
    )
    if speed:
        may_wear = printed.has("v_max_with_wear") and not own_speed
        with_wear = printed["v_max_with_wear"] if may_wear else 0
        limits.require_speed(rating, rating.use("v_max", speed), with_wear)
    else:
        limits.require_speed(rating, min(_of_all_ranges(spec, "v_max")), printed=False)
    if rate:
        limits.require_acceleration(rating, rating.use("a_max", rate))
    else:
        limits.require_acceleration(rating, min(_of_all_ranges(spec, "a_max")), printed=False)
    if not speed and not rate:
        message = (
            "No limits of speed or acceleration are printed for this type; the lowest of any "
            "type count."
        )
        rating.add_finding("note", "speed", message, code="limits-borrowed")


def _of_all_ranges(spec: Spec, column: str) -> list[float]:
    return [row[column] for row in spec.tables.rows("range-limits") if row.has(column)]


def check_temperature(rating: GuideRating, spec: Spec, printed: Row) -> None:
    lowest, highest, brief = _printed_temperatures(spec, printed)
    environment = rating.duty.axis.environment
    met = [t for t in (environment.temperature_c, environment.peak_temperature_c) if t is not None]
    # Where an end of the range is not printed, that of the narrowest range stands in.
    beyond = []
    if lowest is None:
        usual = max(_of_all_ranges(spec, "temperature_min"))
        lowest = min(usual, *met)
        beyond += [f"below {usual:g} °C"] if lowest < usual else []
    if highest is None:
        usual = min(_of_all_ranges(spec, "temperature_max"))
        highest = max(usual, *met)
        beyond += [f"above {usual:g} °C"] if highest > usual else []
    for words in beyond:
        message = f"The temperature is {words}, and this type has no printed limit. Ask the maker."
        rating.answer("temperature", "unverified", message, code="temperature-borrowed")
    limits.require_temperature(rating, lowest, highest, brief or highest)


def _printed_temperatures(spec: Spec, printed: Row) -> tuple[float | None, ...]:
    """The lowest, the highest, and the highest for a short time. The series' own come first."""
    column = "temperature_max"
    if factors.stands_heat(spec, printed):
        column += "_without_seals"
    elif spec.resists_corrosion and printed.has(f"{column}_corrosion_resistant"):
        column += "_corrosion_resistant"
    elif spec.seals != "none" and printed.has(f"{column}_separate_wipers"):
        column += "_separate_wipers"
    of_range = printed.figures("temperature_min", "temperature_max", column)
    lowest, highest, brief = (
        spec.stated(f"temperature {end}", "°C") for end in ("min", "max", "brief")
    )
    figures = (
        lowest or of_range.get("temperature_min"),
        highest or of_range.get(column),
        brief
        or highest
        or of_range.get("temperature_max" if column.endswith("wipers") else column),
    )
    return tuple(float(each) if each else None for each in figures)


def check_shaft_length(rating: GuideRating, plan: Plan) -> None:
    span, row = rating.duty.axis.guide.shaft_span_mm, plan.shaft.row
    length, needed = plan.length_for(rating.part), plan.length
    if length < needed:
        message = (
            f"The shaft has {format_plain(length)} mm; the travel and its ends need "
            f"{format_plain(needed)} mm."
        )
        if cut := supplied(row, "to-length"):
            code = (row if row.cells["shaft"] == "to-length" else cut).key
            message += f" Take {code}, {format_plain(needed)} mm, which is cut to length."
        rating.answer("fit", "fails", message, "shaft length", code="shaft-too-short")
    if row.has("length_max") and length > row["length_max"]:
        message = (
            f"The shaft needs {format_plain(length)} mm, but one piece has at most "
            f"{row['length_max']:g} mm, and a joint cannot hang free."
        )
        rating.answer("fit", "fails", message, "shaft length", code="shaft-too-long")
    if plan.is_supported and length > (most := longest_order(plan.shaft)):
        message = f"The supported shaft would be longer than {most / 1000:g} m. Shorten the stroke."
        rating.answer("fit", "fails", message, "shaft length", code="shaft-too-long")
    if span and not plan.is_supported and span < needed - plan.end_length - 1:
        message = (
            "shaft_span_mm is too short for the travel. Give at least "
            f"{format_plain(needed - plan.end_length)}."
        )
        rating.answer("fit", "fails", message, "layout", code="span-too-short")
    elif span and not plan.is_supported and length - plan.end_length > span + 1:
        message = (
            "shaft_span_mm does not count: the end blocks sit at the ends of the shaft, "
            f"{format_plain(length - plan.end_length)} mm apart. Order a shorter shaft."
        )
        rating.add_finding("warning", "unused key", message, code="span-unused")


def check_room_between_bearings(rating: GuideRating, plan: Plan) -> None:
    """For the housings and brackets that the pack asks for."""
    guide, spec = rating.duty.axis.guide, plan.bearing
    is_bare = own_housings.is_bare(spec)
    # A bracket stands out at one end only.
    least = plan.bearing_room if is_bare else (plan.bearing_room + spec.overall_length) / 2
    is_clear = guide.carriages_per_rail == 1 or guide.carriage_spacing_mm >= least
    if is_clear or least <= spec.overall_length:
        return
    advice = f"Give a carriage_spacing_mm of at least {format_plain(least)}"
    if is_bare:
        message = f"The printed housings overlap. {advice}, or design one housing for both."
        rating.add_finding("warning", "layout", message, code="housings-overlap")
    else:
        message = f"A flange's bracket hits the next bearing. {advice}, or a thinner table."
        rating.answer("fit", "fails", message, "carriage spacing", code="bracket-too-close")


def add_friction(rating: GuideRating, spec: Spec, printed: Row, loads: Array) -> None:
    tables, d, form = spec.tables, spec.row.text("d"), "open" if spec.is_open else "closed"
    friction = spec.stated("friction max", "-") or printed.figures("friction_max").get(
        "friction_max"
    )
    mu = rating.use("µ", friction) if friction else 0
    seals, idle = tables.find("seal-friction", spec.range, form, spec.seals, d), 0.0
    if seals and seals.has("friction"):
        idle = rating.use("seal friction", seals.figure("friction"))
        if spec.kind == "linear-set" and printed.has("separate_wiper_factor"):
            idle *= rating.use(
                "factor for separate wipers", printed.figure("separate_wiper_factor")
            )
    elif adjusted := tables.find("groove-adjustment", spec.range, d):
        idle = rating.use("F_R", adjusted.figure("F_R"))
        if spec.is_tandem:
            idle *= rating.use("bushings in a tandem", Figure(2, "-", "derived", "F_R is for one"))
        if spec.seals != "none":
            factor, source = float(adjusted.table.facts["two_wiper_factor"]), adjusted.table.source
            idle *= rating.use("factor for two wipers", Figure(factor, "-", "printed", source))
    elif not mu:
        message = "No friction is printed for this type; the drive force is without it."
        rating.add_finding("note", "friction", message, code="friction-not-printed")
    add_rolling_friction(rating, loads, mu, idle)
