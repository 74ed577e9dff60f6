"""The layout of an axis: which parts it has, and where they stand.

A container is recomputed after all that is in it, so the parts cannot depend on their axis. They
depend on this object, which has a copy of the axis's inputs and of their expressions:

    spreadsheet → layout → parts, frames, plates → solids on the table → axis, with the verdict
"""

import re

from freecad.linear_cad_workbench import backend
from freecad.linear_cad_workbench.host import tr
from freecad.linear_cad_workbench.load_case import add_inputs, axis_of, input_names, log_key
from freecad.linear_cad_workbench.plate_design import arranged
from freecad.linear_cad_workbench.proxy import (
    Object,
    Proxy,
    assign,
    ensure_property,
    ensure_result,
    expression_of,
)

from linear_cad.model.arrangement import Arrangement

SIDES = ("table", "base")


def add_layout(axis: Object) -> Object:
    layout = axis.Document.addObject("App::FeaturePython", "Layout")
    LayoutProxy(layout)
    layout.Label = tr("Layout")
    axis.addObject(layout)
    return layout


def copy_inputs(axis: Object) -> None:
    layout = axis.Layout
    own_name = rf"(?<![\w#])({axis.Name}|<<{re.escape(axis.Label)}>>)\."
    for name in input_names():
        expression = expression_of(axis, name)
        expression = expression and re.sub(own_name, ".", expression)
        if expression_of(layout, name) != expression:
            layout.setExpression(name, expression)
        if expression is None:
            assign(layout, **{name: getattr(axis, name)})


def arrangement_of(layout: Object) -> Arrangement:
    return arranged(axis_of(layout))


def frame_property(side: str) -> str:
    return f"{side.capitalize()}Frame"


class LayoutProxy(Proxy):
    role = "layout"

    def add_properties(self, obj: Object) -> None:
        add_inputs(obj, "ReadOnly")
        ensure_result(obj, "Distance", "Travel", "The stroke, however the motion is given")
        ensure_result(obj, "Distance", "TablePosition", "Position, kept within the stroke")
        ensure_result(obj, "Placement", "TableFrame", "On the table's mounting face; it moves")
        ensure_result(obj, "Placement", "BaseFrame", "On the base's mounting face")
        ensure_result(obj, "Placement", "LoadFrame", "From which the positions of loads count")
        for name in ("Places", "OrderCodes", "Bodies"):
            ensure_property(obj, "StringList", name, "Base", "", "Hidden", "Output")
        ensure_property(obj, "String", "LogKey", "Base", "", "Hidden", "Output")
        ensure_property(obj, "FloatList", "Travels", "Base", "", "Hidden", "Output")
        ensure_property(obj, "PlacementList", "Placements", "Base", "", "Hidden", "Output")

    def is_outdated(self, obj: Object) -> bool:
        return bool(obj.LogKey != log_key(obj))

    def update(self, obj: Object) -> None:
        assign(obj, LogKey=log_key(obj))
        arranged.cache_clear()  # tables and cycle files may have changed
        arrangement = arrangement_of(obj)
        placed = arrangement.placements
        position = min(max(obj.Position.Value, 0), arrangement.stroke_mm)
        obj.Travel, obj.TablePosition = arrangement.stroke_mm, position
        if expression_of(obj, "Position") is None:
            obj.Position = position
        shift = (position, 0, 0)
        obj.TableFrame = backend.placement(arrangement.table_frame.moved(shift))
        obj.BaseFrame = backend.placement(arrangement.base_frame)
        obj.LoadFrame = backend.placement(arrangement.load_origin.moved(shift))
        obj.Places = [each.name for each in placed]
        obj.OrderCodes = [each.part.order_code for each in placed]
        obj.Bodies = ["\n".join(each.bodies) for each in placed]
        obj.Travels = [float(each.travel) for each in placed]
        obj.Placements = [backend.placement(each.frame_at(position)) for each in placed]
