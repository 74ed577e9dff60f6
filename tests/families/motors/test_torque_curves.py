"""The torque at speed, against published figures and a search over all currents."""

import numpy as np
import pytest

from linear_cad.families import registry
from linear_cad.families.motors.torque_curves import (
    Winding,
    cautious_torque,
    ideal_torque,
    servo_torque,
    stepper_torque,
    winding_of,
)
from tests.families.motors.support import STEPPER, spec, use_row

LARGE = Winding(3, 4.2, 0.88, 3.4, 1.8)  # StepperOnline's 23HS45-4204S
RPM = [90, 300, 390, 510, 600, 810, 990, 1200]
STEPPERS = [
    number
    for number, variant in registry.family("motor").variants.items()
    if variant.row.table.kind == "stepper"
]


def test_the_cautious_model_gives_the_figures_of_its_sheet():
    torque = cautious_torque(Winding(0.59, 2, 1.4, 3, 1.8), 24, [300, 600, 900, 1200], 1.2)
    assert torque == pytest.approx([0.2503, 0.2099, 0.0583, 0], abs=1e-4)


@pytest.mark.parametrize(
    ("model", "volts", "expected"),
    [
        (cautious_torque, 36, [2.12, 1.63, 0.99, 0.46, 0.19, 0, 0, 0]),
        (cautious_torque, 48, [2.12, 2.12, 1.77, 1.07, 0.71, 0.17, 0, 0]),
        (ideal_torque, 24, [2.12, 1.93, 1.54, 1.18, 1.01, 0.75, 0.61, 0.51]),
        (ideal_torque, 36, [2.12, 2.12, 2.11, 1.81, 1.57, 1.17, 0.96, 0.79]),
        (ideal_torque, 48, [2.12, 2.12, 2.12, 2.12, 2.00, 1.58, 1.30, 1.07]),
    ],
)
def test_both_models_give_the_worked_figures(model, volts, expected):
    assert model(LARGE, volts, RPM) == pytest.approx(expected, abs=0.006)


@pytest.mark.parametrize(("volts", "amps"), [(2, 4.2), (24, 4.2), (24, 1), (48, 2.5)])
@pytest.mark.parametrize("rpm", [0, 200, 700, 3000])
def test_the_ideal_torque_is_the_best_of_all_currents(volts, amps, rpm):
    k = 3 / (2**0.5 * 4.2)
    omega = rpm * np.pi / 30
    d, q = np.meshgrid(*[np.linspace(-amps, amps, 401)] * 2)
    current = d + 1j * q
    voltage = current * (0.88 + 1j * 50 * omega * 3.4e-3) + 1j * k * omega
    best = q[(abs(current) <= amps + 1e-9) & (abs(voltage) <= volts)].max(initial=0)
    assert ideal_torque(LARGE, volts, rpm, amps) == pytest.approx(k * best, abs=0.02)


def test_a_curve_is_level_below_its_first_point_and_ends_at_its_last():
    envelope = stepper_torque(spec("17HE19-2004S"), 24, [0, 100, -650, 1200, 1201])
    assert envelope.sure == pytest.approx([0.416, 0.416, 0.361, 0.142, 0])
    assert envelope.most == pytest.approx([0.416, 0.416, 0.361, 0.142, 0.142])


def test_nothing_is_left_above_the_top_speed():
    envelope = stepper_torque(spec("EMMB-ST-57-L"), 48, [1406, 1501])
    assert envelope.sure == pytest.approx([0.787, 0])
    assert envelope.most == pytest.approx([0.787, 0])


def test_between_two_voltages_the_lower_curve_counts():
    assert stepper_torque(spec("EMMB-ST-57-L"), 36, [244]).sure == pytest.approx([2.107])


def test_at_a_higher_voltage_the_estimate_counts_where_it_is_larger():
    motor = spec("17HE19-2004S")
    estimate = cautious_torque(Winding(0.55, 2, 1.3, 2.4, 1.8), 48, 1000)
    assert estimate > 0.242
    assert stepper_torque(motor, 48, [100, 1000]).sure == pytest.approx([0.416, estimate])


def test_less_current_lowers_a_curve_in_proportion():
    assert stepper_torque(spec("17HE19-2004S"), 24, [100], 1.1).sure == pytest.approx([0.208])


@pytest.mark.parametrize("code", STEPPERS)
def test_more_voltage_never_lowers_what_is_sure(code):
    motor = spec(code)
    curves = motor.stepper.curves
    rpm = np.linspace(0, 4000, 81)
    envelopes = [stepper_torque(motor, volts, rpm) for volts in (12, 23, 24, 25, 47, 48, 60)]
    assert all((each.sure <= each.most).all() for each in envelopes)
    assert (np.diff([each.sure for each in envelopes], axis=0) > -0.002).all()
    for curve in curves:
        estimate = cautious_torque(winding_of(motor.stepper), curve.supply_v, curve.rpm)
        assert (estimate <= 1.15 * np.array(curve.torque_nm)).all()


def test_a_curve_alone_says_nothing_of_a_lower_voltage(tmp_path):
    cells = STEPPER | {"resistance": "", "inductance": "", "curves": "36V 100:1.4 900:0.6"}
    use_row(tmp_path, "steppers", cells)
    envelope = stepper_torque(spec("ZM57"), 24, [500])
    assert [*envelope.sure, *envelope.most] == [0, 1.8]
    assert stepper_torque(spec("ZM57"), 48, [500]).sure == pytest.approx([1])


def test_a_servos_peak_is_sure_only_up_to_its_rated_speed():
    envelope = servo_torque(spec("SGM7J-04A"), [0, 3000, 3001, 6000, 6001])
    assert list(envelope.sure) == [4.46, 4.46, 0, 0, 0]
    assert list(envelope.most) == [4.46, 4.46, 4.46, 4.46, 0]
