"""Chooses the columns of a log and their units. A refusal gives the lines that settle it."""

import json
import re
from dataclasses import dataclass
from typing import Literal

from linear_cad.axis.log_cells import is_clock_time, is_value, split_unit
from linear_cad.axis.log_headings import Heading, words_of
from linear_cad.axis.log_notes import noted_unit
from linear_cad.axis.log_table import LogTable
from linear_cad.axis.log_units import (
    DEFAULT_UNITS,
    FORCES,
    QUANTITIES,
    Unit,
    find_unit,
    unit_key,
    unit_names,
    usual_unit,
)
from linear_cad.axis.sections import Cycle
from linear_cad.base.errors import InputError, quoted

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


def choose_columns(table: LogTable, cycle: Cycle, has_sample_time: bool) -> dict[str, Column]:
    chosen: dict[str, int] = {}
    for quantity in QUANTITIES:
        if name := getattr(cycle, f"{quantity}_column"):
            chosen[quantity] = _named(table, quantity, name)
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
        raise _not_found(table, cycle, has_time, motion is not None)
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


def _named(table: LogTable, quantity: str, name: str) -> int:
    wanted, texts = words_of(name), [heading.text for heading in table.headings]
    exact = [index for index, text in enumerate(texts) if text == name]
    if not exact and name.isdecimal() and 0 < int(name) <= len(texts):
        return int(name) - 1
    alike = [index for index, text in enumerate(texts) if words_of(text) == wanted]
    starts = [index for index, text in enumerate(texts) if words_of(text)[: len(wanted)] == wanted]
    found = exact or alike or starts
    if len(found) != 1:
        raise InputError(
            f"[cycle]: {quantity}_column is {quoted(name)}, and {table.grid.path} has "
            f"{'several such columns' if found else 'no such column'}. Give the heading or the "
            f"number of one: {_listed(table, found or list(range(len(texts))))}."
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
            f"{_listed(table, best)}. To name yours, such as the first, "
            f"{lines_to_add({f'{quantity}_column': _key_for(table, best[0])})}."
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
    if given := getattr(cycle, unit_key(quantity)):
        return _given_unit(given, quantity), "key"
    if quantity == "time" and values and values[0].isdecimal():
        for low, high, stamp in _STAMPS:
            if low < float(values[0]) < high:
                return stamp, "convention"
    in_cells = (split_unit(cell)[1] for cell in values)
    if written := heading.unit or next(filter(None, in_cells), ""):
        if unit := find_unit(written, quantity):
            return unit, "file"
        raise _unknown_unit(table, quantity, index, written)
    if unit := noted_unit(table.notes, heading, quantity):
        return unit, "file"
    if _ROS_FIELD.match(heading.text):
        name = {"time": "ns", "position": "m"}.get(quantity, DEFAULT_UNITS[quantity])
        return usual_unit(name, quantity), "convention"
    return usual_unit(DEFAULT_UNITS[quantity], quantity), "assumed"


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
    keys: dict[str, str | float] = {
        f"{quantity}_column": _key_for(table, index),
        unit_key(quantity): f"1 {DEFAULT_UNITS[quantity]}",
    }
    return InputError(
        f"{table.grid.path}: the column {_listed(table, [index])} has the unknown unit "
        f"{quoted(written)}. With what one of them is in place of the 1, {lines_to_add(keys)}."
    )


def _not_found(table: LogTable, cycle: Cycle, has_time: bool, has_motion: bool) -> InputError:
    missing = ([] if has_time else ["time"]) + ([] if has_motion else ["position", "speed"])
    for index, heading in enumerate(table.headings):
        quantity = heading.quantity
        if quantity and quantity in missing and getattr(cycle, f"{quantity}_column") is None:
            return _unknown_unit(table, quantity, index, heading.unit)
    everything = list(range(len(table.headings)))
    spare = [
        index
        for index in everything
        if not table.headings[index].quantity and any(map(is_value, table.first_cells(index)[:3]))
    ]
    # No unit is offered: pasted unread, it would silence the doubt about a likelier one.
    keys: dict[str, str | float] = {}
    if not has_time and len(spare) > (0 if has_motion else 1):
        keys["time_column"] = _key_for(table, spare.pop(0))
    elif not has_time:
        keys["sample_time_s"] = 0.001
    if not has_motion:
        index = spare[0] if spare else everything[-1]
        keys["position_column"] = _key_for(table, index)
    lacks = " and the ".join(["time"] * (not has_time) + ["position or speed"] * (not has_motion))
    return InputError(
        f"{table.grid.path} has no heading row that names the {lacks}. Its columns are "
        f"{_listed(table, everything)}. With your own values, {lines_to_add(keys)}."
        + (" Without a column of times, give sample_time_s." if "time_column" in keys else "")
    )


def _key_for(table: LogTable, index: int) -> str:
    texts = [heading.text for heading in table.headings]
    return texts[index] if texts[index] and texts.count(texts[index]) == 1 else str(index + 1)


def _listed(table: LogTable, indices: list[int]) -> str:
    texts = [(index + 1, table.headings[index].text) for index in indices]
    return shortened(
        [f"{number} {quoted(text)}" if text else str(number) for number, text in texts]
    )


def shortened(names: list[str]) -> str:
    more = f" and {len(names) - _MOST_LISTED} more" if len(names) > _MOST_LISTED else ""
    return ", ".join(names[:_MOST_LISTED]) + more
