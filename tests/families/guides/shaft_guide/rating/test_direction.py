"""The bound on the direction factor, against the factors that makers print."""

import math

import numpy as np
import pytest

from linear_cad import check
from tests.families.guides.shaft_guide.support import light_axis

# The lowest for each angle: Bosch Rexroth's f and f0 of open Super H and SH bushings, and the
# factors of FLI's catalogue GLF-1A for open KB, LME, TK and SKB bushings that are pulled off.
PRINTED = [(90, 0.62), (180, 0.61), (180, 0.54), (180, 0.44)]


def factors_at(degrees):
    """What is left of C = 860 N and C0 = 1370 N of SBR20UU, under 10 N from this angle."""
    angle = math.radians(degrees)
    result = check(light_axis("SBR20UU", (0, 40 * math.sin(angle), -40 * math.cos(angle))))
    return 10 * (result.life_km / 50) ** (1 / 3) / 860, 10 * result.static_safety / 1370


@pytest.mark.parametrize(("degrees", "printed"), PRINTED)
def test_the_bound_lies_below_every_printed_factor(degrees, printed):
    assert all(0.32 < factor < printed for factor in factors_at(degrees))


def test_it_falls_smoothly_from_the_main_direction():
    on_C = np.array([factors_at(degrees)[0] for degrees in range(0, 181, 5)])
    assert on_C[:3] == pytest.approx(1, rel=1e-3)
    assert -0.12 < np.diff(on_C).min() <= np.diff(on_C).max() < 1e-6
    assert on_C[-1] == pytest.approx(0.33, abs=0.002)
