import linear_cad
from linear_cad import part
from tests.families.guides.cage_guide.axes import ordered


def test_the_table_says_which_holes_are_standard(tmp_path):
    (tmp_path / "options.csv").write_text("type,standard\nT15,no\nT03,yes\n")
    linear_cad.use_own_tables(tmp_path)
    assert "M4020x400-T03-Q10-US" in ordered("E-HW15x300")


def test_the_table_says_which_grade_goes_with_a_quality(tmp_path):
    assert "E-HW15x245.5-AL-G2" in ordered("M4020x301-Q6")
    (tmp_path / "options.csv").write_text("type,grade\nQ6,G1\n")
    linear_cad.use_own_tables(tmp_path)
    assert "E-HW15x245.5-AL-G1" in ordered("M4020x301-Q6")


def test_an_own_table_needs_none_of_the_columns_that_give_meanings(tmp_path):
    rows = "type,group,applies_to,description\nT10,holes,rail,Plain\nXY,special,rail,Engraved\n"
    (tmp_path / "options.csv").write_text(rows)
    linear_cad.use_own_tables(tmp_path)
    rail = part("M4020x300-T10-XY")
    assert "XY: Engraved." in rail.notes
    assert rail.recipe.holes[0].steps == ((7.5, 20),)  # f, through the width B
