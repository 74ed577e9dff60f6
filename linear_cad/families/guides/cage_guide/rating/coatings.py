"""The limits of a coated rail, which slides."""

import math

from linear_cad.base.arrays import Array
from linear_cad.catalog.table import Row
from linear_cad.families.guides.cage_guide.catalogue.cages import RATED_LENGTH_MM
from linear_cad.families.guides.cage_guide.layout.guideway import Guideway
from linear_cad.families.guides.cage_guide.rating.loads import MID_STROKE, CageLoads
from linear_cad.mechanics.loads import life, limits, static_safety
from linear_cad.mechanics.loads.axial_force import add_rolling_friction
from linear_cad.mechanics.loads.bearing_loads import Law
from linear_cad.mechanics.loads.limits import Bound, TemperatureRange
from linear_cad.mechanics.loads.service import service_of
from linear_cad.mechanics.verdict.rating import GuideRating
from linear_cad.mechanics.verdict.records import Bearing, Limit


def check_coating(rating: GuideRating, guideway: Guideway, loads: CageLoads) -> None:
    """Records in `rating` how the coated rails of `guideway` bear `loads`.

    A coating is held to its pressure p and to p·v. It has no rated life, and its static safety is
    p_max / p.
    """
    coating = guideway.tables.row("coating", guideway.version)
    rail = guideway.lanes[0].pair.upper
    rated_n = rating.use("capacity of 100 mm", rail.figure(coating.key))
    capacity_n = rated_n * guideway.moving_length / RATED_LENGTH_MM
    equivalent_n = loads.equivalent_n[MID_STROKE]
    _add_bearings(rating, guideway, equivalent_n, capacity_n)
    _check_pressure(rating, coating, equivalent_n, capacity_n)
    law = Law(math.inf, capacity_n, coating.table.source)
    laws = dict.fromkeys(range(len(guideway.lanes)), law)
    service = service_of(rating.duty, coating.table.facts, usual_safety=1)
    static_safety.check_static_safety(rating, laws, service)
    _check_operating_limits(rating, guideway, coating)
    _check_life(rating)
    if guideway.is_closed:
        message = (
            "Heat can jam a closed sliding guide. "
            "The drive force is for a lubricated one without preload."
        )
        rating.add_finding("warning", "friction", message, code="coating-friction")
    friction = rating.use("µ", coating.figure("friction_lubricated_max"))
    add_rolling_friction(rating, loads.total_n[MID_STROKE], friction, 0)


def _add_bearings(
    rating: GuideRating, guideway: Guideway, equivalent_n: Array, capacity_n: float
) -> None:
    for column, lane in enumerate(guideway.lanes):
        load_n = equivalent_n[:, column]
        peak_n = float(load_n.max())
        bearing = Bearing(
            name=str(column + 1),
            x_mm=0,
            y_mm=lane.y,
            equivalent_load_n=float(rating.duty.mean_load(load_n, 1)),
            peak_load_n=peak_n,
            life_km=math.inf,
            static_safety=capacity_n / peak_n if peak_n else math.inf,
            load_n=load_n,
            components={},
        )
        rating.bearings.append(bearing)


def _check_pressure(
    rating: GuideRating, coating: Row, equivalent_n: Array, capacity_n: float
) -> None:
    """The capacity is the load at which the pressure reaches p_max."""
    duty = rating.duty
    p_max = rating.use("p_max", coating.figure("p_max"))
    pressure = duty.load_factor * p_max * equivalent_n.max(axis=1) / capacity_n
    limit = Limit("pressure on the coating", float(pressure.max()), p_max, "N/mm²", at_least=False)
    rating.check_limit("load range", limit, "Take a longer rail.", code="coating-pressure")

    pv_max = rating.use("pv_max", coating.figure("pv_max"))
    pv = pressure * duty.speed_m_s
    limit = Limit("p·v of the coating", float(pv.max()), pv_max, "N/mm²·m/s", at_least=False)
    rating.check_limit("load range", limit, "Slow down, or take a longer rail.", code="coating-pv")


def _check_operating_limits(rating: GuideRating, guideway: Guideway, coating: Row) -> None:
    tables = guideway.tables
    hottest = coating["temperature_max"]
    if guideway.has_wipers:
        hottest = min(hottest, float(tables.constant("temperature_max_wiper")))
    allowed = TemperatureRange(Bound(coating["temperature_min"]), Bound(hottest), Bound(hottest))
    limits.check_temperature(rating, allowed)
    cage_speed_m_s = float(tables.constant("speed")) / 60
    limits.check_speed(rating, Bound(cage_speed_m_s, is_borrowed=True))
    rating.answer("acceleration", "not applicable", "A coating has no elements that could skid.")
    rating.answer("stroke", "not applicable", "A coating suits any stroke.")


def _check_life(rating: GuideRating) -> None:
    message = (
        "A coating wears, and no life is printed for it; 'unlimited' here only means not rated."
    )
    if life.required_km(rating.duty):
        rating.answer("life", "unverified", f"{message} Ask the maker.", code="coating-life")
    else:
        rating.answer("life", "not applicable", message)
        rating.add_finding("warning", "life", message, code="coating-life")
