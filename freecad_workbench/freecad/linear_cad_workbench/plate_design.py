"""A table or a base plate as plain data, from the drilling patterns of an Arrangement.

All is in the frame of the plate's mounting face: the table lies above z = 0, the base below.
"""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from typing import Any

from freecad.linear_cad_workbench.host import tr

from linear_cad import Axis, InputError, check
from linear_cad.axis.sections import LONGEST_STROKE_MM
from linear_cad.base.numbers import format_plain
from linear_cad.geometry.boxes import Box
from linear_cad.geometry.frames import Frame, scale
from linear_cad.geometry.recipe import Extrude, Holes
from linear_cad.model.arrangement import Arrangement, Placement
from linear_cad.model.mounting import DrillHoles, DrillPattern
from linear_cad.toolkit.plate_solids import drilled_holes
from linear_cad.workflows.check import arrange

DEFAULT_MARGIN_MM = 10
_RUNNING_CLEARANCE_MM = 0.5
_THINNEST_MM, _THICKEST_MM = 1, 500  # that an axis can state


@lru_cache(maxsize=4)
def arranged(axis: Axis) -> Arrangement:
    """Kept for the plates, which are recomputed right after their layout."""
    return arrange(check(axis))


def drill_pattern(arrangement: Arrangement, side: str) -> DrillPattern | None:
    return next((each for each in arrangement.mounting.drill_patterns if each.name == side), None)


def no_pattern(side: str) -> str:
    if side == "table":
        cause = tr("No part of this axis is screwed to a flat table, so it has no holes.")
    else:
        cause = tr("No part of this axis is screwed to a flat base, so it has no holes.")
    return f"{cause} {tr('The purchase pack draws any shoulders, brackets and housings.')}"


def with_thickness(axis: Axis, side: str, thickness: float) -> Axis:
    stated: dict[str, Any] = {
        f"{side}_thickness_mm": min(max(thickness, _THINNEST_MM), _THICKEST_MM)
    }
    return replace(axis, plates=replace(axis.plates, **stated))


class PlateDesign:
    def __init__(self, axis: Axis, side: str) -> None:
        arrangement, self._axis, self._side = arranged(axis), axis, side
        pattern = drill_pattern(arrangement, side)
        if pattern is None:
            raise InputError(no_pattern(side))
        self._arrangement, self.notes = arrangement, list(pattern.notes)
        self._stated: float | None = getattr(axis.plates, f"{side}_thickness_mm")
        self._face = arrangement.table_frame if side == "table" else arrangement.base_frame
        self._travel, self.outward = (1, 1) if side == "table" else (0, -1)
        self._screwed = [
            each
            for each in arrangement.placements
            if each.travel == self._travel
            and any(holes.name == "fixing" for holes in each.recipe.holes)
        ]
        self.hole_groups = [self._local_holes(holes) for holes in pattern.holes]
        self._screws = [each for each in arrangement.mounting.screws if each.plate.name == side]

    @property
    def cautions(self) -> list[str]:
        return [note for note in self.notes if note.startswith("CAUTION")]

    def default_thickness(self) -> float:
        """As the axis states it, or else that for which its screws are listed."""
        return self._screws[0].plate.thickness_mm

    def at_thickness(self, thickness: float) -> "PlateDesign":
        """Screws, threads and counterbores all follow from the thickness."""
        if thickness == self.default_thickness():
            return self
        return PlateDesign(with_thickness(self._axis, self._side, thickness), self._side)

    def counted_thickness(self, thickness: float, is_own: bool) -> float:
        """A solid of one's own may be thinner at its screws than overall, if the axis says so."""
        return min(thickness, self._stated) if is_own and self._stated else thickness

    def blank(self, thickness: float, margin: float) -> Box:
        low, high = Box.around(self._local(each.box) for each in self._screwed)
        bottom, top = sorted((0, self.outward * thickness))
        return Box(
            (low[0] - margin, low[1] - margin, bottom), (high[0] + margin, high[1] + margin, top)
        )

    def holes(self, thickness: float) -> list[Holes]:
        groups = self.at_thickness(thickness).hole_groups
        return list(drilled_holes(groups, 0, self.outward, thickness))

    def callouts(self) -> list[str]:
        return [f"{len(each.centres)} × {each.callout}" for each in self.hole_groups]

    def faults(self, thickness: float, counted: float) -> Iterator[str]:
        yield from self._seat_faults()
        actual, modelled = self.at_thickness(thickness), format_plain(thickness, 2)
        if actual.screw_codes() != self.at_thickness(counted).screw_codes():
            yield tr(
                "The plate is {thickness} mm thick, but the axis's screws and verdict are for "
                "{listed} mm. Enter its thickness in Size and select."
            ).format(thickness=modelled, listed=format_plain(counted, 2))
        if self._stated and self._stated != counted:
            yield tr(
                "Its {thickness} mm count in place of the {stated} mm in Size and select."
            ).format(thickness=modelled, stated=format_plain(self._stated, 2))
        yield from (each for each in actual.cautions if each not in self.cautions)

    def screw_codes(self) -> set[str]:
        return {each.order_code for each in self._screws}

    def _seat_faults(self) -> Iterator[str]:
        boxes = [self._local(each.box) for each in self._screwed]
        gap = max(-box.high[2] if self.outward > 0 else box.low[2] for box in boxes)
        if gap > 1e-6:
            yield tr(
                "The parts stand {gap} mm off this plate. They need spacers, and longer screws."
            ).format(gap=format_plain(gap, 2))
        centres = [centre for each in self.hole_groups for centre in each.centres]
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

    def _local_holes(self, holes: DrillHoles) -> DrillHoles:
        x0, y0, _ = self._face.origin
        centres = tuple((round(x - x0, 6), round(y - y0, 6)) for x, y in holes.centres)
        return replace(holes, centres=centres)


def _solid(box: Box) -> Extrude:
    (x0, y0, z0), (x1, y1, z1) = box
    return Extrude(((x0, y0), (x1, y0), (x1, y1), (x0, y1)), Frame((0, 0, z0)), z1 - z0)
