"""A whole axis as a document object: it holds the load case and the parts, and gives the verdict.

It is recomputed last, and moves nothing; layout_object.py says why.
"""

import math
from dataclasses import replace
from typing import Any

import FreeCAD
from freecad.linear_cad_workbench.base.host import tr
from freecad.linear_cad_workbench.base.labels import set_mark
from freecad.linear_cad_workbench.base.objects import (
    Object,
    is_attached,
    is_axis_member,
    role_of,
    with_role,
)
from freecad.linear_cad_workbench.base.properties import (
    assign,
    ensure_hidden,
    ensure_link,
    ensure_property,
    ensure_result,
    expression_of,
)
from freecad.linear_cad_workbench.base.proxy import FORMAT_VERSION, Proxy, digest
from freecad.linear_cad_workbench.base.recompute import failure_of, first_failed
from freecad.linear_cad_workbench.building.frames import add_coordinate_system, frames_of
from freecad.linear_cad_workbench.building.model_warnings import model_warnings
from freecad.linear_cad_workbench.building.riders import release, riding_masses
from freecad.linear_cad_workbench.design.part_codes import whole_code
from freecad.linear_cad_workbench.design.plate_design import with_thickness
from freecad.linear_cad_workbench.inputs.load_case import add_inputs, axis_of, input_names, store
from freecad.linear_cad_workbench.layout_object import (
    SIDES,
    add_layout,
    copy_inputs,
    frame_property,
    load_frames,
)
from freecad.linear_cad_workbench.part_object import add_part

from linear_cad import Axis, InputError, Result, check
from linear_cad.model.arrangement import Arrangement
from linear_cad.output.bom import bom_rows
from linear_cad.output.captions import checklist_lines, lubrication_lines, verdict_line
from linear_cad.workflows.check import arrange

_VERDICTS = ("pass", "fail", "unverified", "error")
_SAME_PLACE_MM = 1e-3


def add_axis(document: Any, axis: Axis) -> Object:
    """Adds `axis` to `document`, and returns its object. Its parts come with the next recompute."""
    obj = document.addObject("App::GeometryPython", "LinearAxis")
    obj.addExtension("App::GeoFeatureGroupExtensionPython")
    AxisProxy(obj)
    store(obj, axis)
    add_layout_and_frames(obj)
    return obj


def add_layout_and_frames(obj: Object) -> None:
    """Gives a layout and its two frames to the axis `obj`, which is new or of format 1."""
    obj.Layout = add_layout(obj)
    copy_inputs(obj)
    for member in members(obj):
        ensure_link(member, "Layout")
    for child in obj.Group:
        if is_axis_member(child) or role_of(child) in ("plate", "holes"):
            child.Layout = obj.Layout
    labels = {"table": tr("Table frame"), "base": tr("Base frame")}
    for side in SIDES:
        name = frame_property(side)
        frame = _axis_frame(obj, side) or add_coordinate_system(obj, name, labels[side])
        ensure_hidden(frame, "String", "AxisFrame")
        frame.AxisFrame = side
        frame.setExpression("Placement", f"{obj.Layout.Name}.{name}")


def has_layout(obj: Object) -> bool:
    """Returns whether the axis `obj` holds a layout of its own.

    A copy that was made without its contents still points to the original's.
    """
    return getattr(obj, "Layout", None) in getattr(obj, "Group", ())


def _axis_frame(obj: Object, side: str) -> Object | None:
    return next((child for child in obj.Group if getattr(child, "AxisFrame", "") == side), None)


def as_modelled(obj: Object, typed: Axis) -> Axis:
    """Returns the `typed` axis with what is modelled on `obj`.

    That is the solids that ride on the table, and the plates as thick as they are.
    """
    origin = load_frames(obj.Layout)[typed.guide.positions_from]
    axis = replace(typed, mass=(*typed.mass, *riding_masses(obj, origin)))
    plates = [plate for plate in with_role(obj.Group, "plate") if plate.CountedThickness]
    # The thinnest of a side comes last, and so counts.
    plates.sort(key=lambda plate: plate.CountedThickness, reverse=True)
    for plate in plates:
        if plate.Blank or not plate.AutoThickness:
            axis = with_thickness(axis, plate.Side, plate.CountedThickness)
    return axis


def loaded_axis(obj: Object) -> Axis:
    """Returns the axis for which `obj` gives its verdict: as typed, with what is modelled on it."""
    return as_modelled(obj, axis_of(obj))


def result_of(obj: Object) -> Result:
    """Checks the axis `obj`, and returns the result."""
    return check(loaded_axis(obj))


def members(obj: Object) -> list[Object]:
    """Returns the parts that the axis `obj` made. Users may put more into it."""
    return [part for part in with_role(obj.Group, "part") if is_axis_member(part)]


def axis_around(obj: Object) -> Object | None:
    """Returns `obj` if it is an axis, or else the axis that holds it, or else None."""
    while obj is not None and role_of(obj) != "axis":
        obj = obj.getParentGeoFeatureGroup()
    return obj


def remove_contents(obj: Object) -> None:
    """Removes what the axis `obj` made, and frees what the user put on it, before it is deleted."""
    for child in obj.Group:
        release(obj, child)
        blank = getattr(child, "Blank", None)
        if blank:
            blank.Visibility = True
    contents = [child for child in obj.Group if hasattr(child, "AxisFrame")]
    contents += with_role(obj.Group, "plate", "holes")
    contents += members(obj)
    if obj.Layout:
        contents.append(obj.Layout)
    _remove_with_frames(contents)


def after_recompute(obj: Object) -> None:
    """Does for the axis `obj` what cannot be done in `execute`.

    FreeCAD skips the axis if something in it fails, which would leave the old verdict standing.
    And if an object is removed during a recompute, 0.20 removes all later ones of its name too.
    """
    if obj.FormatVersion != FORMAT_VERSION:
        return
    failed = first_failed(obj.OutListRecursive)
    if failed:
        reason = failure_of(failed)
        assign(obj, Problem=reason if failed == obj.Layout else f"{failed.Label}: {reason}")
        obj.Proxy.on_problem(obj)
        return
    _remove_spare_members(obj)
    if not obj.Problem and "Touched" not in obj.State:
        _renew_model_warnings(obj)


def _remove_spare_members(obj: Object) -> None:
    """Removes the parts for which the layout no longer has a place."""
    spare = [member for member in members(obj) if member.PlaceInAxis not in obj.Layout.Places]
    if not spare:
        return
    was_touched = "Touched" in obj.State
    _remove_with_frames(spare)
    if not was_touched:
        obj.purgeTouched()


def _renew_model_warnings(obj: Object) -> None:
    """Replaces the model's warnings among the findings.

    The axis's container, and what is attached from outside, change without recomputing the axis.
    """
    warnings = [f"warning: {text}" for text in model_warnings(obj)]
    findings = [text for text in obj.Findings if text not in obj.ModelWarnings]
    assign(obj, Findings=[*findings, *warnings], ModelWarnings=warnings)


def _remove_with_frames(objects: list[Object]) -> None:
    for obj in objects:
        for removed in (*frames_of(obj), obj):
            _detach_dependents(removed)
            removed.Document.removeObject(removed.Name)


def _detach_dependents(obj: Object) -> None:
    """Leaves all that is attached to `obj` where it stands, and tells the user."""
    for dependent in obj.InList:
        if is_attached(dependent):
            warning = tr("{name} has lost what it was attached to.").format(name=dependent.Label)
            FreeCAD.Console.PrintWarning(f"{warning}\n")
            dependent.MapMode = "Deactivated"


class AxisProxy(Proxy):
    """Checks an axis, shows the result, and adds the parts that its layout has places for."""

    role = "axis"

    def add_properties(self, obj: Object) -> None:
        """Adds the load case, the riders and the results to `obj`."""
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
        ensure_hidden(obj, "StringList", "ModelWarnings", "Output")
        ensure_hidden(obj, "String", "OrderKey", "Output")

    def is_outdated(self, obj: Object) -> bool:
        """Returns whether `obj` is from a release that kept no OrderKey, which a bill watches."""
        return not (obj.OrderKey or obj.Problem)

    def onChanged(self, obj: Object, name: str) -> None:
        """Hands the inputs of `obj` on to its layout, if the changed property `name` is one."""
        document = obj.Document
        if document.Restoring or document.Transacting or "Restore" in obj.State:
            return
        if name in ("ExpressionEngine", *input_names()) and has_layout(obj):
            copy_inputs(obj)

    def update(self, obj: Object) -> None:
        """Checks the axis `obj`, adds its missing parts and sets its results."""
        typed = axis_of(obj)
        if typed != axis_of(obj.Layout):
            raise InputError(tr("Layout differs from the axis. Change the axis, never its Layout."))
        loaded = as_modelled(obj, typed)
        result = check(loaded)
        arrangement = arrange(result)
        _require_as_laid_out(obj.Layout, arrangement)
        _add_missing_members(obj, arrangement)
        assign(obj, OrderKey=digest(bom_rows(arrangement.order_lines())))
        if expression_of(obj, "Position") is None:
            assign(obj, Position=obj.Layout.TablePosition)
        riding = loaded.mass[len(typed.mass) :]
        assign(obj, RidingMassKg=sum(mass.kg for mass in riding))
        _show_result(obj, result)

    def on_problem(self, obj: Object) -> None:
        """Clears the results of `obj`, and gives it the verdict "error"."""
        set_mark(obj, "error", *_VERDICTS)
        assign(
            obj,
            Checklist=[],
            Displacement="",
            Lubrication=[],
            MeasuredCycle=[],
            Verdict="error",
            Summary=obj.Problem,
            Findings=[],
            ResultLifeHours=0.0,
            ResultLifeKm=0.0,
            ResultStaticSafety=0.0,
        )


def _show_result(obj: Object, result: Result) -> None:
    log = result.duty.travel.log
    set_mark(obj, result.verdict, *_VERDICTS)
    assign(
        obj,
        Checklist=checklist_lines(result),
        Displacement=str(result.displacement or ""),
        Lubrication=lubrication_lines(result),
        MeasuredCycle=log.lines() if log else [],
        Verdict=result.verdict,
        Summary=verdict_line(result),
        Findings=[f"{finding.level}: {finding.message}" for finding in result.findings],
        ResultLifeHours=_zero_if_unlimited(result.life_hours),
        ResultLifeKm=_zero_if_unlimited(result.life_km),
        ResultStaticSafety=_zero_if_unlimited(result.static_safety),
    )


def _zero_if_unlimited(figure: float) -> float:
    return float(figure) if math.isfinite(figure) else 0.0


def _require_as_laid_out(layout: Object, arrangement: Arrangement) -> None:
    """Raises InputError unless `layout`, which knows only what is typed, shows `arrangement`."""
    placements = arrangement.placements
    origins = [
        FreeCAD.Vector(each.frame_at(layout.TablePosition.Value).origin) for each in placements
    ]
    has_same_parts = [whole_code(each.part) for each in placements] == layout.OrderCodes
    if not has_same_parts or not all(
        origin.isEqual(shown.Base, _SAME_PLACE_MM)
        for origin, shown in zip(origins, layout.Placements, strict=True)
    ):
        raise InputError(
            tr(
                "The riders' mass or a plate's thickness changes the parts or their places. "
                "Type it into Size and select."
            )
        )


def _add_missing_members(obj: Object, arrangement: Arrangement) -> None:
    """Adds a part for each empty place. The others stay, and so does what is attached to them."""
    filled_places = {member.PlaceInAxis for member in members(obj)}
    for placed in arrangement.placements:
        if placed.name in filled_places:
            continue
        member = add_part(obj.Document, placed.part)
        ensure_hidden(member, "String", "PlaceInAxis")
        ensure_link(member, "Layout")
        obj.addObject(member)
        member.PlaceInAxis = placed.name
        member.Layout = obj.Layout
        # It is not part of the recompute that is under way, and nothing depends on it yet.
        member.Proxy.execute(member)
        member.purgeTouched()
