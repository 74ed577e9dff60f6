"""The jobs' answers were judged by a model, as a designer would."""

from dataclasses import replace
from functools import cache
from pathlib import Path

import pytest

from linear_cad import Filters, Force, Mass, StaticCase, check, load_axis, select
from linear_cad.cli.selections import print_shortlist, print_whole_selection

JOBS = Path(__file__).parent / "jobs"
# The first recommendation of each job: its technology, and the sizes that would do.
FIRST = {
    "camera-slider": ("full-size-rail", {"15"}),
    "door": ("full-size-rail", {"15", "20"}),
    "gantry": ("full-size-rail", {"25", "30"}),
    "hanging-shuttle": ("full-size-rail", {"15", "20"}),
    "honing-slide": ("full-size-rail", {"20", "25"}),  # its short stroke halves C
    "lab-stage": ("miniature-rail", {"7", "9"}),
    "laser-head": ("miniature-rail", {"12"}),
    "mill-table": ("full-size-rail", {"25", "30"}),
    "palletiser": ("full-size-rail", {"15", "20"}),
    "press-feed": ("miniature-rail", {"9", "12"}),
    "printer": ("miniature-rail", {"9", "12"}),
    "router": ("supported-shaft", {"20", "25"}),
    "single-shaft": ("spline", {"10", "12"}),
    "wall-slide": ("full-size-rail", {"15"}),
    "washdown": ("miniature-rail", {"9", "12"}),
    "z-lift": ("full-size-rail", {"15"}),
}
pytestmark = pytest.mark.xdist_group("shortlist")


def job(name, **filters):
    axis = load_axis(JOBS / f"{name}.toml")
    return replace(axis, select=Filters(**filters)) if filters else axis


@cache
def selected(name):
    return select(job(name))


def by_technology(name):
    return {each.technology: each for each in selected(name).recommended}


def test_every_job_is_judged():
    assert sorted(path.stem for path in JOBS.iterdir()) == sorted(FIRST)


@pytest.mark.parametrize("name", FIRST)
def test_the_first_is_what_a_designer_would_take(name):
    first, (technology, sizes) = selected(name).recommended[0], FIRST[name]
    assert first.technology == technology
    assert first.result.part.options["size"] in sizes


@pytest.mark.parametrize("name", FIRST)
def test_it_fits_one_screen(name, capsys):
    print_shortlist(selected(name))
    lines = capsys.readouterr().out.splitlines()
    assert len(lines) <= 40
    assert max(map(len, lines)) <= 100
    assert "e+" not in " ".join(lines)


@pytest.mark.parametrize("name", FIRST)
def test_check_agrees_and_the_reserve_is_there(name):
    axis = job(name)
    for each in selected(name).recommended:
        checked = check(replace(axis, guide=replace(axis.guide, part=each.result.order_code)))
        assert checked.checks == each.result.checks
        assert checked.verdict == ("fail" if name == "printer" else "pass")
        assert checked.life_hours >= 1.5 * axis.require.life_hours
        assert checked.static_safety >= 1.5
        assert each.order_set


def test_a_printer_gets_a_small_rail_and_a_plain_bushing():
    found = by_technology("printer")
    assert list(found) == ["miniature-rail", "bushing"]
    assert found["bushing"].result.order_code == "LM8UU"


def test_a_rate_out_of_reach_is_said_first():
    # 0.3 m in 0.75 s with ramps of 5 m/s²: v² − 3.75·v + 1.5 = 0, so v = 0.4553.
    assert "speed_m_s = 0.456" in selected("printer").condition
    assert not selected("router").condition


def test_a_gantry_gets_a_full_size_rail_and_then_rollers_with_a_rack():
    rail, rollers, *_ = selected("gantry").recommended
    assert any("MR 12.5" in code for _, code in rollers.order_set)
    assert rail.technology == "full-size-rail"
    assert any("jointed" in warning for warning in rail.warnings)


@pytest.mark.parametrize("name", ["wall-slide", "door", "camera-slider"])
def test_miniature_rails_are_in_one_piece(name):
    rail = by_technology(name)["miniature-rail"].arrangement.placements[-1].part
    assert rail.dimensions["sections"].value == 1


def test_a_narrow_layout_gets_a_finer_class():
    # HIWIN allows size 9 a height offset of 35 µm in 200 mm: 7.9 µm at 45 mm. Its classes C, H and
    # P spread by 30, 15 and 7 µm.
    assert by_technology("printer")["miniature-rail"].result.part.options["accuracy"] == "P"
    assert by_technology("door")["miniature-rail"].result.order_code == "MGN12C"


def test_the_next_size_down_has_its_reason():
    smaller = by_technology("wall-slide")["bushing"].next_size_down
    axis = job("wall-slide")
    result = check(replace(axis, guide=replace(axis.guide, part=smaller.order_code)))
    assert smaller.reason == "its shaft sags too far"
    assert result.details["shaft_sag"].value > 1


def test_special_types_come_only_when_needed_or_asked_for():
    special = {"spline", "side-opening", "rotary-bushing"}
    assert [name for name in FIRST if special & by_technology(name).keys()] == ["single-shaft"]
    assert [name for name in FIRST if "cage" in by_technology(name)] == [
        "honing-slide",
        "press-feed",
    ]
    (asked,) = select(job("wall-slide", technology="spline")).recommended
    assert "Mt" in asked.result.part.ratings


@pytest.mark.parametrize(
    "harder",
    [
        {"mass": [Mass(kg=200, at_mm=(0, 0, 150))]},
        {"force": [Force(newtons=(5000, 0, 0), at_mm=(0, 0, 30))]},
        {"static_case": [StaticCase(force=[Force(newtons=(0, 0, -2500))])]},
    ],
)
def test_moments_and_rare_loads_make_a_job_heavy(harder):
    light = replace(job("z-lift", maker="HIWIN"), force=(), mass=[Mass(kg=1)])
    assert select(light).recommended[0].technology == "miniature-rail"
    assert select(replace(light, **harder)).recommended[0].technology == "full-size-rail"


def test_the_shaft_that_a_filter_chose_is_named():
    bushing = by_technology("washdown")["bushing"]
    shaft = next(each.part for each in bushing.arrangement.placements if each.role == "track")
    assert any(f'runs_on = "{shaft.part_number}"' in each for each in bushing.warnings)


def test_without_any_reserve_the_best_is_named_as_such():
    axis = job("wall-slide", maker="HIWIN", max_height_mm=8)
    (only,) = select(axis).recommended
    assert only.result.order_code.startswith("MGN7H")
    assert only.reason.startswith("No part meets all the rules")


def test_filters_for_shafts_housings_and_size():
    found = select(job("router", shafts="supported", housed=True, min_size=40, maker="Rexroth"))
    assert found.candidates
    for choice in found.candidates:
        kinds = {each.part.kind for each in choice.arrangement.placements}
        assert kinds == {"linear-set", "supported-shaft"}
        assert float(choice.result.part.dimensions["d"]) >= 40
    assert found.left_out["ball-rail"] == "The filter shafts asks for bushings."


def test_filters_for_joints_and_the_table():
    rails = {"technology": "miniature-rail", "maker": "HIWIN"}
    codes = [
        each.result.order_code for each in select(job("door", one_piece=True, **rails)).candidates
    ]
    assert "MGN12C" in codes
    assert "MGN9C" not in codes  # it needs 1,439 mm, and is made up to 1,200 mm
    # 500 mm between the carriages, and MGN12C is 34.7 mm long; MGN12H has 45.4 mm.
    found = select(job("door", max_table_length_mm=535, min_size=12, **rails))
    assert [each.result.order_code for each in found.candidates] == ["MGN12C"]


def test_the_whole_table_sorts_and_describes(capsys):
    found = select(job("z-lift", technology="miniature-rail", maker="HIWIN"))
    print_whole_selection(found, "safety")
    _, heading, first, *_ = capsys.readouterr().out.splitlines()
    assert {"warnings", "description"} <= set(heading.split())
    assert first.split()[0] == "MGW15H"  # the highest C0 of the series
    assert "over 1,000,000" in first


def test_nothing_passes_fits_one_screen(capsys):
    print_shortlist(select(job("mill-table", technology="miniature-rail", maker="HIWIN")))
    lines = capsys.readouterr().out.splitlines()
    assert lines[0] == "Nothing passes."
    assert len(lines) <= 40
    assert max(map(len, lines)) <= 100
