"""The holes of a table or a base as circles, for Part Design's Hole and Pocket or for a drawing."""

import FreeCAD
import Part
from freecad.linear_cad_workbench.base.backend import Shape
from freecad.linear_cad_workbench.base.host import tr
from freecad.linear_cad_workbench.base.objects import Object
from freecad.linear_cad_workbench.base.properties import assign
from freecad.linear_cad_workbench.base.proxy import renew_shape
from freecad.linear_cad_workbench.design.plate_design import PlateDesign
from freecad.linear_cad_workbench.plate_object import SideProxy, add_to_side


def add_hole_sketch(axis: Object, side: str) -> Object:
    """Adds a sketch of the holes to `axis` on the `side` "table" or "base", and returns it."""
    name = f"{side.capitalize()}Holes"
    sketch = add_to_side(axis, side, "Part::Part2DObjectPython", name, HoleSketchProxy)
    sketch.Label = tr("Table holes") if side == "table" else tr("Base holes")
    return sketch


class HoleSketchProxy(SideProxy):
    """Draws one circle for each hole of its side."""

    role = "holes"

    def update_shape(self, obj: Object, design: PlateDesign) -> list[str]:
        """Sets the Shape and the Holes of `obj` from `design`. It has no warnings to return."""
        renew_shape(obj, design.hole_groups, lambda: _circles(design))
        assign(obj, Holes=design.callouts())
        return []


def _circles(design: PlateDesign) -> Shape:
    wires = []
    for holes in design.hole_groups:
        for x, y in holes.centres:
            circle = Part.makeCircle(holes.diameter / 2, FreeCAD.Vector(x, y, 0))
            wires.append(Part.Wire(circle))
    return Part.Compound(wires)
