import pytest

from linear_cad import Motion, check
from linear_cad.families import registry
from linear_cad.mechanics.loads.duty import Duty
from tests.axes import with_guide
from tests.support import every, make_axis

ROOMY = {"rail_spacing_mm": 900, "carriage_spacing_mm": 700}


@pytest.mark.parametrize("family", registry.GUIDE_TYPES)
def test_a_size_without_room_does_not_fit(family):
    """`select` passes over such a size unchecked, so it must never be one that would do."""
    axis = make_axis(None, guide=ROOMY, motion=Motion(stroke_mm=100, speed_m_s=0.1))
    for size in every(5, list(registry.guide(family).sizes(Duty(axis)))):
        limits = {
            "carriage_spacing_mm": size.footprint.length,
            "rail_spacing_mm": size.footprint.width,
        }
        for key, least in limits.items():
            for candidate in size.candidates() if least else ():
                cramped = with_guide(axis, part=candidate.order_codes[0], **{key: least - 0.01})
                assert not size.has_room(cramped.guide)
                assert check(cramped).status("fit") == "fails", (cramped.guide.part, key)
