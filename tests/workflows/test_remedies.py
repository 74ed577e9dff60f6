import re
from contextlib import suppress
from dataclasses import replace
from itertools import product

import pytest

from linear_cad import Force, Guide, InputError, Mass, Motion, Phase, Require, Tool, check
from tests.axes import MOUNTINGS, seeded_axes, with_guide
from tests.support import make_axis, reasons


def texts(axis):
    result = check(axis)
    assert result.verdict != "pass"
    for remedy in result.remedies:
        assert check(remedy.result.duty.axis).verdict == "pass"
    return " ".join(remedy.text for remedy in result.remedies)


def test_the_least_spacing_and_the_next_size():
    # 100 Nm over a spacing a loads each carriage with 50/a. With C0 = 3470 N and S0 = 20 that
    # needs a = 288.2 mm. Size 15, with 6260 N, carries it at 200 mm.
    torque = Force(newtons=(0, 0, 0), newton_metres=(100, 0, 0))
    said = texts(make_axis(force=[torque], require=Require(static_safety=20)))
    assert "rail_spacing_mm = 289." in said
    assert 'part = "R0442 513 01"' in said
    assert "carriages_per_rail = 3" in said
    assert "carriage_spacing_mm" not in said


def test_less_acceleration_or_a_preload_class():
    # Without preload the carriage takes 50 m/s².
    hard = Motion(stroke_mm=500, speed_m_s=2, acceleration_m_s2=100)
    said = texts(make_axis("R0442 293 01", mass=[Mass(kg=1)], motion=hard))
    assert "acceleration_m_s2 = 50." in said
    assert said.startswith('It passes with part = "R0442 213 01" (with preload)')


def test_phases_are_slowed_together():
    phases = [
        Phase(travel=way, speed_m_s=2, acceleration_m_s2=rate)
        for way in ("out", "back")
        for rate in (200, -200)
    ]
    axis = make_axis("R0442 293 01", phase=phases)
    assert "every phase at 50 % of its speed" in texts(axis)


def test_a_second_bushing_holds_a_table_that_could_pitch():
    said = texts(make_axis("R1035 620 20", carriages=1, mass=[Mass(kg=2)]))
    assert "carriages_per_rail = 2 and carriage_spacing_mm = 54." in said  # its length


def test_a_rate_out_of_reach():
    slow = Motion(stroke_mm=300, cycles_per_minute=40, speed_m_s=0.3, acceleration_m_s2=5)
    assert "speed_m_s = 0.456" in texts(make_axis(motion=slow))


def test_a_displacement_is_mended_by_preload():
    # With half the doubted stiffness, 380 N move class Z0 by 2 µm, and ZA by 1.65 µm.
    tool = Tool(at_mm=(0, 0, 0), max_displacement_um=1.7)
    assert "HGH15CAZA" in texts(
        make_axis("HGH15CA", force=[Force(newtons=(0, 0, -1520))], tool=tool)
    )


def test_a_longer_or_a_wider_cage():
    short = Motion(stroke_mm=100, speed_m_s=0.5)
    heavy = {"mass": [Mass(kg=3000, at_mm=(0, 0, 40))], "motion": short}
    said = texts(make_axis("E-HW15x300", carriages=1, **heavy))
    longer, wider = re.findall(r'part = "E-HW([0-9]+)x([0-9]+)', said)
    assert (longer[0], wider[1]) == ("15", "300")
    assert int(longer[1]) > 300
    assert int(wider[0]) > 15


def test_the_advised_cut_allows_for_the_makers_load_factor():
    def rated(kg):
        fast = Motion(stroke_mm=500, speed_m_s=0.8, acceleration_m_s2=5)
        return check(
            make_axis("MGN12H", mass=[Mass(kg=kg)], motion=fast, require=Require(life_km=50_000))
        )

    percent = int(re.search(r"by (\d+) %", reasons(rated(200))["life"])[1])
    assert rated(200 - 2 * percent).verdict == "pass"
    assert rated(200 - 2 * (percent - 1)).verdict == "fail"


@pytest.mark.parametrize("kg", [1, 1e5])
def test_none_where_it_passes_or_nothing_helps(kg):
    assert check(replace(make_axis(), mass=(Mass(kg=kg),))).remedies == []


@pytest.mark.parametrize(("code", "kept"), [("MGN9CZ0HM", "HM"), ("SRS12MUUM", "UUM")])
def test_another_part_keeps_the_steel_and_the_seals(code, kept):
    axis = make_axis(code, force=[Force(newtons=(0, 0, -2400))], require=Require(static_safety=6))
    offered = re.findall(r'part = "(.*?)"', texts(axis))
    assert offered
    assert all(each.endswith(kept) for each in offered)


@pytest.mark.parametrize("part", ["MGN12H", "SBR20UU", "SC20UU", "RB 52.1R", "E-HW15x400"])
def test_no_layout_raises_anything_but_an_input_error(part):
    layouts = product((1, 2), (1, 2, 3))
    for (rails, bearings), (axis, chance) in zip(layouts, seeded_axes(part, 6), strict=True):
        for origin in ("table", Guide.positions_from):
            keys = {"rails": rails, "carriages_per_rail": bearings, "positions_from": origin}
            with suppress(InputError):
                result = check(with_guide(axis, mounting=chance.choice(MOUNTINGS), **keys))
                assert all(each.result.verdict == "pass" for each in result.remedies)
