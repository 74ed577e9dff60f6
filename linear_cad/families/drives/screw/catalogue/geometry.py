"""The dimensions of a nut, as figures and as plain geometry."""

import math
from typing import NamedTuple

from linear_cad.base.errors import InputError, quoted
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.lint import broken
from linear_cad.catalog.table import Row
from linear_cad.geometry import materials
from linear_cad.geometry.frames import Point, polar
from linear_cad.geometry.materials import Material

MM3_PER_M3 = 1e9
_ZINC_ALLOY = Material("zinc alloy", (0.62, 0.65, 0.66), 6300)
_MATERIALS = {
    "steel": materials.STEEL,
    "brass": materials.BRASS,
    "zinc alloy": _ZINC_ALLOY,
    "plastic": materials.PLASTIC,
}
_NEEDED = ("d", "Ph", "D", "L1", "D1", "H", "PCD", "d1", "hole_angles")
MOUNTING_SYMBOLS = ("D", "L1", "D1", "H", "E", "Tw", "PCD", "d1", "hole_angles")


class NutGeometry(NamedTuple):
    """A nut on the X axis, in mm. From −X come `flange_offset`, the flange, and the body."""

    bore: float  # the screw's outside diameter
    body_diameter: float
    length: float
    flange_diameter: float
    flange_thickness: float
    flange_offset: float  # of body diameter, before the flange; mostly 0
    above_axis: float  # to the flange's upper flat, or its rim
    below_axis: float  # to its lower flat, or its rim; a nut with one flat has that on top
    bolt_circle: float
    hole_diameter: float
    hole_centres: tuple[Point, ...]  # (y, z)
    is_binding: bool  # False if a dimension is assumed or in doubt: do not drill from it

    @property
    def height_over_flats(self) -> float:
        """The flange's extent along Z."""
        return self.above_axis + self.below_axis

    @property
    def before_seat(self) -> float:
        """How far the nut reaches towards −X from the flange's face that seats on a housing."""
        return self.flange_offset + self.flange_thickness

    @property
    def behind_seat(self) -> float:
        """How far its body reaches towards +X from that face, into the housing."""
        return self.length - self.before_seat

    @property
    def volume_mm3(self) -> float:
        """The volume of its solid."""
        radius = self.flange_diameter / 2
        flange = _disc(self.flange_diameter) - len(self.hole_centres) * _disc(self.hole_diameter)
        flange -= _segment(radius, self.above_axis) + _segment(radius, self.below_axis)
        body = _disc(self.body_diameter) * (self.length - self.flange_thickness)
        return flange * self.flange_thickness + body - _disc(self.bore) * self.length


def _disc(diameter: float) -> float:
    return math.pi * diameter**2 / 4


def _segment(radius: float, distance: float) -> float:
    """The area that a flat at `distance` from the centre cuts off a circle."""
    return radius**2 * math.acos(distance / radius) - distance * math.sqrt(radius**2 - distance**2)


def nut_material(row: Row) -> Material:
    """What the nut of `row` is shown and weighed as. A user's other metal counts as brass."""
    return _MATERIALS.get(row.cells.get("material") or "steel", materials.BRASS)


def outside_diameter(row: Row) -> Figure:
    """The diameter over the screw's thread in `row`: the nominal one, unless another is printed."""
    return row.figure("ds" if row.has("ds") else "d")


def nut_dimensions(row: Row) -> dict[str, Figure]:
    """The dimensions of the nut in `row`, with those of its thread."""
    row.require(*_NEEDED)
    figures = row.figures("d", "ds", "Ph", "P", "Dw")
    figures["dp"] = _pitch_diameter(row)
    figures["dr"] = _root_diameter(row, float(figures["dp"]))
    figures |= row.figures(*MOUNTING_SYMBOLS)
    if row.has("B1") and (offset := round(row["L1"] - row["H"] - row["B1"], 3)):
        figures["E"] = Figure(offset, "mm", "derived", "L1 less the flange and the body behind it")
    return figures


def _pitch_diameter(row: Row) -> Figure:
    if row.has("dp"):
        return row.figure("dp")
    if row.table.kind == "lead-nut":
        return Figure(row["d"] - row["P"] / 2, "mm", "derived", "d − P / 2, by ISO 2904")
    # Without a root, the ball circle decides it, and the smaller diameter is the safe one.
    diameter = row["d"] if row.has("dr") else float(outside_diameter(row))
    return Figure(diameter, "mm", "derived", "none is printed, so the screw's diameter counts")


def _root_diameter(row: Row, pitch_diameter: float) -> Figure:
    if row.has("dr") or not row.has("Dw"):
        return row.figure("dr")
    rule = "ball circle less ball diameter, by HIWIN's rule; none is printed"
    return Figure(round(pitch_diameter - row["Dw"], 3), "mm", "derived", rule)


def nut_geometry(row: Row) -> NutGeometry:
    """The geometry of the nut in `row`. Raises InputError if its dimensions make no nut."""
    figures = nut_dimensions(row)
    radius = row["D1"] / 2
    height = row["Tw"] if row.has("Tw") else row["D1"]
    below_axis = radius if row.table.facts.get("flats") == "1" else height / 2
    mounting = [figures[symbol] for symbol in MOUNTING_SYMBOLS if symbol in figures]
    nut = NutGeometry(
        bore=float(outside_diameter(row)),
        body_diameter=row["D"],
        length=row["L1"],
        flange_diameter=row["D1"],
        flange_thickness=row["H"],
        flange_offset=float(figures.get("E", 0)),
        above_axis=height - below_axis,
        below_axis=below_axis,
        bolt_circle=row["PCD"],
        hole_diameter=row["d1"],
        hole_centres=_hole_centres(row),
        is_binding=not any(each.origin == "assumed" or each.doubt for each in mounting),
    )
    if faults := broken(row, _shape_rules(nut, float(figures["dr"]))):
        raise InputError(faults[0])
    return nut


def _shape_rules(nut: NutGeometry, root: float) -> dict[str, bool]:
    highest_hole = max(z for _, z in nut.hole_centres) + nut.hole_diameter / 2
    room_for_holes = min(nut.bolt_circle - nut.body_diameter, nut.flange_diameter - nut.bolt_circle)
    flat = nut.above_axis
    return {
        "the root is thinner than the screw, and that than D": 0
        < root
        < nut.bore
        < nut.body_diameter,
        "the flange lies within the length L1": nut.flange_offset >= 0 and nut.behind_seat > 0,
        "the holes lie between D and D1": nut.hole_diameter < room_for_holes,
        "the flats lie between D and D1": nut.body_diameter <= 2 * flat <= nut.flange_diameter,
        "the holes lie between the flats": highest_hole < flat,
    }


def _hole_centres(row: Row) -> tuple[Point, ...]:
    """Each printed angle stands for a hole in all four quarters."""
    text = row.text("hole_angles")
    words = text.split()
    if not all(word.replace(".", "", 1).isdecimal() for word in words):
        raise InputError(f"{row.place}: hole_angles is {quoted(text)}. Write degrees, as in 0 45.")
    angles = {
        turned % 360
        for angle in map(float, words)
        for turned in (angle, -angle, 180 - angle, 180 + angle)
    }
    centres = (polar(row["PCD"] / 2, angle) for angle in sorted(angles))
    return tuple((round(y, 9), round(z, 9)) for y, z in centres)
