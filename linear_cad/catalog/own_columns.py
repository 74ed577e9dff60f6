"""Matches the headings of a user's own table with the columns of the table that it changes."""

import re
from pathlib import Path
from typing import NamedTuple

from linear_cad.base.errors import InputError, quoted
from linear_cad.catalog.table import Table, split_heading
from linear_cad.inputs.grid import Record

ROWS_SEARCHED_FOR_HEADINGS = 50
_REMARK_HEADING = re.compile(r"(note|remark|comment)s?", re.IGNORECASE)
_BETWEEN_FACTORS = re.compile(r"(?<=[a-z])[ ·.*^-](?=\w)")
# For a unit of the shipped tables: the others in which a user may give it, and their factors.
_OTHER_UNITS: dict[str, dict[str, float]] = {
    "N": {"kn": 1000, "kgf": 9.80665},
    "kN": {"n": 1e-3, "kgf": 9.80665e-3},
    "kgf": {"n": 1 / 9.80665, "kn": 1000 / 9.80665},
    "Nm": {"knm": 1000, "ncm": 0.01, "mnm": 1e-3, "ozin": 0.00706155, "kgfcm": 0.0980665},
    "g·cm²": {"kgcm2": 1000, "kgm2": 1e7},
    "kg·cm²": {"gcm2": 1e-3, "kgm2": 1e4},
    "Ω": {"ohm": 1, "ohms": 1},
    "°": {"deg": 1},
    "rpm": {"1/min": 1, "r/min": 1},
    "g": {"kg": 1000},
    "kg": {"g": 1e-3},
    "g/100 mm": {"kg/m": 100},
}


class OwnColumn(NamedTuple):
    """The table's column that a user's column fills, and the factor to the table's unit."""

    name: str
    factor: float


class OwnGrid(NamedTuple):
    """The columns of a user's file by their position, and the rows below its headings."""

    columns: dict[int, OwnColumn]
    rows: list[Record]


def find_columns(path: Path, records: list[Record], table: Table) -> OwnGrid:
    """Takes the first of `records` that names all key columns of `table` as the headings.

    Raises an InputError that names `path` if there is none, or if a heading is unknown, stands
    twice or has the wrong unit.
    """
    for index, (row_number, cells) in enumerate(records[:ROWS_SEARCHED_FOR_HEADINGS]):
        names = {_column_name(table, cell) for cell in cells}
        if names.issuperset(table.key_columns):
            columns = _read_headings(table, cells, f"{path}, row {row_number}")
            return OwnGrid(columns, records[index + 1 :])
    raise InputError(f"{path} has no row of headings. It needs {' and '.join(table.key_columns)}.")


def _column_name(table: Table, heading: str) -> str | None:
    """Returns the column that a heading means. Letter case counts only where it must decide."""
    name = split_heading(heading).name
    if _REMARK_HEADING.fullmatch(name):
        name = "note"
    if name in table.units:
        return name
    wanted = name.lower().replace(" ", "_")
    alike = [column for column in table.units if column.lower() == wanted]
    return alike[0] if len(alike) == 1 else None


def _read_headings(table: Table, headings: list[str], row_place: str) -> dict[int, OwnColumn]:
    retired = {name.lower() for name in table.listed("retired")}
    columns: dict[int, OwnColumn] = {}
    for position, heading in enumerate(headings):
        if not heading:
            continue
        written_name, unit = split_heading(heading)
        if written_name.lower() in retired:
            columns[position] = OwnColumn("retired", 1)
            continue
        place = f"{row_place}: the column {quoted(heading)}"
        name = _column_name(table, heading)
        if name is None or any(column.name == name for column in columns.values()):
            offered = [column for column in table.units if column != "retired"]
            raise InputError(
                f"{place} is unknown, or stands twice. The columns are: {', '.join(offered)}."
            )
        columns[position] = OwnColumn(name, _unit_factor(unit, table.units[name], place))
    return columns


def _unit_factor(unit: str, table_unit: str, place: str) -> float:
    """Returns the factor from a heading's unit to the table's. No unit means the table's."""
    factors = {"": 1, _plain_unit(table_unit): 1, **_OTHER_UNITS.get(table_unit, {})}
    if _plain_unit(unit) not in factors:
        raise InputError(f"{place} has the wrong unit. Give it in {table_unit or 'none'}.")
    return factors[_plain_unit(unit)]


def _plain_unit(unit: str) -> str:
    """Returns `unit` however its product is written: kg·cm², kg*cm^2 and kg cm2 give kgcm2."""
    return _BETWEEN_FACTORS.sub("", unit.lower()).replace("²", "2")
