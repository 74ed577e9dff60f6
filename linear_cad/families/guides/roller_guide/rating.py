"""Life, static safety and limits of the rollers."""

import math
from dataclasses import replace

import numpy as np

from linear_cad.base.numbers import format_rounded
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.guides.roller_guide.parts import roller_row
from linear_cad.families.guides.roller_guide.plan import require_four_supports
from linear_cad.families.guides.roller_guide.roller_loads import (
    SOURCE,
    as_one_resultant,
    load_step,
    roller_loads,
    with_tooth_force,
)
from linear_cad.families.guides.roller_guide.shapes import GAP
from linear_cad.mechanics.loads import life, limits
from linear_cad.mechanics.loads.axial_force import add_axial_force
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.loads.short_moves import derate_for_short_moves
from linear_cad.mechanics.verdict.rating import GuideRating
from linear_cad.mechanics.verdict.records import Limit
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Family


def load_cases(duty: Duty) -> dict[str, life.Loads]:
    """First as the catalogue has them, and then under each harder condition that applies."""
    cases = {"": duty.remember("rollers", lambda: roller_loads(duty))}
    lumped = duty.remember("one resultant", lambda: as_one_resultant(duty))
    if (lumped.static > 1.001 * cases[""].static.max()).any():
        cases["as one resultant"] = lumped
    if duty.separating_ratio and np.abs(duty.wrench[:, 0]).max() > 1e-6:
        cases["with the tooth force"] = with_tooth_force(duty, duty.separating_ratio)
    return cases


def rate(family: Family, part: Part, duty: Duty) -> GuideRating:
    require_four_supports(duty.axis.guide)
    tables, row, size = family.tables, family.variants[part.part_number].row, part.dimensions
    rating = GuideRating(
        part=part,
        duty=duty,
        height_mm=float(size["rail_thickness"]) / 2 + float(size["H"]),
        width_mm=float(size["depth"]) + GAP + float(size["B"]),
    )
    _life_and_safety(tables, rating, row, load_cases(duty))
    _limits(tables, rating, row)
    no_friction = np.zeros(duty.direction.size)
    add_axial_force(rating, no_friction, "FR = 0, as the catalogue prints no friction", "0")
    rating.answer("bending", "not applicable", "The rails lie on a beam, which is taken as rigid.")
    if row.text("size") == "72" and part.ratings["C"].origin != "user":
        message = (
            f"The catalogue's worked example rates size 72 at {tables.constant('example_Cw')} and "
            f"{tables.constant('example_C0w')}. Its tables give less, and only their C_w "
            "reproduces "
            "the product page, so the tables count; life is 22 % below the example's."
        )
        rating.add_finding("note", "rating", message, code="example-differs")
    return rating


def _life_and_safety(
    tables: Tables, rating: GuideRating, row: Row, cases: dict[str, life.Loads]
) -> None:
    duty, loads = rating.duty, cases[""]
    printed = _laws(tables, rating, row)
    # Under a quarter turn the same few needles carry the load to and fro; that limit is ours.
    quarter = math.pi * float(rating.part.dimensions["D"]) / 4
    laws = derate_for_short_moves(
        rating, list(cases.values()), printed, quarter, "a quarter turn of a roller"
    )
    life.add_bearings(rating, loads, laws)
    rating.explain(lambda: [load_step(duty.axis.guide)])
    life.require_life(rating, loads, laws, proportional=len(cases) == 1)
    lowest = float(tables.constant("static_safety_min"))
    safety = life.required_safety(duty, lowest, lowest)
    life.require_static_safety(rating, laws, safety, proportional=len(cases) == 1)
    for condition, harder in cases.items():
        life.check_again(rating, condition, harder, laws)
    if "with the tooth force" in cases:
        message = (
            "The feed force acts on the line of [drive]. The force that parts the teeth is not in "
            "the rollers' listed loads, as in the catalogue; everything is checked again with it."
        )
        rating.add_finding("note", "tooth force", message, code="tooth-force")
    heaviest = np.max([each.dynamic for each in cases.values()], axis=0)
    both = replace(loads, dynamic=heaviest, static=heaviest)
    life.require_load_range(rating, both, {i: law.C for i, law in printed.items()})
    _what_is_not_rated(
        rating, both, laws, safety / rating.use("static factor", tables.constant("static_factor"))
    )
    factor = duty.axis.require.load_factor
    service = [each for each in tables.rows("service-factor") if each["f_min"] <= factor][-1]
    message = (
        f"load_factor = {factor:g} is the maker's service factor for {service.text('description')} "
        f"({service['f_min']:g} to {service['f_max']:g})."
    )
    rating.add_finding("note", "service factor", message, code="service-factor")


def _laws(tables: Tables, rating: GuideRating, row: Row) -> life.Laws:
    """A rating that is not printed is infinite here, and reported apart."""
    C0 = rating.use("static factor", tables.constant("static_factor")) * rating.use(
        "C_0w", row.figure("C0w")
    )

    def law(name: str, C0: float) -> life.Law:
        roller = roller_row(tables, name)
        Cw = rating.use(f"C_w of {name}", roller.figure("Cw")) if roller.has("Cw") else math.inf
        basis_km = 100 * rating.use(f"k_r of {name}", roller.figure("kr"))
        return life.Law(Cw, C0, SOURCE, basis_km, factor_in_static=True)

    if row.has("roller_3"):
        by_place = {place: law(row.text(f"roller_{place + 1}"), C0) for place in range(3)}
    else:
        by_place = {0: law(row.text("roller_1"), C0), 2: law(row.text("roller_2"), math.inf)}
    return {i: by_place[i % 3] for i in range(12) if i % 3 in by_place}


def _what_is_not_rated(
    rating: GuideRating, loads: life.Loads, laws: life.Laws, rating_per_load: float
) -> None:
    lift, side = max(loads.peaks[1::3]), max(loads.peaks[2::3])
    if 1 not in laws and lift > 1e-6:
        message = (
            f"This support has no counter roller, and a corner lifts with {format_rounded(lift)} "
            "N. "
            "Take size 90, or move the load between the supports."
        )
        rating.answer("restraint", "fails", message, "lift-off", code="lift-off")
    if math.isinf(laws[2].C0) and side > 1e-6:
        needed = math.ceil(rating.duty.axis.require.load_factor * side * rating_per_load)
        message = (
            f"The side roller carries {format_rounded(side)} N, and no static rating is printed "
            "for "
            f"it. That holds for any of {format_rounded(needed)} N or more. Ask the maker."
        )
        rating.answer("static safety", "unverified", message, "side roller", code="side-roller")
        if math.isinf(laws[2].C):
            rating.answer(
                "life",
                "unverified",
                "No dynamic rating is printed for the side roller.",
                "side roller",
                code="side-roller",
            )


def _limits(tables: Tables, rating: GuideRating, row: Row) -> None:
    size = rating.part.dimensions
    turns = 60_000 * rating.duty.top_speed_m_s / (math.pi * float(size.get("D3", size["D"])))
    most = rating.use("n_max", row.figure("n_max"))
    limits.check_top_speed(rating, Limit("roller speed", turns, most, "1/min", at_least=False))
    limits.require_acceleration(rating, limits.LOWEST_PRINTED_ACCELERATION, printed=False)
    lowest, highest = (float(tables.constant(f"temperature_{end}")) for end in ("min", "max"))
    limits.require_temperature(rating, lowest, highest, highest)
