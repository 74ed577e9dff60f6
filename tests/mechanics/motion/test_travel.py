"""The moves of a cycle, from reversal to reversal."""

import pytest

from linear_cad import Mass, Phase, Require, check
from linear_cad.mechanics.loads.duty import Duty
from tests.support import make_axis


def pecking(long_mm, short_mm, pecks):
    def move(way, length):
        return Phase(travel=way, distance_mm=length, speed_m_s=0.01)

    short = [move(way, short_mm) for _ in range(pecks) for way in ("back", "out")]
    return [move("out", long_mm), *short, move("back", long_mm)]


@pytest.mark.parametrize(
    ("part", "carriages", "short_mm", "level", "code"),
    [
        ("R0442 213 01", 2, 10, "note", "factor-bounded"),
        ("LSA-A-20-DD", 2, 5, "unverified", "factor-unknown"),
        ("RB 52.1R", 2, 10, "unverified", "factor-unknown"),
        ("E-HW15x300", 1, 2, "unverified", "factor-unknown"),
    ],
)
def test_short_moves_within_a_long_stroke_count(part, carriages, short_mm, level, code):
    def rated(pecks):
        guide = {"rail_spacing_mm": 500, "carriage_spacing_mm": 400}
        phases = pecking(200, short_mm, pecks)
        require = Require(life_km=1000)
        return check(
            make_axis(part, 2, carriages, guide, phase=phases, mass=[Mass(kg=20)], require=require)
        )

    assert rated(0).verdict == "pass"
    findings = [finding for finding in rated(30).findings if finding.topic == "short stroke factor"]
    assert [(finding.level, finding.code) for finding in findings] == [(level, code)]


def test_steps_in_one_direction_are_one_move():
    steps = 20 * [Phase(distance_mm=10, time_s=1), Phase(time_s=1)]
    phases = [*steps, Phase(travel="back", distance_mm=200, time_s=2)]
    assert set(Duty(make_axis(phase=phases)).travel.move_mm.round(6)) == {200}
