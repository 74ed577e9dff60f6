import pytest

from linear_cad.output.bom import bom_rows
from linear_cad.output.drawing.purchase import assembly_sheet
from linear_cad.workflows.check import arrange
from tests import measure
from tests.families.guides.cage_guide.axes import arranged, checked, ordered
from tests.paper import collisions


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


def test_stronger_screws_get_the_torque_of_class_8_8():
    screw = arranged("M5025x400", screw_class="12.9").mounting.loose_items[0]
    assert screw.torque_nm == pytest.approx(9.0, rel=0.03)  # VDI 2230: M6, 8.8, friction 0.10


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
