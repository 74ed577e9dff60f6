"""Life, static safety and limits of the rollers."""

import math
from dataclasses import replace

import numpy as np

from linear_cad.base.numbers import format_rounded
from linear_cad.catalog.figure import numbers_of
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.guides.roller_guide.parts import (
    has_counter_roller,
    roller_row,
    side_roller,
)
from linear_cad.families.guides.roller_guide.plan import require_four_supports
from linear_cad.families.guides.roller_guide.roller_loads import (
    AS_PRINTED,
    COUNTER_ROLLERS,
    MAIN_ROLLERS,
    NO_LOAD_N,
    SIDE_ROLLERS,
    SOURCE,
    WITH_TOOTH_FORCE,
    load_cases,
    load_step,
)
from linear_cad.families.guides.roller_guide.support_shapes import GAP_MM, side_roller_diameter
from linear_cad.mechanics.loads import life, limits, short_moves, static_safety
from linear_cad.mechanics.loads.axial_force import add_axial_force
from linear_cad.mechanics.loads.bearing_loads import Law, Laws, Loads
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.loads.limits import Bound, TemperatureRange
from linear_cad.mechanics.loads.service import service_of
from linear_cad.mechanics.loads.short_moves import RatedStroke
from linear_cad.mechanics.verdict.rating import GuideRating
from linear_cad.mechanics.verdict.records import Limit
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Family

# A rating that is not printed limits nothing in a law of life. `_check_side_roller` reports it.
_NO_LIMIT = math.inf
_TOOTH_FORCE_NOTE = (
    "The feed force acts on the line of [drive]. The force that parts the teeth is not in the "
    "rollers' listed loads, as in the catalogue; everything is checked again with it."
)


def rate(family: Family, part: Part, duty: Duty) -> GuideRating:
    """The rating of four supports `part` of `family` under `duty`."""
    require_four_supports(duty.axis.guide)
    tables = family.tables
    support = family.variants[part.part_number].row
    size = numbers_of(part.dimensions)
    rating = GuideRating(
        part=part,
        duty=duty,
        height_mm=size["rail_thickness"] / 2 + size["H"],
        width_mm=size["depth"] + GAP_MM + size["B"],
    )
    _check_life_and_safety(rating, tables, support, size["D"])
    _add_service_factor_note(rating, tables)
    _check_operating_limits(rating, tables, support, side_roller_diameter(size))
    no_friction = np.zeros(duty.direction.size)
    add_axial_force(rating, no_friction, "FR = 0, as the catalogue prints no friction", "0")
    message = "No friction is printed for the rollers; the drive force is without it."
    rating.add_finding("note", "friction", message, code="friction-not-printed")
    rating.answer("bending", "not applicable", "The rails lie on a beam, which is taken as rigid.")
    _add_worked_example_note(rating, tables, support)
    return rating


def _check_life_and_safety(
    rating: GuideRating, tables: Tables, support: Row, roller_diameter: float
) -> None:
    duty = rating.duty
    cases = load_cases(duty)
    loads = cases[AS_PRINTED]
    static_factor = rating.use("static factor", tables.constant("static_factor"))
    printed = _record_laws(rating, tables, support, static_factor)
    # Our own limit: under a quarter turn the same few needles carry the load to and fro.
    quarter_turn = math.pi * roller_diameter / 4
    stroke = RatedStroke(quarter_turn, "a quarter turn of a roller")
    least_allowed = float(tables.constant("static_safety_min"))
    service = service_of(duty, support.table.facts, least_allowed, least_allowed)
    laws = short_moves.apply_short_stroke(rating, list(cases.values()), printed, service, stroke)
    life.add_bearings(rating, loads, laws)
    rating.explain(lambda: [load_step(duty.axis.guide)])

    is_only_case = len(cases) == 1
    life.check_life(rating, loads, laws, service, proportional=is_only_case)
    static_safety.check_static_safety(rating, laws, service, proportional=is_only_case)
    for condition, its_loads in cases.items():
        static_safety.check_harder_loads(rating, condition, its_loads, laws, service)
    if WITH_TOOTH_FORCE in cases:
        rating.add_finding("note", "tooth force", _TOOTH_FORCE_NOTE, code="tooth-force")

    heaviest_n = np.max([case.dynamic for case in cases.values()], axis=0)
    heaviest = replace(loads, dynamic=heaviest_n, static=heaviest_n)
    ratings = {column: law.C for column, law in printed.items()}
    life.check_load_range(rating, heaviest, ratings, service)
    if not has_counter_roller(support):
        _check_lift_off(rating, heaviest)
        rating_per_load = service.safety_to_pass / static_factor
        _check_side_roller(rating, side_roller(tables, support), heaviest, rating_per_load)


def _record_laws(rating: GuideRating, tables: Tables, support: Row, static_factor: float) -> Laws:
    """Records the rollers' printed ratings as used, and returns each roller's law by its column."""
    C0 = static_factor * rating.use("C_0w", support.figure("C0w"))

    def law_of(column: str, C0: float) -> Law:
        name = support.text(column)
        roller = roller_row(tables, name)
        Cw = rating.use(f"C_w of {name}", roller.figure("Cw")) if roller.has("Cw") else _NO_LIMIT
        basis_km = 100 * rating.use(f"k_r of {name}", roller.figure("kr"))
        return Law(Cw, C0, SOURCE, basis_km, factor_in_static=True)

    laws = dict.fromkeys(MAIN_ROLLERS, law_of("roller_1", C0))
    if has_counter_roller(support):
        laws |= dict.fromkeys(COUNTER_ROLLERS, law_of("roller_2", C0))
        laws |= dict.fromkeys(SIDE_ROLLERS, law_of("roller_3", C0))
    else:  # the support's static rating is that of its main roller alone
        laws |= dict.fromkeys(SIDE_ROLLERS, law_of("roller_2", _NO_LIMIT))
    return dict(sorted(laws.items()))


def _check_lift_off(rating: GuideRating, loads: Loads) -> None:
    """For a support that has no counter roller."""
    lift_n = max(loads.peaks[column] for column in COUNTER_ROLLERS)
    if lift_n > NO_LOAD_N:
        message = (
            "This support has no counter roller, "
            f"and a corner lifts with {format_rounded(lift_n)} N. "
            "Take size 90, or move the load between the supports."
        )
        rating.answer("restraint", "fails", message, "lift-off", code="lift-off")


def _check_side_roller(
    rating: GuideRating, roller: Row, loads: Loads, rating_per_load: float
) -> None:
    """For a side roller that has no printed static rating, and perhaps no dynamic one."""
    side_n = max(loads.peaks[column] for column in SIDE_ROLLERS)
    if side_n <= NO_LOAD_N:
        return
    needed_n = math.ceil(rating.duty.load_factor * side_n * rating_per_load)
    message = (
        f"The side roller carries {format_rounded(side_n)} N, "
        "and no static rating is printed for it. "
        f"That holds for any of {format_rounded(needed_n)} N or more. Ask the maker."
    )
    rating.answer("static safety", "unverified", message, "side roller", code="side-roller")
    wears = max(loads.means[column] for column in SIDE_ROLLERS) > NO_LOAD_N
    if wears and not roller.has("Cw"):
        message = "No dynamic rating is printed for the side roller."
        rating.answer("life", "unverified", message, "side roller", code="side-roller")


def _add_service_factor_note(rating: GuideRating, tables: Tables) -> None:
    factor = rating.duty.load_factor
    reached = [row for row in tables.rows("service-factor") if row["f_min"] <= factor]
    service = reached[-1]
    message = (
        f"load_factor = {factor:g} is the maker's service factor for {service.text('description')} "
        f"({service['f_min']:g} to {service['f_max']:g})."
    )
    rating.add_finding("note", "service factor", message, code="service-factor")


def _check_operating_limits(
    rating: GuideRating, tables: Tables, support: Row, smallest_diameter: float
) -> None:
    rpm = 60 * 1000 * rating.duty.top_speed_m_s / (math.pi * smallest_diameter)
    highest_rpm = rating.use("n_max", support.figure("n_max"))
    limits.check_top_speed(rating, Limit("roller speed", rpm, highest_rpm, "1/min", at_least=False))
    limits.check_acceleration(rating, limits.LOWEST_PRINTED_ACCELERATION)
    coldest = Bound(float(tables.constant("temperature_min")))
    hottest = Bound(float(tables.constant("temperature_max")))
    limits.check_temperature(rating, TemperatureRange(coldest, hottest, hottest))


def _add_worked_example_note(rating: GuideRating, tables: Tables, support: Row) -> None:
    """Says why the life differs from the catalogue's example, for the size which that works."""
    size = tables.row("limits", "example_Cw").table.facts["example size"]
    if support.text("size") != size or rating.part.ratings["C"].origin == "user":
        return
    message = (
        f"The catalogue's worked example rates size {size} at {tables.constant('example_Cw')} and "
        f"{tables.constant('example_C0w')}. Its tables give less, and only their C_w reproduces "
        "the product page, so the tables count; life is 22 % below the example's."
    )
    rating.add_finding("note", "rating", message, code="example-differs")
