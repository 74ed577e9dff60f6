"""The holes of a customer's housing, held against figures that the catalogue prints elsewhere."""

import pytest

from linear_cad import part
from linear_cad.axis.sections import TitleBlock
from linear_cad.families import registry
from linear_cad.families.guides.shaft_guide.layout import housing_details
from linear_cad.output.drawing.details import in_a_row
from linear_cad.output.drawing.drilling import drilling_sheet
from linear_cad.output.drawing.sheet import Circle, Dimension, Sheet
from tests.mounting import mounting_of
from tests.paper import collisions

TABLES = registry.family("shaft-guide").tables
# The length under the head, as printed for each locating screw.
SCREW_LENGTHS = {
    "R3429 008 01": 8.45,
    "R3429 009 01": 10.15,
    "R3427 009 09": 14.1,
    "R3427 005 09": 22.8,
    "R3427 006 09": 29.7,
    "R3427 001 09": 12,
    "R3427 008 09": 14.1,
    "R3427 003 09": 17,
    "R3427 004 09": 26,
    "R3427 007 09": 33,
}


def bore(row):
    bushings = TABLES.rows("bushing")
    number = next(
        b.key for b in bushings if (b.table.name, b["d"]) == (row.text("series"), row["d"])
    )
    return float(part(number).dimensions["D"])


def test_every_locating_screw_ends_inside_its_bushings_wall():
    for row in TABLES.rows("housing-screw"):
        wall = housing_details.locating_hole(row, bore(row)).cut[0]
        seat = min(radius for x, radius in wall if x == row["D4"] / 2)
        assert row["d"] / 2 < seat - SCREW_LENGTHS[row.text("screw")] < bore(row) / 2, row.key


@pytest.mark.parametrize("d", [10, 12, 16, 20, 25, 30, 40, 50])
def test_the_grease_channel_lies_where_the_linear_set_has_its_own(d):
    size = {name: each.value for name, each in part(f"R1035 6{d} 20").dimensions.items()}
    [((x, z), _)] = housing_details.grease_channel(
        TABLES.row("housing-groove", "R0670", str(d))
    ).circles
    assert x == size["L"] / 2 - size["L3"]
    assert z == pytest.approx(size["H"] - size["H3"], abs=2.5 if d > 20 else 0)


def test_every_detail_is_legible():
    details = [housing_details.grease_channel(row) for row in TABLES.rows("housing-groove")]
    for kind, make in (
        ("housing-screw", housing_details.locating_hole),
        ("housing-hollow-screw", housing_details.hollow_screw_hole),
    ):
        details += [make(row, bore(row)) for row in TABLES.rows(kind)]
    for detail in dict.fromkeys(details):
        assert collisions(Sheet("", list(in_a_row([detail], 5, 290)))) == [], detail.title


def test_the_pattern_gives_the_printed_sizes_and_only_the_bores_to_drill():
    items = drilling_sheet(mounting_of("R0732 225 40").drill_patterns[-1], "", TitleBlock()).items
    assert {each.text.text for each in items if isinstance(each, Dimension)} >= {
        "D1 = Ø3.6 +0.1/0",
        "D4 = Ø10 H13",
        "L1 = 11 +0.2/0",
        "L2 = 8.5 +0.2/0",
        "D2 = M8x1",
    }
    assert [2 * each.radius for each in items if isinstance(each, Circle)] == [40, 40]
