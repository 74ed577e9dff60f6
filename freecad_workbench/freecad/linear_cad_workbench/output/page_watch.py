"""Stamps a purchase drawing as out of date when its part has changed, and tidies up after it."""

from typing import Any

import FreeCAD
from freecad.linear_cad_workbench.axis_object import members
from freecad.linear_cad_workbench.base.host import tr
from freecad.linear_cad_workbench.base.labels import set_mark
from freecad.linear_cad_workbench.base.objects import Object, role_of, with_role
from freecad.linear_cad_workbench.base.properties import ensure_hidden, set_role
from freecad.linear_cad_workbench.translations import in_every_language

_RED = (0.8, 0.0, 0.0)
_STAMP_TEXT_MM = 6
_STAMP_BELOW_TOP_MM = 20


def watch(page: Object, source: Object, code: str) -> None:
    """Records on `page` that it shows the part `code` of `source`, a part's object or an axis."""
    set_role(page, "page")
    # A hidden link, so that the views are not projected anew whenever the part moves.
    ensure_hidden(page, "LinkHidden", "DrawnFrom")
    ensure_hidden(page, "String", "DrawnCode")
    ensure_hidden(page, "StringList", "DrawnShapes")
    page.DrawnFrom = source
    page.DrawnCode = code
    page.DrawnShapes = _shape_keys_now(page)


def add_drawn_shape(document: Any) -> Object:
    """Adds to `document` an object for the copy of a shape that a page shows, and returns it."""
    copy = document.addObject("Part::Feature", "DrawnShape")
    set_role(copy, "drawn")
    if FreeCAD.GuiUp:
        copy.ViewObject.ShowInTree = False
    return copy


def remove_if_unused(copy: Object) -> None:
    """Removes the drawn `copy` of a shape once no page shows it."""
    dependents = copy.InListRecursive
    if any(obj.isDerivedFrom("TechDraw::DrawPage") for obj in dependents):
        return
    # FreeCAD 1.0 can leave a view behind when its page is deleted.
    view_names = [obj.Name for obj in dependents if obj.isDerivedFrom("TechDraw::DrawView")]
    document = copy.Document
    for name in (*view_names, copy.Name):
        if document.getObject(name):
            document.removeObject(name)


def update_stamp(page: Object) -> None:
    """Stamps `page` if its part has changed, and clears the stamp if it has changed back.

    The stamp stands on the sheet as well as in the tree, since the sheet is what gets printed.
    """
    is_stale = _shape_keys_now(page) != page.DrawnShapes
    stamps = with_role(page.Views, "stamp")
    set_mark(page, tr("out of date") if is_stale else "", *in_every_language("out of date"))
    if is_stale and not stamps:
        _add_stamp(page)
        page.purgeTouched()
    elif stamps and not is_stale:
        page.removeView(stamps[0])
        page.Document.removeObject(stamps[0].Name)
        page.purgeTouched()


def _add_stamp(page: Object) -> None:
    stamp = page.Document.addObject("TechDraw::DrawViewAnnotation", "OutOfDate")
    set_role(stamp, "stamp")
    stamp.Text = [tr("OUT OF DATE: the model has changed. Make a new drawing.")]
    stamp.TextColor = _RED
    stamp.TextSize = _STAMP_TEXT_MM
    page.addView(stamp)
    stamp.X = page.Template.Width.Value / 2
    stamp.Y = page.Template.Height.Value - _STAMP_BELOW_TOP_MM
    stamp.recompute()


def _shape_keys_now(page: Object) -> list[str]:
    """Returns one key for each piece with the drawn code, so that a new quantity shows too."""
    source = page.DrawnFrom
    if source is None:
        return []
    parts = members(source) if role_of(source) == "axis" else [source]
    return sorted(part.ShapeKey for part in parts if part.OrderCode == page.DrawnCode)
