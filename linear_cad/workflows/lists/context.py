"""Questions that a row's surroundings raise: unused columns, assemblies above it, its looks."""

import re
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from linear_cad.base.errors import InputError, quoted
from linear_cad.inputs.list_cells import folded
from linear_cad.inputs.list_headings import Heading
from linear_cad.inputs.list_table import Cells, ListTable
from linear_cad.model.part import Part
from linear_cad.workflows.lists.entry import ListEntry
from linear_cad.workflows.lists.row_cells import RowCells

_NO_OPTION = ("0", "NO", "NONE", "N/A", "NEIN", "NON", "STANDARD")
_TO_ORDER = re.compile(r"ORD|BUY|BESTELL|COMMAND|PEDIR|COMPRAR")
_POSITION = re.compile(r"\d{1,4}(?:\.\d{1,4})*")  # 1, or 1.2
_LEVEL = re.compile(r"[. ]*(?P<depth>\d\d?)")  # 2, or ..2

# Where a row stands in an indented list. Position 1.2 is (1, 2). A bare level has as many noughts
# as it is deep, so that it lies within any level above it.
_Place = tuple[int, ...]


class _Assembly(NamedTuple):
    place: _Place
    row: int
    quantity: int

    def holds(self, place: _Place) -> bool:
        depth = len(self.place)
        return len(place) > depth and place[:depth] == self.place


def add_context_gaps(table: ListTable, entries: list[ListEntry], withdrawn_rows: set[int]) -> None:
    """Adds to each guide among `entries` the gaps that the rest of its `table` shows.

    `withdrawn_rows` are those that are hidden or struck through.
    """
    cells_by_row = {row.number: row.cells for row in table.rows}
    repeated_assemblies = _repeated_assemblies(table)
    for entry in entries:
        if entry.is_mere_hint:
            continue
        entry.gaps += _gaps_in_columns(table, cells_by_row[entry.row], entry)
        if entry.row in withdrawn_rows:
            entry.gaps.append("The row is hidden or struck through. Delete it, or show it plainly.")
        if entry.row in repeated_assemblies:
            assembly_row = repeated_assemblies[entry.row]
            entry.gaps.append(
                f"It belongs to the assembly in row {assembly_row}, of which there are several. "
                "Give the whole number of pieces in a column 'Total qty'."
            )


def _gaps_in_columns(table: ListTable, cells: Cells, entry: ListEntry) -> Iterator[str]:
    for column in table.columns("quantity"):
        heading = table.headings[column]
        if column in cells and heading.is_per_assembly:
            yield f"{quoted(heading.text)} is no total. Add a column 'Total qty'."
    for column, heading in table.unused.items():
        cell = folded(cells.get(column, ""))
        if cell and _may_change_the_order(heading, cell, entry):
            yield (
                f"{quoted(heading.text)} is {quoted(cells[column])}, which is not used. "
                "Check that it changes neither part nor quantity."
            )


def _may_change_the_order(heading: Heading, cell: str, entry: ListEntry) -> bool:
    """Judges the folded `cell` of a column that is not read."""
    if not heading.changes_count:
        is_satisfied = cell in _NO_OPTION or (entry.part and _has_value(entry.part, cell))
        return heading.changes_part and not is_satisfied
    if _TO_ORDER.search(folded(heading.text)):  # it would replace the quantity
        return cell.isdigit() and cell != str(entry.quantity)
    return cell != "1" and bool(re.search(r"\d", cell))  # it would multiply it


def _has_value(part: Part, cell: str) -> bool:
    """True if `cell` is one of the part's options or dimensions."""
    dimensions = [str(figure.value).removesuffix(".0") for figure in part.dimensions.values()]
    return cell in part.options.values() or cell in dimensions


def _repeated_assemblies(table: ListTable) -> dict[int, int]:
    """Maps each row of an indented list to the innermost assembly that is needed several times.

    Rows in no such assembly are left out, and so are all if the quantities are totals already.
    """
    if any(table.headings[column].rank > 0 for column in table.columns("quantity")):
        return {}
    places = _places(table)
    repeated = {}
    enclosing: list[_Assembly] = []  # the outermost first
    for number, cells in table.rows:
        if number not in places:
            continue
        while enclosing and not enclosing[-1].holds(places[number]):
            enclosing.pop()
        for assembly in reversed(enclosing):
            if assembly.quantity > 1:
                repeated[number] = assembly.row
                break
        with suppress(InputError):
            quantity = RowCells(table, number, cells).quantity() or 1
            enclosing.append(_Assembly(places[number], number, quantity))
    return repeated


def _places(table: ListTable) -> dict[int, _Place]:
    """Returns the rows' places, from the first column that has levels or positions such as 1.2."""
    first_description = table.columns("description")[:1]  # "Item" may hold positions too
    for column in table.columns("level", "position") + first_description:
        marks = {row.number: row.cells.get(column, "") for row in table.rows}
        positions = {number: mark for number, mark in marks.items() if _POSITION.fullmatch(mark)}
        if any("." in position for position in positions.values()):
            return {number: _place_of(position) for number, position in positions.items()}
        if table.role(column) == "level":
            places = {}
            for number, mark in marks.items():
                if level := _LEVEL.fullmatch(mark):
                    places[number] = (0,) * int(level["depth"])
            return places
    return {}


def _place_of(position: str) -> _Place:
    return tuple(int(step) for step in position.removesuffix(".0").split("."))
