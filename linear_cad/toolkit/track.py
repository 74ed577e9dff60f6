"""Bearings on rails that start at x = 0, with the stroke centred on them."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from linear_cad.base.numbers import format_plain
from linear_cad.geometry.frames import Point
from linear_cad.geometry.views import Annotation, Drawing, Length, View
from linear_cad.mechanics.loads.duty import Duty


@dataclass(frozen=True)
class Track:
    duty: Duty
    length: float
    bearing_length: float
    end_length: float = 0  # taken up at each end, by blocks that hold a shaft

    @staticmethod
    def needed(duty: Duty, bearing_length: float) -> float:
        guide = duty.axis.guide
        return duty.stroke_mm + 2 * guide.overtravel_mm + guide.carriage_span_mm + bearing_length

    @property
    def start_x(self) -> float:
        """The centre of the table at the start of the stroke."""
        return (self.length - self.duty.stroke_mm) / 2

    @property
    def bearings(self) -> list[Point]:
        """At the start of the stroke, in the order in which the check numbers them."""
        guide = self.duty.axis.guide
        return [(self.start_x + x, y) for y in guide.rail_ys for x in guide.carriage_xs]

    def drawing(
        self,
        height: float,
        width: float,
        notes: Sequence[str],
        centred: bool = True,
        height_label: str = "<>",
    ) -> Drawing:
        """The assembly at mid-stroke. Its sheet adds the ends of the travel, and the breaks.

        The overall width is given only for bearings that are `centred` on their rails.
        """
        guide, L, stroke = self.duty.axis.guide, self.length, self.duty.stroke_mm
        xs, ys = [L / 2 + x for x in guide.carriage_xs], guide.rail_ys
        front: list[Annotation] = [Length((0, 0, 0), (L, 0, 0), "below", "L = <>")]
        front += [Length((a, 0, height), (b, 0, height), "above") for a, b in pairwise(xs)]
        outer = ys[-1] + width / 2
        end: list[Annotation] = [Length((0, ys[0], 0), (0, ys[0], height), "right", height_label)]
        if centred:
            end.append(Length((0, -outer, height), (0, outer, height), "above"))
        end += [Length((0, a, 0), (0, b, 0), "below") for a, b in pairwise(ys)]
        table = guide.carriage_span_mm + self.bearing_length
        spare = (L - table - stroke) / 2 - self.end_length
        ends = f"{format_plain(abs(spare), 1)} mm {'spare' if spare >= 0 else 'too short'}"
        travel = f"Drawn at mid-stroke. Stroke {format_plain(stroke)} mm, and {ends} at each end."
        centre_lines = tuple(((0, y, 0), (L, y, 0)) for y in ys)
        views = (
            View("front", tuple(front)),
            View("top", centre_lines=centre_lines),
            View("left", tuple(end), enlarged=True),
        )
        return Drawing(views, notes=(travel, *notes))
