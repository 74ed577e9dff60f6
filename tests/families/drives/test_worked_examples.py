"""The makers' worked examples, against their printed figures."""

import math

import numpy as np
import pytest
from pytest import approx

from linear_cad import Drive, Force, Phase, Require, StaticCase, part
from linear_cad.families import registry
from linear_cad.families.drives.screw.rating import formulas
from linear_cad.families.drives.screw.rating.ball_nut import mean_loads
from linear_cad.families.drives.screw.specs import end_fixing
from tests.families.drives.axes import driven, level, move, moving_kg, placed
from tests.families.motors.support import SERVO, use_row
from tests.support import G, limit_on

KGF = G


def constants(ends):
    fixing = end_fixing(registry.family("screw"), ends)
    return float(fixing.buckling), float(fixing.speed)


def with_mass(total_kg, drive, *arguments, **keys):
    """The makers' mass is all that moves, and we add carriages, nut and housing ourselves."""
    own_kg = moving_kg(driven(drive))
    return driven(drive, *arguments, kg=total_kg - own_kg, **keys)


def against_the_travel(newtons):
    """The examples' friction, which stands in for that of our guide."""
    return (
        Force(newtons=(-newtons, 0, 0), travel="out"),
        Force(newtons=(newtons, 0, 0), travel="back"),
    )


def stretch(fx, distance_mm, speed_m_s=0.1, travel="out"):
    force = (Force(newtons=(-fx, 0, 0)),)
    return Phase(travel=travel, distance_mm=distance_mm, speed_m_s=speed_m_s, force=force)


def transfer(nut, motor=None):
    return with_mass(
        80,
        nut,
        motor,
        force=against_the_travel(0.003 * 80 * 9.807 + 15),
        motion=move(1, 1 / 0.15, 1000, cycles_per_minute=8),
        require=Require(load_factor=1.5, static_safety=2.5),
    )


def test_thk_fast_transfer_the_screw():
    """THK's General Catalog of 2006, pages A-722 to A-735."""
    result = transfer("WTF2040-2")
    drive = result.drive_rating
    forces = [550, 17, -516, -550, -17, 516]
    assert drive.loads.force_n[0] == approx(forces, abs=1)
    assert drive.top_rpm == approx(1500)
    assert drive.mean_load_n == approx(225, abs=0.5)
    assert drive.life_km == approx(164_000, rel=0.005)
    assert drive.key_figures()["life_hours"] == approx(171_000, rel=0.005)
    assert limit_on(result, "load on the screw's core").bound == approx(35_500, rel=0.005)
    assert limit_on(result, "nut's speed").bound == approx(3370, abs=5)
    assert limit_on(result, "nut's static safety").margin == approx(5440 / 550, rel=0.002)
    # THK takes a span of 1,100 mm. Ours follows from the supports, and from 5 mm of overtravel.
    assert limit_on(result, "load against buckling").bound == approx(15_500, rel=0.1)
    assert limit_on(result, "speed against the critical speed").bound == approx(2180, rel=0.1)
    assert formulas.buckling_load_n(constants("fixed-fixed")[0], 17.5, 1100) == approx(15_502, 1e-4)
    allowed_rpm = formulas.critical_speed_rpm(constants("fixed-supported")[1], 17.5, 1100)
    assert allowed_rpm == approx(2184, abs=1)
    # Of its error of 0.234 mm, 0.06 mm is heat and 0.007 mm is pitching.
    assert float(result.drive["lead_error"]) == approx(234 - 60 - 7, abs=1)
    assert result.status("drive") == "holds"


def test_thk_fast_transfer_the_motor(tmp_path):
    use_row(
        tmp_path,
        "servos",
        SERVO | {"frame": 80, "inertia": 10, "peak_torque": 12, "rated_torque": 4},
    )
    # THK counts no coupling. With a gear, however near to 1, we leave it out too.
    result = transfer(Drive(part="WTF2040-2, 1200 mm", ratio=1.000001), "ZS400")
    motor = result.motor_rating
    assert float(result.motor["load_inertia"]) == approx(33.9, rel=0.001)
    assert motor.torque_nm[:3] == approx([4.73, 0.1228, 4.49], rel=0.005)
    assert motor.rms_torque_nm == approx(1.305, rel=0.005)
    assert result.status("motor") == "holds"


@pytest.mark.parametrize(
    ("nut", "turns", "lead_mm"),
    [("WTF2040-3", 7.47e9, 40), ("WTF3060-2", 4.27e10, 60), ("WTF3060-3", 7.93e10, 60)],
)
def test_thk_fast_transfer_the_other_nuts(nut, turns, lead_mm):
    assert transfer(nut).drive_rating.life_km == approx(turns * lead_mm / 1e6, rel=0.005)


def test_thk_fast_transfer_rejects_a_lead_of_20():
    assert level(transfer("BLK2020-3.6"), "critical-speed") == "fail"


def test_thk_mean_load_with_a_change_of_sign():
    """Page A-706. Our cycle must return, so it does so under the same loads."""
    loads = ((10, 10), (50, 50), (-40, 10), (-10, 70))
    phases = [stretch(*each, travel=travel) for travel in ("out", "back") for each in loads]
    drive = driven("WTF2040-2", phase=tuple(phases)).drive_rating
    assert mean_loads(drive.loads, drive.duty)[:2] == approx((35.5, 17.2), abs=0.05)
    assert drive.mean_load_n == approx(35.5, abs=0.05)


def test_hiwin_duty_cycle():
    """HIWIN's S99TE20, examples 4.5-1 to 4.5-3. We have no preloaded nut, so that is by formula."""
    duties = ((100, 1000, 4.5), (400, 50, 3.5), (800, 100, 2))  # kgf, 1/min and s
    phases = [
        stretch(kgf * KGF, rpm / 6 * seconds, rpm / 6000, travel)
        for travel in ("out", "back")
        for kgf, rpm, seconds in duties
    ]
    result = driven("R25-10K4", phase=tuple(phases), require=Require(load_factor=1.1))
    assert 6000 * result.duty.mean_speed_m_s == approx(487.5)
    assert 1.1 * result.drive_rating.mean_load_n / KGF == approx(318.5, rel=0.001)
    assert formulas.life_turns(2023, 318.5 + 114) / (60 * 487.5) == approx(3500, rel=0.002)
    assert formulas.life_turns(5674, 2966) == approx(7e6, rel=0.001)


def test_hiwin_shaft_limits_and_stiffness():
    """Example 4.5-5, by formula. Our constants are THK's, which differ from HIWIN's by 1 %."""
    buckling, speed = constants("fixed-supported")
    assert formulas.buckling_load_n(buckling, 34.91, 1000) / KGF == approx(15_120, rel=0.012)
    assert formulas.critical_speed_rpm(speed, 34.91, 1000) == approx(5213, rel=0.012)
    shaft = formulas.shaft_stiffness_n_um(34.91, 206_000, 1000) / KGF
    assert shaft == approx(20.5, rel=0.02)
    # Its preloaded nut has 0.8 · 74 kgf/µm at 0.1 · Ca, and stiffens by the same cube root.
    nut = 250 / formulas.nut_deflection_um(np.array(250), 0.8 * 74, 0.1 * 5370)
    assert nut == approx(46, rel=0.005)
    assert 700 * (1 / shaft + 1 / nut + 1 / 105) == approx(56, rel=0.015)
    beta = formulas.lead_angle(10, 41.4)
    driving, driven_back = formulas.lead_screw_torque_nm(
        np.ones(2), np.array([1, -1]), 41.4, beta, math.radians(0.286)
    )
    ideal = 0.010 / (2 * math.pi)
    assert (ideal / driving, driven_back / ideal) == approx((0.938, 0.934), abs=0.001)


def test_yaskawa_load_at_a_servos_shaft():
    """The manual of the Sigma-II SGMVH, 11.1.1. Its coupling is the user's here."""
    result = with_mass(
        500,
        "SFU4010, 1400 mm",
        force=against_the_travel(0.2 * 500 * 9.8),
        motion=move(0.25, 2.5, 275, cycles_per_minute=20),
    )
    drive = result.drive_rating
    assert result.duty.travel.time_s[:3] == approx([0.1, 1, 0.1])
    assert drive.top_rpm == approx(1500)
    assert drive.shaft.torque_nm[0, 1] == approx(1.73, abs=0.005)
    assert 1e4 * drive.shaft.inertia_kg_m2 == approx(12.7 + 27.7, rel=0.005)


def test_thk_trapezoidal_nut(tmp_path):
    """Page A-835. We lack DCM32: its thrust and thread are THK's, and its outline is made up."""
    nut = {"part_number": "Z32", "material": "zinc alloy", "F": 21_100, "d": 32, "Ph": 6, "P": 6}
    shape = {"dp": 29, "dr": 25.5, "D": 44, "L1": 56, "D1": 76, "H": 10, "PCD": 58, "d1": 6.6}
    use_row(tmp_path, "DCM", nut | shape | {"hole_angles": 45})
    result = driven("Z32", fx=1080, motion=move(0.05))
    assert result.drive_rating.top_rpm == approx(500)
    pressure = limit_on(result, "flank pressure").value
    assert (pressure, 9.8 / pressure) == approx((0.5, 19.5), rel=0.007)
    sliding = limit_on(result, "sliding speed")
    assert (sliding.value, sliding.bound) == approx((45.6, 47), abs=0.1)
    assert result.status("drive") == "holds"


@pytest.mark.parametrize(
    ("force_n", "rpm", "width_mm"), [(10_000 / (800 * 0.25 / 60), 800, 47.9), (7539, 0.01, 85.4)]
)
def test_synchroflex_width_of_an_at10_belt(force_n, rpm, width_mm):
    """Pages 42 and 43: 10 kW running, and 300 Nm at the start. Its drive turns, and ours travels.

    It has no service factor, so the force is a static case here.
    """
    result = driven(
        Drive(part="Synchroflex AT10-100", pulley_teeth=25),
        motion=move(rpm * 0.25 / 60),
        static_case=(StaticCase(force=(Force(newtons=(force_n, 0, 0)),)),),
    )
    pulley = part(placed(result, "pulley").part.order_code)
    assert float(pulley.dimensions["Dp"]) == approx(79.58, abs=0.01)
    assert 100 / limit_on(result, "force on the belt's teeth").margin == approx(width_mm, abs=0.15)
    assert limit_on(result, "tension in the belt's cords").bound == 16_000
