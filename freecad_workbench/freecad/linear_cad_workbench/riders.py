"""The user's solids on an axis: they move with the table, and their mass loads the guide."""

from dataclasses import replace
from typing import Any

import Part
from freecad.linear_cad_workbench.host import tr
from freecad.linear_cad_workbench.layout_object import frame_property
from freecad.linear_cad_workbench.proxy import (
    Object,
    container_placement,
    ensure_property,
    expression_of,
    global_placement,
    is_attached,
    is_placed_by_others,
    original,
    role_of,
)
from freecad.linear_cad_workbench.weighing import weigh

from linear_cad import InputError, Mass

_GROUP = "On an axis"
_TOUCHING_MM = 0.01


def _is_solid(obj: Object) -> bool:
    """Containers are not: their shape changes with what is hidden in them."""
    source = original(obj)
    return bool(
        source.isDerivedFrom("Part::Feature")
        and not source.isDerivedFrom("Part::Datum")
        and source.Shape.Solids
    )


def require_own_solid(obj: Object) -> None:
    if hasattr(obj, "PlaceInAxis") or not _is_solid(obj):
        raise InputError(
            tr("{name} is no solid of your own. Select bodies, solids or links to them.").format(
                name=obj.Label
            )
        )


def shape_in(axis: Object, solid: Object) -> Any:
    """In the axis's coordinates."""
    shape = Part.getShape(solid).copy()
    shape.Placement = _into(axis, solid) * shape.Placement
    return shape


def _into(axis: Object, solid: Object) -> Any:
    return global_placement(axis).inverse() * container_placement(solid)


def carry(axis: Object, solid: Object, side: str) -> None:
    """Takes a solid into the axis and fixes it to the table or the base, where it stands now."""
    if solid.Document != axis.Document:
        raise InputError(
            tr("{name} is in another document. Use a link to it.").format(name=solid.Label)
        )
    if axis in solid.OutListRecursive:
        raise InputError(
            tr(
                "{name} depends on the axis, whose verdict would depend on it in turn. "
                "In its expressions, write {layout} in place of {axis}."
            ).format(name=solid.Label, layout=axis.Layout.Name, axis=axis.Name)
        )
    if solid in axis.Layout.OutListRecursive:
        raise InputError(
            tr("The axis takes a value from {name}. Let both take it from a spreadsheet.").format(
                name=solid.Label
            )
        )
    if not is_placed_by_others(solid):
        frame = frame_property(side)
        placement = _into(axis, solid) * solid.Placement
        ensure_property(solid, "Placement", "PlaceOnAxis", _GROUP, "From the Table or Base frame")
        solid.PlaceOnAxis = getattr(axis.Layout, frame).inverse() * placement
        solid.setExpression("Placement", f"{axis.Layout.Name}.{frame} * .PlaceOnAxis")
    if solid not in axis.Group:
        axis.addObject(solid)


def release(axis: Object, solid: Object) -> None:
    """Before the axis goes: leaves a solid where it stands in the document."""
    if "PlaceOnAxis" in (expression_of(solid, "Placement") or ""):
        solid.setExpression("Placement", None)
        solid.removeProperty("PlaceOnAxis")
        solid.Placement = axis.Placement * solid.Placement


def add_rider(axis: Object, solid: Object, density_kg_m3: float) -> None:
    require_own_solid(solid)
    carry(axis, solid, "table")
    if not _catalogue_mass(solid):
        ensure_property(solid, "Float", "DensityKgM3", _GROUP, "In kg/m³; steel has 7850")
        solid.DensityKgM3 = density_kg_m3
    if solid not in axis.Riders:
        axis.Riders = [*axis.Riders, solid]
    axis.Document.recompute([solid])
    _mass_of(axis, solid)  # refuses now what could not be weighed later


def riding_masses(axis: Object) -> list[Mass]:
    """A solid that has been drilled counts once, as drilled, if both are named."""
    blanks = [getattr(each, "Blank", None) for each in axis.Riders]
    return [_mass_of(axis, each) for each in axis.Riders if each not in blanks]


def unweighed(axis: Object) -> list[Object]:
    """The solids that move with the table, but are no riders."""
    return [
        each
        for each in dict.fromkeys([*axis.Group, *filter(is_attached, axis.Layout.InListRecursive)])
        if not hasattr(each, "PlaceInAxis")
        and each not in axis.Riders
        and getattr(each, "Blank", None) not in axis.Riders
        and _is_solid(each)
        and not _is_ingredient(each)
        and _moves_with_table(axis, each)
    ]


def sunk_into(axis: Object, plate: Object) -> list[Object]:
    """The riders that share room with a plain plate, as after it has grown thicker."""
    if plate.Blank or not plate.Shape.Solids:
        return []
    slab = shape_in(axis, plate)

    def is_sunk(shape: Any) -> bool:
        # The boxes spare the slow test for all that rests on the plate.
        a, b = shape.BoundBox, slab.BoundBox
        depth = min(a.ZMax, b.ZMax) - max(a.ZMin, b.ZMin)
        return bool(depth > _TOUCHING_MM and shape.common(slab).Volume > 1)

    return [each for each in axis.Riders if each != plate and is_sunk(shape_in(axis, each))]


def _is_ingredient(solid: Object) -> bool:
    """A feature of a Body, or what is hidden behind a Cut or a drilled plate."""
    is_hidden = not solid.Visibility and role_of(solid) != "plate"
    return any(
        solid in getattr(user, "Group", ()) or is_hidden for user in solid.InList if _is_solid(user)
    )


def _catalogue_mass(solid: Object) -> float:
    source = original(solid)
    count = getattr(solid, "ElementCount", 0) or 1
    return float(source.MassKg * count) if role_of(source) == "part" else 0


def _mass_of(axis: Object, solid: Object) -> Mass:
    try:
        if not _is_solid(solid):
            raise InputError(tr("It is no solid. Take it out of Riders."))
        if not _moves_with_table(axis, solid):
            raise InputError(tr("It does not move with the table. Attach it to the Table frame."))
        printed = _catalogue_mass(solid)
        density = 1000 if printed else getattr(solid, "DensityKgM3", 0)
        mass = weigh(solid.Label, [shape_in(axis, solid)], density, axis.Layout.LoadFrame)
    except InputError as error:
        raise InputError(f"{solid.Label}: {error}") from None
    return replace(mass, kg=printed) if printed else mass


def _moves_with_table(axis: Object, solid: Object) -> bool:
    layout = axis.Layout
    moving = [
        place for place, travel in zip(layout.Places, layout.Travels, strict=True) if travel == 1
    ]
    return any(
        each in axis.Group
        and (
            getattr(each, "PlaceInAxis", "") in moving
            or getattr(each, "Side", "") == "table"
            or any("TableFrame" in text or "Position" in text for _, text in each.ExpressionEngine)
        )
        for each in (solid, *solid.OutListRecursive)
        if each != layout
    )
