"""Collects a drawing's dimensions by symbol, with their tolerances.

Points are in the part's own frame, in mm. A `side` says where in the view the text goes. In a
`label`, "<>" stands for the measured value.
"""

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
GENERAL_TOLERANCES = "General tolerances ISO 2768-m."
_HALF_CENTRE_MARK_MM = 0.1

Line = tuple[Vector, Vector]  # from one point to another


class Dimensioner:
    """Collects the annotations of a part's three views: from the front, the top and the left.

    An unknown symbol is an error. Dimensions that only some sizes have go through `optional`.

    Args:
        figures: The part's dimensions, by symbol.
        tolerance: Gives the text to print after the value of a symbol.
        symbols: This series' symbol for each name that stands for one, such as "length".
    """

    def __init__(
        self,
        figures: Mapping[str, Figure],
        tolerance: Callable[[str], str] = lambda _: "",
        symbols: Mapping[str, str] | None = None,
    ) -> None:
        self._figures = figures
        self._tolerance = tolerance
        self._symbols = symbols or {}
        self._annotations: dict[Sight, list[Annotation]] = {"front": [], "top": [], "left": []}
        self._skips_missing = False

    @property
    def optional(self) -> "Dimensioner":
        """A Dimensioner that adds to the same drawing, but skips symbols that the part lacks."""
        lenient = copy.copy(self)
        lenient._skips_missing = True
        return lenient

    def add(
        self, sight: Sight, name: str, start: Vector, end: Vector, side: Side, label: str = "<>"
    ) -> None:
        """Adds the dimension `name` from `start` to `end` to the view `sight`, unless it is zero.

        Its text is the `label` with any tolerance, on the given `side`.
        """
        symbol = self._symbols.get(name, name)
        if symbol not in self._figures:
            if self._skips_missing:
                return
            raise InputError(f"The drawing needs the dimension {symbol}. Add it to the table.")
        if start != end:
            text = self._figures[symbol].for_drawing(f"{label} {self._tolerance(symbol)}".strip())
            self._annotations[sight].append(Length(start, end, side, text, symbol))

    def unlettered(
        self, sight: Sight, start: Vector, end: Vector, side: Side, label: str = "<>"
    ) -> None:
        """Adds a size that the order gives, and for which the catalogue has no letter.

        `sight`, `start`, `end`, `side` and `label` are as in `add`.
        """
        if start != end:
            self._annotations[sight].append(Length(start, end, side, label))

    def along(
        self, name: str, start: float, end: float, z: float, side: Side = "below", label: str = "<>"
    ) -> None:
        """Adds `name` to the front view: along X from `start` to `end`, at the height `z`.

        `side` and `label` are as in `add`.
        """
        self.add("front", name, (start, 0, z), (end, 0, z), side, label)

    def across(
        self, name: str, start: float, end: float, z: float, side: Side = "below", label: str = "<>"
    ) -> None:
        """Adds `name` to the view from the left: along Y from `start` to `end`, at the height `z`.

        `side` and `label` are as in `add`.
        """
        self.add("left", name, (0, start, z), (0, end, z), side, label)

    def upright(self, name: str, start: float, end: float, y: float, label: str = "<>") -> None:
        """Adds `name` to the view from the left: along Z from `start` to `end`, at `y`.

        Its `label` goes on the side on which `y` lies.
        """
        side: Side = "left" if y > 0 else "right"
        self.add("left", name, (0, y, start), (0, y, end), side, label)

    def diameter(
        self, name: str, value: float, x: float, z: float = 0, side: Side = "left"
    ) -> None:
        """Adds the diameter `name` to the front view, on the given `side`.

        It measures `value` at `x`, about an axis at the height `z`.
        """
        self.add("front", name, (x, 0, z - value / 2), (x, 0, z + value / 2), side, "Ø<>")

    def point_at(self, sight: Sight, at: Vector, text: str, side: Side = "above") -> None:
        """Adds `text` on a `side` of the view `sight`, with a leader to the point `at`."""
        self._annotations[sight].append(Callout(at, side, text))

    def row(
        self,
        xs: list[float],
        length: float,
        z: float,
        symbols: tuple[str, str, str],
        start: float = 0,
    ) -> None:
        """Adds a row of holes to the front view: first distance, n × pitch, and last distance.

        Args:
            xs: Where the holes lie.
            length: Of the part.
            z: The height at which they are measured.
            symbols: Those of the first distance, the pitch and the last distance.
            start: The x at which the part starts.
        """
        first, pitch, last = symbols
        self.along(first, start, xs[0], z, label=f"{first} = <>")
        self.along(last, xs[-1], start + length, z, label=f"{last} = <>")
        if len(xs) > 1:
            label = f"n × {pitch} = {len(xs) - 1} × {format_plain(xs[1] - xs[0])} = <>"
            self.along(pitch, xs[0], xs[-1], z, label=label)

    def name_holes(self, holes: Holes, count: int | None = None, side: Side = "above") -> None:
        """Adds a callout such as "4 × M5" to the one of `holes` that lies furthest to a `side`.

        `count` replaces the number of the holes. Counterbores are left to the dimensions.
        """
        diameter, _ = holes.steps[-1]
        text = holes.thread.name if holes.thread else f"Ø{format_plain(diameter)}"
        if holes.thread and holes.thread.depth:
            text += f", {format_plain(holes.thread.depth)} deep; Ø{format_plain(diameter)} through"
        sight = _sight_along(holes.direction)
        up: Vector = (0, 1, 0) if sight == "top" else (0, 0, 1)
        up_index = up.index(1)
        sign = 1 if side == "above" else -1
        entry = max(holes.entries, key=lambda at: (sign * at[up_index], -at[0], -at[1]))
        rim = add(entry, scale(up, sign * diameter / 2))
        self.point_at(sight, rim, f"{count or len(holes.entries)} × {text}", side)

    def views(
        self,
        section_x: float | None,
        centre_lines: Mapping[Sight, tuple[Line, ...]] | None = None,
        neighbour: tuple[Vector, ...] = (),
    ) -> tuple[View, ...]:
        """Returns the three views, with all that was added.

        Args:
            section_x: Where the view from the left is cut; None leaves it whole.
            centre_lines: Those of each view that has any.
            neighbour: The outline of a mating part, to be shown in the view from the left.
        """
        lines = centre_lines or {}

        def view(sight: Sight) -> View:
            return View(sight, tuple(self._annotations[sight]), centre_lines=lines.get(sight, ()))

        left = replace(view("left"), section_x=section_x, enlarged=True, neighbour=neighbour)
        return view("front"), view("top"), left

    def drawing(
        self,
        section_x: float | None,
        notes: Iterable[str] = (),
        shown: Stretches = (),
        axis: Line | None = None,
    ) -> Drawing:
        """Returns the drawing, with all that was added.

        Args:
            section_x: As in `views`.
            notes: They stand before the note that undimensioned outlines are illustrative.
            shown: The stretches along X to draw of a long part; by default all of it.
            axis: The centre line of a part that is round about X.
        """
        lines: dict[Sight, tuple[Line, ...]] = {}
        if axis:
            lines = {"front": (axis,), "top": (axis,), "left": _centre_mark(axis[0])}
        return Drawing(self.views(section_x, lines), tuple(shown), (*notes, ILLUSTRATIVE))


def _sight_along(direction: Vector) -> Sight:
    """Returns the view in which holes that are drilled in this direction show as circles."""
    x, y, _ = direction
    if x:
        return "left"
    return "front" if y else "top"


def _centre_mark(centre: Vector) -> tuple[Line, ...]:
    """Returns a small cross in the YZ plane."""
    arms: list[Vector] = [(0, _HALF_CENTRE_MARK_MM, 0), (0, 0, _HALF_CENTRE_MARK_MM)]
    return tuple((add(centre, scale(arm, -1)), add(centre, arm)) for arm in arms)
