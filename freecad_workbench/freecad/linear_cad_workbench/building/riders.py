"""The user's solids on an axis. Riders move with the table, and their mass loads the guide."""

from dataclasses import replace
from typing import Any

import Part
from freecad.linear_cad_workbench.base.backend import Shape
from freecad.linear_cad_workbench.base.host import tr
from freecad.linear_cad_workbench.base.objects import (
    Object,
    array_size,
    container_placement,
    global_placement,
    is_attached,
    is_axis_member,
    is_placed_by_others,
    original,
    role_of,
)
from freecad.linear_cad_workbench.base.properties import ensure_property, expression_of
from freecad.linear_cad_workbench.building.weighing import weigh
from freecad.linear_cad_workbench.layout_object import frame_property

from linear_cad import InputError, Mass

_GROUP = "On an axis"
# A rider that shares less than either of these with a plate only rests on it.
_TOUCHING_MM = 0.01
_TOUCHING_MM3 = 1
# Where the catalogue gives the mass, only the centre of gravity is taken from the shape.
_ANY_DENSITY_KG_M3 = 1000


def require_own_solid(obj: Object) -> None:
    """Raises InputError unless `obj` is a solid, and none that an axis lays out."""
    if is_axis_member(obj) or not _is_solid(obj):
        text = tr("{name} is no solid of your own. Select bodies, solids or links to them.")
        raise InputError(text.format(name=obj.Label))


def shape_in(axis: Object, solid: Object) -> Shape:
    """Returns a copy of the shape of `solid`, in the coordinates of `axis`."""
    shape = Part.getShape(solid).copy()
    shape.Placement = _container_seen_from(axis, solid) * shape.Placement
    return shape


def carry(axis: Object, solid: Object, side: str) -> None:
    """Takes `solid` into `axis`, and fixes it where it stands to the `side` "table" or "base"."""
    _require_independent(axis, solid)
    if not is_placed_by_others(solid):
        frame = frame_property(side)
        placement = _container_seen_from(axis, solid) * solid.Placement
        ensure_property(solid, "Placement", "PlaceOnAxis", _GROUP, "From the Table or Base frame")
        solid.PlaceOnAxis = getattr(axis.Layout, frame).inverse() * placement
        solid.setExpression("Placement", f"{axis.Layout.Name}.{frame} * .PlaceOnAxis")
    if solid not in axis.Group:
        axis.addObject(solid)


def release(axis: Object, solid: Object) -> None:
    """Undoes `carry` before `axis` is deleted, so that `solid` stays where it stands."""
    if "PlaceOnAxis" in (expression_of(solid, "Placement") or ""):
        solid.setExpression("Placement", None)
        solid.removeProperty("PlaceOnAxis")
        solid.Placement = axis.Placement * solid.Placement


def add_rider(axis: Object, solid: Object, density_kg_m3: float) -> None:
    """Lets `solid` ride on the table of `axis`.

    It is weighed with `density_kg_m3`, unless a catalogue gives its mass.
    """
    require_own_solid(solid)
    carry(axis, solid, "table")
    if _catalogue_mass_kg(solid) is None:
        ensure_property(solid, "Float", "DensityKgM3", _GROUP, "In kg/m³; steel has 7850")
        solid.DensityKgM3 = density_kg_m3
    if solid not in axis.Riders:
        axis.Riders = [*axis.Riders, solid]
    axis.Document.recompute([solid])
    _mass_of(axis, solid, axis.Layout.LoadFrame)  # refuses now what could not be weighed later


def riding_masses(axis: Object, origin: Any) -> list[Mass]:
    """Returns the mass of each rider of `axis`, with its position from the placement `origin`.

    If both a solid and its drilled plate are riders, only the plate counts.
    """
    blanks = [getattr(rider, "Blank", None) for rider in axis.Riders]
    return [_mass_of(axis, rider, origin) for rider in axis.Riders if rider not in blanks]


def unweighed_solids(axis: Object) -> list[Object]:
    """Returns the solids that move with the table of `axis`, but are no riders."""
    attached = [obj for obj in axis.Layout.InListRecursive if is_attached(obj)]
    return [
        obj
        for obj in dict.fromkeys([*axis.Group, *attached])
        if not is_axis_member(obj)
        and obj not in axis.Riders
        and getattr(obj, "Blank", None) not in axis.Riders
        and _is_solid(obj)
        and not _is_part_of_another_solid(obj)
        and _moves_with_table(axis, obj)
    ]


def riders_sunk_into(axis: Object, plate: Object) -> list[Object]:
    """Returns the riders of `axis` that share room with a plain `plate`, as after it has grown."""
    if plate.Blank or not plate.Shape.Solids:
        return []
    plate_shape = shape_in(axis, plate)
    riders = [rider for rider in axis.Riders if rider != plate]
    return [rider for rider in riders if _is_sunk(shape_in(axis, rider), plate_shape)]


def _is_sunk(rider: Shape, plate: Shape) -> bool:
    # The boxes spare the slow test for all that rests on the plate.
    top = min(rider.BoundBox.ZMax, plate.BoundBox.ZMax)
    bottom = max(rider.BoundBox.ZMin, plate.BoundBox.ZMin)
    return bool(top - bottom > _TOUCHING_MM and rider.common(plate).Volume > _TOUCHING_MM3)


def _require_independent(axis: Object, solid: Object) -> None:
    """Raises InputError if `solid` is in another document, or would close a circle of links."""
    if solid.Document != axis.Document:
        text = tr("{name} is in another document. Use a link to it.")
        raise InputError(text.format(name=solid.Label))
    if axis in solid.OutListRecursive:
        text = tr(
            "{name} depends on the axis, whose verdict would depend on it in turn. "
            "In its expressions, write {layout} in place of {axis}."
        )
        raise InputError(text.format(name=solid.Label, layout=axis.Layout.Name, axis=axis.Name))
    if solid in axis.Layout.OutListRecursive:
        text = tr("The axis takes a value from {name}. Let both take it from a spreadsheet.")
        raise InputError(text.format(name=solid.Label))


def _is_solid(obj: Object) -> bool:
    """Containers do not count as solids: their shape changes with what is hidden in them."""
    source = original(obj)
    return bool(
        source.isDerivedFrom("Part::Feature")
        and not source.isDerivedFrom("Part::Datum")
        and source.Shape.Solids
    )


def _container_seen_from(axis: Object, solid: Object) -> Any:
    """Returns the placement of the container of `solid`, in the coordinates of `axis`."""
    return global_placement(axis).inverse() * container_placement(solid)


def _is_part_of_another_solid(solid: Object) -> bool:
    """Returns whether it is a feature of a Body, or is hidden behind a Cut or a drilled plate."""
    is_hidden = not solid.Visibility and role_of(solid) != "plate"
    dependents = [obj for obj in solid.InList if _is_solid(obj)]
    return any(is_hidden or solid in getattr(obj, "Group", ()) for obj in dependents)


def _catalogue_mass_kg(solid: Object) -> float | None:
    """Returns the printed mass of a catalogue part, or of an array of them; None if it has none."""
    source = original(solid)
    if role_of(source) != "part" or not source.MassKg:
        return None
    return float(source.MassKg * (array_size(solid) or 1))


def _mass_of(axis: Object, solid: Object, origin: Any) -> Mass:
    printed_kg = _catalogue_mass_kg(solid)
    try:
        if not _is_solid(solid):
            raise InputError(tr("It is no solid. Take it out of Riders."))
        if not _moves_with_table(axis, solid):
            raise InputError(tr("It does not move with the table. Attach it to the Table frame."))
        density = _ANY_DENSITY_KG_M3 if printed_kg else getattr(solid, "DensityKgM3", 0)
        mass = weigh(solid.Label, [shape_in(axis, solid)], density, origin)
    except InputError as error:
        raise InputError(f"{solid.Label}: {error}") from None
    return replace(mass, kg=printed_kg) if printed_kg else mass


def _moves_with_table(axis: Object, solid: Object) -> bool:
    """Returns whether `solid`, or anything in `axis` that it depends on, follows the table."""
    layout = axis.Layout
    travels = dict(zip(layout.Places, layout.Travels, strict=True))
    for obj in (solid, *solid.OutListRecursive):
        if obj == layout or obj not in axis.Group:
            continue
        if is_axis_member(obj) and travels.get(obj.PlaceInAxis) == 1:  # the table's whole travel
            return True
        if getattr(obj, "Side", "") == "table":
            return True
        if any("TableFrame" in text or "Position" in text for _, text in obj.ExpressionEngine):
            return True
    return False
