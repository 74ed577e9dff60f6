"""The document objects, without a window."""

import importlib.util
import sys
from unittest import mock

import FreeCAD
import Mesh
import Part
from common import HOME, ROOT, box, labelled, reopened, same
from FreeCAD import Placement, Rotation, Vector
from freecad.linear_cad_workbench import axis_object
from freecad.linear_cad_workbench.base.host import PREFERENCES, undo_step
from freecad.linear_cad_workbench.building.frames import add_frames
from freecad.linear_cad_workbench.output import bill
from freecad.linear_cad_workbench.output.exchange import export
from freecad.linear_cad_workbench.part_object import add_part, part_of

import linear_cad
from linear_cad.families import registry


def insert(document, code="R0445 202 31, 246 mm"):
    obj = add_part(document, linear_cad.part(code))
    document.recompute()
    return obj


def pick_head(document):
    axis = axis_object.add_axis(document, linear_cad.load_axis(ROOT / "examples/pick-head.toml"))
    document.recompute()
    return axis


def case_this_freecad_has_nothing_from_pip(document, given):
    assert not any(importlib.util.find_spec(name) for name in ("OCP", "pydantic", "ezdxf"))
    assert str(HOME) in sys.modules["linear_cad"].__file__


def case_properties_recompute_and_keep_the_placement(document, given):
    rail = insert(document)
    rail.Placement = Placement(Vector(5, 0, 100), Rotation())
    rail.Size = "15"
    rail.Length = 396
    rail.T1 = 10
    rail.Cover = "cover strip"
    document.recompute()
    same(rail.OrderCode, "R0445 562 31, 396 mm, T1 = 10 mm")
    same(rail.Label, f"{rail.OrderCode} (rail)")
    same(box(rail.Shape), (5, -7.5, 100, 401, 7.5, 109.6))


def case_attachment_holds(document, given):
    plate = document.addObject("Part::Box")
    rail = insert(document)
    setattr(
        rail,
        "AttachmentSupport" if hasattr(rail, "AttachmentSupport") else "Support",
        [(plate, "Face6")],
    )
    rail.MapMode = "FlatFace"
    document.recompute()
    plate.Height = 42
    rail.Size = "20"
    document.recompute()
    same(box(rail.Shape)[2::3], (42, 57))


def case_expressions_from_a_spreadsheet(document, given):
    rail = insert(document)
    sheet = document.addObject("Spreadsheet::Sheet", "Data")
    sheet.set("A1", "=2 * 248 mm")
    sheet.set("A2", "9")
    document.recompute()
    rail.setExpression("Length", "Data.A1")
    rail.setExpression("Size", "Data.A2")
    document.recompute()
    same(rail.OrderCode, "R0445 802 31, 496 mm")
    for cell in ("2", "'13"):  # an index, and unknown text: FreeCAD alone would take either
        sheet.set("A2", cell)
        document.recompute()
        assert "Invalid" in rail.State and "is not sold with size" in rail.Problem, rail.OrderCode


def case_an_impossible_value_keeps_the_last_shape(document, given):
    rail = insert(document)
    rail.T1 = 99
    document.recompute()
    assert "Invalid" in rail.State and "6 to 20.5" in rail.getStatusString(), rail.getStatusString()
    same(box(rail.Shape)[3], 246)
    rail.T1 = 0
    document.recompute()
    same([rail.State, rail.Problem], [["Up-to-date"], ""])


def case_every_series_round_trips_through_its_properties(document, given):
    for family in registry.families():
        for series in family.series:
            for variant in (series.variants[0], series.variants[-1]):
                part = family.example(variant)
                if part.has_shape:
                    same(part_of(add_part(document, part)).order_code, part.order_code)
    same(insert(document, "R0455 504 32, 1436 mm").OrderCode, "R0455 504 32, 1436 mm")


def case_frames_follow_size_and_placement(document, given):
    carriage = insert(document, "R0442 212 01")
    top = next(each for each in add_frames(carriage) if each.MountingFrame == "FrameTop")
    carriage.Size = "20"
    carriage.Placement = Placement(Vector(7, 0, 0), Rotation(0, 0, 90))
    document.recompute()
    same(top.Placement.Base, (7, -25, 0))
    assert top in add_frames(carriage)


def case_an_axis_slides_and_checks_again(document, given):
    axis = pick_head(document)
    same([axis.Label, len(axis_object.members(axis))], ["Pick head [pass]", 6])
    same(
        [axis.ResultLifeHours, axis.ResultStaticSafety],
        [given["check"]["life_hours"], given["check"]["static_safety"]],
    )
    start = box(labelled(document, "Carriage 1").Shape)[0]
    axis.Position = 300
    axis.StaticSafety = 100
    document.recompute()
    same(box(labelled(document, "Carriage 1").Shape)[0], start + 300)
    same([axis.Label, axis.State], ["Pick head [fail]", ["Up-to-date"]])
    axis.Stroke = 0
    document.recompute()
    same(axis.Label, "Pick head [error]")
    assert "stroke_mm is 0" in axis.Problem, axis.Problem


def case_an_axis_grows_shrinks_and_undoes(document, given):
    with undo_step(document, "insert"):
        axis = pick_head(document)
    with undo_step(document, "grow"):
        axis.CarriagesPerRail = 3
        axis.Part = "R0442 513 01"
    same([len(axis.Group), labelled(document, "Rail 1").OrderCode], [11, "R0445 503 31, 516 mm"])
    with undo_step(document, "shrink"):
        axis.Rails = 1
    same(len(document.Objects), 8)
    document.undo()
    document.undo()
    document.recompute()
    same([len(document.Objects), box(labelled(document, "Rail 2").Shape)[3]], [10, 446])
    document.undo()
    same(document.Objects, [])


def case_every_example_axis_is_stored_whole(document, given):
    for path in (ROOT / "examples").glob("*.toml"):
        axis = axis_object.add_axis(document, linear_cad.load_axis(path))
        document.recompute()
        same(axis_object.loaded_axis(axis), linear_cad.load_axis(path))
        same([axis.Verdict, axis.Problem], [linear_cad.check(path).verdict, ""])


def case_documents_reopen_parametric(document, given):
    insert(document)
    pick_head(document)
    check_parametric(reopened(document, "saved"))


def case_the_documents_of_earlier_releases_open(document, given):
    paths = list((ROOT / "tests/freecad/documents").glob("*.FCStd"))
    assert paths
    for path in paths:
        opened = FreeCAD.openDocument(str(path))
        check_parametric(opened)
        if path.stem != "format-1":
            same(
                [opened.BasePlate.Dimensions, opened.LinearAxis.RidingMassKg],
                ["566 × 152 × 10 mm", 0.27],
            )
            same([len(opened.BaseHoles.Shape.Wires), opened.Block.Placement.Base.x], [44, 73])


def check_parametric(document):
    rail = document.LinearPart
    axis = document.LinearAxis
    same([rail.FormatVersion, rail.OrderCode, axis.Verdict], [3, "R0445 202 31, 246 mm", "pass"])
    rail.Length = 496
    axis.Stroke = 400
    document.recompute()
    same([box(rail.Shape)[3], box(labelled(document, "Rail 1").Shape)[3]], [496, 546])
    axis.Position = 50
    document.recompute()
    same(document.TableFrame.Placement.Base, (123, 0, 13))
    same([rail.Label, len(axis_object.members(axis))], ["R0445 202 31, 496 mm (rail)", 6])
    same({tuple(each.State) for each in document.Objects}, {("Up-to-date",)})


def case_a_newer_format_is_left_alone(document, given):
    rail = insert(document)
    rail.FormatVersion = 99
    rail.Length = 496
    document.recompute()
    assert "Update the add-on" in rail.Problem
    same(box(rail.Shape)[3], 246)


def case_the_bill_counts_links_and_arrays(document, given):
    import Draft

    def link(target, count=0):
        made = document.addObject("App::Link")
        made.LinkedObject = target
        made.ElementCount = count
        return made

    def counts(*selection):
        document.recompute()
        return {line.order_code: line.quantity for line in bill.order_lines(document, selection)}

    rail = insert(document)
    carriage = insert(document, "R0442 212 01")
    arrayed = insert(document, "R0444 212 01")
    link(rail, 3)
    link(link(rail))
    unit = document.addObject("App::Part")
    unit.addObject(carriage)
    group = document.addObject("App::LinkGroup")
    group.ElementList = [link(unit), link(unit, 2)]
    link(group)
    Draft.make_ortho_array(arrayed, n_x=2, n_y=3, n_z=1, use_link=True)
    same(
        counts(), {"R0445 202 31, 246 mm": 1 + 3 + 2, "R0442 212 01": 1 + 3 + 3, "R0444 212 01": 6}
    )
    rail.Visibility = False  # now only the source of its links
    same(counts()["R0445 202 31, 246 mm"], 5)
    pair = link(pick_head(document), 2)
    same(counts(pair)["R0442 213 01"], 8)
    sheet = bill.write_bill(document, bill.order_lines(document, [pair]))
    document.recompute()
    same([sheet.B3, sheet.C3, sheet.B5, sheet.I5], [4, "R0445 203 31, 446 mm", 72, 2.1])


def case_step_and_stl(document, given):
    axis = pick_head(document)
    axis.Placement.Base = Vector(0, 0, 100)
    for suffix in ("step", "stl"):
        export([axis], HOME / "ось" / f"軸.{suffix}")
        (HOME / "ось" / f"軸.{suffix}").replace(HOME / f"back.{suffix}")
    volume = sum(each.Shape.Volume for each in axis_object.members(axis))
    back = Part.read(str(HOME / "back.step"))
    mesh = Mesh.Mesh(str(HOME / "back.stl"))
    same([back.Volume, *box(back)], [volume, 0, -73.5, 100, 446, 73.5, 113], 1e-2)
    assert "PRODUCT('Carriage 1 (R0442 213 01)'" in (HOME / "back.step").read_text()
    assert mesh.isSolid()
    same(mesh.Volume, volume, volume / 200)


def case_stl_past_the_limit_is_refused(document, given):
    rail = insert(document)
    refusal = ""
    with mock.patch("linear_cad.output.cad.mesh_size.MOST_TRIANGLES", 1_000):
        export([rail], HOME / "long.step")
        try:
            export([rail], HOME / "long.stl")
        except linear_cad.InputError as error:
            refusal = str(error)
    assert "the limit is 1,000" in refusal
    same([each.name for each in HOME.glob("long.*")], ["long.step"])


def case_own_tables_by_preference(document, given):
    (HOME / "tables").mkdir(exist_ok=True)
    (HOME / "tables/R0445.csv").write_text("size;H2\n12;7,9\n")
    FreeCAD.ParamGet(PREFERENCES).SetString("TablesFolder", str(HOME / "tables"))
    try:
        same(box(insert(document).Shape)[5], 7.9)
    finally:
        FreeCAD.ParamGet(PREFERENCES).SetString("TablesFolder", "")
    same(box(insert(document).Shape)[5], 7.8)
