"""The commands that make drawings, bills and files of parts and axes."""

import os
import shutil
import subprocess
import tempfile
from collections import Counter
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import FreeCADGui
from freecad.linear_cad_workbench import axis_object
from freecad.linear_cad_workbench.base.host import active_document, tr, undo_step
from freecad.linear_cad_workbench.base.objects import Object, array_size, original, role_of
from freecad.linear_cad_workbench.base.recompute import make_current, require_current
from freecad.linear_cad_workbench.gui import selection
from freecad.linear_cad_workbench.gui.messages import tell, warn
from freecad.linear_cad_workbench.gui.widgets.progress import blocking_progress
from freecad.linear_cad_workbench.output import bill, bill_watch
from freecad.linear_cad_workbench.output.counting import outside_assemblies
from freecad.linear_cad_workbench.part_object import part_of
from PySide import QtCore, QtGui

from linear_cad import InputError, Part, save_axis
from linear_cad.base.files import write_whole
from linear_cad.catalog.own import own_folder
from linear_cad.output.pages.report import report_html
from linear_cad.workflows.check import arrange

_POLL_S = 0.05
_LONGEST_ERROR = 1000  # characters


class ProgramOutput(NamedTuple):
    """What a program printed."""

    stdout: str
    stderr: str


def save_axis_file(axes: list[Object]) -> None:
    """Asks for a file, and saves the first of `axes` in it, with what is modelled on it."""
    path = _ask_to_save(tr("Save axis file"), "axis.toml", "TOML (*.toml)")
    if path:
        make_current(axes[0])
        save_axis(axis_object.loaded_axis(axes[0]), path)


def purchase_drawing(subjects: list[Object]) -> None:
    """Adds and opens a page for each different part in `subjects`, which are parts and axes."""
    from freecad.linear_cad_workbench.output.page import add_page

    copies: Counter[Object] = Counter()
    for subject in subjects:
        source = original(subject)
        require_current(source)
        copies[source] += array_size(subject) or 1
    quantities: Counter[Part] = Counter()
    first_source: dict[Part, Object] = {}
    for source, count in copies.items():
        for part, quantity in _parts_in(source).items():
            quantities[part] += count * quantity
            first_source.setdefault(part, source)
    document = active_document()
    if any(source.Document != document for source in copies):
        raise InputError(tr("Make the drawing in the document that holds the part itself."))

    pages: list[Object] = []
    title = tr("Purchase drawing")
    with blocking_progress(title) as progress, undo_step(document, title):
        for part, quantity in quantities.items():
            progress(len(pages), len(quantities))
            pages.append(add_page(document, part, quantity, first_source[part]))
        progress(len(pages), len(quantities))  # the last page can be cancelled too
    for page in pages:
        page.ViewObject.doubleClicked()


def _parts_in(source: Object) -> Mapping[Part, int]:
    if role_of(source) == "axis":
        return arrange(axis_object.result_of(source)).quantities()
    return {part_of(source): 1}


def bill_of_materials() -> None:
    """Adds and opens a bill of the selection, or else of the document."""
    document = active_document()
    selected = selection.selected()
    lines = bill.order_lines(document, selected)
    left_out = [] if selected else outside_assemblies(document)
    remark = ""
    if left_out:
        names = "; ".join(obj.Label for obj in left_out)
        remark = tr("Not listed, as they are outside the assembly: {names}").format(names=names)
    if not lines:
        nothing = tr("There is no part to list. Insert one, or clear the selection.")
        raise InputError(remark or nothing)
    with undo_step(document, tr("Bill of materials")):
        sheet = bill_watch.watched_bill(document, selected, lines, remark)
    sheet.ViewObject.doubleClicked()
    if remark:
        warn(remark)


def export_model(_: list[Object]) -> None:
    """Asks for a file, and writes the selection to it as STEP or STL."""
    from freecad.linear_cad_workbench.output.exchange import export_paths

    object_paths = selection.selected_paths()
    path = _ask_to_save(tr("Export STEP or STL"), "", "STEP (*.step *.stp);;STL (*.stl)")
    if path:
        with blocking_progress(tr("Export STEP or STL")) as progress:
            export_paths(object_paths, path, progress)


def calculation_report(axes: list[Object]) -> None:
    """Asks for a file, writes the report of the first of `axes` to it, and opens it."""
    require_current(axes[0])
    result = axis_object.result_of(axes[0])
    html = report_html(result, arrange(result).order_lines())
    path = _ask_to_save(tr("Calculation report"), "report.html", "HTML (*.html)")
    if path:
        write_whole(path, html.encode())
        QtGui.QDesktopServices.openUrl(QtCore.QUrl.fromLocalFile(str(path)))


def purchase_pack(axes: list[Object]) -> None:
    """Asks for a folder, and writes the purchase pack of the first of `axes` into it.

    The command line does this in a process of its own, as its kernel cannot live beside FreeCAD's.
    """
    program = shutil.which("linear-cad")
    if not program:
        raise InputError(
            tr(
                "The purchase pack needs the linear-cad command on the PATH. "
                "To get it, run 'pipx install .' in a clone of Linear CAD. "
                "All other commands work without it."
            )
        )
    folder = QtGui.QFileDialog.getExistingDirectory(FreeCADGui.getMainWindow(), tr("Purchase pack"))
    if not folder:
        return
    axis = axes[0]
    require_current(axis)
    tables = ["--tables", str(own_folder())] if own_folder() else []
    # Without the variables that point to FreeCAD's own Python and libraries.
    environment = {
        name: value for name, value in os.environ.items() if not name.startswith(("PYTHON", "LD_"))
    }
    with tempfile.TemporaryDirectory() as scratch:
        axis_file = Path(scratch, "axis.toml")
        save_axis(axis_object.loaded_axis(axis), axis_file)
        command = [program, *tables, "build", str(axis_file), "-o", folder]
        output = run_program(tr("Purchase pack"), command, environment)
    if not output.stdout:
        raise InputError(output.stderr[-_LONGEST_ERROR:])
    tell(f"{axis.Summary}\n{folder}")


def run_program(title: str, command: list[str], environment: dict[str, str]) -> ProgramOutput:
    """Runs `command` in this `environment`, and returns its output.

    Meanwhile a bar with this `title` is shown, whose Cancel ends the program.
    """
    pipe = subprocess.PIPE
    process = subprocess.Popen(command, stdout=pipe, stderr=pipe, errors="replace", env=environment)
    with process, blocking_progress(title) as progress:
        try:
            while True:
                progress(0, 0)
                with suppress(subprocess.TimeoutExpired):
                    stdout, stderr = process.communicate(timeout=_POLL_S)
                    return ProgramOutput(stdout, stderr)
        finally:
            process.terminate()


def _ask_to_save(title: str, name: str, filters: str) -> Path | None:
    """Returns the file that the user names, or None on Cancel. It always has a suffix."""
    window = FreeCADGui.getMainWindow()
    path, chosen_filter = QtGui.QFileDialog.getSaveFileName(window, title, name, filters)
    if not path:
        return None
    if not Path(path).suffix:
        # The first of the filter's, which reads as "STEP (*.step *.stp)".
        path += chosen_filter.partition("*")[2].split()[0].rstrip(")")
    return Path(path)
