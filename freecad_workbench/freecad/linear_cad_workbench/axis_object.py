"""A whole axis as a document object: it holds the load case and the parts, and gives the verdict.

It is recomputed last, and moves nothing; layout_object.py says why.
"""

import math
from dataclasses import replace
from typing import Any

import FreeCAD
from freecad.linear_cad_workbench import part_object
from freecad.linear_cad_workbench.frames import add_coordinate_system, frames_of
from freecad.linear_cad_workbench.host import tr
from freecad.linear_cad_workbench.labels import mark
from freecad.linear_cad_workbench.layout_object import (
    SIDES,
    add_layout,
    copy_inputs,
    frame_property,
)
from freecad.linear_cad_workbench.load_case import add_inputs, axis_of, input_names, store
from freecad.linear_cad_workbench.model_warnings import model_warnings
from freecad.linear_cad_workbench.plate_design import with_thickness
from freecad.linear_cad_workbench.proxy import (
    FORMAT_VERSION,
    Object,
    Proxy,
    assign,
    digest,
    ensure_link,
    ensure_property,
    ensure_result,
    expression_of,
    failed_among,
    failure_of,
    is_attached,
    role_of,
)
from freecad.linear_cad_workbench.riders import release, riding_masses

from linear_cad import Axis, InputError, Result, check
from linear_cad.model.arrangement import Arrangement
from linear_cad.output.bom import bom_rows
from linear_cad.output.captions import checklist_lines, lubrication_lines, verdict_line
from linear_cad.workflows.check import arrange

_VERDICTS = ("pass", "fail", "unverified", "error")


def add_axis(document: Any, axis: Axis) -> Object:
    obj = document.addObject("App::GeometryPython", "LinearAxis")
    obj.addExtension("App::GeoFeatureGroupExtensionPython")
    AxisProxy(obj)
    store(obj, axis)
    complete(obj)
    return obj


def complete(obj: Object) -> None:
    """Gives a layout and its two frames to a new axis, or to one of format 1."""
    obj.Layout = add_layout(obj)
    copy_inputs(obj)
    for member in members(obj):
        ensure_link(member, "Layout")
    for each in obj.Group:
        if hasattr(each, "PlaceInAxis") or role_of(each) in ("plate", "holes"):
            each.Layout = obj.Layout
    for side, label in zip(SIDES, (tr("Table frame"), tr("Base frame")), strict=True):
        frame = _axis_frame(obj, side) or add_coordinate_system(obj, frame_property(side), label)
        ensure_property(frame, "String", "AxisFrame", "Base", "", "Hidden")
        frame.AxisFrame = side
        frame.setExpression("Placement", f"{obj.Layout.Name}.{frame_property(side)}")


def has_layout(obj: Object) -> bool:
    """A copy that was made without its contents still points to the original's."""
    return getattr(obj, "Layout", None) in getattr(obj, "Group", ())


def _axis_frame(obj: Object, side: str) -> Object | None:
    return next((each for each in obj.Group if getattr(each, "AxisFrame", "") == side), None)


def as_modelled(obj: Object, typed: Axis) -> Axis:
    """With the solids that ride on the table, and with the plates as thick as they are."""
    axis = replace(typed, mass=(*typed.mass, *riding_masses(obj)))
    plates = [each for each in obj.Group if role_of(each) == "plate" and each.CountedThickness]
    # The thinnest of a side comes last, and so counts.
    for plate in sorted(plates, key=lambda each: -each.CountedThickness):
        if plate.Blank or not plate.AutoThickness:
            axis = with_thickness(axis, plate.Side, plate.CountedThickness)
    return axis


def loaded_axis(obj: Object) -> Axis:
    return as_modelled(obj, axis_of(obj))


def result_of(obj: Object) -> Result:
    return check(loaded_axis(obj))


def members(obj: Object) -> list[Object]:
    """The parts that the axis made; users may put more into it."""
    return [each for each in obj.Group if role_of(each) == "part" and hasattr(each, "PlaceInAxis")]


def axis_around(obj: Object) -> Object | None:
    """The object itself if it is an axis, or else the axis that holds it."""
    while obj is not None and role_of(obj) != "axis":
        obj = obj.getParentGeoFeatureGroup()
    return obj


def empty(obj: Object) -> None:
    """Before an axis is deleted: removes what it made, and frees what the user put on it."""
    for each in obj.Group:
        release(obj, each)
        if blank := getattr(each, "Blank", None):
            blank.Visibility = True
    frames = [each for each in obj.Group if hasattr(each, "AxisFrame")]
    drilled = [each for each in obj.Group if role_of(each) in ("plate", "holes")]
    _remove([*frames, *drilled, *members(obj), *filter(None, [obj.Layout])])


def after_recompute(obj: Object) -> None:
    """What cannot be done in `execute`.

    FreeCAD skips the axis if something in it fails, which would leave the old verdict standing.
    And if an object is removed during a recompute, 0.20 removes all later ones of its name too.
    """
    if obj.FormatVersion != FORMAT_VERSION:
        return
    if failed := failed_among(obj.OutListRecursive):
        reason = failure_of(failed)
        assign(obj, Problem=reason if failed == obj.Layout else f"{failed.Label}: {reason}")
        obj.Proxy.on_problem(obj)
        return
    if spare := [each for each in members(obj) if each.PlaceInAxis not in obj.Layout.Places]:
        was_touched = "Touched" in obj.State
        _remove(spare)
        if not was_touched:
            obj.purgeTouched()
    if not obj.Problem and "Touched" not in obj.State:
        _renew_model_warnings(obj)


def _renew_model_warnings(obj: Object) -> None:
    """Its container, and what is attached from outside, change without recomputing the axis."""
    warnings = [f"warning: {text}" for text in model_warnings(obj)]
    findings = [each for each in obj.Findings if each not in obj.ModelWarnings]
    assign(obj, Findings=[*findings, *warnings], ModelWarnings=warnings)


def _remove(objects: list[Object]) -> None:
    for obj in objects:
        for each in (*frames_of(obj), obj):
            for user in each.InList:
                if is_attached(user):
                    FreeCAD.Console.PrintWarning(
                        tr("{name} has lost what it was attached to.").format(name=user.Label)
                        + "\n"
                    )
                    user.MapMode = "Deactivated"  # it stays where it is
            each.Document.removeObject(each.Name)


class AxisProxy(Proxy):
    role = "axis"

    def add_properties(self, obj: Object) -> None:
        add_inputs(obj)
        ensure_link(obj, "Layout")
        ensure_property(
            obj, "LinkListGlobal", "Riders", "Axis", "Solids whose mass is added to the load"
        )
        ensure_result(obj, "String", "Verdict", "pass, fail or unverified")
        ensure_result(obj, "String", "Summary", "What governs")
        ensure_result(
            obj, "Float", "ResultLifeHours", "Nominal life in hours; 0 if it has no limit"
        )
        ensure_result(obj, "Float", "ResultLifeKm", "Nominal life in km; 0 if it has no limit")
        ensure_result(obj, "Float", "ResultStaticSafety", "S0; 0 if it has no limit")
        ensure_result(obj, "Float", "RidingMassKg", "Of the Riders, beside the typed masses")
        ensure_result(obj, "StringList", "Checklist", "Each topic, with its status and reason")
        ensure_result(obj, "String", "Displacement", "Of the tool point, under load")
        ensure_result(obj, "StringList", "Lubrication", "What the maker asks for")
        ensure_result(obj, "StringList", "MeasuredCycle", "What was read from its file")
        ensure_result(obj, "StringList", "Findings", "All that the check has to say")
        ensure_property(obj, "StringList", "ModelWarnings", "Base", "", "Hidden", "Output")
        ensure_property(obj, "String", "OrderKey", "Base", "", "Hidden", "Output")

    def is_outdated(self, obj: Object) -> bool:
        """Earlier releases kept no OrderKey, by which a bill notices a change."""
        return not (obj.OrderKey or obj.Problem)

    def onChanged(self, obj: Object, name: str) -> None:
        document = obj.Document
        if document.Restoring or document.Transacting or "Restore" in obj.State:
            return
        if name in ("ExpressionEngine", *input_names()) and has_layout(obj):
            copy_inputs(obj)

    def update(self, obj: Object) -> None:
        typed = axis_of(obj)
        if typed != axis_of(obj.Layout):
            raise InputError(tr("Layout differs from the axis. Change the axis, never its Layout."))
        loaded = as_modelled(obj, typed)
        result, masses = check(loaded), loaded.mass[len(typed.mass) :]
        arrangement = arrange(result)
        _add_missing_members(obj, arrangement)
        assign(obj, OrderKey=digest(bom_rows(arrangement.order_lines())))
        if expression_of(obj, "Position") is None:
            assign(obj, Position=obj.Layout.TablePosition)
        findings = [f"{finding.level}: {finding.message}" for finding in result.findings]
        assign(obj, Checklist=checklist_lines(result), RidingMassKg=sum(each.kg for each in masses))
        log = result.duty.travel.log
        assign(obj, Displacement=str(result.displacement or ""))
        assign(obj, Lubrication=lubrication_lines(result), MeasuredCycle=log.lines() if log else [])
        figures = (result.life_hours, result.life_km, result.static_safety)
        _show(obj, result.verdict, verdict_line(result), findings, *figures)

    def on_problem(self, obj: Object) -> None:
        assign(obj, Checklist=[], Displacement="", Lubrication=[], MeasuredCycle=[])
        _show(obj, "error", obj.Problem, [], 0, 0, 0)


def _show(obj: Object, verdict: str, summary: str, findings: list[str], *figures: float) -> None:
    hours, km, safety = (float(figure) if math.isfinite(figure) else 0.0 for figure in figures)
    mark(obj, verdict, *_VERDICTS)
    assign(obj, Verdict=verdict, Summary=summary, Findings=findings)
    assign(obj, ResultLifeHours=hours, ResultLifeKm=km, ResultStaticSafety=safety)


def _add_missing_members(obj: Object, arrangement: Arrangement) -> None:
    """Members keep their identity by name, so what is attached to them stays."""
    if [each.part.order_code for each in arrangement.placements] != obj.Layout.OrderCodes:
        raise InputError(
            tr("The riders' mass changes the choice of parts. Type it in among the masses.")
        )
    present = {member.PlaceInAxis for member in members(obj)}
    for each in arrangement.placements:
        if each.name not in present:
            member = part_object.add_part(obj.Document, each.part)
            ensure_property(member, "String", "PlaceInAxis", "Base", "", "Hidden")
            ensure_link(member, "Layout")
            obj.addObject(member)
            member.PlaceInAxis, member.Layout = each.name, obj.Layout
            # It is not part of the recompute that is under way, and nothing depends on it yet.
            member.Proxy.execute(member)
            member.purgeTouched()
