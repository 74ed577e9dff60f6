"""Cross-sections of the rails, in mm. A rail's back is z = 0, and its raceway faces +Z.

The catalogue prints heights, not the 90° profile. The flanks of V's ridge are taken to start at its
sides. M's groove then follows: its flanks lie one element diameter Dw further, so the two sharp
apexes are √2·Dw apart, and the pair stands H high.
"""

import math
from dataclasses import dataclass

from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.guides.cage_guide.catalogue import rows
from linear_cad.geometry.profiles import symmetric
from linear_cad.geometry.recipe import Profile

ROOT2 = math.sqrt(2)

# None of these is printed. They shape only outlines that have no dimension on the drawing.
COATING_MM = 1.5
CAGE_BEND = 0.3  # of Dw: by this an angled cage stays short of the groove's sharp apex
WALL_OVER_HOLES_MM = 0.25  # between the through holes and the root of a groove
_WALL_OVER_COUNTERBORES_MM = 0.3  # between them and the foot of a ridge
_WEDGE_PROUD_MM = 0.5  # of its rail's back
_LIP_MM = 0.3  # the least land beside a groove
_CHAMFER = 0.02  # of the width B, as are the next three
_RELIEF = 0.05
_HIGHEST_RIDGE = 0.42
_RIDGE_CUT_OFF = 0.1


@dataclass(frozen=True)
class Pair:
    """A lower rail, V or J, and an upper one, M, ML or S, with elements of diameter Dw between."""

    lower: Row
    upper: Row
    Dw: float

    @classmethod
    def of(cls, tables: Tables, rail: Row) -> "Pair":
        """The pair of `rail` and its mate in `tables`, with the elements of their usual cage."""
        mate = rows.mate_of(tables, rail)
        lower = rail if rows.is_lower(rail) else mate
        upper = mate if rows.is_lower(rail) else rail
        return cls(lower, upper, rows.cages_for(tables, lower)[0]["Dw"])

    @property
    def is_angled(self) -> bool:
        """True for a ridge under a groove, False for flat raceways."""
        return rows.profile_of(self.lower) == rows.RIDGE

    @property
    def _height_includes_ridge(self) -> bool:
        """Four sizes give V's height over its ridge, the others to its foot."""
        return self.lower["height"] + self.upper["height"] > self.upper["H"]

    @property
    def ridge_foot(self) -> float:
        """The height, over the lower rail's back, at which the flanks of its ridge start."""
        rail = self.lower
        if not self._height_includes_ridge:
            return rail["height"]
        over_counterbores = rail["h1"] + rail["d"] / 2 + _WALL_OVER_COUNTERBORES_MM
        return max(over_counterbores, rail["height"] - _HIGHEST_RIDGE * rail["B"])

    @property
    def ridge_top(self) -> float:
        """The height, over the lower rail's back, at which its ridge is cut off."""
        if self._height_includes_ridge:
            return self.lower["height"]
        return self.raceway - _RIDGE_CUT_OFF * self.lower["B"]

    @property
    def raceway(self) -> float:
        """The height, over the lower rail's back, of its ridge's apex or its recess's floor."""
        if self.is_angled:
            return self.ridge_foot + self.lower["B"] / 2
        return self.upper["H"] - self.upper["height"] - self.Dw

    @property
    def cage_z(self) -> float:
        """The height of the cage's origin over the lower rail's back."""
        return self.raceway + (self.Dw / ROOT2 if self.is_angled else self.Dw / 2)

    def groove_apex(self, gap: float) -> float:
        """The height, over the upper rail's back, of the apex of a groove `gap` off the ridge."""
        return self.upper["H"] - self.raceway - ROOT2 * gap

    def section_area(self, rail: Row) -> float:
        """The area in mm² of `rail`, which is one of the two.

        A ridge adds, and a groove takes away, a right-angled triangle.
        """
        width = rail["B"]
        if not self.is_angled:
            return width * rail["height"]
        if rail is self.lower:
            return width * self.ridge_foot + width**2 / 4
        groove_depth = rail["height"] - self.groove_apex(self.Dw)
        return width * rail["height"] - groove_depth**2


def _with_back(rail: Row, back_z: float, raceway_half: Profile) -> Profile:
    """The whole section, from one half of its raceway side and a chamfered back."""
    side = rail["B"] / 2
    chamfer = _CHAMFER * rail["B"]
    return symmetric(((side - chamfer, back_z), (side, back_z + chamfer), *raceway_half))


def relief(rail: Row) -> float:
    """Half the width, and also the depth, of the slot in the root of the groove of `rail`."""
    return _RELIEF * rail["B"]


def top_of_holes(rail: Row) -> float:
    """How high over the back of `rail` its through holes reach."""
    return rail["h1"] + rail["f"] / 2


def ridge(pair: Pair) -> Profile:
    """The section of the lower rail of the angled `pair`."""
    foot = (pair.lower["B"] / 2, pair.ridge_foot)
    top = (pair.raceway - pair.ridge_top, pair.ridge_top)
    return _with_back(pair.lower, 0, (foot, top))


def groove(pair: Pair, height: float, gap: float) -> Profile:
    """The section of the grooved rail of `pair`, `height` high and `gap` off the ridge."""
    rail = pair.upper
    side = rail["B"] / 2
    apex = pair.groove_apex(gap)
    lip = min(height - apex, side - _LIP_MM)
    slot = relief(rail)
    floor = max(apex - slot, top_of_holes(rail) + WALL_OVER_HOLES_MM)
    slotted_root = ((slot, apex + slot), (slot, floor))
    flat_root = ((floor - apex, floor),)  # where the holes leave no room for a slot
    root = slotted_root if floor < apex + slot else flat_root
    raceway = ((side, height), (lip, height), (lip, apex + lip), *root)
    return _with_back(rail, _WEDGE_PROUD_MM if rows.has_wedge(rail) else 0, raceway)


def coating(pair: Pair, height: float, sign: int) -> Profile:
    """The section of the coating between a flank of the groove of `pair` and that of the ridge.

    `height` is that of the grooved rail, and `sign` is 1 for the flank at +Y or −1 for the other.
    """
    underside = pair.groove_apex(COATING_MM)
    surface = pair.groove_apex(0)
    inner = 2 * relief(pair.upper)
    outer = min(height - surface, pair.upper["B"] / 2 - _LIP_MM)
    return (
        (sign * inner, underside + inner),
        (sign * outer, underside + outer),
        (sign * outer, surface + outer),
        (sign * inner, surface + inner),
    )


def flat(rail: Row, pair: Pair, recess_width: float) -> Profile:
    """The section of `rail` in the flat `pair`. The lower one's recess is `recess_width` wide."""
    raceway = [(rail["B"] / 2, rail["height"])]
    if rail is pair.lower:
        raceway += [(recess_width / 2, rail["height"]), (recess_width / 2, pair.raceway)]
    return _with_back(rail, 0, tuple(raceway))
