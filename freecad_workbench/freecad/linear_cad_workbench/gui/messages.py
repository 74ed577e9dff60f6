"""How commands speak to the user."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any

import FreeCADGui
from freecad.linear_cad_workbench.gui.progress import Cancelled
from freecad.linear_cad_workbench.host import follow_table_preference
from PySide import QtCore, QtGui

from linear_cad import InputError


def guarded(action: Callable[..., None], *arguments: object) -> None:
    try:
        follow_table_preference()
        with suppress(Cancelled):
            action(*arguments)
    except InputError as error:
        warn(str(error))


def warn(message: str) -> None:
    tell(message, QtGui.QMessageBox.Warning)


def tell(message: str, icon: Any = QtGui.QMessageBox.Information) -> None:
    box = QtGui.QMessageBox(icon, "Linear CAD", message, parent=FreeCADGui.getMainWindow())
    box.setTextFormat(QtCore.Qt.PlainText)
    box.setAttribute(QtCore.Qt.WA_DeleteOnClose)
    box.open()
