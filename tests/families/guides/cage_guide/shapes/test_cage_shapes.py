from linear_cad import Motion, check, part
from linear_cad.geometry.occ.topology import location
from linear_cad.workflows.check import arrange
from tests import measure
from tests.support import make_axis


def test_the_elements_touch_both_rails():
    axis = make_axis("E-HW15x30", 1, 1, motion=Motion(stroke_mm=10, speed_m_s=0.1))
    arrangement = arrange(check(axis))
    frame = next(each.frame for each in arrangement.placements if each.name == "cage 1")
    shapes = measure.placed(arrangement, 0)
    bodies = measure.bodies(part("E-HW15x30, elements shown"))
    needles = bodies["rolling elements"].Moved(location(frame))
    assert len(measure.parts_of(needles, "Solid")) == 2 * 6
    for rail in (shapes["fixed rail 1"], shapes["moving rail 1"]):
        assert measure.gap(needles, rail) < 1e-5
        assert measure.overlap(needles, rail) < 1e-4
