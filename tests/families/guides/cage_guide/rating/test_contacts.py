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


def test_each_of_many_cases_is_solved_as_if_it_were_alone():
    normals = [(y * 0.5**0.5, z * 0.5**0.5) for y in (-1, 1) for z in (-1, 1)]
    rows = [ContactRow(-50 * np.sign(normal[0]), normal, 20, 4, 30, 5) for normal in normals]
    random = np.random.default_rng(1)
    sizes = 10 ** random.uniform(0, 4, (1100, 1))  # so that they end after different iterations
    loads = sizes * random.normal(size=(1100, 5)) * (1, 1, 0.02, 0.02, 0.02)
    together = solve(rows, loads, 1 / 0.9)
    assert together.is_held.all()
    for case in (0, 511, 512, 1099):
        alone = solve(rows, loads[case : case + 1], 1 / 0.9)
        assert together.highest_n[case] == pytest.approx(alone.highest_n[0])
        assert together.total_n[case] == pytest.approx(alone.total_n[0])
