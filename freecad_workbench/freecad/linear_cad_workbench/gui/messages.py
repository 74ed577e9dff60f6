"""How commands speak to the user."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any

import FreeCADGui
from freecad.linear_cad_workbench.base.host import follow_table_preference
from freecad.linear_cad_workbench.gui.widgets.progress import Cancelled
from PySide import QtCore, QtGui

from linear_cad import InputError


def run_command(action: Callable[..., None], *arguments: object) -> None:
    """Calls `action` with `arguments`. Bad input ends in a message, and cancelling in silence."""
    try:
        follow_table_preference()
        with suppress(Cancelled):
            action(*arguments)
    except InputError as error:
        warn(str(error))


def warn(message: str) -> None:
    """Shows `message` as a warning, without waiting for the user."""
    tell(message, QtGui.QMessageBox.Warning)


def tell(message: str, icon: Any = QtGui.QMessageBox.Information) -> None:
    """Shows `message` in a box with this `icon`, without waiting for the user."""
    box = QtGui.QMessageBox(icon, "Linear CAD", message, parent=FreeCADGui.getMainWindow())
    box.setTextFormat(QtCore.Qt.PlainText)
    box.setAttribute(QtCore.Qt.WA_DeleteOnClose)
    box.open()
