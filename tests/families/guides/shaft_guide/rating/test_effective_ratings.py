import pytest

from linear_cad import Environment, Factors, check
from tests.families.guides.shaft_guide.support import cycling_axis, light_axis


@pytest.mark.parametrize(
    ("code", "more", "rating"),
    [
        ("R0670 220 40", {}, 2020),
        ("R0670 220 40", {"guide": {"load_direction_fixed": True}}, 2470),
        ("R1035 620 20", {}, 2470 * 0.82),
        ("R1035 620 20", {"guide": {"load_direction_fixed": True}}, 2470),
        (
            "R1035 620 20",
            {"newtons": (0, 400, 0), "guide": {"load_direction_fixed": True}},
            2470 * 0.82,
        ),
        ("R0732 230 40", {}, 6300 * 0.70),
        ("R0733 230 40", {"newtons": (0, 0, 400)}, 6300 * 0.62),
        ("R0670 220 40", {"stroke": 134, "factors": Factors(short_stroke=0.8)}, 2020 * 0.8),
        ("R0670 220 40", {"factors": Factors(short_stroke=0.8)}, 2020),
        (
            "R0670 220 40",
            {"guide": {"runs_on": "R1000 020 30"}, "factors": Factors(hardness=0.7)},
            2020 * 0.7,
        ),
        ("R0600 030 00", {"environment": Environment(temperature_c=150)}, 2820 * 0.85),
    ],
)
def test_the_rating_that_counts(code, more, rating):
    assert check(cycling_axis(code, **more)).life_km == pytest.approx((rating / 100) ** 3 * 100)


def test_the_rotary_bearing_of_a_flange_limits_the_static_safety():
    result = check(cycling_axis("R0727 220 00"))
    assert result.static_safety == pytest.approx(7350 / 100)


@pytest.mark.parametrize(
    ("carriages", "spacing", "factor"),
    [(2, 63, 1), (2, 1.35 * 42, 0.905), (2, 50, 0.81), (3, 43, 0.72), (4, 43, 0.66)],
)
def test_bushings_close_together_carry_less(carriages, spacing, factor):
    layout = {"carriage_spacing_mm": spacing}
    result = check(light_axis("LM20UU", (0, 0, -20 * carriages), carriages=carriages, guide=layout))
    assert result.life_km == pytest.approx((factor * 863 / 10) ** 3 * 50, rel=1e-3)
    assert result.static_safety == pytest.approx(factor * 1370 / 10)
