import math

import pytest

from linear_cad import Drive, Force, Motion, check, part
from tests.families.guides.roller_guide.axes import WEIGHT, levels_by_code, rated
from tests.mounting import mounting_of
from tests.support import make_axis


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


@pytest.mark.parametrize(("z_mm", "is_said"), [(0, False), (60, True)])
def test_a_rack_that_the_model_does_not_follow_is_said(z_mm, is_said):
    guide = {"rail_spacing_mm": 600, "carriage_spacing_mm": 500, "rack_drive": True}
    result = check(make_axis("RB 72.1R", guide=guide, drive=Drive(z_mm=z_mm)))
    assert ("rack-height" in levels_by_code(result)) == is_said


def test_the_drive():
    result = rated(
        Force(newtons=(-4000, 0, 0)),
        guide={"rack_drive": True},
        motion=Motion(stroke_mm=3000, speed_m_s=2),
    )
    radius_m = 20 * 12.5 / (2 * math.pi) / 1000
    assert result.verdict == "pass"
    assert float(result.drive["pinion_peak_torque"]) == pytest.approx(4000 * radius_m)
    assert float(result.drive["pinion_speed"]) == pytest.approx(60 * 2 / (20 * 0.0125))
    assert float(result.drive["separating_force"]) == pytest.approx(
        4000 * math.tan(math.radians(20))
    )
    assert "harder-condition" not in levels_by_code(result)


@pytest.mark.parametrize(
    ("part", "feed_n", "code", "level"),
    [
        ("RB 72.1R", 8600, "feed-force", "fail"),
        ("RB 72.1R", 8490, "pinion-torque", "fail"),
        ("RB 40.1R", 100, "feed-force-not-printed", "unverified"),
    ],
)
def test_the_limits_of_rack_and_pinion(part, feed_n, code, level):
    result = rated(Force(newtons=(feed_n, 0, 0)), part=part, guide={"rack_drive": True})
    assert levels_by_code(result)[code] == level


def test_a_guideway_rack_drives_at_the_rails_edge():
    guide = {"runs_on": "A 3080"}
    result = rated(WEIGHT, guide=guide)
    assert levels_by_code(result)["drive-off-pitch-line"] == "fail"
    edge = -(500 + float(result.part.dimensions["B"])) / 2
    assert "drive-off-pitch-line" not in levels_by_code(
        rated(WEIGHT, guide=guide, drive=Drive(y_mm=edge))
    )
