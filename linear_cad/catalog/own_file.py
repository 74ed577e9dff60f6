"""One of a user's own tables, and how it changes a shipped one or starts a series."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from linear_cad.base.errors import InputError, quoted, suggestion
from linear_cad.catalog.library import Catalogue
from linear_cad.catalog.rating_basis import PRINTED_SUFFIX, is_50_km, to_100_km
from linear_cad.catalog.table import Row, Table, split_heading
from linear_cad.inputs.decimals import Decimals
from linear_cad.inputs.grid import Record, read_grid

_LARGEST_FILE_MB, _MOST_ROWS = 20, 20_000
_ABOUT_THE_FILE = ("like", "family", "title", "maker", "source", "note")
# What a series' maker says of it. A new series may state these, and takes only the rating
# basis from its model.
MAKERS_FACTS = (
    *("rating basis", "code", "set code", "ordered as", "classes", "limits", "corrosion resistant"),
    *("material", "combined load", "contact factors", "load factors", "static safety", "lengths"),
    *("speed", "acceleration", "temperature min", "temperature max", "temperature brief"),
    *("friction max", "relubrication", "greased", "runs on", "end blocks", "short stroke"),
    *("longest end", "tolerances", "oil above", "grease"),
)
# Those that it may take from its model, or state.
_SHAPE_FACTS = ("rail", "section", "fixing", "options", "shape", "roles")
_FREE_COLUMNS = {"part_number": "", "note": "", "retired": ""}
_REMARKS = r"(?i)^(note|remark|comment)s?$"
_CONVERSIONS = {
    ("kN", "N"): 1000,
    ("kNm", "Nm"): 1000,
    ("kg", "g"): 1000,
    ("g", "kg"): 1e-3,
    ("kg/m", "g/100 mm"): 100,
}


@dataclass
class OwnFile:
    path: Path
    delimiter: str
    facts: dict[str, str] = field(default_factory=dict)
    records: list[Record] = field(default_factory=list)

    @classmethod
    def read(cls, path: Path) -> "OwnFile":
        grid = read_grid(path, _LARGEST_FILE_MB, _MOST_ROWS)
        own = cls(path, grid.delimiter)
        for number, cells in grid.records:
            if not cells[0].startswith("#"):
                own.records.append((number, cells))
                continue
            line = ", ".join(filter(None, cells)).lstrip("# ")
            known = (*_ABOUT_THE_FILE, *MAKERS_FACTS, *_SHAPE_FACTS)
            has_equals = line.partition("=")[0].strip().lower().replace("_", " ") in known
            name, colon, text = line.partition("=" if has_equals else ":")
            name = name.strip().lower().replace("_", " ")
            if colon and name not in known:
                raise InputError(
                    f"{path}, row {number}: unknown line {quoted(name)}. {suggestion(name, known)}"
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
        """It may have the columns of any table of its model's kind, and of its kind of part."""
        table = model.emptied(self.path)
        for other in (each for each in tables if each.kind == model.kind in ("carriage", "rail")):
            table.units = other.units | table.units
        table.maker = self.facts.get("maker", "Own table")
        table.title = self.facts.get("title", table.name)
        # Ratings copied from a 50 km catalogue and read as 100 km would double the life.
        taken = {
            name: text
            for name, text in model.facts.items()
            if (name == "rating basis" or name not in MAKERS_FACTS)
            and not name.startswith("derived ")
        }
        # Copies of a part print its maker's ratings; taken for 100 km, they would double the life.
        if "rating basis" in model.facts:
            taken["rating basis"] = model.facts["rating basis"]
        table.facts = taken | self.facts
        table.source = f"{self.facts.get('source', 'own table')} ({self.path.name})"
        headings = {
            split_heading(cell)[0].lower().replace(" ", "_")
            for _, cells in self.records[:50]
            for cell in cells
        }
        if "part_number" in headings and table.kind == "carriage":
            table.key_columns = ["part_number"]  # one size may have several types of block
        return table

    def lay_over(self, table: Table) -> Iterator[str]:
        """Puts each row into the table, and gives the faults of those that cannot go in."""
        offered = dict(map(split_heading, table.listed("own columns")))
        table.units = _FREE_COLUMNS | table.units | offered
        table.facts |= {
            name: text
            for name, text in self.facts.items()
            if name in MAKERS_FACTS and name != "rating basis"
        }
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

    def _rated_on_50_km(self, table: Table) -> list[str]:
        """Without a line of its own, a file that changes a table keeps to that table's basis."""
        if is_50_km(self.facts.get("rating basis", "100 km"), self.path) and "C" not in table.units:
            raise InputError(
                f"{self.path}: this table has no rating C to convert. Remove its rating basis."
            )
        return table.rated_on_50_km(table.facts | self.facts)

    def _row(self, table: Table, place: str, given: dict[str, str], halved: list[str]) -> Row:
        if missing := [column for column in table.key_columns if column not in given]:
            raise InputError(f"{place}: {' and '.join(missing)} is missing. Fill it in.")
        # Whole numbers are also looked up as text: a size 12.0 must find the row of size 12.
        given = {
            name: text.removesuffix(".0")
            if table.units[name] or name in ("size", *table.key_columns)
            else text
            for name, text in given.items()
        }
        earlier = table.find(*(given[column] for column in table.key_columns))
        cells = dict(earlier.cells if earlier else dict.fromkeys(table.units, "")) | given
        source = f"{self.facts.get('source', 'own table')} ({self.path.name})"
        own = dict.fromkeys(given.keys() - set(table.key_columns if earlier else ()), source)
        for column in given.keys() & table.positive_columns:
            if (value := float(given[column])) <= 0:
                raise InputError(f"{place}: {column} is {value:g}. Give a figure above 0.")
        converted = dict(earlier.converted) if earlier else {}
        for column in given:
            converted.pop(column, None)
            cells.pop(column + PRINTED_SUFFIX, None)
        converted |= to_100_km(cells, (column for column in halved if column in given))
        return Row(table, place, cells, dict(earlier.own if earlier else {}) | own, converted)
