"""What a drawing shows of a shape. Points are in the shape's own frame, so values are measured."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from linear_cad.base.numbers import format_plain
from linear_cad.geometry.frames import Frame, Point, Vector, X, Z, dot

Stretches = Sequence[tuple[float, float]]  # each from and to, along one line
Side = Literal["above", "below", "left", "right"]
Sight = Literal["front", "top", "left"]

# Z points at the viewer, X to the right of the sheet.
CAMERAS: Mapping[Sight, Frame] = {
    "front": Frame(z=(0, -1, 0), x=X),
    "top": Frame(z=Z, x=X),
    "left": Frame(z=(-1, 0, 0), x=(0, -1, 0)),
}
SCALES = (10, 5, 2, 1, 1 / 2, 1 / 5, 1 / 10, 1 / 20, 1 / 50, 1 / 100, 1 / 200, 1 / 500)  # ISO 5455


@dataclass(frozen=True)
class Length:
    """A dimension, level when set above or below its view and upright beside it.

    In `label`, <> stands for the measured value, as it does in DXF.
    """

    start: Vector
    end: Vector
    side: Side
    label: str = "<>"


@dataclass(frozen=True)
class Callout:
    at: Vector
    side: Side
    text: str
    balloon: bool = False


Annotation = Length | Callout


@dataclass(frozen=True)
class View:
    sight: Sight
    annotations: tuple[Annotation, ...] = ()
    section_x: float | None = None  # a view from the left, cut here
    enlarged: bool = False  # may take a larger scale than the other views
    centre_lines: tuple[tuple[Vector, Vector], ...] = ()
    neighbour: tuple[Vector, ...] = ()  # closed outline of a part that is not supplied

    def flatten(self, point: Vector) -> Point:
        camera = CAMERAS[self.sight]
        return (dot(point, camera.x), dot(point, camera.y))

    def measure(self, length: Length) -> float:
        along = 0 if length.side in ("above", "below") else 1
        return abs(self.flatten(length.end)[along] - self.flatten(length.start)[along])

    def text(self, length: Length) -> str:
        return length.label.replace("<>", format_plain(self.measure(length)))


@dataclass(frozen=True)
class Drawing:
    """Views from the front, the top and the left. A broken view keeps the stretches `shown`."""

    views: tuple[View, ...]
    shown: tuple[tuple[float, float], ...] = ()
    notes: tuple[str, ...] = ()
    hidden_lines: bool = True  # in assemblies and among teeth they only clutter


def both_ends(
    start: float, end: float, keep_start: float, keep_end: float
) -> tuple[tuple[float, float], ...]:
    """The stretches that a broken view shows; none where a break would save little."""
    if end - start < 1.5 * (keep_start + keep_end):
        return ()
    return ((start, start + keep_start), (end - keep_end, end))


def format_scale(scale: float) -> str:
    return f"{scale:g}:1" if scale >= 1 else f"1:{round(1 / scale)}"
