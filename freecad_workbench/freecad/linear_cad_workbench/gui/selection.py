"""What a command works on, and where new objects go."""

from typing import Any

import FreeCAD
import FreeCADGui
from freecad.linear_cad_workbench.axis_object import axis_around
from freecad.linear_cad_workbench.base.objects import (
    Object,
    ObjectPath,
    is_axis_member,
    original,
    role_of,
    with_role,
)


def selected() -> list[Object]:
    """Returns the selected objects."""
    return list(FreeCADGui.Selection.getSelection())


def selected_paths() -> list[ObjectPath]:
    """Returns the path to each selected object, once however many of its faces are selected."""
    paths = []
    for item in FreeCADGui.Selection.getSelectionEx("", 0):  # 0 leaves links unresolved
        for subname in item.SubElementNames or [""]:
            paths.append(ObjectPath(item.Object, _without_element(subname)))
    return list(dict.fromkeys(paths))


def _without_element(subname: str) -> str:
    """Returns "Rail." for "Rail.Face3"."""
    objects, dot, _ = subname.rpartition(".")
    # From 1.0 on, a face's lasting name stands before its number, and starts with a semicolon.
    return (objects + dot).partition(";")[0]


def parts() -> list[Object]:
    """Returns the selected parts. Links stay links, as they have a place of their own."""
    return [obj for obj in selected() if role_of(original(obj)) == "part"]


def parts_and_axes() -> list[Object]:
    """Returns the selected parts and axes, and links to them."""
    return [obj for obj in selected() if role_of(original(obj)) in ("part", "axis")]


def axes() -> list[Object]:
    """Returns the axes that are selected or hold something selected, or else the only one."""
    around = [axis_around(original(obj)) for obj in selected()]
    selected_axes = list(dict.fromkeys(axis for axis in around if axis))
    if selected_axes or FreeCAD.ActiveDocument is None:
        return selected_axes
    all_axes = with_role(FreeCAD.ActiveDocument.findObjects("App::GeometryPython"), "axis")
    return all_axes if len(all_axes) == 1 else []


def own_solids() -> list[Object]:
    """Returns the selection, less an axis and what it lays out. A feature stands for its Body."""
    solids = []
    for obj in selected():
        if role_of(original(obj)) in ("axis", "layout"):
            continue
        if is_axis_member(obj) or hasattr(obj, "AxisFrame"):
            continue
        container = obj.getParentGeoFeatureGroup()
        is_in_body = container and container.TypeId == "PartDesign::Body"
        solids.append(container if is_in_body else obj)
    return list(dict.fromkeys(solids))


def put_in_active_container(obj: Object) -> None:
    """Moves `obj` into the active Part or Assembly of its document, if there is one."""
    for view in _3d_views(obj.Document):
        container = view.getActiveObject("part")  # an active Assembly goes by the same key
        if container is not None and container.Document == obj.Document:
            container.addObject(obj)
            return


def show_all(document: Any) -> None:
    """Zooms to all of `document`. Its first object is shown from an angle; later the view stays."""
    top_level = [obj for obj in document.Objects if not obj.getParentGeoFeatureGroup()]
    for view in _3d_views(document):
        if len(top_level) == 1:
            view.viewIsometric()
        view.fitAll()


def _3d_views(document: Any) -> list[Any]:
    return list(FreeCADGui.getDocument(document.Name).mdiViewsOfType("Gui::View3DInventor"))
