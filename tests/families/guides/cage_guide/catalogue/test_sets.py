from linear_cad import part
from tests.families.guides.cage_guide.axes import ordered


def test_the_makers_set_holds_the_rails_that_it_lists():
    contents = part("SET.M/V/ML5025x300-Q6").notes[0]
    rails = ("1 × M5025x300-T15-Q6-2SX", "1 × ML6025x300-T15L-Q6-2SX", "2 × V5025x300-T15-Q6-US")
    assert all(rail in contents for rail in rails)


def test_a_sets_suffixes_reach_its_rails():
    rail = "ML6025x300-T15L-Q6-DSV-2SX"
    assert rail in ordered("SET.M/V/ML5025x300-Q6-DSV")
    assert rail in part("SET.M/V/ML5025x300-Q6-DSV").notes[0]


def test_a_set_says_that_selected_needles_must_be_ordered():
    notes = " ".join(part("SET.M/V5025x300-Q2").notes)
    assert "-G2" in notes
    assert "unless you order G1" in notes
    assert any(code.endswith("-G1") for code in ordered("SET.M/V5025x300-Q2"))
    assert "G1" not in " ".join(part("SET.M/V5025x300-Q6").notes)
