"""Takes a mass from the solids that are selected in the document."""

from collections.abc import Callable
from typing import Any

import FreeCAD
import Part
from freecad.linear_cad_workbench.base.host import tr
from freecad.linear_cad_workbench.building.weighing import weigh
from freecad.linear_cad_workbench.gui import selection
from freecad.linear_cad_workbench.gui.widgets.basic import plain_label
from freecad.linear_cad_workbench.gui.widgets.fields import NumberField, VectorField, errors_named
from PySide import QtGui

from linear_cad import InputError, Mass

_ALUMINIUM_KG_M3 = 2700
_LONGEST_NAME = 100  # characters


class Weigher(QtGui.QGroupBox):
    """Weighs the selected solids, and hands their mass to `weighed`.

    Its position counts from an origin, which the user may move. `origins` are the placements to
    start from, by the value of `positions_from`.
    """

    def __init__(self, origins: dict[str, Any], weighed: Callable[[Mass], None]) -> None:
        super().__init__(tr("From selected solids"))
        self._origins = origins
        self._start = origins["contacts"]
        self._weighed = weighed
        self.density = NumberField("kg/m³", lambda: None)
        self.density.set(_ALUMINIUM_KG_M3)
        self.origin = VectorField("mm", lambda: None)
        self._show_start()
        self.origin.widget.setToolTip(
            tr(
                "The centre of the bearings, in the plane from which positions count, and in the "
                "document's coordinates."
            )
        )
        self.button = QtGui.QPushButton(tr("Add the selected solids as a mass"))
        self.button.clicked.connect(lambda: self._weigh())
        self.message = plain_label()
        form = QtGui.QFormLayout(self)
        form.addRow(tr("Density"), self.density.widget)
        form.addRow(tr("Origin"), self.origin.widget)
        form.addRow(self.button)
        form.addRow(self.message)

    def count_from(self, positions_from: str) -> None:
        """Moves the origin to the plane that `positions_from` names, where that is known."""
        if self._origins[positions_from] != self._start:
            self._start = self._origins[positions_from]
            self._show_start()

    def _show_start(self) -> None:
        self.origin.set(tuple(round(coordinate, 6) for coordinate in self._start.Base))

    def _weigh(self) -> None:
        shapes = [Part.getShape(path.top, path.subname) for path in selection.selected_paths()]
        name = ", ".join(obj.Label for obj in selection.selected())[:_LONGEST_NAME]
        try:
            with errors_named(tr("Density")):
                density = self.density.get()
            with errors_named(tr("Origin")):
                position = FreeCAD.Vector(self.origin.get())
            origin = FreeCAD.Placement(position, self._start.Rotation)
            assert density is not None
            self._weighed(weigh(name, shapes, density, origin))
            self.message.clear()
        except InputError as error:
            self.message.setText(str(error))
