"""The sizes of paper, all lying."""

from dataclasses import dataclass

from linear_cad.geometry.frames import Point
from linear_cad.output.drawing.sheet import Box


@dataclass(frozen=True)
class Paper:
    """A small sheet is laid out larger and zoomed to fit, so its lettering shrinks with it."""

    name: str
    size_mm: Point
    zoom: float

    @property
    def size(self) -> Point:
        return (self.size_mm[0] / self.zoom, self.size_mm[1] / self.zoom)

    @property
    def frame(self) -> Box:
        """With the margins of ISO 5457."""
        width, height = self.size_mm
        return Box(*(edge / self.zoom for edge in (20, 10, width - 10, height - 10)))


PAPERS = {
    paper.name: paper
    for paper in (
        Paper("A3", (420, 297), 1),
        Paper("A4", (297, 210), 0.75),
        Paper("Letter", (279.4, 215.9), 0.75),
    )
}
