"""R0442 size 12: C 2310 N, C0 3470 N, Mt 13.7, Mt0 20.6, ML 7.9 and ML0 11.8 Nm."""

import json

import pytest

from linear_cad import Environment, Force, InputError, Mass, Motion, Require, check
from tests.screws import preload_n
from tests.support import G, make_axis


def test_life_and_static_safety_by_formulas_1_2_and_6():
    require = Require(life_hours=1000, load_factor=1.5)
    result = check(make_axis(force=[Force(newtons=(0, 400, -800))], require=require))
    life_m = (2310 / (1.5 * 300)) ** 3 * 1e5
    assert result.life_km == pytest.approx(life_m / 1000)
    assert result.life_hours == pytest.approx(life_m / (2 * 0.5 * 10 * 60))
    assert result.static_safety == pytest.approx(3470 / 300)
    assert result.bearings[0].equivalent_load_n == pytest.approx(300)


def test_a_lone_carriage_takes_moments_by_formulas_7_and_8():
    force = Force(newtons=(0, 10, -20), newton_metres=(1, -0.5, 0.25))
    (bearing,) = check(make_axis(rails=1, carriages=1, force=[force])).bearings
    assert bearing.equivalent_load_n == pytest.approx(30 + 2310 * (1 / 13.7 + 0.75 / 7.9))
    assert bearing.static_safety == pytest.approx(3470 / (30 + 3470 * (1 / 20.6 + 0.75 / 11.8)))


def test_an_unloaded_carriage_gives_valid_json():
    data = json.loads(json.dumps(check(make_axis()).to_json(), allow_nan=False))
    assert (data["verdict"], data["life_km"], data["static_safety"]) == ("pass", None, None)
    over_one_rail = check(
        make_axis(force=[Force(newtons=(0, 0, -98), at_mm=(0, 100, 0))])
    ).to_json()
    assert [each["life_km"] is None for each in over_one_rail["bearings"]] == [
        True,
        True,
        False,
        False,
    ]


def moving(speed=1, acceleration=None, stroke=2000):
    return {"motion": Motion(stroke_mm=stroke, speed_m_s=speed, acceleration_m_s2=acceleration)}


def pushed(fz, **require):
    return {"force": [Force(newtons=(0, 0, fz))], "require": Require(**require)}


LONE_SIZE_15 = {"part": "R0442 513 01", "rails": 1, "carriages": 1}


def at(celsius, peak=None):
    return {"environment": Environment(temperature_c=celsius, peak_temperature_c=peak)}


# Four carriages share each force.
LOAD_RANGE_N = 4 * 0.5 * 2310
LIFE_AT_2000_N_KM = (2310 / 500) ** 3 * 100
SHORT_STROKE_MM = 2 * 34.8


@pytest.mark.parametrize(
    ("axis", "code", "level"),
    [
        (moving(3), "speed", None),
        (moving(3), "speed-with-wear", None),
        (moving(4), "speed-with-wear", "unverified"),
        (moving(5.1), "speed", "fail"),
        (moving(1, 250), "acceleration", None),
        (moving(1, 251), "acceleration", "fail"),
        (moving(1, 51) | {"part": "R0442 293 01"}, "acceleration", "fail"),
        (moving(stroke=SHORT_STROKE_MM - 0.4), "short-stroke", "warning"),
        (moving(stroke=SHORT_STROKE_MM + 0.4), "short-stroke", None),
        (at(81), "temperature", "fail"),
        (at(-11), "temperature", "fail"),
        (at(80, peak=100), "temperature", None),
        (pushed(-LOAD_RANGE_N + 20) | moving(0.25), "mean-load-range", None),
        (pushed(-LOAD_RANGE_N / 1.2 + 20) | moving(1), "mean-load-range", None),
        (pushed(-LOAD_RANGE_N / 1.2 - 20) | moving(1), "mean-load-range", "unverified"),
        (
            pushed(-LOAD_RANGE_N - 20, static_safety=1) | moving(0.25),
            "mean-load-range",
            "unverified",
        ),
        (pushed(-4 * 3470 / 3 - 10), "static-safety", "fail"),
        (pushed(-4 * 3470 - 100, static_safety=0.5), "static-safety", "fail"),
        (pushed(-2000, life_km=LIFE_AT_2000_N_KM + 0.5), "life", "fail"),
        (pushed(-2000, life_km=LIFE_AT_2000_N_KM - 0.5), "life", None),
        ({"guide": {"carriage_spacing_mm": 34}}, "bearings-too-close", "fail"),
        ({"part": "R0442 713 01", "guide": {"cover_strip": True}}, "cover-strip", "fail"),
    ],
)
def test_limits(axis, code, level):
    result = check(make_axis(**axis))
    levels = {finding.level for finding in result.findings if finding.code == code}
    assert levels == ({level} if level else set())
    if level in ("fail", "unverified"):
        assert result.verdict != "pass"


F_MAX_OF_SIZE_15_N = 3740
WEAKER = {"guide": {"screw_class": "8.8"}}
STAINLESS = {"guide": {"screw_class": "A2-70"}}
ROLLED = {"force": [Force(newtons=(0, 0, 0), newton_metres=(27, 0, 0))]}
PRINTED_LIFT = "lift-off force on the screw joint"


@pytest.mark.parametrize(
    ("axis", "name", "code"),
    [
        (pushed(F_MAX_OF_SIZE_15_N + 1) | LONE_SIZE_15, PRINTED_LIFT, "printed-screw-limit"),
        (pushed(-F_MAX_OF_SIZE_15_N - 1) | LONE_SIZE_15, PRINTED_LIFT, None),
        (
            pushed(0.6 * F_MAX_OF_SIZE_15_N + 6) | LONE_SIZE_15 | WEAKER,
            PRINTED_LIFT,
            "printed-screw-limit",
        ),
        (ROLLED | LONE_SIZE_15, "moment on the screw joint", "printed-screw-limit"),
        (pushed(3.99 * preload_n(3, 450)) | STAINLESS, "lift-off, rail to base", None),
        (pushed(4.01 * preload_n(3, 450)) | STAINLESS, "lift-off, rail to base", "screw-lift-off"),
    ],
)
def test_a_screw_joint_beyond_its_limit_is_unverified(axis, name, code):
    result = check(make_axis(**axis))
    (limit,) = [each for each in result.limits if each.topic == name]
    findings = [(each.code, each.level) for each in result.findings if each.topic == name]
    assert limit.holds == (code is None)
    assert findings == ([(code, "unverified")] if code else [])
    if code:
        assert result.verdict != "pass"


def test_drive_force_and_mounting_tolerances():
    result = check(make_axis("R0442 213 00", mass=[Mass(kg=10)], **moving(1, 5)))
    friction = 0.003 * 10 * G + 4 * (0.2 + 0.9)
    assert result.drive["peak_force"].value == pytest.approx(50 + friction)
    tolerances = {name: figure.value for name, figure in result.mounting_tolerances.items()}
    assert tolerances == pytest.approx({"P1": 0.004, "S1": 200 * 1.5e-4, "S2": 100 * 7e-5})


def test_a_rail_cannot_be_rated():
    with pytest.raises(InputError, match="Name the carriage"):
        check(make_axis("R0445 202 31, 771 mm"))
