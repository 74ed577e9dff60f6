import pytest

from linear_cad import InputError
from tests.families.guides.cage_guide.axes import arranged, checked, ordered
from tests.mounting import billed_hole_xs, descriptions, drilled_xs
from tests.support import reasons

CAGE = "E-HW15x200"


def rails_on(runs_on, cage=CAGE, **guide):
    return {code for code in ordered(cage, runs_on=runs_on, **guide) if code[0] in "MVSJ"}


@pytest.mark.parametrize("runs_on", ["M4020x500", "V4020, 500 mm", "EGIS m 4020 × 0.5 m"])
def test_a_rail_keeps_its_length_though_a_shorter_would_do(runs_on):
    assert rails_on(runs_on) == {"M4020x500-T15-Q10-US", "V4020x500-T15-Q10-US"}
    assert rails_on("M4020") == {"M4020x300-T15-Q10-US", "V4020x300-T15-Q10-US"}


@pytest.mark.parametrize(
    "runs_on",
    ["V4020x300-LA(20/40)", "V4020, 300 mm, T1 = 20", "V4020x300, L2 = 40", "V4020, T1 = 20 mm"],
)
def test_the_first_hole_reaches_bill_and_pattern(runs_on):
    assert "V4020x300-T15-Q10-LA(20/40)-US" in rails_on(runs_on, rails=1)
    assert drilled_xs(arranged(CAGE, 1, runs_on=runs_on), "base") == {20, 100, 180, 260}


def test_holes_quality_and_suffixes_count():
    assert rails_on("M5025x400-T03-Q6-E2") == {"M5025x400-T03-Q6-E2-US", "V5025x400-T03-Q6-E2-US"}


def test_a_flat_rail_may_be_named_in_an_open_guide():
    assert "J5025x500-T15-Q10-4SX" in rails_on("J5025x500", arrangement="open")


def test_with_wipers_the_named_rail_keeps_its_length():
    assert "M5025x800-T15-Q10-US" in rails_on("M5025x800", wipers=True)
    assert "V5025x400-T15-Q10-US" in rails_on("V5025x400", wipers=True)


def test_a_rail_that_is_too_short_fails_with_the_length_needed():
    # The cage holds 42 · 4.5 + 2 · 3.5 = 196 mm, and moves 100 / 2 + 5 mm.
    result = checked(CAGE, runs_on="M4020x200")
    assert result.status("fit") == "fails"
    assert "251 mm" in reasons(result)["fit"]


def test_a_rail_that_would_leave_the_wipers_fails_with_the_length_needed():
    # Fixed rails of 300 mm, the stroke of 100 mm, 2 · 5 mm of overtravel, and 10 mm to spare.
    result = checked(CAGE, runs_on="M4020x400", wipers=True)
    assert result.status("fit") == "fails"
    assert "need 420 mm" in reasons(result)["fit"]


@pytest.mark.parametrize(
    ("cage", "runs_on", "message"),
    [
        (CAGE, "SBR16, 600 mm", "cannot run on SBR16, 600 mm. .* It suits M4020"),
        (CAGE, "SET.M/V4020x300", "Name one rail"),
        (CAGE, "E-HW15x300", "Name one rail"),
        (CAGE, "M5025x400-LB", "takes no cage"),
        (CAGE, "ML5525x900", "made up to 250 mm"),
        (CAGE, "M4020x300, T1 = 5", "at least 15 mm"),
        (f"{CAGE}-MVZ", "M4020x300", "needs a rack"),
        ("E-HW16x200", "M5025x400-MVZ", "not sold with the gear"),
    ],
)
def test_what_does_not_go_together_is_refused(cage, runs_on, message):
    with pytest.raises(InputError, match=message):
        checked(cage, runs_on=runs_on)


@pytest.mark.parametrize(
    ("code", "guide"),
    [
        (CAGE, {}),
        (CAGE, {"runs_on": "M5025x800, T1 = 25", "wipers": True}),
        (CAGE, {"runs_on": "V4020x300-T03-LA(20/40)"}),
        ("ML6025x400", {"arrangement": "open"}),
        ("M5025x1500", {}),
        ("LUE5025x300", {}),
    ],
)
def test_the_bill_states_the_holes_that_the_plates_are_drilled_for(code, guide):
    arrangement = arranged(code, **guide)
    assert billed_hole_xs(arrangement, ("track",)) == drilled_xs(arrangement, "base")
    assert billed_hole_xs(arrangement, ("moving rail",)) == drilled_xs(arrangement, "table")


def test_a_systems_own_line_states_the_holes():
    # The rails have a pitch of 80 mm and the brackets one of 50 mm, with ends of at least 20 mm.
    line = descriptions(arranged("LUE5025x300"))["LUE5025x300"]
    assert "V5025, M5025, J5025, S5025: 4 holes at a pitch of 80 mm, the first 30 mm" in line
    assert "LU5025: 6 holes at a pitch of 50 mm, the first 25 mm" in line


def test_an_end_distance_under_the_printed_least_is_pointed_out():
    bill = descriptions(arranged("ML5020x100", cage_length_mm=40))
    assert "the first 25 mm" in bill["ML5020x100-T15L-Q10-2SX"]
    assert "L1min is 30 mm" in bill["ML5020x100-T15L-Q10-2SX"]
    assert "L1min" not in bill["V4020x100-T15-Q10-US"]
