"""How the add-on's objects look and behave in the 3D view and the tree."""

from typing import Any

import FreeCADGui
from freecad.linear_cad_workbench import axis_object
from freecad.linear_cad_workbench.frames import frames_of
from freecad.linear_cad_workbench.host import icon_path, tr
from freecad.linear_cad_workbench.proxy import Object, Stateless, ensure_property

Colour = tuple[float, ...]
_PLATE_COLOUR = (0.62, 0.76, 0.92)  # unlike any part that is bought


class ViewProvider(Stateless):
    icon = "part"

    def __init__(self, view: Any) -> None:
        view.Proxy = self

    def attach(self, view: Any) -> None:
        self.view = view

    def getIcon(self) -> str:
        return icon_path(self.icon)

    def doubleClicked(self, view: Any) -> bool:
        from freecad.linear_cad_workbench.gui.commands import edit

        edit(view.Object)
        return True


class PartViewProvider(ViewProvider):
    def __init__(self, view: Any) -> None:
        super().__init__(view)
        view.Deviation = 0.1
        _paint(view)

    def getIcon(self) -> str:
        return icon_path("mismatch" if getattr(self.view.Object, "Mismatch", "") else "part")

    def updateData(self, obj: Object, name: str) -> None:
        if name == "Mismatch":
            obj.ViewObject.signalChangeIcon()
        elif name == "Shape" and not obj.Document.Restoring:
            _paint(obj.ViewObject)

    def onDelete(self, view: Any, _: object) -> bool:
        if _is_kept_by_its_axis(view.Object):
            return False
        for frame in frames_of(view.Object):
            frame.Document.removeObject(frame.Name)
        return True


def _paint(view: Any) -> None:
    """In the colours of its materials, unless it shows one that the user chose."""
    obj = view.Object
    bodies = (
        list(zip(obj.Shape.SubShapes, obj.BodyColours, strict=False))
        if not obj.Shape.isNull()
        else []
    )
    if not bodies:
        return
    if ensure_property(view, "ColorList", "PaintedColours", "Base", "", "Hidden"):
        view.PaintedColours = view.DiffuseColor
    if _rounded(view.DiffuseColor) <= _rounded(view.PaintedColours):
        transparency = view.Transparency
        view.PaintedColours = obj.BodyColours
        view.ShapeColor = obj.BodyColours[0][:3]  # to which FreeCAD falls back for a new shape
        view.DiffuseColor = [
            each for body, each in bodies for _ in range(body.countElement("Face"))
        ]
        if transparency:
            view.Transparency = 0
            view.Transparency = transparency


def _rounded(colours: list[Colour]) -> set[Colour]:
    """A saved document keeps 8 bits."""
    return {tuple(round(255 * share) for share in colour[:3]) for colour in colours}


def _is_kept_by_its_axis(obj: Object) -> bool:
    from freecad.linear_cad_workbench.gui.messages import tell

    axis = axis_object.axis_around(obj)
    is_laid_out = axis is not None and (hasattr(obj, "PlaceInAxis") or obj == axis.Layout)
    if not is_laid_out or axis in FreeCADGui.Selection.getSelection():
        return False
    tell(tr("{name} belongs to its axis. Change the axis, or delete it.").format(name=obj.Label))
    return True


class LayoutViewProvider(ViewProvider):
    icon = "size"

    def onDelete(self, view: Any, _: object) -> bool:
        return not _is_kept_by_its_axis(view.Object)


class HoleSketchViewProvider(ViewProvider):
    icon = "holes"

    def doubleClicked(self, view: Any) -> bool:
        return False


class PlateViewProvider(HoleSketchViewProvider):
    icon = "plates"

    def __init__(self, view: Any) -> None:
        super().__init__(view)
        view.ShapeColor, view.Deviation = _PLATE_COLOUR, 0.1

    def claimChildren(self) -> list[Object]:
        blank = getattr(self.view.Object, "Blank", None)
        return [blank] if blank else []

    def onDelete(self, view: Any, _: object) -> bool:
        for blank in self.claimChildren():
            blank.Visibility = True
        return True


class AxisViewProvider(ViewProvider):
    def __init__(self, view: Any) -> None:
        if not view.hasExtension("Gui::ViewProviderGeoFeatureGroupExtensionPython"):
            view.addExtension("Gui::ViewProviderGeoFeatureGroupExtensionPython")
        super().__init__(view)

    def getIcon(self) -> str:
        verdict = getattr(self.view.Object, "Verdict", "")
        return icon_path(f"axis-{verdict if verdict in ('pass', 'unverified') else 'fail'}")

    def updateData(self, obj: Object, name: str) -> None:
        if name == "Verdict":
            obj.ViewObject.signalChangeIcon()

    def onDelete(self, view: Any, _: object) -> bool:
        axis_object.empty(view.Object)
        return True
