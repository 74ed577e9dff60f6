"""What was released keeps working. The data files here are that release's: never edit them."""

import inspect
import json
import re
from dataclasses import replace

import pytest

import linear_cad
from tests.released.surface import PICK_HEAD, RELEASES, surface
from tests.support import make_axis

FIRST, SECOND = RELEASES
AXES = [path for release in RELEASES for path in sorted(release.glob("axes/*.toml"))]


def released_surface(release):
    return (release / "surface.txt").read_text(encoding="utf-8").splitlines()


@pytest.fixture(scope="module")
def now():
    return surface()


@pytest.mark.xdist_group("surface")
@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)
def test_every_name_command_flag_and_json_key_is_still_there(now, release):
    assert [line for line in released_surface(release) if line not in now] == []


@pytest.mark.xdist_group("surface")
@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)
def test_what_was_added_is_optional(now, release):
    released = released_surface(release)
    owners = {line for line in released if "(" not in line and ":" not in line}
    demanded = [line for line in now - set(released) if "required" in line]
    assert [line for line in demanded if re.split(r"\(| -| argument", line)[0] in owners] == []


def low_pick_head():
    """So that few parts need rating."""
    filters = linear_cad.Filters(family="ball-rail", max_height_mm=14)
    return replace(linear_cad.load_axis(PICK_HEAD), select=filters)


def test_the_documented_attributes():
    selection, result = linear_cad.select(low_pick_head()), linear_cad.check(PICK_HEAD)
    equivalent = linear_cad.equivalents("HGW25CC")[0]
    scan = linear_cad.scan(SECOND / "machine.csv")
    documented = [
        (
            result.part,
            "order_code part_number family maker series kind title material mass_kg options "
            "dimensions ratings data warnings notes has_shape to_json to_build123d to_cadquery",
        ),
        (result.part.ratings["C"], "value unit origin source"),
        (
            result,
            "part order_code verdict life_km life_hours static_safety governing findings bearings "
            "limits details drive mounting_tolerances to_json",
        ),
        (result.findings[0], "level topic message"),
        (result.bearings[0], "name x_mm y_mm equivalent_load_n peak_load_n life_km static_safety"),
        (result.limits[0], "topic value bound unit at_least margin"),
        (
            result,
            "checks displacement_um displacement displacement_leaves_out lubrication remedies",
        ),
        (result.checks[0], "topic status reason"),
        (selection, "candidates unverified nearest_misses left_out to_json"),
        (selection, "recommended passed_over condition"),
        (selection.candidates[0], "result variants order_set remedies description warnings"),
        (selection.recommended[0], "result variants order_set technology reason next_size_down"),
        (equivalent, "part order_code differences rating_ratios caution to_json"),
        (scan, "entries other_rows warnings sheet is_ready what_was_read to_json"),
        (scan.entries[0], "row text status part order_code quantity equivalents missing notes"),
    ]
    for owner, names in documented:
        assert [name for name in names.split() if not hasattr(owner, name)] == []
    assert issubclass(linear_cad.InputError, ValueError)
    assert issubclass(linear_cad.InputWarning, UserWarning)
    assert all(map(inspect.isclass, (linear_cad.Part, linear_cad.Result, linear_cad.Selection)))


@pytest.mark.parametrize("path", AXES, ids=lambda path: f"{path.parents[1].name} {path.stem}")
def test_a_stored_axis_opens_whole_and_rates_as_it_did(path, tmp_path):
    axis = linear_cad.load_axis(path)
    linear_cad.save_axis(axis, tmp_path / "again.toml")
    assert linear_cad.load_axis(tmp_path / "again.toml") == axis
    result = linear_cad.check(axis)
    verdict, *figures = json.loads((path.parents[1] / "results.json").read_text())[path.stem]
    if path == FIRST / "axes/drill-feed.toml":  # its jam was rated without the drilling force
        assert result.static_safety < figures.pop()
    assert result.verdict == verdict
    assert [result.life_km, result.life_hours, result.static_safety][
        : len(figures)
    ] == pytest.approx(figures, rel=1e-4)


def test_stored_own_tables_open_whole():
    linear_cad.use_own_tables(FIRST / "tables")
    assert linear_cad.part("R0442 212 01").ratings["C0"].value == 3200
    assert linear_cad.part("R0670 220 40").ratings["C"].value == 1900
    assert linear_cad.part("RB 72.1R").dimensions["E1"].origin == "user"
    assert linear_cad.part("XR12, 300 mm").dimensions["T"].value == 25
    carriage = linear_cad.part("XC12")
    assert (carriage.maker, carriage.data["F_max"].value) == ("Example", 2000)
    assert carriage.ratings["C"].value == pytest.approx(2840 / 1.26)
    offered = linear_cad.select(low_pick_head()).candidates
    assert "XC12" in [choice.result.order_code for choice in offered]


def test_stored_own_tables_with_classes_and_bushings_open_whole():
    linear_cad.use_own_tables(SECOND / "tables")
    assert linear_cad.part("R0442 212 01").ratings["C0"].value == 3200
    carriage = linear_cad.part("XC12LV1")
    assert (carriage.maker, carriage.options["preload"]) == ("Example", "light")
    assert carriage.data["v_max"].value == 5
    assert carriage.ratings["C"].value == pytest.approx(3700 / 1.26)
    assert linear_cad.part("XB12").ratings["C"].value == pytest.approx(600 / 1.26)
    for code in ("XC12LV1", "XB12"):
        axis = make_axis(code, mass=[linear_cad.Mass(kg=1)])
        assert linear_cad.check(axis).verdict == "pass"


def test_own_tables_that_change_what_has_since_been_dropped_still_open(tmp_path):
    (tmp_path / "mill-lengths.csv").write_text("d,length\n20,6000\n")
    (tmp_path / "screws.csv").write_text("part_number,dk [mm],torque\nR3427 001 09,7.5,2.1\n")
    linear_cad.use_own_tables(tmp_path)
    with pytest.warns(linear_cad.InputWarning, match="mill-lengths.csv is passed over"):
        assert linear_cad.part("R1035 620 20").ratings["C"].value == 2470
