"""The figures of screws, nuts and ends for rating and layout. Nothing here builds a shape.

Further limits and constants, such as "efficiency", are `family.tables.constant(name)`; the table
screw-limits.csv lists them.
"""

from typing import NamedTuple

from linear_cad.base.errors import InputError, quoted
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.table import Row
from linear_cad.families.drives.screw.catalogue.codes import read_ends
from linear_cad.families.drives.screw.catalogue.ends import (
    Ends,
    EndSpec,
    UnitPair,
    read_end,
    units_for,
)
from linear_cad.families.drives.screw.catalogue.geometry import NutGeometry
from linear_cad.families.drives.screw.catalogue.nuts import (
    BallRating,
    NutSpec,
    SlidingRating,
    read_nut,
)
from linear_cad.families.drives.screw.catalogue.screws import ScrewSpec
from linear_cad.families.drives.screw.family import Screws
from linear_cad.model.part import Part

__all__ = [
    "BallRating",
    "EndFixing",
    "EndSpec",
    "Ends",
    "FactorRange",
    "NutGeometry",
    "NutSpec",
    "ScrewSpec",
    "SlidingRating",
    "UnitPair",
    "end_fixing",
    "end_spec",
    "lead_error_um",
    "load_factor",
    "nut_spec",
    "screw_ends",
    "screw_part",
    "screw_spec",
    "static_safety",
    "suitable_units",
    "thrust_safety",
]

_ROLLED_ERROR_OVER_MM = 300


class EndFixing(NamedTuple):
    """The makers' constants for a root diameter dr and a span l in mm, with their margins."""

    buckling: Figure  # the allowed compression is this · dr⁴ / l² · 10⁴ N
    speed: Figure  # the allowed speed is this · dr / l² · 10⁷ rpm


class FactorRange(NamedTuple):
    """A factor that is printed as a range. `most` is None where the range is open."""

    least: Figure
    most: Figure | None


def nut_spec(family: Screws, part: Part) -> NutSpec:
    """The figures of `part`, which is a nut or a screw of `family`."""
    return read_nut(family.tables, family.variants[part.part_number].row)


def screw_spec(family: Screws, part: Part) -> ScrewSpec:
    """The length, ends and shoulders of `part`, which is a screw of `family`."""
    ends = screw_ends(family, part, part.extras)
    return ScrewSpec(nut_spec(family, part), part.parameters["length"], ends)


def end_spec(family: Screws, unit: str) -> EndSpec:
    """The end for the support `unit` of `family`, such as "BK12". InputError if there is none."""
    return read_end(family.tables, unit)


def screw_ends(family: Screws, part: Part, ends: str = "") -> Ends:
    """Both `ends`, such as "BK12/BF12", on the screw of `part` of `family`; by default the usual.

    Raises InputError if that screw cannot have them.
    """
    return read_ends(family.tables, nut_spec(family, part), ends.upper())


def suitable_units(family: Screws, part: Part, style: str = "") -> list[UnitPair]:
    """The support units that suit the screw of `part` of `family`, the usual pair first.

    `style` keeps to "BK", "EK" or "FK". A small lead screw runs plain unless told otherwise.
    """
    pairs = units_for(family.tables, nut_spec(family, part))
    return [pair for pair in pairs if pair.fixed.startswith(style)]


def screw_part(family: Screws, nut: Part, length_mm: float, ends: str = "") -> Part:
    """The cached screw of `family` for `nut`, `length_mm` long overall; `ends` as in a code."""
    variant = family.variants[nut.part_number]
    return family.cached_part(
        (nut.part_number, length_mm, ends),
        lambda: family.make(variant, {"length": length_mm}, screw_ends(family, nut, ends)),
    )


def lead_error_um(family: Screws, accuracy: str | None, thread_length_mm: float) -> float | None:
    """The limit of the travel error, plus or minus, over `thread_length_mm` of useful thread.

    For a rolled class it is e300 · length / 300 mm, and at least e300. It is None if the tables of
    `family` do not give the class `accuracy` at that length.
    """
    if accuracy is None:
        return None
    if rolled := family.tables.find("rolled-class", accuracy):
        return rolled["e300"] * max(1, thread_length_mm / _ROLLED_ERROR_OVER_MM)
    limits = [
        row["e"]
        for row in family.tables.rows("travel-error")
        if row.cells["class"] == accuracy and thread_length_mm <= row["up_to"]
    ]
    return min(limits, default=None)


def end_fixing(family: Screws, ends: str) -> EndFixing:
    """The constants of `family` for how the `ends` are held.

    That is "fixed-free", "supported-supported", "fixed-supported" or "fixed-fixed".
    """
    row = family.tables.row("end-fixing", ends)
    return EndFixing(row.figure("buckling"), row.figure("speed"))


def load_factor(family: Screws, speed_m_s: float) -> FactorRange:
    """THK's load factor fw in `family` for a ball screw whose nut runs at `speed_m_s`."""
    for row in family.tables.rows("load-factor"):
        if not row.has("up_to") or speed_m_s <= row["up_to"]:
            return _factor_range(row)
    raise InputError(f"No load factor reaches {quoted(speed_m_s)} m/s. Add a row to your table.")


def static_safety(family: Screws, is_machine_tool: bool, has_shock: bool) -> FactorRange:
    """THK's lower limit in `family` of C0a over the load, by `is_machine_tool` and `has_shock`."""
    machine = "machine tool" if is_machine_tool else "general"
    load = "shock" if has_shock else "smooth"
    return _factor_range(family.tables.row("static-safety", machine, load))


def thrust_safety(family: Screws, load: str) -> FactorRange:
    """THK's lower limit in `family` of a lead nut's thrust over its load.

    `load` is "static", "one direction" or "shock".
    """
    return _factor_range(family.tables.row("thrust-safety", load))


def _factor_range(row: Row) -> FactorRange:
    return FactorRange(row.figure("least"), row.figure("most") if row.has("most") else None)
