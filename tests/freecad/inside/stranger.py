"""A FreeCAD without the add-on."""

import importlib.util
from pathlib import Path

import FreeCAD
from common import ROOT, box, same


def case_shapes_survive(document, given):
    assert not importlib.util.find_spec("linear_cad")
    for path in map(Path, given["paths"]):
        opened = FreeCAD.openDocument(str(ROOT / "tests/freecad/documents" / path.name))
        opened.LinearPart.touch()
        opened.LinearAxis.StaticSafety = 100
        opened.recompute()
        same(box(opened.LinearPart.Shape), (0, -6, 0, 246, 6, 7.8))
        members = [each for each in opened.LinearAxis.Group if hasattr(each, "PlaceInAxis")]
        same(sum(len(each.Shape.Solids) for each in members), 22)
        opened.saveAs(str(path))
