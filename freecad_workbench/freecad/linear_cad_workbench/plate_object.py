"""The drilled table or base of an axis: a plain plate, or a solid of the user's own."""

from typing import Any

import FreeCAD
import Part
from freecad.linear_cad_workbench import backend
from freecad.linear_cad_workbench.host import tr
from freecad.linear_cad_workbench.labels import mark
from freecad.linear_cad_workbench.layout_object import frame_property
from freecad.linear_cad_workbench.load_case import axis_of
from freecad.linear_cad_workbench.plate_design import DEFAULT_MARGIN_MM, PlateDesign
from freecad.linear_cad_workbench.proxy import (
    Object,
    Proxy,
    assign,
    ensure_link,
    ensure_property,
    ensure_result,
    expression_of,
    renew_shape,
)
from freecad.linear_cad_workbench.riders import carry, require_own_solid, shape_in
from freecad.linear_cad_workbench.translations import in_every_language

from linear_cad import InputError
from linear_cad.base.numbers import format_plain

Vector = FreeCAD.Vector
_JUST_INSIDE_MM = 0.01
_THINNEST_MM = 1


def add_plate(axis: Object, side: str) -> Object:
    plate = add_to_side(axis, side, "Part::FeaturePython", f"{side.capitalize()}Plate", PlateProxy)
    plate.Label = tr("Table plate") if side == "table" else tr("Base plate")
    return plate


def drill_solid(axis: Object, solid: Object) -> Object:
    """As with a Cut, the solid stays editable, and is hidden behind the result."""
    require_own_solid(solid)
    side = _side_of(axis, solid)
    carry(axis, solid, side)
    plate = add_plate(axis, side)
    plate.Blank, plate.Label = solid, tr("{name}, drilled").format(name=solid.Label)
    solid.Visibility = False
    return plate


def _side_of(axis: Object, solid: Object) -> str:
    height = shape_in(axis, solid).BoundBox.Center.z
    return "table" if height > axis.Layout.TableFrame.Base.z / 2 else "base"


def add_to_side(axis: Object, side: str, kind: str, name: str, proxy: type[Proxy]) -> Object:
    obj = axis.Document.addObject(kind, name)
    proxy(obj)
    axis.addObject(obj)
    obj.Layout, obj.Side = axis.Layout, side
    return obj


class SideProxy(Proxy):
    """What lies on the mounting face of the table or the base."""

    def add_properties(self, obj: Object) -> None:
        ensure_link(obj, "Layout")
        ensure_property(obj, "String", "Side", "Base", "", "Hidden")
        ensure_result(obj, "StringList", "Holes", "Threads are modelled at their tap drill size")
        ensure_result(obj, "StringList", "Notes", "Of the drilling pattern")
        ensure_result(obj, "StringList", "Warnings", "To read before drilling")
        obj.setEditorMode("Placement", 1)

    def update(self, obj: Object) -> None:
        if obj.Layout is None:
            raise InputError(tr("Its axis is gone."))
        design = PlateDesign(axis_of(obj.Layout), obj.Side)
        assign(obj, Placement=getattr(obj.Layout, frame_property(obj.Side)))
        assign(obj, Notes=design.notes)
        warnings = [*self.shape(obj, design), *design.cautions]
        assign(obj, Warnings=warnings)
        mark(obj, tr("see Warnings") if warnings else "", *in_every_language("see Warnings"))

    def shape(self, obj: Object, design: PlateDesign) -> list[str]:
        """Sets Shape and Holes, and returns warnings."""
        raise NotImplementedError


class PlateProxy(SideProxy):
    role = "plate"

    def add_properties(self, obj: Object) -> None:
        super().add_properties(obj)
        ensure_property(obj, "Length", "Thickness", "Plate", "Give one, and it stays")
        ensure_property(obj, "Float", "LastThickness", "Base", "", "Hidden", "Output")
        tip = "Takes the thickness for which the axis lists its screws"
        if ensure_property(obj, "Bool", "AutoThickness", "Plate", tip):
            obj.AutoThickness = True
        if ensure_property(obj, "Length", "Margin", "Plate", "Around the parts on it"):
            obj.Margin = DEFAULT_MARGIN_MM
        ensure_property(
            obj, "LinkGlobal", "Blank", "Plate", "A solid to drill, in place of a plate"
        )
        ensure_result(obj, "String", "Dimensions", "Length, width and thickness")
        ensure_result(obj, "Float", "CountedThickness", "In mm, for the screws and the verdict")

    def is_outdated(self, obj: Object) -> bool:
        """Earlier releases did not count it."""
        return not (obj.CountedThickness or obj.Problem or obj.Shape.isNull())

    def shape(self, obj: Object, design: PlateDesign) -> list[str]:
        for name in ("Thickness", "AutoThickness", "Margin"):
            obj.setEditorMode(name, 2 if obj.Blank else 0)
        blank = _own_blank(obj) if obj.Blank else _plain_blank(obj, design)
        box = blank.optimalBoundingBox()
        thickness = round(box.ZMax if design.outward > 0 else -box.ZMin, 6)
        holes, reliefs = design.holes(thickness), design.reliefs()

        def drill() -> Any:
            if obj.Blank:
                _require_contact(blank, design)
            # Wrapped, as the object's placement would take the place of the shape's own.
            return Part.Compound([backend.cut(blank, () if obj.Blank else reliefs, holes)])

        renew_shape(obj, (bool(obj.Blank), _fingerprint(blank), holes, reliefs), drill)
        sizes = (format_plain(each, 2) for each in (box.XLength, box.YLength, thickness))
        actual = design.at_thickness(thickness)
        assign(
            obj, Holes=actual.callouts(), Notes=actual.notes, Dimensions=f"{' × '.join(sizes)} mm"
        )
        assign(obj, CountedThickness=design.counted_thickness(thickness, bool(obj.Blank)))
        faults = list(design.faults(thickness, obj.CountedThickness))
        if obj.Blank and reliefs and backend.cut(blank, reliefs, ()).Volume < blank.Volume - 1e-3:
            faults.append(tr("The solid reaches into the room that other parts of the axis need."))
        if len(obj.Shape.Solids) != len(blank.Solids):
            faults.append(tr("The holes, or the room for other parts, cut it into pieces."))
        return faults


def _plain_blank(obj: Object, design: PlateDesign) -> Any:
    if obj.Thickness.Value != obj.LastThickness or expression_of(obj, "Thickness"):
        obj.AutoThickness = False
    if obj.AutoThickness:
        obj.Thickness = design.default_thickness()
    obj.LastThickness = obj.Thickness.Value
    if obj.Thickness.Value < _THINNEST_MM or obj.Margin.Value < 0:
        raise InputError(tr("Give a Thickness of at least 1 mm, and a Margin of 0 or more."))
    low, high = design.blank(obj.Thickness.Value, obj.Margin.Value)
    return Part.makeBox(*(Vector(high) - Vector(low)), Vector(low))


def _fingerprint(shape: Any) -> list[int]:
    """The same for a solid that has only ridden along, whatever its rounding errors."""
    points = [each.Point for each in shape.Vertexes] + [each.CenterOfMass for each in shape.Faces]
    sizes = [face.Area for face in shape.Faces]
    return [round(each * 1e5) for each in (*sizes, *(value for point in points for value in point))]


def _own_blank(obj: Object) -> Any:
    """In the frame of the mounting face."""
    if obj.Blank.getParentGeoFeatureGroup() != obj.getParentGeoFeatureGroup():
        raise InputError(tr("Put {name} into the axis.").format(name=obj.Blank.Label))
    blank = Part.getShape(obj.Blank).copy()
    if not blank.Solids:
        raise InputError(tr("{name} is no solid.").format(name=obj.Blank.Label))
    blank.Placement = obj.Placement.inverse() * blank.Placement
    return blank


def _require_contact(blank: Any, design: PlateDesign) -> None:
    """The solid must have material at each hole, and end at the mounting face."""
    depth = design.outward * _JUST_INSIDE_MM

    def is_filled(x: float, y: float, z: float) -> bool:
        return any(solid.isInside(Vector(x, y, z), 1e-6, False) for solid in blank.Solids)

    centres = [centre for each in design.hole_groups for centre in each.centres]
    missed = sum(not is_filled(x, y, depth) or is_filled(x, y, -depth) for x, y in centres)
    if missed:
        raise InputError(
            tr(
                "At {missed} of {count} holes the solid does not lie on the mounting face. "
                "Move it there, or make it larger."
            ).format(missed=missed, count=len(centres))
        )
