import pytest

from linear_cad import (
    InputError,
    check,
)
from tests.families.guides.cage_guide.axes import arranged, axis, checked, notes, ordered


@pytest.mark.parametrize("code", ["M5025x400-MVZ", "V5225x400-MVZ", "ML6025x400-MVZ"])
def test_a_rack_gets_the_cage_with_the_gear(code):
    (cage,) = (each for each in arranged(code).quantities() if each.kind == "cage")
    # 400 − 100 / 2 − 5 mm of overtravel leaves 345 mm, which holds 75 · 4.5 + 2 · 3.5 mm.
    assert cage.order_code == "E-HW15x344.5-AL-G2-MVZ"
    assert float(cage.ratings["C0"]) == 88_900
    assert "X-X" in notes(code)


def test_wipers_need_end_threads():
    wiped = ordered("M5025x400-E1", wipers=True)
    expected = {"V5025x400-T15-Q10-US": 2, "M5025x600-T15-Q10-E1-US": 2, "EAV5025": 4}
    assert wiped.items() >= expected.items()
    with pytest.raises(InputError, match="Remove E1"):
        checked("V5025x400-E1", wipers=True)


@pytest.mark.parametrize(("code", "runs_on"), [("ML6025x400", None), ("E-HW15x300", "ML6025")])
def test_an_open_guide_keeps_its_ml_rail(code, runs_on):
    guide = {"arrangement": "open", "runs_on": runs_on}
    rails = [each for each in ordered(code, **guide) if each[0] in "MS"]
    assert rails == ["ML6025x400-T15L-Q10-US", "S5025x400-T15-Q10-US"]
    assert "10 mm higher" in notes(code, **guide)


def test_a_cage_that_does_not_suit_the_rail_is_refused():
    with pytest.raises(InputError, match="suits M4020"):
        check(axis(guide={"runs_on": "M3015"}))
