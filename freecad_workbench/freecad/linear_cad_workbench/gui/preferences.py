"""The page Linear CAD of FreeCAD's preferences."""

import FreeCAD
from freecad.linear_cad_workbench.gui.fields import PathField
from freecad.linear_cad_workbench.gui.forms import plain_label
from freecad.linear_cad_workbench.host import PREFERENCES, tr
from PySide import QtGui


class PreferencesPage:
    def __init__(self, _parent: object = None) -> None:
        self.form = QtGui.QWidget(windowTitle=tr("Tables"))
        self.folder = PathField(lambda: None, is_folder=True)
        rows = QtGui.QFormLayout(self.form)
        rows.addRow(tr("Folder of your own tables"), self.folder.widget)
        origin = tr(
            "The French, German and Italian texts were made by a language model. "
            "Findings and catalogue texts are in English."
        )
        rows.addRow(plain_label(origin))

    def loadSettings(self) -> None:
        self.folder.set(FreeCAD.ParamGet(PREFERENCES).GetString("TablesFolder"))

    def saveSettings(self) -> None:
        FreeCAD.ParamGet(PREFERENCES).SetString("TablesFolder", self.folder.get())
