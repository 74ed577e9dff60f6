"""Registers the workbench; everything else loads when it is first opened."""

from functools import partial
from pathlib import Path
from typing import Any

import FreeCADGui
from freecad.linear_cad_workbench.requirements import unmet_requirement
from freecad.linear_cad_workbench.view_registry import VIEW_PROVIDERS, WARNING_BOXES

_ICONS = Path(__file__).parent / "icons"


class LinearCADWorkbench(FreeCADGui.Workbench):
    """The entry Linear CAD in FreeCAD's list of workbenches."""

    MenuText = "Linear CAD"
    ToolTip = "Linear guides from catalogue tables"
    Icon = str(_ICONS / "workbench.svg")

    def Initialize(self) -> None:
        """Adds the toolbar, the menu and the page of preferences, when it is first opened."""
        if unmet_requirement():
            return
        FreeCADGui.addIconPath(str(_ICONS))
        from freecad.linear_cad_workbench.gui.commands.toolbar import register_commands
        from freecad.linear_cad_workbench.gui.preferences import PreferencesPage

        FreeCADGui.addPreferencePage(PreferencesPage, "Linear CAD")
        names = register_commands()
        self.appendToolbar(self.MenuText, names)
        self.appendMenu(self.MenuText, names)

    def Activated(self) -> None:
        """Says why the workbench is empty, if this FreeCAD cannot run it."""
        reason = unmet_requirement()
        if reason:
            from PySide import QtGui

            QtGui.QMessageBox.warning(FreeCADGui.getMainWindow(), self.MenuText, reason)

    def GetClassName(self) -> str:
        """Returns the C++ class that stands behind every workbench written in Python."""
        return "Gui::PythonWorkbench"


def _provide_view(class_name: str, view: Any) -> None:
    """Gives `view` a view provider, which is named so that its module loads only now."""
    from freecad.linear_cad_workbench.gui import view_providers

    getattr(view_providers, class_name)(view)


def _warn(message: str) -> None:
    """Shows `message` once FreeCAD is idle, as the view of an opening document would cover it."""
    from freecad.linear_cad_workbench.gui.messages import warn
    from PySide import QtCore

    QtCore.QTimer.singleShot(0, lambda: warn(message))


WARNING_BOXES.append(_warn)
VIEW_PROVIDERS["part"] = partial(_provide_view, "PartViewProvider")
VIEW_PROVIDERS["axis"] = partial(_provide_view, "AxisViewProvider")
VIEW_PROVIDERS["layout"] = partial(_provide_view, "LayoutViewProvider")
VIEW_PROVIDERS["plate"] = partial(_provide_view, "PlateViewProvider")
VIEW_PROVIDERS["holes"] = partial(_provide_view, "HoleSketchViewProvider")
FreeCADGui.addWorkbench(LinearCADWorkbench())
