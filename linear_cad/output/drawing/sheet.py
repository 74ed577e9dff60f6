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
CAP_HEIGHT = 0.716  # of the em
ARROW = 2.6  # the length of an arrowhead
EXTENSION_GAP = 0.8  # between a part and the extension line of its dimension
EXTENSION_OVERRUN = 1.2  # of an extension line past the dimension line
HATCH_SPACING = 2.2
_ARROW_HALF_ANGLE_DEGREES = 9
_DESCENT = 0.2  # of the em, below the baseline
_ASCENT = 0.75  # of the em, above the baseline
_CHORD_ERROR = 0.01  # the most by which a chord leaves its arc
_LONGEST_CHORD_DEGREES = 15

Pen = Literal["frame", "outline", "detail", "thin", "hidden", "centre", "neighbour", "reference"]


class Stroke(NamedTuple):
    """The width of a line, and the lengths of its dashes and gaps in turn."""

    width: float
    dashes: tuple[float, ...] = ()


# After ISO 128-2.
PENS: dict[Pen, Stroke] = {
    "frame": Stroke(0.7),
    "outline": Stroke(0.35),
    "detail": Stroke(0.35),
    "thin": Stroke(0.18),
    "hidden": Stroke(0.18, (2, 0.8)),
    "centre": Stroke(0.18, (5, 0.8, 0.4, 0.8)),
    "neighbour": Stroke(0.18, (5, 0.8, 0.4, 0.8, 0.4, 0.8)),
    "reference": Stroke(0.7, (8, 1.5, 0.7, 1.5)),
}


class Span(NamedTuple):
    """A stretch along one line."""

    low: float
    high: float


class Box(NamedTuple):
    """A rectangle with level and upright sides."""

    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, points: Iterable[Point]) -> Box:
        """Returns the smallest box that holds all `points`."""
        xs, ys = zip(*points, strict=True)
        return cls(min(xs), min(ys), max(xs), max(ys))

    @property
    def width(self) -> float:
        """The distance from left to right."""
        return self.right - self.left

    @property
    def height(self) -> float:
        """The distance from bottom to top."""
        return self.top - self.bottom

    @property
    def middle_x(self) -> float:
        """The x halfway between left and right."""
        return (self.left + self.right) / 2

    @property
    def middle_y(self) -> float:
        """The y halfway between bottom and top."""
        return (self.bottom + self.top) / 2

    @property
    def corners(self) -> tuple[Point, ...]:
        """The corners as a closed loop, so the lower left one comes first and last."""
        left, bottom, right, top = self
        return ((left, bottom), (right, bottom), (right, top), (left, top), (left, bottom))

    def grown(self, margin: float) -> Box:
        """Returns this box with each side moved out by `margin`."""
        return Box(self.left - margin, self.bottom - margin, self.right + margin, self.top + margin)

    def contains(self, other: Box) -> bool:
        """Returns whether all of `other` lies in this box."""
        fits_across = self.left <= other.left and other.right <= self.right
        return fits_across and self.bottom <= other.bottom and other.top <= self.top


@dataclass(frozen=True)
class Line:
    """Points joined by straight lines."""

    points: tuple[Point, ...]
    pen: Pen = "thin"


@dataclass(frozen=True)
class Circle:
    """A circle, or an arc that runs anticlockwise from `start` to `end`, in degrees."""

    centre: Point
    radius: float
    pen: Pen = "thin"
    start: float = 0
    end: float = 360

    @property
    def is_whole(self) -> bool:
        """True for a full circle, and False for an arc."""
        return self.end - self.start > 359.999

    @property
    def points(self) -> tuple[Point, ...]:
        """The ends of as few chords as pass for the arc."""
        # A chord over the small angle a leaves its arc by radius × a² / 8.
        chord_radians = math.sqrt(8 * _CHORD_ERROR / max(self.radius, 1e-3))
        chord_degrees = min(math.degrees(chord_radians), _LONGEST_CHORD_DEGREES)
        sweep = self.end - self.start
        chords = math.ceil(sweep / chord_degrees)
        angles = [self.start + sweep * index / chords for index in range(chords + 1)]
        return tuple(polar(self.radius, angle, self.centre) for angle in angles)


@dataclass(frozen=True)
class Solid:
    """A filled polygon, such as an arrowhead."""

    points: tuple[Point, ...]


@dataclass(frozen=True)
class Text:
    """One line of text.

    `at` lies on the baseline. `anchor` says where: from 0 at the text's start to 1 at its end.
    """

    at: Point
    text: str
    size: float = TEXT_SIZE
    anchor: float = 0
    upright: bool = False  # read from the right of the sheet
    bold: bool = False

    @property
    def points(self) -> tuple[Point, ...]:
        """The corners of the room that the text takes."""
        length = lettering.width(self.text, self.size, self.bold)
        around_anchor = Box(
            left=-self.anchor * length,
            bottom=-_DESCENT * self.size,
            right=(1 - self.anchor) * length,
            top=_ASCENT * self.size,
        )
        return tuple(self.offset(along, up) for along, up in around_anchor.corners)

    def offset(self, along: float, up: float) -> Point:
        """Returns the point that lies `along` the text and `up` from `at`, as its reader sees."""
        x, y = self.at
        return (x - up, y + along) if self.upright else (x + along, y + up)


@dataclass(frozen=True)
class Hatch:
    """Parallel lines at `degrees` that fill closed loops. A loop inside another is a hole."""

    loops: tuple[tuple[Point, ...], ...]
    degrees: float
    spacing: float

    def marks(self) -> Iterator[Mark]:
        """Yields the lines of the hatching."""
        # The loops are turned to coordinates u and v, in which the lines are level.
        cos, sin = polar(1, self.degrees)
        turned = [[(x * cos + y * sin, y * cos - x * sin) for x, y in loop] for loop in self.loops]
        sides = [side for loop in turned for side in pairwise([*loop, loop[0]])]
        box = Box.around(point for loop in turned for point in loop)
        for index in range(math.ceil(box.bottom / self.spacing), math.ceil(box.top / self.spacing)):
            v = index * self.spacing
            crossings = _crossings(sides, v)
            for ends in zip(crossings[::2], crossings[1::2], strict=True):
                yield Line(tuple((u * cos - v * sin, u * sin + v * cos) for u in ends))


def _crossings(sides: list[tuple[Point, Point]], level: float) -> list[float]:
    """Returns where a level line crosses the sides of a polygon, from left to right."""
    crossings = []
    for (x0, y0), (x1, y1) in sides:
        starts_below = y0 <= level
        ends_below = y1 <= level
        if starts_below != ends_below:
            crossings.append(x0 + (level - y0) * (x1 - x0) / (y1 - y0))
    return sorted(crossings)


@dataclass(frozen=True)
class Dimension:
    """A dimension between two points. Its line is at the height `level`, or that x if upright."""

    start: Point
    end: Point
    level: float
    text: Text
    label: str  # with <> where the paper distance, times `factor`, is the value
    factor: float
    stacked: tuple[Text, ...] = ()  # `text` in pieces, with its two limits one above the other

    def marks(self) -> Iterator[Mark]:
        """Yields the dimension line, then each end's extension line and arrow, then the text."""
        first, last = sorted([self._turned(self.start), self._turned(self.end)])
        low = first[0]
        high = last[0]
        tail = arrow_tail(high - low)
        text_corners = [self._turned(corner)[0] for corner in self.text.points]
        line_start = min(low - tail, *text_corners)
        line_end = max(high + tail, *text_corners)
        yield Line((self._turned((line_start, self.level)), self._turned((line_end, self.level))))
        arrows_are_outside = tail > 0
        yield from self._end_marks(first, arrow_side=-1 if arrows_are_outside else 1)
        yield from self._end_marks(last, arrow_side=1 if arrows_are_outside else -1)
        yield from self.stacked or (self.text,)

    def _turned(self, point: Point) -> Point:
        """Converts (x, y) to (along, across) the dimension line, and back."""
        return (point[1], point[0]) if self.text.upright else point

    def _end_marks(self, end: Point, arrow_side: int) -> Iterator[Mark]:
        """Yields an extension line, and an arrowhead on its low (-1) or its high (1) side."""
        along, across = end
        away = math.copysign(1, self.level - across)
        foot = self._turned((along, across + EXTENSION_GAP * away))
        head = self._turned((along, self.level + EXTENSION_OVERRUN * away))
        yield Line((foot, head))
        tip = self._turned((along, self.level))
        yield arrowhead(tip, self._turned((along + arrow_side, self.level)))


Mark = Line | Circle | Solid | Text
Item = Mark | Hatch | Dimension


@dataclass(frozen=True)
class Sheet:
    """One page. Lengths on the paper are those of `size` and `items`, times `zoom`."""

    title: str
    items: list[Item]
    size: Point = (420, 297)
    zoom: float = 1
    author: str = ""


def arrowhead(tip: Point, behind: Point) -> Solid:
    """Returns an arrowhead that points at `tip`, coming from the point `behind`."""
    degrees = math.degrees(math.atan2(behind[1] - tip[1], behind[0] - tip[0]))
    one_corner = polar(ARROW, degrees - _ARROW_HALF_ANGLE_DEGREES, tip)
    other_corner = polar(ARROW, degrees + _ARROW_HALF_ANGLE_DEGREES, tip)
    return Solid((tip, one_corner, other_corner))


def arrow_tail(length: float) -> float:
    """Returns how far the line of a dimension of this `length` runs on past each of its ends.

    It does so only where the arrowheads have no room between the ends, and stand outside.
    """
    return 1.7 * ARROW if length < 2.6 * ARROW else 0


def thread_arc(centre: Point, radius: float) -> Circle:
    """Returns the three quarters of a circle of `radius` about `centre` that show a thread."""
    return Circle(centre, radius, "thin", start=100, end=370)


def marks(items: Iterable[Item]) -> Iterator[Mark]:
    """Yields `items` with dimensions and hatching broken up, for formats that lack those."""
    for item in items:
        if isinstance(item, Hatch | Dimension):
            yield from item.marks()
        else:
            yield item


def extent(items: Iterable[Item]) -> Box:
    """Returns the smallest box that holds all `items`."""
    return Box.around(point for mark in marks(items) for point in mark.points)
