import math

import pytest

import linear_cad
from linear_cad import Force, Motion, Require
from tests.families.guides.roller_guide.axes import WEIGHT, levels_by_code, rated


def test_life_with_the_tables_rating_and_the_reason():
    result = rated(WEIGHT, require=Require(load_factor=1.1))
    assert result.life_km == pytest.approx(226.2 * (38_500 / (1.1 * 11_520)) ** (10 / 3))
    assert result.static_safety == pytest.approx(0.7 * 46_500 / (1.1 * 11_520))
    assert any("41,500 N" in finding.message for finding in result.findings)


def test_life_with_the_examples_own_ratings(tmp_path):
    (tmp_path / "rollers.csv").write_text("part_number,Cw [kN]\n903 593,41.5\n")
    (tmp_path / "supports.csv").write_text("part_number,C0w [kN]\n903 590,48\n")
    linear_cad.use_own_tables(tmp_path)
    result = rated(WEIGHT, require=Require(load_factor=1.1))
    assert result.life_km == pytest.approx(226.2 * (41_500 / (1.1 * 11_520)) ** (10 / 3))
    assert result.static_safety == pytest.approx(0.7 * 48_000 / (1.1 * 11_520))
    assert "example-differs" not in levels_by_code(result)


def test_roller_speed():
    fastest = 2200 * math.pi * 0.072 / 60
    for speed, verdict in ((0.99 * fastest, "pass"), (1.01 * fastest, "fail")):
        assert rated(WEIGHT, motion=Motion(stroke_mm=9000, speed_m_s=speed)).verdict == verdict


def test_size_110_cannot_hold_a_corner_down():
    assert rated(WEIGHT, part="RB 110.1").verdict == "pass"
    overhung = Force(newtons=(0, 0, -5000), at_mm=(700, 0, 0))
    assert levels_by_code(rated(overhung, part="RB 110.1"))["lift-off"] == "fail"
    assert rated(overhung, part="RB 90.1R").verdict == "pass"
    sideways = rated(WEIGHT, Force(newtons=(0, 500, 0)), part="RB 110.1")
    assert levels_by_code(sideways)["side-roller"] == "unverified"


def test_size_110_is_judged_with_the_tooth_force_too():
    feed = Force(newtons=(-15_000, 0, 0))
    result = rated(WEIGHT, feed, part="RB 110.1", guide={"rack_drive": True})
    assert levels_by_code(result)["side-roller"] == "unverified"


def test_above_half_its_rating_a_rollers_life_is_not_verified():
    def status(share):
        return rated(Force(newtons=(0, 0, -4 * share * 38_500))).status("load range")

    assert (status(0.49), status(0.51)) == ("holds", "unverified")
