"""Works the window as a user does."""

import gc
import time
from contextlib import contextmanager

import FreeCADGui
from common import HOME
from PySide import QtCore, QtGui

WINDOW = FreeCADGui.getMainWindow()
CLICKS = []


def settle(until=lambda: True, seconds=0.25):
    # On a busy machine one pass can outlast the seconds, and leave due timers unfired.
    start = time.monotonic()
    fired = []
    QtCore.QTimer.singleShot(0, lambda: fired.append(True))
    while time.monotonic() - start < seconds or not fired or not until():
        assert time.monotonic() - start < 60, "waited in vain"
        QtGui.QApplication.processEvents()
        time.sleep(0.005)


def press(widget, key, text="", modifiers=QtCore.Qt.NoModifier):
    for kind in (QtCore.QEvent.KeyPress, QtCore.QEvent.KeyRelease):
        QtGui.QApplication.sendEvent(widget, QtGui.QKeyEvent(kind, key, modifiers, text))


def type_in(widget, text):
    widget = widget.findChild(QtGui.QLineEdit) or widget
    widget.setFocus()
    press(widget, QtCore.Qt.Key_A, "", QtCore.Qt.ControlModifier)
    press(widget, QtCore.Qt.Key_Backspace)
    for letter in text:
        press(widget, 0, letter)
    leave(widget)


def click(widget, point=None, double=False, modifiers=QtCore.Qt.NoModifier):
    """Counts itself in CLICKS."""
    assert widget.isVisible() and widget.isEnabled()
    CLICKS.append(widget)
    point = QtCore.QPointF(point or widget.rect().center())
    left = QtCore.Qt.LeftButton
    down = QtCore.QEvent.MouseButtonPress
    up = QtCore.QEvent.MouseButtonRelease
    events = [down, up]
    if double:
        events += [QtCore.QEvent.MouseButtonDblClick, up]
    for kind in events:
        held = QtCore.Qt.NoButton if kind == up else left
        QtGui.QApplication.sendEvent(widget, QtGui.QMouseEvent(kind, point, left, held, modifiers))
    settle()


def click_tool(name):
    button = next(
        each
        for each in WINDOW.findChildren(QtGui.QToolButton)
        if each.defaultAction() and each.defaultAction().objectName() == f"LinearCAD_{name}"
    )
    FreeCADGui.updateGui()
    settle(button.isEnabled, seconds=0)
    click(button)


def click_in_tree(obj, double=False):
    show_tree()
    trees = [each for each in WINDOW.findChildren(QtGui.QTreeWidget) if each.isVisible()]
    tree = next(each for each in trees if each.metaObject().className() == "Gui::TreeWidget")
    flags = QtCore.Qt.MatchExactly | QtCore.Qt.MatchRecursive
    settle(lambda: tree.findItems(obj.Label, flags))
    item = tree.findItems(obj.Label, flags)[0]
    tree.scrollToItem(item)
    settle(seconds=0.1)
    box = tree.visualItemRect(item)
    click(tree.viewport(), QtCore.QPoint(box.left() + 70, box.center().y()), double)


def leave(widget):
    QtGui.QApplication.sendEvent(widget, QtGui.QFocusEvent(QtCore.QEvent.FocusOut))


def pick(box, text):
    assert box.findText(text) >= 0, text
    box.setCurrentText(text)
    box.activated.emit(box.currentIndex())
    settle()


def command(name, *selection):
    FreeCADGui.activateWorkbench("LinearCADWorkbench")
    FreeCADGui.Selection.clearSelection()
    for obj in selection:
        FreeCADGui.Selection.addSelection(obj)
    FreeCADGui.runCommand(f"LinearCAD_{name}")
    settle()


@contextmanager
def answering(answer):
    """Calls `answer` with each dialog that blocks the window meanwhile."""

    def look():
        dialog = QtGui.QApplication.activeModalWidget()
        if dialog and not isinstance(dialog, QtGui.QProgressDialog):
            timer.stop()
            try:
                answer(dialog)
            finally:  # PySide2 may hand out a dead wrapper; the next look then gets a live one
                dialog = None
                gc.collect()
                timer.start()

    timer = QtCore.QTimer(interval=200)
    timer.timeout.connect(look)
    timer.start()
    try:
        yield
    finally:
        timer.stop()


def command_with_file(name, path, *selection):
    def answer(dialog):
        dialog.findChild(QtGui.QLineEdit, "fileNameEdit").setText(str(path))
        dialog.accept()

    with answering(answer):
        command(name, *selection)


def delete():
    """Says Yes to FreeCAD's questions, and returns them."""
    asked = []

    def answer(box):
        if yes := box.button(QtGui.QMessageBox.Yes):
            asked.append(box.text())
            yes.click()

    with answering(answer):
        FreeCADGui.runCommand("Std_Delete")
    return asked


def task_button(role):
    boxes = [each for each in WINDOW.findChildren(QtGui.QDialogButtonBox) if each.isVisible()]
    button = boxes[0].button(role)
    enabled = button.isEnabled()
    button.click()
    settle()
    return enabled


def shown(kind):
    return next(
        each
        for each in WINDOW.findChildren(QtGui.QDialog)
        if type(each).__name__ == kind and each.isVisible()
    )


def open_panel():
    command("InsertPart")
    return shown_panel()


def shown_panel():
    return next(
        each for each in gc.get_objects() if type(each).__name__ == "InsertPanel" and _alive(each)
    )


def _alive(panel):
    try:
        return panel.form is not None and panel.form.isVisible()  # 0.20 clears it on closing
    except RuntimeError:
        return False


def sizing_dialog():
    return searched(shown("SizingDialog"))


def searched(dialog):
    settle(lambda: not dialog.busy, seconds=0)
    return dialog


def close_dialogs():
    FreeCADGui.Control.closeDialog()
    for dialog in WINDOW.findChildren(QtGui.QDialog):
        dialog.reject()
    settle()


def screenshot(name, widget=WINDOW):
    settle(seconds=0.6)
    # From the screen, since grab() leaves the 3D view out.
    QtGui.QApplication.primaryScreen().grabWindow(widget.winId()).save(str(HOME / f"{name}.png"))


def show_tree():
    for tabs in WINDOW.findChildren(QtGui.QTabBar):
        if tabs.tabText(0) == "Model":
            tabs.setCurrentIndex(0)


class Browser(QtCore.QObject):
    """Takes the place of the system's browser."""

    def __init__(self):
        super().__init__()
        self.opened = []
        QtGui.QDesktopServices.setUrlHandler("file", self, "open")

    @QtCore.Slot(QtCore.QUrl)
    def open(self, url):
        self.opened.append(url.toLocalFile())
