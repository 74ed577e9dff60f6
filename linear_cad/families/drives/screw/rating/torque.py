"""The torque that turns a screw, and the inertia that its motor feels."""

import math

import numpy as np

from linear_cad.base.arrays import Array
from linear_cad.base.numbers import format_rounded
from linear_cad.families.drives.screw.layout.plan import Plan
from linear_cad.families.drives.screw.rating import formulas
from linear_cad.families.drives.screw.rating.lead_nut import holds_itself, lead_angle
from linear_cad.mechanics.loads.drive_loads import DriveLoads
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.verdict.drive_rating import DriveRating, InputShaft
from linear_cad.mechanics.verdict.records import Step

_KG_M2_PER_KG_CM2 = 1e-4


def input_shaft(plan: Plan, loads: DriveLoads, duty: Duty, coupling_kg_m2: float = 0) -> InputShaft:
    """The driven end of the screw of `plan` under the `loads` of `duty`.

    J = m · (Ph / 2π)² + J_screw + J_coupling, with the moving mass m and `coupling_kg_m2`.
    """
    lead_mm = float(plan.nut.lead)
    metres_per_radian = lead_mm / (2000 * math.pi)
    screw_kg_m2 = _KG_M2_PER_KG_CM2 * float(plan.nut.screw_inertia) * plan.length_mm / 1000
    turning_kg_m2 = screw_kg_m2 + coupling_kg_m2
    inertia_kg_m2 = loads.highest_mass_kg(duty) * metres_per_radian**2 + turning_kg_m2
    of_the_load = _of_ball_screw if plan.nut.ball else _of_lead_screw
    shaft = of_the_load(plan, loads, duty, inertia_kg_m2)
    speeding_up_nm = turning_kg_m2 * duty.acceleration_m_s2 / metres_per_radian
    return shaft._replace(torque_nm=shaft.torque_nm + speeding_up_nm)


def _of_ball_screw(plan: Plan, loads: DriveLoads, duty: Duty, inertia_kg_m2: float) -> InputShaft:
    """As its makers compute it: the efficiency counts both ways, but not on the inertia."""
    lead_mm = float(plan.nut.lead)
    tables = plan.family.tables
    efficiency = float(tables.constant("efficiency"))
    steady_nm = formulas.ball_screw_torque_nm(loads.steady_n(duty), lead_mm, efficiency)
    inertia_nm = formulas.ball_screw_torque_nm(loads.mass_kg * duty.acceleration_m_s2, lead_mm, 1)
    back_efficiency = float(tables.constant("back_efficiency_max"))
    falling_nm = formulas.ball_screw_torque_nm(np.array(loads.falling_n), lead_mm, 1)
    return InputShaft(
        mm_per_turn=lead_mm,
        torque_nm=steady_nm + inertia_nm,
        resting_nm=formulas.ball_screw_torque_nm(loads.resting_n, lead_mm, efficiency),
        inertia_kg_m2=inertia_kg_m2,
        falling_nm=back_efficiency * float(falling_nm),
    )


def _of_lead_screw(plan: Plan, loads: DriveLoads, duty: Duty, inertia_kg_m2: float) -> InputShaft:
    """The friction that asks for more torque counts in motion, and the least for holding."""
    nut = plan.nut.sliding
    assert nut
    diameter = float(plan.nut.pitch_diameter)
    beta = lead_angle(plan)
    moving_nm = _thread_torque_nm(plan, loads, duty)
    slipping = 0 if holds_itself(plan) else math.tan(beta - math.atan(float(nut.friction_min)))
    holding_nm_per_n = slipping * diameter / 2000
    is_at_rest = ~duty.moving & (duty.acceleration_m_s2 == 0)
    return InputShaft(
        mm_per_turn=float(plan.nut.lead),
        torque_nm=np.where(is_at_rest, holding_nm_per_n * loads.force_n, moving_nm),
        resting_nm=holding_nm_per_n * loads.resting_n,
        inertia_kg_m2=inertia_kg_m2,
        falling_nm=holding_nm_per_n * loads.falling_n,
    )


def _thread_torque_nm(plan: Plan, loads: DriveLoads, duty: Duty) -> Array:
    """A load that drives a steep thread pulls hardest at the least friction."""
    nut = plan.nut.sliding
    assert nut
    diameter = float(plan.nut.pitch_diameter)
    beta = lead_angle(plan)

    def at_friction(friction: float) -> Array:
        rho = formulas.friction_angle(friction)
        return formulas.lead_screw_torque_nm(loads.force_n, duty.direction, diameter, beta, rho)

    smooth_nm = at_friction(float(nut.friction_min))
    rough_nm = at_friction(float(nut.friction_max))
    return np.where(abs(smooth_nm) > abs(rough_nm), smooth_nm, rough_nm)


def torque_step(rating: DriveRating, plan: Plan) -> Step:
    """How the highest torque in the cycle of `rating` comes about, on the screw of `plan`."""
    duty = rating.duty
    torques = rating.shaft.torque_nm[:, : duty.cycle_rows]
    side, row = np.unravel_index(np.abs(torques).argmax(), torques.shape)
    lead = float(plan.nut.lead)
    alpha = duty.acceleration_m_s2[row] * rating.shaft.radians_per_metre
    if plan.nut.sliding:
        formula = (
            "T = F · d2 / 2 · tan(β ± ρ) + J of screw and coupling · α, with tan ρ = µ / cos 15°"
        )
        force_n = rating.loads.force_n[side, row]
        diameter = float(plan.nut.pitch_diameter)
        is_moving = duty.moving[row] or alpha
        in_thread_nm = _thread_torque_nm(plan, rating.loads, duty) if is_moving else torques
        steady_nm = in_thread_nm[side, row]
        slope = 2000 * steady_nm / (force_n * diameter) if force_n else 0
        steady = f"({force_n:.5g}) · {diameter:g} / 2000 · ({slope:.5g})"
    else:
        formula = "T = F without inertia · Ph / (2π · η) + J of mass, screw and coupling · α"
        force_n = rating.loads.steady_n(duty)[side, row]
        efficiency = float(plan.family.tables.constant("efficiency"))
        steady_nm = force_n * lead / (2000 * math.pi * efficiency)
        steady = f"({force_n:.5g}) · {lead:g} / (6283.2 · {efficiency:g})"
    inertia = (torques[side, row] - steady_nm) / alpha if alpha else rating.shaft.inertia_kg_m2
    return Step(
        f"Peak torque on the screw, in {duty.name(int(row))}",
        formula,
        f"|{steady} + {inertia:.12f} · ({alpha:.5g})|",
        f"{format_rounded(abs(torques[side, row]))} Nm",
    )
