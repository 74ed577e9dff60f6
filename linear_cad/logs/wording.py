"""The pieces of messages about a log: its columns, and the lines that settle a doubt."""

import json
from collections.abc import Iterable, Mapping

from linear_cad.base.errors import quoted
from linear_cad.logs.table import LogTable
from linear_cad.logs.units import unit_key

EXAMPLE_SAMPLE_TIME_S = 0.001
_MOST_LISTED = 12


def lines_to_add(keys: Mapping[str, str | float]) -> str:
    """Returns the advice to add `keys` to the axis file: 'add to [cycle]: time_unit = "ms"'."""
    lines = [f"{key} = {json.dumps(value, ensure_ascii=False)}" for key, value in keys.items()]
    return f"add to [cycle]: {' and '.join(lines)}"


def unit_lines(units: dict[str, str]) -> str:
    """Returns the advice to state `units`, which are names by quantity, in the axis file."""
    return lines_to_add({unit_key(quantity): unit for quantity, unit in units.items()})


def describe_units(units: dict[str, str]) -> str:
    """Returns `units`, which are names by quantity, as "time in s and position in mm"."""
    return " and ".join(f"{quantity} in {unit}" for quantity, unit in units.items())


def column_name(table: LogTable, index: int) -> str:
    """Returns how a key names the column of `table` at `index`.

    That is its heading, or its number if the heading is empty or stands twice.
    """
    texts = [heading.text for heading in table.headings]
    text = texts[index]
    return text if text and texts.count(text) == 1 else str(index + 1)


def describe_columns(table: LogTable, indices: Iterable[int]) -> str:
    """Lists the columns of `table` at `indices` by number and heading: "1 'Time', 2 'X'"."""
    names = []
    for index in indices:
        text = table.headings[index].text
        names.append(f"{index + 1} {quoted(text)}" if text else str(index + 1))
    return short_list(names)


def short_list(names: list[str]) -> str:
    """Joins `names` with commas. A long list ends in such as "and 5 more"."""
    listed = ", ".join(names[:_MOST_LISTED])
    if len(names) > _MOST_LISTED:
        return f"{listed} and {len(names) - _MOST_LISTED} more"
    return listed
