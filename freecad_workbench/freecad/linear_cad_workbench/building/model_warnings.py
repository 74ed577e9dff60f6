"""Where the model of an axis differs from what its check assumes."""

import math
from collections.abc import Iterator

import FreeCAD
from freecad.linear_cad_workbench.base.host import tr
from freecad.linear_cad_workbench.base.labels import label_without_marks
from freecad.linear_cad_workbench.base.objects import (
    Object,
    container_placement,
    global_placement,
    is_attached,
    with_role,
)
from freecad.linear_cad_workbench.building.riders import riders_sunk_into, unweighed_solids
from freecad.linear_cad_workbench.inputs.load_case import axis_of
from freecad.linear_cad_workbench.translations import in_every_language

from linear_cad.base.numbers import format_plain
from linear_cad.mechanics.loads.duty import GRAVITY_DIRECTION

_SAME_DIRECTION_RAD = math.radians(1)


def model_warnings(axis: Object) -> Iterator[str]:
    """Yields a warning for each way in which the model of `axis` differs from its check."""
    shown_mm = axis.Layout.TablePosition.Value
    if not math.isclose(axis.Position.Value, shown_mm, abs_tol=1e-6):
        text = tr("Position is outside the stroke. The table is shown at {position} mm.")
        yield text.format(position=format_plain(shown_mm))
    for solid in unweighed_solids(axis):
        text = tr("{name} is not weighed. Unless a typed mass includes it, use Ride on the table.")
        yield text.format(name=_plain_label(solid))
    for plate in with_role(axis.Group, "plate"):
        for warning in plate.Warnings:
            yield f"{_plain_label(plate)}: {warning}"
        for rider in riders_sunk_into(axis, plate):
            text = tr("{name} reaches into {plate}. Move it with its PlaceOnAxis.")
            yield text.format(name=rider.Label, plate=_plain_label(plate))
    if _is_turned_against_mounting(axis):
        yield tr(
            "The axis is turned, but gravity acts as Mounting says: {mounting}. Check Mounting."
        ).format(mounting=axis.Mounting)
    for obj in _misplaced_attachments(axis):
        yield tr(
            "{name} is attached from outside, where FreeCAD ignores the axis's placement. "
            "Drag it into the axis."
        ).format(name=obj.Label)


def _plain_label(obj: Object) -> str:
    return label_without_marks(obj, *in_every_language("see Warnings"))


def _misplaced_attachments(axis: Object) -> Iterator[Object]:
    """Yields what is attached to the contents of `axis` from a container that lies elsewhere."""
    dependents = dict.fromkeys(obj for child in axis.Group for obj in child.InList)
    for obj in dependents:
        if is_attached(obj) and not _is_inside(obj, axis):
            offset = global_placement(axis).inverse() * container_placement(obj)
            if not offset.isIdentity():
                yield obj


def _is_inside(obj: Object, axis: Object) -> bool:
    parent = obj.getParentGeoFeatureGroup()
    return parent is not None and (parent == axis or _is_inside(parent, axis))


def _is_turned_against_mounting(axis: Object) -> bool:
    """Returns whether the document's gravity meets `axis` otherwise than its Mounting says.

    One that lies flat is never turned, since any axis may be modelled lying down.
    """
    down = FreeCAD.Vector(0, 0, -1)
    modelled = global_placement(axis).Rotation.inverted().multVec(down)
    assumed = FreeCAD.Vector(GRAVITY_DIRECTION[axis_of(axis).guide.mounting])
    return all(modelled.getAngle(allowed) > _SAME_DIRECTION_RAD for allowed in (down, assumed))
