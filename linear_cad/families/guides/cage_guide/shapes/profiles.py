"""Cross-sections. A rail's back is z = 0, and its raceway faces +Z.

The catalogue prints heights, not the 90° profile. The flanks of V's ridge are taken to start at its
sides. M's groove then follows: its flanks lie one element diameter Dw further, so the two sharp
apexes are √2·Dw apart, and the pair stands H high.
"""

import math
from dataclasses import dataclass
from functools import lru_cache

from linear_cad.base.errors import InputError
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.geometry.profiles import symmetric
from linear_cad.geometry.recipe import Profile

ROOT2 = math.sqrt(2)
COATING = 1.5  # its thickness is assumed
BEND = 0.3  # of Dw: by this an angled cage stays short of the groove's sharp apex
WEDGE_PROUD = 0.5  # of an ML rail's back


def profile_of(row: Row) -> str:
    return row.table.facts["profile"]


@lru_cache(maxsize=256)
def cages_for(tables: Tables, rail: Row) -> list[Row]:
    """Aluminium, the standard, first; and the strongest of those first."""
    rows = [row for row in tables.rows("cage") if rail.key in row.cells["rails"].split()]
    if not rows:
        raise InputError(f"No cage suits {rail.key}. Add it to the column rails of cages.csv.")
    return sorted(
        rows,
        key=lambda row: (
            row.cells["material"] != "aluminium",
            row.cells["element"] == "ball",
            -row["C0"],
        ),
    )


@dataclass(frozen=True)
class Pair:
    """A lower rail, V or J, and an upper one, M, ML or S, with the elements between."""

    lower: Row
    upper: Row
    Dw: float

    @classmethod
    def of(cls, tables: Tables, rail: Row) -> "Pair":
        mate = tables.row("rail", rail.text("mate"))
        lower, upper = (rail, mate) if profile_of(rail) in ("V", "J") else (mate, rail)
        return cls(lower, upper, cages_for(tables, lower)[0]["Dw"])

    @property
    def is_angled(self) -> bool:
        return profile_of(self.lower) == "V"

    @property
    def _ridge_is_printed(self) -> bool:
        """Four sizes give V's height over its ridge, the others to its foot."""
        return self.lower["height"] + self.upper["height"] > self.upper["H"]

    @property
    def ridge_foot(self) -> float:
        V = self.lower
        return (
            max(V["h1"] + V["d"] / 2 + 0.3, V["height"] - 0.42 * V["B"])
            if self._ridge_is_printed
            else V["height"]
        )

    @property
    def ridge_top(self) -> float:
        return (
            self.lower["height"] if self._ridge_is_printed else self.raceway - 0.1 * self.lower["B"]
        )

    @property
    def raceway(self) -> float:
        """From the lower rail's back: to the ridge's sharp apex, or to the floor of J's recess."""
        if self.is_angled:
            return self.ridge_foot + self.lower["B"] / 2
        return self.upper["H"] - self.upper["height"] - self.Dw

    @property
    def cage_z(self) -> float:
        """From the lower rail's back to the cage's origin."""
        return self.raceway + (self.Dw / ROOT2 if self.is_angled else self.Dw / 2)

    def groove(self, gap: float) -> float:
        """From M's back to the sharp apex of a groove that stands `gap` off V's flanks."""
        return self.upper["H"] - self.raceway - ROOT2 * gap


def _with_back(row: Row, back: float, raceway_side: Profile) -> Profile:
    side, c = row["B"] / 2, 0.02 * row["B"]
    return symmetric(((side - c, back), (side, back + c), *raceway_side))


def ridge(pair: Pair) -> Profile:
    side, top = pair.lower["B"] / 2, pair.ridge_top
    return _with_back(pair.lower, 0, ((side, pair.ridge_foot), (pair.raceway - top, top)))


def relief(row: Row) -> float:
    """Half the width, and the depth, of the slot in the root of a groove."""
    return 0.05 * row["B"]


def top_of_holes(row: Row) -> float:
    return row["h1"] + row["f"] / 2


def groove(pair: Pair, height: float, gap: float) -> Profile:
    row, apex, slot = pair.upper, pair.groove(gap), relief(pair.upper)
    side, lip = row["B"] / 2, min(height - apex, row["B"] / 2 - 0.3)
    floor = max(apex - slot, top_of_holes(row) + 0.25)
    relieved = ((slot, apex + slot), (slot, floor))
    root = relieved if floor < apex + slot else ((floor - apex, floor),)
    raceway = ((side, height), (lip, height), (lip, apex + lip), *root)
    return _with_back(row, WEDGE_PROUD if row.has("K") else 0, raceway)


def coating(pair: Pair, height: float, sign: int) -> Profile:
    """On one flank of the groove, reaching to V's flank."""
    under, over, slot = pair.groove(COATING), pair.groove(0), 2 * relief(pair.upper)
    outer = min(height - over, pair.upper["B"] / 2 - 0.3)
    points = (
        (slot, under + slot),
        (outer, under + outer),
        (outer, over + outer),
        (slot, over + slot),
    )
    return tuple((sign * y, z) for y, z in points)


def flat(row: Row, pair: Pair, recess: float) -> Profile:
    top = ((row["B"] / 2, row["height"]),)
    steps = ((recess / 2, row["height"]), (recess / 2, pair.raceway)) if row is pair.lower else ()
    return _with_back(row, 0, (*top, *steps))
