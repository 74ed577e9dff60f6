"""Linear Sets that are screwed to a face across the shaft. They are centred on the origin."""

import math
from functools import partial

from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec
from linear_cad.families.guides.shaft_guide.shapes import small_parts
from linear_cad.families.guides.shaft_guide.shapes.bushing_bodies import bushings_in
from linear_cad.families.guides.shaft_guide.shapes.conventions import centre_line
from linear_cad.families.guides.shaft_guide.shapes.housing_features import (
    THINNEST_WALL_MM,
    two_way_holes,
)
from linear_cad.geometry.frames import Frame, X, scale
from linear_cad.geometry.profiles import rectangle, ring, symmetric
from linear_cad.geometry.recipe import Body, Holes, along_x
from linear_cad.geometry.views import Drawing
from linear_cad.toolkit.dimensioning import Dimensioner
from linear_cad.toolkit.shape_model import Model


def square_flange(spec: Spec, bore: float) -> Body:
    """Return the housing of `spec`: a hub with this `bore`, and a square flange at its −X end."""
    side = spec["width"] / 2
    hole = spec["across"] / 2
    face = -spec["hub_length"] / 2
    back = face + spec["thickness"]
    corner = side - 0.4 * (side - hole)
    square = symmetric(((corner, side), (side, corner), (side, -corner), (corner, -side)))
    entries = tuple((face, y, z) for y in (-hole, hole) for z in (-hole, hole))
    return Body(
        "housing",
        spec.material,
        add=(along_x(square, face, back), ring(0, spec["hub"], back, -face)),
        cut=(ring(0, bore, 2 * face, -2 * face),),
        holes=(Holes("fixing", entries, X, ((spec["through"], spec["thickness"]),)),),
    )


def add_square_flange_dimensions(spec: Spec, dims: Dimensioner, fixing: Holes) -> None:
    """Add to `dims` the dimensions of the square flange of `spec`, and of its holes `fixing`."""
    side = spec["width"] / 2
    hole = spec["across"] / 2
    face = -spec["hub_length"] / 2
    dims.along("hub_length", face, -face, -spec["hub"] / 2)
    dims.along("thickness", face, face + spec["thickness"], side, "above")
    dims.diameter("hub", spec["hub"], -face, side="right")
    dims.diameter("d", spec["d"], face)
    dims.across("width", -side, side, -side)
    dims.across("across", -hole, hole, -hole)
    dims.upright("across", -hole, hole, hole)
    dims.name_holes(fixing)


def flanged_set(spec: Spec) -> Model:
    """Return the model of `spec`, a bushing that circlips hold in a square flange."""
    housing = square_flange(spec, spec["D"])
    bodies = (housing, *bushings_in(spec, spec["length"]), *small_parts.retainers(spec))
    face = -spec["hub_length"] / 2
    frames = {"axis": Frame(), "flange": Frame.facing((face, 0, 0), scale(X, -1))}
    return Model(bodies, partial(_flanged_set_drawing, spec, housing.holes[0]), frames)


def _flanged_set_drawing(spec: Spec, fixing: Holes) -> Drawing:
    dims = spec.dimensioner()
    add_square_flange_dimensions(spec, dims, fixing)
    dims.along("length", -spec["length"] / 2, spec["length"] / 2, -spec["D"] / 2)
    notes = ["The lugs of the circlips are not drawn."]
    return dims.drawing(None, notes, axis=centre_line(spec["length"]))


def flanged_tandem(spec: Spec) -> Model:
    """Return the model of `spec`, a housing for two bushings.

    From −X on, it is a block L1 long, a centring spigot ØD2 that is V long, and a sleeve ØD3.
    """
    end = spec["length"] / 2
    side = spec["width"] / 2
    top = spec["height"] / 2
    face = spec["L1"] - end
    spigot_end = face + spec["V"]
    solids = (
        along_x(rectangle(-side, -top, side, top), -end, face),
        ring(0, spec["D2"], face, spigot_end),
        ring(0, spec["D3"], spigot_end, end),
    )
    hole_y = spec["across"] / 2
    hole_z = spec["upright"] / 2
    entries = tuple((face, y, z) for y in (-hole_y, hole_y) for z in (-hole_z, hole_z))
    widest_counterbore = 2 * math.hypot(hole_y, hole_z) - spec["D"] - 2 * THINNEST_WALL_MM
    holes = two_way_holes(spec, entries, scale(X, -1), spec["L1"], widest_counterbore)
    bore = ring(0, spec["D"], -2 * end, 2 * end)
    housing = Body("housing", spec.material, solids, (bore,), tuple(holes))
    bodies = (housing, *bushings_in(spec, spec["length"]))
    frames = {"axis": Frame(), "flange": Frame.facing((face, 0, 0), X)}
    return Model(bodies, partial(_flanged_tandem_drawing, spec, holes[0]), frames)


def _flanged_tandem_drawing(spec: Spec, fixing: Holes) -> Drawing:
    end = spec["length"] / 2
    side = spec["width"] / 2
    top = spec["height"] / 2
    face, hole_y, hole_z = fixing.entries[-1]
    spigot_end = face + spec["V"]
    dims = spec.dimensioner()
    dims.along("length", -end, end, -spec["D3"] / 2)
    dims.along("L1", -end, face, top, "above")
    dims.along("V", face, spigot_end, spec["D2"] / 2, "above")
    dims.diameter("D2", spec["D2"], spigot_end, side="right")
    dims.diameter("D3", spec["D3"], end, side="right")
    dims.diameter("d", spec["d"], -end)
    dims.across("width", -side, side, -top)
    dims.across("across", -hole_y, hole_y, -hole_z)
    dims.upright("height", -top, top, side)
    dims.upright("upright", -hole_z, hole_z, hole_y)
    dims.name_holes(fixing)
    return dims.drawing(None, axis=centre_line(spec["length"]))
