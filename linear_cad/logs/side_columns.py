"""The columns of a log that are not rated, and may not be passed over: loads and other axes."""

import re
from dataclasses import replace

import numpy as np

from linear_cad.axis.sections import Cycle
from linear_cad.base.errors import InputError, quoted
from linear_cad.logs.cells import is_value
from linear_cad.logs.columns import Column, key_for, lines_to_add, listed, shortened
from linear_cad.logs.headings import Heading
from linear_cad.logs.loads import load_unit
from linear_cad.logs.table import LogTable
from linear_cad.logs.units import find_unit
from linear_cad.logs.values import Cells

_STILL = 0.01  # of the stroke


def load_columns(table: LogTable, cycle: Cycle, columns: dict[str, Column]) -> list[Column]:
    used = {column.index for column in columns.values()}
    return [
        Column(index, key_for(table, index), unit, "file")
        for index, heading in enumerate(table.headings)
        if index not in used
        and getattr(cycle, f"{heading.quantity}_column", None) != ""
        and not (heading.commanded and heading.quantity in columns)
        and (unit := load_unit(heading))
    ]


def loads_that_matter(cells: Cells, loads: list[Column]) -> list[str]:
    def matters(column: Column) -> bool:
        sizes = np.abs(cells.values[column.index]) * column.unit.size
        if np.isnan(sizes).all():  # words, or numbers that cannot be read
            return any(map(is_value, cells.table.first_cells(column.index)))
        return bool(np.nanmax(sizes) > 1)

    return [column.heading for column in loads if matters(column)]


def other_axes(table: LogTable, cycle: Cycle, columns: dict[str, Column]) -> list[Column]:
    """Positions of other axes, unless a key has chosen."""
    position, used = columns.get("position"), {column.index for column in columns.values()}
    if not position or cycle.position_column:
        return []
    return [
        replace(position, index=index, unit=find_unit(heading.unit, "position") or position.unit)
        for index, heading in enumerate(table.headings)
        if index not in used and _is_an_axis(heading)
    ]


def _is_an_axis(heading: Heading) -> bool:
    if heading.commanded or heading.derived:
        return False
    if heading.unit and not find_unit(heading.unit, "position"):
        return False
    if heading.quantity == "position":
        return heading.letter or any(w in ("x", "y", "z") or w.isdigit() for w in heading.owner)
    return not heading.quantity and heading.owner - {"axis", "achse"} in ({"y"}, {"z"})


def require_rows_of_one_axis(table: LogTable) -> None:
    """Some loggers give each axis a row in turn, and name it in a column."""
    for index, heading in enumerate(table.headings):
        cells = table.first_cells(index)
        names = list(dict.fromkeys(cells))
        takes_turns = (
            1 < len(names) < len(cells) - 1 and cells[len(names) :] == cells[: -len(names)]
        )
        is_named = re.search("axis|achse|joint", heading.text, re.IGNORECASE)
        if takes_turns and heading.text and (is_named or not any(map(is_value, names))):
            raise InputError(
                f"{table.grid.path}: the rows take turns between {shortened(names)}, in the column "
                f"{quoted(heading.text)}. Keep the rows of one axis."
            )


def require_one_axis(cells: Cells, position: Column, others: list[Column]) -> None:
    def span(column: Column) -> float:
        values = cells.values[column.index]
        values = values[np.isfinite(values)]
        return float(np.ptp(values)) * column.unit.size if values.size else 0

    if moving := [each for each in others if span(each) > _STILL * span(position)]:
        table, axes = cells.table, [position, *moving]
        longest = key_for(table, max(axes, key=span).index)
        raise InputError(
            f"{table.grid.path} has several columns that may be the position: "
            f"{listed(table, [each.index for each in axes])}. To name yours, such as the one "
            f"that moves furthest, {lines_to_add({'position_column': longest})}."
        )
