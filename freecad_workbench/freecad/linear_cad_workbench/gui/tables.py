"""What the dialogs' tables share."""

from html import escape
from typing import Any

from PySide import QtCore, QtGui


def row_table(headings: list[str]) -> Any:
    """Read-only, with one whole row selected."""
    table = QtGui.QTableWidget(0, len(headings))
    table.setHorizontalHeaderLabels(headings)
    table.horizontalHeader().setStretchLastSection(True)
    table.horizontalHeader().setHighlightSections(False)
    table.horizontalHeader().setDefaultAlignment(QtCore.Qt.AlignLeft | QtCore.Qt.AlignVCenter)
    table.verticalHeader().hide()
    table.verticalHeader().setDefaultSectionSize(table.fontMetrics().height() + 8)
    table.setEditTriggers(QtGui.QAbstractItemView.NoEditTriggers)
    table.setSelectionBehavior(QtGui.QAbstractItemView.SelectRows)
    table.setSelectionMode(QtGui.QAbstractItemView.SingleSelection)
    table.setHorizontalScrollMode(QtGui.QAbstractItemView.ScrollPerPixel)
    table.setTabKeyNavigation(False)
    return table


def plain_tip(text: str) -> str:
    """Qt guesses whether a tooltip is rich text, so it is given as such, escaped."""
    return "".join(f"<p>{escape(line)}</p>" for line in text.splitlines())
