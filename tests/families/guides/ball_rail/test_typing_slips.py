"""Slips in a code or an own table that must not give another part or a better verdict."""

import pytest

from linear_cad import InputError, check, equivalents, part, use_own_tables
from tests.support import make_axis

OWN = (
    "# like: R0442\n# maker: Example\n{}\n"
    "part_number,size,A,B,H,E1,E2,S2,C,C0\nX12,12,27,35,13,20,15,M3,2520,3000\n"
)


def own_carriage(tmp_path, fact):
    (tmp_path / "X.csv").write_text(OWN.format(fact))
    use_own_tables(tmp_path)
    return part("X12")


@pytest.mark.parametrize(
    "code", ["HGR20R1000-2", "HGR20R1000 2", "HGH20CA2R1000-2", "MGNR12R350 2"]
)
def test_a_trailing_digit_is_not_glued_to_the_length(code):
    with pytest.raises(InputError):
        part(code)


def test_an_equivalent_rail_has_its_holes_at_the_same_places():
    found = equivalents("HGR20R1000, E=10")
    assert {each.part.dimensions["T1"].value for each in found} == {10}


def test_an_equivalent_says_which_classes_it_lacks():
    assert "choose its preload and accuracy anew" in equivalents("HGH20CAZBP")[0].differences


def test_a_set_of_two_rails_says_how_much_that_is():
    result = check(make_axis("HSR20R"))
    assert "2 rails and 4 carriages in all" in result.arrangement.system.title
    assert "needs a quantity of 2" in result.arrangement.system.notes[1]
    assert [each for each in result.findings if each.code == "order-caution"] == []


def test_equipment_of_unknown_length_needs_room():
    roomy = {"carriage_spacing_mm": 160, "overtravel_mm": 40}
    assert check(make_axis("HSR20AQZ")).status("fit") == "unverified"
    assert check(make_axis("HSR20AQZ", guide=roomy)).status("fit") == "holds"


@pytest.mark.parametrize("factors", ["81 72 66", "0,81; 0,72"])
def test_contact_factors_lie_between_0_and_1(tmp_path, factors):
    own_carriage(tmp_path, f"# contact factors: {factors}")
    with pytest.raises(InputError, match="between 0 and 1"):
        check(make_axis("X12"))


def test_a_fact_may_be_written_with_an_equals_sign(tmp_path):
    carriage = own_carriage(tmp_path, "# rating basis = 50 km")
    assert carriage.ratings["C"].value == pytest.approx(2520 / 1.26, rel=1e-3)
    assert "taken to run on R0445 of Bosch Rexroth" in " ".join(carriage.warnings)
