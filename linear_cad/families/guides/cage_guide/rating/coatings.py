"""The limits of a coated rail, which slides."""

import math

from linear_cad.catalog.library import Tables
from linear_cad.families.guides.cage_guide.catalogue.sets import Guideway
from linear_cad.families.guides.cage_guide.rating.loads import CageLoads
from linear_cad.mechanics.loads import life, limits
from linear_cad.mechanics.loads.axial_force import add_rolling_friction
from linear_cad.mechanics.verdict.rating import GuideRating
from linear_cad.mechanics.verdict.records import Bearing, Limit


def rate_coating(tables: Tables, rating: GuideRating, guideway: Guideway, loads: CageLoads) -> None:
    """Pressure and p·v. A coating has no rated life, and its static safety is p_max / p."""
    duty, coating, rail = (
        rating.duty,
        tables.row("coating", guideway.version),
        guideway.lanes[0].pair.upper,
    )
    capacity = (
        rating.use("capacity of 100 mm", rail.figure(coating.key)) * guideway.moving_length / 100
    )
    allowed, equivalent = rating.use("p_max", coating.figure("p_max")), loads.equivalent_n[0]
    for index, lane in enumerate(guideway.lanes):
        load = equivalent[:, index]
        peak = float(load.max())
        rating.bearings.append(
            Bearing(
                str(index + 1),
                0,
                lane.y,
                float(duty.distance_share @ load),
                peak,
                math.inf,
                capacity / peak if peak else math.inf,
                load,
                {},
            )
        )
    pressure = duty.axis.require.load_factor * allowed * equivalent.max(axis=1) / capacity
    rubbing = float((pressure[: duty.segment_count] * duty.travel.speed_m_s).max())
    rating.check_limit(
        "load range",
        Limit("pressure on the coating", float(pressure.max()), allowed, "N/mm²", at_least=False),
        "Take a longer rail.",
        code="coating-pressure",
    )
    rating.check_limit(
        "load range",
        Limit(
            "p·v of the coating",
            rubbing,
            rating.use("pv_max", coating.figure("pv_max")),
            "N/mm²·m/s",
            at_least=False,
        ),
        "Slow down, or take a longer rail.",
        code="coating-pv",
    )
    law = life.Law(math.inf, capacity, coating.table.source)
    life.require_static_safety(
        rating, dict.fromkeys(range(len(guideway.lanes)), law), life.required_safety(duty, 1)
    )
    highest = coating["temperature_max"]
    if guideway.wipers:
        highest = min(highest, float(tables.constant("temperature_max_wiper")))
    limits.require_temperature(rating, coating["temperature_min"], highest, highest)
    limits.require_speed(rating, float(tables.constant("speed")) / 60, printed=False)
    rating.answer("acceleration", "not applicable", "A coating has no elements that could skid.")
    rating.answer("stroke", "not applicable", "A coating suits any stroke.")
    message = (
        "A coating wears, and no life is printed for it; 'unlimited' here only means not rated."
    )
    if life.required_km(duty):
        rating.answer("life", "unverified", f"{message} Ask the maker.", code="coating-life")
    else:
        rating.answer("life", "not applicable", message)
        rating.add_finding("warning", "life", message, code="coating-life")
    if guideway.closed:
        message = (
            "Heat can jam a closed sliding guide. The drive force is for a lubricated one "
            "without preload."
        )
        rating.add_finding("warning", "friction", message, code="coating-friction")
    add_rolling_friction(
        rating,
        loads.total_n[0],
        rating.use("µ", coating.figure("friction_lubricated_max")),
        0,
    )
