import pytest

from tests.mounting import mounting_of, screws_of


# For M5 of class 8.8 at a friction of 0.10, VDI 2230 tables 5.2 Nm.
@pytest.mark.parametrize(
    ("screw_class", "torque"), [("12.9", 8.83), ("8.8", pytest.approx(5.2, rel=0.03))]
)
def test_hiwins_torque_is_not_given_to_weaker_screws(screw_class, torque):
    (screws,) = screws_of(mounting_of("HGH20CA", screw_class=screw_class), "rail to base")
    assert (screws.order_code, screws.torque_nm) == (f"ISO 4762 M5x16 - {screw_class}", torque)


def test_a_rail_fixed_from_below_needs_clearance_holes_in_the_base():
    base = mounting_of("HGH20CA", runs_on="HGR20T").drill_patterns[0]
    assert [holes.callout for holes in base.holes] == [
        "Ø6.6 through, for M6, counterbore Ø11 × 7.5"
    ]
