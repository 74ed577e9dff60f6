"""The workbench's commands. Each is one undo step, and bad input ends in a message."""

import os
import shutil
import subprocess
import tempfile
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import FreeCAD
import FreeCADGui
from freecad.linear_cad_workbench import axis_object, bill
from freecad.linear_cad_workbench.frames import add_frames
from freecad.linear_cad_workbench.gui.insert_panel import InsertPanel
from freecad.linear_cad_workbench.gui.sizing_dialog import SizingDialog
from freecad.linear_cad_workbench.host import follow_table_preference, icon_path, tr, undo_step
from freecad.linear_cad_workbench.part_object import part_of
from freecad.linear_cad_workbench.proxy import Object, role_of
from freecad.linear_cad_workbench.repair import repair
from PySide import QtCore, QtGui

from linear_cad import InputError, Part, check, load_axis, save_axis
from linear_cad.axis.axis_file import TEMPLATE
from linear_cad.base.files import write_whole
from linear_cad.catalog.own import own_folder
from linear_cad.output.report import report_html
from linear_cad.workflows.check import arrange


@dataclass
class Command:
    icon: str
    text: str
    tip: str
    action: Callable[..., None]
    needs: tuple[str, ...] = ()  # the roles of which one object must be selected

    def GetResources(self) -> dict[str, str]:
        return {"Pixmap": icon_path(self.icon), "MenuText": self.text, "ToolTip": self.tip}

    def IsActive(self) -> bool:
        return not FreeCADGui.Control.activeDialog() and (not self.needs or bool(self._subjects()))

    def Activated(self) -> None:
        _guarded(self.action, *([self._subjects()] if self.needs else []))

    def _subjects(self) -> list[Object]:
        return [each for each in FreeCADGui.Selection.getSelection() if role_of(each) in self.needs]


def _guarded(action: Callable[..., None], *arguments: object) -> None:
    try:
        follow_table_preference()
        action(*arguments)
    except InputError as error:
        _tell(str(error), QtGui.QMessageBox.Warning)


def _tell(message: str, icon: Any = QtGui.QMessageBox.Information) -> None:
    box = QtGui.QMessageBox(icon, "Linear CAD", message, parent=FreeCADGui.getMainWindow())
    box.setTextFormat(QtCore.Qt.PlainText)
    box.setAttribute(QtCore.Qt.WA_DeleteOnClose)
    box.open()


def _document() -> Any:
    return FreeCAD.ActiveDocument or FreeCAD.newDocument()


def _ask_to_save(title: str, name: str, kinds: str) -> Path | None:
    path, kind = QtGui.QFileDialog.getSaveFileName(FreeCADGui.getMainWindow(), title, name, kinds)
    if not path:
        return None
    return Path(path if Path(path).suffix else path + kind.partition("*")[2].split()[0].rstrip(")"))


def insert_part() -> None:
    FreeCADGui.Control.showDialog(InsertPanel(_document()))


def size_and_select() -> None:
    start = load_axis(TEMPLATE)
    SizingDialog(replace(start, guide=replace(start.guide, part=None))).show()


def edit_axis(obj: Object) -> None:
    def open_dialog() -> None:
        SizingDialog(axis_object.axis_of(obj), obj).show()

    _guarded(open_dialog)


def open_axis_file() -> None:
    path, _ = QtGui.QFileDialog.getOpenFileName(
        FreeCADGui.getMainWindow(), tr("Open axis file"), "", "TOML (*.toml)"
    )
    if not path:
        return
    axis = load_axis(path)
    if not axis.guide.part:
        SizingDialog(axis).show()
        return
    arrange(check(axis))  # refuses before anything is added
    with undo_step(_document(), tr("Open axis file")):
        axis_object.add_axis(_document(), axis)
    FreeCADGui.SendMsgToActiveView("ViewFit")


def save_axis_file(axes: list[Object]) -> None:
    if path := _ask_to_save(tr("Save axis file"), "axis.toml", "TOML (*.toml)"):
        save_axis(axis_object.axis_of(axes[0]), path)


def mounting_frames(parts: list[Object]) -> None:
    with undo_step(_document(), tr("Mounting frames")):
        for part in parts:
            add_frames(part)


def purchase_drawing(subjects: list[Object]) -> None:
    from freecad.linear_cad_workbench.page import add_page

    parts: Counter[Part] = Counter()
    for subject in subjects:
        if role_of(subject) == "axis":
            parts.update(arrange(axis_object.result_of(subject)).quantities())
        else:
            parts[part_of(subject)] += 1
    with undo_step(_document(), tr("Purchase drawing")):
        pages = [add_page(_document(), part, quantity) for part, quantity in parts.items()]
    for page in pages:
        page.ViewObject.doubleClicked()


def bill_of_materials() -> None:
    lines = bill.order_lines(_document(), FreeCADGui.Selection.getSelection())
    if not lines:
        raise InputError(tr("There is no part to list. Insert one, or clear the selection."))
    with undo_step(_document(), tr("Bill of materials")):
        sheet = bill.write_bill(_document(), lines)
    sheet.ViewObject.doubleClicked()


def export_model(subjects: list[Object]) -> None:
    from freecad.linear_cad_workbench.exchange import export

    if path := _ask_to_save(tr("Export STEP or STL"), "", "STEP (*.step *.stp);;STL (*.stl)"):
        export(subjects, path)


def calculation_report(axes: list[Object]) -> None:
    result = axis_object.result_of(axes[0])
    page = report_html(result, arrange(result).order_lines())
    if path := _ask_to_save(tr("Calculation report"), "report.html", "HTML (*.html)"):
        write_whole(path, page.encode())
        QtGui.QDesktopServices.openUrl(QtCore.QUrl.fromLocalFile(str(path)))


def purchase_pack(axes: list[Object]) -> None:
    """By the command line, in a process of its own: its kernel cannot live beside FreeCAD's."""
    program = shutil.which("linear-cad")
    if not program:
        raise InputError(
            tr(
                "The purchase pack needs the linear-cad command on the PATH. To get it, run "
                "'pipx install .' in a clone of Linear CAD. All other commands work without it."
            )
        )
    folder = QtGui.QFileDialog.getExistingDirectory(FreeCADGui.getMainWindow(), tr("Purchase pack"))
    if not folder:
        return
    tables = ["--tables", str(own_folder())] if own_folder() else []
    outside = {
        name: value for name, value in os.environ.items() if not name.startswith(("PYTHON", "LD_"))
    }
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch, "axis.toml")
        save_axis(axis_object.axis_of(axes[0]), path)
        command = [program, *tables, "build", str(path), "-o", folder]
        done = subprocess.run(command, capture_output=True, errors="replace", env=outside)
    if not done.stdout:
        raise InputError(done.stderr[-1000:])
    _tell(f"{axes[0].Summary}\n{folder}")


def repair_document() -> None:
    with undo_step(_document(), tr("Repair")):
        count = repair(_document())
    _tell(tr("Objects made parametric again: {count}").format(count=count))


def register_commands() -> list[str]:
    axis, either = ("axis",), ("part", "axis")
    commands = {
        "InsertPart": Command(
            "part", tr("Insert part…"), tr("Find a catalogue part and insert it"), insert_part
        ),
        "SizeAndSelect": Command(
            "size",
            tr("Size and select…"),
            tr("Describe the job, and choose among the parts that carry it"),
            size_and_select,
        ),
        "MountingFrames": Command(
            "frames",
            tr("Mounting frames"),
            tr("Add frames that follow the selected part, to attach or join to"),
            mounting_frames,
            ("part",),
        ),
        "OpenAxis": Command(
            "open", tr("Open axis file…"), tr("Make an axis from an axis file"), open_axis_file
        ),
        "SaveAxis": Command(
            "save",
            tr("Save axis file…"),
            tr("Save the selected axis for the command line"),
            save_axis_file,
            axis,
        ),
        "Drawing": Command(
            "drawing",
            tr("Purchase drawing"),
            tr("Make a TechDraw page for each selected part"),
            purchase_drawing,
            either,
        ),
        "Bill": Command(
            "bill",
            tr("Bill of materials"),
            tr("List the parts of the selection, or of the document, in a spreadsheet"),
            bill_of_materials,
        ),
        "Export": Command(
            "export",
            tr("Export STEP or STL…"),
            tr("Write the selected parts or axes to a file"),
            export_model,
            either,
        ),
        "Report": Command(
            "report",
            tr("Calculation report…"),
            tr("Write the selected axis's calculation as an HTML page"),
            calculation_report,
            axis,
        ),
        "Pack": Command(
            "pack",
            tr("Purchase pack…"),
            tr("Write all that is needed to order and mount the selected axis"),
            purchase_pack,
            axis,
        ),
        "Repair": Command(
            "repair",
            tr("Repair"),
            tr("Make objects parametric again that were saved without this add-on"),
            repair_document,
        ),
    }
    for name, command in commands.items():
        FreeCADGui.addCommand(f"LinearCAD_{name}", command)
    return [f"LinearCAD_{name}" for name in commands]
