"""Parts of other makers that fit the same holes, and the filter by maker."""

import json

import pytest
from click.testing import CliRunner

from linear_cad import equivalents, part
from linear_cad.cli import app
from tests.support import EXAMPLES


def found_for(code):
    return {each.order_code: each for each in equivalents(code)}


def run(*arguments):
    return CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)


def test_a_miniature_carriage_meets_both_other_makers():
    found = found_for("R0442 212 01")
    assert found.keys() == {"MGN12C", "SRS12M"}
    assert found["MGN12C"].rating_ratios == pytest.approx(
        {"C": 2840 / 1.26 / 2310, "C0": 3920 / 3470}, abs=0.001
    )
    assert found["SRS12M"].differences == [
        "length 34.4 mm, not 34.8 mm",
        "choose its accuracy and preload anew",
    ]
    assert "own maker's rail" in found["SRS12M"].caution


def test_a_flanged_carriage_meets_those_with_its_thread_and_height():
    found = found_for(part("HGW25CC"))
    assert list(found) == ["HSR25A", "SHS25C", "HSR25LA", "SHS25LC"]  # the nearest in length first
    assert found["HSR25A"].rating_ratios["C"] == pytest.approx(27.6 / 34.9, abs=0.001)


def test_a_rail_meets_rails_of_its_length():
    assert found_for("HGR20R400")["HSR20-400L"].differences == ["height 18 mm, not 17.5 mm"]


def test_the_command_prints_a_table_or_json():
    assert "HSR25A" in run("equivalents", "HGW25CC").stdout
    listed = json.loads(run("equivalents", "R0442", "212", "01", "--json").stdout)
    assert {(each["order_code"], each["maker"]) for each in listed} == {
        ("MGN12C", "HIWIN"),
        ("SRS12M", "THK"),
    }


def test_the_command_says_when_nothing_fits():
    done = run("equivalents", "HSR85A", "--json")
    assert (done.exit_code, json.loads(done.stdout)) == (1, [])


def test_list_keeps_to_one_maker():
    listed = json.loads(run("list", "miniature", "12", "--maker", "thk", "--json").stdout)
    assert {each["maker"] for each in listed} == {"THK"}


def test_select_keeps_to_one_maker():
    axis = EXAMPLES / "pick-head.toml"
    filters = ("--family", "ball-rail", "--maker", "HIWIN", "--max-height", 10)
    done = run("select", axis, *filters, "--json")
    assert {each["order_code"][:2] for each in json.loads(done.stdout)["candidates"]} == {"MG"}
