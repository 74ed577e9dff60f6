"""The maker's screws, torques and mounting rules reach the parts and the pack."""

import pytest

from linear_cad import Plates, part
from tests.mounting import mounting_of, screws_of


def values(code, *names):
    data = part(code).data
    return [data[name].value if name in data else None for name in names]


@pytest.mark.parametrize(
    ("code", "screw", "torque"),
    [
        ("R1613 300 00", "M12x30", 55),
        ("R1613 800 00", "M30x80", 800),
        ("R0727 230 00", "M6", 12.7),
        ("R0723 525 80", "M6x20", None),
        ("R1078 240 20", "M16x40", None),
        ("R0721 525 80", None, None),  # a keyed sleeve has no flange to screw down
    ],
)
def test_a_bearing_names_its_fixing_screw(code, screw, torque):
    assert values(code, "screw", "screw_torque") == [screw, torque]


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


def test_only_the_series_with_that_footnote_are_limited_to_steel():
    limited = ["R1010 020 00 / 900 mm", "R1015 020 00 / 900 mm", "R1078 230 20"]
    free = ["R1016 020 00 / 900 mm", "R1613 300 00", "R1035 620 20"]
    assert [code for code in limited + free if "screw_valid_in" in part(code).data] == limited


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
    ("code", "expected"),
    [
        ("R1038 620 20", ["Dynalub 510", 3.0, 0.9]),
        ("R0670 220 40", ["Dynalub 510", 3.5, 1.1]),
        ("R1085 620 20", ["Dynalub 510", None, None]),  # the amounts are for single sets
        ("R0600 305 00", ["Dynalub 520", None, None]),
    ],
)
def test_a_bearing_names_its_grease(code, expected):
    assert values(code, "grease", "grease_first_fill_max", "grease_refill_max") == expected


def test_a_shaft_gives_its_form_and_hardened_layer():
    names = ("roundness", "cylindricity", "straightness", "hardened_depth_min")
    assert values("R1000 030 00, 1500 mm", *names) == [6, 9, 100, 0.9]
    assert values("R1000 040 01, 1500 mm", *names) == [None, 16, 100, 1.5]
    notes = " ".join(part("R1000 030 00, 500 mm, end journal 20x40").drawing.notes)
    for words in ("roundness 6 µm", "below 40 µm", "0.9 mm deep", "no raceway"):
        assert words in notes


@pytest.mark.parametrize(
    ("code", "figure"),
    [
        ("R1000 025 00, 500 mm", None),
        ("R1000 025 00, 500 mm, end female M10x22", "020"),
        ("R1000 025 00, 500 mm, both female M10x22", "021"),
        ("R1000 025 00, 500 mm, start female M10x22, end journal 20x40, end keyway 25 at 5", "058"),
        ("R1000 025 00, 500 mm, both male M12x20, both journal 20x40", "043"),
        ("R1000 025 00, 500 mm, end male M20x20, end female M8x15", None),
        ("R1001 025 10, 500 mm, end female M16x20", "120"),
    ],
)
def test_machined_ends_name_the_makers_figure(code, figure):
    assert values(code, "machining_figure") == [figure]
