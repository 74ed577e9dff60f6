"""The parts that fit the same holes and height as a given one, to swap it for."""

from collections.abc import Callable

import FreeCADGui
from freecad.linear_cad_workbench.base.host import icon_path, tr
from freecad.linear_cad_workbench.gui.widgets.basic import plain_label
from freecad.linear_cad_workbench.gui.widgets.tables import row_table
from PySide import QtCore, QtGui

from linear_cad import InputError, Part, equivalents
from linear_cad.families.registry import GUIDE_TYPES
from linear_cad.output.captions import equivalent_cells

_SIZE_PX = (820, 320)
_RATIO_COLUMNS = (2, 3)


class EquivalentsDialog(QtGui.QDialog):
    """Lists the equivalents of `part`, and calls `swap` with the one that the user picks.

    Raises InputError if there is none. `swap` may refuse in the same way.
    """

    def __init__(self, part: Part, swap: Callable[[Part], None]) -> None:
        self.equivalents = equivalents(part)
        if not self.equivalents:
            refusal = tr("No part of another series has the holes and the height of {code}.")
            raise InputError(refusal.format(code=part.order_code))
        super().__init__(FreeCADGui.getMainWindow())
        self.setWindowTitle(tr("Equivalents"))
        self.setWindowIcon(QtGui.QIcon(icon_path("equivalents")))
        self.setAttribute(QtCore.Qt.WA_DeleteOnClose)
        self._swap = swap
        self.message = plain_label()
        self.table = row_table([tr("Part"), tr("Maker"), "C", "C0", tr("What differs")])
        self._fill_table()
        buttons = QtGui.QDialogButtonBox(QtGui.QDialogButtonBox.Cancel)
        self.swap_button = buttons.addButton(tr("Swap"), QtGui.QDialogButtonBox.AcceptRole)
        heading = tr("These fit in the place of {code}.")
        if part.family in GUIDE_TYPES:
            heading += " " + tr("C and C0 are their load ratings over its own, both for 100 km.")
        elif any({"C", "C0"} & each.rating_ratios.keys() for each in self.equivalents):
            heading += " " + tr("C and C0 are their load ratings over its own.")
        else:
            for column_index in _RATIO_COLUMNS:
                self.table.hideColumn(column_index)
        column = QtGui.QVBoxLayout(self)
        column.addWidget(plain_label(heading.format(code=part.order_code)))
        for widget in (self.table, self.message, buttons):
            column.addWidget(widget)
        buttons.accepted.connect(self._swap_chosen)
        buttons.rejected.connect(self.reject)
        self.table.currentCellChanged.connect(lambda row, *_: self._describe(row))
        self.table.selectRow(0)
        self.resize(*_SIZE_PX)

    def _fill_table(self) -> None:
        self.table.setRowCount(len(self.equivalents))
        for row, equivalent in enumerate(self.equivalents):
            cells = list(equivalent_cells(equivalent))
            if not equivalent.differences:
                cells[-1] = tr("None of the compared dimensions")
            for column, text in enumerate(cells):
                self.table.setItem(row, column, QtGui.QTableWidgetItem(text))
        for column in range(self.table.columnCount() - 1):
            self.table.resizeColumnToContents(column)
        self.table.verticalHeader().setSectionResizeMode(QtGui.QHeaderView.ResizeToContents)

    def _describe(self, row: int) -> None:
        equivalent = self.equivalents[row]
        cautions = (equivalent.caution, *equivalent.part.warnings)
        lines = [equivalent.part.title, *(f"⚠ {caution}" for caution in cautions if caution)]
        self.message.setText("\n".join(lines))

    def _swap_chosen(self) -> None:
        try:
            self._swap(self.equivalents[self.table.currentRow()].part)
        except InputError as error:
            self.message.setText(str(error))
        else:
            self.accept()
