import numpy as np
import pytest

from linear_cad.families.guides.cage_guide.rating.contacts import ContactRow, solve


@pytest.mark.parametrize(("power", "limit"), [(1, 0.167), (1 / 0.9, 0.179), (1.5, 0.214)])
def test_where_an_open_guide_starts_to_lift(power, limit):
    """With Q ∝ x^n, the load's centre lies at (n + 1) / (n + 2) of the length."""
    row = ContactRow(y=0, normal=(0, 1), count=2000, pitch=0.5, stiffness=1)
    cases = np.array([[0, -1000, 0, 1000 * e, 0] for e in (limit - 0.002, limit + 0.002)])
    pressed, lifted = solve([row], cases, power).lowest_n[:, 0]
    assert pressed > 0
    assert lifted == 0
