"""Round bearings without a flange, centred on the origin, about the X axis.

The letters are those of `bushing_bodies`. A keyway is b wide and t deep.
"""

from dataclasses import replace
from functools import partial

from linear_cad.base.numbers import format_plain
from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec
from linear_cad.families.guides.shaft_guide.shapes import small_parts
from linear_cad.families.guides.shaft_guide.shapes.bushing_bodies import (
    barrel,
    bushings_in,
    end_rings,
    gap_cuts,
    plain_bushing,
)
from linear_cad.families.guides.shaft_guide.shapes.conventions import centre_line, with_rear_half
from linear_cad.families.guides.shaft_guide.shapes.cutouts import keyway
from linear_cad.geometry import materials
from linear_cad.geometry.frames import Y
from linear_cad.geometry.profiles import ring
from linear_cad.geometry.recipe import Body, Holes, Solid, about_x
from linear_cad.geometry.views import Drawing
from linear_cad.toolkit.dimensioning import Dimensioner
from linear_cad.toolkit.shape_model import Model

_SHIELD_SUNK_MM = 0.4  # in the face of a rotary bearing


def sleeve(spec: Spec) -> Model:
    """Return the model of `spec`, a bare bushing: closed, slit or open."""
    bushing = plain_bushing(spec)
    if spec.has("keyway"):
        bushing = replace(bushing, cut=(_keyway(spec),), holes=_grease_holes(spec))
    screws: list[Body] = []
    if spec.has("M1"):
        bushing, *screws = small_parts.with_adjusting_screws(spec, bushing)
    rings = end_rings(spec, spec["D"], gap_cuts(spec))
    return Model((bushing, *rings, *screws), partial(_sleeve_drawing, spec, bool(screws)))


def _keyway(spec: Spec) -> Solid:
    return keyway(spec["keyway"], spec["b"], spec["t"], spec["D"])


def _grease_holes(spec: Spec) -> tuple[Holes, ...]:
    if not spec.has("port"):
        return ()
    entry = (0, -spec["D"] / 2, 0)
    half_the_wall = (spec["D"] - spec["d"]) / 4
    return (Holes("lubrication", (entry,), Y, ((spec["port"], half_the_wall),)),)


def _sleeve_drawing(spec: Spec, has_adjusting_screws: bool) -> Drawing:
    radius = spec["D"] / 2
    end = spec["length"] / 2
    dims = spec.dimensioner()
    dims.along("length", -end, end, -radius)
    dims.diameter("D", spec["D"], -end)
    dims.across("d", -spec["d"] / 2, spec["d"] / 2, 0, "above", "Ø<>")
    if spec.has("C1"):
        groove_end = spec["C1"] / 2
        dims.along("C1", -groove_end, groove_end, radius, "above")
        dims.along("C2", groove_end - spec["C2"], groove_end, radius, "above")
        dims.optional.diameter("D1", spec.get("D1"), groove_end, side="right")
    half_gap = spec.get("gap") / 2
    dims.optional.across("gap", -half_gap, half_gap, -0.45 * spec["d"])
    if spec.has("keyway"):
        _add_keyway_dimensions(spec, dims)

    notes = []
    if spec.has("alpha"):
        notes.append(f"The opening widens at {format_plain(spec['alpha'])}°.")
    if has_adjusting_screws:
        notes.append(
            f"Adjusting screw {spec.text('M')}. Its lock is assumed to lie from N1 to N1 + N2 "
            "off the axis, within ØM1."
        )
    return dims.drawing(0, notes, axis=centre_line(spec["length"]))


def _add_keyway_dimensions(spec: Spec, dims: Dimensioner) -> None:
    half_length = spec["keyway"] / 2
    half_width = spec["b"] / 2
    top = spec["D"] / 2
    dims.add("top", "keyway", (-half_length, 0, top), (half_length, 0, top), "above")
    dims.add("top", "b", (0, -half_width, top), (0, half_width, top), "right")
    dims.upright("t", top - spec["t"], top, -half_width)


def tube(spec: Spec) -> Model:
    """Return the model of `spec`, a steel sleeve with a keyway around one or two bushings."""
    end = spec["length"] / 2
    solid = ring(spec["bore"], spec["D"], -end, end)
    housing = Body("housing", spec.material, (solid,), (_keyway(spec),))
    return Model((housing, *bushings_in(spec, spec["length"])), partial(_tube_drawing, spec))


def _tube_drawing(spec: Spec) -> Drawing:
    end = spec["length"] / 2
    dims = spec.dimensioner()
    dims.along("length", -end, end, -spec["D"] / 2)
    dims.diameter("D", spec["D"], -end)
    dims.across("d", -spec["d"] / 2, spec["d"] / 2, 0, "below", "Ø<>")
    _add_keyway_dimensions(spec, dims)
    return dims.drawing(0, axis=centre_line(spec["length"]))


def rotary(spec: Spec) -> Model:
    """Return the model of `spec`, a bushing inside a ball or needle bearing."""
    inner = spec["sleeve"] / 2
    outer = spec["D"] / 2
    race_thickness = 0.3 * (outer - inner)
    face = spec["bearing"] / 2
    shield = face - _SHIELD_SUNK_MM
    front_half = [
        (inner, face),
        (inner + race_thickness, face),
        (inner + race_thickness, shield),
        (outer - race_thickness, shield),
        (outer - race_thickness, face),
        (outer, face),
    ]
    bodies = (
        Body("bushing", spec.material, (barrel(spec, spec["sleeve"]),)),
        Body("rotary bearing", materials.GROUND_STEEL, (about_x(with_rear_half(front_half)),)),
        *end_rings(spec, spec["sleeve"]),
    )
    return Model(bodies, partial(_rotary_drawing, spec))


def _rotary_drawing(spec: Spec) -> Drawing:
    end = spec["length"] / 2
    face = spec["bearing"] / 2
    dims = spec.dimensioner()
    dims.along("length", -end, end, -spec["sleeve"] / 2)
    dims.along("bearing", -face, face, spec["D"] / 2, "above")
    dims.diameter("sleeve", spec["sleeve"], -end)
    dims.diameter("D", spec["D"], face, side="right")
    dims.across("d", -spec["d"] / 2, spec["d"] / 2, 0, "below", "Ø<>")
    return dims.drawing(0, axis=centre_line(spec["length"]))
