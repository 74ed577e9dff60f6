"""The enlarged views from which a shop machines the ends of a screw.

A detail lies in the XY plane with its shoulder at x = 0, and faces as the end does on the screw.
"""

from collections.abc import Iterator, Mapping
from itertools import pairwise

from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure, numbers_of
from linear_cad.families.drives.screw.catalogue.ends import EndSpec
from linear_cad.families.drives.screw.catalogue.screws import ScrewSpec
from linear_cad.families.drives.screw.shapes.outlines import Step, end_steps, step_corners
from linear_cad.geometry.frames import Point, polar
from linear_cad.geometry.views import Annotation, Callout, Detail, Length, Side

_LARGEST_SCALE = 2
_THREAD_SHOWN_MM = 8  # of the screw, beside the shoulder
_CENTRE_LINE_OVERHANG_MM = 1.5
_THREAD_LINE_DEPTH_MM = 0.6  # of the thin line that marks the lock nut's thread
_ARC_STEP_DEG = 15
_UNDERCUT_DEPTH_MM = 0.2  # ours: the tables give only its radius

Line = tuple[Point, Point]


def end_details(screw: ScrewSpec) -> tuple[Detail, ...]:
    """A detail of each machined end of `screw`."""
    ends = screw.ends
    details = []
    if ends.driven:
        details.append(_EndView(screw, ends.driven, is_driven=True).detail())
    if ends.far:
        details.append(_EndView(screw, ends.far, is_driven=False).detail())
    return tuple(details)


class _EndView:
    """One `end` of `screw`. Its distances run outwards from the shoulder."""

    def __init__(self, screw: ScrewSpec, end: EndSpec, is_driven: bool) -> None:
        self._nut = screw.nut
        self._end = end
        self._is_driven = is_driven
        self._has_keyway = is_driven and screw.ends.has_keyway
        self._figures: Mapping[str, Figure] = end.dimensions(is_driven, self._has_keyway)
        self._size = numbers_of(self._figures)
        thread = Step(screw.nut.geometry.bore, _THREAD_SHOWN_MM)
        self._corners = step_corners([thread, *end_steps(end, is_driven)], -_THREAD_SHOWN_MM)

    def detail(self) -> Detail:
        """The view with all its dimensions."""
        tip, _ = self._corners[-1]
        centre_start = self._at(-_THREAD_SHOWN_MM - _CENTRE_LINE_OVERHANG_MM, 0)
        centre_end = self._at(tip + _CENTRE_LINE_OVERHANG_MM, 0)
        features = self._fixed_end() if self._end.is_fixed else self._supported_end()
        return Detail(
            title=f"{'Driven' if self._is_driven else 'Far'} end, for {self._end.unit}",
            scale=_LARGEST_SCALE,
            cut=(),
            lines=tuple(self._thin_lines()),
            centre_lines=((centre_start, centre_end),),
            annotations=(*self._journal(), *features),
            edges=tuple(self._edges()),
        )

    def _at(self, distance: float, y: float) -> Point:
        return (-distance if self._is_driven else distance, y)

    def _edges(self) -> Iterator[tuple[Point, ...]]:
        for sign in (1, -1):
            yield tuple(self._at(distance, sign * radius) for distance, radius in self._corners)
        tip, _ = self._corners[-1]
        for (distance, radius), (next_distance, next_radius) in pairwise(
            [*self._corners, (tip, 0)]
        ):
            if distance == next_distance:
                face = max(radius, next_radius)
                yield (self._at(distance, -face), self._at(distance, face))
        if self._has_keyway:
            yield self._keyway_outline()

    def _keyway_middle(self) -> float:
        return self._end.journal_length + self._end.stub_length / 2

    def _keyway_outline(self) -> tuple[Point, ...]:
        radius = self._size["key_width"] / 2
        half_straight = self._size["key_length"] / 2 - radius
        points = [
            polar(radius, first + degrees, (self._keyway_middle() + sign * half_straight, 0))
            for sign, first in ((1, -90), (-1, 90))
            for degrees in range(0, 181, _ARC_STEP_DEG)
        ]
        return tuple(self._at(*point) for point in (*points, points[0]))

    def _thin_lines(self) -> Iterator[Line]:
        """The line at which the screw is broken off, and the roots of both threads."""
        outside = self._nut.geometry.bore / 2
        yield (self._at(-_THREAD_SHOWN_MM, -outside), self._at(-_THREAD_SHOWN_MM, outside))
        end = self._end
        for sign in (1, -1):
            root = sign * float(self._nut.root_diameter) / 2
            yield (self._at(-_THREAD_SHOWN_MM, root), self._at(0, root))
            if end.is_fixed:
                start = end.journal_length - end.lock_length + self._size["relief_width"]
                minor = sign * (end.journal_diameter / 2 - _THREAD_LINE_DEPTH_MM)
                yield (self._at(start, minor), self._at(end.journal_length, minor))

    def _label(self, symbol: str, value: str) -> str:
        tolerance = self._end.row.table.facts.get(f"tolerance {symbol}", "")
        return self._figures[symbol].for_drawing(f"{value} {tolerance}".strip())

    def _value(self, symbol: str, prefix: str = "") -> str:
        return self._label(symbol, prefix + format_plain(self._size[symbol]))

    def _length(self, symbol: str, start: float, side: Side = "below") -> Length:
        """The dimension `symbol`, from the distance `start` outwards."""
        diameter = self._size["stub" if symbol == "stub_length" else "journal"]
        y = diameter / 2 if side == "above" else -diameter / 2
        first = self._at(start, y)
        second = self._at(start + self._size[symbol], y)
        return Length((*first, 0), (*second, 0), side, self._label(symbol, "<>"))

    def _diameter(self, symbol: str, distance: float) -> Length:
        radius = self._size[symbol] / 2
        side: Side = "left" if self._is_driven else "right"
        start = self._at(distance, -radius)
        end = self._at(distance, radius)
        return Length((*start, 0), (*end, 0), side, self._label(symbol, "Ø<>"))

    def _callout(self, distance: float, y: float, text: str) -> Callout:
        return Callout((*self._at(distance, y), 0), "above", text)

    def _journal(self) -> Iterator[Annotation]:
        end = self._end
        radius = end.journal_diameter / 2
        seat = end.bearing_width or end.journal_length - end.lock_length
        yield self._length("journal_length", 0)
        yield self._callout(seat / 2, radius, self._value("journal", "Ø"))
        undercut = f"Undercut {self._value('undercut', 'R')}, {_UNDERCUT_DEPTH_MM:g} deep"
        yield self._callout(0, radius, undercut)

    def _supported_end(self) -> Iterator[Annotation]:
        yield self._length("groove_end", 0)
        yield self._length("groove_width", self._end.bearing_width)
        yield self._diameter("groove", self._size["groove_end"])

    def _fixed_end(self) -> Iterator[Annotation]:
        end = self._end
        radius = end.journal_diameter / 2
        relief_start = end.journal_length - end.lock_length
        relief_middle = relief_start + self._size["relief_width"] / 2
        relief = f"Relief {self._value('relief_width')} wide, {self._value('relief_depth')} deep"
        thread = str(self._figures["lock_thread"]).replace("x", "×")
        yield self._length("lock_length", relief_start)
        yield self._callout(relief_middle, radius - self._size["relief_depth"], relief)
        yield self._callout(end.journal_length - end.lock_length / 4, radius, thread)
        if self._is_driven:
            yield self._length("stub_length", end.journal_length)
            yield self._diameter("stub", end.journal_length + end.stub_length)
        if self._has_keyway:
            text = (
                f"Keyway {self._value('key_width')} × {self._value('key_length')}, "
                f"{self._value('key_depth')} deep, mid-stub"
            )
            yield self._callout(self._keyway_middle(), self._size["key_width"] / 2, text)
