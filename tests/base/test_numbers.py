import pytest

from linear_cad.base.numbers import format_life, format_rounded


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (999.96, "1,000"),
        (22881.4, "22,881"),
        (-1234.5, "-1,234"),
        (6.16e12, "6,160,000,000,000"),
        (1.5e-7, "0.00000015"),
    ],
)
def test_figures_for_people(value, text):
    assert format_rounded(value) == text


def test_an_endless_life_is_not_spelled_out():
    assert format_life(6.16e8, "h") == "over 1,000,000"
