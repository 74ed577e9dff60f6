"""The force that the guide hands on to the drive."""

import numpy as np
import pytest

from linear_cad import Force, StaticCase, check
from tests.axes import EVERY_KIND, table
from tests.support import G, codes


@pytest.mark.parametrize("code", EVERY_KIND)
@pytest.mark.parametrize(("mounting", "lifted"), [("horizontal", 0), ("vertical", 1)])
def test_each_segment_has_its_inertia_weight_work_and_friction(code, mounting, lifted):
    kg, scale = EVERY_KIND[code]
    work = Force(newtons=(-3 * kg, 0, 0), travel="out")
    guide = {"mounting": mounting}
    result = check(table(code, (scale, scale), (kg, 0, 0, 20), (150, 0.2, 2), guide, force=[work]))
    # Out and back, each with its ramp up, its steady run and its braking.
    way = np.array([1, 1, 1, -1, -1, -1])
    inertia = kg * np.array([2, 0, -2, -2, 0, 2])
    without_friction = inertia + lifted * kg * G + 3 * kg * (way > 0)
    friction = way * (result.guide.axial.force_n - without_friction)
    assert friction.min() > 0 or "friction-not-printed" in codes(result)
    assert friction.max() == pytest.approx(float(result.drive["friction_force"]), abs=1e-6)
    assert float(result.drive["peak_force"]) == pytest.approx(abs(result.guide.axial.force_n).max())


def test_a_static_case_has_its_row_but_is_no_peak_of_the_cycle():
    stop = StaticCase(deceleration_m_s2=30)
    result = check(table("MGN12H", (100, 100), (10, 0, 0, 20), (200, 0.2, 2), static_case=[stop]))
    assert sorted(result.guide.axial.force_n[6:]) == pytest.approx([-300, 300])
    assert float(result.drive["peak_force"]) == pytest.approx(20, abs=2)
