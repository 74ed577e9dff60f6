"""The force that a belt's tooth carries, which falls with the pulley's speed."""

from bisect import bisect_left
from functools import lru_cache
from typing import NamedTuple

from linear_cad.base.errors import InputError, quoted
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row


class Fall(NamedTuple):
    """The shares of the force at rest that are left at rising speeds, from 0 1/min on."""

    name: str
    rpm: tuple[float, ...]
    shares: tuple[float, ...]

    def share_at(self, rpm: float) -> float | None:
        """The share at `rpm`, on straight lines between the points; None beyond the last."""
        if rpm > self.rpm[-1]:
            return None
        after = max(1, bisect_left(self.rpm, rpm))
        before = after - 1
        way = (rpm - self.rpm[before]) / (self.rpm[after] - self.rpm[before])
        return self.shares[before] + way * (self.shares[after] - self.shares[before])


class ToothShear(NamedTuple):
    """Called with a speed, it gives the force that one tooth carries per cm of belt width.

    Attributes:
        at_rest: In N/cm; None where no source gives one, as for rubber belts.
        falls: The belt's own curve, or else all that are printed, of which the lowest counts.
        is_bounded: True if only the figure at rest is printed for this belt.
    """

    at_rest: Figure | None
    falls: tuple[Fall, ...]
    is_bounded: bool

    def __call__(self, rpm: float) -> Figure | None:
        """The force in N/cm at `rpm` of the pulley; None if unknown, or beyond the curves."""
        if self.at_rest is None or rpm == 0:
            return self.at_rest
        shares = [share for fall in self.falls if (share := fall.share_at(abs(rpm))) is not None]
        if not shares:
            return None
        curve = "steepest printed curve" if self.is_bounded else f"curve of {self.falls[0].name}"
        source = f"the figure at rest, falling with speed as the {curve}"
        return Figure(float(self.at_rest) * min(shares), self.at_rest.unit, "derived", source)


@lru_cache(maxsize=4)
def printed_falls(tables: Tables) -> dict[str, Fall]:
    """Every curve in `tables`, by the name of its column."""
    falls = {}
    for table in tables.of_kind("belt-shear"):
        names = [name for name, unit in table.units.items() if unit and name != "rpm"]
        for name in names:
            rows = sorted((row for row in table.rows if row.has(name)), key=lambda row: row["rpm"])
            shares = tuple(row[name] / rows[0][name] for row in rows)
            falls[name] = Fall(name, tuple(row["rpm"] for row in rows), shares)
    return falls


def tooth_shear(tables: Tables, belt: Row) -> ToothShear:
    """The tooth shear of the row `belt`, with the curves in `tables`."""
    if not belt.has("shear"):
        return ToothShear(None, (), is_bounded=False)
    falls = printed_falls(tables)
    if not belt.has("shear_curve"):
        return ToothShear(belt.figure("shear"), tuple(falls.values()), is_bounded=True)
    name = belt.text("shear_curve")
    if name not in falls:
        raise InputError(
            f"{belt.place}: there is no shear curve {quoted(name)}. "
            f"Leave it empty, or take one of: {', '.join(falls)}."
        )
    return ToothShear(belt.figure("shear"), (falls[name],), is_bounded=False)
