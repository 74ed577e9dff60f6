"""Blocks that clamp a shaft's end, centred on x = 0. They stand on z = 0, with the axis at H."""

from dataclasses import replace

from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec
from linear_cad.families.guides.shaft_guide.shapes import small_parts
from linear_cad.families.guides.shaft_guide.shapes.cutouts import slit
from linear_cad.families.guides.shaft_guide.shapes.housings import square_flange, two_way_holes
from linear_cad.geometry.frames import Frame, X, Z, polar, scale
from linear_cad.geometry.profiles import ring, symmetric
from linear_cad.geometry.recipe import Arc, Body, Holes, Profile, Solid, along_x
from linear_cad.toolkit.dimensioning import Dimensioner
from linear_cad.toolkit.shape_model import Model


def _slit(spec: Spec, z: float = 0) -> Solid:
    return slit(0.06 * spec["d"] + 0.5, spec["length"], spec.get("height", spec["width"]), z)


def _clamped(spec: Spec, body: Body, x: float, axis_z: float, top: float) -> list[Body]:
    wall = top - axis_z - spec["d"] / 2
    return small_parts.clamped(spec, body, x, top - wall / 2, wall, spec["d"])


def _notes(bodies: list[Body]) -> list[str]:
    return small_parts.clamp_notes(bodies) or ["The clamping screw is not drawn."]


def _flanged(spec: Spec, bodies: list[Body], dims: Dimensioner) -> Model:
    face = -spec["length"] / 2
    frames = {"axis": Frame(), "flange": Frame.facing((face, 0, 0), scale(X, -1))}
    drawing = dims.drawing(None, _notes(bodies), axis=((face, 0, 0), (-face, 0, 0)))
    return Model(tuple(bodies), drawing, frames)


def _standing(spec: Spec, outline: Profile, holes: list[Holes], dims: Dimensioner) -> Model:
    H, half, side, pitch = spec["H"], spec["length"] / 2, spec["width"] / 2, spec["across"] / 2
    cuts = (
        ring(0, spec["d"], -2 * half, 2 * half, H),
        _slit(spec, H),
    )
    body = Body("block", spec.material, (along_x(outline, -half, half),), cuts, tuple(holes))
    dims.along("length", -half, half, 0)
    dims.across("width", -side, side, 0)
    dims.across("across", -pitch, pitch, 0)
    dims.across("d", -spec["d"] / 2, spec["d"] / 2, H, "above", "Ø<>")
    dims.upright("H", 0, H, side)
    dims.upright("height", 0, spec["height"], side)
    dims.name_holes(holes[0])
    frames = {"base": Frame(), "axis": Frame((0, 0, H))}
    bodies = _clamped(spec, body, 0, H, spec["height"])
    drawing = dims.drawing(0, _notes(bodies), axis=((-half, 0, H), (half, 0, H)))
    return Model(tuple(bodies), drawing, frames)


def end_block(spec: Spec) -> Model:
    side, top, pitch, dims = (
        spec["width"] / 2,
        spec["height"],
        spec["across"] / 2,
        spec.dimensioner(),
    )
    c = 0.18 * side
    holes = two_way_holes(spec, ((0, -pitch, 0), (0, pitch, 0)), Z, top, 2 * pitch - spec["d"] - 1)
    dims.upright("seat", 0, spec["seat"], -side)
    dims.optional.across("edge", -side, 0, 0)
    return _standing(
        spec, symmetric(((side, 0), (side, top - 2 * c), (side - c, top))), holes, dims
    )


def pedestal(spec: Spec) -> Model:
    side, column, foot, top = spec["width"] / 2, spec["column"] / 2, spec["foot"], spec["height"]
    pitch, dims = spec["across"] / 2, spec.dimensioner()
    outline = symmetric(
        ((side, 0), (side, foot), (column, foot), (column, top - 1), (column - 1, top))
    )
    holes = Holes("fixing", ((0, -pitch, 0), (0, pitch, 0)), Z, ((spec["through"], foot),))
    dims.across("column", -column, column, top, "above")
    dims.upright("foot", 0, foot, -side)
    return _standing(spec, outline, [holes], dims)


def end_flange(spec: Spec) -> Model:
    """Has no foot, so its axis is the X axis."""
    dims = spec.dimensioner()
    body, _ = square_flange(spec, spec["d"], dims)
    body = replace(body, cut=(*body.cut, _slit(spec)))
    # In the middle of the hub, clear of the flange's holes.
    return _flanged(spec, _clamped(spec, body, spec["thickness"] / 2, 0, 0.47 * spec["hub"]), dims)


def oval_flange(spec: Spec) -> Model:
    """Two ears beside a hub, whose slit lug points up. Its axis is the X axis."""
    face, side, pitch, hub = (
        -spec["length"] / 2,
        spec["width"] / 2,
        spec["across"] / 2,
        spec["hub"] / 2,
    )
    back, top, dims = face + spec["thickness"], spec["height"] - hub, spec.dimensioner()
    under, over = (polar(side - pitch, angle, (pitch, 0)) for angle in (-70, 70))
    ears = symmetric(
        ((0.4 * hub, -0.88 * hub), under, Arc((side, 0), over), (0.4 * hub, 0.88 * hub))
    )
    lug = 0.75 * hub
    shoulder = (lug, (hub**2 - lug**2) ** 0.5)
    boss = ((-lug, top), (-lug, shoulder[1]), Arc((0, -hub), shoulder), (lug, top))
    entries = ((face, -pitch, 0), (face, pitch, 0))
    holes = Holes("fixing", entries, X, ((spec["through"], spec["thickness"]),))
    body = Body(
        "housing",
        spec.material,
        (along_x(ears, face, back), along_x(boss, face, -face)),
        (ring(0, spec["d"], 2 * face, -2 * face), _slit(spec)),
        (holes,),
    )
    dims.along("length", face, -face, -hub)
    dims.along("thickness", face, back, top, "above")
    dims.diameter("d", spec["d"], face)
    dims.across("width", -side, side, 0)
    dims.across("across", -pitch, pitch, 0)
    dims.across("hub", -hub, hub, 0)
    dims.upright("height", -hub, top, -side)
    dims.name_holes(holes)
    return _flanged(spec, _clamped(spec, body, 0, 0, top), dims)
