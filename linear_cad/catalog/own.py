"""A user's own tables, laid over the shipped ones; docs/own-tables.md describes them."""

import os
import re
import warnings
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from linear_cad.base.errors import InputError, InputWarning, quoted, suggestion
from linear_cad.base.files import PathLike
from linear_cad.catalog.library import SHIPPED, Catalogue, Tables, catalogues
from linear_cad.catalog.table import Row, Table, split_heading
from linear_cad.inputs.decimals import Decimals
from linear_cad.inputs.grid import Record, read_grid

ENVIRONMENT_VARIABLE = "LINEAR_CAD_TABLES"
_LARGEST_FILE_MB, _MOST_ROWS = 20, 20_000
_SUFFIXES = (".csv", ".tsv", ".xlsx")
_FACTS = ("like", "family", "title", "maker", "source", "rating basis", "rail", "note")
_FREE_COLUMNS = {"part_number": "", "note": "", "retired": ""}
_REMARKS = r"(?i)^(note|remark|comment)s?$"
_CONVERSIONS = {("kN", "N"): 1000, ("kg", "g"): 1000, ("g", "kg"): 1e-3, ("kg/m", "g/100 mm"): 100}
_DYNAMIC_RATINGS = ("C", "C_max", "Mt", "ML")
_FROM_50_KM = {"ball": 1.26, "roller": 1.23}  # ISO 14728-1
# Tables that were shipped once, and that no result read. A user's folder may still change them.
_RETIRED = {
    *("housing-grooves", "housing-hollow-screws", "oils", "radial-deflection", "r1613-friction"),
    *("temperatures", "mill-lengths", "notches", "radial-holes"),
}
_chosen: list[Path] = []


def use_own_tables(folder: PathLike | None) -> None:
    """Reads own tables from `folder` from now on; None goes back to $LINEAR_CAD_TABLES."""
    _chosen[:] = [Path(folder).absolute()] if folder else []
    _tables.cache_clear()


def own_folder() -> Path | None:
    named = os.environ.get(ENVIRONMENT_VARIABLE)
    return _chosen[0] if _chosen else Path(named).absolute() if named else None


def family_tables(family: str) -> Tables:
    return _tables(family, own_folder())


@cache
def _tables(family: str, folder: Path | None) -> Tables:
    tables, faults = read_family(family, folder)
    if faults:
        raise InputError(f"{faults[0]} 'linear-cad catalog check {folder}' lists every fault.")
    return tables


def own_paths(folder: Path) -> list[Path]:
    if not folder.is_dir():
        raise InputError(f"{folder}, named for your own tables, is not a folder. Check the path.")
    # Spreadsheet programs leave lock files, which start with ~ or a dot.
    return sorted(
        p for p in folder.iterdir() if p.suffix.lower() in _SUFFIXES and p.name[0] not in "~."
    )


def read_family(family: str, folder: Path | None) -> tuple[Tables, list[str]]:
    shipped = catalogues(SHIPPED)
    tables = [
        each.read(path) for each in shipped if each.family == family for path in each.table_paths()
    ]
    faults: list[str] = []
    changed = False
    for path in own_paths(folder) if folder else ():
        try:
            own = _OwnFile.read(path)
            if own.facts.get("like", path.stem).lower() in _RETIRED:
                message = f"{path} is passed over, as no result ever read that table. Remove it."
                warnings.warn(message, InputWarning, stacklevel=2)
                continue
            model = own.model(shipped)
            for table in [table for table in tables if table.path == model]:
                if "like" in own.facts:
                    table = own.new_series(table, tables)
                    tables.append(table)
                faults += own.lay_over(table)
                changed = True
        except InputError as error:
            faults.append(str(error))
    return Tables(tables, changed), faults


@dataclass
class _OwnFile:
    path: Path
    delimiter: str
    facts: dict[str, str] = field(default_factory=dict)
    records: list[Record] = field(default_factory=list)

    @classmethod
    def read(cls, path: Path) -> "_OwnFile":
        grid = read_grid(path, _LARGEST_FILE_MB, _MOST_ROWS)
        own = cls(path, grid.delimiter)
        for number, cells in grid.records:
            if not cells[0].startswith("#"):
                own.records.append((number, cells))
                continue
            name, colon, text = ", ".join(filter(None, cells)).lstrip("# ").partition(":")
            name = name.strip().lower().replace("_", " ")
            if colon and name not in _FACTS:
                raise InputError(
                    f"{path}, row {number}: unknown line {quoted(name)}. {suggestion(name, _FACTS)}"
                )
            own.facts[name] = text.strip(", ")
        return own

    def model(self, shipped: list[Catalogue]) -> Path:
        """The shipped table that this file changes, or that its new series is like."""
        name = self.facts.get("like", self.path.stem)
        found = [
            path
            for each in shipped
            if self.facts.get("family", each.family) == each.family
            for path in each.table_paths()
            if path.stem.lower() == name.lower()
        ]
        if not found:
            raise InputError(
                f"{self.path}: no shipped table is called {quoted(name)}. Name the file after the "
                "table that it changes, or start a new series with a line such as '# like: R0442'."
            )
        if len(found) > 1:
            raise InputError(
                f"{self.path}: several tables are called {name}. Add '# family: NAME'."
            )
        return found[0]

    def new_series(self, model: Table, tables: list[Table]) -> Table:
        if any(table.name.lower() == self.path.stem.lower() for table in tables):
            raise InputError(
                f"{self.path}: a table has this name already. Rename the file, or drop '# like'."
            )
        table = model.emptied(self.path)
        table.maker = self.facts.get("maker", "Own table")
        table.title = self.facts.get("title", table.name)
        table.facts = model.facts | self.facts
        return table

    def lay_over(self, table: Table) -> Iterator[str]:
        """Puts each row into the table, and gives the faults of those that cannot go in."""
        table.units = _FREE_COLUMNS | table.units
        start, columns = self._columns(table)
        rows = self.records[start:]
        numeric = [i for i, (name, _) in columns.items() if table.units[name] or name == "value"]
        numbers = (cells[i] for _, cells in rows for i in numeric if i < len(cells))
        decimals = Decimals(self.path, self.delimiter, numbers)
        halved, seen = self._rated_on_50_km(table), set()
        for number, cells in rows:
            place = f"{self.path}, row {number}"
            try:
                if any(cell for i, cell in enumerate(cells) if i > max(columns)):
                    raise InputError(
                        f"{place}: more cells than headings. With decimal commas, use semicolons."
                    )
                given = {}
                for i, (name, factor) in columns.items():
                    if i < len(cells) and cells[i] not in ("", "-", "–"):
                        given[name] = (
                            repr(round(factor * decimals.read(cells[i], number, name), 9))
                            if i in numeric
                            else cells[i]
                        )
                row = self._row(table, place, given, halved)
                if row.key in seen:
                    raise InputError(f"{place}: {row.key} stands twice. Remove one row.")
                seen.add(row.key)
                table.put(row)
            except InputError as error:
                yield str(error)

    def _columns(self, table: Table) -> tuple[int, dict[int, tuple[str, float]]]:
        """Where the rows start; and by position, each column's name and its unit's factor."""

        def known(heading: str) -> str | None:
            name = re.sub(_REMARKS, "note", split_heading(heading)[0])
            alike = [
                other for other in table.units if other.lower() == name.lower().replace(" ", "_")
            ]
            return name if name in table.units else alike[0] if len(alike) == 1 else None

        for start, (number, cells) in enumerate(self.records[:50], 1):
            if not set(table.key_columns) <= set(map(known, cells)):
                continue
            columns: dict[int, tuple[str, float]] = {}
            for index, heading in enumerate(cells):
                name, unit = known(heading), split_heading(heading)[1]
                place = f"{self.path}, row {number}: the column {quoted(heading)}"
                if split_heading(heading)[0].lower() in map(str.lower, table.listed("retired")):
                    columns[index] = ("retired", 1)
                    continue
                if heading and (name is None or name in (other for other, _ in columns.values())):
                    raise InputError(
                        f"{place} is unknown, or stands twice. The columns are: "
                        f"{', '.join(each for each in table.units if each != 'retired')}."
                    )
                if name:
                    factors: dict[str, float] = {"": 1, table.units[name].lower(): 1}
                    factors |= {
                        a.lower(): f for (a, b), f in _CONVERSIONS.items() if b == table.units[name]
                    }
                    if unit.lower() not in factors:
                        raise InputError(
                            f"{place} has the wrong unit. Give it in {table.units[name] or 'none'}."
                        )
                    columns[index] = (name, factors[unit.lower()])
            return start, columns
        raise InputError(
            f"{self.path} has no row of headings. It needs {' and '.join(table.key_columns)}."
        )

    def _rated_on_50_km(self, table: Table) -> bool:
        basis = re.sub(r"[^0-9a-z]", "", self.facts.get("rating basis", "100 km").lower())
        if basis not in ("100km", "100000m", "50km", "50000m"):
            raise InputError(f"{self.path}: the rating basis must be 100 km or 50 km.")
        if basis.startswith("50") and "C" not in table.units:
            raise InputError(
                f"{self.path}: this table has no rating C to convert. Remove its rating basis."
            )
        return basis.startswith("50")

    def _row(self, table: Table, place: str, given: dict[str, str], rated_on_50_km: bool) -> Row:
        if missing := [column for column in table.key_columns if column not in given]:
            raise InputError(f"{place}: {missing[0]} is missing. Fill it in.")
        for column in table.key_columns:
            given[column] = given[column].removesuffix(".0")
        earlier = table.find(*(given[column] for column in table.key_columns))
        cells = dict(earlier.cells if earlier else dict.fromkeys(table.units, "")) | given
        source = f"{self.facts.get('source', 'own table')} ({self.path.name})"
        own = dict.fromkeys(given.keys() - set(table.key_columns if earlier else ()), source)
        for column in given.keys() & table.positive_columns:
            if (value := float(given[column])) <= 0:
                raise InputError(f"{place}: {column} is {value:g}. Give a figure above 0.")
        for column in given.keys() & set(_DYNAMIC_RATINGS):
            if rated_on_50_km and table.units[column] != "mm":
                divisor = _FROM_50_KM[
                    "ball" if cells.get("element", "ball") == "ball" else "roller"
                ]
                cells[column] = repr(round(float(given[column]) / divisor, 6))
                own[column] += f": {float(given[column]):g} for 50 km, divided by {divisor}"
        return Row(table, place, cells, dict(earlier.own if earlier else {}) | own)
