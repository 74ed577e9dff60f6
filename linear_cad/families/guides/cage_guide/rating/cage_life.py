"""The life and static safety of the cages."""

from dataclasses import replace
from fractions import Fraction
from functools import cache
from typing import NamedTuple

import numpy as np

from linear_cad.base.arrays import Array
from linear_cad.base.numbers import format_plain, format_rounded
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.families.guides.cage_guide.catalogue.cages import RATED_LENGTH_MM, Cage
from linear_cad.families.guides.cage_guide.layout.guideway import Guideway
from linear_cad.families.guides.cage_guide.rating import deflection
from linear_cad.families.guides.cage_guide.rating.loads import MID_STROKE, CageLoads, cage_loads
from linear_cad.families.guides.cage_guide.rating.preload import preload_of
from linear_cad.mechanics.loads import life, short_moves, static_safety
from linear_cad.mechanics.loads.bearing_loads import Law, Loads
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.loads.service import service_of
from linear_cad.mechanics.loads.short_moves import RatedStroke
from linear_cad.mechanics.verdict.rating import GuideRating
from linear_cad.mechanics.verdict.records import Step

_SOURCE = "EGIS, precision guide rails, section 1.3.5"
_SIMPSON_WEIGHTS = (4 / 6, 1 / 6, 1 / 6)  # for the middle of the stroke, and its two ends
_METHOD = (
    "The cages' loads are derived from the load on their elements, with any preload, at "
    "mid-stroke. Life and static safety are checked again with the load wandering over the cage."
)
_SHARING_STEP = Step(
    "Load on a cage (derived)",
    "Each element pushes with Q ∝ δ^(1/0.9), by the printed law of deflection. "
    "The table's five movements are solved for balance. "
    "F = Qmax · Z, times √2 for an angled cage",
    "by iteration; a centred load on a cage without preload gives F itself",
    "see the table of each cage",
    deflection.SOURCE,
)


class _RatedCage(NamedTuple):
    name: str
    cage: Cage
    y: float


class _LifeLoads(NamedTuple):
    mid_stroke: Loads
    whole_stroke: Loads


def check_life_and_safety(rating: GuideRating, guideway: Guideway, loads: CageLoads) -> float:
    """Records in `rating` the life and static safety of each cage of `guideway` under `loads`.

    They are stated at mid-stroke, and checked again over the whole stroke. Returns the lowest
    static safety over the whole stroke.
    """
    tables = guideway.tables
    rated = _rated_cages(guideway)
    cages = [entry.cage for entry in rated]
    middle, whole = _life_loads(guideway, rating.duty, rated, loads)
    printed = {column: _record_law(rating, tables, cage) for column, cage in enumerate(cages)}
    # Our own limit: a cage goes half as far, so under two pitches the elements' paths do not meet.
    stroke = RatedStroke(2 * cages[0].LA, "two pitches of the cage")
    least_allowed = float(tables.constant("static_safety_min"))
    service = service_of(rating.duty, cages[0].row.table.facts, least_allowed, least_allowed)
    laws = short_moves.apply_short_stroke(rating, (middle, whole), printed, service, stroke)
    life.add_bearings(rating, middle, laws)
    rating.explain(lambda: _steps(cages))

    life.check_life(rating, middle, laws, service, proportional=False)
    static_safety.check_static_safety(rating, laws, service, proportional=False)
    ratings = {column: law.C for column, law in printed.items()}
    life.check_load_range(rating, whole, ratings, service)
    static_safety.check_harder_loads(rating, "over the whole stroke", whole, laws, service)
    rating.loads_with_preload = ("mean", "peak") if preload_of(guideway) else ()
    rating.details |= _details(cages[0])
    rating.add_finding("note", "method", _METHOD, code="cage-method")

    lowest_safety = whole.lowest_safety(laws)
    for_precise_work = float(tables.constant("static_safety_precise"))
    if least_allowed <= lowest_safety < for_precise_work:
        message = f"S0 is below {for_precise_work:g}, which precise work needs."
        rating.add_finding(
            "warning", "recommended static safety", message, code="recommended-static-safety"
        )
    return lowest_safety


def _rated_cages(guideway: Guideway) -> list[_RatedCage]:
    """In the order of the columns of CageLoads."""
    lanes = list(enumerate(guideway.lanes, 1))
    rated = [_RatedCage(str(number), lane.cage, lane.y) for number, lane in lanes if lane.cage]
    if bracket_cage := guideway.bracket_cage:
        rated += [_RatedCage(f"bracket {number}", bracket_cage, lane.y) for number, lane in lanes]
    return rated


def _life_loads(
    guideway: Guideway, duty: Duty, rated: list[_RatedCage], loads: CageLoads
) -> _LifeLoads:
    exponent = Fraction(3) if rated[0].cage.has_balls else Fraction(10, 3)
    middle = Loads(
        duty,
        exponent,
        x_mm=np.zeros(len(rated)),
        y_mm=np.array([entry.y for entry in rated]),
        dynamic=loads.equivalent_n[MID_STROKE],
        static=loads.equivalent_n[MID_STROKE],
        names=[entry.name for entry in rated],
    )
    whole = replace(
        middle, dynamic=_mean_over_stroke(loads, exponent), static=loads.equivalent_n.max(axis=0)
    )
    if not preload_of(guideway):
        return _LifeLoads(middle, whole)
    # The load factor must not multiply the preload, so the contacts are solved again.
    factored = cache(lambda factor: cage_loads(guideway, duty, factor))
    return _LifeLoads(
        replace(middle, with_preload=lambda factor: factored(factor).equivalent_n[MID_STROKE]),
        replace(whole, with_preload=lambda factor: _mean_over_stroke(factored(factor), exponent)),
    )


def _mean_over_stroke(loads: CageLoads, exponent: Fraction) -> Array:
    """The constant load that wears a cage as much as the wandering one does."""
    wear = np.tensordot(_SIMPSON_WEIGHTS, loads.equivalent_n ** float(exponent), 1)
    return np.asarray(wear ** float(1 / exponent))


def _record_law(rating: GuideRating, tables: Tables, cage: Cage) -> Law:
    """Records the cage's printed ratings as used, and returns its law of life."""
    row = cage.row
    # Each ratio is 1, unless the axis is being rated again at a doubted figure.
    dynamic_ratio = rating.use(f"C of {row.key}", row.figure("C")) / row["C"]
    static_ratio = rating.use(f"C0 of {row.key}", row.figure("C0")) / row["C0"]
    basis_km = float(tables.constant("rating_basis"))
    return Law(dynamic_ratio * cage.Cw, static_ratio * cage.C0w, _SOURCE, basis_km)


def _details(cage: Cage) -> dict[str, Figure]:
    rule = "the catalogue's formula"
    return {
        "Z": Figure(cage.Z, "-", "derived", "elements in a row"),
        "LK": Figure(cage.length, "mm", "derived", "for a whole number of elements"),
        "Cw": Figure(cage.Cw, "N", "derived", rule),
        "C0w": Figure(cage.C0w, "N", "derived", rule),
    }


def _steps(cages: list[Cage]) -> list[Step]:
    steps = []
    for cage in dict.fromkeys(cages):
        steps += [_static_rating_step(cage), _dynamic_rating_step(cage)]
    return [*steps, _SHARING_STEP]


def _static_rating_step(cage: Cage) -> Step:
    return Step(
        f"Static rating of {cage.row.key}, "
        f"with Z = {cage.Z} and LK = {format_plain(cage.length)} mm",
        "C0 ← C0w = C0 · (LK − 2·L1 + LA) / 100",
        f"{cage.row['C0']:g} · {format_plain(cage.Z * cage.LA)} / 100",
        f"{format_rounded(cage.C0w, 5)} N",
        _SOURCE,
    )


def _dynamic_rating_step(cage: Cage) -> Step:
    n = "(2/3)" if cage.has_balls else "(3/4)"
    bearing_length = format_plain(cage.Z * cage.LA)
    span = format_plain((cage.Z - 1) * cage.LA)
    rated_span = format_plain(RATED_LENGTH_MM - cage.LA)
    return Step(
        f"Dynamic rating of {cage.row.key}",
        f"C ← Cw = C · ((LK − 2·L1 + LA) / 100)^{n} · ((LK − 2·L1) / (100 − LA))^(1/36)",
        f"{cage.row['C']:g} · ({bearing_length} / 100)^{n} · ({span} / {rated_span})^(1/36)",
        f"{format_rounded(cage.Cw, 5)} N",
        _SOURCE,
    )
