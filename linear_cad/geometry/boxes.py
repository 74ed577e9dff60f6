"""Envelopes with their edges along X, Y and Z."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from linear_cad.geometry.frames import Frame, Vector


class Box(NamedTuple):
    low: Vector
    high: Vector

    @classmethod
    def around(cls, boxes: Iterable[Box]) -> Box:
        lows, highs = zip(*boxes, strict=True)
        x0, y0, z0 = map(min, zip(*lows, strict=True))
        x1, y1, z1 = map(max, zip(*highs, strict=True))
        return cls((x0, y0, z0), (x1, y1, z1))

    def placed(self, frame: Frame) -> Box:
        """From its own frame into the one in which `frame` is given."""
        low, high = list(frame.origin), list(frame.origin)
        for way, start, end in zip((frame.x, frame.y, frame.z), self.low, self.high, strict=True):
            for axis, share in enumerate(way):
                if share:
                    low[axis] += share * (start if share > 0 else end)
                    high[axis] += share * (end if share > 0 else start)
        return Box((low[0], low[1], low[2]), (high[0], high[1], high[2]))
