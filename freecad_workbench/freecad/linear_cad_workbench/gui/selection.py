"""What a command works on, and where new objects go."""

from typing import Any

import FreeCAD
import FreeCADGui
from freecad.linear_cad_workbench.axis_object import axis_around
from freecad.linear_cad_workbench.proxy import Object, original, role_of


def selected() -> list[Object]:
    return list(FreeCADGui.Selection.getSelection())


def selected_paths() -> list[tuple[Object, str]]:
    """Each object by its top container and the way from there, without faces or edges."""
    paths = (
        (chosen.Object, path.rpartition(".")[0] + "." if "." in path else "")
        for chosen in FreeCADGui.Selection.getSelectionEx("", 0)
        for path in chosen.SubElementNames or [""]
    )
    return list(dict.fromkeys((top, _without_mapped_name(way)) for top, way in paths))


def _without_mapped_name(way: str) -> str:
    """From 1.0 on, a face's lasting name stands before its number, and starts with a semicolon."""
    return way.partition(";")[0]


def parts() -> list[Object]:
    """Links stay links, as they have a place of their own."""
    return [each for each in selected() if role_of(original(each)) == "part"]


def parts_and_axes() -> list[Object]:
    return [each for each in selected() if role_of(original(each)) in ("part", "axis")]


def axes() -> list[Object]:
    """Those selected, or with something selected in them; or else the document's only one."""
    found = dict.fromkeys(filter(None, (axis_around(original(each)) for each in selected())))
    if found or FreeCAD.ActiveDocument is None:
        return list(found)
    every = FreeCAD.ActiveDocument.findObjects("App::GeometryPython")
    every = [each for each in every if role_of(each) == "axis"]
    return every if len(every) == 1 else []


def own_solids() -> list[Object]:
    """The selection, less an axis and what it lays out. A feature stands for its Body."""
    solids = []
    for obj in selected():
        holder = obj.getParentGeoFeatureGroup()
        if role_of(original(obj)) in ("axis", "layout") or hasattr(obj, "PlaceInAxis"):
            continue
        if not hasattr(obj, "AxisFrame"):
            solids.append(holder if holder and holder.TypeId == "PartDesign::Body" else obj)
    return list(dict.fromkeys(solids))


def put_in_active_container(obj: Object) -> None:
    """An active Assembly goes by the same key as an active Part."""
    for view in FreeCADGui.getDocument(obj.Document.Name).mdiViewsOfType("Gui::View3DInventor"):
        container = view.getActiveObject("part")
        if container is not None and container.Document == obj.Document:
            container.addObject(obj)
            return


def show_all(document: Any) -> None:
    """The first thing in a document is shown from an angle; later the user's view stays."""
    for view in FreeCADGui.getDocument(document.Name).mdiViewsOfType("Gui::View3DInventor"):
        if len([each for each in document.Objects if not each.getParentGeoFeatureGroup()]) == 1:
            view.viewIsometric()
        view.fitAll()
