"""A document as the release 701ae59 saved it, in FreeCAD 0.20 with a window.

It has loose parts, a carriage on a rail, a ball-rail axis with plates, a hole sketch, a riding
solid and a bill, and a roller axis with rack and pinion. document.json is its `summary` then.

rails.FCStd, from the same release, has "MGN15, 250 mm", the same with T1 = 20, "MGN15, 230 mm", and
an axis with a base plate whose `runs_on` is the first of them.
"""

import json
import re

import FreeCAD
import hands
from common import ROOT, box, labelled, reopened, same, settled
from PySide import QtGui

RELEASE = ROOT / "tests/released/701ae59"
RESULTS = ("Verdict", "OrderCode", "Problem", "Mismatch", "Holes", "RidingMassKg", "ResultLifeKm")


def class_of(proxy):
    return f"{type(proxy).__module__}.{type(proxy).__name__}"


def summary_of(obj):
    entry = {"Label": obj.Label}
    for name in RESULTS:
        if name in obj.PropertiesList:
            entry[name] = getattr(obj, name)
    if "Placement" in obj.PropertiesList:
        entry["Placement"] = [round(each, 6) for each in obj.Placement.toMatrix().A[:12]]
    if obj.isDerivedFrom("Part::Feature") and not obj.isDerivedFrom("Part::Datum"):
        entry["box"] = [round(each, 4) for each in box(obj.Shape)]
    if "Proxy" in obj.PropertiesList:
        entry["proxy"] = class_of(obj.Proxy)
        entry["view provider"] = class_of(obj.ViewObject.Proxy)
    return entry


def summary(document):
    return {obj.Name: summary_of(obj) for obj in document.Objects}


def check_as_released(document):
    released = json.loads((RELEASE / "document.json").read_text())
    # The torques have been corrected since, and the holes of this rail are now the maker's.
    released["BillOfMaterials"]["Label"] += " [out of date]"
    released["HoleFrames1"]["Placement"][3] = 25 + 40
    now = summary(document)
    same(sorted(now), sorted(released))
    for name, entry in released.items():
        for key, value in entry.items():
            tolerance = 1e-3 if key == "box" else 1e-5
            same([name, key, now[name][key]], [name, key, value], tolerance)
    same([obj.Name for obj in document.Objects if "Invalid" in obj.State], [])


def open_released():
    return FreeCAD.openDocument(str(RELEASE / "document.FCStd"))


def case_it_opens_whole(document, given):
    check_as_released(open_released())


def case_built_anew_it_is_the_same(document, given):
    opened = open_released()
    for obj in opened.Objects:
        if "ShapeKey" in obj.PropertiesList:
            obj.ShapeKey = ""  # or its stored shape would stay
        obj.touch()
    settled(opened)
    check_as_released(opened)


def case_it_follows_a_change_and_comes_back(document, given):
    opened = open_released()
    axis = opened.LinearAxis
    stroke = axis.Stroke.Value
    base_end = box(opened.BasePlate.Shape)[3]
    axis.Stroke = stroke + 100
    settled(opened)
    same(box(opened.BasePlate.Shape)[3], base_end + 100)
    axis.Stroke = stroke
    settled(opened)
    check_as_released(opened)


def warning_boxes():
    hands.settle()
    boxes = hands.WINDOW.findChildren(QtGui.QMessageBox)
    texts = [each.text() for each in boxes if each.isVisible()]
    hands.close_dialogs()
    return texts


def holes_along(shape):
    circles = [each.Curve for each in shape.Edges if each.Curve.TypeId == "Part::GeomCircle"]
    return sorted({round(each.Center.x, 3) for each in circles if abs(each.Axis.z) > 0.99})


def case_rails_whose_holes_move_say_so_once(document, given):
    warning_boxes()  # closes those of the cases before
    opened = FreeCAD.openDocument(str(RELEASE / "rails.FCStd"))
    (text,) = warning_boxes()
    loose, in_axis = [line for line in text.splitlines() if "MGNR15" in line]
    assert re.findall(r" (\d+)\b", loose) == ["7", "5", "6", "25"], loose
    assert re.findall(r" (\d+)\b", in_axis) == ["1", "6", "15", "6", "25"], in_axis
    for obj in (opened.LinearPart, labelled(opened, "Rail 1"), opened.BasePlate):
        same(holes_along(obj.Shape), [25, 65, 105, 145, 185, 225])
    opened.LinearPart.touch()
    settled(opened)
    same(warning_boxes(), [])
    settled(reopened(opened))
    same(warning_boxes(), [])
