import pytest

from linear_cad import (
    check,
)
from tests.families.guides.cage_guide.axes import axis


def test_balls_have_the_exponent_three():
    # A ball cage is never the default, so it is named, on one flat pair.
    lives = [check(axis("E-HB2515x200", (0, 0, -load))).life_km for load in (200, 400)]
    assert lives[0] / lives[1] == pytest.approx(8, rel=1e-4)
