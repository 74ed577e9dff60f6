"""The factor a1, by which life falls when more than 90 % of like bearings must reach it."""

from dataclasses import replace

import numpy as np

from linear_cad.catalog.figure import Figure
from linear_cad.catalog.own import family_tables

NOMINAL_PERCENT = 90


def life_factor(percent: float) -> Figure:
    """a1 in L = a1 · L10, for the life that `percent` of like bearings reach.

    The source is NBS's table. Between its points a straight line counts, which lies under the curve
    and so errs safe.
    """
    rows = family_tables("standards").rows("reliability")
    for row in rows:
        if row["percent"] == percent:
            return row.figure("a1")
    a1 = np.interp(percent, [row["percent"] for row in rows], [row["a1"] for row in rows])
    printed = rows[0].figure("a1")
    source = f"between the points of {printed.source}"
    return replace(printed, value=round(float(a1), 4), origin="derived", source=source)
