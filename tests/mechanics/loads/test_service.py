"""Reliability and lubrication, against the catalogues' figures."""

import pytest

from linear_cad import Force, InputError, Motion, Require, check
from linear_cad.base.numbers import format_life, format_rounded
from linear_cad.output.pages.report import report_html
from tests.support import SLOW, make_axis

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


def test_figures_for_people():
    assert [format_rounded(x) for x in (999.96, 22881.4, -1234.5, 6.16e12, 1.5e-7)] == [
        *("1,000", "22,881", "-1,234", "6,160,000,000,000", "0.00000015")
    ]
    assert format_life(6.16e8, "h") == "over 1,000,000"
