"""Keeps a purchase drawing honest: it says when its part has changed, and leaves nothing behind."""

from typing import Any

import FreeCAD
from freecad.linear_cad_workbench.axis_object import members
from freecad.linear_cad_workbench.host import tr
from freecad.linear_cad_workbench.labels import mark
from freecad.linear_cad_workbench.proxy import Object, ensure_property, role_of
from freecad.linear_cad_workbench.translations import in_every_language


def watch(page: Object, source: Object, code: str) -> None:
    """By a hidden link, so that the views are not projected anew whenever the part moves."""
    _set_role(page, "page")
    ensure_property(page, "LinkHidden", "DrawnFrom", "Base", "", "Hidden")
    ensure_property(page, "String", "DrawnCode", "Base", "", "Hidden")
    ensure_property(page, "StringList", "DrawnShapes", "Base", "", "Hidden")
    page.DrawnFrom, page.DrawnCode = source, code
    page.DrawnShapes = _shapes_now(page)


def add_drawn_shape(document: Any) -> Object:
    copy = document.addObject("Part::Feature", "DrawnShape")
    _set_role(copy, "drawn")
    if FreeCAD.GuiUp:
        copy.ViewObject.ShowInTree = False
    return copy


def remove_if_unused(copy: Object) -> None:
    """FreeCAD 1.0 can leave a view behind when its page is deleted."""
    users = copy.InListRecursive
    if not any(each.isDerivedFrom("TechDraw::DrawPage") for each in users):
        views = [each for each in users if each.isDerivedFrom("TechDraw::DrawView")]
        document = copy.Document
        for name in [each.Name for each in (*views, copy)]:
            if document.getObject(name):
                document.removeObject(name)


def stamp(page: Object) -> None:
    """On the sheet as well as in the tree, since the sheet is what gets printed."""
    is_stale = _shapes_now(page) != page.DrawnShapes
    note = next((each for each in page.Views if role_of(each) == "stamp"), None)
    mark(page, tr("out of date") if is_stale else "", *in_every_language("out of date"))
    if is_stale and not note:
        note = page.Document.addObject("TechDraw::DrawViewAnnotation", "OutOfDate")
        _set_role(note, "stamp")
        note.Text = [tr("OUT OF DATE: the model has changed. Make a new drawing.")]
        note.TextColor, note.TextSize = (0.8, 0.0, 0.0), 6
        page.addView(note)
        note.X, note.Y = page.Template.Width.Value / 2, page.Template.Height.Value - 20
        note.recompute()
        page.purgeTouched()
    elif note and not is_stale:
        page.removeView(note)
        page.Document.removeObject(note.Name)
        page.purgeTouched()


def _shapes_now(page: Object) -> list[str]:
    """One entry for each piece with the drawn code, so that a new quantity shows too."""
    source = page.DrawnFrom
    if source is None:
        return []
    parts = members(source) if role_of(source) == "axis" else [source]
    return sorted(each.ShapeKey for each in parts if each.OrderCode == page.DrawnCode)


def _set_role(obj: Object, role: str) -> None:
    ensure_property(obj, "String", "LinearCADRole", "Base", "", "Hidden")
    obj.LinearCADRole = role
