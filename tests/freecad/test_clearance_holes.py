"""Our clearance holes were entered without the standard's text; FreeCAD has a table of its own."""

import json

import pytest

from linear_cad.toolkit.fasteners import thread_names, thread_row
from tests.freecad.launch import run_cases


def test_every_clearance_hole_is_freecads(version, home, tmp_path):
    path = tmp_path / "diameters.json"
    given = {"threads": thread_names(), "path": str(path)}
    assert run_cases(version, home, "clearance_holes", given=given) == {"case_read": None}
    ours = {name: thread_row(name)["clearance_hole"] for name in thread_names()}
    assert json.loads(path.read_text()) == pytest.approx(ours)
