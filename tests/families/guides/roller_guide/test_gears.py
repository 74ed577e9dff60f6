import math

import pytest

from linear_cad import part
from linear_cad.geometry.occ.topology import location
from tests import measure
from tests.families.guides.roller_guide.axes import boundary, is_inside, laid_out


@pytest.mark.parametrize(("code", "teeth"), [("MR 12.5", 20), ("WR 40.1", 14)])
def test_the_flanks_are_involutes(code, teeth):
    shape = measure.bodies(part(code))["pinion"]
    r = teeth * 12.5 / math.tau
    alpha = math.radians(20)

    def half_angle(radius):
        return boundary(
            lambda a: is_inside(shape, radius * math.sin(a), radius * math.cos(a), 5),
            0,
            math.pi / teeth,
        )

    for radius in (r, r + 1.5, r + 3.5):
        roll = math.acos(r * math.cos(alpha) / radius)
        expected = (6.25 - 0.05) / (2 * r) + math.tan(alpha) - alpha - (math.tan(roll) - roll)
        assert radius * half_angle(radius) == pytest.approx(radius * expected, abs=0.003)
    at_base = math.pi / (2 * teeth) + math.tan(alpha) - alpha - 0.05 / (2 * r)
    assert (half_angle(r * math.cos(alpha)) < at_base - 1e-4) == (teeth == 14)


@pytest.mark.parametrize(("code", "pinion"), [("RB 72.1R", None), ("RB 52.1R", "WR 40.1")])
def test_the_pinion_meshes_over_a_pitch_with_its_backlash(code, pinion):
    arrangement = laid_out(code, stroke_mm=50, pinion=pinion)
    moving = next(each for each in arrangement.placements if each.name == "pinion")
    rack = measure.placed(arrangement, 0)["rack"]
    wheel = measure.whole(moving.part)
    x = moving.frame.origin[0]
    near = measure.slab(rack, x - 30, x + 45)
    for position in (0, 2.5, 5, 7.5, 10, 12.5):
        turned = wheel.Moved(location(moving.frame_at(position)))
        # Half of the backlash lies at each flank, and is measured square to it.
        assert measure.gap(turned, near) == pytest.approx(
            0.025 * math.cos(math.radians(20)), abs=0.004
        )
    assert measure.overlap(turned, near) < 1e-6
