import pytest

from linear_cad import Motion, check
from linear_cad.output.drawing.views.assembly_views import assembly_drawing
from tests.support import make_axis


@pytest.mark.parametrize("code", ["R0442 213 01", "RB 72.1R"])
def test_no_break_runs_through_a_moving_part(code):
    arrangement = check(make_axis(code, motion=Motion(stroke_mm=5000, speed_m_s=1))).arrangement
    shown = assembly_drawing(arrangement).shown
    assert len(shown) == 3
    moving = [placement for placement in arrangement.placements if placement.travel]
    assert moving
    for placement in moving:
        for position in (0, 2500, 5000):
            start = placement.box.low[0] + position
            end = placement.box.high[0] + position
            assert any(low < start and end < high for low, high in shown)
