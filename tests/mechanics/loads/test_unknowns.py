"""Figures that are lost or in doubt are bounded."""

import re
from dataclasses import replace

import pytest

import linear_cad
from linear_cad import Factors, Filters, Force, Motion, Phase, Plates, Require, check
from tests.support import SLOW, codes, make_axis, objections, reasons

KINDS = {
    "direction": ("R1037 620 20", {}, 400, 1),
    "hardness": ("R1035 620 20", {"runs_on": "R1000 020 30"}, 400, -1),
    "short_stroke": ("R1035 620 20", {}, 60, -1),
}


def axis(key, newtons, km=5000):
    part, guide, stroke, sign = KINDS[key]
    return make_axis(
        part,
        guide=guide,
        force=[Force(newtons=(0, 0, sign * newtons))],
        motion=Motion(stroke_mm=stroke, speed_m_s=0.1),
        require=Require(life_km=km),
    )


@pytest.mark.parametrize("key", KINDS)
def test_the_verdict_turns_at_the_stated_factor(key):
    job = axis(key, 1000)
    result = check(job)
    (least,) = map(float, re.findall(r"factor of ([\d.]+) or more", reasons(result)["life"]))
    verdicts = [
        check(replace(job, factors=Factors(**{key: f}))).verdict for f in (least, least - 0.01)
    ]
    assert [result.verdict, *verdicts] == ["unverified", "pass", "fail"]


@pytest.mark.parametrize(
    ("key", "rating", "lowest"),
    [
        ("direction", 2570, 0.33),
        ("hardness", 2470 * 0.82, 0.53 / 2),
        ("short_stroke", 2470 * 0.82, 0.2),
    ],
)
def test_with_enough_reserve_it_passes_and_is_stated_at_the_low_end(key, rating, lowest):
    result = check(axis(key, 100))
    assert result.verdict == "pass"
    assert result.life_km == pytest.approx((lowest * rating / 25) ** 3 * 100)
    assert "factor-bounded" in codes(result, "note")


@pytest.mark.parametrize("key", KINDS)
def test_what_fails_without_the_factor_fails(key):
    assert check(axis(key, 1000, km=1e6)).verdict == "fail"


def test_a_factor_far_above_its_bound_is_called_unlikely():
    # Pulled off, C = 2570 N keeps 0.33 to 1. 5000 km need 50^(1/3) = 3.68 times the load.
    assert objections(check(axis("direction", 4 * 0.65 * 2570 / 3.68))) == {"factor-unknown"}
    assert objections(check(axis("direction", 4 * 0.67 * 2570 / 3.68))) == {"factor-unlikely"}


def test_a_short_stroke_factor_counts_for_the_short_moves_alone():
    lengths = [("out", 200), ("back", 100), ("out", 100), ("back", 200)]
    phases = [Phase(travel=way, distance_mm=mm, speed_m_s=0.1) for way, mm in lengths]
    job = make_axis(
        "R0670 220 40",
        phase=phases,
        force=[Force(newtons=(0, 0, -400))],
        factors=Factors(short_stroke=0.5),
    )
    assert check(job).life_km == pytest.approx(20.2**3 * 100 / (2 / 3 + 1 / 3 / 0.5**3))


def test_a_heavy_load_on_a_super_h_bushing_needs_its_factor():
    def rated(newtons, **factors):
        job = make_axis("R1703 220 70", force=[Force(newtons=(0, 0, -newtons))], motion=SLOW)
        return check(replace(job, require=Require(life_km=100), factors=Factors(**factors)))

    assert (rated(2500).verdict, rated(2600).verdict) == ("pass", "unverified")
    assert rated(2600, heavy_load=0.9).life_km == pytest.approx((0.9 * 2520 / 650) ** 3 * 100)


def test_preload_adds_to_the_load_but_is_not_multiplied():
    job = make_axis(
        "R1036 620 20",
        force=[Force(newtons=(0, 0, -400))],
        require=Require(life_km=10_000, load_factor=2),
        select=Filters(preload=True),
    )
    result = check(job)
    (most,) = map(int, re.findall(r"up to (\d+) N", reasons(result)["life"]))
    assert (result.verdict, most) == ("unverified", int(2470 * 0.82 / 100 ** (1 / 3) - 200))
    preloaded = check(replace(job, guide=replace(job.guide, preload_n=most)))
    assert preloaded.verdict == "pass"
    assert preloaded.life_km == pytest.approx((2470 * 0.82 / (200 + most)) ** 3 * 100)


def tandem(moment):
    force = Force(newtons=(0, 0, 0), newton_metres=(0, moment, 0))
    return make_axis("R1085 625 20", carriages=1, force=[force], motion=SLOW)


def test_a_doubted_rating_matters_only_where_the_verdict_turns_on_it(tmp_path):
    assert [check(tandem(moment)).verdict for moment in (100, 180, 300)] == [
        "pass",
        "unverified",
        "fail",
    ]
    (tmp_path / "R1085.csv").write_text("part_number,ML,ML0\nR1085 625 20,205,140\n")
    linear_cad.use_own_tables(tmp_path)
    assert check(tandem(180)).verdict == "pass"


def test_a_rating_that_the_maker_prints_elsewhere_may_pass():
    """C of R0731 size 30 is 8800 N in three tables. Its own has 6300 N, which gives 6250 km."""
    job = make_axis(
        "R0731 230 40",
        force=[Force(newtons=(0, 0, -6350))],
        motion=SLOW,
        require=Require(life_km=15_000),
    )
    assert check(job).verdict == "pass"


def test_the_raised_rating_of_a_cage():
    def verdict(newtons):
        return check(
            make_axis(
                "E-HW30x200",
                2,
                1,
                force=[Force(newtons=(0, 0, -newtons))],
                motion=Motion(stroke_mm=50, speed_m_s=0.1),
            )
        ).status("data")

    assert (verdict(1000), verdict(30_000)) == ("holds", "unverified")


@pytest.mark.parametrize(
    ("part", "stroke", "key", "C"),
    [
        ("SC16UU", 200, "hardness", 775),
        ("SBR20UU", 200, "hardness", 860),
        ("MGN12H", 5, "short_stroke", 3720),
    ],
)
def test_a_given_factor_is_not_dropped(part, stroke, key, C):
    motion = Motion(stroke_mm=stroke, speed_m_s=0.01)
    job = make_axis(part, force=[Force(newtons=(0, 0, -200))], motion=motion)
    derated = check(replace(job, factors=Factors(**{key: 0.3})))
    assert derated.life_km == pytest.approx((0.3 * C / 50) ** 3 * 50, rel=1e-3)
    assert "factor-unused" not in codes(derated)


def test_a_factor_that_does_not_apply_is_named():
    result = check(make_axis("R1035 620 20", factors=Factors(hardness=0.3)))
    assert "factor-unused" in codes(result, "note")


def test_what_a_long_shaft_presumes_is_said():
    def on(shaft, **guide):
        motion, force = Motion(stroke_mm=80, speed_m_s=0.1), [Force(newtons=(0, 0, -60))]
        guide |= {"runs_on": shaft}
        return codes(check(make_axis("SC20UU", guide=guide, motion=motion, force=force)), "warning")

    assert "place-of-stroke" in on("shaft 20 x 900")
    assert "place-of-stroke" not in on("shaft 20 x 300")
    assert "span-unused" in on("shaft 20 x 900", shaft_span_mm=400)


@pytest.mark.parametrize("part", ["HGH25CA", "MGN12H", "R0442 213 01", "SC16UU", "E-HW15x300"])
@pytest.mark.parametrize("key", ["table_thickness_mm", "base_thickness_mm"])
def test_screws_in_mere_sheet_are_not_verified(part, key):
    motion = Motion(stroke_mm=100, speed_m_s=0.1)
    assert (
        check(make_axis(part, motion=motion, plates=Plates(**{key: 1}))).status("screw joints")
        == "unverified"
    )
