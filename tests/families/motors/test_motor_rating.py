"""Each check of a motor, against a sum by hand."""

import math

import numpy as np
import pytest

from linear_cad import Drive, Force, Motor, StaticCase, part
from tests.families.drives.axes import VERTICAL, approx, driven, level, move, moving_kg, placed
from tests.families.motors.support import SERVO, use_row
from tests.support import G, limit_on

METRES_PER_RADIAN = 0.010 / (2 * math.pi)
NM_PER_N = METRES_PER_RADIAN / 0.9
SERVO_400 = "SGM7J-04A"  # 1.27 and 4.46 Nm; 3,000 and 6,000 1/min
ROTOR_KG_M2 = 0.486e-4
SCREW = "FEM-E-C 16x10, 1000 mm"  # 0.31 kg·cm² for each metre


def geared(ratio, **keys):
    """With a gear there is no coupling of ours, so that every inertia is known."""
    return Drive(part=SCREW, ratio=ratio, **keys)


@pytest.mark.parametrize("mounting", ["horizontal", "vertical"])
def test_a_servos_torques_through_a_gear_and_with_a_pause(mounting):
    result = driven(
        geared(2, gear_efficiency=0.9, gear_inertia_kg_cm2=0.2, drag_nm=0.05),
        SERVO_400,
        kg=40,
        guide={"mounting": mounting},
        motion=move(0.2, 4, cycles_per_minute=6),
    )
    kg = moving_kg(result)
    weight_nm = kg * G * NM_PER_N * (mounting == "vertical")
    load_kg_m2 = kg * METRES_PER_RADIAN**2 + 0.31e-4
    alpha = np.array([4, 0, -4, -4, 0, 4]) / METRES_PER_RADIAN
    at_screw_nm = weight_nm + np.repeat([0.05, -0.05], 3) + load_kg_m2 * alpha
    torques = abs(at_screw_nm / (2 * 0.9) + (ROTOR_KG_M2 + 0.2e-4) * 2 * alpha)
    times = np.array([0.05, 2.45, 0.05] * 2)
    heat = times @ torques**2 + (10 - times.sum()) * (weight_nm / 2) ** 2
    assert result.motor_rating.torque_nm == approx(torques)
    assert result.components["motor"].figures == approx(
        {
            "peak_torque_nm": torques.max(),
            "rms_torque_nm": math.sqrt(heat / 10),
            "top_rpm": 2400,
            "inertia_ratio": (load_kg_m2 / 4 + 0.2e-4) / ROTOR_KG_M2,
        }
    )


def test_a_motor_on_the_screw_turns_the_coupling_too():
    result = driven(SCREW, SERVO_400, kg=40)
    coupling = placed(result, "coupling")
    without_kg_cm2 = 1e4 * moving_kg(result) * METRES_PER_RADIAN**2 + 0.31
    length_cm, diameter_cm, _ = (side / 10 for side in coupling.box.size)
    in_steel_kg_cm2 = 7.85e-3 * math.pi * length_cm * diameter_cm**4 / 32
    assert 0 < float(result.motor["load_inertia"]) - without_kg_cm2 < in_steel_kg_cm2


@pytest.mark.parametrize(
    ("torque_nm", "drag_nm", "rpm", "found"),
    [
        (1.1, None, 2900, set()),
        (1.2, None, 600, {("losses-unknown", "unverified")}),
        (1.2, 0, 600, set()),
        (1.3, 0, 600, {("motor-rms-torque", "fail")}),
        (4.5, 0, 600, {("motor-rms-torque", "fail"), ("motor-torque", "fail")}),
        (0.1, 0, 3100, {("above-rated-speed", "unverified")}),
        (0.1, 0, 6100, {("motor-speed", "fail")}),
    ],
)
def test_a_servos_limits(torque_nm, drag_nm, rpm, found):
    drive = Drive(part=SCREW, drag_nm=drag_nm)
    result = driven(drive, SERVO_400, fx=torque_nm / NM_PER_N, motion=move(rpm / 6000))
    assert {(each.code, each.level) for each in result.motor_rating.findings} == found


@pytest.mark.parametrize(("efficiency", "found"), [(None, "unverified"), (0.95, None)])
def test_a_gear_without_an_efficiency_may_lose_15_percent(efficiency, found):
    drive = geared(2, gear_efficiency=efficiency, drag_nm=0)
    result = driven(drive, SERVO_400, fx=2 * 1.15 / NM_PER_N)
    assert level(result, "losses-unknown") == found


@pytest.mark.parametrize(("own_limit", "found"), [("", "unverified"), ("15", "fail"), ("30", None)])
def test_the_inertia_ratio_is_the_makers_or_else_10(own_limit, found, tmp_path):
    use_row(tmp_path, "servos", SERVO | {"inertia_ratio": own_limit})
    result = driven(SCREW, "ZS400", kg=200)
    assert 18 < result.motor_rating.inertia_ratio < 20
    assert level(result, "inertia-ratio") == found


def stepper(code, torque_nm, rpm, **keys):
    motion = move(rpm / 6000, 0.03)
    return driven(SCREW, Motor(part=code, **keys), fx=torque_nm / NM_PER_N, motion=motion)


@pytest.mark.parametrize(("torque_nm", "found"), [(0.175, set()), (0.185, {"motor-torque"})])
def test_a_stepper_gives_twice_the_torque_on_its_makers_curve(torque_nm, found):
    result = stepper("17HE19-2004S", torque_nm, 650, supply_v=24)
    limit = limit_on(result, "motor torque")
    assert (limit.value, limit.bound) == approx((2 * torque_nm, 0.361), abs=3e-3)
    assert {each.code for each in result.motor_rating.findings} == found


@pytest.mark.parametrize(
    ("needed_nm", "status"),
    [(0.7, "holds"), (0.72, "unverified"), (1.99, "unverified"), (2.02, "fails")],
)
def test_without_a_curve_a_stepper_is_unverified_between_the_two_models(
    needed_nm, status, tmp_path
):
    """At 48 V and 600 1/min, the cautious model gives 0.71 Nm and the ideal one 2.00 Nm."""
    winding = {"current": 4.2, "holding_torque": 3, "resistance": 0.88, "inductance": 3.4}
    row = {"part_number": "ZM57", "frame": "NEMA 23", "length": 114, "step_angle": 1.8}
    use_row(tmp_path, "steppers", row | winding)
    assert stepper("ZM57", needed_nm / 2, 600, supply_v=48).status("motor") == status


def test_a_lower_current_gives_less_torque():
    result = stepper("17HS19-2004S1", 0.01, 60, current_a=1.2)
    assert limit_on(result, "motor torque").bound == approx(0.59 / math.sqrt(2) * 0.6)
    assert float(result.motor["travel_per_full_step"]) == approx(10_000 / 200)
    assert level(result, "supply-presumed") == "note"


@pytest.mark.parametrize(
    ("case", "code"),
    [
        (StaticCase(deceleration_m_s2=60), "motor-cannot-stop"),
        (StaticCase(force=(Force(newtons=(3000, 0, 0)),)), "motor-gives-way"),
    ],
)
def test_a_static_case_beyond_the_motor_is_said_but_does_not_harm_it(case, code):
    result = driven(SCREW, SERVO_400, kg=40, static_case=(case,))
    assert level(result, code)
    assert result.status("motor") == "holds"


@pytest.mark.parametrize(
    ("motor", "held_by", "expected"),
    [
        (None, None, {"runs-back": "unverified"}),
        (Motor(part=SERVO_400), None, {"runs-back": "unverified"}),
        (Motor(part=SERVO_400), "gas spring", {"held-by": "note"}),
        (None, "gas spring", {"held-by": "note"}),
        (Motor(part=SERVO_400, brake=True), None, {}),
        (Motor(part="17HS19-2004S1", brake=True), None, {"brake-not-rated": "warning"}),
    ],
)
@pytest.mark.parametrize("drive", [SCREW, "AT5-16", "Tr8x8"])
def test_a_table_that_can_fall_needs_something_to_hold_it(drive, motor, held_by, expected):
    keys = Drive(part=drive, held_by=held_by)
    for guide, found in ((VERTICAL, expected), (None, {})):
        result = driven(keys, motor, kg=2, guide=guide)
        levels = {code: level(result, code) for code in ("runs-back", "held-by", "brake-not-rated")}
        assert {code: each for code, each in levels.items() if each} == found


@pytest.mark.parametrize(("kg", "found"), [(80, None), (95, "unverified"), (140, "fail")])
def test_a_brake_holds_the_weight_at_the_best_efficiency(kg, found, tmp_path):
    use_row(tmp_path, "servos", SERVO | {"brake_torque": "1"})
    result = driven(geared(2), Motor(part="ZS400", brake=True), kg=kg, guide=VERTICAL)
    falling_nm = moving_kg(result) * G * METRES_PER_RADIAN * 0.95 / 2
    assert limit_on(result, "torque on the brake").value == approx(1.5 * falling_nm)
    assert level(result, "brake-torque") == found
    unbraked = driven(geared(2), "ZS400", kg=kg, guide=VERTICAL)
    assert level(unbraked, "runs-back") == "unverified"


def test_a_brake_whose_torque_is_borrowed_fails_nothing():
    result = driven(SCREW, Motor(part=SERVO_400, brake=True), kg=100, guide=VERTICAL)
    assert level(result, "brake-torque") == "unverified"


def test_a_motor_rides_with_its_pinion():
    result = driven(
        Drive(ratio=10, gear_efficiency=0.9),
        "SGM7J-08A",
        kg=100,
        carriage="RB 72.1R",
        guide={"rail_spacing_mm": 600, "carriage_spacing_mm": 500},
        motion=move(1, 2, 2000),
    )
    pinion_kg = result.drive_rating.part.mass_kg
    kg = 100 + 2.2 + 4 * part("RB 72.1R").mass_kg + pinion_kg
    radius_m = 20 * 0.0125 / (2 * math.pi)
    at_pinion_nm = (kg + pinion_kg / 2) * 2 * radius_m
    peak_nm = at_pinion_nm / 9 + 1.59e-4 * 10 * 2 / radius_m
    assert result.motor_rating.peak_torque_nm == approx(peak_nm, rel=0.01)
    assert result.motor_rating.top_rpm == approx(10 * 60 / 0.25)
    ordered = {line.order_code for line in result.arrangement.order_lines()}
    assert {"SGM7J-08A", "Gear, 10:1"} <= ordered
