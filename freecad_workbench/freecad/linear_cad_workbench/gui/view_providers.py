"""How the add-on's objects look and behave in the 3D view and the tree.

FreeCAD calls the methods in camel case. A view is the ViewObject of a document object.
"""

from typing import Any

import FreeCADGui
from freecad.linear_cad_workbench import axis_object
from freecad.linear_cad_workbench.base.host import icon_path, tr
from freecad.linear_cad_workbench.base.objects import Object, is_axis_member
from freecad.linear_cad_workbench.base.properties import ensure_hidden
from freecad.linear_cad_workbench.base.proxy import Stateless
from freecad.linear_cad_workbench.building.frames import frames_of

Colour = tuple[float, ...]
_PLATE_COLOUR = (0.62, 0.76, 0.92)  # unlike any part that is bought
_MESH_DEVIATION_PERCENT = 0.1


class ViewProvider(Stateless):
    """Gives an object its icon, and opens its dialog on a double-click."""

    icon = "part"

    def __init__(self, view: Any) -> None:
        view.Proxy = self

    def attach(self, view: Any) -> None:
        """Remembers `view`, whether that is new or restored."""
        self.view = view

    def getIcon(self) -> str:
        """Returns the path of its icon in the tree."""
        return icon_path(self.icon)

    def doubleClicked(self, view: Any) -> bool:
        """Opens the dialog for the object of `view`, and returns that the click is dealt with."""
        from freecad.linear_cad_workbench.gui.commands.choosing import edit

        edit(view.Object)
        return True


class PartViewProvider(ViewProvider):
    """Shows a part in the colours of its materials."""

    def __init__(self, view: Any) -> None:
        super().__init__(view)
        view.Deviation = _MESH_DEVIATION_PERCENT
        _paint(view)

    def getIcon(self) -> str:
        """Returns the path of its icon, which warns if it does not belong on its track."""
        return icon_path("mismatch" if getattr(self.view.Object, "Mismatch", "") else "part")

    def updateData(self, obj: Object, name: str) -> None:
        """Renews the icon or the colours of `obj` after its property `name` has changed."""
        if name == "Mismatch":
            obj.ViewObject.signalChangeIcon()
        elif name == "Shape" and not obj.Document.Restoring:
            _paint(obj.ViewObject)

    def onDelete(self, view: Any, _: object) -> bool:
        """Returns whether the part of `view` may be deleted, and if so removes its frames."""
        if _refuse_if_axis_needs(view.Object):
            return False
        for frame in frames_of(view.Object):
            frame.Document.removeObject(frame.Name)
        return True


class LayoutViewProvider(ViewProvider):
    """Keeps a layout from being deleted without its axis."""

    icon = "size"

    def onDelete(self, view: Any, _: object) -> bool:
        """Returns whether the layout of `view` may be deleted."""
        return not _refuse_if_axis_needs(view.Object)


class HoleSketchViewProvider(ViewProvider):
    """Shows a hole sketch, which has no dialog."""

    icon = "holes"

    def doubleClicked(self, view: Any) -> bool:
        """Returns False, which leaves the double-click on `view` to FreeCAD."""
        return False


class PlateViewProvider(HoleSketchViewProvider):
    """Shows a plate, with the user's solid below it in the tree."""

    icon = "plates"

    def __init__(self, view: Any) -> None:
        super().__init__(view)
        view.ShapeColor = _PLATE_COLOUR
        view.Deviation = _MESH_DEVIATION_PERCENT

    def claimChildren(self) -> list[Object]:
        """Returns the solid that it drills, if there is one."""
        blank = getattr(self.view.Object, "Blank", None)
        return [blank] if blank else []

    def onDelete(self, view: Any, _: object) -> bool:
        """Shows the undrilled solid again, and returns that the plate of `view` may be deleted."""
        for blank in self.claimChildren():
            blank.Visibility = True
        return True


class AxisViewProvider(ViewProvider):
    """Shows an axis as a container, with its verdict as its icon."""

    def __init__(self, view: Any) -> None:
        if not view.hasExtension("Gui::ViewProviderGeoFeatureGroupExtensionPython"):
            view.addExtension("Gui::ViewProviderGeoFeatureGroupExtensionPython")
        super().__init__(view)

    def getIcon(self) -> str:
        """Returns the path of its verdict's icon. An error looks like a failure."""
        verdict = getattr(self.view.Object, "Verdict", "")
        if verdict in ("pass", "unverified"):
            return icon_path(f"axis-{verdict}")
        return icon_path("axis-fail")

    def updateData(self, obj: Object, name: str) -> None:
        """Renews the icon of `obj` if the changed property `name` is its verdict."""
        if name == "Verdict":
            obj.ViewObject.signalChangeIcon()

    def onDelete(self, view: Any, _: object) -> bool:
        """Empties the axis of `view`, and returns that it may be deleted."""
        axis_object.remove_contents(view.Object)
        return True


def _paint(view: Any) -> None:
    """Paints a part in the colours of its materials, unless it shows one that the user chose."""
    obj = view.Object
    if obj.Shape.isNull() or not obj.Shape.SubShapes or not obj.BodyColours:
        return
    if ensure_hidden(view, "ColorList", "PaintedColours"):
        view.PaintedColours = view.DiffuseColor
    users_colours = _as_saved(view.DiffuseColor) - _as_saved(view.PaintedColours)
    if users_colours:
        return
    face_colours = []
    for body, colour in zip(obj.Shape.SubShapes, obj.BodyColours, strict=False):
        face_colours += [colour] * body.countElement("Face")
    transparency = view.Transparency
    view.PaintedColours = obj.BodyColours
    view.ShapeColor = obj.BodyColours[0][:3]  # to which FreeCAD falls back for a new shape
    view.DiffuseColor = face_colours
    if transparency:
        # The new colours take it on only when it changes.
        view.Transparency = 0
        view.Transparency = transparency


def _as_saved(colours: list[Colour]) -> set[Colour]:
    """Returns red, green and blue in the 8 bits that a saved document keeps."""
    return {tuple(round(255 * share) for share in colour[:3]) for colour in colours}


def _refuse_if_axis_needs(obj: Object) -> bool:
    """Tells the user if `obj` cannot be deleted without its axis, and returns whether it did."""
    from freecad.linear_cad_workbench.gui.messages import tell

    axis = axis_object.axis_around(obj)
    is_laid_out = axis is not None and (is_axis_member(obj) or obj == axis.Layout)
    if not is_laid_out or axis in FreeCADGui.Selection.getSelection():
        return False
    tell(tr("{name} belongs to its axis. Change the axis, or delete it.").format(name=obj.Label))
    return True
