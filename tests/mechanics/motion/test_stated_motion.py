"""Whether a stated cycle can be true, and what would make it so."""

import re
from dataclasses import replace

import pytest

from linear_cad import Mass, Motion, Phase, check
from tests.logs.motions import (
    motion_codes,
    motion_messages,
)
from tests.mechanics.motion.phases import there_and_back
from tests.support import make_axis, reasons


@pytest.mark.parametrize(
    "motion",
    [
        Motion(stroke_mm=300, speed_m_s=1, acceleration_m_s2=5, cycles_per_minute=150),
        Motion(stroke_mm=300, speed_m_s=0.3, acceleration_m_s2=20, cycles_per_minute=47),
        Motion(stroke_mm=300, speed_m_s=0.2, cycles_per_minute=47),
    ],
)
def test_what_would_reach_a_rate_does(motion):
    reason = reasons(check(make_axis(motion=motion)))["motion"]
    keys = {name: float(value) for name, value in re.findall(r"(\w+) = ([\d.]*\d)", reason)}
    assert keys
    assert check(make_axis(motion=replace(motion, **keys))).status("motion") == "holds"


ONE_WAY = [Phase(distance_mm=100, time_s=1)]


@pytest.mark.parametrize(
    ("sections", "status", "code"),
    [
        (
            {"motion": Motion(stroke_mm=500, speed_m_s=0.5, cycles_per_minute=30)},
            "fails",
            "no-time-for-ramps",
        ),
        (
            {
                "phase": there_and_back(distance_mm=100, time_s=1),
                "motion": Motion(stroke_mm=100, cycles_per_minute=31),
            },
            "fails",
            "rate-out-of-reach",
        ),
        (
            {"phase": there_and_back(distance_mm=100, acceleration_m_s2=5)},
            "unverified",
            "speed-jumps",
        ),
        ({"phase": ONE_WAY, "mass": [Mass(kg=9, travel="back")]}, "unverified", "open-cycle"),
    ],
    ids=["mean speed", "rate", "no braking", "the load of the way back is left out"],
)
def test_a_motion_that_cannot_be_true(sections, status, code):
    result = check(make_axis(**sections))
    assert result.status("motion") == status
    assert code in motion_codes(result)


def test_one_way_alone_holds_with_a_warning():
    result = check(make_axis(phase=ONE_WAY))
    assert result.status("motion") == "holds"
    assert "ends 100 mm from its start" in motion_messages(result)
