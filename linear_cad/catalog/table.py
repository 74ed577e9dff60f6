"""One catalogue table; catalogs/README.md describes the format."""

from __future__ import annotations

import copy
import csv
import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache, cached_property
from pathlib import Path

from linear_cad.base.errors import InputError, quoted
from linear_cad.catalog.errata import EVERY_ROW, Erratum
from linear_cad.catalog.figure import Doubt, Figure, Origin
from linear_cad.catalog.rating_basis import DYNAMIC_RATINGS, PRINTED_SUFFIX, is_50_km, to_100_km

_REQUIRED_FACTS = ("title", "kind", "source", "key")
_COLUMN_ORIGINS: tuple[Origin, ...] = ("derived", "assumed")


@cache
def split_heading(heading: str) -> tuple[str, str]:
    """'T [mm]' as its name and its unit."""
    name, *unit = re.split(r"[\[(]", heading, maxsplit=1)
    return name.strip(), "".join(unit).strip("]) ")


@dataclass(eq=False)  # never changed; but a frozen one takes twice as long to make
class Row:
    table: Table
    place: str  # its file and line, for messages
    cells: Mapping[str, str]
    own: Mapping[str, str] = field(default_factory=dict)  # the source of each cell a user gave
    converted: Mapping[str, str] = field(default_factory=dict)  # the rule for each such cell
    _figures: dict[str, Figure] = field(default_factory=dict, init=False, repr=False)

    @property
    def key(self) -> str:
        return " ".join(map(self.cells.__getitem__, self.table.key_columns))

    def has(self, column: str) -> bool:
        return bool(self.cells.get(column))

    def text(self, column: str) -> str:
        self.require(column)
        return self.cells[column]

    def require(self, *columns: str) -> None:
        """Names all that are missing at once."""
        if missing := [column for column in columns if not self.has(column)]:
            verb, them = ("is", "it") if len(missing) == 1 else ("are", "them")
            raise InputError(f"{self.place}: {', '.join(missing)} {verb} missing. Fill {them} in.")

    def __getitem__(self, column: str) -> float:
        try:
            if math.isfinite(number := float(self.cells[column])):
                return number
        except (KeyError, ValueError):
            pass
        text = quoted(self.text(column))
        raise InputError(f"{self.place}: {column} is {text}. Write a number, such as 4.5.")

    def unit(self, column: str) -> str:
        own_unit = self.cells.get("unit", "") if column == "value" else ""
        return own_unit or self.table.units[column.removesuffix(PRINTED_SUFFIX)]

    def figure(self, column: str) -> Figure:
        if column not in self._figures:
            unit = self.unit(column)
            value = self[column] if unit else self.text(column)
            self._figures[column] = Figure(value, unit, *self._origin(column), self._doubt(column))
        return self._figures[column]

    def figures(self, *columns: str) -> dict[str, Figure]:
        """The figures of those columns that this row fills."""
        return {column: self.figure(column) for column in columns if self.has(column)}

    def _doubt(self, column: str) -> Doubt | None:
        doubts = self.table.doubts.get(column)
        if not doubts or column in self.own:
            return None
        return doubts.get(self.key) or doubts.get(EVERY_ROW)

    def _origin(self, column: str) -> tuple[Origin, str]:
        rule, given = self.converted.get(column), column.removesuffix(PRINTED_SUFFIX)
        if given in self.own:
            return "user", f"{self.own[given]}: {rule}" if rule else self.own[given]
        if rule:
            return "derived", rule
        erratum = self.table.errata.get((self.key, column))
        if erratum:
            return erratum.origin, f"{self.table.source}. {erratum.explanation}"
        for origin in _COLUMN_ORIGINS:
            if reason := self.table.facts.get(f"{origin} {column}"):
                return origin, reason
        return "printed", self.table.source


class Table:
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
        self.errata = {
            (entry.row, entry.column): entry
            for entry in errata
            if entry.table == self.name and entry.status != "note"
        }
        self.doubts: dict[str, dict[str, Doubt]] = {}  # by column, then by row
        for entry in errata:
            if entry.doubt and entry.table == self.name:
                self.doubts.setdefault(entry.column, {})[entry.row] = entry.as_doubt
        lines = path.read_text(encoding="utf-8-sig", errors="replace").splitlines()
        start = next((i for i, line in enumerate(lines) if not line.startswith("#")), len(lines))
        self.facts = {**shared_facts, **self._read_facts(lines[:start])}
        self.is_own = False  # a user's new series
        self.fault = ""  # of a user's file that changes this table
        self.title, self.kind = self.facts["title"], self.facts["kind"]
        self.key_columns = self.listed("key")
        self.source = self._cite(editions)
        self._lines, self._start = lines, start
        self.units = self._read_headings()
        self._columns = list(self.units)  # a user's table may add to the units

    @cached_property
    def rows(self) -> list[Row]:
        """Read on first use, as most commands need only a few tables."""
        if self.fault:
            raise InputError(self.fault)
        rows, halved = [], self.rated_on_50_km(self.facts)
        for line, cells in enumerate(csv.reader(self._lines[self._start + 1 :]), self._start + 2):
            if not any(cells):
                continue
            if len(cells) != len(self._columns):
                raise InputError(
                    f"{self.path}, line {line}: {len(cells)} cells under {len(self._columns)} "
                    "headings. Give each column one cell, and use decimal points."
                )
            named = dict(zip(self._columns, map(str.strip, cells), strict=True))
            rows.append(
                Row(
                    self,
                    f"{self.path}, line {line}",
                    named,
                    converted=to_100_km(named, halved) if halved else {},
                )
            )
        return rows

    @cached_property
    def _by_key(self) -> dict[str, Row]:
        return {row.key: row for row in self.rows}

    def rated_on_50_km(self, facts: Mapping[str, str]) -> list[str]:
        """The columns that these facts put on that basis. A bushing's length is called C too."""
        if not is_50_km(facts.get("rating basis", "100 km"), self.path):
            return []
        return [name for name in DYNAMIC_RATINGS if self.units.get(name, "mm") != "mm"]

    def block(self, fault: str) -> None:
        """From now on, reading it names the fault."""
        self.fault = fault
        for name in ("rows", "_by_key"):
            vars(self).pop(name, None)

    def listed(self, fact: str) -> list[str]:
        return [word.strip() for word in self.facts.get(fact, "").split(",") if word.strip()]

    def find(self, *key: str) -> Row | None:
        return self._by_key.get(" ".join(key))

    @cached_property
    def positive_columns(self) -> set[str]:
        """Those of numbers in which no figure is zero or less, as a tolerance may be."""
        numeric = (name for name, unit in self.units.items() if unit)
        return {
            name for name in numeric if all(row[name] > 0 for row in self.rows if row.has(name))
        }

    def put(self, row: Row) -> None:
        """In place of the row with its key, or else at the end."""
        self._by_key[row.key] = row
        self.rows = list(self._by_key.values())

    def emptied(self, path: Path) -> Table:
        """A table of the same kind and columns, for a new series."""
        table = copy.copy(self)
        table.path, table.name, table.errata, table.doubts = path, path.stem, {}, {}
        table.rows, table._by_key, table.positive_columns = [], {}, self.positive_columns
        table.is_own = True
        return table

    def _read_facts(self, lines: list[str]) -> dict[str, str]:
        pairs = (line.removeprefix("#").partition(":") for line in lines)
        facts = {name.strip(): text.strip() for name, _, text in pairs}
        for name in _REQUIRED_FACTS:
            if not facts.get(name):
                raise InputError(f"{self.path}: add a line '# {name}: …' above the headings.")
        return facts

    def _cite(self, editions: Mapping[str, str]) -> str:
        names, _, section = self.facts["source"].partition(":")
        try:
            titles = " and ".join(editions[name.strip()] for name in names.split(","))
        except KeyError as unknown:
            raise InputError(
                f"{self.path}: the source names the edition {unknown}. Add it to sources.toml."
            ) from None
        return f"{self.maker}, {titles}: {section.strip()}"

    def _read_headings(self) -> dict[str, str]:
        headings = next(csv.reader(self._lines[self._start :]), [])
        units = dict(map(split_heading, headings))
        if len(units) != len(headings):
            raise InputError(f"{self.path}: two columns have one name. Rename one.")
        if missing := [column for column in self.key_columns if column not in units]:
            raise InputError(f"{self.path}: add the key column {missing[0]}.")
        return units
