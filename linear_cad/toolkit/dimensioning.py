"""Collects a drawing's dimensions by symbol, with their tolerances, while a shape is made."""

import copy
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace

from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure
from linear_cad.geometry.frames import Vector, add, scale
from linear_cad.geometry.recipe import Holes
from linear_cad.geometry.views import (
    Annotation,
    Callout,
    Drawing,
    Length,
    Side,
    Sight,
    Stretches,
    View,
)

ILLUSTRATIVE = "Outlines without a dimension are illustrative."


class Dimensioner:
    """An unknown symbol is an error. Dimensions that only some sizes have go through `optional`."""

    def __init__(
        self,
        figures: Mapping[str, Figure],
        tolerance: Callable[[str], str] = lambda _: "",
        symbols: Mapping[str, str] | None = None,
    ) -> None:
        self._figures, self._tolerance, self._symbols = figures, tolerance, symbols or {}
        self._views: dict[Sight, list[Annotation]] = {"front": [], "top": [], "left": []}
        self._skips_missing = False

    @property
    def optional(self) -> "Dimensioner":
        """Adds to the same drawing, but only what the part has."""
        lenient = copy.copy(self)
        lenient._skips_missing = True
        return lenient

    def add(
        self, sight: Sight, name: str, start: Vector, end: Vector, side: Side, label: str = "<>"
    ) -> None:
        symbol = self._symbols.get(name, name)
        if symbol not in self._figures:
            if not self._skips_missing:
                raise InputError(f"The drawing needs the dimension {symbol}. Add it to the table.")
        elif start != end:
            text = self._figures[symbol].for_drawing(f"{label} {self._tolerance(symbol)}".strip())
            self._views[sight].append(Length(start, end, side, text, symbol))

    def unlettered(
        self, sight: Sight, start: Vector, end: Vector, side: Side, label: str = "<>"
    ) -> None:
        """A size that the order gives, and for which the catalogue has no letter."""
        if start != end:
            self._views[sight].append(Length(start, end, side, label))

    def along(
        self, name: str, start: float, end: float, z: float, side: Side = "below", label: str = "<>"
    ) -> None:
        self.add("front", name, (start, 0, z), (end, 0, z), side, label)

    def across(
        self, name: str, start: float, end: float, z: float, side: Side = "below", label: str = "<>"
    ) -> None:
        self.add("left", name, (0, start, z), (0, end, z), side, label)

    def upright(self, name: str, start: float, end: float, y: float, label: str = "<>") -> None:
        """In the view from the left, on the side on which `y` lies."""
        self.add("left", name, (0, y, start), (0, y, end), "left" if y > 0 else "right", label)

    def diameter(
        self, name: str, value: float, x: float, z: float = 0, side: Side = "left"
    ) -> None:
        self.add("front", name, (x, 0, z - value / 2), (x, 0, z + value / 2), side, "Ø<>")

    def point_at(self, sight: Sight, at: Vector, text: str, side: Side = "above") -> None:
        self._views[sight].append(Callout(at, side, text))

    def row(
        self,
        xs: list[float],
        length: float,
        z: float,
        symbols: tuple[str, str, str],
        start: float = 0,
    ) -> None:
        """A row of holes as first distance, n × pitch, and last distance."""
        first, pitch, last = symbols
        self.along(first, start, xs[0], z, label=f"{first} = <>")
        self.along(last, xs[-1], start + length, z, label=f"{last} = <>")
        if len(xs) > 1:
            self.along(
                pitch,
                xs[0],
                xs[-1],
                z,
                label=f"n × {pitch} = {len(xs) - 1} × {format_plain(xs[1] - xs[0])} = <>",
            )

    def name_holes(self, holes: Holes, count: int = 0, side: Side = "above") -> None:
        """A callout on the first of some holes. Counterbores are left to the dimensions."""
        thread, (diameter, _) = holes.thread, holes.steps[-1]
        text = thread.name if thread else f"Ø{format_plain(diameter)}"
        text += (
            f", {format_plain(thread.depth)} deep; Ø{format_plain(diameter)} through"
            if thread and thread.depth
            else ""
        )
        sight: Sight = "left" if holes.direction[0] else "front" if holes.direction[1] else "top"
        up: Vector = (0, 1, 0) if sight == "top" else (0, 0, 1)
        sign = 1 if side == "above" else -1
        entry = max(holes.entries, key=lambda at: (sign * at[up.index(1)], -at[0], -at[1]))
        self.point_at(
            sight,
            add(entry, scale(up, sign * diameter / 2)),
            f"{count or len(holes.entries)} × {text}",
            side,
        )

    def views(
        self,
        section_x: float | None,
        centre_lines: Mapping[Sight, tuple[tuple[Vector, Vector], ...]] | None = None,
        neighbour: tuple[Vector, ...] = (),
    ) -> tuple[View, ...]:
        lines = centre_lines or {}
        front, top, left = (
            View(sight, tuple(annotations), centre_lines=lines.get(sight, ()))
            for sight, annotations in self._views.items()
        )
        return front, top, replace(left, section_x=section_x, enlarged=True, neighbour=neighbour)

    def drawing(
        self,
        section_x: float | None,
        notes: Iterable[str] = (),
        shown: Stretches = (),
        axis: tuple[Vector, Vector] | None = None,
    ) -> Drawing:
        """Of a part that may be round about an `axis` along X."""
        lines: dict[Sight, tuple[tuple[Vector, Vector], ...]] = {}
        if axis:
            cross = tuple(
                (add(axis[0], scale(way, -0.1)), add(axis[0], scale(way, 0.1)))
                for way in ((0, 1, 0), (0, 0, 1))
            )
            lines = {"front": (axis,), "top": (axis,), "left": cross}
        return Drawing(self.views(section_x, lines), tuple(shown), (*notes, ILLUSTRATIVE))
