"""The top speed and acceleration that `check` states are where the verdict turns."""

from dataclasses import replace

import pytest

from linear_cad import Phase, check
from tests.driven import driven, printer, router

SERVO = {"part": "HG-KN43J"}


def moving(axis, **keys):
    return replace(axis, motion=replace(axis.motion, **keys))


@pytest.mark.parametrize(
    "axis",
    [
        driven(router(), {"part": "SFU1605"}, SERVO),
        driven(router(), {"part": "SFU1610"}, {"part": "23HS30-2804S2"}),
        driven(printer(), {"part": "2GT-6"}, {"part": "17HS19-2004S1"}),
    ],
)
def test_the_axis_passes_at_its_reach_and_not_beyond(axis):
    reach = check(axis).reach
    for key in ("speed_m_s", "acceleration_m_s2"):
        if value := getattr(reach, key):
            assert check(moving(axis, **{key: value})).verdict == "pass"
            assert check(moving(axis, **{key: 1.03 * value})).verdict != "pass"


def test_a_servo_limits_the_speed_to_its_rated_one():
    axis = moving(driven(router(), {"part": "SFU1605"}, SERVO), stroke_mm=400)
    reach = check(axis).reach
    assert reach.speed_m_s == pytest.approx(3000 / 60 * 0.005, rel=0.01)
    assert "motor speed" in reach.speed_limited_by


def test_a_short_stroke_ends_the_speed():
    axis = moving(driven(printer(), {"part": "2GT-6"}), stroke_mm=100, acceleration_m_s2=2)
    reach = check(axis).reach
    assert reach.speed_m_s == pytest.approx((2 * 0.1) ** 0.5, rel=0.01)  # v² = a · s
    assert "stroke" in reach.speed_limited_by


def test_phases_are_run_faster_as_a_whole():
    ramps = [
        Phase(travel=way, speed_m_s=0.1, acceleration_m_s2=sign * 0.02)
        for way in ("out", "back")
        for sign in (1, -1)
    ]
    axis = replace(driven(router(), {"part": "SFU1605"}, SERVO), motion=None, phase=ramps)
    reach = check(axis).reach
    assert reach.is_whole_cycle
    assert reach.speed_m_s == pytest.approx(0.25, rel=0.01)
    assert reach.acceleration_m_s2 == pytest.approx(0.02 * 2.5**2, rel=0.02)


def test_a_guide_alone_has_no_reach():
    assert check(router()).to_json()["reach"] is None
