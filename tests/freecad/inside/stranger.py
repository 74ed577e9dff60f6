"""A FreeCAD without the add-on."""

import importlib.util

import FreeCAD
from common import ROOT, box, same


def case_shapes_survive(document, given):
    assert not importlib.util.find_spec("linear_cad")
    opened = FreeCAD.openDocument(str(ROOT / "tests/freecad/documents/format-1.FCStd"))
    opened.LinearPart.touch()
    opened.recompute()
    same(box(opened.LinearPart.Shape), (0, -6, 0, 246, 6, 7.8))
    same(sum(len(each.Shape.Solids) for each in opened.LinearAxis.Group), 22)
    opened.saveAs(given["path"])
