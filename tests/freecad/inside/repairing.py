"""A document that a FreeCAD without the add-on has saved."""

import FreeCAD
import objects
from common import same
from freecad.linear_cad_workbench.repair import repair


def case_repair_revives_it(document, given):
    opened = FreeCAD.openDocument(given["path"])
    same([repair(opened), repair(opened)], [8, 0])
    objects.check_parametric(opened)
