"""A cage cut to length: its elements and its ratings.

LA is the pitch of the elements, L1 the distance from the end to the first, Z their number in a row,
and LK the cage's length.
"""

import math
from dataclasses import dataclass

from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.table import Row

RATED_LENGTH_MM = 100  # the tables give ratings, drag and grease for this much of a cage or coating
_FEWEST_ELEMENTS = 2
_ROUNDING_PITCHES = 1e-3  # so that a length which was rounded for an order code loses no element


def element_pitch(row: Row) -> float:
    """LA of the cage in `row`, in mm. Plastic cages print Zm elements in a length Lm instead."""
    return row["LA"] if row.has("LA") else row["Lm"] / row["Zm"]


def _end_distance(row: Row) -> float:
    """L1 in mm. Where none is printed, half a pitch is left."""
    return row["L1"] if row.has("L1") else element_pitch(row) / 2


def _pitches_in(row: Row, length: float) -> float:
    """How many pitches lie between the first and the last element of a cage of this length."""
    return (length - 2 * _end_distance(row)) / element_pitch(row)


@dataclass(frozen=True)
class Cage:
    """The cage in `row`, with `Z` elements in each of its rows."""

    row: Row
    Z: int

    @classmethod
    def within(cls, row: Row, length: float) -> "Cage":
        """The longest cage of the type in `row` that is at most `length` mm long."""
        count = math.floor(_pitches_in(row, length) + _ROUNDING_PITCHES) + 1
        if count < _FEWEST_ELEMENTS:
            shortest = 2 * _end_distance(row) + element_pitch(row)
            raise InputError(
                f"{format_plain(length)} mm is too short for two elements of {row.key}. "
                f"Give at least {format_plain(shortest)} mm."
            )
        return cls(row, count)

    @classmethod
    def at_least(cls, row: Row, length: float) -> "Cage":
        """The shortest cage of the type in `row` that is at least `length` mm long."""
        count = math.ceil(_pitches_in(row, length) - 1e-9) + 1
        return cls(row, max(_FEWEST_ELEMENTS, count))

    @property
    def LA(self) -> float:
        """The pitch of the elements, in mm."""
        return element_pitch(self.row)

    @property
    def length(self) -> float:
        """LK = (Z − 1) · LA + 2 · L1, in mm."""
        return round((self.Z - 1) * self.LA + 2 * _end_distance(self.row), 2)

    @property
    def is_angled(self) -> bool:
        """True if the cage is bent to 90°, with a row of elements on each flank."""
        return self.row.cells["form"] == "angled"

    @property
    def has_balls(self) -> bool:
        """True if the elements are balls, and not needles or rollers."""
        return self.row.cells["element"] == "ball"

    @property
    def C0w(self) -> float:
        """The static rating in N: C0w = C0 · Z · LA / 100 mm (EGIS, section 1.3.5)."""
        return self.row["C0"] * self.Z * self.LA / RATED_LENGTH_MM

    @property
    def Cw(self) -> float:
        """The dynamic rating in N (EGIS, section 1.3.5).

        Cw = C · (Z · LA / 100)^n · ((Z − 1) · LA / (100 − LA))^(1/36), with LA in mm, and n = 2/3
        for balls or 3/4 for needles and rollers.
        """
        n = 2 / 3 if self.has_balls else 3 / 4
        length_ratio = self.Z * self.LA / RATED_LENGTH_MM
        span_ratio = (self.Z - 1) * self.LA / (RATED_LENGTH_MM - self.LA)
        return float(self.row["C"] * length_ratio**n * span_ratio ** (1 / 36))
