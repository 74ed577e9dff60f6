from itertools import pairwise

import pytest

from tests import measure
from tests.families.guides.roller_guide.axes import laid_out
from tests.mounting import billed_hole_xs, descriptions, drilled_xs, mounting_of, screws_of


# A2-70 bears less than is printed: 450/640 of the 42 and 73 Nm of an oiled screw of class 8.8.
@pytest.mark.parametrize(
    ("screw_class", "torques"), [(None, {48, 83}), ("12.9", {48, 83}), ("A2-70", {29, 51})]
)
def test_no_class_gets_more_than_the_printed_torques(screw_class, torques):
    mounting = mounting_of("RB 72.1R", screw_class=screw_class, rack_drive=True)
    assert {line.torque_nm for line in screws_of(mounting, "to base")} == torques


def test_the_pitch_runs_on_across_a_joint():
    shapes = measure.placed(laid_out(stroke_mm=1800), 0)
    pieces = [shapes[f"rack, piece {number}"] for number in (1, 2)]
    tip = measure.box(pieces[0])[1]
    faces = [measure.box(face) for piece in pieces for face in measure.parts_of(piece, "Face")]
    tips = sorted((box[0] + box[3]) / 2 for box in faces if abs(box[4] - tip) < 1e-4)
    assert [b - a for a, b in pairwise(tips)] == pytest.approx([12.5] * (round(2400 / 12.5) - 1))


@pytest.mark.parametrize("stroke_mm", [200, 3800])
@pytest.mark.parametrize("runs_on", [None, "A 3080", "S 30120, Duralloy"])
def test_the_bill_states_the_holes_that_the_base_is_drilled_for(stroke_mm, runs_on):
    arrangement = laid_out(stroke_mm=stroke_mm, runs_on=runs_on)
    assert billed_hole_xs(arrangement, ("track", "rack")) == drilled_xs(arrangement, "base")


def test_the_bill_says_that_the_holes_are_assumed():
    # The tables have L = 800 mm and L1 = 700 mm; the pitch of 100 mm is assumed.
    assert descriptions(laid_out(stroke_mm=200))["903 602 (S 3080)"].endswith(
        "assumed, so have it confirmed before drilling: 8 holes at a pitch of 100 mm, "
        "the first 50 mm from the start and the last 50 mm from the end"
    )
