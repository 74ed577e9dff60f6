"""Round bearings with a flange, centred on the origin, about the X axis.

The flange is at the −X end, or `before` from it, and screw heads sink into its face on that side.
The tail is the sleeve behind the flange. S is the diameter of the holes, V the depth of their
counterbores. A sleeve with a `bore` is a housing around separate bushings.
"""

import math
from dataclasses import replace
from functools import partial

from linear_cad.base.numbers import format_plain
from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec
from linear_cad.families.guides.shaft_guide.shapes.bushing_bodies import (
    barrel,
    bushings_in,
    end_ring_diameter,
    end_rings,
)
from linear_cad.families.guides.shaft_guide.shapes.conventions import centre_line
from linear_cad.geometry.frames import DOWN, Frame, Vector, X, polar
from linear_cad.geometry.profiles import mirrored, ring
from linear_cad.geometry.recipe import Arc, Body, Holes, Profile, Solid, along_x
from linear_cad.geometry.views import Drawing
from linear_cad.toolkit import fasteners
from linear_cad.toolkit.shape_model import Model

_OVERLAP_MM = 0.5  # on the diameter, of solids that are to fuse
_COUNTERBORE_CLEARANCE_MM = 0.2  # on the diameter


def flanged_sleeve(spec: Spec) -> Model:
    """Return the model of `spec`, a flanged bushing or a flanged sleeve around bushings."""
    end = spec["length"] / 2
    face = _outer_face(spec)
    mounting_face = face + spec["thickness"]
    tail = _tail_diameter(spec)
    if spec.has("bore"):
        name = "housing"
        solids: list[Solid] = [ring(spec["bore"], spec["D"], -end, end)]
        inside = bushings_in(spec, spec["length"])
    else:
        name = "bushing"
        solids = [barrel(spec, tail)]
        inside = list(end_rings(spec, tail))
    solids += _flange(spec, tail - _OVERLAP_MM, face, mounting_face)
    if tail != spec["D"]:
        solids.append(ring(tail - _OVERLAP_MM, spec["D"], -end, face))

    holes = [_fixing_holes(spec)]
    if spec.has("face_circle"):
        entries = _on_circle(-end, spec["face_circle"], (0, 90, 180, 270))
        holes.append(fasteners.tapped_holes("turning part", entries, X, spec.text("S1"), spec["t"]))

    body = Body(name, spec.material, tuple(solids), holes=tuple(holes))
    frames = {"axis": Frame(), "flange": Frame.facing((mounting_face, 0, 0), X)}
    return Model((body, *inside), partial(_drawing, spec, holes), frames)


def _outer_face(spec: Spec) -> float:
    """Return the x of the flange's face under the screws' heads."""
    return spec.get("before") - spec["length"] / 2


def _tail_diameter(spec: Spec) -> float:
    return spec.get("tail", spec["D"])


def _width_across_flats(spec: Spec) -> float:
    """Return the width of a square or two-flat flange, and the diameter of a round one."""
    return spec.get("square") or spec.get("flats") or spec["flange"]


def _on_circle(x: float, diameter: float, degrees: tuple[float, ...]) -> tuple[Vector, ...]:
    return tuple((x, *polar(diameter / 2, angle)) for angle in degrees)


def _flange(spec: Spec, bore: float, start: float, end: float) -> list[Solid]:
    """Return the flange. One with flats is made of quarters, not cut, so that its box is true."""
    if _width_across_flats(spec) >= spec["flange"]:
        return [ring(bore, spec["flange"], start, end)]
    flat = _width_across_flats(spec) / 2
    radius = bore / 2
    inner_edge = ((0, flat), (0, radius), Arc(polar(radius, 45), (radius, 0)))
    right = along_x((*_quarter_rim(spec), *inner_edge), start, end)
    left = replace(right, profile=mirrored(right.profile))
    return [
        replace(quarter, frame=turn.place(quarter.frame))
        for quarter in (right, left)
        for turn in (Frame(), Frame(z=DOWN))
    ]


def _quarter_rim(spec: Spec) -> Profile:
    """Return the rim of a flange with flats, from the +Y axis up to the top flat."""
    radius = spec["flange"] / 2
    flat = _width_across_flats(spec) / 2
    flat_end = math.sqrt(radius**2 - flat**2)  # where a flat meets the circle
    if not spec.has("square"):
        degrees = math.degrees(math.asin(flat / radius))
        return ((radius, 0), Arc(polar(radius, degrees / 2), (flat_end, flat)))
    if flat_end < flat:  # the circle rounds the square's corners
        return ((flat, 0), (flat, flat_end), Arc(polar(radius, 45), (flat_end, flat)))
    return ((flat, 0), (flat, flat))


def _counterbore_diameter(spec: Spec) -> float | None:
    """Return the diameter of the counterbores, or None if the flange has none.

    One that is not printed keeps clear of the rim, and of the sleeve or else the seal.
    """
    if spec.has("bore") or spec.has("before"):
        inner_obstacle = spec["D"]
    else:
        inner_obstacle = end_ring_diameter(spec, _tail_diameter(spec))
    diameter = spec.get("counterbore") or min(
        fasteners.counterbore(fasteners.screw_through(spec["S"])),
        spec["circle"] - inner_obstacle - _COUNTERBORE_CLEARANCE_MM,
        spec["flange"] - spec["circle"] - _COUNTERBORE_CLEARANCE_MM,
    )
    return diameter if spec.has("V") and diameter > spec["S"] else None


def _fixing_holes(spec: Spec) -> Holes:
    degrees = (0, 180) if spec.has("flats") else (45, 135, 225, 315)
    entries = _on_circle(_outer_face(spec), spec["circle"], degrees)
    steps = [(spec["S"], spec["thickness"])]
    if counterbore := _counterbore_diameter(spec):
        steps.insert(0, (counterbore, spec["V"]))
    return Holes("fixing", entries, X, tuple(steps))


def _drawing(spec: Spec, holes: list[Holes]) -> Drawing:
    fixing, *face_threads = holes
    end = spec["length"] / 2
    face = _outer_face(spec)
    tail = _tail_diameter(spec)
    is_stepped = tail != spec["D"]
    top = _width_across_flats(spec) / 2

    dims = spec.dimensioner()
    for threads in face_threads:
        dims.name_holes(threads, side="below")
    dims.along("length", -end, end, -spec["D"] / 2)
    dims.along("thickness", face, face + spec["thickness"], -top)
    dims.optional.along("before", -end, face, spec["D"] / 2, "above")
    dims.diameter("tail" if is_stepped else "D", tail, end, side="right")
    dims.diameter("d", spec["d"], end, side="right")
    if is_stepped:
        dims.diameter("D", spec["D"], -end)
    if spec.has("square"):
        dims.upright("square", -top, top, 1)
    else:
        dims.across("flange", -spec["flange"] / 2, spec["flange"] / 2, 0, "below", "Ø<>")
        dims.optional.upright("flats", -top, top, 1)
    dims.name_holes(fixing)

    notes = [f"The holes lie on a circle of Ø{format_plain(spec['circle'])}."]
    if counterbore := _counterbore_diameter(spec):
        printed_size = f"Ø{format_plain(counterbore)}, " if spec.has("counterbore") else ""
        notes.append(f"They are counterbored {printed_size}{format_plain(spec['V'])} deep.")
    return dims.drawing(None, notes, axis=centre_line(spec["length"]))
