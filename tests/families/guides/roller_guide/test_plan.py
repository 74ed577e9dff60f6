import re

import pytest

from linear_cad import InputError, Motion, check
from tests.families.guides.roller_guide.axes import laid_out, rated
from tests.mounting import arrangement_of
from tests.support import make_axis


@pytest.mark.parametrize("runs_on", ["Duralloy", "A 3080, duralloy"])
def test_an_axis_orders_its_rails_and_racks_plated(runs_on):
    ordered = arrangement_of("RB 72.1R", runs_on=runs_on, rack_drive=True).quantities()
    assert {each.kind for each in ordered if "Duralloy" in each.order_code} == {"rail", "rack"}
    assert {each.kind for each in ordered if "Duralloy" not in each.order_code} == {
        "support",
        "accessory",
        "pinion",
    }


@pytest.mark.parametrize(
    ("stroke_mm", "lengths"),
    [(200, [800]), (1000, [2000]), (1800, [1200, 1200]), (3800, [2000, 1200, 1200])],
)
def test_one_piece_or_else_the_least_excess(stroke_mm, lengths):
    racks = [each for each in laid_out(stroke_mm=stroke_mm).placements if each.part.kind == "rack"]
    assert sum(float(each.part.dimensions["L"]) for each in racks) == sum(lengths)
    assert len(racks) == len(lengths)


def test_other_layouts_are_refused():
    with pytest.raises(InputError, match="four supports"):
        check(make_axis("RB 72.1R", carriages=3))


def tracks_on(runs_on):
    tracks = laid_out(stroke_mm=200, runs_on=runs_on).of_role("track")
    return [track.part.order_code for track in tracks]


@pytest.mark.parametrize(
    "runs_on",
    [
        "903 601",
        "903601",
        "903 601 (S 3080)",
        "S 3080, 1200 mm",
        "s3080 x 1200",
        "903 601, T1 = 50",
    ],
)
def test_a_stock_rail_is_taken_though_a_shorter_would_do(runs_on):
    assert tracks_on(runs_on) == ["903 601 (S 3080)"] * 2
    assert tracks_on("S 3080") == ["903 602 (S 3080)"] * 2


def test_a_stock_guideway_rack_gets_a_flat_rail_of_its_length():
    expected = ["903 606 (A 3080), Duralloy", "903 600 (S 3080), Duralloy"]
    assert tracks_on("A 3080, 2 m, Duralloy") == expected


def test_a_stock_rail_that_is_too_short_fails_and_is_not_joined():
    def fit(stroke_mm):
        motion = Motion(stroke_mm=stroke_mm, cycles_per_minute=1)
        result = rated(guide={"runs_on": "903 600"}, motion=motion)
        return next(each for each in result.checks if each.topic == "fit")

    too_short = fit(1500)
    assert too_short.status == "fails"
    needed = float(re.search(r"has 2000 mm, .* needs ([\d.]+) mm", too_short.reason)[1])
    longest_stroke = 1500 - (needed - 2000)
    assert fit(longest_stroke - 0.1).status == "holds"
    assert fit(longest_stroke + 0.1).status == "fails"


@pytest.mark.parametrize(
    ("runs_on", "message"),
    [
        ("S 3080, 1000 mm", "Take 800, 1200, 2000 mm"),
        ("903 601, 2000 mm", "903 601 is 1200 mm long"),
        ("903 601, T1 = 20", "first hole to lie at .* 50 mm"),
        ("S 3080, T1 = 20", "sold drilled"),
        ("903 509", "Take one of: S 3080, S 30120, A 3080, A 30120"),
        ("A 3939, 800 mm", "does not suit"),
        ("SBR16, 600 mm", "does not suit"),
    ],
)
def test_a_rail_that_is_not_sold_for_this_size_is_refused(runs_on, message):
    with pytest.raises(InputError, match=message):
        tracks_on(runs_on)
