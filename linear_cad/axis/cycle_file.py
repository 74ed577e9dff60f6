"""Reads a measured cycle: a table of time, position or speed, and forces."""

import re
from array import array
from dataclasses import dataclass
from itertools import chain, islice
from pathlib import Path

import numpy as np

from linear_cad.base.arrays import Array
from linear_cad.base.errors import InputError, quoted
from linear_cad.inputs.decimals import Decimals
from linear_cad.inputs.grid import Grid, read_grid

_LARGEST_FILE_MB, _MOST_ROWS = 200, 2_000_000
_FORCE_UNITS = {"n": 1.0, "kn": 1000.0}
# For each quantity: its names, and its units in SI. A heading with no unit takes the first.
_QUANTITIES: dict[str, tuple[str, dict[str, float]]] = {
    "time": ("time|t", {"s": 1, "sec": 1, "ms": 1e-3}),
    "position": ("position|pos|x", {"mm": 1e-3, "m": 1, "um": 1e-6}),
    "speed": ("speed|velocity|v", {"ms": 1, "mms": 1e-3, "mmin": 1 / 60, "mmmin": 1 / 60_000}),
    "acceleration": ("acceleration|a", {"ms2": 1, "mms2": 1e-3}),
    "fx": ("f ?x|force ?x", _FORCE_UNITS),
    "fy": ("f ?y|force ?y", _FORCE_UNITS),
    "fz": ("f ?z|force ?z", _FORCE_UNITS),
}
_HEADINGS = "time_s, then position_mm or speed_m_s, and any of fx_n, fy_n, fz_n"


@dataclass(frozen=True)
class Samples:
    """Columns in SI units, by quantity."""

    columns: dict[str, Array]
    ignored: list[str]


def read_cycle(path: Path) -> Samples:
    grid = read_grid(path, _LARGEST_FILE_MB, _MOST_ROWS)
    headings, found = _find_headings(grid)
    first = list(islice(grid.records, 1000))
    wanted = [index for index, _ in found.values()]
    decimals = Decimals(
        path, grid.delimiter, (cells[i] for _, cells in first for i in wanted if i < len(cells))
    )
    values, numbers = array("d"), array("l")
    for number, cells in chain(first, grid.records):
        if any(cells[len(headings) :]):
            raise InputError(
                f"{path}, row {number} has more cells than there are headings. "
                "With decimal commas, save with semicolons between the cells."
            )
        cells += [""] * (len(headings) - len(cells))
        values.extend([decimals.read(cells[i], number, headings[i]) for i in wanted])
        numbers.append(number)
    if len(numbers) < 3:
        raise InputError(f"{path} has {len(numbers)} rows of values. Give at least 3.")
    table = np.asarray(values).reshape(-1, len(wanted))
    if np.abs(table).max() > 1e12:
        row = numbers[int(np.abs(table).max(axis=1).argmax())]
        raise InputError(f"{path}, row {row} holds an absurdly large value. Correct it.")
    columns = {name: table[:, i] * factor for i, (name, (_, factor)) in enumerate(found.items())}
    stalls = np.flatnonzero(np.diff(columns["time"]) < 1e-9)
    if stalls.size:
        raise InputError(
            f"{path}, row {numbers[stalls[0] + 1]}: the time does not rise. "
            "Sort the rows, and remove repeated ones."
        )
    return Samples(columns, [text for i, text in enumerate(headings) if text and i not in wanted])


def _find_headings(grid: Grid) -> tuple[list[str], dict[str, tuple[int, float]]]:
    """The heading row, and for each quantity in it the column and the factor to SI."""
    for _, cells in islice(grid.records, 50):
        named = [(index, *match) for index, cell in enumerate(cells) if (match := _quantity(cell))]
        names = [name for _, name, _ in named]
        if "time" not in names or not {"position", "speed"} & set(names):
            continue
        found = {}
        for index, name, unit in named:
            units = _QUANTITIES[name][1]
            if name in found or (unit and unit not in units):
                raise InputError(
                    f"{grid.path}: the column {quoted(cells[index])} is a second {name}, or has "
                    f"an unknown unit. Use the headings {_HEADINGS}."
                )
            found[name] = (index, units[unit or next(iter(units))])
        return cells, found
    raise InputError(f"{grid.path} has no heading row. Name the columns {_HEADINGS}.")


def _quantity(heading: str) -> tuple[str, str] | None:
    words = re.sub(r"[^a-z0-9]+", " ", heading.lower().replace("²", "2").replace("µ", "u")).strip()
    for name, (names, _) in _QUANTITIES.items():
        if match := re.fullmatch(rf"(?:{names})(?: (?:in )?([a-z0-9 ]{{1,7}}))?", words):
            return name, (match[1] or "").replace(" ", "")
    return None
