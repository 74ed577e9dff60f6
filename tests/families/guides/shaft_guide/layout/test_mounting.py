"""The maker's screws, torques and mounting rules reach the pack."""

import pytest

from linear_cad import Plates, part
from tests.families.guides.shaft_guide.support import values
from tests.mounting import (
    arrangement_of,
    billed_hole_xs,
    descriptions,
    drilled_xs,
    mounting_of,
    screws_of,
)


# A2-70: 0.2 · 12 mm · 0.7 · 450 N/mm² · 84.3 mm² is 63.7 Nm, so it bears the printed 55.
@pytest.mark.parametrize(("screw_class", "torque"), [(None, 55), ("12.9", 55), ("A2-70", 55)])
def test_a_printed_torque_goes_to_screws_that_bear_it(screw_class, torque):
    mounting = mounting_of("R1613 300 00", screw_class=screw_class)
    [line] = screws_of(mounting, "to table")
    assert (line.order_code.split()[2], line.quantity, line.torque_nm) == ("M12x30", 16, torque)
    assert line.torque_origin == "printed"


@pytest.mark.parametrize(
    ("code", "plate"),
    [("R1037 620 20", "base"), ("R1703 220 70", "base"), ("R1076 230 20", "table")],
)
def test_a_screw_for_steel_says_so_in_aluminium(code, plate):
    [line] = screws_of(mounting_of(code), f"to {plate}")
    assert "length printed" in line.description
    mounting = mounting_of(code, Plates(table_material="aluminium", base_material="aluminium"))
    [line] = screws_of(mounting, f"to {plate}")
    [pattern] = [each for each in mounting.drill_patterns if each.name == plate]
    assert "length derived" in line.description
    assert "steel or cast iron only" in line.description
    assert any("steel or cast iron only" in note for note in pattern.notes)


def test_a_bare_open_bushing_gets_its_locating_screw():
    [line] = screws_of(mounting_of("R0671 225 40"), "Locating screw")
    assert (line.order_code, line.quantity, line.torque_nm) == ("R3427 009 09", 4, 1.9)
    assert values(line.order_code, "locating_screw_torque") == [1.9]
    for code in ("R1037 625 20", "R0732 225 40"):
        assert screws_of(mounting_of(code), "Locating screw") == []


@pytest.mark.parametrize(
    ("code", "mirrored"),
    [
        ("R0630 012 00", True),
        ("R0631 016 00", True),
        ("R0632 016 00", True),
        ("R0632 020 00", False),
    ],
)
def test_small_open_standard_bushings_are_mounted_mirrored(code, mirrored):
    assert any("mirror images" in warning for warning in part(code).warnings) == mirrored
    assert any("mirror images" in note for note in mounting_of(code).drawing.notes) == mirrored


def test_the_assembly_drawing_gives_the_rules_and_the_running_accuracy():
    notes = " ".join(mounting_of("R1703 240 70").drawing.notes)
    assert "Use every fixing hole" in notes
    assert "height H0 +0.018/-0.042, parallelism P1 0.032." in notes
    assert "parallelism" not in " ".join(mounting_of("R1037 640 20").drawing.notes)


@pytest.mark.parametrize(
    ("code", "runs_on"),
    [
        ("SBR16UU", None),
        ("SBR16UU", "SBR16, 1200 mm, T1 = 25 mm"),
        ("R1037 620 20", None),
        ("R1037 620 20", "R1013 020 00, 1234 mm"),
        ("R1037 630 20", "R1010 030 01, 1200 mm, T = 80 mm, T2 = 30"),
        ("R1071 620 20", None),
        ("R1071 620 20", "R1015 020 00, 1210 mm, T1 = 30"),
    ],
)
def test_the_bill_states_the_holes_that_the_base_is_drilled_for(code, runs_on):
    arrangement = arrangement_of(code, runs_on=runs_on)
    assert billed_hole_xs(arrangement, ("track",)) == drilled_xs(arrangement, "base")


def test_the_bill_counts_the_holes_of_one_row():
    # SBR16 has a pitch of 150 mm: 25 + 7 · 150 + 125 = 1200.
    bill = descriptions(arrangement_of("SBR16UU", runs_on="SBR16, 1200 mm, T1 = 25 mm"))
    assert (
        "2 rows, each of 8 holes at a pitch of 150 mm, "
        "the first 25 mm from the start and the last 125 mm from the end"
    ) in bill["SBR16, 1200 mm, T1 25 mm, T2 125 mm"]


@pytest.mark.parametrize("length", range(1200, 1350, 7))
def test_no_default_hole_is_nearer_to_an_end_than_the_printed_fifth_of_a_pitch(length):
    size = part(f"R1010 030 01, {length} mm").dimensions
    assert float(size["T1"]) == float(size["T2"]) >= 0.2 * float(size["T"])


@pytest.mark.parametrize(
    ("code", "runs_on", "is_presumed"),
    [("LM20UU", None, True), ("SBR16UU", None, True), ("LM20UU", "R1000 020 00", False)],
)
def test_a_presumed_hardness_is_ordered(code, runs_on, is_presumed):
    arrangement = arrangement_of(code, runs_on=runs_on)
    shaft = arrangement.of_role("track")[0].part
    line = descriptions(arrangement)[shaft.order_code]
    assert ("must have a hardness of at least 60 HRC" in line) == is_presumed
