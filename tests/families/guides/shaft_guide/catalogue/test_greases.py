import pytest

from tests.families.guides.shaft_guide.support import values


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ("R1038 620 20", ["Dynalub 510", 3.0, 0.9]),
        ("R0670 220 40", ["Dynalub 510", 3.5, 1.1]),
        ("R1085 620 20", ["Dynalub 510", None, None]),  # the amounts are for single sets
        ("R0600 305 00", ["Dynalub 520", None, None]),
    ],
)
def test_a_bearing_names_its_grease(code, expected):
    assert values(code, "grease", "grease_first_fill_max", "grease_refill_max") == expected
