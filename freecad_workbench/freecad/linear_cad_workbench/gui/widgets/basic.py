"""Small widgets that the dialogs share."""

from importlib import import_module
from typing import Any

from PySide import QtCore, QtGui

_POPUP_PADDING_PX = 24


def plain_label(text: str = "") -> Any:
    """Returns a label that wraps its `text`, and never reads it as rich text."""
    label = QtGui.QLabel(text)
    label.setTextFormat(QtCore.Qt.PlainText)
    label.setWordWrap(True)
    label.setTextInteractionFlags(QtCore.Qt.TextSelectableByMouse)
    return label


def scrolled(*widgets: Any) -> Any:
    """Returns an area that scrolls the `widgets`, which stand one below another."""
    contents = QtGui.QWidget()
    column = QtGui.QVBoxLayout(contents)
    for widget in widgets:
        column.addWidget(widget)
    column.addStretch()
    area = QtGui.QScrollArea()
    area.setWidgetResizable(True)
    area.setFrameShape(QtGui.QFrame.NoFrame)
    area.setWidget(contents)
    return area


class _ComboBox(QtGui.QComboBox):
    def wheelEvent(self, event: Any) -> None:
        event.ignore()  # scrolling a form must not change what passes under the pointer


def narrow_combo_box() -> Any:
    """Returns a combo box whose longest entry does not widen the dialog."""
    box = _ComboBox(minimumContentsLength=4, maxVisibleItems=20)
    box.setSizeAdjustPolicy(QtGui.QComboBox.AdjustToMinimumContentsLengthWithIcon)
    box.setFocusPolicy(QtCore.Qt.StrongFocus)
    return box


def widen_popup(box: Any) -> None:
    """Makes the list of the combo `box` wide enough for its longest entry."""
    box.view().setMinimumWidth(box.view().sizeHintForColumn(0) + _POPUP_PADDING_PX)


def forget_wrapper(widget: Any) -> None:
    """Makes PySide drop its wrapper of a `widget` that FreeCAD has handed to Python.

    FreeCAD never releases that wrapper, and PySide does not learn when the widget is deleted. It
    would then hand out the wrapper for whatever is made next at the same address.
    """
    is_qt_5 = QtCore.qVersion().startswith("5.")
    import_module("shiboken2" if is_qt_5 else "shiboken6").invalidate(widget)
