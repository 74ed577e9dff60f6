"""What a drawing shows of a shape. Points are in the shape's own frame, so values are measured."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from linear_cad.base.numbers import format_plain
from linear_cad.geometry.frames import Frame, Point, Vector, X, Z, dot, scale
from linear_cad.geometry.recipe import Body, Solid

Stretches = Sequence[tuple[float, float]]  # each from and to, along one line
Chain = tuple[Vector, ...]  # points joined by lines
Side = Literal["above", "below", "left", "right"]
Sight = Literal["front", "top", "left", "isometric"]

# Z points at the viewer, X to the right of the sheet.
CAMERAS: Mapping[Sight, Frame] = {
    "front": Frame(z=(0, -1, 0), x=X),
    "top": Frame(z=Z, x=X),
    "left": Frame(z=(-1, 0, 0), x=(0, -1, 0)),
    "isometric": Frame(z=scale((-1, -1, 1), 3**-0.5), x=scale((1, -1, 0), 2**-0.5)),
}
SCALES = (10, 5, 2, 1, 1 / 2, 1 / 5, 1 / 10, 1 / 20, 1 / 50, 1 / 100, 1 / 200, 1 / 500)  # ISO 5455
_WORTH_BREAKING = 1.5  # the length of a part, over the length that a broken view shows
_GREEK = {"alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ"}


@dataclass(frozen=True)
class Length:
    """A dimension, level when set above or below its view and upright beside it.

    In `label`, <> stands for the measured value, as it does in DXF.
    """

    start: Vector
    end: Vector
    side: Side
    label: str = "<>"
    symbol: str = ""  # of its figure in the catalogue

    @property
    def lettered_label(self) -> str:
        """The label with the catalogue's letter before it, by which the sheet's table names it."""
        if not self.symbol or is_word(self.symbol) or "=" in self.label:
            return self.label
        return f"{format_symbol(self.symbol)} = {self.label}"


@dataclass(frozen=True)
class Callout:
    """A text on one side of a view, with a leader to the point `at`. A balloon circles it."""

    at: Vector
    side: Side
    text: str
    balloon: bool = False


Annotation = Length | Callout


@dataclass(frozen=True)
class View:
    """One view of a shape: where it is seen from, and what is drawn besides its edges."""

    sight: Sight
    annotations: tuple[Annotation, ...] = ()
    section_x: float | None = None  # a view from the left, cut here
    enlarged: bool = False  # may take a larger scale than the other views
    centre_lines: tuple[tuple[Vector, Vector], ...] = ()
    neighbour: tuple[Vector, ...] = ()  # closed outline of a part that is not supplied
    phantoms: tuple[Chain, ...] = ()  # moving parts in their other positions
    pitch_lines: tuple[Chain, ...] = ()

    def flatten(self, point: Vector) -> Point:
        """Returns where `point` falls in the plane of the view, in mm at full size."""
        camera = CAMERAS[self.sight]
        return (dot(point, camera.x), dot(point, camera.y))

    def measure(self, length: Length) -> float:
        """Returns the value of the dimension `length` in this view, in mm."""
        start_x, start_y = self.flatten(length.start)
        end_x, end_y = self.flatten(length.end)
        if length.side in ("above", "below"):
            return abs(end_x - start_x)
        return abs(end_y - start_y)

    def text(self, length: Length) -> str:
        """Returns the label of `length` with its measured value filled in."""
        return length.label.replace("<>", format_plain(self.measure(length)))

    def lettered_text(self, length: Length) -> str:
        """Returns the text of `length` with the catalogue's letter before it."""
        return length.lettered_label.replace("<>", format_plain(self.measure(length)))


@dataclass(frozen=True)
class Detail:
    """A flat section or view, drawn without a solid. Its annotations lie in the plane z = 0."""

    title: str
    scale: float
    cut: tuple[tuple[Point, ...], ...]  # the outlines to hatch
    lines: tuple[tuple[Point, Point], ...]
    centre_lines: tuple[tuple[Point, Point], ...]
    annotations: tuple[Annotation, ...]
    circles: tuple[tuple[Point, float], ...] = ()  # hidden; each a centre and a diameter
    edges: tuple[tuple[Point, ...], ...] = ()  # chains of visible edges, where nothing is cut


@dataclass(frozen=True)
class Gear:
    """A toothed part as ISO 2203 draws it: its blank in place of its teeth, and a table."""

    blank: Body
    teeth: Solid  # the band that they fill, which a section leaves unhatched
    data: tuple[tuple[str, str], ...]  # the table: each a name and its value


@dataclass(frozen=True)
class Drawing:
    """Views from the front, the top and the left. A broken view keeps the stretches `shown`.

    A turned part may leave out the view from the top.
    """

    views: tuple[View, ...]
    shown: tuple[tuple[float, float], ...] = ()
    notes: tuple[str, ...] = ()
    hidden_lines: bool = True  # in assemblies and among teeth they only clutter
    gear: Gear | None = None
    details: tuple[Detail, ...] = ()  # above the views, each at its scale or a smaller one
    untabled: tuple[str, ...] = ()  # symbols that the details and notes give in full


def both_ends(
    start: float, end: float, keep_start: float, keep_end: float
) -> tuple[tuple[float, float], ...]:
    """Returns the stretches that a broken view shows of a part from x = `start` to `end`.

    They are its first `keep_start` and its last `keep_end` mm. Where a break would save little,
    there are none, and the part is shown whole.
    """
    if end - start < _WORTH_BREAKING * (keep_start + keep_end):
        return ()
    return ((start, start + keep_start), (end - keep_end, end))


def format_scale(scale: float) -> str:
    """Returns `scale` as a drawing states it: 2:1 for 2, and 1:5 for 0.2."""
    return f"{scale:g}:1" if scale >= 1 else f"1:{1 / scale:g}"


def is_word(symbol: str) -> bool:
    """Returns whether the name `symbol` explains itself, as hole_line does and E1 does not."""
    return symbol not in _GREEK and bool(re.match("[a-z]{3}", symbol))


def format_symbol(symbol: str) -> str:
    """Returns `symbol` as a drawing prints it: α for alpha, and spaces for underscores."""
    return _GREEK.get(symbol) or symbol.replace("_", " ")
