"""Building on axes and tracks, without a window."""

import math
from dataclasses import replace

import FreeCAD
import Part
from common import HOME, ROOT, box, labelled, reopened, same, settled
from FreeCAD import Placement, Rotation, Vector
from freecad.linear_cad_workbench import axis_object
from freecad.linear_cad_workbench.base.host import undo_step
from freecad.linear_cad_workbench.building.bearings import add_bearing
from freecad.linear_cad_workbench.building.frames import add_frames, add_hole_frame
from freecad.linear_cad_workbench.building.riders import add_rider
from freecad.linear_cad_workbench.choosing.part_search import ranked_series
from freecad.linear_cad_workbench.hole_sketch import add_hole_sketch
from freecad.linear_cad_workbench.inputs import load_case
from freecad.linear_cad_workbench.output import bill
from freecad.linear_cad_workbench.output.bill_watch import watched_bill
from freecad.linear_cad_workbench.output.exchange import export
from freecad.linear_cad_workbench.plate_object import add_plate, drill_solid
from objects import insert, pick_head

import linear_cad


def block(document, size, at):
    solid = document.addObject("Part::Box", "Block")
    solid.Length, solid.Width, solid.Height = size
    solid.Placement.Base = Vector(at)
    document.recompute()
    return solid


def attach(obj, to, element="", mode="ObjectXY"):
    support = "AttachmentSupport" if hasattr(obj, "AttachmentSupport") else "Support"
    setattr(obj, support, [(to, element)])
    obj.MapMode = mode


def link_to(target):
    link = target.Document.addObject("App::Link")
    link.LinkedObject = target
    return link


def refusal(action, *arguments):
    try:
        action(*arguments)
    except linear_cad.InputError as error:
        return str(error)
    raise AssertionError("it was not refused")


def case_what_is_attached_follows_position_and_size(document, given):
    axis = pick_head(document)
    carriage = labelled(document, "Carriage 1")
    on_frame, on_face, by_expression = (block(document, (1, 1, 1), (0, 0, 0)) for _ in range(3))
    attach(on_frame, document.TableFrame)
    top = next(i for i, f in enumerate(carriage.Shape.Faces, 1) if f.BoundBox.ZMin > 12.999)
    attach(on_face, carriage, f"Face{top}", "FlatFace")
    by_expression.setExpression(
        "Placement", f"{carriage.Name}.Placement * {carriage.Name}.FrameTop"
    )
    settled(document)
    start = on_face.Placement.Base.x
    axis.Position = 100
    settled(document)
    same([on_frame.Placement.Base, by_expression.Placement.Base], [(173, 0, 13), (133, -60, 13)])
    same(on_face.Placement.Base.x, start + 100)
    axis.Part = "R0442 513 01"
    settled(document)
    same([each.Placement.Base.z for each in (on_frame, on_face, by_expression)], [16] * 3)
    same(carriage.Label, "Carriage 1 (R0442 513 01)")
    axis.Placement.Base = Vector(0, 0, 5)
    settled(document)
    assert any("attached from outside" in each for each in axis.Findings), axis.Findings


def case_expressions_on_an_axis_need_one_recompute(document, given):
    sheet = document.addObject("Spreadsheet::Sheet", "Data")
    axis = pick_head(document)
    sheet.set("A1", "=400 mm")
    document.recompute()
    axis.setExpression("Stroke", "Data.A1")
    axis.setExpression("Position", "LinearAxis.Stroke / 2")
    settled(document)
    document = reopened(document)
    axis = document.LinearAxis
    document.Data.set("A1", "=500 mm")
    settled(document)
    same(document.TableFrame.Placement.Base.x, 73 + 250)
    same(labelled(document, "Rail 1").OrderCode, "R0445 203 31, 646 mm")
    typed = load_case.axis_of(axis)
    load_case.store(
        axis, replace(typed, name="Feeder", motion=replace(typed.motion, stroke_mm=350))
    )
    settled(document)
    same([axis.Stroke.Value, axis.Position.Value, axis.Label], [350, 175, "Feeder [pass]"])


def case_copies_lead_their_own_lives(document, given):
    axis = pick_head(document)
    twin = document.copyObject(axis, True)
    loose = document.copyObject(labelled(document, "Carriage 1"))
    twin.Part = "R0442 513 01"
    settled(document)
    axis.Part = "R0442 813 01"
    settled(document)
    codes = [axis_object.members(each)[0].OrderCode for each in (axis, twin)]
    same([*codes, loose.OrderCode], ["R0442 813 01", "R0442 513 01", "R0442 213 01"])


def case_a_shorter_stroke_takes_the_table_along(document, given):
    axis = pick_head(document)
    axis.Position = 300
    settled(document)
    axis.Stroke = 200
    settled(document)
    code = labelled(document, "Rail 1").OrderCode
    same([axis.Position.Value, code], [200, "R0445 203 31, 346 mm"])
    assert code in [line.order_code for line in bill.order_lines(document)]
    axis.setExpression("Position", "900 mm")
    settled(document)
    assert "shown at 200 mm" in axis.Findings[-1]
    axis.Rails = 7
    assert "rails is 7" in refusal(bill.order_lines, document)
    assert "rails is 7" in refusal(export, [labelled(document, "Rail 1")], HOME / "stale.step")


def case_plates_are_drilled_and_follow_the_size(document, given):
    axis = pick_head(document)
    table = add_plate(axis, "table")
    base = add_plate(axis, "base")
    holes = add_hole_sketch(axis, "table")
    settled(document)
    same(table.Holes, ["16 × Ø3.4 through, for M3, counterbore Ø6.5 × 5"])
    same(base.Holes, ["36 × M3, thread 6 deep, drill 7.5 deep"])
    same(box(base.Shape), (-10, -76, -10, 456, 76, 0))
    same(base.Shape.Volume, 10 * 466 * 152 - 36 * 7.5 * math.pi * 1.25**2, 1e-3)
    removed = 16 * math.pi * 5 * (1.7**2 + 3.25**2)
    same(table.Shape.Volume, 134.8 * 167 * 10 - removed, 1e-3)
    axis.Part = "R0442 513 01"
    axis.Position = 120
    base.Thickness = 20
    settled(document)
    same(base.Holes, ["22 × M3, thread 6.5 deep, drill 8 deep"])
    same(base.Warnings, [])  # its screws are those of the bill
    mouths = {
        tuple(round(each, 4) for each in (member.Placement * frame).Base)
        for member in axis_object.members(axis)
        for frame in member.HoleFrames
        if member.PlaceInAxis.startswith("carriage")
    }
    for shape in (table.Shape, holes.Shape):
        circles = [e.Curve for e in shape.Edges if e.Curve.TypeId == "Part::GeomCircle"]
        centres = {tuple(round(each, 4) for each in circle.Center) for circle in circles}
        assert len(mouths) == 16 and mouths <= centres, (mouths, centres)
    same([table.AutoThickness, base.AutoThickness, table.Thickness.Value], [True, False, 10])
    table.Thickness = 3
    settled(document)
    same(axis_object.loaded_axis(axis).plates.table_thickness_mm, 3)
    table.AutoThickness = True
    typed = load_case.axis_of(axis)
    load_case.store(axis, replace(typed, plates=replace(typed.plates, table_thickness_mm=12.5)))
    settled(document)
    same([table.Thickness.Value, table.Warnings, table.Label], [12.5, [], "Table plate"])
    table.Thickness = 20
    settled(document)
    assert "of the 12.5 mm" in table.Warnings[0] and table.Label == "Table plate [see Warnings]"


def case_plates_of_the_other_families_clear_their_parts(document, given):
    for name in ("box-pusher", "grinder-slide", "gantry-beam"):
        example = linear_cad.load_axis(ROOT / f"examples/{name}.toml")
        axis = axis_object.add_axis(document, example)
        plates = [add_plate(axis, side) for side in ("table", "base")]
        settled(document)
        for plate in plates:
            assert len(plate.Shape.Solids) == 1, (name, plate.Warnings)
            for member in axis_object.members(axis):
                x0, y0, z0, x1, y1, z1 = box(member.Shape)
                inner = Part.makeBox(x1 - x0, y1 - y0, z1 - z0 - 0.02, Vector(x0, y0, z0 + 0.01))
                if inner.BoundBox.intersect(plate.Shape.BoundBox):
                    assert plate.Shape.common(inner).Volume < 1e-3, (name, member.Label)
    assert "Do not drill" in plate.Warnings[0] and "see Warnings" in plate.Label


def case_a_solid_of_ones_own_is_drilled(document, given):
    axis = pick_head(document)
    blank = block(document, (160, 180, 12), (-7, -90, 13))
    drilled = drill_solid(axis, blank)
    settled(document)
    axis.Part = "R0442 513 01"
    axis.Position = 50
    settled(document)
    same(box(drilled.Shape)[2::3], (16, 28))
    same(box(drilled.Shape), box(blank.Shape))
    same(drilled.Holes, ["16 × Ø3.4 through, for M3, counterbore Ø6.5 × 7.5"])
    blank.Width = 100
    document.recompute()
    assert "At 8 of 16 holes" in axis.Problem and axis.Verdict == "error", axis.Problem


def case_the_axis_tells_of_a_sunk_rider_and_a_thin_base(document, given):
    axis = pick_head(document)
    table = add_plate(axis, "table")
    base = add_plate(axis, "base")
    settled(document)
    add_rider(axis, block(document, (20, 20, 20), (60, -10, 13 + 10)), 2700)
    settled(document)
    assert not any("reaches into" in each or "Base plate" in each for each in axis.Findings)
    table.Thickness = 15
    base.Thickness = 2
    settled(document)
    findings = " ".join(axis.Findings)
    assert "Block reaches into Table plate." in findings, findings
    assert "Base plate: " in findings and "Too little thread" in findings, findings


def case_the_verdict_follows_what_rides(document, given):
    axis = pick_head(document)
    axis.Placement = Placement(Vector(1000, 0, 0), Rotation())
    typed = len(load_case.axis_of(axis).mass)
    life = axis.ResultLifeKm
    load = block(document, (100, 100, 20), (1023, -50, 13))
    with undo_step(document, "ride"):
        add_rider(axis, load, 7850)
    same([axis.RidingMassKg, load.getGlobalPlacement().Base], [1.57, (1023, -50, 13)])
    assert axis.ResultLifeKm < life
    axis.Position = 200
    settled(document)
    mass = axis_object.loaded_axis(axis).mass[typed]
    same([mass.at_mm, load.Placement.Base.x], [(0, 0, 23 - 5.46), 223])
    load.Height = 3000
    settled(document)
    same(axis.Verdict, "fail")
    load.Height = 0  # FreeCAD then skips the axis
    document.recompute()
    assert axis.Verdict == "error" and axis.Problem.startswith("Block"), axis.Problem
    load.Height = 20
    settled(document)
    same(axis.Verdict, "pass")
    fixed = block(document, (1, 1, 1), (0, 0, 0))
    attach(fixed, document.BaseFrame)
    assert "does not move" in refusal(add_rider, axis, fixed, 7850)
    circular = block(document, (1, 1, 1), (0, 0, 0))
    circular.setExpression("Length", "LinearAxis.Stroke")
    assert "write Layout" in refusal(add_rider, axis, circular, 7850)


def case_a_carriage_stays_on_its_rail(document, given):
    rail = insert(document)
    first = add_bearing(rail)
    settled(document)
    second = add_bearing(rail)
    rail.Placement = Placement(Vector(0, 0, 7), Rotation(90, 0, 0))
    settled(document)
    same([first.Placement.Base, first.Mismatch], [(0, 123, 7), ""])
    same([first.Label, second.Label], [f"{first.OrderCode} (carriage{n})" for n in ("", " 2")])
    rail.Size = "20"
    settled(document)
    assert "overlaps" in first.Mismatch and "overlaps" in second.Mismatch
    same(first.Warnings[0], first.Mismatch)
    rail.Size = "15"
    second.Position = 999
    settled(document)
    same([first.Size, box(second.Shape)[4], first.Mismatch], ["15", 246, ""])
    first.FollowSize = False
    first.Size = "12"
    settled(document)
    assert "does not fit" in first.Warnings[0]
    wide = add_bearing(link_to(insert(document, "R0455 202 31, 236 mm")))
    wide.Track.Placement.Base = Vector(0, 50, 0)
    settled(document)
    same([wide.Series in ("R0441", "R0443"), wide.Placement.Base], [True, (118, 50, 0)])
    assert "No single" in refusal(add_bearing, insert(document, "RB 72.1R"))


def case_a_bushing_takes_the_size_of_its_shaft(document, given):
    shaft = insert(document, "R1000 012 00, 300 mm")
    bushing = add_bearing(shaft)
    shaft.Size = "20"
    settled(document)
    same([bushing.Size, bushing.Placement.Base.y, bushing.Mismatch], ["20", 0, ""])
    supported = add_bearing(insert(document, "R1010 020 00, 600 mm"))
    settled(document)
    same(supported.Placement.Base.z, supported.Track.FrameAxis.Base.z)
    assert "open" in supported.Title, supported.Title


def case_frames_of_holes_survive_a_new_length(document, given):
    rail = insert(document)
    carriage = add_bearing(rail)
    frames = {each.MountingFrame: each for each in add_frames(rail)}
    third = add_hole_frame(rail, 2)
    link = link_to(rail)
    link.Placement.Base = Vector(0, 40, 0)
    linked = {each.MountingFrame: each for each in add_frames(link)}
    rail.Length = 496
    settled(document)
    same([third.Placement.Base.x, frames["HoleFrames[-1]"].Placement.Base.x], [60.5, 485.5])
    same(frames["FrameSlide"].Placement.Rotation.multVec(Vector(0, 0, 1)), (1, 0, 0))
    same(linked["FrameSlide"].Placement.Base, (248, 40, 0))
    same(carriage.getParentGeoFeatureGroup(), rail.getParentGeoFeatureGroup())
    assert rail.getParentGeoFeatureGroup() != link.getParentGeoFeatureGroup()


def case_no_label_is_a_false_code(document, given):
    first, second = (insert(document, "R0442 212 01") for _ in range(2))
    copy = document.copyObject(first)
    link = link_to(first)
    link.Label = first.Label
    for each in (first, second, copy, link):
        assert each.Label.startswith("R0442 212 01 (carriage"), each.Label
    first.Label = "Left, R0442 212 01 (spare)"
    second.Label = "R0442 212 002"  # as in format 1
    first.Size = "15"
    second.Size = "15"
    copy.Size = "15"
    settled(document)
    same(first.Label, "Left, R0442 512 01 (spare)")
    assert all(each.Label.startswith("R0442 512 01 (carriage") for each in (second, copy))


def case_a_size_named_by_an_expression_is_that_size(document, given):
    bushing = insert(document, "R0602 012 10")
    shaft = insert(document, "R1000 020 00, 300 mm")
    sheet = document.addObject("Spreadsheet::Sheet", "Data")
    sheet.set("A1", f"={bushing.Name}.Size")
    document.recompute()
    for expression in (f"{bushing.Name}.Size", f"<<{bushing.Label}>>.Size", "Data.A1"):
        shaft.setExpression("Size", expression)
        settled(document)
        same([shaft.Size, shaft.OrderCode], ["12", "R1000 012 00, 300 mm"])
    shaft.setExpression("Size", f"{bushing.Name}.Size + 2")
    document.recompute()
    assert "place in the list" in shaft.Problem, shaft.Problem


def case_links_and_arrays_are_exported_in_place(document, given):
    axis = pick_head(document)
    row = link_to(insert(document, "R0442 212 01"))
    row.ElementCount = 2
    row.ElementList[1].Placement.Base = Vector(100, 0, 0)
    moved = link_to(axis)
    moved.Placement.Base = Vector(0, 0, 50)
    document.recompute()
    for obj, expected in (
        (row, (-17.4, -13.5, 3, 117.4, 13.5, 13)),
        (moved, (0, -73.5, 50, 446, 73.5, 63)),
    ):
        export([obj], HOME / "linked.step")
        same(box(Part.read(str(HOME / "linked.step"))), expected, 1e-2)
    same([FreeCAD.ActiveDocument, len(FreeCAD.listDocuments())], [document, 1])


def case_a_changed_log_is_checked_again(document, given):
    for name in ("measured-shuttle.toml", "measured-shuttle.csv"):
        (HOME / name).write_text((ROOT / "examples" / name).read_text())
    log = HOME / "measured-shuttle.csv"
    light = log.read_text()
    heavy = light.replace(",0.0\n", ",-90000\n")
    axis_object.add_axis(document, linear_cad.load_axis(HOME / "measured-shuttle.toml"))
    settled(document)
    same(document.LinearAxis.Verdict, "pass")
    log.write_text(heavy)
    document = reopened(document)
    axis = document.LinearAxis
    same(axis.Verdict, "fail")
    log.unlink()
    assert log.name in refusal(bill.order_lines, document)
    same(axis.Verdict, "error")
    log.write_text(light)
    settled(document)
    same(axis.Verdict, "pass")
    log.write_text(heavy)
    settled(document)
    same(axis.Verdict, "fail")


def case_a_typed_thickness_counts(document, given):
    axis = pick_head(document)
    heavy = (linear_cad.Mass(kg=100, at_mm=(0, 0, 20)),)
    load_case.store(axis, replace(load_case.axis_of(axis), mass=heavy))
    axis.Part = "R0442 213 01"
    axis.Mounting = "wall"
    table = add_plate(axis, "table")
    base = add_plate(axis, "base")
    settled(document)
    typed = load_case.axis_of(axis)
    same(axis_object.loaded_axis(axis), typed)
    table.Thickness = 30
    base.Thickness = 1
    settled(document)
    plates = replace(typed.plates, table_thickness_mm=30, base_thickness_mm=1)
    same(axis_object.loaded_axis(axis), replace(typed, plates=plates))
    same(axis.Verdict, "unverified")
    base.AutoThickness = True
    settled(document)
    same(axis.Verdict, "pass")


def case_a_stale_bill_is_stamped(document, given):
    def make():
        with undo_step(document, "bill"):
            return watched_bill(document, [], bill.order_lines(document), "")

    pick_head(document)
    same(make(), make())
    document = reopened(document)
    axis = document.LinearAxis
    sheet = document.BillOfMaterials
    axis.Position = 50
    settled(document)
    same(sheet.Label, "Bill of materials")
    axis.Part = "R0442 513 01"
    settled(document)
    assert "[out of date]" in sheet.Label and "OUT OF DATE" in sheet.get(sheet.StampCell)
    assert make() != sheet
    axis.Part = "R0442 213 01"
    settled(document)
    assert "out of date" not in sheet.Label and not sheet.getContents(sheet.StampCell)


def case_what_the_check_does_not_see_is_named(document, given):
    def is_said(words):
        settled(document)
        return any(words in each for each in axis.Findings)

    axis = pick_head(document)
    solid = block(document, (9, 9, 9), (0, 0, 0))
    attach(solid, document.TableFrame)
    assert is_said("Block is not weighed")
    add_rider(axis, solid, 7850)
    assert not is_said("not weighed")
    container = document.addObject("App::Part")
    container.addObject(axis)
    assert not is_said("is turned")
    container.Placement.Rotation = Rotation(Vector(0, 1, 0), -90)
    assert is_said("is turned")
    axis.Mounting = "vertical"
    assert not is_said("is turned")
    container.Placement = Placement()
    assert not is_said("is turned")


def case_the_search_passes_over_a_length(document, given):
    assert ranked_series("MGN12, 350 mm") == ranked_series("MGN12") != []
