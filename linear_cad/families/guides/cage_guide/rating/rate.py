"""Life and static safety of a cage guide."""

from dataclasses import replace
from fractions import Fraction
from functools import partial

import numpy as np

from linear_cad.base.arrays import Array
from linear_cad.base.numbers import format_plain, format_rounded
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.families.guides.cage_guide.catalogue.cages import Cage
from linear_cad.families.guides.cage_guide.catalogue.sets import Guideway
from linear_cad.families.guides.cage_guide.layout.design import arrangement_of, guideway_for
from linear_cad.families.guides.cage_guide.rating import operating_limits
from linear_cad.families.guides.cage_guide.rating.coatings import rate_coating
from linear_cad.families.guides.cage_guide.rating.friction import add_friction
from linear_cad.families.guides.cage_guide.rating.lengths import check_lengths
from linear_cad.families.guides.cage_guide.rating.loads import (
    CageLoads,
    bracket_and_preload,
    cage_loads,
)
from linear_cad.families.guides.cage_guide.rating.lue import check_limit_loads
from linear_cad.families.guides.cage_guide.rating.preload import add_preload
from linear_cad.families.guides.cage_guide.rating.stiffness import add_stiffness
from linear_cad.mechanics.loads import life
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.loads.short_moves import derate_for_short_moves
from linear_cad.mechanics.verdict.rating import GuideRating
from linear_cad.mechanics.verdict.records import Step
from linear_cad.model.part import Part

_SOURCE = "EGIS, precision guide rails, section 1.3.5"
_OVER_THE_STROKE = (4 / 6, 1 / 6, 1 / 6)  # Simpson's weights for its middle and its ends


def rate(tables: Tables, part: Part, duty: Duty) -> GuideRating:
    guideway, arrangement = guideway_for(tables, part, duty), arrangement_of(duty.axis.guide, part)
    system, cage = guideway.system, guideway.lanes[0].cage
    H, B = max(lane.pair.upper["H"] for lane in guideway.lanes), guideway.lanes[0].pair.lower["B"]
    height, width = (B, H) if guideway.closed else (system["H1"], system["B"]) if system else (H, B)
    rating = GuideRating(part=part, duty=duty, height_mm=height, width_mm=width)
    bracket, share, preload = bracket_and_preload(tables, guideway)
    if share:
        rating.use("preload share", share)
    loads_times = partial(cage_loads, tables, guideway, duty, preload, bracket)
    loads, factor = loads_times(1), duty.axis.require.load_factor
    _check_contact(rating, guideway, loads)
    if cage:
        cages = [
            each for each in (*(lane.cage for lane in guideway.lanes), bracket, bracket) if each
        ]
        factored = loads_times(factor) if preload and factor > 1 else None
        lowest_safety = _life_and_safety(tables, rating, guideway, cages, loads, factored)
        check_lengths(tables, rating, guideway, cage, arrangement)
        operating_limits.check_motion_limits(tables, rating, guideway)
        operating_limits.check_temperature(tables, rating, guideway, cage)
        add_stiffness(tables, rating, cage)
        add_friction(tables, rating, guideway, loads)
        if guideway.closed:
            add_preload(tables, rating, guideway, cage, preload, lowest_safety)
        operating_limits.add_service_notes(tables, rating, guideway, cage, lowest_safety)
        if system:
            check_limit_loads(rating, system, cage)
    else:
        rate_coating(tables, rating, guideway, loads)
    rating.answer(
        "bending", "not applicable", "The rails lie on their plates, which are taken as rigid."
    )
    if duty.axis.guide.carriages_per_rail > 1:
        message = (
            "A cage guide has one cage a rail; carriages_per_rail and their spacing do not count."
        )
        rating.add_finding("note", "layout", message, code="one-cage-a-rail")
    given = duty.axis.guide.cage_length_mm
    if cage and given and abs(given - cage.length) > cage.LA:
        message = (
            f"The part's own length of {format_plain(cage.length)} mm counts, not cage_length_mm "
            f"= {given:g}. Remove that key."
        )
        rating.add_finding("warning", "unused key", message, code="cage-length-unused")
    if cage and part.kind != "cage":
        rating.add_finding(
            "note", "cage", f"Rated and ordered with the cage {cage.row.key}.", code="cage-chosen"
        )
    return rating


def _check_contact(rating: GuideRating, guideway: Guideway, loads: CageLoads) -> None:
    if not loads.held:
        message = (
            "An open guide only takes loads that press it together, between its rails and within "
            "its cage. Take the closed arrangement."
        )
        rating.answer("restraint", "fails", message, "lift-off", code="lift-off")
    elif loads.lifted and guideway.lanes[0].cage:
        message = (
            "Part of a cage is lifted clear in this cycle, which costs capacity and stiffness. "
            "Take "
            "a longer cage."
        )
        rating.add_finding("warning", "elements lifted", message, code="elements-lifted")
    if "VQ10" in guideway.suffixes:
        message = (
            "Rails with the suffix VQ10 are only rough-ground. The ratings hold once "
            "you have finished their raceways."
        )
        rating.answer("data", "unverified", message, "raceways", code="rough-raceways")


def _life_and_safety(
    tables: Tables,
    rating: GuideRating,
    guideway: Guideway,
    cages: list[Cage],
    loads: CageLoads,
    factored: CageLoads | None,
) -> float:
    """States them at mid-stroke, and checks them over the whole stroke. Gives the lowest S0."""
    duty, cage = rating.duty, cages[0]
    names = [f"{index + 1}" if index < 2 else f"bracket {index - 1}" for index in range(len(cages))]
    ys = np.resize([lane.y for lane in guideway.lanes], len(cages))
    power = Fraction(3) if cage.has_balls else Fraction(10, 3)

    def travelling(found: CageLoads) -> Array:
        wear = np.tensordot(_OVER_THE_STROKE, found.equivalent_n ** float(power), 1)
        return np.asarray(wear ** float(1 / power))

    middle = life.Loads(
        duty, power, 0 * ys, ys, loads.equivalent_n[0], loads.equivalent_n[0], names=names
    )
    whole = replace(middle, dynamic=travelling(loads), static=loads.equivalent_n.max(axis=0))
    if factored:
        middle = replace(middle, factored=factored.equivalent_n[0])
        whole = replace(whole, factored=travelling(factored))
    printed = {index: _law(tables, rating, each) for index, each in enumerate(cages)}
    # A cage goes half as far, so under two pitches the elements' paths do not meet. Our limit.
    laws = derate_for_short_moves(
        rating, (middle, whole), printed, 2 * cage.LA, "two pitches of the cage"
    )
    life.add_bearings(rating, middle, laws)
    rating.explain(lambda: [step for each in dict.fromkeys(cages) for step in _cage_steps(each)])
    rating.explain(lambda: [_sharing_step()])
    lowest = float(tables.constant("static_safety_min"))
    life.require_life(rating, middle, laws, proportional=False)
    life.require_static_safety(
        rating, laws, life.required_safety(duty, lowest, lowest), proportional=False
    )
    life.require_load_range(rating, whole, {index: law.C for index, law in printed.items()})
    life.check_again(rating, "over the whole stroke", whole, laws)
    rule = "the catalogue's formula"
    rating.details |= {
        "Z": Figure(cage.Z, "-", "derived", "elements in a row"),
        "LK": Figure(cage.length, "mm", "derived", "for a whole number of elements"),
        "Cw": Figure(cage.Cw, "N", "derived", rule),
        "C0w": Figure(cage.C0w, "N", "derived", rule),
    }
    message = (
        "The cages' loads are derived from the load on their elements, with any preload, at "
        "mid-stroke. Life and static safety are checked again with the load wandering "
        "over the cage."
    )
    rating.add_finding("note", "method", message, code="cage-method")
    lowest_safety = min(whole.static_safety(law, index) for index, law in laws.items())
    if lowest <= lowest_safety < (precise := float(tables.constant("static_safety_precise"))):
        message = f"S0 is below {precise:g}, which precise work needs."
        rating.add_finding(
            "warning", "recommended static safety", message, code="recommended-static-safety"
        )
    return lowest_safety


def _law(tables: Tables, rating: GuideRating, cage: Cage) -> life.Law:
    row = cage.row
    on_C, on_C0 = (
        rating.use(f"{name} of {row.key}", row.figure(name)) / row[name] for name in ("C", "C0")
    )
    return life.Law(
        on_C * cage.Cw, on_C0 * cage.C0w, _SOURCE, float(tables.constant("rating_basis"))
    )


def _cage_steps(cage: Cage) -> list[Step]:
    row, power = cage.row, "(2/3)" if cage.has_balls else "(3/4)"
    bearing, span = format_plain(cage.Z * cage.LA), format_plain((cage.Z - 1) * cage.LA)
    return [
        Step(
            f"Static rating of {row.key}, with Z = {cage.Z} and LK = {format_plain(cage.length)} "
            "mm",
            "C0 ← C0w = C0 · (LK − 2·L1 + LA) / 100",
            f"{row['C0']:g} · {bearing} / 100",
            f"{format_rounded(cage.C0w, 5)} N",
            _SOURCE,
        ),
        Step(
            f"Dynamic rating of {row.key}",
            f"C ← Cw = C · ((LK − 2·L1 + LA) / 100)^{power} · ((LK − 2·L1) / (100 − LA))^(1/36)",
            f"{row['C']:g} · ({bearing} / 100)^{power} · ({span} / "
            f"{format_plain(100 - cage.LA)})^(1/36)",
            f"{format_rounded(cage.Cw, 5)} N",
            _SOURCE,
        ),
    ]


def _sharing_step() -> Step:
    return Step(
        "Load on a cage (derived)",
        "Each element pushes with Q ∝ δ^(1/0.9), by the printed law of deflection. The "
        "table's five movements are solved for balance. F = Qmax · Z, times √2 for an angled cage",
        "by iteration; a centred load on a cage without preload gives F itself",
        "see the table of each cage",
        "EGIS, precision guide rails, section 1.4",
    )
