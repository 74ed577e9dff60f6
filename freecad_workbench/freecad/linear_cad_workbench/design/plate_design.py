"""A table or a base plate as plain data, from the drilling patterns of an Arrangement.

All is in mm, and in the frame of the plate's mounting face: the table lies above z = 0, the base
below. A side is "table" or "base".
"""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from typing import Any

from freecad.linear_cad_workbench.base.host import tr

from linear_cad import Axis, InputError, check
from linear_cad.axis.load_sections import LONGEST_STROKE_MM
from linear_cad.base.numbers import format_plain
from linear_cad.geometry.boxes import Box
from linear_cad.geometry.frames import Frame, Point, scale
from linear_cad.geometry.recipe import Extrude, Holes
from linear_cad.model.arrangement import Arrangement, Placement
from linear_cad.model.mounting import DrillHoles, DrillPattern
from linear_cad.toolkit.plate_solids import drilled_holes
from linear_cad.workflows.check import arrange

DEFAULT_MARGIN_MM = 10
# The range that an axis can state.
THINNEST_PLATE_MM = 1
_THICKEST_PLATE_MM = 500
_RUNNING_CLEARANCE_MM = 0.5
_TOLERANCE_MM = 1e-6


@lru_cache(maxsize=4)
def cached_arrangement(axis: Axis) -> Arrangement:
    """Returns the arrangement of `axis`. The plates ask for it right after their layout has."""
    return arrange(check(axis))


def drill_pattern(arrangement: Arrangement, side: str) -> DrillPattern | None:
    """Returns the drilling pattern of `arrangement` for this `side`, or None if it has none."""
    patterns = arrangement.mounting.drill_patterns
    return next((pattern for pattern in patterns if pattern.name == side), None)


def no_pattern_message(side: str) -> str:
    """Returns the message that this `side` has no holes."""
    if side == "table":
        cause = tr("No part of this axis is screwed to a flat table, so it has no holes.")
    else:
        cause = tr("No part of this axis is screwed to a flat base, so it has no holes.")
    return f"{cause} {tr('The purchase pack draws any shoulders, brackets and housings.')}"


def with_thickness(axis: Axis, side: str, thickness: float) -> Axis:
    """Returns `axis` with the plate on this `side` as near to `thickness` as it can state."""
    thickness = min(max(thickness, THINNEST_PLATE_MM), _THICKEST_PLATE_MM)
    stated: dict[str, Any] = {f"{side}_thickness_mm": thickness}
    return replace(axis, plates=replace(axis.plates, **stated))


class PlateDesign:
    """The outline, the holes and the reliefs of the plate on one `side` of an `axis`.

    Raises InputError if nothing is screwed to that side.

    Attributes:
        outward: The sign of z in the plate: 1 for the table, -1 for the base.
        hole_groups: Its holes, by size.
        notes: Those of the drilling pattern.
    """

    def __init__(self, axis: Axis, side: str) -> None:
        arrangement = cached_arrangement(axis)
        pattern = drill_pattern(arrangement, side)
        if pattern is None:
            raise InputError(no_pattern_message(side))
        is_table = side == "table"
        self._axis = axis
        self._side = side
        self._arrangement = arrangement
        self._face = arrangement.table_frame if is_table else arrangement.base_frame
        self._travel = 1 if is_table else 0  # its share of the table's travel
        self._stated_thickness: float | None = getattr(axis.plates, f"{side}_thickness_mm")
        self._screws = [each for each in arrangement.mounting.screws if each.plate.name == side]
        self._screwed_on = [each for each in arrangement.placements if self._is_screwed_on(each)]
        self.outward = 1 if is_table else -1
        self.hole_groups = [self._local_holes(holes) for holes in pattern.holes]
        self.notes = list(pattern.notes)

    @property
    def cautions(self) -> list[str]:
        """The notes that must be read before drilling."""
        return [note for note in self.notes if note.startswith("CAUTION")]

    def default_thickness(self) -> float:
        """Returns the thickness that the axis states, or else that which its screws are for."""
        return self._screws[0].plate.thickness_mm

    def at_thickness(self, thickness: float) -> "PlateDesign":
        """Returns the design for this `thickness`, on which screws and counterbores depend."""
        if thickness == self.default_thickness():
            return self
        return PlateDesign(with_thickness(self._axis, self._side, thickness), self._side)

    def counted_thickness(self, thickness: float, is_own: bool) -> float:
        """Returns the thickness that counts for the verdict, of a plate with this `thickness`.

        If it `is_own`, the user's solid, the axis may state that it is thinner at its screws.
        """
        if is_own and self._stated_thickness:
            return min(thickness, self._stated_thickness)
        return thickness

    def blank(self, thickness: float, margin: float) -> Box:
        """Returns the undrilled plate of this `thickness`, with a `margin` around its parts.

        It stops short under a bracket whose motor hangs below the face.
        """
        low, high = Box.around(self._local_box(placed) for placed in self._screwed_on)
        start = low[0] - margin
        end = high[0] + margin
        for placed in (each for each in self._screwed_on if each.overhang_mm):
            box = self._local_box(placed)
            if box.low[0] - low[0] < high[0] - box.high[0]:
                start = box.low[0] + placed.overhang_mm
            else:
                end = box.high[0] - placed.overhang_mm
        bottom, top = sorted((0, self.outward * thickness))
        return Box((start, low[1] - margin, bottom), (end, high[1] + margin, top))

    def holes(self, thickness: float) -> list[Holes]:
        """Returns the holes to cut into a plate of this `thickness`."""
        groups = self.at_thickness(thickness).hole_groups
        return list(drilled_holes(groups, 0, self.outward, thickness))

    def hole_centres(self) -> list[Point]:
        """Returns x and y of every hole."""
        return [centre for holes in self.hole_groups for centre in holes.centres]

    def callouts(self) -> list[str]:
        """Returns a line for each size of hole, such as "16 × Ø3.4 through"."""
        return [f"{len(holes.centres)} × {holes.callout}" for holes in self.hole_groups]

    def screw_codes(self) -> set[str]:
        """Returns the order codes of its screws."""
        return {screws.order_code for screws in self._screws}

    def reliefs(self) -> list[Extrude]:
        """Returns the room to cut away for parts that reach into it anywhere on the stroke."""
        others = [each for each in self._arrangement.placements if each not in self._screwed_on]
        boxes = dict.fromkeys(self._swept_box(placed) for placed in others)
        return [_as_solid(box) for box in boxes if self._depth_into_plate(box) > _TOLERANCE_MM]

    def faults(self, thickness: float, counted: float) -> Iterator[str]:
        """Yields warnings about a plate of this `thickness`, of which `counted` is rated."""
        yield from self._seat_faults()
        as_modelled = self.at_thickness(thickness)
        thickness_text = format_plain(thickness, 2)
        if as_modelled.screw_codes() != self.at_thickness(counted).screw_codes():
            yield tr(
                "The plate is {thickness} mm thick, but the axis's screws and verdict are for "
                "{listed} mm. Enter its thickness in Size and select."
            ).format(thickness=thickness_text, listed=format_plain(counted, 2))
        if self._stated_thickness and self._stated_thickness != counted:
            yield tr(
                "Its {thickness} mm count in place of the {stated} mm in Size and select."
            ).format(thickness=thickness_text, stated=format_plain(self._stated_thickness, 2))
        yield from (caution for caution in as_modelled.cautions if caution not in self.cautions)

    def _seat_faults(self) -> Iterator[str]:
        """Yields warnings where the parts do not sit on the plate."""
        # The bill has the spacers that a drive needs, under its own parts or on the guide's.
        of_guide = [each for each in self._screwed_on if each.drive is None]
        gaps = (
            -self._depth_into_plate(self._local_box(each)) - each.spacer_mm for each in of_guide
        )
        gap = max(gaps, default=0)
        if gap > _TOLERANCE_MM:
            yield tr(
                "The parts stand {gap} mm off this plate. They need spacers, and longer screws."
            ).format(gap=format_plain(gap, 2))
        centres = self.hole_centres()
        for relief in self.reliefs():
            low, high = relief.box
            if any(low[0] < x < high[0] and low[1] < y < high[1] for x, y in centres):
                yield tr("The room for other parts takes away the seat around some holes.")
                return

    def _is_screwed_on(self, placed: Placement) -> bool:
        if placed.travel != self._travel or not placed.is_on_plate:
            return False
        fixings = [holes for holes in placed.recipe.holes if holes.name == "fixing"]
        if placed.drive:  # a flanged support is screwed to an upright plate
            return any(placed.frame.direction(holes.direction)[2] for holes in fixings)
        return bool(fixings)

    def _depth_into_plate(self, box: Box) -> float:
        """Returns how far `box` reaches past the mounting face; less than 0 if it stays short."""
        return box.high[2] if self.outward > 0 else -box.low[2]

    def _swept_box(self, placed: Placement) -> Box:
        """Returns the room that a part needs.

        One that moves against the plate gets a groove for any overtravel, up to an end block.
        A drive's part gets it only as far as it comes, or a tall motor would cut the table in two.
        """
        box = self._local_box(placed)
        if placed.travel == self._travel:
            return box
        low, high = box
        end_blocks = [
            self._local_box(each) for each in self._screwed_on if each.part.kind == "end-block"
        ]
        stops_behind = [block.high[0] for block in end_blocks if block.high[0] <= low[0]]
        stops_ahead = [block.low[0] for block in end_blocks if block.low[0] >= high[0]]
        beyond_any_plate = 2 * LONGEST_STROKE_MM
        start = max(stops_behind, default=-beyond_any_plate)
        end = min(stops_ahead, default=beyond_any_plate)
        gap = _RUNNING_CLEARANCE_MM
        if placed.drive:
            shift = (placed.travel - self._travel) * self._arrangement.stroke_mm
            beyond = self._axis.guide.overtravel_mm + gap
            start = low[0] + min(shift, 0) - beyond
            end = high[0] + max(shift, 0) + beyond
        return Box((start, low[1] - gap, low[2] - gap), (end, high[1] + gap, high[2] + gap))

    def _local_box(self, placed: Placement) -> Box:
        return placed.box.placed(Frame(scale(self._face.origin, -1)))

    def _local_holes(self, holes: DrillHoles) -> DrillHoles:
        x0, y0, _ = self._face.origin
        centres = tuple((round(x - x0, 6), round(y - y0, 6)) for x, y in holes.centres)
        return replace(holes, centres=centres)


def _as_solid(box: Box) -> Extrude:
    x0, y0, z0 = box.low
    x1, y1, z1 = box.high
    return Extrude(((x0, y0), (x1, y0), (x1, y1), (x0, y1)), Frame((0, 0, z0)), z1 - z0)
