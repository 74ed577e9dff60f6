"""The parts that fit the same holes and height as a given one, to swap it for."""

from collections.abc import Callable

import FreeCADGui
from freecad.linear_cad_workbench.gui.forms import plain_label
from freecad.linear_cad_workbench.gui.tables import row_table
from freecad.linear_cad_workbench.host import icon_path, tr
from PySide import QtCore, QtGui

from linear_cad import InputError, Part, equivalents
from linear_cad.output.captions import equivalent_cells


class EquivalentsDialog(QtGui.QDialog):
    def __init__(self, part: Part, swap: Callable[[Part], None]) -> None:
        """Raises InputError if there is none. `swap` may refuse in the same way."""
        self.found = equivalents(part)
        if not self.found:
            nothing = tr("No part of another series has the holes and the height of {code}.")
            raise InputError(nothing.format(code=part.order_code))
        super().__init__(FreeCADGui.getMainWindow())
        self.setWindowTitle(tr("Equivalents"))
        self.setWindowIcon(QtGui.QIcon(icon_path("equivalents")))
        self.setAttribute(QtCore.Qt.WA_DeleteOnClose)
        self._swap, self.message = swap, plain_label()
        self.table = row_table([tr("Part"), tr("Maker"), "C", "C0", tr("What differs")])
        self.table.setRowCount(len(self.found))
        for row, each in enumerate(self.found):
            *cells, differences = equivalent_cells(each)
            cells.append(differences if each.differences else tr("None of the compared dimensions"))
            for column, text in enumerate(cells):
                self.table.setItem(row, column, QtGui.QTableWidgetItem(text))
        for column in range(self.table.columnCount() - 1):
            self.table.resizeColumnToContents(column)
        self.table.verticalHeader().setSectionResizeMode(QtGui.QHeaderView.ResizeToContents)
        buttons = QtGui.QDialogButtonBox(QtGui.QDialogButtonBox.Cancel)
        self.swap_button = buttons.addButton(tr("Swap"), QtGui.QDialogButtonBox.AcceptRole)
        heading = tr(
            "These fit in the place of {code}. C and C0 are their load ratings over its own, "
            "both for 100 km."
        )
        column_of_all = QtGui.QVBoxLayout(self)
        column_of_all.addWidget(plain_label(heading.format(code=part.order_code)))
        for widget in (self.table, self.message, buttons):
            column_of_all.addWidget(widget)
        buttons.accepted.connect(self._swap_chosen)
        buttons.rejected.connect(self.reject)
        self.table.currentCellChanged.connect(lambda row, *_: self._describe(row))
        self.table.selectRow(0)
        self.resize(820, 320)

    def _describe(self, row: int) -> None:
        found = self.found[row]
        cautions = (f"⚠ {each}" for each in (found.caution, *found.part.warnings) if each)
        self.message.setText("\n".join((found.part.title, *cautions)))

    def _swap_chosen(self) -> None:
        try:
            self._swap(self.found[self.table.currentRow()].part)
        except InputError as error:
            self.message.setText(str(error))
        else:
            self.accept()
