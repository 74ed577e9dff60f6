"""What a cage guide needs in service, and the limits of a coated one."""

import math
from fractions import Fraction

import numpy as np

from linear_cad.base.numbers import format_rounded
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.families.cage_guide.cages import Cage
from linear_cad.families.cage_guide.loads import CageLoads, deflection_factor, deflection_um
from linear_cad.families.cage_guide.rail_shapes import plate_for
from linear_cad.families.cage_guide.sets import Guideway
from linear_cad.mechanics import life, limits
from linear_cad.mechanics.result import Bearing, Limit, Result, Step

_ABSOLUTE_ZERO = -273  # no lowest temperature is printed


def rolling(
    tables: Tables, result: Result, guideway: Guideway, loads: CageLoads, preload_n: float
) -> None:
    def constant(name: str) -> float:
        return float(tables.constant(name))

    cage, duty = guideway.lanes[0].cage, result.duty
    assert cage
    limits.require_speed(result, result.use("v_max", tables.constant("speed")) / 60)
    limits.require_acceleration(
        result, result.use("a_max", tables.constant("acceleration_aluminium"))
    )
    if duty.top_acceleration_m_s2 and cage.row.cells["material"] != "aluminium":
        result.add_finding(
            "warning",
            "acceleration",
            "The limit of acceleration is printed for aluminium cages only.",
        )
    material = "plastic" if cage.row.cells["material"] == "plastic" else "metal"
    highest = constant(f"temperature_max_{'wiper' if guideway.wipers else material}")
    limits.require_temperature(result, _ABSOLUTE_ZERO, highest, highest)
    if plate_for(tables, guideway.lanes[0].pair.lower, guideway.wipers) is None:
        result.add_finding(
            "warning",
            "end plates",
            "No end plate is printed for this rail. Your own parts must keep the cage in place.",
        )
    _stiffness(tables, result, cage)
    _friction(tables, result, guideway, loads)
    if preload_n and guideway.closed:
        _preload(tables, result, guideway, cage, preload_n)
    if cage.row.has("grease"):
        grams = float(cage.row.figure("grease")) * cage.length / 100
        result.details["grease"] = Figure(
            grams, "g", "derived", "first fill of one cage; half of it again at least once a year"
        )
    if result.static_safety < constant("static_safety_heavy_grease"):
        result.add_finding(
            "note",
            "lubrication",
            f"Below S0 = {constant('static_safety_heavy_grease'):g}, use an EP grease with a "
            "base oil of ISO VG 220.",
        )
    if len(guideway.lanes) > 1 and (
        rule := tables.find("limits", f"height_offset_{cage.row.cells['element']}")
    ):
        b = duty.axis.guide.rail_spacing_mm
        result.mounting_tolerances["height_offset"] = Figure(
            rule["value"] * b / 1000,
            "mm",
            "derived",
            f"{rule['value']:g} µm for each mm between the rails",
        )


def _stiffness(tables: Tables, result: Result, cage: Cage) -> None:
    load = result.bearings[0].peak_load_n
    if load <= 0:
        return
    K, sink = (
        result.use("K", deflection_factor(tables, cage).figure("value")),
        deflection_um(tables, cage, load),
    )
    result.details |= {
        "deflection": Figure(
            sink,
            "µm",
            "derived",
            "of cage 1 under its peak load; the mounting parts are taken as rigid",
        ),
        "stiffness": Figure(load / sink, "N/µm", "derived", "peak load / deflection"),
    }
    law = (
        ("K · (F/Z)^(2/3) / Dw^(1/3)", "(2/3)", "Dw", "(1/3)")
        if cage.has_balls
        else ("K · (F/Z)^0.9 / Lw^0.8", "0.9", "Lw", "0.8")
    )
    numbers = (
        f"{K:g} · ({format_rounded(load, 5)} / {cage.Z})^{law[1]} / {cage.row[law[2]]:g}^{law[3]}"
    )
    result.explain(
        lambda: [
            Step(
                "Deflection of cage 1",
                f"δ = {law[0]}",
                numbers,
                f"{format_rounded(sink)} µm",
                "EGIS, precision guide rails, section 1.4",
            )
        ]
    )


def _friction(tables: Tables, result: Result, guideway: Guideway, loads: CageLoads) -> None:
    duty = result.duty
    viscosity = result.use(
        "ν, the thickest base oil recommended", tables.constant("grease_viscosity_max")
    )
    rolling_n, others = np.zeros(duty.direction.size), 0.0
    for index, lane in enumerate(guideway.lanes):
        assert lane.cage
        cage, form = lane.cage, "angled" if lane.cage.is_angled else "flat"
        rolling_n += float(tables.constant(f"friction_{form}")) * loads.equivalent_n[0, :, index]
        drag = float(tables.constant(f"lubricant_friction_{form}")) * (
            viscosity * 60 * duty.top_speed_m_s
        ) ** (2 / 3)
        others += drag * cage.row["B1"] * cage.length ** (1 / 3) * 1e-6
        others += cage.row["RS"] * cage.length / 100 if cage.row.has("RS") else 0
        if guideway.wipers:
            others += (
                2
                * float(
                    tables.constant("wiper_friction_MV" if cage.is_angled else "wiper_friction_SJ")
                )
                * lane.pair.lower["B"]
            )
    formula = (
        "FR = Σ µ·F + (lubricant, f0·(ν·v)^(2/3)·B1·LK^(1/3)·10⁻⁶ at top speed; damping; wipers)"
    )
    _, result.drive, steps = limits.drive_force(
        duty,
        rolling_n + others,
        formula,
        f"{format_rounded(rolling_n[duty.moving].max())} + {format_rounded(others)}",
    )
    result.explain(lambda: steps)


def _preload(
    tables: Tables, result: Result, guideway: Guideway, cage: Cage, preload_n: float
) -> None:
    result.details |= {
        "preload": Figure(
            preload_n, "N", "derived", f"{tables.constant('preload_share_reference')} of C0w"
        ),
        "drag_at_preload": Figure(
            cage.C0w / float(tables.constant("preload_drag_divisor")),
            "N",
            "derived",
            "C0w / 40000, unloaded at 0.05 m/s",
        ),
    }
    wedged = any(lane.pair.upper.has("K") for lane in guideway.lanes)
    if not wedged and (
        screws := tables.find(
            "preload", guideway.lanes[0].pair.lower.text("size"), cage.row.text("base")
        )
    ):
        result.details["set_screw_torque"] = screws.figure("preload_torque")
        result.add_finding(
            "note",
            "preload",
            f"Preload with set screws {screws.text('set_screw')}, "
            f"{screws['set_screw_pitch']:g} mm apart, at {screws.figure('preload_torque')}.",
        )
    if not wedged and result.static_safety < float(tables.constant("static_safety_set_screws")):
        result.add_finding(
            "note",
            "preload",
            "At this load the maker recommends an ML rail for the preload. Name one as runs_on.",
        )


def sliding(tables: Tables, result: Result, guideway: Guideway, loads: CageLoads) -> None:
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
        Limit("pressure on the coating", float(pressure.max()), allowed, "N/mm²", at_least=False),
        "Take a longer rail.",
    )
    result.check_limit(
        Limit(
            "p·v of the coating",
            rubbing,
            result.use("pv_max", coating.figure("pv_max")),
            "N/mm²·m/s",
            at_least=False,
        ),
        "Slow down, or take a longer rail.",
    )
    life.require_static_safety(
        result, life.Law(math.inf, capacity, Fraction(1), coating.table.source), default=1
    )
    limits.require_temperature(
        result, coating["temperature_min"], coating["temperature_max"], coating["temperature_max"]
    )
    required = duty.axis.require.life_hours or duty.axis.require.life_km
    message = (
        "A coating wears, and no life is printed for it; 'unlimited' here only means not rated."
    )
    result.add_finding(
        "unverified" if required else "warning",
        "life",
        f"{message} Ask the maker." if required else message,
    )
    limits.add_rolling_drive_force(
        result,
        loads.total_n[0],
        result.use("µ", coating.figure("friction_lubricated_max")),
        0,
    )
