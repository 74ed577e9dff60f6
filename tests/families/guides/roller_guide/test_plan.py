import pytest

from linear_cad import InputError, check
from tests.families.guides.roller_guide.axes import arrangement_of, laid_out
from tests.support import make_axis


@pytest.mark.parametrize("runs_on", ["Duralloy", "A 3080, duralloy"])
def test_an_axis_orders_its_rails_and_racks_plated(runs_on):
    ordered = arrangement_of("RB 72.1R", runs_on=runs_on, rack_drive=True).quantities()
    assert {each.kind for each in ordered if "Duralloy" in each.order_code} == {"rail", "rack"}
    assert {each.kind for each in ordered if "Duralloy" not in each.order_code} == {
        "support",
        "accessory",
        "pinion",
    }


@pytest.mark.parametrize(
    ("stroke_mm", "lengths"),
    [(200, [800]), (1000, [2000]), (1800, [1200, 1200]), (3800, [2000, 1200, 1200])],
)
def test_one_piece_or_else_the_least_excess(stroke_mm, lengths):
    racks = [each for each in laid_out(stroke_mm=stroke_mm).placements if each.part.kind == "rack"]
    assert sum(float(each.part.dimensions["L"]) for each in racks) == sum(lengths)
    assert len(racks) == len(lengths)


def test_other_layouts_are_refused():
    with pytest.raises(InputError, match="four supports"):
        check(make_axis("RB 72.1R", carriages=3))
