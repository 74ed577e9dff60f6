"""Finds the table in a log: its separator, its headings and units, and where its values start."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import chain, islice, repeat, takewhile

from linear_cad.base.errors import InputError
from linear_cad.inputs.grid import Grid, Record
from linear_cad.logs.cells import is_value, split_unit
from linear_cad.logs.headings import Heading, read_heading
from linear_cad.logs.units import is_unit

COMMENT_MARKS = ("#", "%", "//")
_ROWS_SEARCHED = 1000
_MOST_ROWS_BELOW_HEADINGS = 8
_UNITS_LABEL = re.compile(r"(units?|einheit(en)?)\b:? *", re.IGNORECASE)


@dataclass(frozen=True)
class LogTable:
    grid: Grid
    headings: list[Heading]  # without text, where the file has none
    notes: list[str]  # the other lines above the values
    first_rows: list[Record]  # of the values
    rows: Iterator[Record]  # all of them, and whatever follows
    own_time: dict[int, int] = field(default_factory=dict)  # a scope channel's column of times

    def first_cells(self, column: int) -> list[str]:
        return [cells[column] for _, cells in self.first_rows if column < len(cells)]


def find_delimiter(text: str) -> str:
    """Judged by the lines of values alone, since a preamble may be longer than they are."""
    lines = re.sub(r'"[^"\n]*"', "0", text[:200_000]).split("\n")
    lines = [line.strip() for line in lines if re.match(r"\s*[-+.]?\d", line)][-50:] or lines[-50:]

    def most_match(pattern: str) -> bool:
        return 2 * sum(bool(re.search(pattern, line)) for line in lines) > len(lines)

    number = r"[-+]?\d+([.,]\d+)?([eE][-+]?\d+)?"
    # The second is halscope's. In both, commas are decimal ones.
    if most_match(rf"^{number}( +{number})+$|^([^\s,;]+ {number} ?)+$"):
        return " "
    return next((mark for mark in "\t;|, :" if most_match(re.escape(mark))), ",")


def find_table(grid: Grid) -> LogTable:
    records = _names_as_headings(grid.records) if grid.delimiter == " " else grid.records
    head = list(islice(records, _ROWS_SEARCHED))
    lines = [cells for _, cells in head]
    if not any(map(_holds_values, lines)):
        raise InputError(
            f"{grid.path} has no rows of numbers. Give a table of time, and position or speed."
        )
    headings, own_time, start = _scope_channels(lines) or _headed_columns(lines, grid.delimiter)
    notes = [" ".join(cells) for cells in lines[:start]]
    first_rows = [record for record in head[start:] if _holds_values(record[1])]
    return LogTable(grid, headings, notes, first_rows, chain(head[start:], records), own_time)


def _names_as_headings(records: Iterator[Record]) -> Iterator[Record]:
    """Older halscopes write each channel's name before its value, in every row."""
    head = [(row, _trimmed(cells)) for row, cells in islice(records, _MOST_ROWS_BELOW_HEADINGS)]
    names, rows = head[-1][1][::2] if head else [], chain(head, records)
    alike = [cells for _, cells in head if cells[::2] == names and len(cells) == 2 * len(names)]
    if len(alike) < 3 or any(map(is_value, names)) or not all(map(is_value, alike[0][1::2])):
        yield from rows
        return
    is_first = True
    for row, cells in rows:
        is_sample = _trimmed(cells)[::2] == names
        if is_sample and is_first:
            is_first = False
            yield row, [name.strip("()") for name in names]  # an idle channel is "(null)"
        yield row, cells[1::2] if is_sample else cells


_Layout = tuple[list[Heading], dict[int, int], int]  # headings, own times, the first row of values


def _scope_channels(lines: list[list[str]]) -> _Layout | None:
    """TwinCAT Scope: a row for each property, whose label stands above each column of times."""
    start = next((index for index, cells in enumerate(lines) if is_value(cells[0])), 0)
    properties = {cells[0]: cells for cells in lines[:start]}
    if "Name" not in properties or not properties.keys() & {"SampleTime[ms]", "Data-Type"}:
        return None
    headings, own_time, time = [], {}, 0
    names = _trimmed(properties["Name"])
    for index, (name, unit) in enumerate(zip(names, _padded(properties.get("Unit")), strict=False)):
        if name == "Name":
            time = index
            headings.append(read_heading("Time", "ms"))
        else:
            own_time[index] = time
            headings.append(read_heading(name, unit.partition("(")[0].strip()))  # "mm (Length)"
    return headings, own_time, start


def _headed_columns(lines: list[list[str]], delimiter: str) -> _Layout:
    """The headings are the row of text that names most, and fits the values below it."""
    best: tuple[tuple[bool, bool, bool, int, int], int, int] | None = None
    run = 0
    for index, cells in enumerate(lines):
        run = run + 1 if _holds_values(cells) and is_value(cells[0]) else 0
        if run > 20:
            break
        names = _names(cells, delimiter)
        below = lines[index + 1 : index + 2 + _MOST_ROWS_BELOW_HEADINGS]
        gap = len(list(takewhile(lambda each: not _holds_values(each), below)))
        if any(map(is_value, names)) or gap == len(below):
            continue
        found = {read_heading(name).quantity for name in names} - {None}
        complete = "time" in found and bool(found & {"position", "speed"})
        fits = len(names) == len(_trimmed(below[gap]))
        # Between spaces, a heading of two words would shift all that follow it.
        if (fits or (complete and delimiter != " ")) and (
            complete or not all(map(is_unit, filter(None, names)))
        ):
            # A setting in a preamble, such as "Sample Interval,0.001", is no run of values.
            runs = all(map(_holds_values, lines[index + 1 + gap : index + 4 + gap]))
            score = (complete, runs, fits, len(found), -gap)
            if not best or score > best[0]:
                best = score, index, index + 1 + gap
    if not best:
        start = next((index for index, cells in enumerate(lines) if is_value(cells[0])), 0)
        width = len(_trimmed(lines[start]))
        units = _units(lines[:start][-1:], width, delimiter)
        return [read_heading("", unit) for unit in islice(_padded(units), width)], {}, start
    _, index, start = best
    names = _names(lines[index], delimiter)
    labelled = [cells for cells in lines[:index] if _UNITS_LABEL.match(_uncommented(cells)[0])]
    units = _units([*lines[index + 1 : start], *labelled], len(names), delimiter)
    return [read_heading(*each) for each in zip(names, _padded(units), strict=False)], {}, start


def _units(lines: list[list[str]], width: int, delimiter: str) -> list[str]:
    for cells in lines:
        first, *rest = _uncommented(cells)
        units = _names([_UNITS_LABEL.sub("", first), *rest], delimiter)
        if len(units) == width + 1 and not units[0]:  # the label had a cell of its own
            units = units[1:]
        # A row of another length, such as "Units, mm", does not say which column it means.
        if _is_unit_row(units) and (len(units) == width or not _UNITS_LABEL.match(first)):
            return [unit.strip("()[]{}<>- ") for unit in units]
    return []


def _is_unit_row(cells: list[str]) -> bool:
    filled = [cell for cell in cells if cell.strip("()[]- ")]
    return bool(filled) and (is_unit(filled[0]) or 2 * sum(map(is_unit, filled)) >= len(filled))


def _names(cells: list[str], delimiter: str) -> list[str]:
    """A row of text, cell by cell. A comment may use other separators than the values do."""
    is_comment = cells[0].startswith(COMMENT_MARKS)
    cells = _trimmed(_uncommented(cells))
    if delimiter != " " and (len(cells) > 1 or not is_comment):
        return cells
    if "," in (text := " ".join(cells)):
        return [name.strip() for name in text.split(",")]
    if len(cells) == 1:
        cells = text.split()
    names: list[str] = []
    for cell in filter(None, cells):
        if names and cell[0] in "([{" and names[-1][-1] not in ")]}":
            names[-1] += f" {cell}"
        else:
            names.append(cell)
    return names


def _holds_values(cells: list[str]) -> bool:
    values = (cell for cell in cells if is_value(cell))
    return not cells[0].startswith(COMMENT_MARKS) and any(
        not (unit := split_unit(cell)[1]) or is_unit(unit) for cell in values
    )


def _uncommented(cells: list[str]) -> list[str]:
    if cells[0] == "%time":  # a name that ROS gives
        return cells
    return [cells[0].lstrip("#%/ "), *cells[1:]]


def _trimmed(cells: list[str]) -> list[str]:
    return cells[: max((index + 1 for index, cell in enumerate(cells) if cell), default=0)]


def _padded(cells: list[str] | None) -> Iterator[str]:
    return chain(cells or (), repeat(""))
