"""Tells the first lines of a log apart: its preamble, its headings, its units and its values.

A line is the list of its cells.
"""

import re
from typing import NamedTuple

from linear_cad.logs.cells import is_value, split_unit
from linear_cad.logs.headings import Heading, read_heading
from linear_cad.logs.units import is_unit

COMMENT_MARKS = ("#", "%", "//")
_MOST_LINES_BELOW_HEADINGS = 8  # before the values start
_MOST_VALUE_LINES_IN_PREAMBLE = 20  # one after another
_FEWEST_VALUE_LINES_IN_RUN = 3
_UNITS_LABEL = re.compile(r"(units?|einheit(en)?)\b:? *", re.IGNORECASE)


class Layout(NamedTuple):
    """How the columns of a log are headed, and where its values start."""

    headings: list[Heading]
    time_column_of: dict[int, int]  # for each channel of a scope, its own column of times
    start: int  # the index of the first line of values


class _Score(NamedTuple):
    """How well a line serves as the headings. Higher is better, and an earlier field decides."""

    names_time_and_motion: bool
    heads_run_of_values: bool
    fits_values: bool
    quantities_named: int
    closeness: int  # 0 directly above the values, and one less for each line between


class _HeadingLine(NamedTuple):
    score: _Score
    line_index: int
    start: int  # the index of the first line of values below it


def find_layout(lines: list[list[str]], delimiter: str) -> Layout:
    """Returns the layout of the log that starts with `lines`, which were split at `delimiter`."""
    scope_layout = _twincat_layout(lines)
    if scope_layout:
        return scope_layout
    heading_line = _best_heading_line(lines, delimiter)
    if heading_line:
        return _headed_layout(lines, heading_line, delimiter)
    return _unheaded_layout(lines, delimiter)


def holds_values(cells: list[str]) -> bool:
    """True if `cells` are no comment, and one is a value that is bare or has a known unit."""
    if cells[0].startswith(COMMENT_MARKS):
        return False
    for cell in filter(is_value, cells):
        unit = split_unit(cell).unit
        if not unit or is_unit(unit):
            return True
    return False


def without_empty_end(cells: list[str]) -> list[str]:
    """Returns `cells` up to the last that holds something."""
    end = len(cells)
    while end and not cells[end - 1]:
        end -= 1
    return cells[:end]


def _twincat_layout(lines: list[list[str]]) -> Layout | None:
    """Reads an export of TwinCAT Scope, or returns None for any other log.

    Each channel has two columns, of times and of values. Above them is a line for each property:
    its label stands over the times, and what it says of the channel over the values.
    """
    start = _first_line_starting_with_value(lines)
    properties = {cells[0]: cells for cells in lines[:start]}
    if "Name" not in properties or properties.keys().isdisjoint({"SampleTime[ms]", "Data-Type"}):
        return None
    names = without_empty_end(properties["Name"])
    units = _resized(properties.get("Unit", []), len(names))
    headings = []
    time_column_of = {}
    time_column = 0
    for column, name in enumerate(names):
        if name == "Name":
            time_column = column
            headings.append(read_heading("Time", "ms"))
        else:
            time_column_of[column] = time_column
            unit = units[column].partition("(")[0].strip()  # "mm (Length)"
            headings.append(read_heading(name, unit))
    return Layout(headings, time_column_of, start)


def _headed_layout(lines: list[list[str]], heading_line: _HeadingLine, delimiter: str) -> Layout:
    """Takes the units from a line below the headings, or from a labelled one above them."""
    index = heading_line.line_index
    names = _text_cells(lines[index], delimiter)
    below = lines[index + 1 : heading_line.start]
    labelled = [cells for cells in lines[:index] if _UNITS_LABEL.match(_uncommented(cells)[0])]
    units = _units(below + labelled, len(names), delimiter)
    headings = [read_heading(name, unit) for name, unit in zip(names, units, strict=True)]
    return Layout(headings, {}, heading_line.start)


def _unheaded_layout(lines: list[list[str]], delimiter: str) -> Layout:
    """Gives the columns empty headings. The line above the values may still hold their units."""
    start = _first_line_starting_with_value(lines)
    width = len(without_empty_end(lines[start]))
    line_above = [lines[start - 1]] if start else []
    headings = [read_heading("", unit) for unit in _units(line_above, width, delimiter)]
    return Layout(headings, {}, start)


def _first_line_starting_with_value(lines: list[list[str]]) -> int:
    """Returns its index, or that of the first line if there is none."""
    return next((index for index, cells in enumerate(lines) if is_value(cells[0])), 0)


def _best_heading_line(lines: list[list[str]], delimiter: str) -> _HeadingLine | None:
    """Returns the line of text that names most, and fits the values below it."""
    candidates = []
    value_lines_running = 0
    for index, cells in enumerate(lines):
        if holds_values(cells) and is_value(cells[0]):
            value_lines_running += 1
        else:
            value_lines_running = 0
        if value_lines_running > _MOST_VALUE_LINES_IN_PREAMBLE:
            break
        if candidate := _as_heading_line(lines, index, delimiter):
            candidates.append(candidate)
    return max(candidates, key=lambda candidate: candidate.score, default=None)


def _as_heading_line(lines: list[list[str]], index: int, delimiter: str) -> _HeadingLine | None:
    """Scores one line as the headings, or returns None if it cannot be them."""
    names = _text_cells(lines[index], delimiter)
    start = _start_of_values_below(lines, index)
    if start is None or any(map(is_value, names)):
        return None
    quantities = {read_heading(name).quantity for name in names} - {None}
    names_time_and_motion = "time" in quantities and bool(quantities & {"position", "speed"})
    fits_values = len(names) == len(without_empty_end(lines[start]))
    # Between spaces, a heading of two words would shift all that follow it.
    may_differ_in_width = names_time_and_motion and delimiter != " "
    if not fits_values and not may_differ_in_width:
        return None
    if not names_time_and_motion and all(is_unit(name) for name in names if name):
        return None
    # A setting in a preamble, such as "Sample Interval,0.001", is no run of values.
    run = lines[start : start + _FEWEST_VALUE_LINES_IN_RUN]
    score = _Score(
        names_time_and_motion=names_time_and_motion,
        heads_run_of_values=all(holds_values(cells) for cells in run),
        fits_values=fits_values,
        quantities_named=len(quantities),
        closeness=index + 1 - start,
    )
    return _HeadingLine(score, index, start)


def _start_of_values_below(lines: list[list[str]], index: int) -> int | None:
    """Returns the index of the next line of values, if it is near enough to be headed by this."""
    first = index + 1
    near_lines = lines[first : first + _MOST_LINES_BELOW_HEADINGS + 1]
    for start, cells in enumerate(near_lines, first):
        if holds_values(cells):
            return start
    return None


def _units(lines: list[list[str]], width: int, delimiter: str) -> list[str]:
    """Returns a unit for each of `width` columns, from the first line of units; "" for none."""
    for line in lines:
        cells = _uncommented(line)
        has_label = bool(_UNITS_LABEL.match(cells[0]))
        units = _text_cells([_UNITS_LABEL.sub("", cells[0]), *cells[1:]], delimiter)
        if len(units) == width + 1 and not units[0]:  # the label had a cell of its own
            units = units[1:]
        # A line of another length, such as "Units, mm", does not say which column it means.
        if has_label and len(units) != width:
            continue
        if _is_line_of_units(units):
            return _resized([unit.strip("()[]{}<>- ") for unit in units], width)
    return [""] * width


def _is_line_of_units(cells: list[str]) -> bool:
    """True if the first filled cell is a unit, or at least half of them are."""
    filled = [cell for cell in cells if cell.strip("()[]- ")]
    if not filled:
        return False
    units = [cell for cell in filled if is_unit(cell)]
    return is_unit(filled[0]) or len(units) >= len(filled) / 2


def _text_cells(cells: list[str], delimiter: str) -> list[str]:
    """Splits a line of text by column. A comment may use other separators than the values do."""
    is_comment = cells[0].startswith(COMMENT_MARKS)
    cells = without_empty_end(_uncommented(cells))
    is_unsplit_comment = is_comment and len(cells) <= 1
    if delimiter != " " and not is_unsplit_comment:
        return cells
    text = " ".join(cells)
    if "," in text:
        return [name.strip() for name in text.split(",")]
    return _with_brackets_joined(text.split() if len(cells) == 1 else cells)


def _with_brackets_joined(words: list[str]) -> list[str]:
    """Joins a unit in brackets to the name before it: "Time" and "(s)" become "Time (s)"."""
    names: list[str] = []
    for word in filter(None, words):
        if names and word[0] in "([{" and names[-1][-1] not in ")]}":
            names[-1] += f" {word}"
        else:
            names.append(word)
    return names


def _uncommented(cells: list[str]) -> list[str]:
    if cells[0] == "%time":  # a name that ROS gives
        return cells
    return [cells[0].lstrip("#%/ "), *cells[1:]]


def _resized(cells: list[str], width: int) -> list[str]:
    """Returns the cells, cut off or filled up with empty ones."""
    return (cells + [""] * width)[:width]
