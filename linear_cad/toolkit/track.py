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
    """Rails of one `length` in mm, and the bearings that `duty` puts on them."""

    duty: Duty
    length: float
    bearing_length: float
    end_length: float = 0  # taken up at each end, by blocks that hold a shaft

    @staticmethod
    def needed(duty: Duty, bearing_length: float) -> float:
        """The shortest rail for `duty`, in mm, under bearings of `bearing_length`.

        It is the stroke, the overtravel at both ends, and the length over all bearings of one rail.
        """
        guide = duty.axis.guide
        return duty.stroke_mm + 2 * guide.overtravel_mm + guide.carriage_span_mm + bearing_length

    @property
    def start_x(self) -> float:
        """The centre of the table at the start of the stroke."""
        return (self.length - self.duty.stroke_mm) / 2

    @property
    def bearings(self) -> list[Point]:
        """Their centres at the start of the stroke, in the order in which the check
        numbers them.
        """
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

        Args:
            height: From the base to the table, in mm.
            width: Of one bearing, in mm.
            notes: They follow the note on the stroke.
            centred: The bearings are centred on their rails, so the overall width is given.
            height_label: The text of the height's dimension; <> stands for its value.
        """
        guide = self.duty.axis.guide
        bearing_xs = [self.length / 2 + x for x in guide.carriage_xs]
        rail_ys = guide.rail_ys
        front: list[Annotation] = [Length((0, 0, 0), (self.length, 0, 0), "below", "L = <>")]
        front += [Length((a, 0, height), (b, 0, height), "above") for a, b in pairwise(bearing_xs)]
        first_y = rail_ys[0]
        end: list[Annotation] = [
            Length((0, first_y, 0), (0, first_y, height), "right", height_label)
        ]
        if centred:
            outer_y = rail_ys[-1] + width / 2
            end.append(Length((0, -outer_y, height), (0, outer_y, height), "above"))
        end += [Length((0, a, 0), (0, b, 0), "below") for a, b in pairwise(rail_ys)]
        centre_lines = tuple(((0, y, 0), (self.length, y, 0)) for y in rail_ys)
        views = (
            View("front", tuple(front)),
            View("top", centre_lines=centre_lines),
            View("left", tuple(end), enlarged=True),
        )
        return Drawing(views, notes=(self._stroke_note(), *notes))

    def _stroke_note(self) -> str:
        stroke = self.duty.stroke_mm
        over_bearings = self.duty.axis.guide.carriage_span_mm + self.bearing_length
        spare = (self.length - over_bearings - stroke) / 2 - self.end_length
        ends = f"{format_plain(abs(spare), 1)} mm {'spare' if spare >= 0 else 'too short'}"
        return f"Drawn at mid-stroke. Stroke {format_plain(stroke)} mm, and {ends} at each end."
