"""What must hold for every kind of axis."""

import re
from dataclasses import replace
from html import unescape

import pytest

from linear_cad import Drive, InputWarning, Mass, Motion, build, check, export, load_axis, select
from linear_cad.output.drawing.purchase import assembly_sheet
from linear_cad.output.pages.report import report_html
from linear_cad.workflows.check import arrange
from tests import measure
from tests.paper import collisions
from tests.support import EXAMPLES, make_axis, run

WIDE = {"rail_spacing_mm": 700, "carriage_spacing_mm": 500}
AXES = {
    "ball rails": ("R0444 513 00", 2, 2, {"cover_strip": True}),
    "bare bushings": ("R0658 252 44", 2, 2, {}),
    "closed sets": ("LSA-A-20-DD", 2, 2, {}),
    "open sets": ("LSAO-A-20-DD", 2, 2, {}),
    "side-opening sets": ("R1071 620 20", 2, 2, {}),
    "flanged sets": ("R1081 620 40", 2, 2, {}),
    "one grooved shaft": ("R1098 220 80", 1, 1, {}),
    "rollers": ("RB 52.1R", 2, 2, WIDE),
    "two rollers": ("RB 110.1", 2, 2, WIDE),
    "guideway rack": ("RB 72.2L", 2, 2, WIDE | {"runs_on": "A 3080"}),
    "closed cages": ("E-HW15x200", 2, 1, {"wipers": True}),
    "wedged set": ("SET.M/V/ML5025x300-Q6", 2, 1, {}),
    "open cages": ("E-HW20x200", 2, 1, {"arrangement": "open"}),
    "coated rails": ("M5025x300-LB", 2, 1, {}),
    "LUE": ("LUE5025x300", 2, 1, {}),
}


@pytest.fixture(params=list(AXES), scope="module")
def result(request):
    return check(
        make_axis(
            *AXES[request.param],
            mass=(Mass(kg=20, at_mm=(10, 5, 40)),),
            drive=Drive(y_mm=-364.5 if request.param == "guideway rack" else 0),
            motion=Motion(stroke_mm=120, speed_m_s=0.2, acceleration_m_s2=1),
        )
    )


def test_nothing_interferes_at_either_end_of_the_stroke(result):
    arrangement = arrange(result)
    for position in (0, 120):
        assert measure.clashes(measure.placed(arrangement, position)) == []


def test_drilled_holes_meet_holes_of_the_solids(result):
    arrangement = arrange(result)
    shapes = measure.placed(arrangement, 0)
    patterns = arrangement.mounting.drill_patterns
    for pattern in (each for each in patterns if each.name in ("base", "table")):
        members = [
            p for p in arrangement.placements if (p.travel == 1) == (pattern.name == "table")
        ]
        drilled = {(round(x, 3), round(y, 3)) for holes in pattern.holes for x, y in holes.centres}
        assert drilled
        assert drilled <= measure.hole_centres(shapes[each.name] for each in members)


def test_the_assembly_drawing_is_legible(result):
    arrangement = arrange(result)
    assert collisions(assembly_sheet(result, arrangement, "1/1")) == []


def test_a_calculator_gets_each_steps_result(result):
    page, redone = unescape(report_html(result, [])), 0
    for step in result.steps:
        assert step.numbers in page
        numbers, stated = (each.replace(",", "") for each in (step.numbers, step.result))
        if re.fullmatch(r"[-+\d.·/^() e]+", numbers):
            value = eval(numbers.replace("·", "*").replace("^", "**"))
            assert value == pytest.approx(float(stated.split()[0]), rel=2e-3), step
            redone += 1
    assert redone >= 2


@pytest.mark.parametrize("name", ["box-pusher", "gantry-beam", "grinder-slide"])
def test_an_example_builds(name, tmp_path):
    result = build(EXAMPLES / f"{name}.toml", tmp_path)
    assert result.verdict == "pass"
    assert {"drawings.pdf", "drilling-base.dxf", "drilling-table.dxf", "assembly.step"} < {
        path.name for path in tmp_path.iterdir()
    }
    assert len(list((tmp_path / "parts").iterdir())) == 2 * len(arrange(result).quantities())


def test_select_compares_four_families_and_says_why_it_leaves_one_out():
    axis = make_axis(
        None, 2, 2, WIDE, mass=(Mass(kg=30),), motion=Motion(stroke_mm=300, speed_m_s=1)
    )
    found = select(axis)
    assert len({choice.result.part.family for choice in found.candidates}) == 4
    assert found.left_out == {}
    long_and_single = load_axis(EXAMPLES / "gantry-beam.toml")
    guide = replace(long_and_single.guide, carriages_per_rail=3)
    reasons = select(replace(long_and_single, guide=guide)).left_out
    assert "four supports" in reasons["roller-guide"]
    assert "the longest is 2000 mm" in reasons["cage-guide"]


def test_an_assumed_mounting_dimension_warns_wherever_the_part_goes(tmp_path):
    with pytest.warns(InputWarning, match="Assumed mounting"):
        export("S5025x100", tmp_path / "rail.step")
    build(make_axis("E-HW20x100", 2, 1, {"arrangement": "open"}), tmp_path)
    assert re.search("S6035x[^<]*: Assumed mounting", (tmp_path / "report.html").read_text())
    for command in (("show",), ("draw", "-o", tmp_path / "rail.svg")):
        assert "warning: Assumed mounting" in run(*command, "S5025x100").stderr
