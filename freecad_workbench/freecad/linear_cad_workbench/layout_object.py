"""The layout of an axis: which parts it has, and where they stand.

A container is recomputed after all that is in it, so the parts cannot depend on their axis. They
depend on this object, which has a copy of the axis's inputs and of their expressions:

    spreadsheet → layout → parts, frames, plates → solids on the table → axis, with the verdict
"""

import re
from typing import Any

from freecad.linear_cad_workbench.base import backend
from freecad.linear_cad_workbench.base.host import tr
from freecad.linear_cad_workbench.base.objects import Object
from freecad.linear_cad_workbench.base.properties import (
    assign,
    ensure_hidden,
    ensure_result,
    expression_of,
)
from freecad.linear_cad_workbench.base.proxy import Proxy
from freecad.linear_cad_workbench.design.part_codes import whole_code
from freecad.linear_cad_workbench.design.plate_design import cached_arrangement
from freecad.linear_cad_workbench.inputs.load_case import add_inputs, axis_of, input_names, log_key

from linear_cad.model.arrangement import Arrangement

SIDES = ("table", "base")


def add_layout(axis: Object) -> Object:
    """Adds an empty layout to `axis`, and returns it."""
    layout = axis.Document.addObject("App::FeaturePython", "Layout")
    LayoutProxy(layout)
    layout.Label = tr("Layout")
    axis.addObject(layout)
    return layout


def copy_inputs(axis: Object) -> None:
    """Copies the inputs of `axis`, and their expressions, to its layout."""
    layout = axis.Layout
    # Where the axis names its own properties, the layout must name its own.
    axis_prefix = rf"(?<![\w#])({axis.Name}|<<{re.escape(axis.Label)}>>)\."
    for name in input_names():
        expression = expression_of(axis, name)
        if expression:
            expression = re.sub(axis_prefix, ".", expression)
        if expression_of(layout, name) != expression:
            layout.setExpression(name, expression)
        if expression is None:
            assign(layout, **{name: getattr(axis, name)})


def arrangement_of(layout: Object) -> Arrangement:
    """Returns the arrangement that the inputs of `layout` give."""
    return cached_arrangement(axis_of(layout))


def frame_property(side: str) -> str:
    """Returns the name of the layout's frame on the `side` "table" or "base"."""
    return f"{side.capitalize()}Frame"


def load_frames(layout: Object) -> dict[str, Any]:
    """Returns the placement in `layout` from which loads count, for each `positions_from`."""
    return {"contacts": layout.ContactFrame, "table": layout.TableFrame}


class LayoutProxy(Proxy):
    """Arranges an axis, and holds the outcome for its parts and plates to follow."""

    role = "layout"

    def add_properties(self, obj: Object) -> None:
        """Adds to `obj` the copy of the inputs, the frames, and the lists of its places."""
        add_inputs(obj, "ReadOnly")
        ensure_result(obj, "Distance", "Travel", "The stroke, however the motion is given")
        ensure_result(obj, "Distance", "TablePosition", "Position, kept within the stroke")
        ensure_result(obj, "Placement", "TableFrame", "On the table's mounting face; it moves")
        ensure_result(obj, "Placement", "BaseFrame", "On the base's mounting face")
        ensure_result(obj, "Placement", "LoadFrame", "From which the positions of loads count")
        ensure_hidden(obj, "Placement", "ContactFrame", "Output")
        ensure_hidden(obj, "String", "LogKey", "Output")
        # These lists have one entry for each part, all in the same order.
        ensure_hidden(obj, "StringList", "Places", "Output")
        ensure_hidden(obj, "StringList", "OrderCodes", "Output")
        ensure_hidden(obj, "StringList", "Bodies", "Output")
        ensure_hidden(obj, "FloatList", "Travels", "Output")
        ensure_hidden(obj, "PlacementList", "Placements", "Output")

    def is_outdated(self, obj: Object) -> bool:
        """Returns whether the file of the measured cycle of `obj` has changed."""
        return bool(obj.LogKey != log_key(obj))

    def update(self, obj: Object) -> None:
        """Sets the frames and the places of `obj`, with the table at its Position."""
        assign(obj, LogKey=log_key(obj))
        cached_arrangement.cache_clear()  # tables and cycle files may have changed
        arrangement = arrangement_of(obj)
        position_mm = min(max(obj.Position.Value, 0), arrangement.stroke_mm)
        obj.Travel = arrangement.stroke_mm
        obj.TablePosition = position_mm
        if expression_of(obj, "Position") is None:
            obj.Position = position_mm

        shift = (position_mm, 0, 0)
        obj.TableFrame = backend.placement(arrangement.table_frame.moved(shift))
        obj.BaseFrame = backend.placement(arrangement.base_frame)
        obj.ContactFrame = backend.placement(arrangement.load_origin.moved(shift))
        obj.LoadFrame = load_frames(obj)[axis_of(obj).guide.positions_from]

        placements = arrangement.placements
        obj.Places = [placed.name for placed in placements]
        obj.OrderCodes = [whole_code(placed.part) for placed in placements]
        obj.Bodies = ["\n".join(placed.bodies) for placed in placements]
        obj.Travels = [float(placed.travel) for placed in placements]
        obj.Placements = [backend.placement(placed.frame_at(position_mm)) for placed in placements]
