"""Chooses the columns of a log. A refusal gives the lines of [cycle] that settle it.

`chosen` is, throughout, the index of each quantity's column, as far as they are known.
"""

from dataclasses import replace
from typing import NamedTuple

from linear_cad.axis.load_sections import Cycle
from linear_cad.base.errors import InputError, quoted
from linear_cad.logs.cells import is_clock_time, is_value
from linear_cad.logs.column_units import column_with_unit, unknown_unit_error
from linear_cad.logs.columns import Column, stated_column
from linear_cad.logs.headings import Heading, read_heading, words_of
from linear_cad.logs.table import LogTable
from linear_cad.logs.units import FORCES, QUANTITIES, find_unit, unit_key
from linear_cad.logs.wording import (
    EXAMPLE_SAMPLE_TIME_S,
    column_name,
    describe_columns,
    lines_to_add,
)

_CELLS_SEARCHED = 3


class _Drawbacks(NamedTuple):
    """What speaks against a heading. The lowest is best, and an earlier field decides."""

    is_commanded: bool
    has_other_words: bool
    is_one_letter: bool = False
    is_not_marked_actual: bool = False
    lacks_unit: bool = False


class _Guess(NamedTuple):
    quantity: str
    column: int


def without_ignored(table: LogTable, cycle: Cycle) -> LogTable:
    """Returns `table` without the headings of the columns that `cycle` says to ignore.

    Nothing recognises them then. Raises InputError if a name fits no column, or several.
    """
    names = [name.strip() for name in (cycle.ignore_columns or "").split(";")]
    headings = list(table.headings)
    for name in filter(None, names):
        headings[_named_column(table, "ignore_columns", name)] = read_heading("")
    return replace(table, headings=headings)


def choose_columns(table: LogTable, cycle: Cycle, has_sample_time: bool) -> dict[str, Column]:
    """Returns the columns of `table` by quantity: those that `cycle` names, or else by heading.

    No column of times is needed if `has_sample_time`. Raises InputError if the time or the motion
    is missing, if several columns may be meant, or if a unit is unknown.
    """
    chosen = _columns_named_by_keys(table, cycle)
    for quantity in QUANTITIES:
        if stated_column(cycle, quantity) is None:
            index = _recognised_column(table, cycle, quantity, chosen)
            if index is not None:
                chosen[quantity] = index
    motion_column = _motion_column(chosen)
    if motion_column in table.time_column_of and not cycle.time_column:
        chosen["time"] = table.time_column_of[motion_column]
    if cycle.sample_time_s:
        chosen.pop("time", None)

    missing = []
    if "time" not in chosen and not has_sample_time:
        missing.append("time")
    if motion_column is None:
        missing += ["position", "speed"]
    if missing:
        raise _missing_columns_error(table, cycle, chosen, missing)
    return {
        quantity: column_with_unit(table, cycle, quantity, chosen[quantity])
        for quantity in QUANTITIES
        if quantity in chosen
    }


def unused_headings(table: LogTable, cycle: Cycle, columns: dict[str, Column]) -> list[str]:
    """Returns the headings of `table` that may affect the loads, and are not among `columns`.

    Those of a quantity that a key of `cycle` has settled are left out.
    """
    used = {column.index for column in columns.values()}
    return [
        heading.text
        for index, heading in enumerate(table.headings)
        if heading.may_affect_loads
        and index not in used
        and stated_column(cycle, heading.quantity) is None
    ]


def _motion_column(chosen: dict[str, int]) -> int | None:
    """Returns the column of the position, or else that of the speed."""
    return chosen.get("position", chosen.get("speed"))


def _columns_named_by_keys(table: LogTable, cycle: Cycle) -> dict[str, int]:
    chosen = {}
    for quantity in QUANTITIES:
        if name := stated_column(cycle, quantity):
            chosen[quantity] = _named_column(table, f"{quantity}_column", name)
    if len(set(chosen.values())) < len(chosen):
        raise InputError("[cycle]: two keys name the same column. Correct one.")
    return chosen


def _named_column(table: LogTable, key: str, name: str) -> int:
    """Finds a column by its exact heading, its number, its words, or else its first words."""
    texts = [heading.text for heading in table.headings]
    exact = [index for index, text in enumerate(texts) if text == name]
    if not exact and name.isdecimal() and 0 < int(name) <= len(texts):
        return int(name) - 1
    wanted = words_of(name)
    heading_words = [words_of(text) for text in texts]
    same_words = [index for index, words in enumerate(heading_words) if words == wanted]
    same_start = [
        index for index, words in enumerate(heading_words) if words[: len(wanted)] == wanted
    ]
    matches = exact or same_words or same_start
    if len(matches) == 1:
        return matches[0]
    problem = "several such columns" if matches else "no such column"
    offered = describe_columns(table, matches or range(len(texts)))
    raise InputError(
        f"[cycle]: {key} is {quoted(name)}, and {table.grid.path} has {problem}. "
        f"Give the heading or the number of one: {offered}."
    )


def _recognised_column(
    table: LogTable, cycle: Cycle, quantity: str, chosen: dict[str, int]
) -> int | None:
    """Returns the free column whose heading names the quantity best, or None."""
    headings = table.headings
    candidates = [
        index
        for index, heading in enumerate(headings)
        if heading.quantity == quantity and index not in chosen.values()
    ]
    # A force in an unknown unit is refused later: leaving it out would lighten the load.
    if quantity not in FORCES and not getattr(cycle, unit_key(quantity)):
        candidates = [index for index in candidates if _has_usable_unit(table, quantity, index)]

    # Once one column gives the motion, a second is only a check on it.
    motion_column = _motion_column(chosen)
    is_optional = False
    if motion_column is not None and quantity in ("position", "speed", "acceleration"):
        is_optional = True
        motion = headings[motion_column]
        candidates = [index for index in candidates if _is_of_same_axis(headings[index], motion)]
    if not candidates:
        return None

    fewest_drawbacks = min(_drawbacks(headings[index]) for index in candidates)
    best = [index for index in candidates if _drawbacks(headings[index]) == fewest_drawbacks]
    if len(best) == 1 or quantity == "time":
        return best[0]
    if is_optional:
        return None
    advice = lines_to_add({f"{quantity}_column": column_name(table, best[0])})
    raise InputError(
        f"{table.grid.path} has several columns that may be the {quantity}: "
        f"{describe_columns(table, best)}. To name yours, such as the first, {advice}."
    )


def _has_usable_unit(table: LogTable, quantity: str, index: int) -> bool:
    """True if the heading has no unit or one of the quantity, or stands over clock times."""
    unit = table.headings[index].unit
    if not unit or find_unit(unit, quantity):
        return True
    first_cells = table.first_cells(index)[:_CELLS_SEARCHED]
    return quantity == "time" and any(map(is_clock_time, first_cells))


def _is_of_same_axis(heading: Heading, motion: Heading) -> bool:
    """A spindle's speed is not that of the table, nor is a commanded one the actual one."""
    if heading.is_commanded and not motion.is_commanded:
        return False
    axis_words = motion.other_words or {"x"}
    return heading.other_words <= axis_words


def _drawbacks(heading: Heading) -> _Drawbacks:
    if heading.other_words:
        # Columns that name their axis tie, since nothing says which axis is meant.
        return _Drawbacks(
            is_commanded=heading.is_commanded,
            has_other_words=True,
            lacks_unit=heading.quantity == "time" and not heading.unit,
        )
    return _Drawbacks(
        is_commanded=heading.is_commanded,
        has_other_words=False,
        is_one_letter=heading.is_one_letter,
        is_not_marked_actual=not heading.is_actual,
        lacks_unit=not heading.unit,
    )


def _missing_columns_error(
    table: LogTable, cycle: Cycle, chosen: dict[str, int], missing: list[str]
) -> InputError:
    """Returns the refusal of a log in which no column was found for the `missing` quantities."""
    all_columns = range(len(table.headings))
    free_columns = [index for index in all_columns if index not in chosen.values()]
    for index in free_columns:
        heading = table.headings[index]
        # Such a column was passed over for its unit.
        if heading.quantity in missing and stated_column(cycle, heading.quantity) is None:
            return unknown_unit_error(table, heading.quantity, index, heading.unit)

    lacks_time = "time" in missing
    lacks_motion = "position" in missing
    lacking = []
    if lacks_time:
        lacking.append("the time")
    if lacks_motion:
        lacking.append("the position or speed")
    keys = _guessed_keys(table, free_columns, lacks_time, lacks_motion)
    message = (
        f"{table.grid.path} has no heading row that names {' and '.join(lacking)}. "
        f"Its columns are {describe_columns(table, all_columns)}. "
        f"With your own values, {lines_to_add(keys)}."
    )
    if "time_column" in keys:
        message += " Without a column of times, give sample_time_s."
    return InputError(message)


def _guessed_keys(
    table: LogTable, free_columns: list[int], lacks_time: bool, lacks_motion: bool
) -> dict[str, str | float]:
    """Returns keys that name the likeliest columns, as an example to the user.

    No unit is offered: pasted unread, it would silence the doubt about a likelier one.
    """
    unnamed = [index for index in free_columns if _holds_unnamed_values(table, index)]
    keys: dict[str, str | float] = {}
    if lacks_time:
        time_like = [index for index in unnamed if _never_repeats(table.first_cells(index))]
        leaves_one_for_motion = len(unnamed) > 1 or not lacks_motion
        if time_like and leaves_one_for_motion:
            keys["time_column"] = column_name(table, time_like[0])
            unnamed.remove(time_like[0])
        else:
            keys["sample_time_s"] = EXAMPLE_SAMPLE_TIME_S
    if lacks_motion:
        last_column = len(table.headings) - 1
        guess = _likeliest_motion(table, unnamed or [last_column])
        keys[f"{guess.quantity}_column"] = column_name(table, guess.column)
    return keys


def _holds_unnamed_values(table: LogTable, index: int) -> bool:
    heading = table.headings[index]
    if heading.quantity or heading.is_derived:
        return False
    return any(map(is_value, table.first_cells(index)[:_CELLS_SEARCHED]))


def _never_repeats(cells: list[str]) -> bool:
    """Times never repeat, while a position rests."""
    values = [cell for cell in cells if is_value(cell)]
    return len(values) > 2 and len(set(values)) == len(values)


def _likeliest_motion(table: LogTable, candidates: list[int]) -> _Guess:
    """Goes by the unit, and takes an actual value before a commanded one."""
    headings = table.headings
    ranked = sorted(
        candidates, key=lambda index: (headings[index].is_commanded, not headings[index].is_actual)
    )
    for quantity in ("position", "speed"):
        for index in ranked:
            if find_unit(headings[index].unit, quantity):
                return _Guess(quantity, index)
    return _Guess("position", ranked[0])
