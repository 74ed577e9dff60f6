"""Choosing a part: Size and select, the search, equivalents, and work that takes long."""

from dataclasses import replace

import FreeCADGui
import hands
from common import HOME, ROOT, labelled, reopened, same, settled
from FreeCAD import Vector
from freecad.linear_cad_workbench import axis_object
from freecad.linear_cad_workbench.building.riders import add_rider
from freecad.linear_cad_workbench.choosing.kinds import FAMILY_OF
from freecad.linear_cad_workbench.gui.sizing.sizing_dialog import SizingDialog
from freecad.linear_cad_workbench.part_object import add_part
from freecad.linear_cad_workbench.plate_object import add_plate
from hands import command, pick, searched, settle, type_in
from PySide import QtCore, QtGui

from linear_cad import Mass, equivalents, load_axis, part, select
from linear_cad.axis.axis_file import axis_from_toml
from linear_cad.axis.sections import Filters
from linear_cad.workflows.technologies import TECHNOLOGIES

# The filter keeps each search short.
PICK_HEAD = replace(load_axis(ROOT / "examples/pick-head.toml"), select=Filters(family="ball-rail"))
EVERY_SECTION = """
anti_rotation = {y_mm = 40}
require = {life_km = 100, reliability_percent = 95, duty = "general"}
force = [{newtons = [30, 0, 40], any_direction = true}]
tool = {at_mm = [0, 0, 0]}
drawing = {company = "<b>A & B</b>", paper = "A4"}
static_case = [{name = "stop", deceleration_m_s2 = 30, mass = [{kg = 1}]}]
mass = [{kg = 2}]
plates = {table_thickness_mm = 12.5, base_material = "aluminium", friction = 0.15}
[guide]
part = "MGN12H"
rails = 1
carriages_per_rail = 2
carriage_spacing_mm = 80
wipers = true
positions_from = "table"
runs_on = "MGN12, 1500 mm, T1 = 10"
[select]
family = "ball-rail"
technology = "miniature-rail"
one_piece = true
min_size = 9
max_table_length_mm = 300
"""
# The side force slips on the screws of size 15, and of size 20 too.
ROUTER = """
name = "Router"
mass = [{kg = 20, at_mm = [0, 0, 100]}]
force = [{newtons = [0, 7000, 0], at_mm = [0, 0, 30]}]
motion = {stroke_mm = 600, speed_m_s = 0.2, acceleration_m_s2 = 2}
select = {technology = "full-size-rail"}
guide = {rails = 2, carriages_per_rail = 2, rail_spacing_mm = 200, carriage_spacing_mm = 150}
"""


def opened(axis, edited=None):
    dialog = SizingDialog(axis, edited)
    dialog.show()
    return searched(dialog)


def added(document, axis):
    obj = axis_object.add_axis(document, axis)
    document.recompute()
    return obj


def codes(dialog):
    return [each.code for each in dialog.table.offers]


def click_heading(dialog, column):
    header = dialog.table.widget.horizontalHeader()
    hands.click(header.viewport(), QtCore.QPoint(header.sectionViewportPosition(column) + 20, 8))


def case_the_kind_decides_the_fields_and_the_chosen_row_stays(document, given):
    command("SizeAndSelect")
    dialog = hands.sizing_dialog()
    assert dialog.width() <= 1366 and dialog.height() <= 700, dialog.size()
    guide = dialog.forms.forms["guide"].fields
    assert not any(guide[name].widget.isVisible() for name in ("cover_strip", "shaft_ends"))
    hands.press(dialog.table.widget, QtCore.Qt.Key_Down)
    chosen = codes(dialog)[1]
    click_heading(dialog, 1)
    same([codes(dialog), dialog.table.selected.code], [sorted(codes(dialog)), chosen])
    type_in(dialog.forms.masses.entries[0].fields["kg"].edit, "900")
    offer = searched(dialog).table.selected
    same([offer.code, offer.role, offer.choice.result.verdict], [chosen, "chosen", "fail"])
    assert "FAIL" in dialog.verdict.text()
    type_in(dialog.forms.masses.entries[0].fields["kg"].edit, "6")
    pick(dialog.forms.kind.widget, "    Bushings on free shafts")
    assert guide["shaft_ends"].widget.isVisible() and not guide["cover_strip"].widget.isVisible()
    same(searched(dialog).table.selected.choice.technology, "bushing")
    same(FAMILY_OF.keys(), TECHNOLOGIES.keys())


def case_all_sizes_and_remedies_come_on_request(document, given):
    narrow = replace(PICK_HEAD.select, technology="miniature-rail", maker="HIWIN")
    weak = replace(PICK_HEAD.guide, part="MGN7C")
    dialog = opened(replace(PICK_HEAD, select=narrow, guide=weak, mass=(Mass(kg=60),)))
    same([each.role for each in dialog.table.offers], ["recommended", "present"])
    dialog.all_button.click()
    dialog.work.cancel_button.click()
    same([dialog.busy, dialog.message.text(), len(codes(dialog))], [False, "Cancelled.", 2])
    dialog.remedy_button.click()
    remedies = searched(dialog).details.remedies.toPlainText()
    assert "MGN" in remedies, remedies
    dialog.all_button.click()
    assert len(codes(searched(dialog))) > 4 and dialog.table.selected.role == "present"
    dialog.table.widget.selectRow(0)
    variant = dialog.variants.itemData(1)
    pick(dialog.variants, dialog.variants.itemText(1))
    assert searched(dialog).verdict.text().startswith(variant), dialog.verdict.text()


def case_a_part_that_cannot_pass_is_not_called_recommended(document, given):
    hasty = replace(PICK_HEAD.motion, cycles_per_minute=120)
    dialog = opened(replace(PICK_HEAD, motion=hasty))
    same({each.role for each in dialog.table.offers} - {"present"}, {"conditional"})
    assert dialog.message.text().startswith("No part passes as the axis stands")


def case_a_conditional_offer_comes_first_and_brings_its_changes(document, given):
    axis = axis_from_toml(ROUTER)
    dialog = opened(axis)
    offer = dialog.table.selected
    same(
        [codes(dialog)[0], offer.role],
        [select(axis).conditional[0].result.order_code, "conditional"],
    )
    assert f"{offer.code}, with side stops" in dialog.message.text(), dialog.message.text()
    assert dialog.needs.isVisible() and dialog.needs.text().endswith("Side stops = yes")
    hands.screenshot("conditional", dialog)
    variant = dialog.variants.itemData(1)
    pick(dialog.variants, dialog.variants.itemText(1))
    searched(dialog).axis_button.click()
    obj = document.LinearAxis
    same([obj.Part, obj.SideStops, obj.Verdict], [variant, True, "pass"])


def case_a_conditional_offer_thickens_a_modelled_plate(document, given):
    axis = replace(PICK_HEAD, select=Filters(technology="miniature-rail", maker="HIWIN"))
    obj = added(document, replace(axis, guide=replace(axis.guide, part="MGN12H")))
    base = add_plate(obj, "base")
    settled(document)
    base.Thickness = 1
    obj.Mounting = "ceiling"
    settled(document)
    same(obj.Verdict, "unverified")
    dialog = opened(axis_object.axis_of(obj), obj)
    dialog.table.widget.selectRow(0)
    assert "Base thickness = " in dialog.needs.text(), dialog.message.text()
    dialog.axis_button.click()
    same([obj.Verdict, base.Thickness.Value > 1], ["pass", True])


def case_solids_load_the_guide_alike_from_either_plane(document, given):
    obj = added(document, replace(PICK_HEAD, mass=()))
    cube = document.addObject("Part::Box")  # 10 mm each way, and set on the table's centre
    cube.Placement.Base = obj.Layout.TableFrame.Base - Vector(5, 5, 0)
    document.recompute()
    add_rider(obj, cube, 1e6)
    settled(document)
    life_km = obj.ResultLifeKm
    dialog = opened(axis_object.axis_of(obj), obj)
    assert dialog.weigher.origin.get()[2] < 13
    pick(dialog.forms.forms["guide"].fields["positions_from"].widget, "table")
    same(dialog.weigher.origin.get()[2], 13)  # the height H of size 12
    (rider,) = searched(dialog).table.selected.choice.result.duty.stated_axis.mass
    same(rider.at_mm, (0, 0, 5))
    dialog.axis_button.click()
    same([obj.Layout.LoadFrame.Base.z, axis_object.loaded_axis(obj).mass[0].at_mm], [13, (0, 0, 5)])
    obj.DriveZ = obj.Layout.ContactFrame.Base.z - 13  # the drive's line stays where it was
    settled(document)
    same(obj.ResultLifeKm / life_km, 1, 1e-3)


def case_every_section_survives_the_dialog_the_document_and_the_file(document, given):
    cycle = load_axis(ROOT / "examples/measured-shuttle.toml").cycle
    axis = axis_from_toml(EVERY_SECTION + "[motion]\nstroke_mm = 1\nspeed_m_s = 1")
    axis = replace(axis, motion=None, cycle=replace(cycle, fy_column="", time_unit="s"))
    axis = replace(axis, guide=replace(axis.guide, part=part("MGN12H").order_code))
    dialog = opened(axis)
    assert dialog.forms.forms["guide"].fields["wipers"].widget.isVisible()
    log = dialog.table.selected.choice.result.duty.travel.log.lines()
    same(dialog.forms.log.text().splitlines(), log)
    assert dialog.forms.forces.totals.text().endswith("50 N in any direction")
    assert "Lubrication" in dialog.details.checklist.toPlainText()
    type_in(dialog.forms.forms["require"].fields["reliability_percent"].edit, "97 %")
    searched(dialog).axis_button.click()
    axis = replace(axis, require=replace(axis.require, reliability_percent=97))
    obj = reopened(document).LinearAxis
    same([axis_object.axis_of(obj), obj.MeasuredCycle, bool(obj.Lubrication)], [axis, log, True])
    same([obj.Duty, obj.PositionsFrom, obj.PlateFriction], ["general", "table", 0.15])
    same(labelled(obj.Document, "Rail").Shape.BoundBox.XLength, 1500)
    obj.PlateFriction = 0.2
    axis = replace(axis, plates=replace(axis.plates, friction=0.2))
    hands.command_with_file("SaveAxis", HOME / "every-section.toml", obj)
    same(load_axis(HOME / "every-section.toml"), axis)
    hands.command_with_file("OpenAxis", HOME / "every-section.toml")
    same(axis_object.axis_of(obj.Document.LinearAxis001), axis)


def case_phases_are_typed_and_what_they_displace_is_named(document, given):
    dialog = opened(PICK_HEAD)
    forms = dialog.forms
    phases = dialog.forms.lists["phase"]
    pick(forms.motion_source.widget, "Phases")
    assert searched(dialog).message.text().startswith("Add a phase")
    assert "Speed, Acceleration" in dialog.unused.text()
    for travel in ("back", "out"):
        phases.add_button.click()
        fields = phases.entries[-1].fields
        fields["travel"].set(travel)
        type_in(fields["distance_mm"].edit, "300")
        type_in(fields["time_s"].edit, "1")
    buttons = phases.entries[1].findChildren(QtGui.QPushButton)
    next(each for each in buttons if each.text() == "Move up").click()
    phases.entries[0].lists["mass"].add_button.click()
    assert searched(dialog).message.text().startswith("Phase 1: m1, Mass: It is empty")
    type_in(phases.entries[0].lists["mass"].entries[0].fields["kg"].edit, "3")
    out, back = forms.axis().phase
    same([out.travel, out.mass[0].kg, back.travel], ["out", 3, "back"])
    pick(forms.motion_source.widget, "Out and back")
    assert searched(dialog).unused.text().endswith("Phases")
    same(forms.axis().motion, PICK_HEAD.motion)


def case_the_search_is_ranked(document, given):
    panel = hands.open_panel()
    panel.search.setText("shaft 20")
    _, series, variant = panel.tree.hits[0]
    same([series.kind, variant.options["size"]], ["shaft", "20"])
    FreeCADGui.setLocale("German")
    try:
        panel.search.setText("Welle 20")
    finally:
        FreeCADGui.setLocale("English")
    same(panel.tree.hits[0][2], variant)
    assert not panel.nothing_found.isVisible()
    panel.search.setText("teapot")
    assert panel.nothing_found.isVisible()
    type_in(panel.code, "MGN12H")
    panel.equivalents_button.click()
    hands.shown("EquivalentsDialog").swap_button.click()
    hands.task_button(QtGui.QDialogButtonBox.Ok)
    same([each.OrderCode for each in document.Objects], [equivalents("MGN12H")[0].order_code])


def case_a_swap_on_a_rail_warns_and_in_an_axis_changes_the_rails(document, given):
    rail = add_part(document, part("R0445 202 31, 246"))
    document.recompute()
    command("AddBearing", rail)
    carriage = document.Objects[-1]
    command("Equivalents", carriage)
    dialog = hands.shown("EquivalentsDialog")
    row = next(i for i, each in enumerate(dialog.equivalents) if each.part.maker == "HIWIN")
    code = dialog.equivalents[row].order_code
    assert dialog.table.item(row, 2).text().startswith("× ")
    dialog.table.selectRow(row)
    hands.screenshot("equivalents", dialog)
    dialog.swap_button.click()
    same(carriage.OrderCode, code)
    assert "does not fit" in hands.shown("QMessageBox").text()
    hands.close_dialogs()
    axis = added(document, PICK_HEAD)
    command("Equivalents", axis_object.members(axis)[0])
    dialog = hands.shown("EquivalentsDialog")
    code = dialog.equivalents[0].order_code
    dialog.swap_button.click()
    same(axis.Part, code)
    assert not any(each.OrderCode.startswith("R04") for each in axis_object.members(axis))


def case_a_cancelled_drawing_leaves_nothing(document, given):
    axis = added(document, PICK_HEAD)
    before = list(document.Objects)

    def cancel_after_one_page():
        if document.findObjects("TechDraw::DrawPage"):
            hands.shown("QProgressDialog").cancel()
            timer.stop()

    timer = QtCore.QTimer(interval=0)
    timer.timeout.connect(cancel_after_one_page)
    timer.start()
    command("Drawing", axis)
    assert not timer.isActive()
    settle()
    same(document.Objects, before)
