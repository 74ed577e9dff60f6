"""How parts and axes look in the 3D view and the tree."""

from typing import Any

from freecad.linear_cad_workbench.axis_object import members
from freecad.linear_cad_workbench.host import icon_path
from freecad.linear_cad_workbench.proxy import Object, Stateless


class PartViewProvider(Stateless):
    def __init__(self, view: Any) -> None:
        view.Proxy = self
        view.Deviation = 0.1
        self.updateData(view.Object, "Shape")

    def getIcon(self) -> str:
        return icon_path("part")

    def updateData(self, obj: Object, name: str) -> None:
        if name == "Shape" and not obj.Shape.isNull():
            bodies = zip(obj.Shape.SubShapes, getattr(obj, "BodyColours", ()), strict=False)
            colours = [colour for body, colour in bodies for _ in range(body.countElement("Face"))]
            if colours:
                obj.ViewObject.DiffuseColor = colours


class AxisViewProvider(Stateless):
    def __init__(self, view: Any) -> None:
        if not view.hasExtension("Gui::ViewProviderGeoFeatureGroupExtensionPython"):
            view.addExtension("Gui::ViewProviderGeoFeatureGroupExtensionPython")
        view.Proxy = self

    def attach(self, view: Any) -> None:
        self.view = view

    def getIcon(self) -> str:
        verdict = getattr(self.view.Object, "Verdict", "")
        return icon_path(f"axis-{verdict if verdict in ('pass', 'unverified') else 'fail'}")

    def updateData(self, obj: Object, name: str) -> None:
        if name == "Verdict":
            obj.ViewObject.signalChangeIcon()

    def doubleClicked(self, view: Any) -> bool:
        from freecad.linear_cad_workbench.gui.commands import edit_axis

        edit_axis(view.Object)
        return True

    def onDelete(self, view: Any, _: object) -> bool:
        for member in members(view.Object):
            member.Document.removeObject(member.Name)
        return True
