"""A user's own motor: one row, and what is said of its slips."""

import pytest

from linear_cad import InputError, part
from linear_cad.families import registry
from linear_cad.workflows.audit import audit
from tests.families.motors.support import SERVO, STEPPER, spec, use_row


def test_a_stepper_needs_only_its_data_sheet(tmp_path):
    use_row(tmp_path, "mine", STEPPER, "# like: steppers\n# maker: Acme\n")
    assert part("Acme ZM57").maker == "Acme"
    assert spec("ZM57").stepper.holding_torque.origin == "user"
    assert spec("ZM57").shaft.origin == "assumed"
    assert audit(tmp_path).faults == []


def test_a_servo_needs_only_its_data_sheet(tmp_path):
    use_row(tmp_path, "servos", SERVO)
    assert spec("ZS400").frame == "servo60"
    assert float(spec("ZS400").power) == 399
    assert audit(tmp_path).faults == []


def test_the_units_of_data_sheets_are_converted(tmp_path):
    cells = {name: cell for name, cell in STEPPER.items() if name != "holding_torque"}
    cells |= {"holding torque [oz-in]": "269", "inertia (kg*cm^2)": "0.48"}
    use_row(tmp_path, "steppers", cells)
    assert float(spec("ZM57").stepper.holding_torque) == pytest.approx(1.9, abs=0.001)
    assert float(spec("ZM57").inertia.high) == pytest.approx(4.8e-5)


def test_one_cell_holds_curves_for_any_voltages(tmp_path):
    curves = "48 V: 100:1,5; 900:0,9 / 30v 100:1.4, 600:0.8"
    use_row(tmp_path, "steppers", STEPPER | {"curves": curves})
    assert spec("ZM57").stepper.curves == (
        (30, (100, 600), (1.4, 0.8)),
        (48, (100, 900), (1.5, 0.9)),
    )


@pytest.mark.filterwarnings("ignore::linear_cad.InputWarning")
@pytest.mark.parametrize(
    ("motor", "slip", "message"),
    [
        (STEPPER, {"holding_torque": "180"}, "holding_torque is 180 Nm.*N·cm"),
        (STEPPER, {"holding_torque": "18.4"}, "holding_torque.*kgf·cm"),
        (STEPPER, {"inertia": "0.48"}, "Give it in g·cm²"),
        (STEPPER, {"inductance": "0.0038"}, "inductance"),
        (STEPPER, {"current": "3000"}, "current"),
        (STEPPER, {"step_angle": "200"}, "step_angle"),
        (STEPPER, {"length": "3"}, "length"),
        (STEPPER, {"shaft": "0.25"}, "shaft"),
        (STEPPER, {"mass": "1050"}, "mass"),
        (STEPPER, {"frame": "NEMA 99"}, "no frame"),
        (STEPPER, {"resistance": "", "length": ""}, "resistance, length are missing"),
        (STEPPER, {"curves": "24V 100:140 600:80"}, "N·cm"),
        (STEPPER, {"curves": "24V 600:0.8 100:1.4"}, "rising speed"),
        (STEPPER, {"curves": "24V 1.4:100 0.8:600"}, "rpm:Nm"),
        (STEPPER, {"curves": "100:1.4 600:0.8"}, "each voltage"),
        (STEPPER, {"curves": "24V 100:1.4"}, "two points"),
        (STEPPER, {"curves": "24V 1000:1.4 16000:0.8"}, "pulses"),
        (SERVO, {"inertia": "300"}, "Give it in kg·cm²"),
        (SERVO, {"inertia": "0.00003"}, "Give it in kg·cm²"),
        (SERVO, {"peak_torque": "1"}, "peak_torque"),
        (SERVO, {"power": "0.4"}, "power"),
        (SERVO, {"max_speed": "2000"}, "max_speed"),
        (SERVO, {"inertia_with_brake": "0.02"}, "inertia_with_brake"),
    ],
)
def test_a_slip_is_named_and_blocks_no_other_motor(tmp_path, motor, slip, message):
    use_row(tmp_path, "steppers" if motor is STEPPER else "servos", motor | slip)
    with pytest.raises(InputError, match=message):
        part(motor["part_number"])
    assert len(list(registry.family("motor").cross_check())) == 1
    assert part("23HS30-2804S2").has_shape
