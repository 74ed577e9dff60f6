"""Clicks through the dialogs and commands."""

import sys
from pathlib import Path

import FreeCAD
import FreeCADGui
import hands
from common import HOME, ROOT, box, labelled, reopened, same
from hands import (
    command,
    command_with_file,
    open_panel,
    pick,
    screenshot,
    settle,
    sizing_dialog,
    type_in,
)
from PySide import QtGui

OK = QtGui.QDialogButtonBox.Ok
CANCEL = QtGui.QDialogButtonBox.Cancel
PICK_HEAD = ROOT / "examples/pick-head.toml"


def cells(dialog, row):
    table = dialog.table.widget
    return [table.item(row, column).text() for column in range(table.columnCount())]


def case_starting_loads_nothing_heavy(document, given):
    assert "LinearCADWorkbench" in FreeCADGui.listWorkbenches()
    assert "linear_cad" not in sys.modules
    hands.WINDOW.setGeometry(0, 0, 1400, 860)
    FreeCADGui.activateWorkbench("LinearCADWorkbench")
    for name in (each for each in FreeCADGui.listCommands() if each.startswith("LinearCAD_")):
        info = FreeCADGui.Command.get(name).getInfo()
        assert info["toolTip"] and not QtGui.QPixmap(info["pixmap"]).isNull(), info


def case_insert_by_search_and_options(document, given):
    panel = open_panel()
    type_in(panel.search, "wide long carriage")
    panel.tree.setCurrentItem(panel.tree.topLevelItem(0))
    pick(panel.options["size"], "15")
    pick(panel.options["accuracy"], "P")
    same(panel.options["preload"].count(), 1)  # P is sold with preload only
    pick(panel.options["seal"], "N")
    same(panel.order_code.text(), "R0441 512 00")
    assert "C0 14,085 N" in panel.summary.text(), panel.summary.text()
    screenshot("insert-part")
    hands.task_button(OK)
    (carriage,) = document.Objects
    same([carriage.OrderCode, document.UndoCount], ["R0441 512 00", 1])
    assert len(set(carriage.ViewObject.DiffuseColor)) == 4
    document.undo()
    same(document.Objects, [])


def case_insert_by_code_and_cancel(document, given):
    panel = open_panel()
    type_in(panel.code, "R0442 292 01")
    assert "nearest" in panel.summary.text()
    type_in(panel.code, "r044520231,771mm")
    type_in(panel.lengths["length"].widget, "0.496 m")
    settle(seconds=0.5)
    same(box(document.Objects[0].Shape)[3], 496)
    hands.task_button(CANCEL)
    same([document.Objects, document.UndoCount], [[], 0])


def case_size_and_select_gives_the_command_lines_numbers(document, given):
    command("SizeAndSelect")
    dialog = sizing_dialog()
    expected = given["recommended"]
    same(
        [cells(dialog, row)[1] for row in range(len(expected))],
        [each["order_code"] for each in expected],
    )
    for offer, each in zip(dialog.table.offers, expected, strict=True):
        same(offer.choice.result.life_hours, each["life_hours"])
    safety = expected[0]["static_safety"]
    same(float(cells(dialog, 0)[5]), safety, safety / 100)
    screenshot("size-and-select", dialog)
    type_in(dialog.forms.masses.entries[0].fields["kg"].widget, "60 kg")
    settle(lambda: not dialog.busy)
    for key in ("order_code", "verdict", "life_km", "life_hours", "static_safety", "governing"):
        same(dialog.table.selected.choice.result.to_json()[key], given["heavier"][key])
    type_in(dialog.forms.forms["motion"].fields["stroke_mm"].widget, "0 mm")
    settle(lambda: not dialog.busy)
    assert "stroke_mm is 0" in dialog.message.text() and not dialog.axis_button.isEnabled()
    type_in(dialog.forms.forms["motion"].fields["stroke_mm"].widget, "300 mm")
    settle(lambda: not dialog.busy)
    dialog.axis_button.click()
    settle()
    same([document.LinearAxis.ResultLifeKm, document.UndoCount], [given["heavier"]["life_km"], 1])
    document.undo()
    same(document.Objects, [])


def case_open_edit_save_and_reopen_an_axis(document, given):
    command_with_file("OpenAxis", PICK_HEAD)
    document = reopened(document)
    axis = document.LinearAxis
    axis.ViewObject.doubleClicked()
    dialog = sizing_dialog()
    same(dialog.variants.currentData(), "R0442 213 01")
    type_in(dialog.forms.forms["motion"].fields["stroke_mm"].widget, "400 mm")
    settle(lambda: not dialog.busy)
    dialog.axis_button.click()
    settle()
    same(
        [labelled(document, "Rail 1").OrderCode, len(document.Objects)],
        ["R0445 203 31, 546 mm", 10],
    )
    command_with_file("SaveAxis", HOME / "saved-axis.toml", axis)
    assert "stroke_mm = 400" in (HOME / "saved-axis.toml").read_text()
    command_with_file("Export", HOME / "axis.step", axis)
    assert "COLOUR_RGB" in (HOME / "axis.step").read_text()
    command("Pack", axis)
    assert "pipx install" in hands.shown("QMessageBox").text()
    hands.close_dialogs()
    FreeCADGui.runCommand("Std_Delete")
    same(document.Objects, [])


def case_mass_from_selected_solids(document, given):
    container = document.addObject("App::Part")
    block = document.addObject("Part::Box")
    container.addObject(block)
    container.Placement.Base = FreeCAD.Vector(0, 0, 20)
    block.Length = 100
    document.recompute()
    command("SizeAndSelect")
    dialog = sizing_dialog()
    FreeCADGui.Selection.addSelection(document.Name, container.Name, f"{block.Name}.Face1")
    for text, refusal in (("7.850", "Density: 7.850 reads two ways"), ("0", "must be above 0")):
        type_in(dialog.weigher.density.widget, text)
        dialog.weigher.button.click()
        assert refusal in dialog.weigher.message.text(), dialog.weigher.message.text()
    type_in(dialog.weigher.density.widget, "7,85 g/cm^3")
    dialog.weigher.button.click()
    mass = dialog.forms.axis().mass[-1]
    same([mass.kg, mass.at_mm], [0.0785, (50, 5, 25)])


def case_drawing_bill_and_report(document, given):
    command_with_file("OpenAxis", PICK_HEAD)
    axis = document.LinearAxis
    steps = document.UndoCount
    axis.LoadCase += '[drawing]\ncompany = "Acme"'
    command("Drawing", axis)
    pages = document.findObjects("TechDraw::DrawPage")
    same([len(pages), document.UndoCount], [2, steps + 1])
    settle(seconds=1.5)
    dimensions = document.findObjects("TechDraw::DrawViewDimension")
    measured = {each.FormatSpec: each.getRawValue() for each in dimensions}
    for text, value in (
        ("T1 = 10.5", 10.5),
        ("T = 25", 25),
        ("H = 13 ±0.02", 13),
        ("B = 34.8", 34.8),
        ("S5 = Ø3.5", 3.5),
    ):
        same(measured[text], value, 1e-4)
    assert "L = 446" in measured
    for dock in hands.WINDOW.findChildren(QtGui.QDockWidget):
        dock.hide()
    settle()
    FreeCADGui.SendMsgToActiveView("ViewFit")
    screenshot("drawing")
    sheet = Path(pages[1].Template.PageResult).read_text(encoding="utf-8")
    assert "R0445 203 31, 446 mm" in sheet and "Acme" in sheet
    command("Bill")
    same([document.BillOfMaterials.B2, document.BillOfMaterials.C2], [4, "R0442 213 01"])
    browser = hands.Browser()
    command_with_file("Report", HOME / "report.html", axis)
    same(browser.opened, [str(HOME / "report.html")])
    assert "PASS" in (HOME / "report.html").read_text()


def case_pages_of_the_other_families(document, given):
    for code, text, value in (
        ("LSA-A-20-DD", "A = 60", 60),
        ("RB 72.1R", "D = Ø72", 72),
        ("MR 12.5", "Ø79.577", 79.577),
        ("M4020x300", "B = 20 0/-0.1", 20),
    ):
        type_in(open_panel().code, code)
        hands.task_button(OK)
        earlier = set(document.Objects)
        command("Drawing", document.findObjects("Part::FeaturePython")[-1])
        settle(seconds=1.5)
        dimensions = set(document.findObjects("TechDraw::DrawViewDimension")) - earlier
        same({each.FormatSpec: each.getRawValue() for each in dimensions}[text], value, 1e-3)


def case_an_assembly_joint_survives_a_change_of_size(document, given):
    from freecad.linear_cad_workbench.part_object import add_part

    import linear_cad

    rail, carriage = (
        add_part(document, linear_cad.part(code)) for code in ("R0445 202 31, 246", "R0442 212 01")
    )
    document.recompute()
    command("MountingFrames", rail, carriage)
    frames = {
        (obj, each.MountingFrame): each
        for obj in (rail, carriage)
        for each in obj.InList
        if hasattr(each, "MountingFrame")
    }
    same(frames[rail, "FrameCarriage"].Placement.Base, (123, 0, 0))
    if FreeCAD.Version()[0] == "0":
        return  # the Assembly workbench came with 1.0
    import JointObject

    assembly = document.addObject("Assembly::AssemblyObject", "Assembly")
    assembly.Type = "Assembly"
    joints = assembly.newObject("Assembly::JointGroup", "Joints")
    references = []
    for obj, frame in ((rail, "FrameCarriage"), (carriage, "FrameRail")):
        container = obj.getParentGeoFeatureGroup()
        assembly.addObject(container)
        references.append([assembly, [f"{container.Name}.{frames[obj, frame].Name}."] * 2])
    JointObject.GroundedJoint(
        joints.newObject("App::FeaturePython", "Ground"), rail.getParentGeoFeatureGroup()
    )
    joint = joints.newObject("App::FeaturePython", "Joint")
    JointObject.Joint(joint, 0)
    joint.Proxy.setJointConnectors(joint, references)
    document.recompute()
    same(carriage.getGlobalPlacement().Base, (123, 0, 0))
    rail.Size = "15"
    rail.Length = 396
    carriage.Size = "15"
    document.recompute()
    assembly.solve()
    same(carriage.getGlobalPlacement().Base, (198, 0, 0))
