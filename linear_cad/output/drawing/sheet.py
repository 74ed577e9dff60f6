"""What stands on a sheet, in millimetres of paper, with Y up."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal, NamedTuple

from linear_cad.geometry.frames import Point, polar
from linear_cad.output.drawing import lettering

TEXT_SIZE = 3.5  # the em; capitals are 2.5 high
CAP_HEIGHT = 0.716
ARROW = 2.6
Pen = Literal["frame", "outline", "detail", "thin", "hidden", "centre", "neighbour", "reference"]
# Line width and dash pattern, after ISO 128-2.
PENS: dict[Pen, tuple[float, tuple[float, ...]]] = {
    "frame": (0.7, ()),
    "outline": (0.35, ()),
    "detail": (0.35, ()),
    "thin": (0.18, ()),
    "hidden": (0.18, (2, 0.8)),
    "centre": (0.18, (5, 0.8, 0.4, 0.8)),
    "neighbour": (0.18, (5, 0.8, 0.4, 0.8, 0.4, 0.8)),
    "reference": (0.7, (8, 1.5, 0.7, 1.5)),
}


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, points: Iterable[Point]) -> Box:
        xs, ys = zip(*points, strict=True)
        return cls(min(xs), min(ys), max(xs), max(ys))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    def grown(self, margin: float) -> Box:
        return Box(self.left - margin, self.bottom - margin, self.right + margin, self.top + margin)

    @property
    def corners(self) -> tuple[Point, ...]:
        left, bottom, right, top = self
        return ((left, bottom), (right, bottom), (right, top), (left, top), (left, bottom))


@dataclass(frozen=True)
class Line:
    points: tuple[Point, ...]
    pen: Pen = "thin"


@dataclass(frozen=True)
class Circle:
    """Anticlockwise from `start` to `end`, in degrees."""

    centre: Point
    radius: float
    pen: Pen = "thin"
    start: float = 0
    end: float = 360

    @property
    def points(self) -> tuple[Point, ...]:
        # As few chords as stay within 0.01 mm of the arc.
        step = min(math.degrees(math.sqrt(0.08 / max(self.radius, 1e-3))), 15)
        steps = math.ceil((self.end - self.start) / step)
        angles = (self.start + (self.end - self.start) * k / steps for k in range(steps + 1))
        return tuple(polar(self.radius, angle, self.centre) for angle in angles)


@dataclass(frozen=True)
class Solid:
    points: tuple[Point, ...]


@dataclass(frozen=True)
class Text:
    """`at` lies on the baseline; `anchor` runs from 0 at the text's start to 1 at its end."""

    at: Point
    text: str
    size: float = TEXT_SIZE
    anchor: float = 0
    upright: bool = False  # read from the right of the sheet
    bold: bool = False

    @property
    def points(self) -> tuple[Point, ...]:
        """The corners of the room that it takes."""
        length, (x, y) = lettering.width(self.text, self.size, self.bold), self.at
        box = Box(
            -self.anchor * length, -0.2 * self.size, (1 - self.anchor) * length, 0.75 * self.size
        )
        return tuple((x - v, y + u) if self.upright else (x + u, y + v) for u, v in box.corners)


@dataclass(frozen=True)
class Hatch:
    loops: tuple[tuple[Point, ...], ...]
    degrees: float
    spacing: float

    def marks(self) -> Iterator[Mark]:
        cos, sin = polar(1, self.degrees)
        turned = [[(x * cos + y * sin, y * cos - x * sin) for x, y in loop] for loop in self.loops]
        sides = [side for loop in turned for side in pairwise([*loop, loop[0]])]
        box = Box.around(point for loop in turned for point in loop)
        for index in range(math.ceil(box.bottom / self.spacing), math.ceil(box.top / self.spacing)):
            v = index * self.spacing
            us = sorted(
                a[0] + (v - a[1]) * (b[0] - a[0]) / (b[1] - a[1])
                for a, b in sides
                if (a[1] <= v) != (b[1] <= v)
            )
            for span in zip(us[::2], us[1::2], strict=True):
                yield Line(tuple((u * cos - v * sin, u * sin + v * cos) for u in span))


@dataclass(frozen=True)
class Dimension:
    """Between two points, with its line at the height `level`, or at that x if it is upright."""

    start: Point
    end: Point
    level: float
    text: Text
    label: str  # with <> where the paper distance, times `factor`, is the value
    factor: float
    stacked: tuple[Text, ...] = ()  # `text` in pieces, with its two limits one above the other

    def marks(self) -> Iterator[Mark]:
        def point(along: float, across: float) -> Point:
            return (across, along) if self.text.upright else (along, across)

        ends = sorted(point(*end) for end in (self.start, self.end))
        (low, _), (high, _) = ends
        outside = high - low < 2.6 * ARROW
        words = [point(*corner)[0] for corner in self.text.points]
        tail = 1.7 * ARROW if outside else 0
        reach = (min(low - tail, *words), max(high + tail, *words))
        yield Line(tuple(point(along, self.level) for along in reach))
        for (along, foot), inwards in zip(ends, (1, -1), strict=True):
            away = math.copysign(1, self.level - foot)
            yield Line((point(along, foot + 0.8 * away), point(along, self.level + 1.2 * away)))
            behind = along + (-inwards if outside else inwards)
            yield arrowhead(point(along, self.level), point(behind, self.level))
        yield from self.stacked or (self.text,)


Mark = Line | Circle | Solid | Text
Item = Mark | Hatch | Dimension


@dataclass(frozen=True)
class Sheet:
    """Lengths on the paper are those of `size` and `items`, times `zoom`."""

    title: str
    items: list[Item]
    size: Point = (420, 297)
    zoom: float = 1
    author: str = ""


def arrowhead(tip: Point, behind: Point) -> Solid:
    degrees = math.degrees(math.atan2(behind[1] - tip[1], behind[0] - tip[0]))
    return Solid((tip, polar(ARROW, degrees - 9, tip), polar(ARROW, degrees + 9, tip)))


def marks(items: Iterable[Item]) -> Iterator[Mark]:
    """Dimensions and hatching broken up, for formats that have no such entities."""
    for item in items:
        yield from item.marks() if isinstance(item, Hatch | Dimension) else (item,)


def extent(items: Iterable[Item]) -> Box:
    return Box.around(point for mark in marks(items) for point in mark.points)
