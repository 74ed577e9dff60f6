from dataclasses import replace

import pytest

from linear_cad import TitleBlock, check, load_axis, part
from linear_cad.output.drawing.purchase import assembly_sheet
from linear_cad.output.drawing.sheet import Circle, Hatch, Line, Sheet, Text, marks
from tests.paper import collisions
from tests.sheets import RAIL, sheet_of, texts_of
from tests.support import EXAMPLES


@pytest.mark.parametrize(
    "code",
    [
        "R0445 702 31, 12 mm",
        "R0445 702 31, 26 mm",
        RAIL,
        "R0455 564 32, 1440 mm, T1 = 6",
        "R0445 004 31, 100000 mm",
    ],
)
def test_short_and_long_rails_keep_their_text_clear(code):
    sheet = sheet_of(code)
    assert collisions(sheet) == []
    assert any(isinstance(item, Hatch) for item in sheet.items)


def test_collisions_are_noticed():
    items = [
        Text((50, 50), "one"),
        Text((52, 51), "two"),
        Text((99, 99), "cut"),
        Line(((0, 0), (200, 199))),
    ]
    assert {("one", "two"), ("cut", "line")} <= set(collisions(Sheet("", items)))


@pytest.mark.parametrize("code", ["MR 12.5", "903 526"])
def test_gears_have_pitch_lines_and_a_table_in_place_of_teeth(code):
    sheet = sheet_of(code)
    assert {"Gear data", "Module", "Pressure angle"} <= set(texts_of(sheet))
    assert all(view.pitch_lines for view in part(code).drawing.views[1:])
    assert sum(isinstance(item, Line) and item.pen == "outline" for item in sheet.items) < 150


def test_a_round_body_with_a_keyway_keeps_its_circles():
    circles = [item for item in sheet_of("R0724 250 00").items if isinstance(item, Circle)]
    # At 2:1, a radius on paper is the catalogue's diameter, D or d.
    assert {75, 47} <= {round(each.radius, 3) for each in circles}


@pytest.mark.parametrize("paper", ["A4", "Letter"])
def test_the_sheet_has_the_travel_an_isometric_and_its_owner(paper):
    axis = load_axis(EXAMPLES / "grinder-slide.toml")
    result = check(replace(axis, drawing=TitleBlock(paper=paper, project="Line 4")))
    sheet = assembly_sheet(result, result.arrangement, "1/1")
    texts = {mark.text for mark in marks(sheet.items) if isinstance(mark, Text)}
    assert {"Stroke 100", "Isometric, not to scale", "Line 4", paper} <= texts
    assert collisions(sheet) == []
