"""The solids of nuts and screws, about the X axis with the flange towards −X.

A nut alone has its flange's seating face at x = 0. A screw has its driven tip there.
"""

import math
from collections.abc import Mapping
from functools import partial

from linear_cad.catalog.figure import Figure, numbers_of
from linear_cad.catalog.table import Row
from linear_cad.families.drives.screw.catalogue.geometry import NutGeometry, nut_material
from linear_cad.families.drives.screw.catalogue.nuts import NutSpec
from linear_cad.families.drives.screw.catalogue.screws import ScrewSpec
from linear_cad.families.drives.screw.shapes import drawings
from linear_cad.families.drives.screw.shapes.outlines import screw_steps, step_corners
from linear_cad.geometry import materials
from linear_cad.geometry.frames import Frame, X
from linear_cad.geometry.profiles import circle, ring, slot
from linear_cad.geometry.recipe import Arc, Body, Extrude, Holes, Profile, about_x, along_x
from linear_cad.toolkit.shape_model import Model


def nut_model(row: Row, nut: NutSpec, figures: Mapping[str, Figure]) -> Model:
    """The model of the `nut` in `row`, whose drawing has the dimensions `figures`."""
    body = _nut_body(row, nut.geometry, 0)
    frames = {"axis": Frame(), "nut flange": Frame()}
    return Model((body,), partial(drawings.nut_drawing, row, nut, figures), frames)


def screw_model(row: Row, screw: ScrewSpec, figures: Mapping[str, Figure]) -> Model:
    """The model of `screw` with the nut in `row`, whose drawing has the dimensions `figures`."""
    corners = step_corners(screw_steps(screw), 0)
    outline = ((0, 0), *((radius, x) for x, radius in corners), (0, screw.length))
    cuts = (_keyway(numbers_of(figures)),) if screw.ends.has_keyway else ()
    bodies = (
        Body("screw", materials.GROUND_STEEL, (about_x(outline),), cuts),
        _nut_body(row, screw.nut.geometry, screw.nut_flange_x),
    )
    frames = {
        "axis": Frame(),
        "fixed shoulder": Frame((screw.fixed_shoulder_x, 0, 0)),
        "far shoulder": Frame((screw.far_shoulder_x, 0, 0)),
        "nut flange": Frame((screw.nut_flange_x, 0, 0)),
    }
    return Model(bodies, partial(drawings.screw_drawing, row, screw, figures), frames)


def _keyway(size: Mapping[str, float]) -> Extrude:
    """It lies on top of the stub, in its middle."""
    outline = slot(size["key_length"], size["key_width"], (size["stub_length"] / 2, 0))
    floor = Frame((0, 0, size["stub"] / 2 - size["key_depth"]))
    return Extrude(outline, floor, size["stub"])


def _nut_body(row: Row, nut: NutGeometry, seat_x: float) -> Body:
    start = seat_x - nut.before_seat
    end = seat_x + nut.behind_seat
    flange_x = seat_x - nut.flange_thickness
    solids = (along_x(_flange(nut), flange_x, seat_x), ring(0, nut.body_diameter, start, end))
    entries = tuple((flange_x, y, z) for y, z in nut.hole_centres)
    holes = Holes("flange", entries, X, ((nut.hole_diameter, nut.flange_thickness),))
    return Body("nut", nut_material(row), solids, (ring(0, nut.bore, start, end),), (holes,))


def _flange(nut: NutGeometry) -> Profile:
    """A disc in (y, z) points, with no flat, one on top, or two."""
    radius = nut.flange_diameter / 2
    top = nut.above_axis
    if top == radius:
        return circle(nut.flange_diameter)
    half_flat = math.sqrt(radius**2 - top**2)
    if nut.below_axis == radius:
        left = Arc((-radius, 0), (-half_flat, -top))
        bottom = Arc((0, -radius), (half_flat, -top))
        return ((-half_flat, top), left, bottom, Arc((radius, 0), (half_flat, top)))
    left = Arc((-radius, 0), (-half_flat, -top))
    return ((-half_flat, top), left, (half_flat, -top), Arc((radius, 0), (half_flat, top)))
