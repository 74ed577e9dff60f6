"""Dynamic ratings for 50 km, brought to the 100 km on which all are compared (ISO 14728-1)."""

import re
from collections.abc import Iterable

from linear_cad.base.errors import InputError

DYNAMIC_RATINGS = ("C", "C_max", "C_old", "Mt", "ML")
PRINTED_SUFFIX = "_50km"  # of the column that keeps the figure as it was given
_DIVISORS = {"ball": 1.26, "roller": 1.23}


def is_50_km(basis: str, place: object) -> bool:
    words = re.sub(r"[^0-9a-z]", "", basis.lower())
    if words not in ("100km", "100000m", "50km", "50000m"):
        raise InputError(f"{place}: the rating basis must be 100 km or 50 km.")
    return words.startswith("50")


def to_100_km(cells: dict[str, str], columns: Iterable[str]) -> dict[str, str]:
    """Converts these cells in place, and gives the rule for each."""
    divisor, rules = _DIVISORS["ball" if cells.get("element", "ball") == "ball" else "roller"], {}
    for column in (each for each in columns if cells.get(each)):
        try:
            given = float(cells[column])
        except ValueError:
            continue  # reading the cell names the fault
        cells[column + PRINTED_SUFFIX] = cells[column]
        cells[column] = repr(round(given / divisor, 6))
        rules[column] = f"{given:g} for 50 km, divided by {divisor}"
    return rules
