"""The limits of a coated rail, which slides."""

import math

from linear_cad.catalog.library import Tables
from linear_cad.families.guides.cage_guide.catalogue.sets import Guideway
from linear_cad.families.guides.cage_guide.rating.loads import CageLoads
from linear_cad.mechanics.loads import life, limits
from linear_cad.mechanics.loads.drive_force import add_rolling_drive_force
from linear_cad.mechanics.verdict.result import Bearing, Limit, Result


def rate_coating(tables: Tables, result: Result, guideway: Guideway, loads: CageLoads) -> None:
    """Pressure and p·v. A coating has no rated life, and its static safety is p_max / p."""
    duty, coating, rail = (
        result.duty,
        tables.row("coating", guideway.version),
        guideway.lanes[0].pair.upper,
    )
    capacity = (
        result.use("capacity of 100 mm", rail.figure(coating.key)) * guideway.moving_length / 100
    )
    allowed, equivalent = result.use("p_max", coating.figure("p_max")), loads.equivalent_n[0]
    for index, lane in enumerate(guideway.lanes):
        load = equivalent[:, index]
        peak = float(load.max())
        result.bearings.append(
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
    result.check_limit(
        "load range",
        Limit("pressure on the coating", float(pressure.max()), allowed, "N/mm²", at_least=False),
        "Take a longer rail.",
    )
    result.check_limit(
        "load range",
        Limit(
            "p·v of the coating",
            rubbing,
            result.use("pv_max", coating.figure("pv_max")),
            "N/mm²·m/s",
            at_least=False,
        ),
        "Slow down, or take a longer rail.",
    )
    law = life.Law(math.inf, capacity, coating.table.source)
    life.require_static_safety(
        result, dict.fromkeys(range(len(guideway.lanes)), law), life.required_safety(duty, 1)
    )
    highest = coating["temperature_max"]
    if guideway.wipers:
        highest = min(highest, float(tables.constant("temperature_max_wiper")))
    limits.require_temperature(result, coating["temperature_min"], highest, highest)
    limits.require_speed(result, float(tables.constant("speed")) / 60, printed=False)
    result.answer("acceleration", "not applicable", "A coating has no elements that could skid.")
    result.answer("stroke", "not applicable", "A coating suits any stroke.")
    message = (
        "A coating wears, and no life is printed for it; 'unlimited' here only means not rated."
    )
    if life.required_km(duty):
        result.answer("life", "unverified", f"{message} Ask the maker.")
    else:
        result.answer("life", "not applicable", message)
        result.add_finding("warning", "life", message)
    if guideway.closed:
        message = (
            "Heat can jam a closed sliding guide. The drive force is for a lubricated one "
            "without preload."
        )
        result.add_finding("warning", "friction", message)
    add_rolling_drive_force(
        result,
        loads.total_n[0],
        result.use("µ", coating.figure("friction_lubricated_max")),
        0,
    )
