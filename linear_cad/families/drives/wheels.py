"""The torque on a pulley or a pinion, which turns a force into a torque by its radius alone."""

import math

from linear_cad.mechanics.loads.drive_loads import DriveLoads
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.verdict.drive_rating import InputShaft


def wheel_shaft(loads: DriveLoads, duty: Duty, radius_m: float, turning_kg: float) -> InputShaft:
    """The shaft of a wheel of `radius_m` that moves the `loads` of `duty`.

    T = (F + m_t · a) · r and J = (m + m_t) · r², with the force F in N, the table's mass m and its
    acceleration a. `turning_kg` is m_t: the mass at the radius r that has the inertia of the
    wheels and of any belt.
    """
    return InputShaft(
        mm_per_turn=2000 * math.pi * radius_m,
        torque_nm=(loads.force_n + turning_kg * duty.acceleration_m_s2) * radius_m,
        resting_nm=loads.resting_n * radius_m,
        inertia_kg_m2=(loads.highest_mass_kg(duty) + turning_kg) * radius_m**2,
        falling_nm=loads.falling_n * radius_m,
    )
