"""The page Linear CAD of FreeCAD's preferences."""

import FreeCAD
from freecad.linear_cad_workbench.base.host import PREFERENCES, tr
from freecad.linear_cad_workbench.gui.widgets.basic import plain_label
from freecad.linear_cad_workbench.gui.widgets.fields import PathField
from PySide import QtGui


class PreferencesPage:
    """Asks for the folder of the user's own tables. FreeCAD shows its `form`."""

    def __init__(self, _parent: object = None) -> None:
        self.form = QtGui.QWidget(windowTitle=tr("Tables"))
        self.folder = PathField(lambda: None, is_folder=True)
        rows = QtGui.QFormLayout(self.form)
        rows.addRow(tr("Folder of your own tables"), self.folder.widget)
        about_translations = tr(
            "The French, German and Italian texts were made by a language model. "
            "Findings and catalogue texts are in English."
        )
        rows.addRow(plain_label(about_translations))

    def loadSettings(self) -> None:
        """Shows the stored folder."""
        self.folder.set(FreeCAD.ParamGet(PREFERENCES).GetString("TablesFolder"))

    def saveSettings(self) -> None:
        """Stores the folder that is shown."""
        FreeCAD.ParamGet(PREFERENCES).SetString("TablesFolder", self.folder.get())
