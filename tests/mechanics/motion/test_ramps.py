"""Where no acceleration is stated, the least that the motion needs counts."""

import numpy as np
import pytest

from linear_cad import Motion, Phase, check
from linear_cad.mechanics.loads.duty import Duty
from tests.logs.motions import motion_codes
from tests.mechanics.motion.phases import there_and_back
from tests.support import codes, make_axis


@pytest.mark.parametrize(
    ("motion", "least"),
    [
        ({"motion": Motion(stroke_mm=300, cycles_per_minute=60)}, 4 * 0.3 / 0.5**2),
        ({"motion": Motion(stroke_mm=300, speed_m_s=0.9)}, 0.9**2 / 0.3),
        ({"motion": Motion(stroke_mm=300, speed_m_s=0.75, cycles_per_minute=60)}, 0.75 / 0.1),
        ({"phase": there_and_back(distance_mm=300, time_s=0.5)}, 4 * 0.3 / 0.5**2),
        ({"phase": there_and_back(distance_mm=300, speed_m_s=0.9)}, 0.9**2 / 0.3),
        ({"phase": there_and_back(speed_m_s=0.9, time_s=0.5)}, 2 * 0.9 / 0.5),
        (
            {
                "phase": there_and_back(distance_mm=300, speed_m_s=0.75),
                "motion": Motion(stroke_mm=300, cycles_per_minute=60),
            },
            0.75 / 0.1,
        ),
    ],
)
def test_the_least_acceleration_counts(motion, least):
    result = check(make_axis(**motion))
    assert result.duty.top_acceleration_m_s2 == pytest.approx(least)
    assert "motion-caution" in codes(result, "warning")
    assert motion_codes(result) == {"motion-caution"}


def test_a_timed_phase_between_two_speeds_keeps_its_time():
    ramp = {"speed_m_s": 1, "acceleration_m_s2": 10}
    phases = [
        Phase(**ramp),
        Phase(distance_mm=400, time_s=0.3),
        Phase(travel="back", distance_mm=450, time_s=2),
    ]
    travel = Duty(make_axis(phase=phases)).travel
    timed = np.array(travel.phases) == 1
    assert (travel.distance_m[timed].sum(), travel.time_s[timed].sum()) == pytest.approx((0.4, 0.3))
    assert travel.time_s[timed] @ travel.acceleration_m_s2[timed] == pytest.approx(-1)


def test_a_top_speed_that_steeper_ramps_could_lower_is_left_open():
    def speed(rate):
        motion = Motion(stroke_mm=1000, cycles_per_minute=rate)
        return check(make_axis("R0602 030 10", motion=motion)).status("speed")

    # The limit is 2.5 m/s; a triangle peaks at twice the mean.
    assert [speed(37), speed(38), speed(76)] == ["holds", "unverified", "fails"]
