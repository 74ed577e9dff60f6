"""Two ways to say one thing give one verdict, and advice works. Seeded, for every kind of guide."""

import math
import re
from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest

from linear_cad import AntiRotation, Factors, Force, Require, StaticCase, check, part
from tests.axes import EVERY_KIND, random_vector, requiring, seeded_axes, table, with_guide
from tests.support import make_axis, objections

RANK = {"pass": 0, "unverified": 1, "fail": 2}


def lives(result):
    return [bearing.life_km for bearing in result.bearings]


@pytest.mark.parametrize("code", EVERY_KIND)
def test_a_static_case_never_changes_life(code):
    kg, _ = EVERY_KIND[code]
    for axis, chance in seeded_axes(code, 8):
        blow = Force(newtons=random_vector(chance, 20 * kg), at_mm=random_vector(chance, 100))
        case = StaticCase(deceleration_m_s2=chance.uniform(1, 40), force=[blow])
        calm = check(axis)
        struck = check(replace(axis, static_case=[case]))
        assert lives(struck) == pytest.approx(lives(calm))
        assert struck.verdict_on("life", "load range") == calm.verdict_on("life", "load range")
        assert RANK[struck.verdict] >= RANK[calm.verdict]
        if struck.status("static safety") == "holds":  # otherwise it may be without a factor
            assert struck.static_safety <= calm.static_safety * (1 + 1e-9)


@pytest.mark.parametrize(
    "code", ["R1085 625 20", "R1087 620 20", "LM12LUU", "R1098 525 89, 600 mm", "R0724 220 00"]
)
@pytest.mark.parametrize("faces_load", [False, True])
def test_nor_where_a_lone_bushing_takes_the_moments(code, faces_load):
    press = Force(newtons=(0, 0, -200), newton_metres=(0.5, 0.5, 0))
    guide = {"load_direction_fixed": faces_load}
    axis = make_axis(code, 1, 1, guide, force=[press], anti_rotation=AntiRotation(y_mm=500))
    blow = StaticCase(force=[Force(newtons=(0, 300, 400))])
    assert lives(check(replace(axis, static_case=[blow]))) == pytest.approx(lives(check(axis)))


@pytest.mark.parametrize("code", ["MGN12H", "HGH20CAZA", "SHS15V", "SC20UU", "SBR20UU"])
def test_stating_the_makers_least_factor_changes_no_verdict(code):
    for axis, chance in seeded_axes(code, 12):
        # A life so near that the factor decides.
        life_km = check(axis).life_km / chance.uniform(1, 5)
        axis = requiring(axis, life_hours=None, life_km=life_km)
        silent = check(axis)
        speed = silent.duty.top_speed_m_s
        least = 1 if speed <= 0.25 else 1.2 if speed <= 1 else 1.5
        stated = check(requiring(axis, load_factor=least))
        assert [each.status for each in stated.checks] == [each.status for each in silent.checks]


@pytest.mark.parametrize("code", EVERY_KIND)
def test_what_passes_still_passes_with_the_factor_that_it_is_told_of(code):
    """That holds for a borrowed factor too, which can only leave an axis unverified."""
    for axis, _ in seeded_axes(code, 8):
        silent = check(axis)
        for note in (each for each in silent.findings if each.code == "least-load-factor"):
            least = float(re.search(r"load factor of ([\d.]+)", note.message)[1])
            stated = check(requiring(axis, load_factor=least))
            assert (stated.verdict == "pass") == (silent.verdict == "pass")
            assert RANK[stated.verdict] >= RANK[silent.verdict]


@pytest.mark.parametrize("spacing", [51, 55, 60, 62, 64, 150])
def test_a_housed_bushing_agrees_with_the_one_inside_it(spacing):
    """SC20UU holds one LM20UU."""
    for axis, _ in seeded_axes("SC20UU", 4):
        axis = with_guide(axis, carriage_spacing_mm=spacing, shaft_span_mm=600)
        housed = check(axis)
        bare = check(with_guide(axis, part="LM20UU"))
        assert housed.life_km == pytest.approx(bare.life_km, rel=0.02)
        assert housed.static_safety == pytest.approx(bare.static_safety, rel=0.02)
        for topic in ("life", "static safety", "load range", "stroke", "bending"):
            assert housed.status(topic) == bare.status(topic)


def advised_factors(result):
    messages = " ".join(each.message for each in result.findings if each.level == "unverified")
    found = re.findall(r"passes for any ([a-z ]+) factor of ([\d.]+) or more", messages)
    return {name.replace(" ", "_"): float(value) for name, value in found}


@pytest.mark.parametrize(
    ("code", "stroke_mm"),
    [
        ("R1037 620 20", 300),
        ("SBR20UU", 300),
        ("R1035 620 20", 30),
        ("MGN12H", 3),
        ("HGH20CAZA", 30),
        ("RB 52.1R", 10),
        ("E-HW15x400", 2),
    ],
)
def test_every_advised_factor_passes(code, stroke_mm):
    applied = 0
    for axis, _ in seeded_axes(code, 24):
        axis = replace(axis, motion=replace(axis.motion, stroke_mm=stroke_mm))
        axis = requiring(axis, life_hours=None, life_km=3000)
        result = check(axis)
        if factors := advised_factors(result):
            given = check(replace(axis, factors=Factors(**factors)))
            assert objections(given) <= objections(result) - {"factor-unknown", "factor-unlikely"}
            applied += 1
    assert applied


def typed_in(axis, remedy):
    """`axis` as it is once the user has typed the keys that `remedy` names."""
    for key, text in re.findall(r'(\w+) = ("[^"]*"|true|false|[\d.]*\d)', remedy):
        words = {"true": True, "false": False}
        if text.startswith('"') or text in words:
            value = words.get(text, text.strip('"'))
        else:
            value = int(text) if text.isdigit() else float(text)
        section = next(
            name for name in ("guide", "motion", "plates") if hasattr(getattr(axis, name), key)
        )
        axis = replace(axis, **{section: replace(getattr(axis, section), **{key: value})})
    return axis


@pytest.mark.parametrize("code", EVERY_KIND)
def test_every_remedy_passes_as_it_is_worded(code):
    axis = next(axis for axis, _ in seeded_axes(code, 20) if check(axis).verdict == "pass")
    axis = requiring(axis, life_km=1.3 * check(axis).life_km)
    remedies = check(axis).remedies
    assert remedies
    for remedy in remedies:
        assert check(typed_in(axis, remedy.text)).verdict == "pass", remedy.text


@pytest.mark.parametrize(
    "code", ["R0442 213 01", "MGN12H", "SRS12M", "HGH20CA", "SBR20UU", "LM20UU"]
)
def test_the_verdict_is_continuous_as_two_bearings_close_up(code):
    dimensions = part(code).dimensions
    length = float(dimensions.get("length") or dimensions["B"])
    kg = float(part(code).ratings["C0"]) / 200

    def rated(spacing, life_km=None):
        guide = {"shaft_span_mm": 400, "shaft_ends": "clamped"} if code == "LM20UU" else {}
        load = (kg, length / 4, 0, 0)
        require = Require(life_km=life_km)
        return check(table(code, (200, spacing), load, (200, 0.1, 0.1), guide, require=require))

    spacings = np.geomspace(1.6 * length, 1.01 * length, 60)
    midway_km = rated(1.3 * length).life_km
    results = [rated(spacing, midway_km) for spacing in spacings]
    for wider, closer in pairwise(results):
        # Each step is 0.8 % of the spacing.
        assert -1e-9 <= math.log(wider.life_km / closer.life_km) < 0.1
        assert RANK[closer.verdict_on("life")] >= RANK[wider.verdict_on("life")]
    assert (results[0].verdict_on("life"), results[-1].verdict_on("life") != "pass") == (
        "pass",
        True,
    )


@pytest.mark.parametrize("code", ["R0442 213 01", "MGN12H", "SHS15V", "R1035 620 20"])
def test_the_advised_cut_in_load_is_enough(code):
    applied = 0
    for axis, chance in seeded_axes(code, 8):
        axis = requiring(axis, life_hours=None, life_km=chance.uniform(1, 5) * check(axis).life_km)
        failures = " ".join(each.message for each in check(axis).findings if each.code == "life")
        if cut := re.search(r"by (\d+) %", failures):
            kept = 1 - int(cut[1]) / 100
            (mass,) = axis.mass
            (force,) = axis.force
            newtons = [kept * each for each in force.newtons]
            lighter = replace(
                axis,
                mass=[replace(mass, kg=kept * mass.kg)],
                force=[replace(force, newtons=newtons)],
            )
            assert not objections(check(lighter)) & {"life", "life-borrowed-factor"}
            applied += 1
    assert applied
