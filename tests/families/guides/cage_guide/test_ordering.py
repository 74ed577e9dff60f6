"""The parts list of an axis is what was typed, and what the maker asks for."""

import pytest

from linear_cad import InputError, Motion, check, part
from linear_cad.output.bom import bom_rows
from linear_cad.output.drawing.purchase import assembly_sheet
from linear_cad.workflows.check import arrange
from tests import measure
from tests.paper import collisions
from tests.support import make_axis

MOTION = Motion(stroke_mm=100, cycles_per_minute=10)


def checked(code, rails=2, **guide):
    return check(make_axis(code, rails, 1, guide, motion=MOTION))


def arranged(code, rails=2, **guide):
    return arrange(checked(code, rails, **guide))


def ordered(code, rails=2, **guide):
    """Without the screws."""
    lines = arranged(code, rails, **guide).order_lines()
    return {line.order_code: line.quantity for line in lines if "ISO" not in line.order_code}


def notes(code, rails=2, **guide):
    return " ".join(arranged(code, rails, **guide).mounting.drawing.notes)


@pytest.mark.parametrize("code", ["M5025x400-MVZ", "V5225x400-MVZ", "ML6025x400-MVZ"])
def test_a_rack_gets_the_cage_with_the_gear(code):
    (cage,) = (each for each in arranged(code).quantities() if each.kind == "cage")
    assert cage.order_code == "E-HW15x344.5-AL-G2-MVZ"
    assert float(cage.ratings["C0"]) == 88_900
    assert "X-X" in notes(code)


def test_holes_and_suffixes_reach_every_rail():
    assert ordered("M4020x300-T03-LA(20/40)-DSV-E2-2SA").keys() >= {
        "M4020x300-T03-Q10-LA(20/40)-E2-DSV-2SA",
        "V4020x300-T03-Q10-LA(20/40)-E2-DSV-2SA",
    }


def test_a_sets_suffixes_reach_its_rails():
    rail = "ML6025x300-T15L-Q6-DSV-2SX"
    assert rail in ordered("SET.M/V/ML5025x300-Q6-DSV")
    assert rail in part("SET.M/V/ML5025x300-Q6-DSV").notes[0]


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


@pytest.mark.parametrize(
    ("code", "rails", "thread"),
    [
        ("M5025x400-T03", 2, "M6"),
        ("ML6025x400-T13R", 2, "M6"),
        ("M5225x400-T03", 2, "M10"),
        ("M7845x400-T1503", 2, "M14"),
        ("S3525x400-T03", 1, "M6"),
    ],
)
def test_threaded_rails_are_screwed_through_the_plates(code, rails, thread):
    mounting = arranged(code, rails).mounting
    fixing = [each for each in mounting.drill_patterns if each.name != "set-screws"]
    callouts = [holes.callout for pattern in fixing for holes in pattern.holes]
    assert all(f"through, for {thread}" in each for each in callouts)
    assert len(callouts) >= 2
    assert mounting.loose_items[0].order_code.startswith(f"ISO 4762 {thread}x")


def test_t13_rails_get_a_nut_for_each_hole():
    assert ordered("M4020x300-T13")["ESM M6"] == 4 * 4


@pytest.mark.parametrize("hand", "LR")
def test_the_counterbores_of_either_hand_face_away_from_the_table(hand):
    rail = next(p for p in arranged(f"ML6025x400-T15{hand}").placements if p.part.series == "ML")
    (holes,) = (each for each in rail.recipe.holes if each.name == "fixing")
    assert rail.part.options["holes"] == f"T15{hand}"
    assert rail.frame.direction(holes.direction) == pytest.approx((0, 0, 1))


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


def test_an_end_without_threads_gets_no_plate():
    assert "EV5025" not in ordered("V5025x400-E1")
    assert ordered("V5025x400-E1L")["EV5025"] == 2
    assert "your own parts must keep the cage" in notes("V5025x400-E1L")


def test_wipers_need_end_threads():
    wiped = ordered("M5025x400-E1", wipers=True)
    assert wiped == wiped | {"V5025x400-T15-Q10-US": 2, "M5025x600-T15-Q10-E1-US": 2, "EAV5025": 4}
    with pytest.raises(InputError, match="Remove E1"):
        checked("V5025x400-E1", wipers=True)


@pytest.mark.parametrize(("code", "runs_on"), [("ML6025x400", None), ("E-HW15x300", "ML6025")])
def test_an_open_guide_keeps_its_ml_rail(code, runs_on):
    guide = {"arrangement": "open", "runs_on": runs_on}
    rails = [each for each in ordered(code, **guide) if each[0] in "MS"]
    assert rails == ["ML6025x400-T15L-Q10-US", "S5025x400-T15-Q10-US"]
    assert "10 mm higher" in notes(code, **guide)


def test_rails_in_sections_have_the_suffix_p():
    assert "M6035x1300-T15-Q10-US" in ordered("M6035x1300")
    assert ordered("M6035x1400").keys() >= {"M6035x1400-T15-Q10-P-US", "V6035x1400-T15-Q10-P-US"}
    assert "by their numbers" in notes("M6035x1400")


def test_wipers_go_on_coated_rails():
    wipers = ordered("ML6025x300-LP21", wipers=True)
    assert (wipers["EAM5025"], wipers["EAML25"]) == (2, 2)
    assert not any(code.startswith("E") for code in ordered("ML6025x300-LP21"))


def test_wipers_that_are_not_sold_are_said_to_be_missing():
    assert "No wipers are sold" in notes("M4422x400", wipers=True)


def test_an_lue_has_its_own_end_plates():
    lines = [each for each in arranged("LUE6035x400").order_lines() if each.order_code[:2] != "E-"]
    plates = [line for line in lines if line.order_code.startswith("E")]
    counts = {line.order_code: line.quantity for line in plates}
    assert counts == {"ELU6035": 4, "EMLU6035": 2, "EJLU6035": 2}
    assert not any("Do not order" in line.description for line in plates)


@pytest.mark.parametrize(
    ("code", "wipers", "order"),
    [
        ("LUE5025x800", True, "LUE5025x800, wipers, moving rails 1000 mm"),
        ("M5025x400-T03-DSV", False, "LUE5025x400-DSV, holes T03"),
        ("E-HW15x300-BK", False, "LUE5025x400, cages BK"),
    ],
)
def test_the_order_for_an_lue_states_what_is_special(code, wipers, order):
    (system,) = arranged(code, arrangement="LUE", wipers=wipers).purchases()
    assert system.order_code == order


@pytest.mark.parametrize(("size", "torque"), [(5025, 12), (6035, 29), (7040, 58), (8050, 101)])
def test_the_torque_of_the_lue_brackets(size, torque):
    assert f"{torque} Nm sets the preload" in notes(f"LUE{size}x400")
    assert float(part(f"LUE{size}x400").data["LA"]) == 50


def test_stronger_screws_get_the_torque_of_class_8_8():
    screw = arranged("M5025x400", screw_class="12.9").mounting.loose_items[0]
    assert screw.torque_nm == 11  # 0.2 · 6 mm · 0.7 · 640 N/mm² · 20.1 mm²


@pytest.mark.parametrize(
    ("code", "rails", "words"),
    [
        ("M5025x400", 2, ["class 8.8", "same guide", "nor overlap"]),
        ("ML6025x400", 2, ["3 mm short", "15 µm", "±0.5 mm"]),
        ("LUE5025x400", 2, ["Swap no part"]),
        ("S4025x400", 1, ["through their height"]),
        ("S5025x400", 1, ["from the side"]),
    ],
)
def test_the_assembly_notes(code, rails, words):
    text = notes(code, rails)
    assert [each for each in words if each not in text] == []


@pytest.mark.parametrize(
    ("code", "guide"),
    [
        ("ML6025x200-T13R-LP21", {"wipers": True}),
        ("ML6025x300-MVZ", {"arrangement": "open"}),
        ("M5025x200-T03-ZZ", {"arrangement": "LUE"}),
    ],
)
def test_the_fullest_orders_fit_together_and_on_their_sheet(code, guide):
    result = checked(code, **guide)
    arrangement = arrange(result)
    for position in (0, 100):
        assert measure.clashes(measure.placed(arrangement, position)) == []
    assert collisions(assembly_sheet(result, arrangement, "1/1")) == []


def test_the_bill_of_a_system_counts_each_mass_once():
    arrangement = arranged("LUE5025x400")
    totals = [row[7] or 0 for row in bom_rows(arrangement.order_lines())]
    # The system's code names no cage length, so its own mass is for a usual one.
    assert sum(totals) == pytest.approx(arrangement.mass_kg, rel=0.01)


@pytest.mark.parametrize(
    ("code", "guide", "said"),
    [
        ("E-HW20x200", {}, {"first to double"}),
        ("E-HW20x200", {"arrangement": "open"}, set()),
        ("LUE6035x400", {}, {"29 Nm"}),
    ],
)
def test_the_steps_suit_the_arrangement(code, guide, said):
    steps = " ".join(arranged(code, **guide).mounting.steps)
    assert {each for each in ("first to double", "29 Nm") if each in steps} == said
