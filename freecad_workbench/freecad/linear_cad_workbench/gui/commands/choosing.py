"""The commands that put parts and axes into a document, or change them."""

import FreeCADGui
from freecad.linear_cad_workbench import axis_object
from freecad.linear_cad_workbench.base.host import active_document, tr, undo_step
from freecad.linear_cad_workbench.base.objects import Object, is_axis_member, role_of
from freecad.linear_cad_workbench.choosing import swapping
from freecad.linear_cad_workbench.choosing.offers import with_part
from freecad.linear_cad_workbench.gui import selection
from freecad.linear_cad_workbench.gui.messages import run_command, warn
from freecad.linear_cad_workbench.gui.parts.equivalents_dialog import EquivalentsDialog
from freecad.linear_cad_workbench.gui.parts.insert_panel import InsertPanel
from freecad.linear_cad_workbench.gui.sizing.sizing_dialog import SizingDialog
from freecad.linear_cad_workbench.inputs.load_case import axis_of
from PySide import QtGui

from linear_cad import Part, check, load_axis
from linear_cad.axis.axis_file import TEMPLATE
from linear_cad.workflows.check import arrange


def insert_part() -> None:
    """Opens the panel Insert part."""
    FreeCADGui.Control.showDialog(InsertPanel(active_document()))


def size_and_select() -> None:
    """Opens Size and select, with the load case of the template."""
    SizingDialog(with_part(load_axis(TEMPLATE), None)).show()


def edit(obj: Object) -> None:
    """Opens the dialog for `obj`, on a double-click. What an axis lays out opens the axis."""
    if not FreeCADGui.Control.activeDialog():
        run_command(_open_dialog, obj)


def _open_dialog(obj: Object) -> None:
    if role_of(obj) == "part" and not is_axis_member(obj):
        FreeCADGui.Control.showDialog(InsertPanel(obj.Document, obj))
        return
    axis = axis_object.axis_around(obj)
    if axis:
        SizingDialog(axis_of(axis), axis).show()


def show_equivalents(subjects: list[Object]) -> None:
    """Offers to swap the first of `subjects`, a part or an axis, for an equivalent."""
    owner = swapping.owner_of(subjects[0])

    def swap(part: Part) -> None:
        with undo_step(owner.Document, tr("Swap")):
            remark = swapping.swap(owner, part)
        if remark:
            warn(remark)

    EquivalentsDialog(swapping.part_named_by(owner), swap).open()


def open_axis_file() -> None:
    """Asks for an axis file, and inserts its axis. One without a part opens Size and select."""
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
    document = active_document()
    with undo_step(document, tr("Open axis file")):
        selection.put_in_active_container(axis_object.add_axis(document, axis))
    selection.show_all(document)
