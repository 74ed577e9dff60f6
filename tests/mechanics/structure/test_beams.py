import math

import numpy as np
import pytest

from linear_cad.mechanics.structure.beams import even_load, point_load


def test_the_five_printed_beam_cases():
    L = 900.0
    a = 300.0
    x = np.linspace(0, L, 9001)
    b = L - 2 * a
    two_loads = {
        True: (a**3 / 6 * (2 - 3 * a / L), a**2 / 24 * (3 * L - 4 * a), a**2 * b / (2 * L)),
        False: (
            L * a**2 / 2 * (1 - 4 * a / (3 * L)),
            L**2 * a / 8 * (1 - 4 * a**2 / (3 * L**2)),
            a * b / 2,
        ),
    }
    for clamped, printed in two_loads.items():
        sag, slope = np.add(*(point_load(L, np.array(at), x, clamped) for at in (a, L - a)))
        assert (sag[3000], sag.max(), slope[3000]) == pytest.approx(printed)
    a = 600.0
    b = 300.0
    under = a**2 * b**2 / (3 * L)
    one_load = {
        True: (
            a**3 * b**3 / (3 * L**3),
            2 * a**3 * b**2 / (3 * L**2) * (L / (L + 2 * a)) ** 2,
            a**2 * b**2 / (2 * L**2) * (1 - 2 * b / L),
        ),
        False: (
            under,
            under * (L + b) / (3 * b) * math.sqrt((L + b) / (3 * a)),
            -a / (6 * L) * (3 * b**2 - L**2 + a**2),
        ),
    }
    for clamped, printed in one_load.items():
        sag, slope = point_load(L, np.array(a), x, clamped)
        assert (sag[6000], sag.max(), -slope[6000]) == pytest.approx(printed)
    sag, slope = even_load(L, x, False)
    assert (sag.max() / L, slope[0] / L) == pytest.approx((5 * L**3 / 384, L**2 / 24))


@pytest.mark.parametrize("clamped", [False, True])
def test_bending_obeys_the_beam_equation(clamped):
    """The fourth derivative is the load, and the ends are as they are held."""
    x = np.linspace(0, 10, 1001)
    for (sag, slope), load in (
        (point_load(10, np.array(3.0), x, clamped), 1),
        (even_load(10, x, clamped), 10),
    ):
        assert np.gradient(sag, x, edge_order=2) == pytest.approx(slope, abs=1e-3)
        assert np.diff(sag, 4).sum() / 0.01**3 == pytest.approx(load, rel=0.01)
        held = slope if clamped else np.gradient(slope, x, edge_order=2)
        assert (sag[0], sag[-1], held[0], held[-1]) == pytest.approx((0, 0, 0, 0), abs=1e-3)
