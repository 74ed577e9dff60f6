"""FreeCAD 1.1 comes with Qt 6, which has dropped things that Qt 5 has."""

import os
import subprocess
from pathlib import Path

import pytest

from tests.freecad.launch import INSIDE, ROOT

ENVIRONMENT = Path.home() / ".cache/linear-cad/pyside6"


def test_the_dialogs_run_under_pyside6():
    if not (ENVIRONMENT / "ready").exists():
        missing = "PySide6 is missing; tests/freecad/install.sh installs it"
        (pytest.fail if os.environ.get("CI") else pytest.skip)(missing)
    done = subprocess.run(
        [ENVIRONMENT / "bin/python", "-B", INSIDE / "under_qt6.py"],
        env={"PYTHONPATH": f"{ROOT}:{ROOT / 'freecad_workbench'}", "QT_QPA_PLATFORM": "offscreen"},
        capture_output=True,
        text=True,
        timeout=120,
    )
    assert done.returncode == 0, done.stderr
