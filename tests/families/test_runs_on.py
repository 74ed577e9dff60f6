"""A rail that the axis names rules out the parts of other families."""

import pytest

from linear_cad import Force, InputError, Motion, check, select
from tests.support import make_axis

RAILS = {
    "SBR16, 1200 mm, T1 = 25": "SBR16, 1200 mm",
    "R1000 020 00, 1200 mm": "R1000 020 00",
    "903 601": "903 601",
    "V4020x600": "V4020x600",
}


def axis_on(runs_on, part=None):
    guide = {"runs_on": runs_on, "rail_spacing_mm": 600, "carriage_spacing_mm": 300}
    motion = Motion(stroke_mm=150, cycles_per_minute=5)
    force = [Force(newtons=(0, 0, -100))]
    return make_axis(part, guide=guide | {"rack_drive": False}, motion=motion, force=force)


@pytest.mark.parametrize(("runs_on", "on_the_bill"), RAILS.items())
def test_only_parts_that_run_on_the_named_rail_are_offered(runs_on, on_the_bill):
    selection = select(axis_on(runs_on))
    offered = [*selection.candidates, *selection.unverified]
    assert offered
    for choice in offered:
        assert any(code.startswith(on_the_bill) for _, code in choice.order_set)


@pytest.mark.parametrize("part", ["LM8UU", "R1037 620 20", "RB 40.1R", "E-HW25x300"])
@pytest.mark.parametrize("runs_on", [*RAILS, "MGN12, 500 mm", "R0445 202 31", ",", "1000 mm", "ü"])
def test_a_rail_that_does_not_suit_is_refused(part, runs_on):
    with pytest.raises(InputError):
        check(axis_on(runs_on, part))
