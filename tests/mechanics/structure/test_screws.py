import pytest

from linear_cad.toolkit.joints import screw_of
from tests.screws import tightened_n


@pytest.mark.parametrize(
    ("screw_class", "yield_n_mm2"), [("8.8", 640), ("12.9", 1080), ("A2-70", 450)]
)
@pytest.mark.parametrize("d", [2, 3, 5, 8, 12])
def test_tension_and_twist_reach_90_percent_of_yield(d, screw_class, yield_n_mm2):
    found = screw_of(f"M{d}", screw_class).tightened_n
    assert found == pytest.approx(tightened_n(d, yield_n_mm2), rel=1e-3)


# Bosch Rexroth's torques for rail screws of class 8.8, in R999000353 (2014-05).
@pytest.mark.parametrize(("thread", "printed"), [("M6", 10), ("M8", 24), ("M12", 83), ("M16", 200)])
def test_a_derived_torque_is_lower_than_a_printed_one_which_stays(thread, printed):
    assert 0.85 * printed < screw_of(thread, "8.8").wrench_nm < printed
    assert screw_of(thread, "8.8", torque_nm=printed).wrench_nm == printed
    assert screw_of(thread, "A2-70", torque_nm=printed).wrench_nm < 0.7 * printed
    in_soft_plate = screw_of(thread, "8.8", torque_nm=printed).in_plate("aluminium", None)
    assert in_soft_plate.wrench_nm < 0.6 * printed
