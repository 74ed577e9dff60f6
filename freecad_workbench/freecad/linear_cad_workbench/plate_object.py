"""The drilled table or base of an axis: a plain plate, or a solid of the user's own.

The blank of a plate is its shape before it is drilled.
"""

import FreeCAD
import Part
from freecad.linear_cad_workbench.base import backend
from freecad.linear_cad_workbench.base.backend import Shape
from freecad.linear_cad_workbench.base.host import tr
from freecad.linear_cad_workbench.base.labels import set_mark
from freecad.linear_cad_workbench.base.objects import Object, share_container
from freecad.linear_cad_workbench.base.properties import (
    EDITABLE,
    HIDDEN,
    READ_ONLY,
    assign,
    ensure_hidden,
    ensure_link,
    ensure_property,
    ensure_result,
    expression_of,
)
from freecad.linear_cad_workbench.base.proxy import Proxy, renew_shape
from freecad.linear_cad_workbench.building.riders import carry, require_own_solid, shape_in
from freecad.linear_cad_workbench.design.plate_design import (
    DEFAULT_MARGIN_MM,
    THINNEST_PLATE_MM,
    PlateDesign,
)
from freecad.linear_cad_workbench.inputs.load_case import axis_of
from freecad.linear_cad_workbench.layout_object import frame_property
from freecad.linear_cad_workbench.translations import in_every_language

from linear_cad import InputError
from linear_cad.base.numbers import format_plain
from linear_cad.geometry.recipe import Extrude

Vector = FreeCAD.Vector
_JUST_INSIDE_MM = 0.01
_NEGLIGIBLE_MM3 = 1e-3


def add_plate(axis: Object, side: str) -> Object:
    """Adds a plain plate to `axis` on the `side` "table" or "base", and returns it."""
    plate = add_to_side(axis, side, "Part::FeaturePython", f"{side.capitalize()}Plate", PlateProxy)
    plate.Label = tr("Table plate") if side == "table" else tr("Base plate")
    return plate


def drill_solid(axis: Object, solid: Object) -> Object:
    """Adds a plate to `axis` that is the user's `solid` with holes, and returns it.

    As with a Cut, the solid stays editable, and is hidden behind the result.
    """
    require_own_solid(solid)
    side = _nearer_side(axis, solid)
    carry(axis, solid, side)
    plate = add_plate(axis, side)
    plate.Blank = solid
    plate.Label = tr("{name}, drilled").format(name=solid.Label)
    solid.Visibility = False
    return plate


def _nearer_side(axis: Object, solid: Object) -> str:
    height = shape_in(axis, solid).BoundBox.Center.z
    return "table" if height > axis.Layout.TableFrame.Base.z / 2 else "base"


def add_to_side(axis: Object, side: str, kind: str, name: str, proxy: type[Proxy]) -> Object:
    """Adds an object to a `side` of `axis`, and returns it.

    It is of FreeCAD's type `kind`, is called `name`, and gets a proxy of the class `proxy`.
    """
    obj = axis.Document.addObject(kind, name)
    proxy(obj)
    axis.addObject(obj)
    obj.Layout = axis.Layout
    obj.Side = side
    return obj


class SideProxy(Proxy):
    """What lies on the mounting face of the table or the base: a plate, or a hole sketch."""

    def add_properties(self, obj: Object) -> None:
        """Adds to `obj` its side and the results about its holes."""
        ensure_link(obj, "Layout")
        ensure_hidden(obj, "String", "Side")
        ensure_result(obj, "StringList", "Holes", "Threads are modelled at their tap drill size")
        ensure_result(obj, "StringList", "Notes", "Of the drilling pattern")
        ensure_result(obj, "StringList", "Warnings", "To read before drilling")
        obj.setEditorMode("Placement", READ_ONLY)

    def update(self, obj: Object) -> None:
        """Puts `obj` on its mounting face, and sets its shape, its notes and its warnings."""
        if obj.Layout is None:
            raise InputError(tr("Its axis is gone."))
        design = PlateDesign(axis_of(obj.Layout), obj.Side)
        assign(obj, Placement=getattr(obj.Layout, frame_property(obj.Side)), Notes=design.notes)
        warnings = self.update_shape(obj, design) + design.cautions
        assign(obj, Warnings=warnings)
        set_mark(obj, tr("see Warnings") if warnings else "", *in_every_language("see Warnings"))

    def update_shape(self, obj: Object, design: PlateDesign) -> list[str]:
        """Sets the Shape and the Holes of `obj` from `design`, and returns warnings."""
        raise NotImplementedError


class PlateProxy(SideProxy):
    """Drills a plain plate, or the solid that its property Blank names."""

    role = "plate"

    def add_properties(self, obj: Object) -> None:
        """Adds to `obj` the sizes of a plain plate, and the link to a solid in its place."""
        super().add_properties(obj)
        ensure_property(obj, "Length", "Thickness", "Plate", "Give one, and it stays")
        ensure_hidden(obj, "Float", "LastThickness", "Output")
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
        """Returns whether `obj` is from a release that did not count its thickness."""
        return not (obj.CountedThickness or obj.Problem or obj.Shape.isNull())

    def update_shape(self, obj: Object, design: PlateDesign) -> list[str]:
        """Drills the blank of `obj` as `design` says, sets the results, and returns warnings."""
        is_own = bool(obj.Blank)
        for name in ("Thickness", "AutoThickness", "Margin"):
            obj.setEditorMode(name, HIDDEN if is_own else EDITABLE)
        if is_own:
            blank = _own_blank(obj)
        else:
            _update_thickness(obj, design)
            blank = _plain_blank(obj, design)
        box = blank.optimalBoundingBox()
        thickness = round(box.ZMax if design.outward > 0 else -box.ZMin, 6)
        holes = design.holes(thickness)
        reliefs = design.reliefs()

        def drill() -> Shape:
            if is_own:
                _require_contact(blank, design)
            drilled = backend.cut(blank, () if is_own else reliefs, holes)
            # Wrapped, as the object's placement would take the place of the shape's own.
            return Part.Compound([drilled])

        renew_shape(obj, (is_own, _fingerprint(blank), holes, reliefs), drill)
        sizes = [format_plain(size, 2) for size in (box.XLength, box.YLength, thickness)]
        as_modelled = design.at_thickness(thickness)
        assign(
            obj,
            Holes=as_modelled.callouts(),
            Notes=as_modelled.notes,
            Dimensions=f"{' × '.join(sizes)} mm",
            CountedThickness=design.counted_thickness(thickness, is_own),
        )

        faults = list(design.faults(thickness, obj.CountedThickness))
        if is_own and _reaches_into(blank, reliefs):
            faults.append(tr("The solid reaches into the room that other parts of the axis need."))
        if len(obj.Shape.Solids) != len(blank.Solids):
            faults.append(tr("The holes, or the room for other parts, cut it into pieces."))
        return faults


def _update_thickness(obj: Object, design: PlateDesign) -> None:
    """Gives a plain plate the default thickness, until the user sets another."""
    if obj.Thickness.Value != obj.LastThickness or expression_of(obj, "Thickness"):
        obj.AutoThickness = False
    if obj.AutoThickness:
        obj.Thickness = design.default_thickness()
    obj.LastThickness = obj.Thickness.Value


def _plain_blank(obj: Object, design: PlateDesign) -> Shape:
    if obj.Thickness.Value < THINNEST_PLATE_MM or obj.Margin.Value < 0:
        raise InputError(tr("Give a Thickness of at least 1 mm, and a Margin of 0 or more."))
    box = design.blank(obj.Thickness.Value, obj.Margin.Value)
    size = Vector(box.high) - Vector(box.low)
    return Part.makeBox(size.x, size.y, size.z, Vector(box.low))


def _own_blank(obj: Object) -> Shape:
    """Returns the user's solid in the frame of the mounting face."""
    if not share_container(obj.Blank, obj):
        raise InputError(tr("Put {name} into the axis.").format(name=obj.Blank.Label))
    blank = Part.getShape(obj.Blank).copy()
    if not blank.Solids:
        raise InputError(tr("{name} is no solid.").format(name=obj.Blank.Label))
    blank.Placement = obj.Placement.inverse() * blank.Placement
    return blank


def _fingerprint(shape: Shape) -> list[int]:
    """Returns numbers that stay the same while a solid only rides along, despite rounding."""
    numbers = [face.Area for face in shape.Faces]
    for vertex in shape.Vertexes:
        numbers.extend(vertex.Point)
    for face in shape.Faces:
        numbers.extend(face.CenterOfMass)
    return [round(number * 1e5) for number in numbers]


def _reaches_into(blank: Shape, reliefs: list[Extrude]) -> bool:
    if not reliefs:
        return False
    return bool(backend.cut(blank, reliefs, ()).Volume < blank.Volume - _NEGLIGIBLE_MM3)


def _require_contact(blank: Shape, design: PlateDesign) -> None:
    """Raises InputError unless `blank` has material at each hole, and ends at the mounting face."""
    inside_z = design.outward * _JUST_INSIDE_MM

    def is_filled(x: float, y: float, z: float) -> bool:
        return any(solid.isInside(Vector(x, y, z), 1e-6, False) for solid in blank.Solids)

    def lies_on_face(x: float, y: float) -> bool:
        return is_filled(x, y, inside_z) and not is_filled(x, y, -inside_z)

    centres = design.hole_centres()
    missed = [(x, y) for x, y in centres if not lies_on_face(x, y)]
    if missed:
        raise InputError(
            tr(
                "At {missed} of {count} holes the solid does not lie on the mounting face. "
                "Move it there, or make it larger."
            ).format(missed=len(missed), count=len(centres))
        )
