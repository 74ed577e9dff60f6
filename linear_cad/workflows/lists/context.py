"""Questions that a row's surroundings raise: unused columns, assemblies above it, its looks."""

import re
from collections.abc import Iterator
from contextlib import suppress

from linear_cad.base.errors import InputError, quoted
from linear_cad.inputs.list_cells import folded
from linear_cad.inputs.list_table import Cells, ListTable
from linear_cad.workflows.lists.entry import ListEntry
from linear_cad.workflows.lists.row_cells import RowCells

_NOTHING = ("0", "NO", "NONE", "N/A", "NEIN", "NON", "STANDARD")
_OUTLINE = re.compile(r"\d{1,4}(?:\.\d{1,4})+")


def question_context(table: ListTable, entries: list[ListEntry], withdrawn: set[int]) -> None:
    cells, repeated = dict(table.rows), _repeated_assemblies(table)
    for entry in entries:
        if entry.is_mere_hint:
            continue
        entry.gaps += _on_columns(table, cells[entry.row], entry)
        if entry.row in withdrawn:
            entry.gaps.append("The row is hidden or struck through. Delete it, or show it plainly.")
        if entry.row in repeated:
            entry.gaps.append(
                f"It belongs to the assembly in row {repeated[entry.row]}, of which there are "
                "several. Give the whole number of pieces in a column 'Total qty'."
            )


def _on_columns(table: ListTable, cells: Cells, entry: ListEntry) -> Iterator[str]:
    for column in table.columns("quantity"):
        if column in cells and table.headings[column].is_per_assembly:
            yield f"{quoted(table.headings[column].text)} is no total. Add a column 'Total qty'."
    part = entry.part
    facts = (
        [
            *part.options.values(),
            *(str(each.value).removesuffix(".0") for each in part.dimensions.values()),
        ]
        if part
        else []
    )
    for column, heading in table.unused.items():
        if not (cell := folded(cells.get(column, ""))):
            continue
        if heading.changes_count:
            is_open = cell != "1" and bool(re.search(r"\d", cell))
            if re.search(r"ORD|BUY|BESTELL|COMMAND|PEDIR|COMPRAR", folded(heading.text)):
                is_open = cell.isdigit() and cell != str(entry.quantity)
        else:
            is_open = heading.changes_part and cell not in (*_NOTHING, *facts)
        if is_open:
            yield (
                f"{quoted(heading.text)} is {quoted(cells[column])}, which is not used. Check that "
                "it changes neither part nor quantity."
            )


def _repeated_assemblies(table: ListTable) -> dict[int, int]:
    """In an indented list: for each row, the one above it that is needed several times."""
    if any(table.headings[column].rank > 0 for column in table.columns("quantity")):
        return {}
    repeated: dict[int, int] = {}
    above: list[tuple[tuple[int, ...], int, int]] = []  # place, row and quantity
    for row, place in _places(table):
        while above and not (len(above[-1][0]) < len(place) and _holds(above[-1][0], place)):
            above.pop()
        if several := [number for _, number, count in above if count > 1]:
            repeated[row.number] = several[-1]
        with suppress(InputError):
            above.append((place, row.number, row.quantity() or 1))
    return repeated


def _holds(outer: tuple[int, ...], inner: tuple[int, ...]) -> bool:
    return inner[: len(outer)] == outer


def _places(table: ListTable) -> Iterator[tuple[RowCells, tuple[int, ...]]]:
    """Position 1.2 is (1, 2). A plain level has as many noughts as it is deep."""
    for column in table.columns("level", "position") + table.columns("description")[:1]:
        marks = [(RowCells(table, n, cells), cells.get(column, "")) for n, cells in table.rows]
        if any(_OUTLINE.fullmatch(mark) for _, mark in marks):
            for row, mark in marks:
                if re.fullmatch(r"\d{1,4}(?:\.\d{1,4})*", mark):
                    yield row, tuple(map(int, mark.removesuffix(".0").split(".")))
            return
        if table.role(column) == "level":
            for row, mark in marks:
                if depth := re.fullmatch(r"[. ]*(\d\d?)", mark):
                    yield row, (0,) * int(depth[1])
            return
