import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import minimize

from linear_cad import (
    check,
)
from linear_cad.workflows.check import arrange
from tests.families.guides.cage_guide.axes import axis
from tests.support import peaks


@settings(max_examples=15)
@given(st.tuples(*[st.floats(-8000, 8000)] * 2), st.tuples(*[st.floats(-150, 150)] * 3))
def test_a_closed_guide_against_a_sum_over_every_needle(force, at):
    Fy, Fz = force
    x, y, z = at
    xs = (np.arange(66) - 32.5) * 4.5
    root = math.sqrt(0.5)
    flanks = [(side * 100, -side * root, up * root) for side in (-1, 1) for up in (-1, 1)]
    levers = np.array(
        [
            (ny, nz, nz * at_y / 100, -nz * p / 100, ny * p / 100)
            for at_y, ny, nz in flanks
            for p in xs
        ]
    )
    load = np.array([Fy, Fz, (y * Fz - z * Fy) / 100, -x * Fz / 100, x * Fy / 100])
    preload = 0.025 * 88_900 * 66 * 4.5 / 100 * root / 66

    def squeezed(move):
        return (preload**0.9 - levers @ move).clip(min=0)

    best = minimize(
        lambda move: (squeezed(move) ** (19 / 9)).sum() * 9 / 19 - load @ move,
        np.zeros(5),
        jac=lambda move: -(squeezed(move) ** (10 / 9)) @ levers - load,
    )
    expected = (squeezed(best.x) ** (10 / 9)).reshape(2, -1).max(axis=1) * 66 / root
    result = check(axis(newtons=(0, Fy, Fz), at=at, rails=2))
    assert peaks(result) == pytest.approx(expected, rel=0.005)


def test_an_open_guide_on_two_rails_shares_by_lever():
    result = check(axis("M5025x400", at=(0, 50, 0), rails=2, guide={"arrangement": "open"}))
    assert peaks(result) == pytest.approx([9500 / 4, 9500 * 3 / 4], rel=1e-4)
    assert {"S5025", "J5025"} < {part.order_code[:5] for part in arrange(result).quantities()}
