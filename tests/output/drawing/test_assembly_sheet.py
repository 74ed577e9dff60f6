from dataclasses import replace

import pytest

from linear_cad import Motion, TitleBlock, check, load_axis
from linear_cad.output.drawing.purchase import assembly_sheet
from linear_cad.output.drawing.sheet import Circle, Text, marks
from linear_cad.output.drawing.views.assembly_views import assembly_drawing
from linear_cad.output.drawing.wording import for_supplier
from tests.paper import collisions
from tests.support import EXAMPLES, make_axis


@pytest.mark.parametrize("paper", ["A4", "Letter"])
def test_the_sheet_has_the_travel_an_isometric_and_its_owner(paper):
    axis = load_axis(EXAMPLES / "grinder-slide.toml")
    result = check(replace(axis, drawing=TitleBlock(paper=paper, project="Line 4")))
    sheet = assembly_sheet(result, result.arrangement, "1/1")
    texts = {mark.text for mark in marks(sheet.items) if isinstance(mark, Text)}
    assert {"Stroke 100", "Isometric, not to scale", "Line 4", paper} <= texts
    assert collisions(sheet) == []


def test_each_hole_in_plain_sight_is_drawn():
    result = check(make_axis(rails=1, carriages=1, motion=Motion(stroke_mm=100, speed_m_s=1)))
    carriage, rail = result.arrangement.placements
    (low, _, _), (high, _, _) = carriage.recipe.box.placed(carriage.frame_at(50))
    clear = [x for x, _, _ in rail.recipe.holes[0].entries if not low - 3 < x < high + 3]
    items = assembly_sheet(result, result.arrangement, "1/1").items
    rims = [item for item in items if isinstance(item, Circle) and item.pen == "outline"]
    assert sum(each.radius == max(rim.radius for rim in rims) for each in rims) == len(clear)


@pytest.mark.parametrize("code", ["R0442 213 01", "RB 72.1R"])
def test_no_break_runs_through_a_moving_part(code):
    arrangement = check(make_axis(code, motion=Motion(stroke_mm=5000, speed_m_s=1))).arrangement
    shown = assembly_drawing(arrangement).shown
    assert len(shown) == 3
    for each in (each for each in arrangement.placements if each.travel):
        for position in (0, 2500, 5000):
            start, end = (corner[0] + position for corner in each.box)
            assert any(low < start and end < high for low, high in shown)


@pytest.mark.parametrize(
    ("message", "on_the_sheet"),
    [
        ("It slips. Set side_stops = true in [guide].", "It slips."),
        (
            "C is in doubt. Ask the maker, and enter it in your own table.",
            "C is in doubt. Ask the maker.",
        ),
        (
            "In doubt: rail_thickness. It holds for f_s of 0.5.",
            "In doubt: rail thickness. It holds for f_s of 0.5.",
        ),
    ],
)
def test_advice_on_files_stays_off_the_sheet(message, on_the_sheet):
    assert for_supplier(message) == on_the_sheet
