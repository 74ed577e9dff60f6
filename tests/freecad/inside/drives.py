"""Screws, belts, their mounts and motors: as single parts, and in an axis."""

from dataclasses import replace
from itertools import product
from pathlib import Path

import FreeCADGui
from common import box, labelled, reopened, same, settled
from freecad.linear_cad_workbench import axis_object
from freecad.linear_cad_workbench.gui.parts.insert_panel import InsertPanel
from freecad.linear_cad_workbench.gui.sizing.sizing_dialog import SizingDialog
from freecad.linear_cad_workbench.inputs.load_case import axis_of
from freecad.linear_cad_workbench.output import bill
from freecad.linear_cad_workbench.output.page import add_page
from freecad.linear_cad_workbench.part_object import add_part, part_of
from freecad.linear_cad_workbench.plate_object import add_plate
from hands import pick, searched, settle, type_in

from linear_cad import check, part
from linear_cad.axis.axis_file import axis_from_toml
from linear_cad.axis.drive_sections import Drive, Motor

STAGE = axis_from_toml("""
name = "Stage"
drive = {part = "Tr8x2", drag_nm = 0.01}
motor = {part = "17HS19-2004S1", supply_v = 36}
mass = [{kg = 3, at_mm = [0, 0, 40]}]
motion = {stroke_mm = 150, speed_m_s = 0.01, acceleration_m_s2 = 0.2}
select = {technology = "miniature-rail"}
[guide]
part = "MGN12H"
rails = 2
carriages_per_rail = 2
rail_spacing_mm = 80
carriage_spacing_mm = 60
""")
BELT_AXIS = replace(STAGE, drive=Drive(part="2GT-6"))


def with_plates(document, axis):
    obj = axis_object.add_axis(document, axis)
    settled(document)
    plates = [add_plate(obj, side) for side in ("table", "base")]
    settled(document)
    return obj, plates


def clashes(obj, plates):
    return [
        (plate.Label, member.Label)
        for plate, member in product(plates, axis_object.members(obj))
        if plate.Shape.BoundBox.intersect(member.Shape.BoundBox)
        and plate.Shape.common(member.Shape).Volume > 0.5
    ]


def hole_count(plate):
    return sum(int(line.split()[0]) for line in plate.Holes)


def case_a_screw_axis_is_built_moved_drilled_and_billed(document, given):
    obj, (table, base) = with_plates(document, STAGE)
    same(obj.Verdict, "pass")
    same([text for text in table.Warnings + base.Warnings if not text.startswith("CAUTION")], [])
    same(hole_count(table), 4 * 4 + 4)  # carriages and nut housing
    housing = labelled(document, "Nut housing")
    same(box(table.Shape)[2], box(housing.Shape)[5])
    before = {each.PlaceInAxis: box(each.Shape)[0] for each in axis_object.members(obj)}
    same(clashes(obj, [table, base]), [])
    obj.Position = 150
    settled(document)
    moved = {
        each.PlaceInAxis: box(each.Shape)[0] - before[each.PlaceInAxis]
        for each in axis_object.members(obj)
    }
    same([moved[name] for name in ("nut", "nut housing", "screw", "motor")], [150, 150, 0, 0])
    billed = " ".join(line.order_code for line in bill.order_lines(document, []))
    for code in ("Tr8x2", "KP08", "17HS19-2004S1", "Spacer", housing.OrderCode):
        assert code in billed, code

    document = reopened(document)
    obj = document.LinearAxis
    same(axis_of(obj), STAGE)
    obj.MotorPart = ""
    obj.MotorSupplyV = 0
    obj.DrivePart = ""
    settled(document)
    same(axis_of(obj).motor, None)
    same(len(axis_object.members(obj)), 4 + 2)


def case_a_belt_is_laid_round_its_pulleys(document, given):
    obj, plates = with_plates(document, BELT_AXIS)
    same(obj.Verdict, check(BELT_AXIS).verdict)
    same(clashes(obj, plates), [])
    belt = box(labelled(document, "Belt (").Shape)
    for name in ("Pulley (", "Idler (", "Belt clamp"):
        wheel = box(labelled(document, name).Shape)
        assert belt[0] < (wheel[0] + wheel[3]) / 2 < belt[3], name


def case_the_dialog_keeps_the_drive_and_rates_what_it_inserts(document, given):
    too_fast = replace(STAGE, motion=replace(STAGE.motion, speed_m_s=0.5, acceleration_m_s2=10))
    left_open = replace(STAGE, motor=None, drive=Drive(kind="lead-screw"))
    for axis, verdict in ((too_fast, "fail"), (left_open, "unverified"), (STAGE, "pass")):
        dialog = SizingDialog(axis)
        dialog.show()
        offers = searched(dialog).table.offers
        same({offer.choice.result.verdict for offer in offers}, {verdict})
        same([dialog.forms.axis().drive, dialog.forms.axis().motor], [axis.drive, axis.motor])
        if axis is not STAGE:
            dialog.reject()
    type_in(dialog.forms.forms["motor"].fields["supply_v"].widget, "48 V")
    searched(dialog).axis_button.click()
    same(axis_of(document.LinearAxis).motor, Motor(part="17HS19-2004S1", supply_v=48))


def case_ends_brakes_and_made_parts_are_chosen_in_the_panel(document, given):
    panel = InsertPanel(document)
    FreeCADGui.Control.showDialog(panel)

    def find(text):
        panel.search.setText(text)
        panel.tree.setCurrentItem(panel.tree.topLevelItem(0))

    find("SFU1605")
    type_in(panel.lengths["length"].widget, "500")
    type_in(panel.extras.widget, "FK12/free")
    settle()
    same(panel.preview.OrderCode, "SFU1605, 500 mm, FK12/free")
    find("SGM7J-04A")
    pick(panel.extras.widget, "yes")
    same(panel.preview.OrderCode, "SGM7J-04A, brake")
    find("belt clamp")
    assert panel.accept()

    document = reopened(document)
    (clamp,) = document.Objects
    clamp.Code = "2GT-6 clamp, height 30"
    settled(document)
    same(box(clamp.Shape)[5], 30)


def case_a_screws_page_shows_its_ends(document, given):
    obj = add_part(document, part("SFU1605, 600 mm"))
    settled(document)
    page = add_page(document, part_of(obj), 1, obj)
    assert "M12" in Path(page.Template.PageResult).read_text(encoding="utf-8")
    views = [each for each in page.Views if each.isDerivedFrom("TechDraw::DrawViewPart")]
    assert views and all(each.getVisibleEdges() for each in views)
