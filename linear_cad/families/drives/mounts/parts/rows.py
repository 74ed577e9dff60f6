"""What every kind of part takes from its row."""

from collections.abc import Mapping
from dataclasses import replace

from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.table import Row
from linear_cad.model.part import Part
from linear_cad.toolkit import fasteners
from linear_cad.toolkit.family import Variant

FAMILY = "drive-mount"
# How the code of a made part writes each of its parameters, as in D28 W38 M5.
LETTERS = {
    "bore": "D",
    "pilot": "D",
    "circle": "W",
    "spacing": "S",
    "screw": "M",
    "flange": "A",
    "square": "A",
    "length": "L",
    "height": "h",
}
_LARGEST_MADE_MM = 300  # beyond this, the simple rules for made parts give no sound design
# For a printed unit: the factor to the unit in which Parts give such a figure, and that unit.
_CONVERSIONS = {
    "kN": (1000, "N"),
    "g": (1e-3, "kg"),
    "kNm/rad": (1000, "Nm/rad"),
}


def is_made(row: Row) -> bool:
    """True if `row` names a part that the user's workshop makes."""
    return row.table.facts.get("shape") == "made"


def converted(row: Row, *columns: str) -> dict[str, Figure]:
    """Returns those of `columns` that `row` fills, in N, kg and Nm/rad where they have others."""
    figures = row.figures(*columns)
    return {
        symbol: figure.scaled(*_CONVERSIONS[figure.unit]) if figure.unit in _CONVERSIONS else figure
        for symbol, figure in figures.items()
    }


def lengths(row: Row) -> dict[str, Figure]:
    """Returns every figure of `row` that is in mm."""
    return row.figures(*(column for column, unit in row.table.units.items() if unit == "mm"))


def bare_part(variant: Variant, material: str) -> Part:
    """Returns the part of `variant` in `material`, with its row's mass, note and warning."""
    row = variant.row
    unsettled = row.table.facts.get("unsettled")
    is_measured = any(row.table.units[column] == "mm" for column in row.own)
    return replace(
        variant.as_part(FAMILY),
        material=row.table.facts.get("material", material),
        mass=converted(row, "mass").get("mass"),
        warnings=[unsettled] if unsettled and not is_measured else [],
        notes=[row.text("note")] if row.has("note") else [],
    )


def by_rule(value: float | str, rule: str) -> Figure:
    """Returns a `value`, a length in mm or a text, that follows from a `rule`."""
    if isinstance(value, str):
        return Figure(value, "", "derived", rule)
    return Figure(round(value, 3), "mm", "derived", rule)


def checked_values(variant: Variant, values: Mapping[str, float]) -> dict[str, float]:
    """Returns the `values` in mm of all parameters of `variant`, rounded to 0.01 mm.

    Raises InputError if one is missing or out of range.
    """
    checked = {}
    for parameter in variant.parameters:
        if parameter.name not in values:
            raise InputError(
                f"{variant.part_number} needs the {parameter.description}. "
                f"Write it like {variant.example_code}."
            )
        value = round(values[parameter.name], 2)
        if not 0 < value <= _LARGEST_MADE_MM:
            raise InputError(
                f"{variant.part_number}: {value:g} mm is out of range for the "
                f"{parameter.description}. Give more than 0 and at most {_LARGEST_MADE_MM} mm."
            )
        checked[parameter.name] = value
    return checked


def made_code(variant: Variant, values: Mapping[str, float]) -> str:
    """Returns the order code of the made `variant`, with the `values` in mm of its parameters."""
    figures = (f"{LETTERS[name]}{format_plain(value)}" for name, value in values.items())
    return f"{variant.part_number}, {' '.join(figures)}"


def thread_named(diameter: float) -> str:
    """Returns the metric thread of `diameter` mm, or raises InputError."""
    thread = f"M{format_plain(diameter)}"
    if thread not in fasteners.thread_names():
        raise InputError(f"There is no screw {thread}. Give a usual diameter, such as 5 mm for M5.")
    return thread


def diameter_of(thread: str) -> float:
    """Returns the nominal diameter in mm of a `thread`, such as "M5"."""
    return fasteners.thread_row(thread)["d"]
