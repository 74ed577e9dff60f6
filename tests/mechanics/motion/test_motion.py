import re
from dataclasses import replace

import numpy as np
import pytest

from linear_cad import Cycle, Force, Mass, Motion, Phase, Require, StaticCase, check
from linear_cad.mechanics.loads.duty import Duty
from tests.support import G, levels, make_axis, reasons


def there_and_back(**keys):
    return [Phase(travel=way, **keys) for way in ("out", "back")]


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
    assert levels(result)["motion"] == "warning"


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


@pytest.mark.parametrize(
    ("sections", "status"),
    [
        ({"motion": Motion(stroke_mm=500, speed_m_s=0.5, cycles_per_minute=30)}, "fails"),
        (
            {
                "phase": there_and_back(distance_mm=100, time_s=1),
                "motion": Motion(stroke_mm=100, cycles_per_minute=31),
            },
            "fails",
        ),
        ({"phase": there_and_back(distance_mm=100, acceleration_m_s2=5)}, "unverified"),
        ({"phase": [Phase(distance_mm=100, time_s=1)]}, "holds"),
        (
            {"phase": [Phase(distance_mm=100, time_s=1)], "mass": [Mass(kg=9, travel="back")]},
            "unverified",
        ),
    ],
    ids=["mean speed", "rate", "no braking", "one way", "its load is left out"],
)
def test_a_motion_that_cannot_be_true(sections, status):
    assert check(make_axis(**sections)).status("motion") == status


def test_a_top_speed_that_steeper_ramps_could_lower_is_left_open():
    def speed(rate):
        motion = Motion(stroke_mm=1000, cycles_per_minute=rate)
        return check(make_axis("R0602 030 10", motion=motion)).status("speed")

    # The limit is 2.5 m/s; a triangle peaks at twice the mean.
    assert [speed(37), speed(38), speed(76)] == ["holds", "unverified", "fails"]


def test_a_static_case_meets_a_dwells_force_but_brakes_nothing_there():
    press = Phase(time_s=1, force=[Force(newtons=(0, 0, -2000))])
    jam = StaticCase(deceleration_m_s2=40, force=[Force(newtons=(0, 0, -400))])
    axis = make_axis(
        mass=[Mass(kg=10, at_mm=(0, 0, 50))],
        phase=[*there_and_back(distance_mm=100, time_s=10), press],
        static_case=[jam],
    )
    assert check(axis).static_safety == pytest.approx(3470 / ((2400 + 10 * G) / 4))


def test_a_static_case_meets_the_measured_forces(tmp_path):
    rows = (f"{t},{50 - 50 * np.cos(t * np.pi / 10)},{-800 if t == 4 else 0}" for t in range(21))
    (tmp_path / "log.csv").write_text("time_s,position_mm,fz_n\n" + "\n".join(rows))
    jam = StaticCase(force=[Force(newtons=(0, 0, -400))])
    result = check(make_axis(cycle=Cycle(file=str(tmp_path / "log.csv")), static_case=[jam]))
    assert result.static_safety == pytest.approx(3470 / 300)


def test_a_stop_beyond_the_printed_acceleration_is_not_verified():
    stop = StaticCase(deceleration_m_s2=60)
    assert (
        check(make_axis("R0442 294 01", static_case=[stop])).status("acceleration") == "unverified"
    )


def pecking(long_mm, short_mm, pecks):
    def move(way, length):
        return Phase(travel=way, distance_mm=length, speed_m_s=0.01)

    short = [move(way, short_mm) for _ in range(pecks) for way in ("back", "out")]
    return [move("out", long_mm), *short, move("back", long_mm)]


@pytest.mark.parametrize(
    ("part", "carriages", "short_mm", "level"),
    [
        ("R0442 213 01", 2, 10, "warning"),
        ("LSA-A-20-DD", 2, 5, "unverified"),
        ("RB 52.1R", 2, 10, "unverified"),
        ("E-HW15x300", 1, 2, "unverified"),
    ],
)
def test_short_moves_within_a_long_stroke_count(part, carriages, short_mm, level):
    def rated(pecks):
        guide = {"rail_spacing_mm": 500, "carriage_spacing_mm": 400}
        phases, require = pecking(200, short_mm, pecks), Require(life_km=1000)
        return check(
            make_axis(part, 2, carriages, guide, phase=phases, mass=[Mass(kg=20)], require=require)
        )

    assert rated(0).verdict == "pass"
    assert [each.level for each in rated(30).findings if "short stroke" in each.topic] == [level]


def test_steps_in_one_direction_are_one_move():
    steps = [each for _ in range(20) for each in (Phase(distance_mm=10, time_s=1), Phase(time_s=1))]
    phases = [*steps, Phase(travel="back", distance_mm=200, time_s=2)]
    assert set(Duty(make_axis(phase=phases)).travel.move_mm.round(6)) == {200}
