"""Blocks that clamp a shaft's end, centred on x = 0.

One with a foot stands on z = 0, with the shaft's axis at the height H. A flange has no foot, so
its axis is the X axis and its mounting face looks towards −X. All are slit at the top.
"""

import math
from dataclasses import replace
from functools import partial

from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec
from linear_cad.families.guides.shaft_guide.shapes import small_parts
from linear_cad.families.guides.shaft_guide.shapes.conventions import centre_line
from linear_cad.families.guides.shaft_guide.shapes.cutouts import slit
from linear_cad.families.guides.shaft_guide.shapes.flanged_sets import (
    add_square_flange_dimensions,
    square_flange,
)
from linear_cad.families.guides.shaft_guide.shapes.housing_features import (
    AddDimensions,
    two_way_holes,
)
from linear_cad.geometry.frames import Frame, Vector, X, Z, polar, scale
from linear_cad.geometry.profiles import ring, symmetric
from linear_cad.geometry.recipe import Arc, Body, Holes, Profile, Solid, along_x
from linear_cad.geometry.views import Drawing
from linear_cad.toolkit.dimensioning import Dimensioner
from linear_cad.toolkit.shape_model import Model

_CHAMFER_MM = 1
_THINNEST_WALL_MM = 0.5  # between a counterbore and the bore


def end_block(spec: Spec) -> Model:
    """Return the model of `spec`, a solid block that takes screws from below or from above."""
    side = spec["width"] / 2
    top = spec["height"]
    chamfer = 0.18 * side
    section = symmetric(((side, 0), (side, top - 2 * chamfer), (side - chamfer, top)))
    widest_counterbore = spec["across"] - spec["d"] - 2 * _THINNEST_WALL_MM
    holes = two_way_holes(spec, _foot_holes(spec), Z, top, widest_counterbore)
    return _standing_model(spec, section, holes, _add_end_block_dimensions)


def _add_end_block_dimensions(spec: Spec, dims: Dimensioner) -> None:
    side = spec["width"] / 2
    dims.upright("seat", 0, spec["seat"], -side)
    dims.optional.across("edge", -side, 0, 0)


def pedestal(spec: Spec) -> Model:
    """Return the model of `spec`, a column on a foot with two plain holes."""
    side = spec["width"] / 2
    column_side = spec["column"] / 2
    top = spec["height"]
    right_half = (
        (side, 0),
        (side, spec["foot"]),
        (column_side, spec["foot"]),
        (column_side, top - _CHAMFER_MM),
        (column_side - _CHAMFER_MM, top),
    )
    holes = Holes("fixing", _foot_holes(spec), Z, ((spec["through"], spec["foot"]),))
    return _standing_model(spec, symmetric(right_half), [holes], _add_pedestal_dimensions)


def _add_pedestal_dimensions(spec: Spec, dims: Dimensioner) -> None:
    dims.across("column", -spec["column"] / 2, spec["column"] / 2, spec["height"], "above")
    dims.upright("foot", 0, spec["foot"], -spec["width"] / 2)


def _foot_holes(spec: Spec) -> tuple[Vector, ...]:
    return ((0, -spec["across"] / 2, 0), (0, spec["across"] / 2, 0))


def _standing_model(
    spec: Spec, section: Profile, holes: list[Holes], add_dimensions: AddDimensions
) -> Model:
    length = spec["length"]
    axis_z = spec["H"]
    bar = along_x(section, -length / 2, length / 2)
    cuts = (ring(0, spec["d"], -length, length, axis_z), _slit(spec, axis_z))
    block = Body("block", spec.material, (bar,), cuts, tuple(holes))
    bodies = _with_clamping_screw(spec, block, x=0, axis_z=axis_z, top=spec["height"])
    frames = {"base": Frame(), "axis": Frame((0, 0, axis_z))}
    return Model(bodies, partial(_standing_drawing, spec, bodies, add_dimensions), frames)


def _standing_drawing(
    spec: Spec, bodies: tuple[Body, ...], add_dimensions: AddDimensions
) -> Drawing:
    side = spec["width"] / 2
    dims = spec.dimensioner()
    add_dimensions(spec, dims)
    dims.along("length", -spec["length"] / 2, spec["length"] / 2, 0)
    dims.across("width", -side, side, 0)
    dims.across("across", -spec["across"] / 2, spec["across"] / 2, 0)
    dims.across("d", -spec["d"] / 2, spec["d"] / 2, spec["H"], "above", "Ø<>")
    dims.upright("H", 0, spec["H"], side)
    dims.upright("height", 0, spec["height"], side)
    dims.name_holes(bodies[0].holes[0])
    return dims.drawing(0, _notes(bodies), axis=centre_line(spec["length"], spec["H"]))


def end_flange(spec: Spec) -> Model:
    """Return the model of `spec`, a square flange with a slit hub."""
    flange = square_flange(spec, spec["d"])
    flange = replace(flange, cut=(*flange.cut, _slit(spec)))
    screw_x = spec["thickness"] / 2  # in the middle of the hub, clear of the flange's holes
    bodies = _with_clamping_screw(spec, flange, x=screw_x, axis_z=0, top=0.47 * spec["hub"])
    return Model(bodies, partial(_end_flange_drawing, spec, bodies), _flange_frames(spec))


def _end_flange_drawing(spec: Spec, bodies: tuple[Body, ...]) -> Drawing:
    dims = spec.dimensioner()
    add_square_flange_dimensions(spec, dims, bodies[0].holes[0])
    return dims.drawing(None, _notes(bodies), axis=centre_line(spec["length"]))


def oval_flange(spec: Spec) -> Model:
    """Return the model of `spec`: two ears beside a hub, whose slit lug points up."""
    length = spec["length"]
    face = -length / 2
    hole_y = spec["across"] / 2
    entries = ((face, -hole_y, 0), (face, hole_y, 0))
    ears = along_x(_ears_section(spec), face, face + spec["thickness"])
    hub = along_x(_hub_section(spec), face, -face)
    flange = Body(
        "housing",
        spec.material,
        add=(ears, hub),
        cut=(ring(0, spec["d"], -length, length), _slit(spec)),
        holes=(Holes("fixing", entries, X, ((spec["through"], spec["thickness"]),)),),
    )
    bodies = _with_clamping_screw(spec, flange, x=0, axis_z=0, top=_lug_top(spec))
    return Model(bodies, partial(_oval_flange_drawing, spec, bodies), _flange_frames(spec))


def _lug_top(spec: Spec) -> float:
    return spec["height"] - spec["hub"] / 2


def _ears_section(spec: Spec) -> Profile:
    """Return two ears that are round about their holes, and run into the hub."""
    tip = spec["width"] / 2
    hole_y = spec["across"] / 2
    hub_radius = spec["hub"] / 2
    arc_start = polar(tip - hole_y, -70, (hole_y, 0))
    arc_end = polar(tip - hole_y, 70, (hole_y, 0))
    root_y = 0.4 * hub_radius
    root_z = 0.88 * hub_radius
    return symmetric(((root_y, -root_z), arc_start, Arc((tip, 0), arc_end), (root_y, root_z)))


def _hub_section(spec: Spec) -> Profile:
    radius = spec["hub"] / 2
    lug_side = 0.75 * radius
    lug_root = math.sqrt(radius**2 - lug_side**2)
    return (
        (-lug_side, _lug_top(spec)),
        (-lug_side, lug_root),
        Arc((0, -radius), (lug_side, lug_root)),
        (lug_side, _lug_top(spec)),
    )


def _oval_flange_drawing(spec: Spec, bodies: tuple[Body, ...]) -> Drawing:
    face = -spec["length"] / 2
    side = spec["width"] / 2
    hub_radius = spec["hub"] / 2
    dims = spec.dimensioner()
    dims.along("length", face, -face, -hub_radius)
    dims.along("thickness", face, face + spec["thickness"], _lug_top(spec), "above")
    dims.diameter("d", spec["d"], face)
    dims.across("width", -side, side, 0)
    dims.across("across", -spec["across"] / 2, spec["across"] / 2, 0)
    dims.across("hub", -hub_radius, hub_radius, 0)
    dims.upright("height", -hub_radius, _lug_top(spec), -side)
    dims.name_holes(bodies[0].holes[0])
    return dims.drawing(None, _notes(bodies), axis=centre_line(spec["length"]))


def _flange_frames(spec: Spec) -> dict[str, Frame]:
    face = -spec["length"] / 2
    return {"axis": Frame(), "flange": Frame.facing((face, 0, 0), scale(X, -1))}


def _slit(spec: Spec, axis_z: float = 0) -> Solid:
    width = 0.06 * spec["d"] + 0.5
    return slit(width, spec["length"], spec.get("height", spec["width"]), axis_z)


def _with_clamping_screw(
    spec: Spec, body: Body, x: float, axis_z: float, top: float
) -> tuple[Body, ...]:
    """Return the body, and a screw in the middle of the wall between its bore and `top`."""
    wall = top - axis_z - spec["d"] / 2
    return tuple(small_parts.with_clamping_screw(spec, body, x, top - wall / 2, wall, spec["d"]))


def _notes(bodies: tuple[Body, ...]) -> list[str]:
    return small_parts.clamping_screw_notes(bodies) or ["The clamping screw is not drawn."]
