"""The holes of a table or a base as circles, for Part Design's Hole and Pocket or for a drawing."""

import FreeCAD
import Part
from freecad.linear_cad_workbench.host import tr
from freecad.linear_cad_workbench.plate_design import PlateDesign
from freecad.linear_cad_workbench.plate_object import SideProxy, add_to_side
from freecad.linear_cad_workbench.proxy import Object, assign, renew_shape


def add_hole_sketch(axis: Object, side: str) -> Object:
    name = f"{side.capitalize()}Holes"
    sketch = add_to_side(axis, side, "Part::Part2DObjectPython", name, HoleSketchProxy)
    sketch.Label = tr("Table holes") if side == "table" else tr("Base holes")
    return sketch


class HoleSketchProxy(SideProxy):
    role = "holes"

    def shape(self, obj: Object, design: PlateDesign) -> list[str]:
        circles = [
            (each.diameter / 2, FreeCAD.Vector(x, y, 0))
            for each in design.hole_groups
            for x, y in each.centres
        ]
        renew_shape(
            obj,
            design.hole_groups,
            lambda: Part.Compound([Part.Wire(Part.makeCircle(*each)) for each in circles]),
        )
        assign(obj, Holes=design.callouts())
        return []
