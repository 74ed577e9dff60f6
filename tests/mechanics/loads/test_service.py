"""Reliability and lubrication, against the catalogues' figures."""

import pytest

from linear_cad import Force, InputError, Motion, Require, StaticCase, check
from linear_cad.output.pages.report import report_html
from tests.support import SLOW, limit_on, make_axis, objections

ROOMY = {"rail_spacing_mm": 400, "carriage_spacing_mm": 300}
KM_AN_HOUR = 0.6  # 500 mm out and back, 10 times a minute


def loaded(part, newtons=400, **more):
    return check(make_axis(part, guide=ROOMY, force=[Force(newtons=(0, 0, -newtons))], **more))


@pytest.mark.parametrize("part", ["MGN12H", "R1035 620 20", "RB 52.1R", "E-HW15x600"])
@pytest.mark.parametrize(("percent", "a1"), [(95, 0.62), (99, 0.21), (98.5, 0.27)])
def test_a1_multiplies_every_life(part, percent, a1):
    result = loaded(part, require=Require(reliability_percent=percent))
    assert result.life_km == pytest.approx(a1 * loaded(part).life_km)
    assert "NBS" in result.figures["a1"].source


def test_reliability_can_turn_the_verdict():
    # R0442 size 12: (2310 / 231)³ · 100 km = 100,000 km.
    def verdict(percent):
        require = Require(life_km=50_000, reliability_percent=percent)
        return loaded("R0442 213 01", 4 * 231, motion=SLOW, require=require).verdict

    assert (verdict(96), verdict(97)) == ("pass", "fail")


@pytest.mark.parametrize("percent", [89, 99.9, 0.95])
def test_reliability_beyond_the_table_is_refused(percent):
    with pytest.raises(InputError, match="90"):
        Require(reliability_percent=percent)


@pytest.mark.parametrize(
    ("part", "greased", "first_fill", "km"),
    [
        ("R0442 213 01", True, "0.15 cm³", 5000),
        ("R0442 213 41", False, "0.15 cm³", 5000),
        ("R0442 213 00", True, "0.15 cm³", None),  # with N seals
        ("HGH20CA", None, None, 100),
        ("HSR25A", None, None, None),
        ("R1035 620 20", False, "3.5 cm³", 3000),
        ("R1027 253 34", True, None, 3000),
        ("LM20UU", None, None, None),
        ("RB 52.1R", True, None, 10_000),
    ],
)
def test_grease_as_printed(part, greased, first_fill, km):
    found = loaded(part).lubrication
    assert found.comes_greased is greased
    assert (found.first_fill and str(found.first_fill)) == first_fill
    assert found.to_json()["interval_km"] == km
    assert found.interval_hours == (km and pytest.approx(km / KM_AN_HOUR))


def test_a_heavy_load_gets_no_interval_that_was_printed_for_a_light_one():
    for part, newtons in (("R0442 213 01", 4 * 240), ("R1035 620 20", 4 * 600)):
        found = loaded(part, newtons).lubrication
        assert found.interval is None
        assert "sooner" in " ".join(found.sentences())


def test_a_fast_hiwin_axis_is_told_of_oil():
    fast = Motion(stroke_mm=500, speed_m_s=1.5, acceleration_m_s2=10)
    assert "oil" in " ".join(loaded("HGH20CA", motion=fast).lubrication.sentences())


def test_the_report_says_that_a_bushing_comes_dry():
    assert "come without grease" in report_html(loaded("R1035 620 20"), [])


@pytest.mark.parametrize(
    ("duty", "factor", "safety"),
    [("smooth", 1, 1), ("general", 1.2, 1), ("machining", 1.5, 3), ("shock", 2, 3)],
)
def test_a_duty_sets_the_load_factor_and_the_static_safety(duty, factor, safety):
    """By HIWIN's tables. HGH20CA has C = 27,100 N for 50 km."""
    result = loaded("HGH20CA", 4000, motion=SLOW, require=Require(duty=duty))
    assert result.life_km == pytest.approx((27_100 / (factor * 1000)) ** 3 * 50, rel=1e-3)
    assert limit_on(result, "static safety").bound == safety


def test_a_higher_load_factor_goes_before_that_of_the_duty():
    def life_km(**keys):
        return loaded("HGH20CA", motion=SLOW, require=Require(**keys)).life_km

    assert life_km(duty="general", load_factor=1.8) == life_km(load_factor=1.8)
    assert life_km(duty="shock", load_factor=1.8) == life_km(load_factor=2)


@pytest.mark.parametrize(
    ("part", "safety"), [("SHS15V", 5), ("R0442 213 01", 8), ("R1037 620 20", 4)]
)
def test_each_maker_has_its_own_safety_for_shocks(part, safety):
    assert limit_on(loaded(part, require=Require(duty="shock")), "static safety").bound == safety


def test_a_safety_that_follows_from_a_borrowed_factor_fails_nothing():
    # Above 2 m/s others ask for a load factor of 2, which stands for vibration. C0 is 1180 N.
    blow = StaticCase(force=[Force(newtons=(0, 0, -4 * 1180 / 2.5))])

    def at(speed, **keys):
        motion = Motion(stroke_mm=1000, speed_m_s=speed, acceleration_m_s2=10)
        return objections(loaded("R1037 620 20", 1, motion=motion, static_case=[blow], **keys))

    assert (at(2), at(2.1)) == (set(), {"static-safety-borrowed"})
    assert at(2.1, require=Require(load_factor=2)) == {"static-safety"}


def test_an_unknown_duty_is_refused():
    with pytest.raises(InputError, match="machining"):
        Require(duty="milling")


@pytest.mark.parametrize("part", ["MGN12H", "R1035 620 20", "RB 52.1R", "E-HW15x600"])
def test_an_unloaded_guide_reaches_any_life(part):
    assert loaded(part, 0, require=Require(life_km=1000)).status("life") == "holds"
