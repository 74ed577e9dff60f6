"""The sizes of paper, all in landscape."""

from dataclasses import dataclass

from linear_cad.geometry.frames import Point
from linear_cad.output.drawing.sheet import Box

_MARGIN_MM = 10
_FILING_MARGIN_MM = 20


@dataclass(frozen=True)
class Paper:
    """A size of paper.

    A small sheet is laid out larger and zoomed to fit, so its lettering shrinks with it.
    """

    name: str
    size_mm: Point
    zoom: float

    @property
    def size(self) -> Point:
        """The width and height for which the sheet is laid out, before it is zoomed."""
        return (self.size_mm[0] / self.zoom, self.size_mm[1] / self.zoom)

    @property
    def frame(self) -> Box:
        """The drawing area, within the margins of ISO 5457, before the sheet is zoomed."""
        width, height = self.size_mm
        return Box(
            left=_FILING_MARGIN_MM / self.zoom,
            bottom=_MARGIN_MM / self.zoom,
            right=(width - _MARGIN_MM) / self.zoom,
            top=(height - _MARGIN_MM) / self.zoom,
        )


PAPERS = {
    paper.name: paper
    for paper in (
        Paper("A3", (420, 297), 1),
        Paper("A4", (297, 210), 0.75),
        Paper("Letter", (279.4, 215.9), 0.75),
    )
}
