import csv
import re
import shutil
from dataclasses import replace
from html.parser import HTMLParser

import ezdxf
import openpyxl
import pdfplumber
import pytest
import trimesh
from build123d import import_step

from linear_cad import Require, build, load_axis, part
from linear_cad.model.mounting import OrderLine
from linear_cad.output.bom import bom_csv
from linear_cad.output.pack.contents import Output, Pack, Stage
from linear_cad.output.pack.folder import MANIFEST
from tests import measure
from tests.output.pack.folders import contents
from tests.support import EXAMPLES, run

AXIS = load_axis(EXAMPLES / "pick-head.toml")
CARRIAGE = "R0442 213 01"
NAME = "=1+1 <b>&'x' %%d \\ Ось 軸"


@pytest.fixture(scope="module")
def pack(tmp_path_factory):
    folder = tmp_path_factory.mktemp("pack")
    build(replace(AXIS, name=NAME), folder)
    return folder


def pdf_pages(folder):
    with pdfplumber.open(folder / "drawings.pdf") as document:
        return [page.extract_text() for page in document.pages]


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags = []
        self.texts = []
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
    assert text.count("MANIFOLD_SOLID_BREP") == len(part(CARRIAGE).recipe.bodies) + 1  # and a rail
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
    carriage_kg = 0.033
    rail_kg_per_m = 0.61
    expected = [
        ("4", CARRIAGE, f"{4 * carriage_kg:g}", ""),
        ("2", "R0445 203 31, 446 mm", f"{2 * 0.446 * rail_kg_per_m:g}", ""),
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


@pytest.mark.parametrize("example", ["pick-head", "dispenser-lift"])
def test_the_progress_total_is_the_number_of_files(example, tmp_path):
    steps = []
    build(EXAMPLES / f"{example}.toml", tmp_path, lambda *step: steps.append(step))
    written = contents(tmp_path).keys() - {MANIFEST}
    total = len(written)
    assert [step[:2] for step in steps] == [(done, total) for done in range(1, total + 1)]
    assert {name for _, _, name in steps} == written


def test_an_output_needs_only_its_entry_in_the_list(tmp_path, monkeypatch):
    def build_with(names):
        outputs = [
            Output(name, stage, name.encode) for name, stage in zip(names, Stage, strict=True)
        ]
        monkeypatch.setattr(Pack, "outputs", lambda _: outputs)
        steps = []
        build(AXIS, tmp_path, lambda *step: steps.append(step))
        return steps

    earlier = [f"earlier-{stage.name}" for stage in Stage]
    later = [f"later-{stage.name}" for stage in Stage]
    build_with(earlier)
    assert build_with(later) == [(done, len(later), name) for done, name in enumerate(later, 1)]
    written = contents(tmp_path)
    del written[MANIFEST]
    assert written == {name: name.encode() for name in later}


def test_an_interrupted_run_leaves_the_earlier_pack(pack, tmp_path):
    def interrupt(done, total, _):
        if done == total:
            raise KeyboardInterrupt

    folder = shutil.copytree(pack, tmp_path / "pack")
    with pytest.raises(KeyboardInterrupt):
        build(AXIS, folder, interrupt)
    assert contents(folder) == contents(pack)


def test_several_processes_write_the_same_pack_and_warn_once(pack, tmp_path):
    done = run(
        "build", EXAMPLES / "pick-head.toml", "-o", tmp_path, "--jobs", 2, "--project", "W" * 99
    )
    assert done.returncode == 0
    assert done.stderr.count("project is cut short") == 1
    forked = contents(tmp_path)
    single = contents(pack)
    assert forked.keys() == single.keys()
    assert all(forked[name] == single[name] for name in single if name.endswith((".stl", ".csv")))
    assert len(import_step(tmp_path / "assembly.step").children) == 6
    assert len(pdf_pages(tmp_path)) == 3
