"""The manual's commands and snippets work, and its links and generated pages are current."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import linear_cad
from doctools.pages import pages
from tests.support import EXAMPLES, ROOT

PAGES = [ROOT / "README.md", ROOT / "catalogs/README.md", *sorted(ROOT.glob("docs/*.md"))]
SMALLEST_AXIS = (
    "guide = {rails = 1, carriages_per_rail = 1}\nmotion = {stroke_mm = 9, speed_m_s = 1}"
)


def blocks(page):
    return re.findall(r"^```(.+?)\n(.*?)^```", page.read_text(), re.MULTILINE | re.DOTALL)


def run_block(kind, code, folder):
    program = ["bash", "-ec"] if kind == "sh" else [sys.executable, "-c"]
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    variables = os.environ | {"PATH": path, "XDG_DATA_HOME": str(folder)}
    done = subprocess.run(
        [*program, code], cwd=folder, env=variables, capture_output=True, text=True
    )
    assert done.returncode == 0, f"{code}\n{done.stdout}\n{done.stderr}"
    return done.stdout


@pytest.mark.parametrize("page", list(filter(blocks, PAGES)), ids=lambda page: page.name)
def test_its_blocks_run(page, tmp_path):
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    output = ""
    for kind, code in blocks(page):
        if name := kind.partition("file=")[2]:
            (tmp_path / name).parent.mkdir(exist_ok=True)
            (tmp_path / name).write_text(code)
        elif kind == "toml":  # a section of an axis file
            (tmp_path / "whole.toml").write_text(f"{SMALLEST_AXIS}\n{code}")
            linear_cad.load_axis(tmp_path / "whole.toml")
        elif kind == "text":
            assert code in output
        elif kind == "shell":  # the two that start the tests and the demonstration
            targets = re.findall(r"^make (\w+)", code, re.MULTILINE)
            subprocess.run(["make", "--dry-run", *targets], cwd=ROOT, check=True)
        elif kind != "python cadquery":
            output = run_block(kind, code, tmp_path)


@pytest.mark.cadquery
def test_the_cadquery_snippet(tmp_path):
    run_block("python", dict(blocks(ROOT / "docs/python.md"))["python cadquery"], tmp_path)
    assert (tmp_path / "carriage.step").read_text().startswith("ISO-10303-21")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_its_links_lead_somewhere(page):
    targets = re.findall(r'(?:\]\(|src=")([^)"#]+)', page.read_text())
    assert [each for each in targets if not (page.parent / each).exists()] == []


def test_the_generated_pages_are_current():
    assert [
        name for name, text in pages().items() if (ROOT / "docs" / name).read_text() != text
    ] == []


def test_every_public_name_is_documented():
    page = (ROOT / "docs/python.md").read_text()
    assert [name for name in linear_cad.__all__ if not re.search(rf"\b{name}\b", page)] == []
