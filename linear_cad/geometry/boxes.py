"""Envelopes with their edges along X, Y and Z."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from linear_cad.geometry.frames import Frame, Vector, X, Z, add


class Box(NamedTuple):
    """A box, given by its corners with the lowest and the highest coordinates, in mm."""

    low: Vector
    high: Vector

    @classmethod
    def around(cls, boxes: Iterable[Box]) -> Box:
        """Returns the smallest box that holds all `boxes`."""
        lows, highs = zip(*boxes, strict=True)
        low_xs, low_ys, low_zs = zip(*lows, strict=True)
        high_xs, high_ys, high_zs = zip(*highs, strict=True)
        low = (min(low_xs), min(low_ys), min(low_zs))
        high = (max(high_xs), max(high_ys), max(high_zs))
        return cls(low, high)

    @property
    def size(self) -> Vector:
        """The lengths of the edges along X, Y and Z."""
        return (self.high[0] - self.low[0], self.high[1] - self.low[1], self.high[2] - self.low[2])

    def placed(self, frame: Frame) -> Box:
        """Returns the envelope of this box once it is moved and turned to stand in `frame`."""
        if frame.x == X and frame.z == Z:  # most frames only move, and that is much quicker
            return Box(add(frame.origin, self.low), add(frame.origin, self.high))
        low = list(frame.origin)
        high = list(frame.origin)
        directions = (frame.x, frame.y, frame.z)
        for direction, start, end in zip(directions, self.low, self.high, strict=True):
            for axis, share in enumerate(direction):
                if share > 0:
                    low[axis] += share * start
                    high[axis] += share * end
                elif share < 0:
                    low[axis] += share * end
                    high[axis] += share * start
        return Box((low[0], low[1], low[2]), (high[0], high[1], high[2]))
