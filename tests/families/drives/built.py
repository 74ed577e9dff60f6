"""A driven axis as solids, with its plates and spacers, and what a fitter would find wrong."""

import math
import re
from functools import cache, cached_property
from itertools import combinations

from OCP.BRepPrimAPI import BRepPrimAPI_MakeBox
from OCP.gp import gp_Pnt

from linear_cad.geometry.frames import Frame
from linear_cad.geometry.occ.solids import build
from linear_cad.geometry.occ.topology import compound, location
from tests import measure
from tests.support import objections

CLOSE_MM = 0.06


@cache
def _solid(recipe):
    return compound(shape for _, shape in build(recipe))


def _moved(shape, x_mm):
    return shape.Moved(location(Frame((x_mm, 0, 0))))


class Built:
    """The passing axis of `result`. Each check yields the faults that it finds."""

    def __init__(self, result):
        self.result = result
        self.arrangement = result.arrangement
        self.placements = {each.name: each for each in self.arrangement.placements}
        self.parts = {
            name: _solid(each.recipe).Moved(location(each.frame))
            for name, each in self.placements.items()
        }
        self.patterns = {each.name: each for each in self.arrangement.mounting.drill_patterns}
        self.plates = {
            name: _solid(each.solid) for name, each in self.patterns.items() if each.solid
        }
        self.box = cache(lambda name: measure.box((self.parts | self.plates)[name]))
        self.bores = cache(lambda name: measure.bores((self.parts | self.plates)[name]))

    def faults(self):
        checks = (self.clashes, self.holes, self.screws, self.open_gaps, self.shafts)
        return [fault for check in checks for fault in check()]

    def _travel(self, name):
        name = name.removeprefix("spacer of ")
        return self.placements[name].travel if name in self.parts else name.startswith("table")

    def _is_of_drive(self, name):
        if name in self.plates:  # of those, only the ones in which a flanged support sits
            return any(" H7 through" in each.callout for each in self.patterns[name].holes)
        return name.startswith("spacer of ") or self.placements[name].drive

    @cached_property
    def seats(self):
        """For each part that is screwed flat to a plate: that plate, and the part's holes."""
        seats = {}
        for name, each in self.placements.items():
            plate = "table" if each.rides_on_table else "base"
            has_holes = any(h.name == "fixing" and h.direction[2] for h in each.recipe.holes)
            if has_holes and each.is_on_plate and (each.drive or each.rides_on_table):
                drilled = self._centres(plate) if plate in self.plates else set()
                seats[name] = plate, [b for b in self.bores(name) if _centre(b) in drilled]
        return seats

    def _centres(self, plate):
        return {_centre(bore) for bore in self.bores(plate)}

    @cached_property
    def gaps(self):
        """From and to which height, between each of those parts and its plate."""
        gaps = {}
        for name, (plate, bores) in self.seats.items():
            if bores and plate == "table":
                gaps[name] = max(bore[4] for bore in bores), self.box(plate)[2]
            elif bores:
                gaps[name] = self.box(plate)[5], min(bore[3] for bore in bores)
        return {name: (low, high) for name, (low, high) in gaps.items() if high - low > CLOSE_MM}

    def _spacers(self):
        """They are not drawn, so each is a block over the holes of its part."""
        for name, (low, high) in self.gaps.items():
            _, bores = self.seats[name]
            rim = min(bore[0] for bore in bores) / 2
            xs, ys = zip(*map(_centre, bores), strict=True)
            corners = (
                gp_Pnt(min(xs) - rim, min(ys) - rim, low),
                gp_Pnt(max(xs) + rim, max(ys) + rim, high),
            )
            yield f"spacer of {name}", BRepPrimAPI_MakeBox(*corners).Shape()

    def clashes(self):
        """Of the drive's parts and the spacers with anything, at both ends of the overtravel."""
        overtravel = self.result.duty.axis.guide.overtravel_mm
        ends = (-overtravel, self.arrangement.stroke_mm + overtravel)
        shapes = self.parts | self.plates | dict(self._spacers())
        for first, second in combinations(shapes, 2):
            if not (self._is_of_drive(first) or self._is_of_drive(second)):
                continue
            is_joined = first == "base" and second.startswith("base-")
            if is_joined or second == f"spacer of {first}":
                continue
            relative = self._travel(first) - self._travel(second)
            for shift in {relative * end for end in ends}:
                if measure.overlap(_moved(shapes[first], shift), shapes[second]) > 1e-2:
                    yield f"{first} runs into {second}"
                    break

    def holes(self):
        """Each fixing hole of the drive is in its plate, and no two of a plate's holes meet."""
        for name, (plate, bores) in self.seats.items():
            each = self.placements[name]
            count = sum(len(h.entries) for h in each.recipe.holes if h.name == "fixing")
            if each.drive and len({_centre(bore) for bore in bores}) != count:
                yield f"the {plate} lacks holes for {name}"
        for plate in {"base", "table"} & self.plates.keys():
            widest = {_centre(bore): bore[0] for bore in self.bores(plate)}
            for (one, d1), (other, d2) in combinations(widest.items(), 2):
                if math.dist(one, other) < (d1 + d2) / 2:
                    yield f"holes of the {plate} meet at {one}"
            groups = self.patterns[plate].holes
            if len(widest) != sum(len(group.centres) for group in groups):
                yield f"holes of the {plate} lie in the air"

    def screws(self):
        """A screw of the bill passes plate or part and spacer, holds, and does not bottom."""
        for name, (plate, bores) in self.seats.items():
            each = self.placements[name]
            if not bores or not (each.drive or name in self.gaps):
                continue
            centre = _centre(bores[0])
            in_part = min(bore for bore in bores if _centre(bore) == centre)
            in_plate = min(bore for bore in self.bores(plate) if _centre(bore) == centre)
            tapped, passed = sorted((in_part, in_plate))
            is_from_above = passed[3] > tapped[3]
            grip = passed[4] - tapped[4] if is_from_above else tapped[3] - passed[3]
            kind = each.part.kind.replace("-", " ")
            on_plate = [s for s in self.arrangement.mounting.screws if s.plate.name == plate]
            named = [screw for screw in on_plate if kind in screw.purpose] or on_plate
            engaged = [float(screw.length) - grip for screw in named]
            if not any(0.7 * tapped[0] <= mm <= tapped[4] - tapped[3] + 1e-3 for mm in engaged):
                yield f"the screws of {name} engage {engaged} of {tapped[4] - tapped[3]:g} mm"

    def open_gaps(self):
        """The bill has a spacer for each gap, and no other."""
        billed = sorted(
            float(found[1])
            for line in self.arrangement.order_lines()
            if (found := re.fullmatch(r"Spacer, ([\d.]+) mm", line.order_code))
            and "Your own make, of steel" in line.description
            for _ in range(line.quantity)
        )
        gaps = sorted(high - low for low, high in self.gaps.values())
        if len(billed) != len(gaps) or any(
            abs(one - other) > CLOSE_MM for one, other in zip(billed, gaps, strict=True)
        ):
            yield f"spacers of {billed} for gaps of {self.gaps}"

    def shafts(self):
        """Each shaft enters its coupling or its pulley, on one axis."""
        for name, each in self.placements.items():
            if each.role != "motor":
                continue
            suffix = name.removeprefix("motor")
            if (coupling := f"coupling{suffix}") in self.parts:
                for shaft in (name, f"screw{suffix}"):
                    yield from self._enters(shaft, coupling, 0, share=0.15)
            pulley = f"pulley{suffix}"
            if pulley in self.parts and "pulley-overhangs" not in objections(self.result):
                yield from self._enters(name, pulley, 1, share=0.5)

    def _enters(self, shaft, hub, along, share):
        one = self.box(shaft)
        other = self.box(hub)
        inside = min(one[along + 3], other[along + 3]) - max(one[along], other[along])
        if inside < share * (other[along + 3] - other[along]):
            yield f"{shaft} enters {hub} by {inside:.3g} mm"
        elif measure.gap(self.parts[shaft], self.parts[hub]) > CLOSE_MM:
            yield f"{hub} is loose on {shaft}"


def _centre(bore):
    return round(bore[1], 2), round(bore[2], 2)
