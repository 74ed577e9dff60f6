"""A cage cut to length: its elements, its ratings and its shape.

LA is the pitch of the elements, L1 the distance from the end to the first, Z their number in a row.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.table import Row
from linear_cad.families.guides.cage_guide.shapes.profiles import BEND, ROOT2
from linear_cad.geometry import materials
from linear_cad.geometry.frames import Frame, Vector, X, Y
from linear_cad.geometry.profiles import rectangle, symmetric
from linear_cad.geometry.recipe import Arc, Body, Profile, Revolve, along_x
from linear_cad.geometry.views import both_ends
from linear_cad.toolkit.dimensioning import Dimensioner
from linear_cad.toolkit.shape_model import Model

_MATERIALS = {
    "aluminium": materials.ALUMINIUM,
    "brass": materials.BRASS,
    "plastic": materials.POLYAMIDE,
}


@dataclass(frozen=True)
class Cage:
    row: Row
    Z: int

    @staticmethod
    def pitch(row: Row) -> tuple[float, float]:
        """LA and L1. Plastic cages print a module's length; without L1, half a pitch is left."""
        LA = row["LA"] if row.has("LA") else row["Lm"] / row["Zm"]
        return LA, row["L1"] if row.has("L1") else LA / 2

    @classmethod
    def within(cls, row: Row, length: float) -> "Cage":
        """The longest that fits, with a whole number of elements."""
        LA, L1 = cls.pitch(row)
        count = math.floor((length - 2 * L1) / LA + 1e-3) + 1
        if count < 2:
            raise InputError(
                f"{format_plain(length)} mm is too short for two elements of {row.key}. Give at "
                f"least {format_plain(2 * L1 + LA)} mm."
            )
        return cls(row, count)

    @classmethod
    def at_least(cls, row: Row, length: float) -> "Cage":
        LA, L1 = cls.pitch(row)
        return cls(row, max(2, math.ceil((length - 2 * L1) / LA - 1e-9) + 1))

    @property
    def LA(self) -> float:
        return self.pitch(self.row)[0]

    @property
    def length(self) -> float:
        return round((self.Z - 1) * self.LA + 2 * self.pitch(self.row)[1], 2)

    @property
    def is_angled(self) -> bool:
        return self.row.cells["form"] == "angled"

    @property
    def has_balls(self) -> bool:
        return self.row.cells["element"] == "ball"

    @property
    def C0w(self) -> float:
        return self.row["C0"] * self.Z * self.LA / 100

    @property
    def Cw(self) -> float:
        power = 2 / 3 if self.has_balls else 3 / 4
        return float(
            self.row["C"]
            * (self.Z * self.LA / 100) ** power
            * ((self.Z - 1) * self.LA / (100 - self.LA)) ** (1 / 36)
        )


def _strip(cage: Cage, thickness: float) -> Profile:
    """About the middle line of the elements, whose apex is the origin if the cage is angled."""
    B1, half = cage.row["B1"], thickness / 2
    if not cage.is_angled:
        return rectangle(-B1 / 2, -half, B1 / 2, half)
    reach, off = (B1 - cage.row["Dw"] / 2) / ROOT2, half / ROOT2
    back = (BEND * thickness, 2 * off - BEND * thickness)
    return symmetric((back, (reach + off, off - reach), (reach - off, -off - reach), (0, -2 * off)))


def _elements(cage: Cage) -> tuple[Revolve, ...]:
    row, r = cage.row, cage.row["Dw"] / 2
    outline: Profile = (
        ((0, -r), Arc((r, 0), (0, r)))
        if cage.has_balls
        else rectangle(0, -row["Lw"] / 2, r, row["Lw"] / 2)
    )
    rows: list[tuple[float, float, Vector]]
    if cage.is_angled:
        s = (row["B1"] - r) * 0.55 / ROOT2
        rows = [(sign * s, -s, (0, sign / ROOT2, -1 / ROOT2)) for sign in (1, -1)]
    else:
        rows = [(y * row["B1"], 0, Y) for y in ((-0.25, 0.25) if row["rows"] > 1 else (0,))]
    xs = [(index - (cage.Z - 1) / 2) * cage.LA for index in range(cage.Z)]
    return tuple(Revolve(outline, Frame((x, y, z), axis, X)) for y, z, axis in rows for x in xs)


def model(cage: Cage, figures: Mapping[str, Figure], with_elements: bool) -> Model:
    """Centred on x = 0. As a plain strip it is as thick as its elements, and fills their room."""
    Dw, half = cage.row["Dw"], cage.length / 2
    material = _MATERIALS.get(cage.row.cells["material"], materials.STEEL)
    elements = _elements(cage) if with_elements else ()
    strip = along_x(_strip(cage, Dw / 2 if elements else Dw), -half, half)
    bodies = [Body("cage", material, (strip,), elements)]
    bodies += [Body("rolling elements", materials.GROUND_STEEL, elements)] if elements else []
    dims = Dimensioner(figures)
    dims.along("LK", -half, half, -Dw / 2, label="LK = <>")
    if not cage.is_angled:
        dims.across("B1", -cage.row["B1"] / 2, cage.row["B1"] / 2, -Dw / 2)
        dims.upright("Dw", -Dw / 2, Dw / 2, cage.row["B1"] / 2)
    notes = [
        f"{cage.Z} elements of Ø{format_plain(Dw)} in a row, at a pitch of {format_plain(cage.LA)}."
    ]
    keep = 3 * cage.row["B1"]
    return Model(
        tuple(bodies),
        dims.drawing(None, notes, both_ends(-half, half, keep, keep)),
        {"centre": Frame()},
    )
