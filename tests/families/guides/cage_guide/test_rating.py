import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import minimize

from linear_cad import (
    AntiRotation,
    Environment,
    Filters,
    Force,
    InputError,
    Motion,
    Require,
    check,
    select,
)
from linear_cad.families.guides.cage_guide.rating.contacts import ContactRow, solve
from linear_cad.workflows.check import arrange
from tests.support import levels, make_axis, peaks

MOTION = Motion(stroke_mm=100, cycles_per_minute=50)


def axis(part="E-HW15x300", newtons=(0, 0, -9500), at=(0, 0, 0), rails=1, guide=None, **more):
    more.setdefault("motion", MOTION)
    more.setdefault("anti_rotation", AntiRotation(y_mm=200 if rails == 1 else 0))
    return make_axis(part, rails, 1, guide, force=(Force(newtons=newtons, at_mm=at),), **more)


def test_the_worked_example():
    result = check(axis())
    details = {name: float(figure) for name, figure in result.details.items()}
    assert (details["Z"], details["LK"]) == (66, 299.5)
    assert details["C0w"] == pytest.approx(264_000, rel=1e-3)
    assert details["Cw"] == pytest.approx(60_586, abs=1)
    assert details["deflection"] == pytest.approx(1.6, abs=0.05)
    assert details["stiffness"] == pytest.approx(6100, rel=0.005)
    assert result.static_safety == pytest.approx(27.8, abs=0.05)
    assert result.life_km == pytest.approx(48_100, rel=1e-3)
    assert result.life_hours == pytest.approx(48_100_000 / (0.2 * 50 * 60), rel=1e-3)
    assert peaks(result) == pytest.approx([9500], rel=1e-5)


def test_balls_have_the_exponent_three():
    # A ball cage is never the default, so it is named, on one flat pair.
    lives = [check(axis("E-HB2515x200", (0, 0, -load))).life_km for load in (200, 400)]
    assert lives[0] / lives[1] == pytest.approx(8, rel=1e-4)


@pytest.mark.parametrize(("power", "limit"), [(1, 0.167), (1 / 0.9, 0.179), (1.5, 0.214)])
def test_where_an_open_guide_starts_to_lift(power, limit):
    """With Q ∝ x^n, the load's centre lies at (n + 1) / (n + 2) of the length."""
    row = ContactRow(y=0, normal=(0, 1), count=2000, pitch=0.5, stiffness=1)
    cases = np.array([[0, -1000, 0, 1000 * e, 0] for e in (limit - 0.002, limit + 0.002)])
    pressed, lifted = solve([row], cases, power).lowest_n[:, 0]
    assert pressed > 0
    assert lifted == 0


@settings(max_examples=15)
@given(st.tuples(*[st.floats(-8000, 8000)] * 2), st.tuples(*[st.floats(-150, 150)] * 3))
def test_a_closed_guide_against_a_sum_over_every_needle(force, at):
    (Fy, Fz), (x, y, z) = force, at
    xs, root = (np.arange(66) - 32.5) * 4.5, math.sqrt(0.5)
    flanks = [(side * 100, -side * root, up * root) for side in (-1, 1) for up in (-1, 1)]
    levers = np.array(
        [
            (ny, nz, nz * at_y / 100, -nz * p / 100, ny * p / 100)
            for at_y, ny, nz in flanks
            for p in xs
        ]
    )
    load = np.array([Fy, Fz, (y * Fz - z * Fy) / 100, -x * Fz / 100, x * Fy / 100])
    preload = 0.025 * 88_900 * 66 * 4.5 / 100 * root / 66

    def squeezed(move):
        return (preload**0.9 - levers @ move).clip(min=0)

    best = minimize(
        lambda move: (squeezed(move) ** (19 / 9)).sum() * 9 / 19 - load @ move,
        np.zeros(5),
        jac=lambda move: -(squeezed(move) ** (10 / 9)) @ levers - load,
    )
    expected = (squeezed(best.x) ** (10 / 9)).reshape(2, -1).max(axis=1) * 66 / root
    result = check(axis(newtons=(0, Fy, Fz), at=at, rails=2))
    assert peaks(result) == pytest.approx(expected, rel=0.005)


def test_an_open_guide_fails_when_it_is_pulled():
    assert levels(check(axis(newtons=(0, 0, 100))))["lift-off"] == "fail"
    assert levels(check(axis(at=(200, 0, 0))))["lift-off"] == "fail"
    assert levels(check(axis(at=(40, 0, 0))))["elements lifted"] == "warning"


def test_an_open_guide_on_two_rails_shares_by_lever():
    result = check(axis("M5025x400", at=(0, 50, 0), rails=2, guide={"arrangement": "open"}))
    assert peaks(result) == pytest.approx([9500 / 4, 9500 * 3 / 4], rel=1e-4)
    assert {"S5025", "J5025"} < {part.order_code[:5] for part in arrange(result).quantities()}


@pytest.mark.parametrize(("rails", "stroke_mm"), [(1, 200), (2, 300)])
def test_the_shortest_cage(rails, stroke_mm):
    for stroke, level in ((stroke_mm, None), (stroke_mm + 10, "fail")):
        result = check(axis(rails=rails, motion=Motion(stroke_mm=stroke, cycles_per_minute=1)))
        assert levels(result).get("cage length") == level


@pytest.mark.parametrize(
    ("changes", "topic", "level"),
    [
        ({"newtons": (0, 0, -140_000)}, "static safety", "fail"),
        ({"newtons": (0, 0, -31_000)}, "mean load against 0.5 C", "unverified"),
        ({"motion": Motion(stroke_mm=100, speed_m_s=2.1)}, "speed", "fail"),
        ({"motion": Motion(stroke_mm=10, acceleration_m_s2=260)}, "acceleration", "fail"),
        ({"environment": Environment(temperature_c=125)}, "temperature", "fail"),
        ({"environment": Environment(temperature_c=-25)}, "temperature", "unverified"),
        ({"part": "M5025x400-VQ10"}, "raceways", "unverified"),
        (
            {"part": "M5025x400-PP", "environment": Environment(temperature_c=105)},
            "temperature",
            "fail",
        ),
        (
            {"part": "E-HW15x300-MS", "motion": Motion(stroke_mm=50, acceleration_m_s2=60)},
            "acceleration",
            "unverified",
        ),
        (
            {
                "rails": 2,
                "newtons": (0, 0, -29_000),
                "motion": Motion(stroke_mm=290, speed_m_s=0.1),
            },
            "mean load against 0.5 C",
            "unverified",
        ),
    ],
)
def test_the_limits(changes, topic, level):
    assert levels(check(axis(**changes)))[topic] == level


def test_preload_and_friction():
    closed = check(axis(rails=2))
    assert float(closed.details["preload"]) == pytest.approx(0.025 * 264_033)
    assert float(closed.details["drag_at_preload"]) == pytest.approx(264_033 / 40_000)
    lubricant = 120 * (220 * 20) ** (2 / 3) * 14 * 299.5 ** (1 / 3) / 1e6
    friction = check(axis()).drive["friction_force"]
    assert float(friction) == pytest.approx(0.0005 * 9500 + lubricant, rel=1e-4)


def test_a_coating_is_held_to_its_pressure_and_has_no_life():
    capacity = 3 * 8400
    slow = Motion(stroke_mm=100, speed_m_s=0.15)
    assert check(axis("M5025x300-LB", (0, 0, -0.9 * capacity), motion=slow)).verdict == "pass"
    assert (
        levels(check(axis("M5025x300-LB", (0, 0, -1.1 * capacity))))["pressure on the coating"]
        == "fail"
    )
    fast = axis(
        "M5025x300-LB", (0, 0, -0.5 * capacity), motion=Motion(stroke_mm=100, speed_m_s=0.4)
    )
    assert levels(check(fast))["p·v of the coating"] == "fail"
    assert check(axis("M5025x300-LB", require=Require(life_km=1))).verdict == "unverified"


def test_an_lue_system_takes_a_pull_up_to_its_limit_and_is_ordered_whole():
    held = check(axis("LUE5025x400", (0, 0, 1000), rails=2))
    assert held.verdict == "pass"
    assert [part.order_code for part in arrange(held).purchases()] == ["LUE5025x400"]
    pulled = check(axis("LUE5025x400", (0, 0, 3000), rails=2, require=Require(load_factor=3)))
    assert levels(pulled)["limit load against lift-off"] == "fail"


def test_select_finds_a_cage_length_or_takes_the_given_one():
    only = Filters(family="cage-guide")
    light, heavy = (
        select(axis(None, (0, 0, -load), select=only, require=Require(life_km=10_000))).candidates[
            0
        ]
        for load in (1000, 9000)
    )
    assert 150 <= float(light.result.details["LK"]) < 155 < float(heavy.result.details["LK"])
    given = select(axis(None, guide={"cage_length_mm": 300}, select=only)).candidates
    assert all(283 < float(each.result.details["LK"]) <= 300 for each in given)


def test_a_cage_that_does_not_suit_the_rail_is_refused():
    with pytest.raises(InputError, match="suits M4020"):
        check(axis(guide={"runs_on": "M3015"}))
