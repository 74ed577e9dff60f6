"""Points and right-handed frames, in millimetres."""

from __future__ import annotations

import math
from dataclasses import dataclass

Point = tuple[float, float]
Vector = tuple[float, float, float]

X: Vector = (1, 0, 0)
Y: Vector = (0, 1, 0)
Z: Vector = (0, 0, 1)
DOWN: Vector = (0, 0, -1)
PARALLEL_COSINE = 0.999  # two directions count as parallel if their cosine is larger


def add(a: Vector, b: Vector) -> Vector:
    """Returns the sum of `a` and `b`."""
    return (a[0] + b[0], a[1] + b[1], a[2] + b[2])


def scale(a: Vector, factor: float) -> Vector:
    """Returns `a` times `factor`."""
    return (a[0] * factor, a[1] * factor, a[2] * factor)


def dot(a: Vector, b: Vector) -> float:
    """Returns the dot product of `a` and `b`."""
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def cross(a: Vector, b: Vector) -> Vector:
    """Returns the cross product `a` × `b`."""
    return (a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0])


def polar(radius: float, degrees: float, centre: Point = (0, 0)) -> Point:
    """Returns the point at `radius` from `centre`, `degrees` anticlockwise from the first axis."""
    angle = math.radians(degrees)
    return (centre[0] + radius * math.cos(angle), centre[1] + radius * math.sin(angle))


@dataclass(frozen=True)
class Frame:
    """An origin and unit axes, given in a parent frame. Y follows from Z and X."""

    origin: Vector = (0, 0, 0)
    z: Vector = Z
    x: Vector = X

    @classmethod
    def facing(cls, origin: Vector, z: Vector) -> Frame:
        """Returns a frame at `origin` with the axis `z`.

        Its X is the direction of travel. Where `z` already is that, its X is the parent's Y.
        """
        return cls(origin, z, Y if abs(z[0]) > PARALLEL_COSINE else X)

    @property
    def y(self) -> Vector:
        """The Y axis, which makes the frame right-handed."""
        return cross(self.z, self.x)

    def direction(self, local: Vector) -> Vector:
        """Returns the direction `local`, given in this frame, as the parent frame sees it."""
        x = self.x
        y = self.y
        z = self.z
        along_x, along_y, along_z = local
        return (
            x[0] * along_x + y[0] * along_y + z[0] * along_z,
            x[1] * along_x + y[1] * along_y + z[1] * along_z,
            x[2] * along_x + y[2] * along_y + z[2] * along_z,
        )

    def point(self, local: Vector) -> Vector:
        """Returns the point `local`, given in this frame, as the parent frame sees it."""
        return add(self.origin, self.direction(local))

    def place(self, local: Frame) -> Frame:
        """Returns the frame `local`, given in this frame, as the parent frame sees it."""
        return Frame(self.point(local.origin), self.direction(local.z), self.direction(local.x))

    def moved(self, offset: Vector) -> Frame:
        """Returns this frame moved by `offset`, which is given in the parent frame."""
        return Frame(add(self.origin, offset), self.z, self.x)
