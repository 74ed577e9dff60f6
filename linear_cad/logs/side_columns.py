"""The columns of a log that are not rated, and may not be passed over: loads and other axes."""

import re
from dataclasses import replace

import numpy as np

from linear_cad.axis.load_sections import Cycle
from linear_cad.base.errors import InputError, quoted
from linear_cad.logs.cells import is_value
from linear_cad.logs.columns import Column, stated_column
from linear_cad.logs.headings import Heading
from linear_cad.logs.loads import load_unit
from linear_cad.logs.table import LogTable
from linear_cad.logs.units import find_unit
from linear_cad.logs.values import Cells
from linear_cad.logs.wording import column_name, describe_columns, lines_to_add, short_list

_STILL_SHARE = 0.01  # of the stroke; an axis that moves less is at rest
_NAMES_AXES = re.compile("axis|achse|joint", re.IGNORECASE)


def unused_load_columns(table: LogTable, cycle: Cycle, columns: dict[str, Column]) -> list[Column]:
    """Returns the columns of `table` that hold a load, and are not among the chosen `columns`.

    A force that `cycle` switches off does not count, nor the set point of one that is read. Each
    has the unit of `load_unit`, and as its heading the name by which a key would name it.
    """
    used = {column.index for column in columns.values()}
    loads = []
    for index, heading in enumerate(table.headings):
        is_switched_off = stated_column(cycle, heading.quantity) == ""
        is_set_point = heading.is_commanded and heading.quantity in columns
        if index in used or is_switched_off or is_set_point:
            continue
        if unit := load_unit(heading):
            loads.append(Column(index, column_name(table, index), unit, "file"))
    return loads


def loads_that_matter(cells: Cells, loads: list[Column]) -> list[str]:
    """Returns the headings of those `loads` whose values in `cells` are not negligible."""
    return [load.heading for load in loads if _matters(cells, load)]


def other_axes(table: LogTable, cycle: Cycle, columns: dict[str, Column]) -> list[Column]:
    """Returns the positions of other axes in `table`, beside the one among `columns`.

    There are none to consider if a key of `cycle` has chosen the position.
    """
    position = columns.get("position")
    if not position or cycle.position_column:
        return []
    used = {column.index for column in columns.values()}
    return [
        replace(position, index=index, unit=find_unit(heading.unit, "position") or position.unit)
        for index, heading in enumerate(table.headings)
        if index not in used and _is_position_of_an_axis(heading)
    ]


def require_rows_of_one_axis(table: LogTable) -> None:
    """Raises InputError if `table` gives each of several axes a row in turn, named in a column."""
    for index, heading in enumerate(table.headings):
        cells = table.first_cells(index)
        names = list(dict.fromkeys(cells))
        if not heading.text or not _takes_turns(cells, period=len(names)):
            continue
        # Numbers that repeat may be measured, so they count only under a heading such as "axis".
        if _NAMES_AXES.search(heading.text) or not any(map(is_value, names)):
            raise InputError(
                f"{table.grid.path}: the rows take turns between {short_list(names)}, "
                f"in the column {quoted(heading.text)}. Keep the rows of one axis."
            )


def require_one_moving_axis(cells: Cells, position: Column, others: list[Column]) -> None:
    """Raises InputError if in `cells` any of the `others` moves as well as `position`."""
    least_span_m = _STILL_SHARE * _span_m(cells, position)
    moving = [axis for axis in others if _span_m(cells, axis) > least_span_m]
    if not moving:
        return
    table = cells.table
    axes = [position, *moving]
    furthest = max(axes, key=lambda axis: _span_m(cells, axis))
    advice = lines_to_add({"position_column": column_name(table, furthest.index)})
    raise InputError(
        f"{table.grid.path} has several columns that may be the position: "
        f"{describe_columns(table, [axis.index for axis in axes])}. "
        f"To name yours, such as the one that moves furthest, {advice}."
    )


def _matters(cells: Cells, load: Column) -> bool:
    multiples_of_negligible = np.abs(cells.values[load.index]) * load.unit.size
    if np.isnan(multiples_of_negligible).all():
        # Words do not matter, but numbers that cannot be read may.
        return any(map(is_value, cells.table.first_cells(load.index)))
    return bool(np.nanmax(multiples_of_negligible) > 1)


def _is_position_of_an_axis(heading: Heading) -> bool:
    if heading.is_commanded or heading.is_derived:
        return False
    if heading.unit and not find_unit(heading.unit, "position"):
        return False
    if heading.quantity == "position":
        names_axis = any(word in ("x", "y", "z") or word.isdigit() for word in heading.other_words)
        return heading.is_one_letter or names_axis
    # A bare X is known as a position, while a bare Y or Z has no quantity.
    name = heading.other_words - {"axis", "achse"}
    return not heading.quantity and name in ({"y"}, {"z"})


def _takes_turns(cells: list[str], period: int) -> bool:
    """True if several different cells repeat in the same order, every `period` rows."""
    if not 1 < period < len(cells) - 1:
        return False
    return cells[period:] == cells[:-period]


def _span_m(cells: Cells, position: Column) -> float:
    values = cells.values[position.index]
    values = values[np.isfinite(values)]
    return float(np.ptp(values)) * position.unit.size if values.size else 0
