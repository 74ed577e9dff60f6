import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

import linear_cad
from linear_cad import Drive, Force, InputError, Motion, Require, check
from tests.support import levels, make_axis

LAYOUT = {"carriage_spacing_mm": 1000, "rail_spacing_mm": 500, "rack_drive": False}
WEIGHT = Force(newtons=(0, 0, -16_000), at_mm=(-400, -150, 0))


def rated(*forces, part="RB 72.1R", guide=None, **sections):
    return check(make_axis(part, guide=LAYOUT | (guide or {}), force=forces, **sections))


def loads(result):
    return {each.name: each.peak_load_n for each in result.bearings if each.peak_load_n > 1e-6}


def test_the_worked_example_shares_the_weight():
    result = rated(WEIGHT)
    assert len(result.bearings) == 12
    assert loads(result) == pytest.approx({"A1": 11_520, "B1": 1280, "C1": 2880, "D1": 320})


def test_the_worked_example_loads_two_side_rollers():
    found = loads(rated(Force(newtons=(2000, 0, 0), at_mm=(0, 900, 0))))
    assert found in (
        pytest.approx({"A3": 1800, "D3": 1800}),
        pytest.approx({"B3": 1800, "C3": 1800}),
    )


def test_life_with_the_tables_rating_and_the_reason():
    result = rated(WEIGHT, require=Require(load_factor=1.1))
    assert result.life_km == pytest.approx(9188, rel=1e-3)
    assert result.static_safety == pytest.approx(0.7 * 46_500 / (1.1 * 11_520))
    assert any("41,500 N" in finding.message for finding in result.findings)


def test_life_with_the_examples_own_ratings(tmp_path):
    (tmp_path / "rollers.csv").write_text("part_number,Cw [kN]\n903 593,41.5\n")
    (tmp_path / "supports.csv").write_text("part_number,C0w [kN]\n903 590,48\n")
    linear_cad.use_own_tables(tmp_path)
    result = rated(WEIGHT, require=Require(load_factor=1.1))
    assert result.life_km == pytest.approx(11_799, rel=1e-3)
    assert result.static_safety == pytest.approx(2.65, abs=0.005)
    assert "rating" not in levels(result)


@given(st.tuples(*[st.floats(-5000, 5000)] * 3), st.tuples(*[st.floats(-900, 900)] * 3))
def test_the_rollers_balance_any_force(force, at):
    (Fx, Fy, Fz), (x, y, z) = force, at
    found = {b.name: b for b in rated(Force(newtons=force, at_mm=at)).bearings}
    up = [(found[f"{s}1"].peak_load_n - found[f"{s}2"].peak_load_n, found[f"{s}1"]) for s in "ABCD"]
    # Roller 3 presses on the outer edge of its rail, and so pushes the table outwards.
    out = [(math.copysign(b.peak_load_n, b.y_mm), b) for b in found.values() if b.name[1] == "3"]
    assert sum(load for load, _ in up) + Fz == pytest.approx(0, abs=1e-6)
    assert sum(load for load, _ in out) + Fy == pytest.approx(0, abs=1e-6)
    assert sum(load * b.y_mm for load, b in up) + y * Fz - z * Fy == pytest.approx(0, abs=1e-3)
    assert -sum(load * b.x_mm for load, b in up) + z * Fx - x * Fz == pytest.approx(0, abs=1e-3)
    assert sum(load * b.x_mm for load, b in out) + x * Fy - y * Fx == pytest.approx(0, abs=1e-3)


def test_the_drive():
    result = rated(
        Force(newtons=(-4000, 0, 0)),
        guide={"rack_drive": True},
        motion=Motion(stroke_mm=3000, speed_m_s=2),
    )
    radius_m = 20 * 12.5 / (2 * math.pi) / 1000
    assert result.verdict == "pass"
    assert float(result.drive["pinion_peak_torque"]) == pytest.approx(4000 * radius_m)
    assert float(result.drive["pinion_speed"]) == pytest.approx(480)
    assert float(result.drive["separating_force"]) == pytest.approx(1455.9, abs=0.1)
    assert "life with the tooth force" not in levels(result)


@pytest.mark.parametrize(
    ("part", "feed_n", "topic", "level"),
    [
        ("RB 72.1R", 8600, "feed force on the rack", "fail"),
        ("RB 72.1R", 8490, "pinion torque", "fail"),
        ("RB 40.1R", 100, "feed force on the rack", "unverified"),
    ],
)
def test_the_limits_of_rack_and_pinion(part, feed_n, topic, level):
    result = rated(Force(newtons=(feed_n, 0, 0)), part=part, guide={"rack_drive": True})
    assert levels(result)[topic] == level


def test_roller_speed():
    fastest = 2200 * math.pi * 0.072 / 60
    for speed, verdict in ((0.99 * fastest, "pass"), (1.01 * fastest, "fail")):
        assert rated(WEIGHT, motion=Motion(stroke_mm=9000, speed_m_s=speed)).verdict == verdict


def test_size_110_cannot_hold_a_corner_down():
    assert rated(WEIGHT, part="RB 110.1").verdict == "pass"
    overhung = Force(newtons=(0, 0, -5000), at_mm=(700, 0, 0))
    assert levels(rated(overhung, part="RB 110.1"))["lift-off"] == "fail"
    assert rated(overhung, part="RB 90.1R").verdict == "pass"
    sideways = rated(WEIGHT, Force(newtons=(0, 500, 0)), part="RB 110.1")
    assert levels(sideways)["side roller"] == "unverified"


def test_size_110_is_judged_with_the_tooth_force_too():
    feed, driven = Force(newtons=(-15_000, 0, 0)), {"rack_drive": True}
    assert levels(rated(WEIGHT, feed, part="RB 110.1", guide=driven))["side roller"] == "unverified"


def test_above_half_its_rating_a_rollers_life_is_not_verified():
    def status(share):
        return rated(Force(newtons=(0, 0, -4 * share * 38_500))).status("load range")

    assert (status(0.49), status(0.51)) == ("holds", "unverified")


def test_a_force_written_as_moments_gains_nothing():
    as_moments = Force(newtons=(0, 0, -16_000), newton_metres=(2400, -6400, 0))
    results = [rated(each, require=Require(life_km=14_000)) for each in (WEIGHT, as_moments)]
    assert [each.verdict for each in results] == ["fail", "fail"]
    assert results[1].governing == ("life as one resultant", pytest.approx(results[0].governing[1]))


def test_a_guideway_rack_drives_at_the_rails_edge():
    guide = {"runs_on": "A 3080"}
    result = rated(WEIGHT, guide=guide)
    assert levels(result)["layout"] == "fail"
    edge = -(500 + float(result.part.dimensions["B"])) / 2
    assert "layout" not in levels(rated(WEIGHT, guide=guide, drive=Drive(y_mm=edge)))


def test_other_layouts_are_refused():
    with pytest.raises(InputError, match="four supports"):
        check(make_axis("RB 72.1R", carriages=3))
