"""Roles, frames and moving mass, against the catalogues' dimensions."""

from collections import Counter

import pytest

from linear_cad import check
from tests.axes import table


def laid_out(code, spacings=(400, 300)):
    return check(table(code, spacings, (20, 0, 0, 30), (100, 0.1, 1))).arrangement


@pytest.mark.parametrize(
    ("code", "roles", "riding"),
    [
        ("HGH20CA", {"bearing": 4, "track": 2}, {"bearing"}),
        ("SBR20UU", {"bearing": 4, "track": 2}, {"bearing"}),
        ("SC20UU", {"bearing": 4, "track": 2, "end block": 4}, {"bearing"}),
        ("RB 52.1R", {"bearing": 4, "track": 2, "rack": 1, "pinion": 1}, {"bearing", "pinion"}),
    ],
)
def test_every_placement_has_its_role(code, roles, riding):
    arrangement = laid_out(code)
    assert Counter(each.role for each in arrangement.placements) == roles
    assert {each.role for each in arrangement.on_table} == riding
    assert sorted(each.rail for each in arrangement.of_role("bearing")) == [1, 1, 2, 2]


def test_a_cage_goes_half_as_far_as_the_table():
    arrangement = laid_out("E-HW15x200", (200, 0))
    travels = {
        role: [each.travel for each in arrangement.of_role(role)]
        for role in ("track", "cage", "moving rail")
    }
    assert travels == {"track": [0, 0], "cage": [0.5, 0.5], "moving rail": [1, 1]}


@pytest.mark.parametrize(
    ("code", "height_mm", "bearing_kg"),
    [("HGH20CA", 30, 0.3), ("MGN12H", 13, 0.054), ("SBR20UU", 27 + 23, 0.2)],
)
def test_the_frames_lie_on_the_mounting_faces(code, height_mm, bearing_kg):
    arrangement = laid_out(code)
    boxes = [each.box for each in arrangement.of_role("bearing")]
    middle_x = sum(each.frame.origin[0] for each in arrangement.of_role("bearing")) / 4
    assert arrangement.table_frame.origin == pytest.approx((middle_x, 0, height_mm))
    assert max(box.high[2] for box in boxes) == pytest.approx(height_mm)
    rails = [each.box for each in arrangement.of_role("track")]
    x, y, z = arrangement.base_frame.origin
    assert [(box.low[0], box.low[2]) for box in rails] == [pytest.approx((x, z))] * 2
    assert y == pytest.approx((rails[0].low[1] + rails[1].high[1]) / 2)
    for frame in (arrangement.table_frame, arrangement.base_frame):
        assert (frame.direction((1, 0, 0)), frame.direction((0, 0, 1))) == ((1, 0, 0), (0, 0, 1))
    assert arrangement.moving_mass_kg == pytest.approx(4 * bearing_kg)
