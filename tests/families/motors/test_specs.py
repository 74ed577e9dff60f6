"""A motor's figures, against its data sheet; and what it takes from like motors."""

import pytest

import linear_cad
from linear_cad.workflows.equivalents import equivalents
from tests.families.motors.support import STEPPER, spec, use_row


def test_a_stepper_has_the_figures_of_its_data_sheet():
    motor = spec("17HS19-2004S1")
    assert list(map(float, motor.stepper[:5])) == [0.59, 1.8, 2, 1.6, 3]
    assert list(map(float, motor.inertia)) == pytest.approx([8.2e-6, 8.2e-6])
    assert list(map(float, (motor.length, motor.shaft, motor.mass))) == [48, 5, 0.39]
    assert float(motor.stepper.safety_factor) == 2
    assert motor.is_widely_stocked
    assert not motor.stepper.is_closed_loop
    assert spec("17HS19-2004S1") is motor


def test_a_brake_adds_inertia_mass_and_length():
    motor = spec("SGM7J-04A, brake")
    assert float(motor.inertia.low) == pytest.approx(0.556e-4)
    assert float(motor.mass) == 1.7
    assert float(spec("MSM031C, brake").length) == 135


def test_festos_steppers_run_in_closed_loop_and_have_a_continuous_torque():
    motor = spec("EMMB-ST-57-M")
    assert motor.stepper.is_closed_loop
    assert float(motor.rated_torque) == 0.77


def test_an_inertia_of_one_digit_is_bounded_by_its_rounding():
    assert list(map(float, spec("MSM031C").inertia)) == pytest.approx([2.5e-5, 3.5e-5])


@pytest.mark.parametrize(
    ("code", "printed_gcm2"),
    [("23HS22-2804S", 300), ("23HS30-2804S2", 500), ("17HS15-1504S1", 54), ("17HE19-2004S", 82)],
)
def test_a_missing_inertia_is_bounded_about_that_of_a_motor_of_its_length(code, printed_gcm2):
    low, high = spec(code).inertia
    assert {low.origin, high.origin} == {"derived"}
    assert 0.6 < float(low) / (printed_gcm2 * 1e-7) < 1 < float(high) / (printed_gcm2 * 1e-7) < 1.5


@pytest.mark.parametrize(
    ("code", "limit", "value", "is_borrowed"),
    [
        ("EMMB-ST-42-S", "radial_load", 28, False),
        ("17HS19-2004S1", "radial_load", 28, True),
        ("17HS19-2004S1", "axial_load", 10, True),
        ("24HS40-4204S", "radial_load", 75, True),
        ("MSM031C", "radial_load", 245, False),
        ("SGM7J-04A", "radial_load", 180, True),
        ("SGM7J-A5A", "radial_load", 68, True),
        ("HG-KN13J", "radial_load", 78, True),
        ("HG-KN43J", "inertia_ratio", 15, False),
        ("SGM7J-04A", "inertia_ratio", 10, True),
        ("23HS22-2804S", "inertia_ratio", 10, True),
        ("MSM031B, brake", "brake_torque", 1.27, False),
        ("EMMB-ST-57-L, brake", "brake_torque", 1.74, False),
        ("SGM7J-02A, brake", "brake_torque", 0.637, True),
    ],
)
def test_a_limit_is_printed_or_marked_as_borrowed(code, limit, value, is_borrowed):
    allowed = getattr(spec(code), limit)
    assert float(allowed.figure) == value
    assert allowed.is_borrowed == is_borrowed


def test_a_brake_that_is_only_stated_has_no_torque():
    motor = spec("23HE22-2804S, brake")
    assert motor.has_brake
    assert not motor.is_sold_with_brake
    assert motor.brake_torque is None
    assert float(motor.inertia.high) > float(motor.inertia.low) == pytest.approx(3e-5)


def test_what_no_source_gives_is_assumed_and_warned_of():
    motor = spec("HG-KN43J")
    assert {figure.origin for figure in motor.dimensions.values()} == {"assumed"}
    assert motor.flange.is_assumed
    assert len(linear_cad.part("HG-KN43J").warnings) == 2
    assert linear_cad.part("MSM031C").warnings == []


def test_a_user_settles_an_assumed_flange_and_shaft(tmp_path):
    cells = {"part_number": "SGM7J-04A", "frame": "servo60", "shaft": "14", "hole": "5.5"}
    use_row(tmp_path, "SGM7J", cells)
    assert linear_cad.part("SGM7J-04A").warnings == []
    assert spec("SGM7J-04A").flange.screw == "M5"


def test_a_series_like_festos_is_not_taken_to_run_in_closed_loop(tmp_path):
    use_row(tmp_path, "mine", STEPPER, "# like: EMMB-ST\n")
    assert not spec("ZM57").stepper.is_closed_loop


def test_equivalents_share_flange_and_shaft():
    codes = {each.order_code for each in equivalents("MSM031C")}
    assert {"SGM7J-04A", "HG-KN43J"} <= codes
    assert not codes & {"SGM7J-08A", "SH1603-5240"}
    assert "SGM7J-02A" not in {each.order_code for each in equivalents("MSM031B")}
