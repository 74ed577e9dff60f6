from linear_cad import (
    Motion,
    Require,
    check,
)
from tests.families.guides.cage_guide.axes import axis, levels_by_code


def test_a_coating_is_held_to_its_pressure_and_has_no_life():
    capacity = 3 * 8400  # printed for each 100 mm
    slow = Motion(stroke_mm=100, speed_m_s=0.15)
    assert check(axis("M5025x300-LB", (0, 0, -0.9 * capacity), motion=slow)).verdict == "pass"
    overloaded = axis("M5025x300-LB", (0, 0, -1.1 * capacity))
    assert levels_by_code(check(overloaded))["coating-pressure"] == "fail"
    fast = axis(
        "M5025x300-LB", (0, 0, -0.5 * capacity), motion=Motion(stroke_mm=100, speed_m_s=0.4)
    )
    assert levels_by_code(check(fast))["coating-pv"] == "fail"
    assert check(axis("M5025x300-LB", require=Require(life_km=1))).verdict == "unverified"
