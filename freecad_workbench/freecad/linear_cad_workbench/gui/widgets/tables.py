"""What the dialogs' tables share."""

from html import escape
from typing import Any

from PySide import QtCore, QtGui

_ROW_PADDING_PX = 8


def row_table(headings: list[str]) -> Any:
    """Returns a read-only table with these `headings`, in which one whole row is selected."""
    table = QtGui.QTableWidget(0, len(headings))
    table.setHorizontalHeaderLabels(headings)
    table.horizontalHeader().setStretchLastSection(True)
    table.horizontalHeader().setHighlightSections(False)
    table.horizontalHeader().setDefaultAlignment(QtCore.Qt.AlignLeft | QtCore.Qt.AlignVCenter)
    table.verticalHeader().hide()
    table.verticalHeader().setDefaultSectionSize(table.fontMetrics().height() + _ROW_PADDING_PX)
    table.setEditTriggers(QtGui.QAbstractItemView.NoEditTriggers)
    table.setSelectionBehavior(QtGui.QAbstractItemView.SelectRows)
    table.setSelectionMode(QtGui.QAbstractItemView.SingleSelection)
    table.setHorizontalScrollMode(QtGui.QAbstractItemView.ScrollPerPixel)
    table.setTabKeyNavigation(False)
    return table


def plain_tip(text: str) -> str:
    """Returns `text` as a tooltip in escaped rich text, so that Qt need not guess which it is."""
    return "".join(f"<p>{escape(line)}</p>" for line in text.splitlines())
