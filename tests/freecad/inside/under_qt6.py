"""Works the dialogs under PySide6, with stand-ins for FreeCAD. Any fault ends it with an error."""

import sys
import time
from pathlib import Path
from types import SimpleNamespace
from unittest.mock import MagicMock, patch

from PySide6 import QtCore, QtGui, QtSvg, QtWidgets

EXAMPLES = Path(__file__).resolve().parents[3] / "examples"


def stand_in_for_freecad():
    for name in ("FreeCAD", "FreeCADGui", "Part"):
        sys.modules[name] = MagicMock()
    sys.modules["FreeCAD"].Placement().Base = (0, 0, 0)
    sys.modules["FreeCAD"].ParamGet().GetString.return_value = ""
    sys.modules["FreeCADGui"].getMainWindow.return_value = None
    sys.modules["FreeCADGui"].getLocale.return_value = "French"
    # As FreeCAD's own PySide does, it offers the widgets in QtGui.
    names = {name: getattr(module, name) for module in (QtGui, QtWidgets) for name in dir(module)}
    sys.modules["PySide"] = SimpleNamespace(
        QtCore=QtCore, QtGui=SimpleNamespace(**names), QtSvg=QtSvg
    )


def searched(dialog):
    while dialog.busy:
        QtWidgets.QApplication.processEvents()
        time.sleep(0.005)
    assert dialog.table.selected, dialog.message.text()
    assert not dialog.grab().isNull()


def size_and_select():
    from freecad.linear_cad_workbench.gui.sizing.sizing_dialog import SizingDialog

    from linear_cad import load_axis

    dialog = SizingDialog(load_axis(EXAMPLES / "pick-head.toml"))
    dialog.show()
    searched(dialog)
    dialog.table.widget.horizontalHeader().setSortIndicator(4, QtCore.Qt.DescendingOrder)
    lives = [each.choice.result.life_hours for each in dialog.table.offers]
    assert lives == sorted(lives, reverse=True)
    dialog.all_button.click()
    dialog.keyPressEvent(
        QtGui.QKeyEvent(QtCore.QEvent.KeyPress, QtCore.Qt.Key_Escape, QtCore.Qt.NoModifier)
    )
    assert dialog.message.text() == "Annulé."
    for entries in dialog.forms.lists.values():
        count = len(entries.entries)
        entries.add_button.click()
        entries.entries[-1].findChildren(QtWidgets.QPushButton)[-1].click()  # Remove
        assert len(entries.entries) == count
    searched(dialog)
    dialog.variants.activated.emit(0)
    searched(dialog)
    dialog.reject()


def insert_panel():
    from freecad.linear_cad_workbench.gui.parts import insert_panel

    with patch.object(insert_panel, "part_object") as part_object:
        part_object.add_part().Mismatch = ""
        panel = insert_panel.InsertPanel(MagicMock())
        panel.modifyStandardButtons(QtWidgets.QDialogButtonBox(QtWidgets.QDialogButtonBox.Ok))
        panel.form.show()
        panel.search.setText("MGN12H")
        panel.tree.setCurrentItem(panel.tree.topLevelItem(0))
        assert panel.order_code.text().startswith("MGN12H") and not panel.form.grab().isNull()
        panel.equivalents_button.click()
        QtWidgets.QApplication.activeModalWidget().swap_button.click()
        assert not panel.order_code.text().startswith("MGN")


def small_dialogs():
    from freecad.linear_cad_workbench.gui import messages, preferences
    from freecad.linear_cad_workbench.gui.commands import density_dialog
    from freecad.linear_cad_workbench.gui.widgets import progress

    QtCore.QTimer.singleShot(0, lambda: QtWidgets.QApplication.activeModalWidget().accept())
    assert density_dialog.ask_density() == 7850
    page = preferences.PreferencesPage()
    page.loadSettings()
    assert page.folder.get() == ""
    with progress.blocking_progress("Work") as report:
        report(1, 2)
        assert QtWidgets.QApplication.activeModalWidget().value() == 1
    messages.warn("Done")


def a_command_in_its_own_process():
    from freecad.linear_cad_workbench.gui.commands.output import run_program
    from freecad.linear_cad_workbench.gui.messages import run_command

    assert run_program("Pack", ["/bin/echo", "done"], {}) == ("done\n", "")
    start = time.monotonic()
    QtCore.QTimer.singleShot(100, lambda: QtWidgets.QApplication.activeModalWidget().cancel())
    run_command(run_program, "Pack", ["/bin/sleep", "60"], {})
    assert time.monotonic() - start < 30


def record_fault(*fault):
    """Qt hands an error in a slot to this hook, and carries on."""
    faults.append(fault)
    sys.__excepthook__(*fault)


application = QtWidgets.QApplication([])
faults = []
sys.excepthook = record_fault
stand_in_for_freecad()
size_and_select()
insert_panel()
a_command_in_its_own_process()
small_dialogs()
sys.exit(bool(faults))
