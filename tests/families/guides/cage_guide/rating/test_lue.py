from linear_cad import (
    Require,
    check,
)
from linear_cad.workflows.check import arrange
from tests.families.guides.cage_guide.axes import axis
from tests.support import codes


def test_an_lue_system_takes_a_pull_up_to_its_limit_and_is_ordered_whole():
    held = check(axis("LUE5025x400", (0, 0, 1000), rails=2))
    assert held.verdict == "pass"
    assert [part.order_code for part in arrange(held).purchases()] == ["LUE5025x400"]
    pulled = check(axis("LUE5025x400", (0, 0, 3000), rails=2, require=Require(load_factor=3)))
    assert "limit-load" in codes(pulled, "fail")
