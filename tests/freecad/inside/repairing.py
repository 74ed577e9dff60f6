"""Documents that a FreeCAD without the add-on has edited and saved."""

import FreeCAD
import objects
from common import same


def case_opening_revives_them(document, given):
    for path in given["paths"]:
        opened = FreeCAD.openDocument(path)
        same(opened.LinearAxis.Label, "Pick head [fail]")
        opened.LinearAxis.StaticSafety = 2
        opened.recompute()
        objects.check_parametric(opened)
