import pytest

from tests.families.guides.cage_guide.axes import notes, ordered


def test_holes_and_suffixes_reach_every_rail():
    assert ordered("M4020x300-T03-LA(20/40)-DSV-E2-2SA").keys() >= {
        "M4020x300-T03-Q10-LA(20/40)-E2-DSV-2SA",
        "V4020x300-T03-Q10-LA(20/40)-E2-DSV-2SA",
    }


def test_a_cages_treatment_reaches_both_cages():
    cages = [code for code in ordered("E-HW15x300-BK", arrangement="open") if code[:2] == "E-"]
    assert cages == ["E-HW15x299.5-AL-G2-BK", "E-H15x297-AL-G2-BK"]


def test_end_distances_stay_off_rails_of_another_length_or_grid():
    wiped = ordered("V4020x300-LA(20/40)", wipers=True)
    assert wiped.keys() >= {"V4020x300-T15-Q10-LA(20/40)-US", "M4020x500-T15-Q10-US"}
    assert "S6035x300-T15-Q10-4SX" in ordered("M6035x300-LA(30/70)", arrangement="open")


def test_a_rail_that_lacks_the_hole_type_is_screwed_from_the_same_side():
    assert "S5025x400-T03-Q10-4SX" in ordered("M5025x400-T13", arrangement="open")
    assert "S5025x400-T15-Q10-4SX" in ordered("M5025x400-T10", arrangement="open")


@pytest.mark.parametrize(("typed", "matching"), [("US", "2SX"), ("2SX", "2SX"), ("2SR", "2SRX")])
def test_unlike_rails_are_matched_with_an_x(typed, matching):
    rails = ordered(f"ML6025x300-{typed}")
    assert rails.keys() >= {f"M5025x300-T15-Q10-{matching}", f"ML6025x300-T15L-Q10-{matching}"}
    assert not any(code.startswith("V") and code.endswith("X") for code in rails)


@pytest.mark.parametrize("seal", ["PP", "ZZ"])
def test_seals_bring_wipers_and_stay_off_flat_rails(seal):
    assert ordered(f"V5025x400-{seal}", arrangement="open").keys() >= {
        f"V5025x400-T15-Q10-{seal}-4SX",
        f"M5025x600-T15-Q10-{seal}-4SX",
        "S5025x600-T15-Q10-4SX",
        "EAV5025",
        "EAJ5025",
    }


def test_rails_in_sections_have_the_suffix_p():
    assert "M6035x1300-T15-Q10-US" in ordered("M6035x1300")
    assert ordered("M6035x1400").keys() >= {"M6035x1400-T15-Q10-P-US", "V6035x1400-T15-Q10-P-US"}
    assert "by their numbers" in notes("M6035x1400")
