"""What the RMS of a whole cycle, and the torque curve alone, would let pass."""

from dataclasses import replace

import numpy as np
import pytest

from linear_cad import Drive, Environment, Force, InputError, Phase, check
from linear_cad.families.motors.overload import highest_rms_nm
from tests.driven import driven, printer, router
from tests.support import limit_on, objections

SCREW = {"part": "SFU1610"}


def test_the_window_runs_over_the_end_of_the_cycle():
    # 3 Nm for 4 s and 2 Nm for 3 s follow each other, with 3 s of rest in the same 10 s.
    rms = highest_rms_nm(np.array([2.0, 0, 3]), np.array([3.0, 100, 4]), 10)
    assert rms == pytest.approx(((9 * 4 + 4 * 3) / 10) ** 0.5)


@pytest.mark.parametrize(("seconds", "is_overload"), [(2, False), (300, True)])
def test_a_servo_bears_an_overload_only_briefly(seconds, is_overload):
    # 1,500 N on a lead of 10 are 2.65 Nm: twice the rated torque, and well under the peak.
    moves = [Phase(travel=way, distance_mm=100, speed_m_s=0.02) for way in ("out", "back")]
    press = Phase(time_s=seconds, force=[Force(newtons=(1500, 0, 0))])
    phases = [moves[0], press, moves[1], Phase(time_s=3000)]
    axis = driven(router(), SCREW | {"pinned": True}, {"part": "SGM7J-04A"})
    result = check(replace(axis, motion=None, force=(), phase=phases))
    assert limit_on(result, "motor's RMS torque").holds
    assert ("motor-overload" in objections(result)) == is_overload


@pytest.mark.parametrize(
    ("keys", "code"), [({"supply_v": 325}, "stepper-supply"), ({"current_a": 8}, "stepper-current")]
)
def test_a_stepper_is_not_run_beyond_reason(keys, code):
    motor = {"part": "23HS22-2804S", "supply_v": 48}
    assert check(driven(router(), SCREW, motor)).verdict == "pass"
    assert objections(check(driven(router(), SCREW, motor | keys))) == {code}


def test_the_bill_has_the_supply_that_the_check_rests_on():
    result = check(driven(router(), SCREW, {"part": "23HS22-2804S", "supply_v": 48}))
    codes = [line.order_code for line in result.arrangement.order_lines()]
    assert "Stepper driver, 48 V, 2.8 A" in codes


@pytest.mark.parametrize(
    ("celsius", "topics"), [(40, set()), (50, {"motor"}), (70, {"drive", "motor"})]
)
def test_heat_reaches_the_belt_and_the_motor(celsius, topics):
    axis = driven(printer(), {"part": "2GT-6"}, {"part": "17HS19-2004S1"})
    result = check(replace(axis, environment=Environment(temperature_c=celsius)))
    assert {each.topic for each in result.checks if each.status == "unverified"} == topics


@pytest.mark.parametrize(("tension_n", "code"), [(44, "motor-shaft-load"), (2, "belt-slack")])
def test_a_stated_pretension_counts(tension_n, code):
    axis = driven(
        printer(), {"part": "2GT-6", "pretension_n": tension_n}, {"part": "17HS19-2004S1"}
    )
    assert objections(check(axis)) == {code}


def test_ends_may_not_contradict_the_code():
    with pytest.raises(InputError, match="names its ends"):
        check(driven(router(), {"part": "SFU1610, 900 mm, BK12/BK12", "ends": "fixed-free"}))


@pytest.mark.parametrize("text", [" ", "None"])
def test_nothing_holds_no_table(text):
    with pytest.raises(InputError, match="held_by"):
        Drive(held_by=text)


def test_the_usual_ends_count_as_named_only_where_they_are_typed():
    keys = {"ends": "fixed-fixed"}
    with pytest.raises(InputError, match="names its ends"):
        check(driven(router(), keys | {"part": "SFU1610, 900 mm, BK12/BF12"}))
    result = check(driven(router(), keys | {"part": "SFU1610, 900 mm"}))
    assert result.components["drive"].order_code == "SFU1610, 900 mm, BK12/BK12"


def test_a_brief_peak_of_heat_counts_too():
    axis = driven(printer(), {"part": "2GT-6"})
    result = check(replace(axis, environment=Environment(peak_temperature_c=95)))
    assert "drive-temperature" in objections(result)


@pytest.mark.parametrize(
    ("axis", "key"),
    [
        (driven(printer(), {"part": "2GT-6", "pretension_n": 300}), "pretension_n"),
        (driven(router(), SCREW, {"part": "23HS22-2804S", "supply_v": 200}), "supply_v"),
        (
            driven(router(), SCREW, {"part": "23HS22-2804S", "supply_v": 48, "current_a": 0.3}),
            "current_a",
        ),
    ],
)
def test_a_setting_that_is_at_fault_is_the_first_remedy(axis, key):
    result = check(axis)
    assert result.verdict != "pass"
    assert key in result.remedies[0].text
