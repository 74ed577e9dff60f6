"""Openings, slits and keyways, which several shapes have."""

import math

from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec
from linear_cad.geometry.frames import Frame, X, Y
from linear_cad.geometry.profiles import rectangle, slot, symmetric
from linear_cad.geometry.recipe import Extrude, Solid, along_x

_UNPRINTED_OPENING_ANGLE = 50
# Turns an opening that faces −Z towards −Y.
SIDEWAYS = Frame(z=Y, x=X)


def opening(spec: Spec, gap: float, length: float, sideways: bool = False) -> Solid:
    """The wedge that an open type leaves for the shaft's support: `gap` wide at the bore."""
    r = spec["d"] / 2
    angle = spec.get("alpha") or spec.bushing.get("alpha", _UNPRINTED_OPENING_ANGLE)
    neck, reach = math.sqrt(r**2 - (gap / 2) ** 2), 12 * r
    flare = gap / 2 + reach * math.tan(math.radians(angle / 2))
    wedge = along_x(
        symmetric(((gap / 2, 0), (gap / 2, -neck), (flare, -neck - reach))), -length, length
    )
    return Extrude(wedge.profile, SIDEWAYS.place(wedge.frame), wedge.length) if sideways else wedge


def slit(width: float, length: float, towards: float, z: float = 0) -> Solid:
    """From an axis at the height z, up or down by `towards`."""
    return along_x(rectangle(-width / 2, z, width / 2, z + towards), -length, length)


def keyway(length: float, width: float, depth: float, diameter: float, x: float = 0) -> Solid:
    return Extrude(slot(length, width, (x, 0)), Frame((0, 0, diameter / 2 - depth)), depth + 1)
