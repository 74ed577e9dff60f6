"""Asks what the solids that ride on the table are made of."""

import FreeCADGui
from freecad.linear_cad_workbench.base.host import tr
from freecad.linear_cad_workbench.gui.widgets.basic import plain_label
from freecad.linear_cad_workbench.gui.widgets.fields import NumberField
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
    """Offers the densities of common materials, starting with `material`, or takes a typed one."""

    def __init__(self, material: str) -> None:
        super().__init__(FreeCADGui.getMainWindow())
        self.setWindowTitle(tr("Ride on the table"))
        names = [each.name for each in _MATERIALS]
        self.density = NumberField("kg/m³", lambda: None)
        self.material = QtGui.QComboBox()
        self.material.addItems([tr(name.capitalize()) for name in names])
        self.material.activated.connect(self._use_material)
        self.material.setCurrentIndex(names.index(material))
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
    """Returns the density in kg/m³ that the user gives, or None on Cancel.

    Unless the `material` is known it starts with steel, which errs on the heavy side.
    """
    dialog = DensityDialog(material)
    run = getattr(dialog, "exec", None) or dialog.exec_  # PySide2 has only the second
    density = dialog.density.get() if run() else None
    dialog.deleteLater()
    return density
