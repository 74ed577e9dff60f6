"""Asks what the solids that ride on the table are made of."""

import FreeCADGui
from freecad.linear_cad_workbench.gui.fields import NumberField
from freecad.linear_cad_workbench.gui.forms import plain_label
from freecad.linear_cad_workbench.host import tr
from PySide import QtGui

from linear_cad import InputError
from linear_cad.geometry import materials

_MATERIALS = (
    materials.STEEL,
    materials.ALUMINIUM,
    materials.CAST_IRON,
    materials.BRASS,
    materials.PLASTIC,
)


class DensityDialog(QtGui.QDialog):
    """Unless the material is known, it starts with steel, which errs on the heavy side."""

    def __init__(self, material: str) -> None:
        super().__init__(FreeCADGui.getMainWindow())
        self.setWindowTitle(tr("Ride on the table"))
        self.material, self.density = QtGui.QComboBox(), NumberField("kg/m³", lambda: None)
        self.material.addItems([tr(each.name.capitalize()) for each in _MATERIALS])
        self.material.activated.connect(self._use_material)
        self.material.setCurrentIndex([each.name for each in _MATERIALS].index(material))
        self._use_material(self.material.currentIndex())
        self.message = plain_label(tr("Their mass is added to the masses that you typed."))
        buttons = QtGui.QDialogButtonBox(QtGui.QDialogButtonBox.Ok | QtGui.QDialogButtonBox.Cancel)
        buttons.accepted.connect(self._accept_if_readable)
        buttons.rejected.connect(self.reject)
        form = QtGui.QFormLayout(self)
        form.addRow(tr("Material"), self.material)
        form.addRow(tr("Density"), self.density.widget)
        form.addRow(self.message)
        form.addRow(buttons)

    def _use_material(self, index: int) -> None:
        self.density.set(_MATERIALS[index].density_kg_m3)

    def _accept_if_readable(self) -> None:
        try:
            self.density.get()
        except InputError as error:
            self.message.setText(str(error))
        else:
            self.accept()


def ask_density(material: str = "steel") -> float | None:
    dialog = DensityDialog(material)
    run = getattr(dialog, "exec", None) or dialog.exec_  # PySide2 has only the second
    density = dialog.density.get() if run() else None
    dialog.deleteLater()
    return density
