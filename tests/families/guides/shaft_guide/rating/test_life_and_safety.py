import pytest

from linear_cad import Motion, Require, check
from tests.families.guides.shaft_guide.support import cycling_axis, light_axis


def test_the_worked_example():
    result = check(
        cycling_axis(
            "R0658 252 44", (0, 0, -800), 200, require=Require(life_hours=8000, static_safety=2)
        )
    )
    # 200 N on each: (950 / 200)³ · 100 km, at 2 · 0.2 m · 30 / min = 0.72 km/h. S0 = 500 / 200.
    assert (result.life_km, result.life_hours) == pytest.approx((10717, 14885), abs=0.5)
    assert result.static_safety == pytest.approx(2.5)
    # The example leaves the shaft's bending out; this rigid bushing tilts past what is printed.
    assert [result.status(each) for each in ("life", "bending")] == ["holds", "unverified"]


def test_life_must_hold_at_the_makers_load_factor_for_the_speed():
    life_km = (863 / 10) ** 3 * 50
    fast = Motion(stroke_mm=200, speed_m_s=0.5, acceleration_m_s2=5)
    found = [
        check(light_axis("LM20UU", motion=fast, require=Require(life_km=life_km / each**3))).status(
            "life"
        )
        for each in (1.19, 1.21)
    ]
    assert found == ["fails", "holds"]
