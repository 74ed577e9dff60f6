import pytest

from linear_cad import (
    Environment,
    Motion,
    check,
)
from tests.families.guides.cage_guide.axes import axis, levels_by_code
from tests.support import peaks


def test_the_worked_example():
    result = check(axis())
    details = {name: float(figure) for name, figure in result.details.items()}
    assert (details["Z"], details["LK"]) == (66, 299.5)
    assert details["C0w"] == pytest.approx(264_000, rel=1e-3)
    assert details["Cw"] == pytest.approx(60_586, abs=1)
    assert details["deflection"] == pytest.approx(1.6, abs=0.05)
    assert details["stiffness"] == pytest.approx(6100, rel=0.005)
    assert result.static_safety == pytest.approx(27.8, abs=0.05)
    assert result.life_km == pytest.approx(48_100, rel=1e-3)
    assert result.life_hours == pytest.approx(48_100_000 / (0.2 * 50 * 60), rel=1e-3)
    assert peaks(result) == pytest.approx([9500], rel=1e-5)


def test_an_open_guide_fails_when_it_is_pulled():
    assert levels_by_code(check(axis(newtons=(0, 0, 100))))["lift-off"] == "fail"
    assert levels_by_code(check(axis(at=(200, 0, 0))))["lift-off"] == "fail"
    assert levels_by_code(check(axis(at=(40, 0, 0))))["elements-lifted"] == "warning"


@pytest.mark.parametrize(
    ("changes", "code", "level"),
    [
        ({"newtons": (0, 0, -140_000)}, "static-safety", "fail"),
        ({"newtons": (0, 0, -31_000)}, "mean-load-range", "unverified"),
        ({"motion": Motion(stroke_mm=100, speed_m_s=2.1)}, "speed", "fail"),
        ({"motion": Motion(stroke_mm=10, acceleration_m_s2=260)}, "acceleration", "fail"),
        ({"environment": Environment(temperature_c=125)}, "temperature", "fail"),
        ({"environment": Environment(temperature_c=-25)}, "temperature-borrowed", "unverified"),
        ({"part": "M5025x400-VQ10"}, "rough-raceways", "unverified"),
        (
            {"part": "M5025x400-PP", "environment": Environment(temperature_c=105)},
            "temperature",
            "fail",
        ),
        (
            {"part": "E-HW15x300-MS", "motion": Motion(stroke_mm=50, acceleration_m_s2=60)},
            "acceleration-borrowed",
            "unverified",
        ),
        (
            {
                "rails": 2,
                "newtons": (0, 0, -29_000),
                "motion": Motion(stroke_mm=290, speed_m_s=0.1),
            },
            "mean-load-range",
            "unverified",
        ),
    ],
)
def test_the_limits(changes, code, level):
    assert levels_by_code(check(axis(**changes)))[code] == level


def test_preload_and_friction():
    closed = check(axis(rails=2))
    C0w = 88_900 * 66 * 4.5 / 100
    assert float(closed.details["preload"]) == pytest.approx(0.025 * C0w)
    assert float(closed.details["drag_at_preload"]) == pytest.approx(C0w / 40_000)
    lubricant = 120 * (220 * 20) ** (2 / 3) * 14 * 299.5 ** (1 / 3) / 1e6
    friction = check(axis()).drive["friction_force"]
    assert float(friction) == pytest.approx(0.0005 * 9500 + lubricant, rel=1e-4)
