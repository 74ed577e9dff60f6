"""Each check of a lead screw, against a sum by hand."""

import math

import pytest

from linear_cad import Force, Require, StaticCase
from tests.families.drives.axes import VERTICAL, approx, driven, level, move, moving_kg
from tests.support import G, limit_on

SLOW = move(0.005, stroke=150)


def raising_nm(force_n, lead_mm, pitch_diameter_mm, friction):
    """The textbook's sum for a power screw. With the friction negative, it lowers."""
    on_flank = friction / math.cos(math.radians(15))
    round_mm = math.pi * pitch_diameter_mm
    slope = (lead_mm + on_flank * round_mm) / (round_mm - on_flank * lead_mm)
    return force_n * pitch_diameter_mm / 2000 * slope


@pytest.mark.parametrize(("duty", "factor", "safety"), [(None, 1, 2), ("shock", 2, 4)])
def test_flank_pressure_by_thks_rule(duty, factor, safety):
    result = driven("Tr16x3", fx=1000, motion=SLOW, require=Require(duty=duty))
    limit = limit_on(result, "flank pressure")
    assert (limit.value, limit.bound) == approx((9.8 * factor * 1000 / 6670, 9.8 / safety))


@pytest.mark.parametrize(("fx", "found"), [(6600, None), (6700, "fail")])
def test_a_static_case_may_use_all_of_the_thrust(fx, found):
    case = StaticCase(force=(Force(newtons=(fx, 0, 0)),))
    assert level(driven("Tr16x3", motion=SLOW, static_case=(case,)), "flank-pressure") == found


def test_an_unrated_nut_is_bounded_by_the_area_of_its_flanks():
    area_mm2 = 0.77 * math.pi * 7 * 1 * 15 / 2
    result = driven("Tr8x2", fx=700, motion=SLOW)
    assert limit_on(result, "flank pressure").value == approx(700 / area_mm2, rel=0.01)
    assert level(result, "flank-pressure") == level(result, "support-not-rated") == "unverified"


@pytest.mark.parametrize(
    ("speed", "fx", "too_fast", "too_hot"),
    [(0.04, 300, None, None), (0.04, 500, None, "unverified"), (0.06, 10, "unverified", None)],
)
def test_sliding_speed_and_heating(speed, fx, too_fast, too_hot):
    result = driven("Tr16x3", fx=fx, motion=move(speed, stroke=900))
    m_per_min = math.hypot(math.pi * 14.5, 3) / 3 * speed * 60
    assert limit_on(result, "sliding speed").value == approx(m_per_min)
    heat = limit_on(result, "flank pressure × sliding speed")
    assert heat.value == approx(9.8 * fx / 6670 * m_per_min)
    assert (level(result, "sliding-speed"), level(result, "nut-heating")) == (too_fast, too_hot)


@pytest.mark.parametrize(("screw", "holds"), [("Tr8x2", True), ("Tr8x4", False), ("Tr8x8", False)])
def test_only_a_shallow_thread_holds_the_table(screw, holds):
    result = driven(screw, kg=3, guide=VERTICAL, motion=SLOW)
    assert result.drive["holds_itself"].value == ("yes" if holds else "no")
    assert level(result, "runs-back") == (None if holds else "unverified")


@pytest.mark.parametrize(("screw", "lead", "lowering"), [("Tr8x2", 2, 0.2), ("Tr8x8", 8, 0.1)])
def test_the_torque_up_and_down(screw, lead, lowering):
    """A shallow thread must be driven down, and a steep one braked, most if it is smooth."""
    result = driven(screw, kg=3, guide=VERTICAL, motion=move(0.005, 1, 150))
    weight_n = moving_kg(result) * G
    up_and_down = [raising_nm(weight_n, lead, 7, friction) for friction in (0.2, -lowering)]
    assert result.drive_rating.shaft.torque_nm[0, [1, 4]] == approx(up_and_down)
    assert (up_and_down[1] < 0) == (screw == "Tr8x2")
