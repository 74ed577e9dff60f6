"""Where the model of an axis differs from what its check assumes."""

import math
from collections.abc import Iterator

import FreeCAD
from freecad.linear_cad_workbench.host import tr
from freecad.linear_cad_workbench.labels import unmarked
from freecad.linear_cad_workbench.load_case import axis_of
from freecad.linear_cad_workbench.proxy import (
    Object,
    container_placement,
    global_placement,
    is_attached,
    role_of,
)
from freecad.linear_cad_workbench.riders import sunk_into, unweighed
from freecad.linear_cad_workbench.translations import in_every_language

from linear_cad.base.numbers import format_plain
from linear_cad.mechanics.loads.duty import GRAVITY_DIRECTION

_LEVEL = math.radians(1)


def model_warnings(axis: Object) -> Iterator[str]:
    shown = axis.Layout.TablePosition.Value
    if not math.isclose(axis.Position.Value, shown, abs_tol=1e-6):
        yield tr("Position is outside the stroke. The table is shown at {position} mm.").format(
            position=format_plain(shown)
        )
    for each in unweighed(axis):
        yield tr(
            "{name} is not weighed. Unless a typed mass includes it, use Ride on the table."
        ).format(name=_name(each))
    for plate in (each for each in axis.Group if role_of(each) == "plate"):
        yield from (f"{_name(plate)}: {warning}" for warning in plate.Warnings)
        for rider in sunk_into(axis, plate):
            yield tr("{name} reaches into {plate}. Move it with its PlaceOnAxis.").format(
                name=rider.Label, plate=_name(plate)
            )
    if _is_turned_against_mounting(axis):
        yield tr(
            "The axis is turned, but gravity acts as Mounting says: {mounting}. Check Mounting."
        ).format(mounting=axis.Mounting)
    for user in dict.fromkeys(user for each in axis.Group for user in each.InList):
        if is_attached(user) and not _is_inside(user, axis):
            offset = global_placement(axis).inverse() * container_placement(user)
            if not offset.isIdentity():
                yield tr(
                    "{name} is attached from outside, where FreeCAD ignores the axis's "
                    "placement. Drag it into the axis."
                ).format(name=user.Label)


def _name(obj: Object) -> str:
    return unmarked(obj, *in_every_language("see Warnings"))


def _is_inside(obj: Object, axis: Object) -> bool:
    parent = obj.getParentGeoFeatureGroup()
    return parent is not None and (parent == axis or _is_inside(parent, axis))


def _is_turned_against_mounting(axis: Object) -> bool:
    """One that lies flat is not, since any axis may be modelled lying down."""
    down = FreeCAD.Vector(0, 0, -1)
    gravity = global_placement(axis).Rotation.inverted().multVec(down)
    assumed = FreeCAD.Vector(GRAVITY_DIRECTION[axis_of(axis).guide.mounting])
    return all(gravity.getAngle(each) > _LEVEL for each in (down, assumed))
