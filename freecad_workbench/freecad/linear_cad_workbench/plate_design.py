"""A table or a base plate as plain data, from the drilling patterns of an Arrangement.

All is in the frame of the plate's mounting face: the table lies above z = 0, the base below.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from freecad.linear_cad_workbench.host import tr

from linear_cad import InputError
from linear_cad.axis.sections import LONGEST_STROKE_MM
from linear_cad.base.numbers import format_plain
from linear_cad.geometry.boxes import Box
from linear_cad.geometry.frames import Frame, Point, scale
from linear_cad.geometry.recipe import Extrude, Holes
from linear_cad.model.arrangement import Arrangement, DrillHoles, DrillPattern, Placement
from linear_cad.toolkit import fasteners

DEFAULT_MARGIN_MM = 10
_STOCK_THICKNESSES_MM = (6, 8, 10, 12, 15, 20, 25, 30, 40, 50, 60, 80, 100)
_RUNNING_CLEARANCE_MM = 0.5
_HEAD_SUNK_MM = 0.4
_THINNEST_FLOOR_MM = 2  # under a blind hole
_RUN_OUT_PITCHES = 3  # drilled beyond a blind thread
# The catalogue's symbol for the plate under a screw's head, by the kind of part.
_GRIP_SYMBOLS = {"carriage": "N8", "linear-set": "N5"}


def mounting_face(arrangement: Arrangement, side: str) -> Frame:
    """At the start of the stroke. The table's is above the centre of the bearings."""
    if side == "base":
        return Frame()
    moving = [each for each in arrangement.placements if each.travel == 1]
    tops = [
        each.frame.point(each.recipe.frames["top"].origin)[2]
        for each in moving
        if "top" in each.recipe.frames
    ]
    x, y, _ = arrangement.load_origin.origin
    return Frame((x, y, max(tops or (each.box.high[2] for each in moving))))


def drill_pattern(arrangement: Arrangement, side: str) -> DrillPattern | None:
    return next((each for each in arrangement.mounting.drill_patterns if each.name == side), None)


def no_pattern(side: str) -> str:
    if side == "table":
        return tr("No part of this axis is screwed to a flat table, so it has no holes.")
    return tr("No part of this axis is screwed to a flat base, so it has no holes.")


@dataclass(frozen=True)
class Screwing:
    """Like holes of a plate, with what their screws need."""

    centres: tuple[Point, ...]
    diameter: float
    callout: str
    thread: str
    thread_depth: float | None  # None for a clearance hole
    grip: float | None  # the plate under the head, where the maker's screw length fixes it

    @property
    def screw_diameter(self) -> float:
        return fasteners.thread_row(self.thread)["d"]

    @property
    def head_room(self) -> float:
        """A socket head is as high as its screw is thick."""
        return self.screw_diameter + _HEAD_SUNK_MM

    @property
    def drill_depth(self) -> float:
        """Of a tapped hole."""
        pitch = fasteners.thread_row(self.thread)["pitch"]
        return (self.thread_depth or 0) + _RUN_OUT_PITCHES * pitch

    @property
    def thickness_wanted(self) -> float:
        return self.thread_depth or (self.grip or self.screw_diameter) + self.head_room

    def counterbore_depth(self, thickness: float) -> float:
        if self.grip:
            return max(thickness - self.grip, 0)
        return self.head_room if thickness >= self.thickness_wanted else 0


class PlateDesign:
    def __init__(self, arrangement: Arrangement, side: str) -> None:
        pattern = drill_pattern(arrangement, side)
        if pattern is None:
            raise InputError(no_pattern(side))
        self._arrangement, self.notes = arrangement, list(pattern.notes)
        self._face = mounting_face(arrangement, side)
        self._travel, self.outward = (1, 1) if side == "table" else (0, -1)
        self._screwed = [
            each
            for each in arrangement.placements
            if each.travel == self._travel
            and any(holes.name == "fixing" for holes in each.recipe.holes)
        ]
        self.screwings = [self._screwing(holes) for holes in pattern.holes]

    @property
    def cautions(self) -> list[str]:
        return [note for note in self.notes if note.startswith("CAUTION")]

    def default_thickness(self) -> float:
        """The thinnest stock that takes the threads, and sinks the heads."""
        wanted = max(each.thickness_wanted for each in self.screwings)
        return next((each for each in _STOCK_THICKNESSES_MM if each >= wanted), wanted)

    def blank(self, thickness: float, margin: float) -> Box:
        low, high = Box.around(self._local(each.box) for each in self._screwed)
        bottom, top = sorted((0, self.outward * thickness))
        return Box(
            (low[0] - margin, low[1] - margin, bottom), (high[0] + margin, high[1] + margin, top)
        )

    def holes(self, thickness: float) -> list[Holes]:
        return [self._holes(each, thickness) for each in self.screwings]

    def callouts(self, thickness: float) -> list[str]:
        return [self._callout(each, thickness) for each in self.screwings]

    def faults(self, thickness: float) -> Iterator[str]:
        yield from self._seat_faults()
        for each in self.screwings:
            least = each.thread_depth or each.grip or 0
            if thickness < least:
                yield tr(
                    "The plate is {thickness} mm thick, but the listed screws {thread} need "
                    "{least} mm. Make it thicker, or choose other screws."
                ).format(
                    thickness=format_plain(thickness), thread=each.thread, least=format_plain(least)
                )

    def _seat_faults(self) -> Iterator[str]:
        boxes = [self._local(each.box) for each in self._screwed]
        gap = max(-box.high[2] if self.outward > 0 else box.low[2] for box in boxes)
        if gap > 1e-6:
            yield tr(
                "The parts stand {gap} mm off this plate. They need spacers, and longer screws."
            ).format(gap=format_plain(gap, 2))
        centres = [centre for each in self.screwings for centre in each.centres]
        for low, high in (each.box for each in self.reliefs()):
            if any(low[0] < x < high[0] and low[1] < y < high[1] for x, y in centres):
                yield tr("The room for other parts takes away the seat around some holes.")
                return

    def reliefs(self) -> list[Extrude]:
        """Room for the other parts that reach the plate's face, over the whole stroke."""
        others = (each for each in self._arrangement.placements if each not in self._screwed)
        return [
            _solid(box)
            for box in dict.fromkeys(map(self._swept, others))
            if (box.high[2] if self.outward > 0 else -box.low[2]) > 1e-6
        ]

    def _swept(self, placed: Placement) -> Box:
        """What moves against the plate gets a groove for any overtravel, up to an end block."""
        low, high = self._local(placed.box)
        if placed.travel == self._travel:
            return Box(low, high)
        gap, reach = _RUNNING_CLEARANCE_MM, 2 * LONGEST_STROKE_MM
        blocks = [self._local(each.box) for each in self._screwed if each.part.kind == "end-block"]
        start = max((box.high[0] for box in blocks if box.high[0] <= low[0]), default=-reach)
        end = min((box.low[0] for box in blocks if box.low[0] >= high[0]), default=reach)
        return Box((start, low[1] - gap, low[2] - gap), (end, high[1] + gap, high[2] + gap))

    def _local(self, box: Box) -> Box:
        return box.placed(Frame(scale(self._face.origin, -1)))

    def _screwing(self, holes: DrillHoles) -> Screwing:
        thread = re.search(r"M\d+(\.\d+)?", holes.callout)
        depth = re.search(r"thread ([\d.]+) deep", holes.callout)
        if not thread or (holes.thread_diameter and not depth):
            raise InputError(
                tr("The holes {callout} cannot be modelled.").format(callout=holes.callout)
            )
        grips = (
            each.part.data.get(_GRIP_SYMBOLS.get(each.part.kind, "")) for each in self._screwed
        )
        x0, y0, _ = self._face.origin
        return Screwing(
            tuple((round(x - x0, 6), round(y - y0, 6)) for x, y in holes.centres),
            holes.diameter,
            holes.callout,
            thread[0],
            float(depth[1]) if depth else None,
            next((float(grip) for grip in grips if grip), None),
        )

    def _holes(self, each: Screwing, thickness: float) -> Holes:
        """Threads are cut from the mounting face, and heads are sunk from the other."""
        steps = [(each.diameter, thickness)]
        if each.thread_depth:
            z, way = 0.0, self.outward
            if each.drill_depth + _THINNEST_FLOOR_MM <= thickness:
                steps = [(each.diameter, each.drill_depth)]
        else:
            z, way = self.outward * thickness, -self.outward
            if depth := each.counterbore_depth(thickness):
                steps.insert(0, (fasteners.counterbore(each.thread), depth))
        return Holes("fixing", tuple((x, y, z) for x, y in each.centres), (0, 0, way), tuple(steps))

    def _callout(self, each: Screwing, thickness: float) -> str:
        (diameter, depth), *below = self._holes(each, thickness).steps
        sizes = {"diameter": format_plain(diameter), "depth": format_plain(depth)}
        more = ""
        if below:
            more = tr("; counterbore Ø{diameter}, {depth} deep")
        elif each.thread_depth and depth < thickness:
            more = tr("; drill Ø{diameter}, {depth} deep")
        elif each.thread_depth:
            more = tr("; drill Ø{diameter} through")
        return f"{len(each.centres)} × {each.callout}{more.format(**sizes)}"


def _solid(box: Box) -> Extrude:
    (x0, y0, z0), (x1, y1, z1) = box
    return Extrude(((x0, y0), (x1, y0), (x1, y1), (x0, y1)), Frame((0, 0, z0)), z1 - z0)
