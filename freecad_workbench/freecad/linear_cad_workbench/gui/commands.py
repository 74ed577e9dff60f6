"""The workbench's commands. Each is one undo step, and bad input ends in a message."""

import os
import shutil
import subprocess
import tempfile
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import FreeCAD
import FreeCADGui
from freecad.linear_cad_workbench import axis_object, bill, bill_watch, swapping
from freecad.linear_cad_workbench.gui import building, selection
from freecad.linear_cad_workbench.gui.equivalents_dialog import EquivalentsDialog
from freecad.linear_cad_workbench.gui.insert_panel import InsertPanel
from freecad.linear_cad_workbench.gui.messages import guarded, tell, warn
from freecad.linear_cad_workbench.gui.player import PLAYER, play_stroke
from freecad.linear_cad_workbench.gui.progress import blocking_progress
from freecad.linear_cad_workbench.gui.sizing_dialog import SizingDialog
from freecad.linear_cad_workbench.host import icon_path, tr, undo_step
from freecad.linear_cad_workbench.load_case import axis_of
from freecad.linear_cad_workbench.part_object import part_of
from freecad.linear_cad_workbench.proxy import (
    Object,
    make_current,
    original,
    require_current,
    role_of,
)
from PySide import QtCore, QtGui

from linear_cad import InputError, Part, check, load_axis, save_axis
from linear_cad.axis.axis_file import TEMPLATE
from linear_cad.base.files import write_whole
from linear_cad.catalog.own import own_folder
from linear_cad.output.pages.report import report_html
from linear_cad.workflows.check import arrange


@dataclass
class Command:
    icon: str
    text: str
    tip: str
    action: Callable[..., None]
    subjects: Callable[[], list[Object]] | None = None  # of which it needs at least one

    def GetResources(self) -> dict[str, str]:
        return {"Pixmap": icon_path(self.icon), "MenuText": self.text, "ToolTip": self.tip}

    def IsActive(self) -> bool:
        return not FreeCADGui.Control.activeDialog() and (
            not self.subjects or bool(self.subjects())
        )

    def Activated(self) -> None:
        if PLAYER.is_playing and self.action is not play_stroke:
            PLAYER.stop()
        guarded(self.action, *([self.subjects()] if self.subjects else []))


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


def edit(obj: Object) -> None:
    """On a double-click. What an axis lays out opens the axis."""

    def open_dialog() -> None:
        if role_of(obj) == "part" and not hasattr(obj, "PlaceInAxis"):
            FreeCADGui.Control.showDialog(InsertPanel(obj.Document, obj))
        elif axis := axis_object.axis_around(obj):
            SizingDialog(axis_of(axis), axis).show()

    if not FreeCADGui.Control.activeDialog():
        guarded(open_dialog)


def show_equivalents(subjects: list[Object]) -> None:
    owner = swapping.owner_of(subjects[0])

    def swap(part: Part) -> None:
        with undo_step(owner.Document, tr("Swap")):
            remark = swapping.swap(owner, part)
        if remark:
            warn(remark)

    EquivalentsDialog(swapping.part_named_by(owner), swap).open()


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
        selection.put_in_active_container(axis_object.add_axis(_document(), axis))
    selection.show_all(_document())


def save_axis_file(axes: list[Object]) -> None:
    if path := _ask_to_save(tr("Save axis file"), "axis.toml", "TOML (*.toml)"):
        make_current(axes[0])
        save_axis(axis_object.loaded_axis(axes[0]), path)


def purchase_drawing(subjects: list[Object]) -> None:
    from freecad.linear_cad_workbench.page import add_page

    counts: dict[Object, int] = {}
    for subject in subjects:
        require_current(source := original(subject))
        counts[source] = counts.get(source, 0) + (getattr(subject, "ElementCount", 0) or 1)
    sheets: dict[Part, tuple[int, Object]] = {}
    for source, count in counts.items():
        is_axis = role_of(source) == "axis"
        parts = (
            arrange(axis_object.result_of(source)).quantities() if is_axis else {part_of(source): 1}
        )
        for part, quantity in parts.items():
            earlier, first = sheets.get(part, (0, source))
            sheets[part] = (earlier + count * quantity, first)
    if any(source.Document != _document() for source in counts):
        raise InputError(tr("Make the drawing in the document that holds the part itself."))
    pages: list[Object] = []
    title = tr("Purchase drawing")
    with blocking_progress(title) as progress, undo_step(_document(), title):
        for part, sheet in sheets.items():
            progress(len(pages), len(sheets))
            pages.append(add_page(_document(), part, *sheet))
        progress(len(pages), len(sheets))
    for page in pages:
        page.ViewObject.doubleClicked()


def bill_of_materials() -> None:
    lines = bill.order_lines(_document(), selection.selected())
    left_out = [] if selection.selected() else bill.left_out(_document())
    remark = tr("Not listed, as they are outside the assembly: {names}").format(
        names="; ".join(each.Label for each in left_out)
    )
    if not lines:
        nothing = tr("There is no part to list. Insert one, or clear the selection.")
        raise InputError(remark if left_out else nothing)
    with undo_step(_document(), tr("Bill of materials")):
        sheet = bill_watch.watched_bill(
            _document(), selection.selected(), lines, remark if left_out else ""
        )
    sheet.ViewObject.doubleClicked()
    if left_out:
        warn(remark)


def export_model(_: list[Object]) -> None:
    from freecad.linear_cad_workbench.exchange import export_paths

    paths = selection.selected_paths()
    if path := _ask_to_save(tr("Export STEP or STL"), "", "STEP (*.step *.stp);;STL (*.stl)"):
        with blocking_progress(tr("Export STEP or STL")) as progress:
            export_paths(paths, path, progress)


def calculation_report(axes: list[Object]) -> None:
    require_current(axes[0])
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
    require_current(axes[0])
    tables = ["--tables", str(own_folder())] if own_folder() else []
    outside = {
        name: value for name, value in os.environ.items() if not name.startswith(("PYTHON", "LD_"))
    }
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch, "axis.toml")
        save_axis(axis_object.loaded_axis(axes[0]), path)
        command = [program, *tables, "build", str(path), "-o", folder]
        output, errors = _run_with_progress(tr("Purchase pack"), command, outside)
    if not output:
        raise InputError(errors[-1000:])
    tell(f"{axes[0].Summary}\n{folder}")


def _run_with_progress(
    title: str, command: list[str], variables: dict[str, str]
) -> tuple[str, str]:
    """Gives the command's output and errors."""
    pipe = subprocess.PIPE
    with (
        subprocess.Popen(command, stdout=pipe, stderr=pipe, errors="replace", env=variables) as run,
        blocking_progress(title) as progress,
    ):
        try:
            while True:
                progress(0, 0)
                with suppress(subprocess.TimeoutExpired):
                    return run.communicate(timeout=0.05)
        finally:
            run.terminate()


def register_commands() -> list[str]:
    axis, either = selection.axes, selection.parts_and_axes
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
        "Plates": Command(
            "plates",
            tr("Table and base"),
            tr("Give the axis a drilled table and base, or drill the solids that are selected"),
            building.table_and_base,
            axis,
        ),
        "HoleSketches": Command(
            "holes",
            tr("Hole sketches"),
            tr("Draw the holes of the axis's table and base as circles that follow it"),
            building.hole_sketches,
            axis,
        ),
        "Ride": Command(
            "ride",
            tr("Ride on the table…"),
            tr("Let the selected solids move with the table, and count their mass"),
            building.ride_on_table,
            axis,
        ),
        "Play": Command(
            "play",
            tr("Play the stroke"),
            tr("Move the table out and back; click again to stop"),
            play_stroke,
            axis,
        ),
        "AddBearing": Command(
            "bearing",
            tr("Add carriage or bushing"),
            tr("Put the matching carriage or bushing on the selected rail or shaft"),
            building.add_bearings,
            selection.parts,
        ),
        "MountingFrames": Command(
            "frames",
            tr("Mounting frames"),
            tr("Add frames that follow the selected part or hole, to attach or join to"),
            building.mounting_frames,
            selection.parts,
        ),
        "Equivalents": Command(
            "equivalents",
            tr("Equivalents…"),
            tr("Swap the selected part, or an axis's bearings, for an equivalent"),
            show_equivalents,
            either,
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
            tr("Write the selected parts, axes or plates to a file"),
            export_model,
            selection.selected,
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
    }
    for name, command in commands.items():
        FreeCADGui.addCommand(f"LinearCAD_{name}", command)
    return [f"LinearCAD_{name}" for name in commands]
