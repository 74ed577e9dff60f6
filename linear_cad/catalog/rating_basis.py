"""Dynamic ratings for 50 km, brought to the 100 km on which all are compared (ISO 14728-1)."""

import re
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from linear_cad.base.errors import InputError

DYNAMIC_RATINGS = ("C", "C_max", "C_old", "Mt", "ML")
PRINTED_SUFFIX = "_50km"  # of the column that keeps the figure as it was given
_BALL_DIVISOR = 1.26
_ROLLER_DIVISOR = 1.23


class ConvertedCells(NamedTuple):
    """The cells of a row on the basis of 100 km, and the rule for each that was converted."""

    cells: dict[str, str]
    rules: dict[str, str]


def is_50_km(basis: str, place: object) -> bool:
    """True if the fact `basis` says 50 km, False if it says 100 km.

    For any other text it raises an InputError that names `place`.
    """
    words = re.sub(r"[^0-9a-z]", "", basis.lower())
    if words in ("50km", "50000m"):
        return True
    if words in ("100km", "100000m"):
        return False
    raise InputError(f"{place}: the rating basis must be 100 km or 50 km.")


def to_100_km(cells: Mapping[str, str], columns: Iterable[str]) -> ConvertedCells:
    """Returns a row's `cells`, with the ratings in `columns` converted from 50 km to 100 km.

    C₁₀₀ = C₅₀ / 1.26 for balls, and C₅₀ / 1.23 for rollers (ISO 14728-1), with C a dynamic rating
    in N or Nm. The figure as it was given is kept in a column of its own, such as C_50km.
    """
    has_balls = cells.get("element", "ball") == "ball"
    divisor = _BALL_DIVISOR if has_balls else _ROLLER_DIVISOR
    converted = dict(cells)
    rules = {}
    for column in columns:
        try:
            rating = float(cells.get(column, ""))
        except ValueError:
            continue  # it is empty, or reading the cell will name the fault
        converted[column + PRINTED_SUFFIX] = cells[column]
        converted[column] = repr(round(rating / divisor, 6))
        rules[column] = f"{rating:g} for 50 km, divided by {divisor}"
    return ConvertedCells(converted, rules)
