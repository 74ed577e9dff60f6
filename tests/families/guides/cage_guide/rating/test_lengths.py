import pytest

from linear_cad import (
    Motion,
    check,
)
from tests.families.guides.cage_guide.axes import axis, levels_by_code


@pytest.mark.parametrize(("rails", "stroke_mm"), [(1, 200), (2, 300)])
def test_the_shortest_cage(rails, stroke_mm):
    for stroke, level in ((stroke_mm, None), (stroke_mm + 10, "fail")):
        result = check(axis(rails=rails, motion=Motion(stroke_mm=stroke, cycles_per_minute=1)))
        assert levels_by_code(result).get("cage-too-short") == level
