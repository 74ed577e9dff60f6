import pytest

from linear_cad import InputError, check, part
from linear_cad.workflows.check import arrange
from linear_cad.workflows.selection.choices import Choice
from tests import measure
from tests.families.guides.shaft_guide.support import cycling_axis, light_axis


def test_a_shaft_that_does_not_suit_is_refused():
    with pytest.raises(InputError, match="Ø20 from R1000, R1001"):
        check(cycling_axis("R1035 620 20", guide={"runs_on": "R1010 020 00"}))


def test_a_further_set_without_a_part_number_is_in_the_order_set():
    result = check(cycling_axis("R1098 520 89, 700 mm", rails=1))
    assert Choice(result, []).order_set == [
        (1, "R1098 520 89, 700 mm"),
        (2, "R1057 020 00"),
        (1, "R1098, no part number"),
    ]


@pytest.mark.parametrize("d", [12, 16, 20, 25, 30, 35, 40, 50])
def test_an_open_block_clears_its_rail(d):
    placed = measure.placed(arrange(check(light_axis(f"SBR{d}UU", rails=1, carriages=1))), 0)
    assert measure.clashes(placed) == []


def test_a_shaft_of_standard_length_takes_no_other():
    sold_mm = float(part("R0724 016 02").dimensions["L"])
    result = check(cycling_axis("R0724 216 00", guide={"runs_on": f"R0724 016 02, {sold_mm} mm"}))
    assert result.arrangement.of_role("track")[0].part.order_code == "R0724 016 02"
    with pytest.raises(InputError, match=f"is {sold_mm:g} mm long.*cut to length"):
        check(cycling_axis("R0724 216 00", guide={"runs_on": "R0724 016 02, 1190 mm"}))
