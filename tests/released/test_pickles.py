"""Pickles of format 1, as the release 701ae59 wrote them, open whole."""

import json
import pickle
import subprocess
import sys
from dataclasses import fields, is_dataclass

import pytest

import linear_cad
from tests.released.record import PARTS
from tests.released.surface import RELEASES

RELEASE = RELEASES[1]
PICKLES = sorted(RELEASE.glob("pickles/*.pickle"))
RESULTS = json.loads((RELEASE / "results.json").read_text())


def stored(name):
    return pickle.loads((RELEASE / "pickles" / f"{name.replace(' ', '_')}.pickle").read_bytes())


def missing_fields(value):
    """Those that a class has today, and that a stored object of it cannot give."""
    if isinstance(value, dict):
        value = list(value.values())
    if isinstance(value, list | tuple):
        return [name for member in value for name in missing_fields(member)]
    if not is_dataclass(value):
        return []
    names = [each.name for each in fields(value)]
    missing = [f"{type(value).__name__}.{name}" for name in names if not hasattr(value, name)]
    return missing + missing_fields([getattr(value, name, None) for name in names])


@pytest.mark.parametrize("path", PICKLES, ids=lambda path: path.stem)
def test_a_pickle_has_every_field_and_pickles_again(path):
    value = stored(path.stem)
    assert missing_fields(value) == []
    assert type(pickle.loads(pickle.dumps(value))) is type(value)


def test_a_pickle_opens_before_the_library_is_imported():
    script = "import pickle, sys; print(pickle.load(open(sys.argv[1], 'rb'))[0].topic)"
    command = [sys.executable, "-c", script, RELEASE / "pickles/limits.pickle"]
    assert subprocess.check_output(command, text=True) == "life\n"


@pytest.mark.filterwarnings("ignore::linear_cad.InputWarning")
@pytest.mark.parametrize("code", PARTS)
def test_a_part_keeps_its_figures_model_and_drawing(code, tmp_path):
    part = stored(f"part {code}")
    today = linear_cad.part(code)
    assert part.order_code == today.order_code
    assert part.recipe.box == today.recipe.box
    assert part.to_json().keys() <= today.to_json().keys()
    linear_cad.draw(part, tmp_path / "part.svg")
    assert part.order_code in (tmp_path / "part.svg").read_text(encoding="utf-8")


@pytest.mark.parametrize("name", RESULTS)
def test_a_result_rates_as_it_did(name):
    result = stored(f"result {name}")
    verdict, *figures = RESULTS[name]
    assert result.to_json()["verdict"] == verdict
    assert [result.life_km, result.life_hours, result.static_safety] == pytest.approx(figures)


def test_a_result_that_fails_keeps_its_cause_and_its_remedies():
    result = stored("result with a fault in its motion")
    assert (result.verdict, result.governing[0]) == ("fail", "motion")
    assert result.remedies[0].text == stored("remedies")[0].text
    assert [each.result.verdict for each in stored("remedies")] == ["pass", "pass"]


def test_an_axis_and_the_pieces_of_a_result():
    assert stored("axis") == linear_cad.load_axis(RELEASE / "axes/every-section.toml")
    assert stored("checks")[0].topic == "motion"
    assert stored("limits")[0].margin == pytest.approx(RESULTS["every-section"][2] / 20_000)
    assert {each.level for each in stored("findings")} <= {"warning", "note"}
    assert len(stored("bearings")) == 4
    assert stored("displacement").to_json()["bearings_um"] > 0
    assert stored("lubrication").to_json()["interval_km"] == 100


def test_a_selection_equivalents_and_a_scan():
    selection = stored("selection").to_json()
    assert selection["recommended"][0]["order_code"].startswith("MGN")
    assert all(each["order"] for each in selection["candidates"])
    assert all(each.to_json()["order_code"] == each.order_code for each in stored("equivalents"))
    scan = stored("scan")
    assert [entry.quantity for entry in scan.entries] == [4, 2, 1]
    assert len(scan.to_json()["entries"]) == 3
    assert scan.what_was_read()
