"""Takes a mass from the solids that are selected in the document."""

from collections.abc import Callable
from typing import Any

import FreeCAD
import FreeCADGui
import Part
from freecad.linear_cad_workbench.gui.fields import NumberField, VectorField, naming
from freecad.linear_cad_workbench.gui.forms import plain_label
from freecad.linear_cad_workbench.gui.selection import selected_paths
from freecad.linear_cad_workbench.host import tr
from freecad.linear_cad_workbench.weighing import weigh
from PySide import QtGui

from linear_cad import InputError, Mass


class Weigher(QtGui.QGroupBox):
    def __init__(self, origin: Any, weighed: Callable[[Mass], None]) -> None:
        super().__init__(tr("From selected solids"))
        self._rotation, self._weighed = origin.Rotation, weighed
        self.density = NumberField("kg/m³", lambda: None)
        self.density.set(2700)
        self.origin = VectorField("mm", lambda: None)
        self.origin.set(tuple(round(each, 6) for each in origin.Base))
        self.origin.widget.setToolTip(
            tr("The centre of the bearings, in the document's coordinates.")
        )
        self.button, self.message = (
            QtGui.QPushButton(tr("Add the selected solids as a mass")),
            plain_label(),
        )
        self.button.clicked.connect(lambda: self._weigh())
        form = QtGui.QFormLayout(self)
        form.addRow(tr("Density"), self.density.widget)
        form.addRow(tr("Origin"), self.origin.widget)
        form.addRow(self.button)
        form.addRow(self.message)

    def _weigh(self) -> None:
        shapes = [Part.getShape(top, path) for top, path in selected_paths()]
        name = ", ".join(each.Label for each in FreeCADGui.Selection.getSelection())[:100]
        try:
            with naming(tr("Density")):
                density = self.density.get()
            with naming(tr("Origin")):
                origin = FreeCAD.Placement(FreeCAD.Vector(self.origin.get()), self._rotation)
            assert density is not None
            self._weighed(weigh(name, shapes, density, origin))
            self.message.clear()
        except InputError as error:
            self.message.setText(str(error))
