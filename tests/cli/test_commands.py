import json
import subprocess
import sys

import pytest

from tests.support import EXAMPLES, run

PICK_HEAD = EXAMPLES / "pick-head.toml"


def test_show_keeps_warnings_out_of_its_json():
    done = run("show", "R0445 202 31, 780 mm", "--json")
    data = json.loads(done.stdout)
    assert data["dimensions"]["T"] == {"value": 25, "unit": "mm", "origin": "printed"}
    assert (data["family"], data["mass_kg"]) == ("ball-rail", pytest.approx(0.61 * 0.78))
    assert done.stderr == f"warning: {data['warnings'][0]}\n"


def test_list_finds_by_words_and_by_code():
    found = json.loads(run("list", "wide", "long", "carriage", "12", "--json").stdout)
    assert {each["part_number"][:7] for each in found} == {"R0441 2"}
    assert len(run("list", "r0442-212", "--family", "ball-rail").stdout.splitlines()) == 4
    assert run("list", "gearbox").returncode == 1


def test_new_writes_a_file_that_passes_and_overwrites_nothing(tmp_path):
    assert run("new", cwd=tmp_path).returncode == 0
    done = run("check", "axis.toml", "--json", cwd=tmp_path)
    assert (done.returncode, json.loads(done.stdout)["verdict"]) == (0, "pass")
    (tmp_path / "axis.toml").write_text("# mine")
    assert run("new", cwd=tmp_path).returncode == 2
    assert (tmp_path / "axis.toml").read_text() == "# mine"


def test_a_failing_axis_exits_1(tmp_path):
    (tmp_path / "heavy.toml").write_text(PICK_HEAD.read_text().replace("kg = 6", "kg = 90000"))
    for command in (["check"], ["select"], ["build", "-o", "pack"]):
        assert run(*command, "heavy.toml", cwd=tmp_path).returncode == 1
    assert (tmp_path / "pack/report.html").exists()


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["show", "R0442 292 01"], "nearest"),
        (["list", "--family", "balls"], "no family"),
        (["check", "absent.toml"], "Cannot read absent.toml"),
        (["export", "R0442 212 01", "-o", "part.iges"], "not among the formats"),
        (["export", "R0442 212 01", "-o", "part.pdf"], "Use 'draw'"),
        (["export", "R0442 212 01", "-o", "file/part.step"], "is a file, not a folder"),
        (["export", "R0442 212 01", "-o", "part.stl", "--tolerance", "nan"], "out of range"),
        (["export", "R0442 212 01", "R0442 213 01", "-o", "both.step"], "Give a folder"),
        (["export", "R0419 090 01", "-o", "syringe.step"], "has no model"),
        (["export", "-o", "out"], "No part is named"),
        (["draw", "R0442 212 01", "-o", "part.pdf", "--quantity", "0"], "quantity is 0"),
        (["build", PICK_HEAD, "-o", "file"], "is a file, not a folder"),
    ],
)
def test_bad_input_exits_2_and_writes_nothing(arguments, message, tmp_path):
    (tmp_path / "file").touch()
    done = run(*arguments, cwd=tmp_path)
    assert (done.returncode, done.stdout) == (2, "")
    assert message in done.stderr
    assert [path.name for path in tmp_path.iterdir()] == ["file"]


@pytest.mark.parametrize(
    ("arguments", "unwanted"),
    [
        (["show", "R0442 212 01"], "OCP"),
        (["check", PICK_HEAD], "OCP"),
        (["select", PICK_HEAD], "OCP"),
        (["export", "R0442 212 01", "-o", "part.step"], "build123d"),
    ],
)
def test_no_more_is_loaded_than_needed(arguments, unwanted, tmp_path):
    command = [sys.executable, "-X", "importtime", "-m", "linear_cad", *arguments]
    done = subprocess.run(command, capture_output=True, text=True, cwd=tmp_path, check=True)
    loaded = {line.split("|")[-1].strip() for line in done.stderr.splitlines()}
    assert "linear_cad.cli" in loaded
    assert unwanted not in {module.partition(".")[0] for module in loaded}


def test_a_code_page_gets_plain_spellings(monkeypatch):
    monkeypatch.setenv("PYTHONIOENCODING", "cp1252")
    assert "'' -5 >=" in run("show", "′′ −5 ≥").stderr
