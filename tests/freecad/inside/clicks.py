"""Designs with the toolbar and the tree, by mouse and keys."""

import FreeCAD
import FreeCADGui
import hands
import Part
import shiboken2
from common import HOME, ROOT, box, labelled, reopened, same, settled
from FreeCAD import Vector
from freecad.linear_cad_workbench.building.frames import frames_of
from hands import click, click_in_tree, click_tool, command, pick, screenshot, settle, type_in
from objects import insert, pick_head
from PySide import QtCore, QtGui

OK = QtGui.QDialogButtonBox.Ok
CANCEL = QtGui.QDialogButtonBox.Cancel
HAS_ASSEMBLY = FreeCAD.Version()[0] != "0"


def message():
    text = hands.shown("QMessageBox").text()
    hands.close_dialogs()
    return text


def show(document, name):
    FreeCADGui.Selection.clearSelection()
    hands.WINDOW.findChild(QtGui.QDockWidget, "Report view").hide()
    settle()
    view = FreeCADGui.getDocument(document.Name).ActiveView
    view.setAnimationEnabled(False)
    view.viewIsometric()
    view.fitAll()
    screenshot(name)


def ride(density):
    def answer(dialog):
        type_in(dialog.density.widget, density)
        screenshot("density", dialog)
        hands.press(dialog, QtCore.Qt.Key_Return)

    with hands.answering(answer):
        click_tool("Ride")


def case_from_an_empty_document_to_drilled_plates(document, given):
    hands.WINDOW.setGeometry(0, 0, 1400, 860)
    FreeCADGui.activateWorkbench("LinearCADWorkbench")
    settle()
    hands.CLICKS.clear()
    click_tool("SizeAndSelect")
    click(hands.sizing_dialog().axis_button)
    click_tool("Plates")
    axis = document.LinearAxis
    table = document.TablePlate
    same([len(hands.CLICKS), axis.Verdict, document.UndoCount], [3, "pass", 2])
    show(document, "plates")
    click_in_tree(table)
    screenshot("table-plate")
    ride("2700")
    same(axis.RidingMassKg, table.Shape.Volume * 2.7e-6, 1e-5)
    axis.Part = "R0442 513 01"
    axis.Position = 200
    settled(document)
    same([box(table.Shape)[2], axis.Verdict], [16, "pass"])
    show(document, "resized")
    for _ in range(3):
        document.undo()
    same(document.Objects, [])


def case_a_body_is_drilled_rides_and_is_left_when_the_axis_goes(document, given):
    axis = pick_head(document)
    body = document.addObject("PartDesign::Body", "Bracket")
    plate = body.newObject("PartDesign::AdditiveBox", "Plate")
    plate.Length = 150
    plate.Width = 170
    plate.Height = 12
    body.Placement.Base = Vector(-2, -85, 20)
    settled(document)
    command("Plates", body)
    assert "does not lie on the mounting face" in message()
    same(
        [body.getParentGeoFeatureGroup(), body.ExpressionEngine, body.Visibility], [None, [], True]
    )
    body.Placement.Base = Vector(-2, -85, 13)
    click_in_tree(body)
    click_tool("Plates")
    click_in_tree(document.TablePlate)
    ride("7850")
    same(axis.RidingMassKg, document.TablePlate.Shape.Volume * 7.85e-6, 1e-5)
    click_tool("HoleSketches")
    same(len(document.BaseHoles.Shape.Wires), 36)
    show(document, "own-body")
    click_tool("Play")
    settle(lambda: axis.Position.Value > 50)
    same(box(body.Shape)[0], axis.Position.Value - 2)
    command("Play")
    same(axis.Position.Value, 0)
    command("MountingFrames", labelled(document, "Carriage 1"))
    hands.delete()
    assert "belongs to its axis" in message()
    click_in_tree(axis)
    hands.delete()
    settled(document)
    same([each.Name for each in document.RootObjects], ["Bracket"])
    same([box(body.Shape)[:3], body.Visibility], [(-2, -85, 13), True])
    document.undo()
    axis.Position = 10
    settled(document)
    same([box(document.TablePlate.Shape)[0], axis.Verdict], [8, "pass"])


def case_a_carriage_by_one_click_in_the_active_part(document, given):
    container = document.addObject("App::Part", "Slide")
    FreeCADGui.ActiveDocument.ActiveView.setActiveObject("part", container)
    type_in(hands.open_panel().code, "R0445 202 31, 246 mm")
    hands.task_button(OK)
    (rail,) = container.Group
    click_in_tree(rail)
    click_tool("AddBearing")
    click_tool("AddBearing")
    _, carriage, second = container.Group
    carriage.ViewObject.ShapeColor = (0.0, 0.0, 1.0)
    click_in_tree(rail, double=True)
    steps = document.UndoCount
    pick(hands.shown_panel().options["size"], "15")
    show(document, "edit-part")
    hands.task_button(OK)
    same([rail.Size, carriage.Size, document.UndoCount], ["15", "15", steps + 1])
    same({colour[:3] for colour in carriage.ViewObject.DiffuseColor}, {(0, 0, 1)})
    same(len(set(second.ViewObject.DiffuseColor)), 4)
    click_in_tree(second, double=True)
    panel = hands.shown_panel()
    pick(panel.options["size"], "12")
    assert "does not fit" in panel.summary.text()
    hands.task_button(CANCEL)
    same([second.Size, second.FollowSize, "fit" in second.Mismatch], ["15", True, False])
    edge = next(
        i
        for i, e in enumerate(rail.Shape.Edges, 1)
        if e.Curve.TypeId.endswith("Circle") and e.isClosed()
    )
    FreeCADGui.Selection.clearSelection()
    FreeCADGui.Selection.addSelection(document.Name, container.Name, f"{rail.Name}.Edge{edge}")
    click_tool("MountingFrames")
    (frame,) = frames_of(rail)
    same(frame.Placement.Base.x, rail.Shape.Edges[edge - 1].Curve.Center.x)
    names = rail.Name, carriage.Name, second.Name
    document = reopened(document)
    rail, carriage, second = map(document.getObject, names)
    rail.Size = "20"
    settled(document)
    same([len(set(each.ViewObject.DiffuseColor)) for each in (carriage, second)], [1, 4])
    same(len(second.ViewObject.DiffuseColor), len(second.Shape.Faces))


def case_undo_inside_the_insert_panel(document, given):
    panel = hands.open_panel()
    type_in(panel.code, "R0442 212 01")
    FreeCADGui.runCommand("Std_Undo")
    same(document.Objects, [])
    pick(panel.options["size"], "15")
    FreeCADGui.runCommand("Std_Undo")
    hands.task_button(OK)
    same([[each.OrderCode for each in document.Objects], document.UndoCount], [["R0442 512 01"], 1])


def case_a_drawing_says_when_its_part_has_changed(document, given):
    rail = insert(document)
    link = document.addObject("App::Link")
    link.LinkedObject = rail
    command("Drawing", link)
    page = document.PurchaseDrawing
    assert not document.DrawnShape.ViewObject.ShowInTree
    rail.Placement.Base = Vector(5, 0, 0)
    document.recompute()
    same(page.Label, "R0445 202 31, 246 mm, drawing")
    rail.Length = 496
    document.recompute()
    assert page.Label.endswith("[out of date]") and "OUT OF DATE" in page.Views[-1].Text[0]
    screenshot("drawing-out-of-date")
    rail.Length = 246
    document.recompute()
    assert page.Label.endswith("drawing") and not document.getObject("OutOfDate")
    document.removeObject(page.Name)
    document.recompute()
    same(document.Objects, [rail, link])


def case_step_keeps_place_codes_and_colours(document, given):
    axis = pick_head(document)
    axis.Placement.Base = Vector(0, 0, 100)
    document.recompute()
    hands.command_with_file("Export", HOME / "placed.step", axis)
    text = (HOME / "placed.step").read_text()
    assert "Rail 2 (R0445 203 31, 446 mm)" in text and text.count("COLOUR_RGB") >= 4
    same(box(Part.read(str(HOME / "placed.step")))[2::3], (100, 113), 1e-2)
    same(FreeCADGui.ActiveDocument.Document, document)


def case_a_document_of_format_1_opens_whole(document, given):
    opened = FreeCAD.openDocument(str(ROOT / "tests/freecad/documents/format-1.FCStd"))
    same([len(opened.LinearAxis.Group), opened.LinearAxis.Label], [9, "Pick head [pass]"])
    command("Plates")
    settled(opened)
    same(box(opened.TablePlate.Shape)[2], 13)


def case_a_slider_joint_keeps_the_carriage_on_its_rail(document, given):
    if not HAS_ASSEMBLY:
        return
    import JointObject

    outside = insert(document, "R0444 212 01")
    assembly = document.addObject("Assembly::AssemblyObject", "Assembly")
    assembly.Type = "Assembly"
    joints = assembly.newObject("Assembly::JointGroup", "Joints")
    FreeCADGui.ActiveDocument.ActiveView.setActiveObject("part", assembly)
    for code in ("R0445 202 31, 246 mm", "R0442 212 01"):
        panel = hands.open_panel()
        type_in(panel.code, code)
        panel.with_frames.setChecked(True)
        hands.task_button(OK)
    holders = [each for each in assembly.Group if each.TypeId == "App::Part"]
    references = []
    for holder in holders:
        slide = next(
            each for each in frames_of(holder.Group[0]) if each.MountingFrame == "FrameSlide"
        )
        references.append([assembly, [f"{holder.Name}.{slide.Name}."] * 2])
    holders[1].Placement.Base = Vector(40, 9, 30)
    JointObject.GroundedJoint(joints.newObject("App::FeaturePython", "Ground"), holders[0])
    joint = joints.newObject("App::FeaturePython", "Joint")
    JointObject.Joint(joint, JointObject.JointTypes.index("Slider"))
    joint.Proxy.setJointConnectors(joint, references)
    holders[1].Placement.Base = Vector(60, 5, 20)
    assembly.solve()
    same(holders[1].Placement.Base, (60, 0, 0), 1e-3)
    command("Bill")
    assert outside.Label in message() and outside.Label in document.BillOfMaterials.A5


def case_an_update_writes_only_what_was_edited(document, given):
    FreeCADGui.activateWorkbench("LinearCADWorkbench")
    axis = pick_head(document)
    axis.setExpression("RailSpacing", "100 mm + 20 mm")
    settled(document)
    axis.ViewObject.doubleClicked()
    dialog = hands.sizing_dialog()
    assert dialog.bound.isVisible() and "RailSpacing = " in dialog.bound.text()
    axis.Stroke = 250
    axis.Mounting = "wall"
    axis.Part = "R0442 513 01"
    settled(document)
    type_in(dialog.forms.forms["guide"].fields["carriage_spacing_mm"].widget, "111")
    settle(lambda: not dialog.busy)
    dialog.axis_button.click()
    settle()
    same([axis.Stroke.Value, axis.Mounting, axis.Part], [250, "wall", "R0442 513 01"])
    same([axis.CarriageSpacing.Value, len(axis.ExpressionEngine)], [111, 1])


def case_a_table_plate_rides_in_its_own_material(document, given):
    axis = pick_head(document)
    axis.LoadCase += '[plates]\ntable_material = "aluminium"'
    command("Plates", axis)
    with hands.answering(lambda dialog: dialog.accept()):
        command("Ride", document.TablePlate)
    same(document.TablePlate.DensityKgM3, 2700)
    for _ in range(2):
        command("Bill")
    same(len(document.findObjects("Spreadsheet::Sheet")), 1)


def case_the_panel_marks_a_bound_length(document, given):
    type_in(hands.open_panel().code, "R0445 202 31, 246 mm")
    hands.task_button(OK)
    (rail,) = document.Objects
    rail.setExpression("Length", "246 mm")
    rail.ViewObject.doubleClicked()
    settle()
    labels = [each.text() for each in hands.shown_panel().form.findChildren(QtGui.QLabel)]
    hands.task_button(CANCEL)
    assert "Length  ƒ(x)" in labels, labels


def case_the_panel_leaves_no_wrapper_of_its_buttons(document, given):
    """PySide2 would hand such a wrapper out for the next widget at the same address."""

    def wrapped_button_boxes():
        wrappers = shiboken2.getAllValidWrappers()
        return sum(isinstance(each, QtGui.QDialogButtonBox) for each in wrappers)

    hands.close_dialogs()
    before = wrapped_button_boxes()
    panel = hands.open_panel()
    assert wrapped_button_boxes() <= before
    type_in(panel.code, "teapot")
    assert not hands.task_button(OK)
    type_in(panel.code, "MGN12H")
    assert hands.task_button(OK)
    QtGui.QApplication.sendPostedEvents(None, QtCore.QEvent.DeferredDelete)
    assert wrapped_button_boxes() <= before
