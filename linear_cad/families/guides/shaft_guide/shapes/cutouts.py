"""Openings, slits and keyways, which several shapes have."""

import math

from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec
from linear_cad.families.guides.shaft_guide.shapes.conventions import SIDEWAYS
from linear_cad.geometry.frames import Frame
from linear_cad.geometry.profiles import rectangle, slot, symmetric
from linear_cad.geometry.recipe import Extrude, Solid, along_x

_UNPRINTED_OPENING_DEGREES = 50


def opening(spec: Spec, length: float, sideways: bool = False) -> Solid:
    """Return the wedge that the open bearing `spec` leaves for the shaft's support.

    It reaches `length` to each side of x = 0, and faces −Z, or −Y if `sideways`.
    """
    radius = spec["d"] / 2
    half_gap = spec["gap"] / 2
    degrees = spec.get("alpha") or spec.bushing.get("alpha", _UNPRINTED_OPENING_DEGREES)
    neck_depth = math.sqrt(radius**2 - half_gap**2)  # where the gap meets the bore
    reach = 12 * radius  # beyond any housing
    half_mouth = half_gap + reach * math.tan(math.radians(degrees / 2))
    right_half = ((half_gap, 0), (half_gap, -neck_depth), (half_mouth, -neck_depth - reach))
    wedge = along_x(symmetric(right_half), -length, length)
    if sideways:
        return Extrude(wedge.profile, SIDEWAYS.place(wedge.frame), wedge.length)
    return wedge


def slit(width: float, length: float, rise: float, z: float = 0) -> Solid:
    """Return a slit of this `width` that reaches `length` to each side of x = 0.

    It starts at the height `z` and goes up by `rise`, or down if that is negative.
    """
    return along_x(rectangle(-width / 2, z, width / 2, z + rise), -length, length)


def keyway(length: float, width: float, depth: float, diameter: float, x: float = 0) -> Solid:
    """Return a keyway of this `length`, `width` and `depth`, centred on `x`.

    It lies in the top of a cylinder of this `diameter` about the X axis.
    """
    floor = Frame((0, 0, diameter / 2 - depth))
    return Extrude(slot(length, width, (x, 0)), floor, depth + 1)
