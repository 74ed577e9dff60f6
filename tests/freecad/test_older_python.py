"""Some FreeCADs come with Python 3.10, which has no tomllib, and some with an older one."""

import ast
import json
import runpy
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest

from linear_cad import InputError, check, load_axis
from linear_cad.axis.axis_file import axis_to_toml
from linear_cad.catalog.library import SHIPPED
from linear_cad.inputs.toml_text import read_plain_toml
from tests.freecad.launch import ROOT
from tests.support import EXAMPLES

PYTHON_3_10 = Path.home() / ".cache/linear-cad/python3.10/bin/python"
WORKBENCH = ROOT / "freecad_workbench/freecad/linear_cad_workbench"
AXES = sorted(EXAMPLES.glob("*.toml"))
# Imports all of the workbench, and with it all that it needs of the library.
_CHECK_AXES = """
import importlib, json, pkgutil, sys
from unittest.mock import MagicMock
for name in ("FreeCAD", "FreeCADGui", "Mesh", "MeshPart", "Part", "PySide", "TechDraw"):
    sys.modules[name] = MagicMock()
import freecad.linear_cad_workbench as workbench
for module in pkgutil.walk_packages(workbench.__path__, workbench.__name__ + "."):
    importlib.import_module(module.name)
from linear_cad import check
from linear_cad.axis.axis_file import axis_from_toml
from linear_cad.output.pages.report import report_html
from linear_cad.workflows.check import arrange
results = [check(axis_from_toml(text)) for text in json.load(sys.stdin)]
assert all(report_html(each, arrange(each).order_lines()) for each in results)
print(json.dumps([[each.verdict, each.life_km] for each in results]))
"""


@pytest.mark.skipif(
    not PYTHON_3_10.exists(), reason="tests/freecad/install.sh found no Python 3.10"
)
def test_python_3_10_with_numpy_alone_gives_the_same_verdicts():
    done = subprocess.run(
        [PYTHON_3_10, "-B", "-c", _CHECK_AXES],
        input=json.dumps([axis_to_toml(load_axis(path)) for path in AXES]),
        env={"PYTHONPATH": f"{ROOT}:{ROOT / 'freecad_workbench'}"},
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stderr
    results = map(check, AXES)
    assert json.loads(done.stdout) == [[r.verdict, pytest.approx(r.life_km)] for r in results]


def test_the_code_is_of_python_3_10():
    for path in (*(ROOT / "linear_cad").rglob("*.py"), *WORKBENCH.rglob("*.py")):
        text = path.read_text()
        ast.parse(text, path, feature_version=(3, 10))
        assert "import tomllib" not in text, path


def test_an_older_python_is_told_what_is_needed(monkeypatch):
    for name in ("__init__", "init", "init_gui", "requirements", "view_registry"):
        ast.parse((WORKBENCH / f"{name}.py").read_text(), feature_version=(3, 8))
    unmet_requirement = runpy.run_path(WORKBENCH / "requirements.py")["unmet_requirement"]
    assert unmet_requirement() == ""
    monkeypatch.setattr(sys, "version_info", (3, 8, 10))
    assert "needs Python 3.10 or newer, and this FreeCAD has 3.8" in unmet_requirement()


def test_the_plain_reader_reads_all_that_is_shipped_or_stored():
    texts = [path.read_text() for path in SHIPPED.rglob("sources.toml")]
    texts += [axis_to_toml(load_axis(path)) for path in AXES]
    texts.append(
        'name = "a # \\"b\\"\\u00a0"  # c\r\n[[p]]\n[[p.f]]\nx = [1e-06, -2]\n[[p]]\n"k l" = true'
    )
    for text in texts:
        assert read_plain_toml(text) == tomllib.loads(text)


@pytest.mark.parametrize(
    "text",
    [
        "a = 'b'",
        "a = 1_000",
        "a = 2,5",
        "a = [\n1]",
        "a.b = 1",
        "a = null",
        "a = 1\na = 2",
        "[a]\n[a]",
        "a = 1\n[a.b]",
        "[a]]",
    ],
)
def test_the_plain_reader_asks_for_tomli_and_never_guesses(text):
    with pytest.raises(InputError, match="Install tomli"):
        read_plain_toml(text)
