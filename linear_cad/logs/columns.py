"""Chooses the columns of a log and their units. A refusal gives the lines that settle it."""

import json
import re
from dataclasses import dataclass, replace
from typing import Literal

from linear_cad.axis.sections import Cycle
from linear_cad.base.errors import InputError, quoted
from linear_cad.logs.cells import is_clock_time, is_value, split_unit
from linear_cad.logs.headings import Heading, read_heading, words_of
from linear_cad.logs.notes import noted_channel_unit, noted_unit
from linear_cad.logs.table import LogTable
from linear_cad.logs.units import (
    DEFAULT_UNITS,
    FORCES,
    QUANTITIES,
    Unit,
    find_unit,
    is_unit,
    unit_key,
    unit_names,
    usual_unit,
)

Origin = Literal["file", "key", "convention", "assumed"]
_MOST_LISTED = 12
_ROS_FIELD = re.compile(r"%time$|field\.|.*\b(pose\.position|twist\.linear|wrench\.force)\.")
# What one count is in a time stamp of our days: since 1970, or since 1601 as Windows counts.
_STAMPS = (
    (1e12, 4e12, Unit("ms", 1e-3)),
    (1e15, 4e15, Unit("µs", 1e-6)),
    (1.2e17, 1.5e17, Unit("100 ns", 1e-7)),
    (1e18, 4e18, Unit("ns", 1e-9)),
)
_UNIT_COLUMN = {"unit", "units", "uom", "einheit"}
CLOCK = Unit("clock time", 1)


@dataclass(frozen=True)
class Column:
    index: int
    heading: str
    unit: Unit
    origin: Origin  # of the unit


def lines_to_add(keys: dict[str, str | float]) -> str:
    lines = (f"{key} = {json.dumps(value, ensure_ascii=False)}" for key, value in keys.items())
    return f"add to [cycle]: {' and '.join(lines)}"


def without_ignored(table: LogTable, cycle: Cycle) -> LogTable:
    """Those columns lose their headings, so that nothing recognises them."""
    names = filter(None, map(str.strip, (cycle.ignore_columns or "").split(";")))
    ignored = {_named(table, "ignore_columns", name) for name in names}
    headings = [read_heading("") if i in ignored else each for i, each in enumerate(table.headings)]
    return replace(table, headings=headings)


def choose_columns(table: LogTable, cycle: Cycle, has_sample_time: bool) -> dict[str, Column]:
    chosen: dict[str, int] = {}
    for quantity in QUANTITIES:
        if name := getattr(cycle, f"{quantity}_column"):
            chosen[quantity] = _named(table, f"{quantity}_column", name)
    if len(set(chosen.values())) < len(chosen):
        raise InputError("[cycle]: two keys name the same column. Correct one.")
    for quantity in QUANTITIES:
        if getattr(cycle, f"{quantity}_column") is None:
            found = _recognised(table, cycle, quantity, chosen)
            chosen |= {} if found is None else {quantity: found}
    motion = chosen.get("position", chosen.get("speed"))
    if motion in table.own_time and not cycle.time_column:
        chosen["time"] = table.own_time[motion]
    if cycle.sample_time_s:
        chosen.pop("time", None)
    has_time = "time" in chosen or has_sample_time
    if motion is None or not has_time:
        raise _not_found(table, cycle, chosen, has_time)
    return {
        quantity: _column(table, cycle, quantity, chosen[quantity])
        for quantity in QUANTITIES
        if quantity in chosen
    }


def unused_headings(table: LogTable, cycle: Cycle, columns: dict[str, Column]) -> list[str]:
    """Those that may bear on the loads, unless a key has settled their quantity."""
    used = {column.index for column in columns.values()}
    return [
        heading.text
        for index, heading in enumerate(table.headings)
        if heading.meaningful
        and index not in used
        and getattr(cycle, f"{heading.quantity}_column", None) is None
    ]


def _named(table: LogTable, key: str, name: str) -> int:
    wanted, texts = words_of(name), [heading.text for heading in table.headings]
    exact = [index for index, text in enumerate(texts) if text == name]
    if not exact and name.isdecimal() and 0 < int(name) <= len(texts):
        return int(name) - 1
    alike = [index for index, text in enumerate(texts) if words_of(text) == wanted]
    starts = [index for index, text in enumerate(texts) if words_of(text)[: len(wanted)] == wanted]
    found = exact or alike or starts
    if len(found) != 1:
        raise InputError(
            f"[cycle]: {key} is {quoted(name)}, and {table.grid.path} has "
            f"{'several such columns' if found else 'no such column'}. Give the heading or the "
            f"number of one: {listed(table, found or list(range(len(texts))))}."
        )
    return found[0]


def _recognised(table: LogTable, cycle: Cycle, quantity: str, chosen: dict[str, int]) -> int | None:
    found = {
        index: heading
        for index, heading in enumerate(table.headings)
        if heading.quantity == quantity and index not in chosen.values()
    }
    # A force in an unknown unit is refused later: leaving it out would lighten the load.
    if quantity not in FORCES and not getattr(cycle, unit_key(quantity)):
        found = {
            index: heading
            for index, heading in found.items()
            if not heading.unit
            or find_unit(heading.unit, quantity)
            or (quantity == "time" and any(map(is_clock_time, table.first_cells(index)[:3])))
        }
    leader = chosen.get("position", chosen.get("speed"))
    is_spare = leader is not None and quantity in ("position", "speed", "acceleration")
    if leader is not None and is_spare:
        found = {i: each for i, each in found.items() if _same_axis(each, table.headings[leader])}
    ranks = {index: _rank(heading) for index, heading in found.items()}
    best = [index for index, rank in ranks.items() if rank == min(ranks.values())]
    if len(best) > 1 and quantity != "time":
        if is_spare:
            return None
        raise InputError(
            f"{table.grid.path} has several columns that may be the {quantity}: "
            f"{listed(table, best)}. To name yours, such as the first, "
            f"{lines_to_add({f'{quantity}_column': key_for(table, best[0])})}."
        )
    return best[0] if best else None


def _same_axis(heading: Heading, leader: Heading) -> bool:
    """A spindle's speed is not that of the table, nor is a commanded one the actual one."""
    return heading.owner <= (leader.owner or {"x"}) and (leader.commanded or not heading.commanded)


def _rank(heading: Heading) -> tuple[bool, ...]:
    """Lowest first. Columns that name their axis tie, since nothing says which axis is meant."""
    if heading.owner:
        return heading.commanded, True, heading.quantity == "time" and not heading.unit
    return heading.commanded, False, heading.letter, not heading.actual, not heading.unit


def _column(table: LogTable, cycle: Cycle, quantity: str, index: int) -> Column:
    heading = table.headings[index]
    unit, origin = _unit(table, cycle, quantity, index)
    return Column(index, heading.text or f"column {index + 1}", unit, origin)


def _unit(table: LogTable, cycle: Cycle, quantity: str, index: int) -> tuple[Unit, Origin]:
    heading = table.headings[index]
    values = list(filter(is_value, table.first_cells(index)[:20]))
    if quantity == "time" and values and is_clock_time(values[-1]):
        return CLOCK, "file"
    written = heading.unit or _unit_in_cells(table, quantity, index)
    stated = find_unit(written, quantity) if written else noted_unit(table.notes, heading, quantity)
    if given := getattr(cycle, unit_key(quantity)):
        if stated and find_unit(given, quantity) not in (None, stated):
            raise InputError(
                f"[cycle]: {unit_key(quantity)} is {quoted(given)}, but {table.grid.path} gives "
                f"the column {listed(table, [index])} in {stated.name}. Remove the key. If the "
                f'file is wrong, overrule it with "1 {given}".'
            )
        return _given_unit(given, quantity), "key"
    if quantity == "time" and values and values[0].isdecimal():
        for low, high, stamp in _STAMPS:
            if low < float(values[0]) < high:
                return stamp, "convention"
    if stated:
        return stated, "file"
    if not written and quantity != "time":
        written = noted_channel_unit(table.notes)
    if written:
        raise _unknown_unit(table, quantity, index, written)
    if _ROS_FIELD.match(heading.text):
        name = {"time": "ns", "position": "m"}.get(quantity, DEFAULT_UNITS[quantity])
        return usual_unit(name, quantity), "convention"
    return usual_unit(DEFAULT_UNITS[quantity], quantity), "assumed"


def _unit_in_cells(table: LogTable, quantity: str, index: int) -> str:
    """Behind the numbers, above them, or in a column of units."""
    cells = table.first_cells(index)[:20]
    if written := next(filter(None, (split_unit(cell)[1] for cell in cells)), ""):
        return written
    if cells and is_unit(cells[0]):
        return cells[0]
    for other, heading in enumerate(table.headings):
        if _UNIT_COLUMN.isdisjoint(words_of(heading.text)):
            continue
        units = sorted({cell for cell in table.first_cells(other) if cell and not is_value(cell)})
        if heading.quantity in (None, quantity) and any(
            find_unit(unit, quantity) or (other == index + 1 and quantity != "time")
            for unit in units
        ):
            if len(units) > 1:
                raise InputError(
                    f"{table.grid.path}: the column {listed(table, [other])} holds several "
                    f"units: {shortened(units)}. Keep the rows of one, or convert them."
                )
            return units[0]
    return ""


def _given_unit(text: str, quantity: str) -> Unit:
    scaled = re.fullmatch(r"(\d*\.?\d+(?:[eE][-+]?\d\d?)?) *(\D.*)", text.strip())
    scale, name = (float(scaled[1]), scaled[2]) if scaled else (1, text)
    unit = find_unit(name, quantity)
    if not unit or not scale:
        raise InputError(
            f"[cycle]: {unit_key(quantity)} cannot be {quoted(text)}. Use one of: "
            f'{", ".join(unit_names(quantity))}; or a multiple, such as "0.5 '
            f'{DEFAULT_UNITS[quantity]}".'
        )
    return Unit(f"{scale:g} {unit.name}", scale * unit.size) if scaled else unit


def _unknown_unit(table: LogTable, quantity: str, index: int, written: str) -> InputError:
    other = next((each for each in ("position", "speed") if find_unit(written, each)), None)
    if other and quantity in ("position", "speed"):
        lines = lines_to_add({f"{other}_column": key_for(table, index)})
        return InputError(
            f"{table.grid.path}: the column {listed(table, [index])} is in {written}, a unit of "
            f"{other}. In place of any {quantity}_column, {lines}."
        )
    keys: dict[str, str | float] = {
        f"{quantity}_column": key_for(table, index),
        unit_key(quantity): f"1 {DEFAULT_UNITS[quantity]}",
    }
    return InputError(
        f"{table.grid.path}: the column {listed(table, [index])} has the unknown unit "
        f"{quoted(written)}. With what one of them is in place of the 1, {lines_to_add(keys)}."
    )


def _not_found(table: LogTable, cycle: Cycle, chosen: dict[str, int], has_time: bool) -> InputError:
    has_motion = "position" in chosen or "speed" in chosen
    missing = ([] if has_time else ["time"]) + ([] if has_motion else ["position", "speed"])
    for index, heading in enumerate(table.headings):
        quantity = heading.quantity
        if index in chosen.values():
            continue
        if quantity and quantity in missing and getattr(cycle, f"{quantity}_column") is None:
            return _unknown_unit(table, quantity, index, heading.unit)
    everything = list(range(len(table.headings)))
    spare = [
        index
        for index in everything
        if index not in chosen.values()
        and not (table.headings[index].quantity or table.headings[index].derived)
        and any(map(is_value, table.first_cells(index)[:3]))
    ]
    rising = [index for index in spare if _rises(table.first_cells(index))]
    # No unit is offered: pasted unread, it would silence the doubt about a likelier one.
    keys: dict[str, str | float] = {}
    if not has_time and rising and len(spare) > (0 if has_motion else 1):
        keys["time_column"] = key_for(table, rising[0])
        spare.remove(rising[0])
    elif not has_time:
        keys["sample_time_s"] = 0.001
    if not has_motion:
        quantity, index = _likeliest_motion(table, spare or everything[-1:])
        keys[f"{quantity}_column"] = key_for(table, index)
    lacks = " and the ".join(["time"] * (not has_time) + ["position or speed"] * (not has_motion))
    return InputError(
        f"{table.grid.path} has no heading row that names the {lacks}. Its columns are "
        f"{listed(table, everything)}. With your own values, {lines_to_add(keys)}."
        + (" Without a column of times, give sample_time_s." if "time_column" in keys else "")
    )


def _rises(cells: list[str]) -> bool:
    """Times never repeat, while a position rests."""
    values = list(filter(is_value, cells))
    return len(set(values)) == len(values) > 2


def _likeliest_motion(table: LogTable, spare: list[int]) -> tuple[str, int]:
    """By its unit, and an actual value before a commanded one."""
    headings = table.headings
    spare = sorted(spare, key=lambda i: (headings[i].commanded, not headings[i].actual))
    for quantity in ("position", "speed"):
        for index in spare:
            if find_unit(headings[index].unit, quantity):
                return quantity, index
    return "position", spare[0]


def key_for(table: LogTable, index: int) -> str:
    texts = [heading.text for heading in table.headings]
    return texts[index] if texts[index] and texts.count(texts[index]) == 1 else str(index + 1)


def listed(table: LogTable, indices: list[int]) -> str:
    texts = [(index + 1, table.headings[index].text) for index in indices]
    return shortened(
        [f"{number} {quoted(text)}" if text else str(number) for number, text in texts]
    )


def shortened(names: list[str]) -> str:
    more = f" and {len(names) - _MOST_LISTED} more" if len(names) > _MOST_LISTED else ""
    return ", ".join(names[:_MOST_LISTED]) + more
