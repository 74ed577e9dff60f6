"""Drawings, titles and equivalents say what a shop or a buyer would have to ask."""

import math

import pytest

from linear_cad import check, equivalents, part
from linear_cad.families import registry
from linear_cad.workflows.equivalents import what_must_match
from tests.families.drives.layouts import layout


def notes_of(code):
    return " ".join(part(code).drawing.notes)


def test_a_machined_screw_has_tolerances_that_are_said_to_be_ours():
    notes = notes_of("SFU1605, 500 mm, BK12/BF12")
    assert all(word in notes for word in ("Run-out", "square", "Ra 0.8", "ISO 2768-m", "ours"))
    assert "Run-out" not in notes_of("Tr8x2, 300 mm, plain")


@pytest.mark.parametrize(
    "code",
    [
        "2GT-6 clamp, height 12",
        "2GT-6 idler bracket, 20 teeth, height 24",
        "Motor bracket, NEMA17, 23 mm",
        "Nut housing, 6 holes, D28 W38 M5 A48 L40 h24",
    ],
)
def test_a_made_part_has_a_material_and_general_tolerances(code):
    assert "6082" in notes_of(code)
    assert "ISO 2768-m" in notes_of(code)


def test_a_clamp_has_two_decimals_at_most():
    clamp = part("2GT-6 clamp, height 8.6341")
    assert clamp.order_code == "2GT-6 clamp, height 8.63"
    assert all(float(each) == round(float(each), 2) for each in clamp.dimensions.values())


@pytest.mark.parametrize(
    ("belt", "tip", "height", "flank_deg"), [("T5-10", 1.78, 1.2, 20), ("AT5-10", 2.5, 1.2, 25)]
)
def test_a_groove_takes_the_tooth_with_little_play(belt, tip, height, flank_deg):
    size = part(f"{belt} clamp, height 20").dimensions
    root = tip + 2 * height * math.tan(math.radians(flank_deg))
    assert 0 <= float(size["groove_floor"]) - tip < 0.2
    assert 0 <= float(size["groove_mouth"]) - root < 0.2


def test_the_idler_has_its_lock_nut_and_shims_on_the_bill():
    result = check(layout("ball rails", "2GT-6", "17HS19-2004S1"))
    counts = {line.order_code: line.quantity for line in result.arrangement.mounting.sundries}
    assert counts["ISO 10511 M4"] == 1
    assert counts["Shim ring 4 x 0.5"] == 2


def test_a_title_has_the_sizes_to_order_by():
    assert "diameter 25 mm, length 30 mm" in part("D25L30, 8 x 10").title
    for hit in registry.search("motor bracket", maker="Many makers"):
        assert "axis height" in hit.variant.title
        assert "frame" in hit.variant.title


def test_equivalents_speak_of_what_matters_to_the_kind():
    assert what_must_match(part("GT2 6mm")) == "profile and width"
    differences = " ".join(
        text for each in equivalents("23HS22-2804S") for text in each.differences
    )
    assert "current" in differences
    assert "inductance" in differences
