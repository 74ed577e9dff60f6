"""The maker's torques and its rules for adjusting reach the parts and the pack."""

import pytest

from linear_cad import Drive, check, part
from tests.mounting import arrangement_of, mounting_of, screws_of
from tests.support import make_axis


# A2-70 bears less than is printed: 0.2 · d · 0.7 · 450 N/mm² · 58.0 and 84.3 mm².
@pytest.mark.parametrize(
    ("screw_class", "torques"), [(None, {48, 83}), ("12.9", {48, 83}), ("A2-70", {37, 64})]
)
def test_no_class_gets_more_than_the_printed_torques(screw_class, torques):
    mounting = mounting_of("RB 72.1R", screw_class=screw_class, rack_drive=True)
    assert {line.torque_nm for line in screws_of(mounting, "to base")} == torques


@pytest.mark.parametrize(
    ("code", "adjustable"),
    [
        ("RB 72.1R", True),
        ("RB 72.2R", False),
        ("RB 40.3L", True),
        ("RB 110.1", True),
        ("RB 110.Z", False),
    ],
)
def test_only_an_eccentric_side_roller_sets_the_backlash(code, adjustable):
    notes = " ".join(mounting_of(code, rack_drive=True).drawing.notes)
    assert ("reads 0.1 mm. That leaves a backlash of about 0.07 mm" in notes) == adjustable
    assert ("backlash cannot be set" in notes) != adjustable
    assert any("not eccentric" in warning for warning in part(code).warnings) != adjustable


def test_the_drawing_says_how_far_to_preload():
    notes = " ".join(mounting_of("RB 72.1R", rack_drive=False).drawing.notes)
    assert "still turns by hand" in notes
    assert "220 Nm" in notes
    assert "backlash" not in notes


@pytest.mark.parametrize("runs_on", ["Duralloy", "A 3080, duralloy"])
def test_an_axis_orders_its_rails_and_racks_plated(runs_on):
    ordered = arrangement_of("RB 72.1R", runs_on=runs_on, rack_drive=True).quantities()
    assert {each.kind for each in ordered if "Duralloy" in each.order_code} == {"rail", "rack"}
    assert {each.kind for each in ordered if "Duralloy" not in each.order_code} == {
        "support",
        "accessory",
        "pinion",
    }


@pytest.mark.parametrize(("z_mm", "is_said"), [(0, False), (60, True)])
def test_a_rack_that_the_model_does_not_follow_is_said(z_mm, is_said):
    guide = {"rail_spacing_mm": 600, "carriage_spacing_mm": 500, "rack_drive": True}
    result = check(make_axis("RB 72.1R", guide=guide, drive=Drive(z_mm=z_mm)))
    assert any("flat on the base" in each.message for each in result.findings) == is_said
