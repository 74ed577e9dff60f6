"""HIWIN's and THK's worked examples and factors. They rate on 50 km, and take g as 9.8 m/s²."""

import pytest

from linear_cad import (
    Environment,
    Force,
    Mass,
    Motion,
    Phase,
    Require,
    check,
    part,
    use_own_tables,
)
from tests.support import make_axis, peaks

# The makers round g, and 1.26³ is not quite 2.
PRINTED = 0.004


def rate_as_the_example_does(folder, series, row):
    (folder / f"{series}.csv").write_text(f"type,C [kN],C0 [kN]\n{row}\n")
    use_own_tables(folder)


def statuses(result):
    return {each.topic: each.status for each in result.checks}


def pushed(code, down, side=0, spacing=300, carriages=2, speed=0.2, **require):
    """Each carriage takes these forces."""
    count = 2 * carriages
    axis = make_axis(
        code,
        carriages=carriages,
        guide={"carriage_spacing_mm": spacing},
        force=[Force(newtons=(0, count * side, -count * down))],
        motion=Motion(stroke_mm=2000, speed_m_s=speed, acceleration_m_s2=10),
        require=Require(**require),
    )
    return check(axis)


def test_hiwins_vertical_example(tmp_path):
    rate_as_the_example_does(tmp_path, "HGH", "HGH30CA,38.74,52.19")
    axis = make_axis(
        "HGH30CAZ0C",
        guide={"carriage_spacing_mm": 600, "rail_spacing_mm": 400, "mounting": "vertical"},
        force=[
            Force(newtons=(-15_000, 0, 0), at_mm=(0, 0, 200)),
            Force(newtons=(1000, 0, 0), at_mm=(0, 0, 250)),
        ],
        require=Require(load_factor=2),
    )
    result = check(axis)
    assert peaks(result) == pytest.approx([2290] * 4, rel=0.001)
    assert result.life_km == pytest.approx(30_258, rel=PRINTED)


def test_thks_horizontal_example(tmp_path):
    rate_as_the_example_does(tmp_path, "HSR", "HSR35LA,50.2,81.4")
    axis = make_axis(
        "HSR35LA",
        guide={"carriage_spacing_mm": 600, "rail_spacing_mm": 400},
        mass=[Mass(kg=800, at_mm=(120, 50, 350)), Mass(kg=500, at_mm=(0, 0, 200))],
        motion=Motion(
            stroke_mm=1450, speed_m_s=0.5, acceleration_m_s2=10, deceleration_m_s2=10 / 3
        ),
        require=Require(load_factor=1.5),
    )
    result = check(axis)
    means = sorted(each.equivalent_load_n for each in result.bearings)
    lives = sorted(each.life_km for each in result.bearings)
    assert means == pytest.approx([1985.5, 2940.1, 3520.4, 4492.2], rel=PRINTED)
    assert lives == pytest.approx([20_674, 42_957, 73_743, 239_449], rel=2 * PRINTED)
    assert max(peaks(result)) == pytest.approx(7958.9, rel=PRINTED)
    assert round(result.static_safety, 1) == 10.2


def test_thks_vertical_example(tmp_path):
    rate_as_the_example_does(tmp_path, "HSR", "HSR25A,19.9,34.4")
    axis = make_axis(
        "HSR25A",
        guide={"carriage_spacing_mm": 300, "mounting": "vertical"},
        mass=[
            Mass(kg=200, at_mm=(0, 50, 150)),
            Mass(kg=100, at_mm=(0, 50, 250)),
            Mass(kg=100, at_mm=(0, 80, 280), travel="out"),
        ],
        phase=[Phase(travel=way, distance_mm=1000, time_s=600) for way in ("out", "back")],
        require=Require(load_factor=1.2),
    )
    result = check(axis)
    assert peaks(result) == pytest.approx([1731.3] * 4, rel=PRINTED)
    assert result.bearings[0].equivalent_load_n == pytest.approx(1495.1, rel=PRINTED)
    assert result.static_safety == pytest.approx(19.9, abs=0.05)
    assert result.life_km == pytest.approx(68_200, rel=PRINTED)


@pytest.mark.parametrize(
    ("code", "load"),
    [("HGH20CA", 140), ("HSR20A", 140), ("SRS12M", 140), ("MGN12H", 120), ("SRS7M", 133.56)],
)
def test_each_series_combines_loads_by_its_own_rule(code, load):
    assert peaks(pushed(code, down=100, side=40)) == pytest.approx([load] * 4)


def test_dynamic_moments_follow_from_the_static_ones():
    moment = part("HGH20CA").ratings["Mt"]
    assert moment.origin == "derived"
    assert moment.value == pytest.approx(270 * 27.1 / 1.26 / 36.68, abs=0.001)


@pytest.mark.parametrize(
    ("code", "carriages", "spacing", "factor"),
    [
        ("HSR20A", 2, 1.2 * 74, 0.81),
        ("HSR20A", 3, 75, 0.72),
        ("HSR20A", 4, 75, 0.66),
        ("HSR20A", 2, 1.35 * 74, 0.905),
        ("HSR20A", 2, 1.5 * 74, 1),
        ("HGH20CA", 2, 80, 0.81),  # borrowed
    ],
)
def test_the_contact_factor_fades_from_1_2_to_1_5_lengths(code, carriages, spacing, factor):
    close = pushed(code, 1000, spacing=spacing, carriages=carriages)
    apart = pushed(code, 1000, spacing=300, carriages=carriages)
    assert close.static_safety / apart.static_safety == pytest.approx(factor)
    assert close.life_km / apart.life_km == pytest.approx(factor**3)


@pytest.mark.parametrize(("speed", "least"), [(0.25, 1), (0.8, 1.2), (1.5, 1.5), (2.5, 2)])
def test_a_life_must_hold_at_the_makers_least_load_factor(speed, least):
    life_km = (27_100 / (least * 2000)) ** 3 * 50
    enough = pushed("HGH20CA", 2000, speed=speed, life_km=0.98 * life_km)
    too_little = pushed("HGH20CA", 2000, speed=speed, life_km=1.02 * life_km)
    assert statuses(enough)["life"] == "holds"
    assert statuses(too_little)["life"] == "fails"


@pytest.mark.parametrize(
    ("code", "C", "share"),
    [
        ("HGH20CAZAH", 27_100, 0.07),
        ("HGH20CAZBH", 27_100, 0.12),
        ("EGH15CAZAH", 7830, 0.05),
        ("MGN12HZ1H", 3720, 0.02),
        ("HSR20AC1", 19_800, 0.07),
    ],
)
def test_preload_shortens_life_until_the_load_lifts_it(code, C, share):
    preload = share * C
    light = pushed(code, preload).life_km
    heavy = pushed(code, 3 * preload).life_km
    assert light == pytest.approx((C / (preload * (1 + 1 / 2.8) ** 1.5)) ** 3 * 50, rel=0.001)
    assert heavy == pytest.approx((C / (3 * preload)) ** 3 * 50, rel=0.001)


@pytest.mark.parametrize(("life_km", "level"), [(30_000, None), (40_000, "warning")])
def test_a_warning_where_only_the_present_edition_holds(life_km, level):
    """At 2 kN, 27.1 kN gives 124,000 km, and the 17.75 kN of 2008 gives 35,000 km."""
    result = pushed("HGH20CA", 2000, life_km=life_km)
    levels = {finding.code: finding.level for finding in result.findings}
    assert statuses(result)["life"] == "holds"
    assert levels.get("older-edition") == level


@pytest.mark.parametrize("code", ["MGN12H", "HSR20A"])
@pytest.mark.parametrize(
    ("topic", "speed", "acceleration"), [("speed", 6, 40), ("acceleration", 2, 300)]
)
def test_beyond_a_borrowed_limit_nothing_is_known(code, topic, speed, acceleration):
    def status(speed, acceleration):
        motion = Motion(stroke_mm=2000, speed_m_s=speed, acceleration_m_s2=acceleration)
        return statuses(check(make_axis(code, motion=motion)))[topic]

    assert (status(3, 50), status(speed, acceleration)) == ("holds", "unverified")


@pytest.mark.parametrize(
    ("code", "celsius", "status"),
    [("HSR20A", 90, "fails"), ("HGH20CA", 90, "holds"), ("HGH20CA", -40, "unverified")],
)
def test_temperature_is_the_makers_as_far_as_it_prints_one(code, celsius, status):
    result = check(make_axis(code, environment=Environment(temperature_c=celsius)))
    assert statuses(result)["temperature"] == status
