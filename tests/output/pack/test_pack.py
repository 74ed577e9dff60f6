import csv
import re
import shutil
import subprocess
import sys
from dataclasses import replace
from html.parser import HTMLParser
from pathlib import Path

import ezdxf
import openpyxl
import pdfplumber
import pytest
import trimesh
from build123d import import_step

from linear_cad import InputError, InputWarning, Require, build, load_axis
from linear_cad.model.mounting import OrderLine
from linear_cad.output.bom import bom_csv
from linear_cad.output.pack.folder import replace_files
from tests import measure
from tests.support import EXAMPLES, run

AXIS = load_axis(EXAMPLES / "pick-head.toml")
NAME = "=1+1 <b>&'x' %%d \\ Ось 軸"


@pytest.fixture(scope="module")
def pack(tmp_path_factory):
    folder = tmp_path_factory.mktemp("pack")
    build(replace(AXIS, name=NAME), folder)
    return folder


def contents(folder):
    return {
        str(path.relative_to(folder)): path.read_bytes()
        for path in folder.rglob("*")
        if path.is_file()
    }


def pdf_pages(folder):
    with pdfplumber.open(folder / "drawings.pdf") as document:
        return [page.extract_text() for page in document.pages]


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.texts = [], []
        self.feed(path.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attrs):
        self.tags += [tag, *(name for name, _ in attrs)]

    def handle_data(self, data):
        self.texts.append(data)


def test_the_assembly_has_named_instances_and_stores_each_part_once(pack):
    children = import_step(pack / "assembly.step").children
    text = (pack / "assembly.step").read_text()
    assert len(children) == 6
    assert {"carriage 4", "rail 2"} <= set(
        re.findall(r"NEXT_ASSEMBLY_USAGE_OCCURRENCE\('\d+','([^']*)'", text)
    )
    assert text.count("MANIFOLD_SOLID_BREP") == 5 + 1
    assert trimesh.load(pack / "assembly.glb").extents == pytest.approx((0.446, 0.013, 0.147))
    assert sorted(path.suffix for path in (pack / "parts").iterdir()) == [
        ".step",
        ".step",
        ".stl",
        ".stl",
    ]


def test_drilling_patterns_match_the_holes_in_the_assembly(pack):
    solids = [child.wrapped for child in import_step(pack / "assembly.step").children]
    for name, members, origin, callout in (
        ("table", solids[:4], 223, "16 × Ø3.4"),
        ("base", solids[4:], 0, "36 × M3"),
    ):
        space = ezdxf.readfile(pack / f"drilling-{name}.dxf").modelspace()
        drawn = {
            (round(c.dxf.center.x + origin, 3), round(c.dxf.center.y, 3))
            for c in space.query("CIRCLE")
        }
        assert drawn == measure.hole_centres(members)
        assert any(
            callout in text.dxf.text and "position Ø0.2" in text.dxf.text
            for text in space.query("TEXT")
        )
        (edge,) = space.query("LINE[layer=='REFERENCE']")
        assert edge.dxf.start.y == pytest.approx(min(measure.box(each)[1] for each in members))


def test_the_bill_of_materials(pack):
    rows = list(csv.DictReader((pack / "bom.csv").read_text(encoding="utf-8-sig").splitlines()))
    expected = [
        ("4", "R0442 213 01", "0.132", ""),
        ("2", "R0445 203 31, 446 mm", "0.54412", ""),
        ("16", "ISO 4762 M3x8 - 12.9", "", "2.1"),
        ("36", "ISO 4762 M3x8 - 12.9", "", "2.1"),
    ]
    assert [
        (r["Quantity"], r["Order code"], r["Mass total (kg)"], r["Torque (Nm)"]) for r in rows
    ] == expected
    sheet = openpyxl.load_workbook(pack / "bom.xlsx").worksheets[0]
    assert [(str(row[1]), row[2]) for row in list(sheet.values)[1:]] == [
        row[:2] for row in expected
    ]


def test_the_pdf_has_the_assembly_and_then_each_part(pack):
    assembly, carriage, rail = pdf_pages(pack)
    assert all(
        text in assembly for text in ("PASS", "R0442 213 01", "R0445 203 31, 446 mm", "2.1 Nm")
    )
    assert "4 × M3" in carriage
    assert "17 × 25 = 425" in rail


def test_a_calculator_gets_the_reports_results(pack):
    page = Page(pack / "report.html")
    redone = 0
    for numbers, result in zip(page.texts, page.texts[1:], strict=False):
        if result.startswith("→") and re.fullmatch(r"[-+\d.·/^() ]+", numbers):
            value = eval(numbers.replace("·", "*").replace("^", "**"))
            assert value == pytest.approx(float(result.split()[1]), rel=1e-3)
            redone += 1
    assert redone >= 7
    assert page.tags.count("svg") == 2 + 4
    assert not {"script", "link", "src", "href"} & set(page.tags)


def test_a_name_stays_text(pack):
    page = Page(pack / "report.html")
    assert NAME in page.texts
    assert "b" not in page.tags
    assert NAME in pdf_pages(pack)[0]
    cell = openpyxl.load_workbook(pack / "bom.xlsx")["Axis"]["A2"]
    assert (cell.value, cell.data_type) == (NAME, "s")
    encoded = "=1+1 <b>&''x'' %%d \\\\ \\X2\\041E0441044C\\X0\\ \\X2\\8EF8\\X0\\"
    assert f"PRODUCT('{encoded}'" in (pack / "assembly.step").read_text(encoding="ascii")
    texts = ezdxf.readfile(pack / "drilling-base.dxf").modelspace().query("TEXT")
    assert any(text.dxf.text.endswith(NAME.replace("%%", "%%%%%%")) for text in texts)
    assert b",'=1+1," in bom_csv([OrderLine("=1+1", 1, "")])


def test_a_failing_axis_says_so(tmp_path):
    assert build(replace(AXIS, require=Require(static_safety=500)), tmp_path).verdict == "fail"
    assert "FAIL: static safety" in pdf_pages(tmp_path)[0]
    assert "FAIL: static safety" in (tmp_path / "report.html").read_text()


def test_an_interrupted_run_leaves_the_earlier_pack(pack, tmp_path):
    def interrupt(done, total, _):
        if done == total:
            raise KeyboardInterrupt

    folder = shutil.copytree(pack, tmp_path / "pack")
    with pytest.raises(KeyboardInterrupt):
        build(AXIS, folder, interrupt)
    assert contents(folder) == contents(pack)


def test_a_locked_file_undoes_the_whole_swap(tmp_path, monkeypatch):
    replace_files(tmp_path, {"a": b"1", "b": b"1"})
    before, move = contents(tmp_path), Path.replace

    def locked(source, target):
        if source.name == "new1":
            raise PermissionError(13, "Permission denied")
        return move(source, target)

    monkeypatch.setattr(Path, "replace", locked)
    with pytest.raises(InputError, match="Permission denied"):
        replace_files(tmp_path, {"a": b"2", "b": b"2"})
    assert contents(tmp_path) == before


def test_only_files_of_the_earlier_run_are_removed(tmp_path):
    replace_files(tmp_path, {"parts/stale": b"1", "parts/edited": b"1", "bom.csv": b"1"})
    for name in ("parts/edited", "parts/mine", "bom.csv"):
        (tmp_path / name).write_bytes(b"mine")
    with pytest.warns(InputWarning, match="bom.kept-1.csv"):
        replace_files(tmp_path, {"bom.csv": b"2"})
    visible = {name: data for name, data in contents(tmp_path).items() if name[0] != "."}
    assert visible == {
        "parts/edited": b"mine",
        "parts/mine": b"mine",
        "bom.kept-1.csv": b"mine",
        "bom.csv": b"2",
    }


def test_several_processes_write_the_same_pack_and_warn_once(pack, tmp_path):
    done = run(
        "build", EXAMPLES / "pick-head.toml", "-o", tmp_path, "--jobs", 2, "--project", "W" * 99
    )
    assert done.returncode == 0
    assert done.stderr.count("project is cut short") == 1
    forked, single = contents(tmp_path), contents(pack)
    assert forked.keys() == single.keys()
    assert all(forked[name] == single[name] for name in single if name.endswith((".stl", ".csv")))
    assert len(import_step(tmp_path / "assembly.step").children) == 6
    assert len(pdf_pages(tmp_path)) == 3


@pytest.mark.parametrize(("work", "said"), [("refuse", "No room"), ("die", "ended early")])
def test_a_side_process_that_fails_is_an_error(work, said):
    program = f"""
import os
from linear_cad import InputError
from linear_cad.output.side_processes import SideProcesses

def refuse():
    raise InputError("No room.")

def die():
    os._exit(1)

side = SideProcesses(wanted=True)
side.start({work})
try:
    list(side.results())
except InputError as error:
    print(error)
"""
    assert said in subprocess.check_output([sys.executable, "-c", program], text=True)
