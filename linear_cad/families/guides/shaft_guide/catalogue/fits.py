"""The limits of ISO fits, from the maker's table."""

from typing import NamedTuple

from linear_cad.catalog.library import Tables


class Deviations(NamedTuple):
    """The limits of a size, in mm from its nominal value."""

    upper: float
    lower: float


def fit_limits(tables: Tables, fit: str, size: float) -> Deviations | None:
    """Return the limits of a `fit` such as H7 at `size` in mm; None if `tables` lacks them."""
    if fit == "js16":  # not in the maker's table; ISO 286 makes IT16 ten times IT11
        h11 = fit_limits(tables, "h11", size)
        if h11 is None:
            return None
        it16 = 10 * (h11.upper - h11.lower)
        return Deviations(it16 / 2, -it16 / 2)
    for row in tables.rows("fit"):
        if row.cells["fit"] == fit and row["over"] < size <= row["up_to"]:
            return Deviations(row["upper"] / 1000, row["lower"] / 1000)
    return None
