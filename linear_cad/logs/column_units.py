"""Finds the unit of a log's column: from a key, the file or a convention, or else the default."""

import re
from typing import NamedTuple

from linear_cad.axis.load_sections import Cycle
from linear_cad.base.errors import InputError, quoted
from linear_cad.logs.cells import is_clock_time, is_value, split_unit
from linear_cad.logs.columns import CLOCK, Column, Origin
from linear_cad.logs.headings import words_of
from linear_cad.logs.notes import noted_channel_unit, noted_unit
from linear_cad.logs.table import LogTable
from linear_cad.logs.units import (
    DEFAULT_UNITS,
    Unit,
    find_unit,
    is_unit,
    known_unit,
    unit_key,
    unit_names,
)
from linear_cad.logs.wording import column_name, describe_columns, lines_to_add, short_list

_CELLS_SEARCHED = 20
_ROS_FIELD = re.compile(r"%time$|field\.|.*\b(pose\.position|twist\.linear|wrench\.force)\.")
_ROS_UNITS = DEFAULT_UNITS | {"time": "ns", "position": "m"}
_UNIT_COLUMN_WORDS = {"unit", "units", "uom", "einheit"}
_MULTIPLE_OF_UNIT = re.compile(r"(?P<factor>\d*\.?\d+(?:[eE][-+]?\d\d?)?) *(?P<unit>\D.*)")


class _TimeStamps(NamedTuple):
    """The range in which time stamps of our days lie, if they count in this unit."""

    lowest: float
    highest: float
    unit: Unit


_TIME_STAMPS = (
    _TimeStamps(1e12, 4e12, Unit("ms", 1e-3)),  # since 1970
    _TimeStamps(1e15, 4e15, Unit("µs", 1e-6)),
    _TimeStamps(1.2e17, 1.5e17, Unit("100 ns", 1e-7)),  # since 1601, as Windows counts
    _TimeStamps(1e18, 4e18, Unit("ns", 1e-9)),
)


class _UnitAndOrigin(NamedTuple):
    unit: Unit
    origin: Origin


def column_with_unit(table: LogTable, cycle: Cycle, quantity: str, index: int) -> Column:
    """Returns the column of `table` at `index`, which holds `quantity`, with its unit.

    Raises InputError if the unit is unknown, or if `cycle` and the file state different ones.
    """
    unit, origin = _find_column_unit(table, cycle, quantity, index)
    heading = table.headings[index].text or f"column {index + 1}"
    return Column(index, heading, unit, origin)


def unknown_unit_error(table: LogTable, quantity: str, index: int, unit_text: str) -> InputError:
    """Returns the error that `unit_text` is no unit of `quantity`, for `table`'s column `index`."""
    opening = f"{table.grid.path}: the column {describe_columns(table, [index])}"
    name = column_name(table, index)
    if quantity in ("position", "speed"):
        for other in ("position", "speed"):
            if find_unit(unit_text, other):
                return InputError(
                    f"{opening} is in {unit_text}, a unit of {other}. "
                    f"In place of any {quantity}_column, {lines_to_add({f'{other}_column': name})}."
                )
    keys = {f"{quantity}_column": name, unit_key(quantity): f"1 {DEFAULT_UNITS[quantity]}"}
    return InputError(
        f"{opening} has the unknown unit {quoted(unit_text)}. "
        f"With what one of them is in place of the 1, {lines_to_add(keys)}."
    )


def _find_column_unit(table: LogTable, cycle: Cycle, quantity: str, index: int) -> _UnitAndOrigin:
    heading = table.headings[index]
    values = [cell for cell in table.first_cells(index)[:_CELLS_SEARCHED] if is_value(cell)]
    has_times = quantity == "time" and bool(values)
    if has_times and is_clock_time(values[-1]):
        return _UnitAndOrigin(CLOCK, "file")

    unit_text = heading.unit or _unit_in_cells(table, quantity, index)
    if unit_text:
        file_unit = find_unit(unit_text, quantity)
    else:
        file_unit = noted_unit(table.notes, heading, quantity)

    if key_text := getattr(cycle, unit_key(quantity)):
        key_unit = find_unit(key_text, quantity)  # None for a multiple, which overrules the file
        if file_unit and key_unit and key_unit != file_unit:
            raise InputError(
                f"[cycle]: {unit_key(quantity)} is {quoted(key_text)}, but {table.grid.path} gives "
                f"the column {describe_columns(table, [index])} in {file_unit.name}. "
                f'Remove the key. If the file is wrong, overrule it with "1 {key_text}".'
            )
        return _UnitAndOrigin(_read_unit_key(key_text, quantity), "key")
    if has_times and (stamp_unit := _unit_of_time_stamp(values[0])):
        return _UnitAndOrigin(stamp_unit, "convention")
    if file_unit:
        return _UnitAndOrigin(file_unit, "file")

    if not unit_text and quantity != "time":
        unit_text = noted_channel_unit(table.notes)
    if unit_text:
        raise unknown_unit_error(table, quantity, index, unit_text)
    if _ROS_FIELD.match(heading.text):
        return _UnitAndOrigin(known_unit(_ROS_UNITS[quantity], quantity), "convention")
    return _UnitAndOrigin(known_unit(DEFAULT_UNITS[quantity], quantity), "assumed")


def _unit_of_time_stamp(cell: str) -> Unit | None:
    """Returns the unit in which the cell is a time stamp of our days, or None if it is none."""
    if cell.isdecimal():
        for stamps in _TIME_STAMPS:
            if stamps.lowest < float(cell) < stamps.highest:
                return stamps.unit
    return None


def _unit_in_cells(table: LogTable, quantity: str, index: int) -> str:
    """Returns the unit that stands behind the numbers, above them or beside them; or ""."""
    cells = table.first_cells(index)[:_CELLS_SEARCHED]
    for cell in cells:
        if unit_text := split_unit(cell).unit:
            return unit_text
    if cells and is_unit(cells[0]):
        return cells[0]
    return _unit_in_column_of_units(table, quantity, index)


def _unit_in_column_of_units(table: LogTable, quantity: str, index: int) -> str:
    """Returns what a column headed "unit" or the like says of this one, or ""."""
    for other, heading in enumerate(table.headings):
        if _UNIT_COLUMN_WORDS.isdisjoint(words_of(heading.text)):
            continue
        if heading.quantity not in (None, quantity):
            continue
        units = sorted({cell for cell in table.first_cells(other) if cell and not is_value(cell)})
        fits_quantity = any(find_unit(unit, quantity) for unit in units)
        is_next_column = other == index + 1 and quantity != "time"
        if not units or not (fits_quantity or is_next_column):
            continue
        if len(units) > 1:
            raise InputError(
                f"{table.grid.path}: the column {describe_columns(table, [other])} holds several "
                f"units: {short_list(units)}. Keep the rows of one, or convert them."
            )
        return units[0]
    return ""


def _read_unit_key(text: str, quantity: str) -> Unit:
    """Reads a key such as position_unit: a unit, or a multiple of one such as "0.005 mm"."""
    multiple = _MULTIPLE_OF_UNIT.fullmatch(text.strip())
    factor = float(multiple["factor"]) if multiple else 1
    unit = find_unit(multiple["unit"] if multiple else text, quantity)
    if not unit or factor == 0:
        raise InputError(
            f"[cycle]: {unit_key(quantity)} cannot be {quoted(text)}. "
            f"Use one of: {', '.join(unit_names(quantity))}; "
            f'or a multiple, such as "0.5 {DEFAULT_UNITS[quantity]}".'
        )
    if multiple:
        return Unit(f"{factor:g} {unit.name}", factor * unit.size)
    return unit
