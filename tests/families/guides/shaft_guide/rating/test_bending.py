import math

import pytest

from linear_cad import check
from tests.families.guides.shaft_guide.support import cycling_axis, levels_by_code


def test_tilt_at_the_worst_position_with_the_shafts_weight():
    """One Ø20 bushing of 100 N, 200 mm from the end of a span of 1000 mm."""
    guide = {"shaft_span_mm": 1000}
    result = check(
        cycling_axis("R0672 220 40", (0, 0, -100), 600, rails=1, carriages=1, guide=guide)
    )
    weight = 2.45 * 9.81 / 1000 * (1e9 - 6 * 1000 * 200**2 + 4 * 200**3) / 24
    slope = (100 * 200 * 800 * 600 / 3000 + weight) / 1.65e9
    (tilt,) = (limit.value for limit in result.limits if limit.topic == "shaft tilt")
    assert tilt == pytest.approx(math.degrees(slope) * 60, rel=0.005)


@pytest.mark.parametrize(
    ("code", "more", "expected"),
    [
        ("R0602 020 10", {}, {"shaft-tilt": "fail"}),
        ("R0658 252 44", {}, {"shaft-tilt-borrowed": "unverified"}),
        (
            "R0658 252 44",
            {"guide": {"shaft_ends": "supported"}},
            {"shaft-tilt-borrowed": "unverified"},
        ),
        ("R0670 216 40", {}, {}),
        ("R0670 216 40", {"stroke": 2000}, {"shaft-tilt": "fail"}),
        ("R1037 616 20", {"stroke": 2000}, {}),
    ],
)
def test_only_a_types_own_limit_of_tilt_fails_it(code, more, expected):
    levels = levels_by_code(check(cycling_axis(code, **more)))
    assert {name: levels[name] for name in levels if name.startswith("shaft-tilt")} == expected
