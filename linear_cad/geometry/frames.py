"""Points and right-handed frames, in millimetres."""

from __future__ import annotations

import math
from dataclasses import dataclass

Point = tuple[float, float]
Vector = tuple[float, float, float]

X: Vector = (1, 0, 0)
Y: Vector = (0, 1, 0)
Z: Vector = (0, 0, 1)


def add(a: Vector, b: Vector) -> Vector:
    return (a[0] + b[0], a[1] + b[1], a[2] + b[2])


def scale(a: Vector, factor: float) -> Vector:
    return (a[0] * factor, a[1] * factor, a[2] * factor)


def dot(a: Vector, b: Vector) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def cross(a: Vector, b: Vector) -> Vector:
    return (a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0])


def polar(radius: float, degrees: float, centre: Point = (0, 0)) -> Point:
    angle = math.radians(degrees)
    return (centre[0] + radius * math.cos(angle), centre[1] + radius * math.sin(angle))


DOWN = scale(Z, -1)


@dataclass(frozen=True)
class Frame:
    """An origin and unit axes; Y follows from Z and X."""

    origin: Vector = (0, 0, 0)
    z: Vector = Z
    x: Vector = X

    @classmethod
    def facing(cls, origin: Vector, z: Vector) -> Frame:
        """A frame whose X is the direction of travel, or Y where Z already is."""
        return cls(origin, z, Y if abs(z[0]) > 0.999 else X)

    @property
    def y(self) -> Vector:
        return cross(self.z, self.x)

    def direction(self, local: Vector) -> Vector:
        return add(add(scale(self.x, local[0]), scale(self.y, local[1])), scale(self.z, local[2]))

    def point(self, local: Vector) -> Vector:
        return add(self.origin, self.direction(local))

    def place(self, local: Frame) -> Frame:
        return Frame(self.point(local.origin), self.direction(local.z), self.direction(local.x))

    def moved(self, offset: Vector) -> Frame:
        return Frame(add(self.origin, offset), self.z, self.x)
