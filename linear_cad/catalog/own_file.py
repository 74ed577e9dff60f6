"""One of a user's own tables, and how it changes a shipped one or starts a series."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from linear_cad.base.errors import InputError, quoted, suggestion
from linear_cad.catalog.library import Catalogue
from linear_cad.catalog.own_columns import ROWS_SEARCHED_FOR_HEADINGS, OwnColumn, find_columns
from linear_cad.catalog.rating_basis import PRINTED_SUFFIX, is_50_km, to_100_km
from linear_cad.catalog.table import Row, Table, split_heading
from linear_cad.inputs.decimals import Decimals
from linear_cad.inputs.grid import Record, read_grid

_LARGEST_FILE_MB = 20
_MOST_ROWS = 20_000
_FILE_FACTS = ("like", "family", "title", "maker", "source", "note")
# What a series' maker says of it. A new series may state these, and takes only the rating
# basis from its model.
MAKERS_FACTS = (
    "rating basis", "code", "set code", "ordered as", "classes", "limits", "corrosion resistant",
    "material", "combined load", "contact factors", "load factors", "static safety", "lengths",
    "speed", "acceleration", "temperature min", "temperature max", "temperature brief",
    "friction max", "relubrication", "greased", "runs on", "end blocks", "short stroke",
    "longest end", "tolerances", "oil above", "grease", "static safety by duty",
    "overhead static safety", "widely stocked", "closed loop",
    "accuracy", "reversing load", "speed factor", "speed diameter",
)  # fmt: skip
# Those that it may take from its model, or state.
_SHAPE_FACTS = ("rail", "section", "fixing", "options", "shape", "roles", "flats")
_KNOWN_FACTS = _FILE_FACTS + MAKERS_FACTS + _SHAPE_FACTS
# Any own table may have these columns, which hold text.
_FREE_COLUMNS = {"part_number": "", "note": "", "retired": ""}
_EMPTY_CELLS = ("", "-", "–")


@dataclass
class OwnFile:
    """A user's table as it is written: the facts in its lines of `# name: text`, and its rows."""

    path: Path
    delimiter: str
    facts: dict[str, str]
    records: list[Record]

    @classmethod
    def read(cls, path: Path) -> "OwnFile":
        """Reads the CSV, TSV or XLSX file at `path`.

        Raises InputError if it cannot be read, is too large, or states a fact that is unknown.
        """
        grid = read_grid(path, _LARGEST_FILE_MB, _MOST_ROWS)
        facts = {}
        records = []
        for row_number, cells in grid.records:
            if cells[0].startswith("#"):
                facts.update(_read_fact(cells, f"{path}, row {row_number}"))
            else:
                records.append((row_number, cells))
        return cls(path, grid.delimiter, facts, records)

    @property
    def source(self) -> str:
        """How the figures of this file are cited."""
        return f"{self.facts.get('source', 'own table')} ({self.path.name})"

    def model(self, shipped: list[Catalogue]) -> Path:
        """Returns the table among `shipped` that this file changes, or that its series is like.

        Raises InputError if no table has that name, or several have.
        """
        name = self.facts.get("like", self.path.stem)
        family = self.facts.get("family")
        matches = []
        for catalogue in shipped:
            if family is None or catalogue.family == family:
                paths = catalogue.table_paths()
                matches += [path for path in paths if path.stem.lower() == name.lower()]
        if not matches:
            raise InputError(
                f"{self.path}: no shipped table is called {quoted(name)}. Name the file after the "
                "table that it changes, or start a new series with a line such as '# like: R0442'."
            )
        if len(matches) > 1:
            raise InputError(
                f"{self.path}: several tables are called {name}. Add '# family: NAME'."
            )
        return matches[0]

    def new_series(self, model: Table, tables: list[Table]) -> Table:
        """Returns an empty table for the series that this file starts, which is like `model`.

        A carriage or a rail may also have the columns of any of `tables` of the same kind.
        """
        table = model.emptied(self.path)
        if model.kind in ("carriage", "rail"):
            for other in tables:
                if other.kind == model.kind:
                    table.units = other.units | table.units
        table.maker = self.facts.get("maker", "Own table")
        table.title = self.facts.get("title", table.name)
        table.facts = _inherited_facts(model) | self.facts
        table.source = self.source
        if table.kind == "carriage" and self._has_part_numbers():
            table.key_columns = ["part_number"]  # one size may have several types of block
        return table

    def lay_over(self, table: Table) -> Iterator[str]:
        """Writes this file's facts and rows into `table`, and yields the fault of each bad row.

        Nothing is written until the faults are asked for. Raises InputError if the headings or the
        rating basis are wrong, so that no row can be read.
        """
        optional_columns = dict(map(split_heading, table.listed("own columns")))
        table.units = _FREE_COLUMNS | table.units | optional_columns
        table.facts |= {
            name: text
            for name, text in self.facts.items()
            if name in MAKERS_FACTS and name != "rating basis"
        }
        columns, records = find_columns(self.path, self.records, table)
        decimals = Decimals(self.path, self.delimiter, _number_cells(table, columns, records))
        columns_on_50_km = self._rated_on_50_km(table)
        keys_seen = set()
        for row_number, cells in records:
            place = f"{self.path}, row {row_number}"
            try:
                _require_no_extra_cells(columns, cells, place)
                given = _given_cells(table, columns, cells, decimals, row_number)
                row = self._merged_row(table, place, given, columns_on_50_km)
                if row.key in keys_seen:
                    raise InputError(f"{place}: {row.key} stands twice. Remove one row.")
                keys_seen.add(row.key)
                table.put(row)
            except InputError as error:
                yield str(error)

    def _has_part_numbers(self) -> bool:
        return any(
            split_heading(cell).name.lower().replace(" ", "_") == "part_number"
            for _, cells in self.records[:ROWS_SEARCHED_FOR_HEADINGS]
            for cell in cells
        )

    def _rated_on_50_km(self, table: Table) -> list[str]:
        """Returns the columns that this file gives for 50 km.

        Without a line of its own, a file that changes a table keeps to that table's basis.
        """
        if is_50_km(self.facts.get("rating basis", "100 km"), self.path) and "C" not in table.units:
            raise InputError(
                f"{self.path}: this table has no rating C to convert. Remove its rating basis."
            )
        return table.rated_on_50_km(table.facts | self.facts)

    def _merged_row(
        self, table: Table, place: str, given: dict[str, str], columns_on_50_km: list[str]
    ) -> Row:
        """Returns the table's row of the same key with the given cells in it, or else a new row."""
        if missing := [column for column in table.key_columns if column not in given]:
            raise InputError(f"{place}: {' and '.join(missing)} is missing. Fill it in.")
        earlier = table.find(*(given[column] for column in table.key_columns))
        for column in given.keys() & table.positive_columns:
            value = float(given[column])
            if value <= 0:
                raise InputError(f"{place}: {column} is {value:g}. Give a figure above 0.")

        if earlier:
            cells = dict(earlier.cells)
            sources = dict(earlier.own)
            rules = dict(earlier.converted)
        else:
            cells = dict.fromkeys(table.units, "")
            sources = {}
            rules = {}
        for column, text in given.items():
            cells[column] = text
            only_finds_the_row = earlier is not None and column in table.key_columns
            if not only_finds_the_row:
                sources[column] = self.source
            # What was converted from the earlier figure no longer holds.
            cells.pop(column + PRINTED_SUFFIX, None)
            rules.pop(column, None)
        converted = to_100_km(cells, [column for column in columns_on_50_km if column in given])
        return Row(table, place, converted.cells, sources, rules | converted.rules)


def _read_fact(cells: list[str], place: str) -> dict[str, str]:
    """Reads a line `# name: text` or `# name = text`. One with no colon is a mere remark."""
    line = ", ".join(filter(None, cells)).lstrip("# ")  # its commas have split it into cells
    uses_equals_sign = _fact_name(line.partition("=")[0]) in _KNOWN_FACTS
    written_name, separator, text = line.partition("=" if uses_equals_sign else ":")
    name = _fact_name(written_name)
    if separator and name not in _KNOWN_FACTS:
        raise InputError(f"{place}: unknown line {quoted(name)}. {suggestion(name, _KNOWN_FACTS)}")
    return {name: text.strip(", ")}


def _fact_name(text: str) -> str:
    return text.strip().lower().replace("_", " ")


def _inherited_facts(model: Table) -> dict[str, str]:
    """Returns the facts that a new series takes from its model."""
    facts = {}
    for name, text in model.facts.items():
        # Copies of a part print its maker's ratings; taken for 100 km, they would double the life.
        is_makers_own = name in MAKERS_FACTS and name != "rating basis"
        if not is_makers_own and not name.startswith("derived "):
            facts[name] = text
    return facts


def _holds_numbers(table: Table, column: str) -> bool:
    """True for a column with a unit, and for "value", whose unit stands in each row."""
    return bool(table.units[column]) or column == "value"


def _number_cells(
    table: Table, columns: dict[int, OwnColumn], records: list[Record]
) -> Iterator[str]:
    """Yields the cells that should hold numbers, which together show the decimal mark."""
    for _, cells in records:
        for position, column in columns.items():
            if position < len(cells) and _holds_numbers(table, column.name):
                yield cells[position]


def _require_no_extra_cells(columns: dict[int, OwnColumn], cells: list[str], place: str) -> None:
    if any(cells[max(columns) + 1 :]):
        raise InputError(f"{place}: more cells than headings. With decimal commas, use semicolons.")


def _given_cells(
    table: Table, columns: dict[int, OwnColumn], cells: list[str], decimals: Decimals, row: int
) -> dict[str, str]:
    """Returns the filled cells of a user's row by column, written as in a shipped table."""
    given = {}
    for position, (name, factor) in columns.items():
        if position >= len(cells) or cells[position] in _EMPTY_CELLS:
            continue
        text = cells[position]
        if _holds_numbers(table, name):
            text = repr(round(factor * decimals.read(text, row, name), 9))
        # Whole numbers are also looked up as text: a size 12.0 must find the row of size 12.
        if table.units[name] or name == "size" or name in table.key_columns:
            text = text.removesuffix(".0")
        given[name] = text
    return given
