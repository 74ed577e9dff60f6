"""A column that is chosen from a log, with its unit."""

from dataclasses import dataclass
from typing import Literal

from linear_cad.axis.load_sections import Cycle
from linear_cad.logs.units import Unit

# What gave the unit: the file, a key of [cycle], a logger's convention, or nothing.
Origin = Literal["file", "key", "convention", "assumed"]
CLOCK = Unit("clock time", 1)


@dataclass(frozen=True)
class Column:
    """A column of a log: its place, counted from 0, its heading and its unit."""

    index: int
    heading: str
    unit: Unit
    origin: Origin  # of the unit


def stated_column(cycle: Cycle, quantity: str | None) -> str | None:
    """Returns what `cycle` says of the column of `quantity`, as with its key position_column.

    That is a heading or a number; or "" to use no column; or None if the key is not given.
    """
    if quantity is None:
        return None
    name: str | None = getattr(cycle, f"{quantity}_column")
    return name
