"""One catalogue table; catalogs/README.md describes the format."""

from __future__ import annotations

import copy
import csv
import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache, cached_property
from itertools import takewhile
from pathlib import Path
from typing import NamedTuple

from linear_cad.base.errors import InputError, quoted
from linear_cad.catalog.errata import EVERY_ROW, Erratum
from linear_cad.catalog.figure import Doubt, Figure, Origin
from linear_cad.catalog.rating_basis import DYNAMIC_RATINGS, PRINTED_SUFFIX, is_50_km, to_100_km

_REQUIRED_FACTS = ("title", "kind", "source", "key")
_COLUMN_ORIGINS: tuple[Origin, ...] = ("derived", "assumed")


class NameAndUnit(NamedTuple):
    """The two parts of a heading. A column of text has an empty unit."""

    name: str
    unit: str


@cache
def split_heading(heading: str) -> NameAndUnit:
    """Splits a `heading` such as "T [mm]" or "T (mm)"."""
    parts = re.split(r"[\[(]", heading, maxsplit=1)
    unit = parts[1].strip("]) ") if len(parts) > 1 else ""
    return NameAndUnit(parts[0].strip(), unit)


@dataclass(eq=False)  # never changed; but a frozen one takes twice as long to make
class Row:
    """One row of a table, mostly a size. `row["C"]` is a number, `row.figure("C")` a Figure."""

    table: Table
    place: str  # its file and line, for messages
    cells: Mapping[str, str]
    own: Mapping[str, str] = field(default_factory=dict)  # the source of each cell a user gave
    converted: Mapping[str, str] = field(default_factory=dict)  # the rule of each cell from 50 km
    _figures: dict[str, Figure] = field(default_factory=dict, init=False, repr=False)

    @cached_property
    def key(self) -> str:
        """The cells of the table's key columns, joined by spaces."""
        return " ".join([self.cells[column] for column in self.table.key_columns])

    def has(self, column: str) -> bool:
        """True if the table has `column`, and this row fills it."""
        return bool(self.cells.get(column))

    def text(self, column: str) -> str:
        """Returns the cell of `column` as it is written. Raises InputError if it is empty."""
        if not self.cells.get(column):
            self.require(column)
        return self.cells[column]

    def require(self, *columns: str) -> None:
        """Raises one InputError that names all of `columns` that are empty, if any is."""
        missing = [column for column in columns if not self.cells.get(column)]
        if len(missing) == 1:
            raise InputError(f"{self.place}: {missing[0]} is missing. Fill it in.")
        if missing:
            raise InputError(f"{self.place}: {', '.join(missing)} are missing. Fill them in.")

    def __getitem__(self, column: str) -> float:
        """Returns the number in `column`. Raises InputError if it is empty or holds none."""
        try:
            number = float(self.cells[column])
        except (KeyError, ValueError):
            number = math.nan
        if math.isfinite(number):
            return number
        text = quoted(self.text(column))
        raise InputError(f"{self.place}: {column} is {text}. Write a number, such as 4.5.")

    def unit(self, column: str) -> str:
        """Returns the unit of `column`; "" for text. A "value" may have it in the row's "unit"."""
        if column == "value" and self.has("unit"):
            return self.cells["unit"]
        return self.table.units[column.removesuffix(PRINTED_SUFFIX)]

    def figure(self, column: str) -> Figure:
        """Returns the cell of `column` with its unit and origin.

        Raises InputError if it is empty, or has a unit and is no number.
        """
        if column not in self._figures:
            self._figures[column] = self._read_figure(column)
        return self._figures[column]

    def figures(self, *columns: str) -> dict[str, Figure]:
        """Returns the figures of those of `columns` that this row fills."""
        return {column: self.figure(column) for column in columns if self.cells.get(column)}

    def _read_figure(self, column: str) -> Figure:
        table = self.table
        unit = self.unit(column)
        value = self[column] if unit else self.text(column)
        doubt = self._doubt(column)
        rule = self.converted.get(column)
        users_source = self.own.get(column.removesuffix(PRINTED_SUFFIX))
        if users_source is not None:
            source = f"{users_source}: {rule}" if rule else users_source
            return Figure(value, unit, "user", source, doubt)
        if rule:
            return Figure(value, unit, "derived", rule, doubt)
        if erratum := table.errata.get((self.key, column)):
            source = f"{table.source}. {erratum.explanation}"
            return Figure(value, unit, erratum.origin, source, doubt)
        for origin in _COLUMN_ORIGINS:
            if reason := table.facts.get(f"{origin} {column}"):
                return Figure(value, unit, origin, reason, doubt)
        return Figure(value, unit, "printed", table.source, doubt)

    def _doubt(self, column: str) -> Doubt | None:
        """Returns the doubt about the printed figure, unless a user has given another."""
        doubts = self.table.doubts.get(column)
        if not doubts or column in self.own:
            return None
        return doubts.get(self.key) or doubts.get(EVERY_ROW)


class Table:
    """A CSV file of a catalogue: its facts, its columns with their units, and its rows.

    Args:
        path: The file. Its facts and headings are read at once, its rows on first use.
        maker: Who published the catalogue.
        editions: The title of each edition, by the short name that the fact `source` uses.
        errata: Those of the whole catalogue.
        shared_facts: Those of the whole catalogue; the table's own override them.

    Raises:
        InputError: A required fact or a key column is missing, an edition is unknown, or two
            columns have one name.
    """

    def __init__(
        self,
        path: Path,
        maker: str,
        editions: Mapping[str, str],
        errata: list[Erratum],
        shared_facts: Mapping[str, str],
    ) -> None:
        self.path = path
        self.name = path.stem
        self.maker = maker
        self.is_own = False  # a user's new series
        self.fault = ""  # of a user's file that changes this table

        self.errata: dict[tuple[str, str], Erratum] = {}  # by row and column
        self.doubts: dict[str, dict[str, Doubt]] = {}  # by column, then by row
        for erratum in errata:
            if erratum.table != self.name:
                continue
            if erratum.status != "note":
                self.errata[erratum.row, erratum.column] = erratum
            if erratum.doubt:
                self.doubts.setdefault(erratum.column, {})[erratum.row] = erratum.as_doubt

        self._lines = path.read_text(encoding="utf-8-sig", errors="replace").splitlines()
        fact_lines = list(takewhile(lambda line: line.startswith("#"), self._lines))
        self._heading_index = len(fact_lines)
        self.facts = {**shared_facts, **self._read_facts(fact_lines)}
        self.title = self.facts["title"]
        self.kind = self.facts["kind"]
        self.key_columns = self.listed("key")
        self.source = self._citation(editions)
        self.units = self._read_headings()
        self._columns_in_file = list(self.units)  # a user's table may add to the units

    @cached_property
    def rows(self) -> list[Row]:
        """The rows, which are read on first use, as most commands need only a few tables.

        Raises InputError if a line has the wrong number of cells, or the table is blocked.
        """
        if self.fault:
            raise InputError(self.fault)
        columns = self._columns_in_file
        columns_on_50_km = self.rated_on_50_km(self.facts)
        first_index = self._heading_index + 1
        rows = []
        for line_number, texts in enumerate(csv.reader(self._lines[first_index:]), first_index + 1):
            if not any(texts):
                continue
            place = f"{self.path}, line {line_number}"
            if len(texts) != len(columns):
                raise InputError(
                    f"{place}: {len(texts)} cells under {len(columns)} headings. "
                    "Give each column one cell, and use decimal points."
                )
            cells = dict(zip(columns, map(str.strip, texts), strict=True))
            if columns_on_50_km:
                converted = to_100_km(cells, columns_on_50_km)
                rows.append(Row(self, place, converted.cells, converted=converted.rules))
            else:
                rows.append(Row(self, place, cells))
        return rows

    @cached_property
    def positive_columns(self) -> set[str]:
        """The columns of numbers in which no figure is zero or less, as a tolerance may be."""
        return {
            column
            for column, unit in self.units.items()
            if unit and all(row[column] > 0 for row in self.rows if row.has(column))
        }

    def find(self, *key: str) -> Row | None:
        """Returns the row whose key columns hold the texts of `key`, or None."""
        return self._rows_by_key.get(" ".join(key))

    def listed(self, fact: str) -> list[str]:
        """Returns the entries between the commas of `fact`; none if the table lacks it."""
        entries = self.facts.get(fact, "").split(",")
        return [entry.strip() for entry in entries if entry.strip()]

    def rated_on_50_km(self, facts: Mapping[str, str]) -> list[str]:
        """Returns the columns of ratings that `facts` put on the basis of 50 km."""
        if not is_50_km(facts.get("rating basis", "100 km"), self.path):
            return []
        # A bushing's length is called C too.
        return [name for name in DYNAMIC_RATINGS if name in self.units and self.units[name] != "mm"]

    def put(self, row: Row) -> None:
        """Puts `row` in place of the row with its key, or else at the end."""
        self._rows_by_key[row.key] = row
        self.rows = list(self._rows_by_key.values())

    def block(self, fault: str) -> None:
        """Makes every later reading of the rows raise an InputError with the message `fault`."""
        self.fault = fault
        for cached_name in ("rows", "_rows_by_key"):
            vars(self).pop(cached_name, None)

    def emptied(self, path: Path) -> Table:
        """Returns a table of the same kind and columns with no rows, for a new series at `path`."""
        table = copy.copy(self)
        table.path = path
        table.name = path.stem
        table.is_own = True
        table.errata = {}
        table.doubts = {}
        table.rows = []
        table._rows_by_key = {}
        table.positive_columns = self.positive_columns
        return table

    @cached_property
    def _rows_by_key(self) -> dict[str, Row]:
        return {row.key: row for row in self.rows}

    def _read_facts(self, lines: list[str]) -> dict[str, str]:
        facts = {}
        for line in lines:
            name, _, text = line.removeprefix("#").partition(":")
            facts[name.strip()] = text.strip()
        for name in _REQUIRED_FACTS:
            if not facts.get(name):
                raise InputError(f"{self.path}: add a line '# {name}: …' above the headings.")
        return facts

    def _citation(self, editions: Mapping[str, str]) -> str:
        """Spells out the fact `source`, which is "editions: section"."""
        short_names, _, section = self.facts["source"].partition(":")
        try:
            titles = " and ".join(editions[name.strip()] for name in short_names.split(","))
        except KeyError as unknown:
            raise InputError(
                f"{self.path}: the source names the edition {unknown}. Add it to sources.toml."
            ) from None
        return f"{self.maker}, {titles}: {section.strip()}"

    def _read_headings(self) -> dict[str, str]:
        """Returns the unit of each column, in the order of the file."""
        headings = next(csv.reader(self._lines[self._heading_index :]), [])
        units = dict(map(split_heading, headings))
        if len(units) != len(headings):
            raise InputError(f"{self.path}: two columns have one name. Rename one.")
        if missing := [column for column in self.key_columns if column not in units]:
            raise InputError(f"{self.path}: add the key column {missing[0]}.")
        return units
