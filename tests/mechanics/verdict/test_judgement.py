"""Axes whose arithmetic is easy, and whose verdict takes judgement."""

import re
from dataclasses import replace

import pytest

from linear_cad import Environment, Factors, Force, Plates, Require, StaticCase, Tool, check
from tests.axes import requiring, table, with_guide
from tests.support import G, codes, objections

GENTLE = (500, 0.2, 1)
STOPS = {"side_stops": True}
OVERHEAD = {"mounting": "ceiling"}


def outcome(axis):
    result = check(axis)
    return result.verdict, objections(result)


def test_a_lubricator_has_its_own_range_of_temperature():
    def at(celsius, code):
        axis = table(code, (200, 200), (20, 0, 0, 50), GENTLE, {"overtravel_mm": 50})
        return outcome(replace(axis, environment=Environment(temperature_c=celsius)))

    assert at(50, "HGH20CAZ0C+E2") == at(60, "HGH20CAZ0C") == ("pass", set())
    assert at(60, "HGH20CAZ0C+E2") == ("fail", {"temperature"})


def cantilever(spacing):
    require = Require(life_km=4000)
    return table("MGN12H", (0, spacing), (10, 300, 0, 20), GENTLE, STOPS, require=require)


def test_carriages_that_touch_do_not_get_their_spacing_as_a_lever():
    # As a pair of forces 46 mm apart, 690 N would give (3720 / 690)³ · 50 = 7800 km.
    assert outcome(cantilever(46)) == ("unverified", {"close-pair-borrowed"})


def test_no_remedy_relies_on_carriages_that_touch():
    (remedy,) = (each for each in check(cantilever(0)).remedies if "spacing" in each.text)
    assert remedy.result.duty.axis.guide.carriage_spacing_mm > 1.2 * 45.4


def test_housed_bushings_that_touch_have_the_lever_of_the_bare_ones():
    guide = {"shaft_ends": "clamped"}
    axis = table("SC20UU", (120, 51), (10, 110, 0, 20), (150, 0.1, 0.5), guide)
    # As a pair of forces 51 mm apart, 130 N would give (863 / 130)³ · 50 = 14,600 km.
    assert outcome(requiring(axis, life_km=10_000)) == ("fail", {"life"})


def test_the_least_load_factor_counts_for_the_load_range():
    def at(speed):
        require = Require(life_hours=5000)
        motion = (1500, speed, 30, 2)
        return outcome(table("MGN9C", (100, 60), (12, 0, 0, 150), motion, STOPS, require=require))

    # The peak of 479 N stays under 0.5 C = 738 N at a factor of 1.5, but not at 2.
    assert at(2) == ("pass", set())
    assert at(2.1) == ("unverified", {"peak-load-range"})


def test_the_least_load_factor_counts_in_the_advice():
    guide = {"mounting": "wall"}
    axis = table("SBR16UU", (130, 100), (9, 0, 0, 80), (550, 1.2, 3), guide)
    axis = requiring(axis, life_km=3000)
    (finding,) = (each for each in check(axis).findings if each.code == "factor-unknown")
    advised = float(re.search(r"factor of ([\d.]+) or more", finding.message)[1])
    assert check(replace(axis, factors=Factors(direction=advised))).verdict == "pass"
    assert check(replace(axis, factors=Factors(direction=advised - 0.01))).verdict != "pass"


@pytest.mark.parametrize(
    ("stroke_mm", "expected"), [(7, ("unverified", {"factor-unknown"})), (160, ("pass", set()))]
)
def test_a_rail_that_only_oscillates_does_not_get_its_full_life(stroke_mm, expected):
    axis = table("HGH20CA", (200, 200), (1000, 0, 0, 0), (stroke_mm, 0.2, 10))
    assert outcome(requiring(axis, life_km=5000)) == expected


@pytest.mark.parametrize(
    ("code", "kg", "expected"),
    [
        ("R0442 213 01", 130, ("fail", {"static-safety"})),  # its maker prints the 12
        ("HGW25CC", 1900, ("unverified", {"static-safety-borrowed"})),
        ("HGW25CC", 1700, ("pass", set())),
        ("R1703 220 70", 50, ("unverified", {"static-safety-borrowed"})),
    ],
)
def test_overhead_every_guide_is_held_to_a_static_safety_of_12(code, kg, expected):
    assert outcome(table(code, (300, 300), (kg, 0, 0, 0), GENTLE, OVERHEAD)) == expected


def test_declared_shocks_raise_the_static_safety():
    blow = StaticCase(force=[Force(newtons=(0, 0, -4 * 36_680 / 2))])  # S0 is about 2
    axis = table("HGH20CA", (200, 200), (10, 0, 0, 40), GENTLE, static_case=[blow])
    assert outcome(axis) == ("pass", set())
    assert outcome(requiring(axis, load_factor=3)) == ("fail", {"static-safety"})
    overruled = check(requiring(axis, load_factor=3, static_safety=1.5))
    assert (overruled.verdict, codes(overruled, "warning")) == ("pass", {"static-safety-overruled"})


def test_a_slight_side_load_costs_an_open_block_little():
    axis = table("SBR20UU", (300, 150), (30, 0, 0, 0), GENTLE, require=Require(life_hours=10_000))
    aslant = check(replace(axis, force=[Force(newtons=(0, 0.22 * 30 * G, 0))]))  # 12°
    assert aslant.verdict == "pass"
    assert 0.85 < aslant.life_km / check(axis).life_km < 1


@pytest.mark.parametrize(("code", "kg"), [("R1037 620 20", 30), ("R0733 220 40", 100)])
def test_a_stop_that_lifts_an_open_bushing_leaves_its_life_alone(code, kg):
    stop = StaticCase(deceleration_m_s2=9)
    axis = table(code, (300, 150), (kg, 0, 0, 120), (600, 0.1, 0.01), static_case=[stop])
    result = check(requiring(axis, life_km=50_000))
    assert result.verdict == "pass"
    C = float(result.part.ratings["C"])
    assert result.life_km == pytest.approx((C / (kg * G / 4)) ** 3 * 100, rel=1e-3)


def test_a_doubted_stiffness_needs_a_margin_of_two():
    def within(um):
        tool = Tool(at_mm=(0, 0, 0), max_displacement_um=um)
        return outcome(table("HGH15CA", (300, 300), (1520 / G, 0, 0, 0), GENTLE, tool=tool))

    # 380 N on 380 N/µm.
    assert within(0.99) == ("fail", {"displacement"})
    assert within(1.99) == ("unverified", {"stiffness-in-doubt"})
    assert within(2.01) == ("pass", set())


def test_a_table_of_sheet_is_not_taken_as_rigid():
    tool = Tool(at_mm=(0, 0, 50), max_displacement_um=5)
    plates = Plates(table_thickness_mm=6, table_material="aluminium")
    axis = table("HGW25CCZAH", (600, 600), (300, 0, 0, 50), GENTLE, tool=tool)
    assert outcome(axis) == ("pass", set())
    assert outcome(replace(axis, plates=plates)) == ("unverified", {"table-bends"})


def test_a_rail_borrows_the_speed_of_its_own_kind():
    fast = table("SHS15V", (110, 100), (8, 0, 0, 60), (1000, 3.5, 35))
    assert outcome(fast) == ("pass", set())
    assert outcome(with_guide(fast, part="SRS15M")) == ("unverified", {"speed-borrowed"})
    too_fast = replace(fast, motion=replace(fast.motion, speed_m_s=5.1))
    assert outcome(too_fast) == ("unverified", {"speed-borrowed"})
