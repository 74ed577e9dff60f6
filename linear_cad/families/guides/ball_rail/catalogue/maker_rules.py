"""What a series' maker says of it: the facts of its table, which catalogs/README.md lists.

A class is one choice that a code makes, such as a preload or an accuracy. Each kind of class has a
table with one row for each choice, the plainest first.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cached_property, lru_cache
from itertools import product

from linear_cad.base.errors import InputError
from linear_cad.catalog.figure import Figure, Origin
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row, Table
from linear_cad.inputs.quantities import read_quantity
from linear_cad.toolkit.code_forms import squeezed
from linear_cad.toolkit.typed_codes import compact

Classes = Mapping[str, Row]  # the chosen row of each class table, by the class's name
_UNITS = {
    "speed": "m/s",
    "acceleration": "m/s²",
    "oil_above": "m/s",
    "relubrication": "km",
    "temperature_min": "°C",
    "temperature_max": "°C",
    "temperature_brief": "°C",
}
_FACTS_OF_THE_SHAPE = ("rail", "section")
_BORROWED = "none is printed for this series, so the lowest of any ball rail counts"


def rules_of(tables: Tables, row: Row) -> "MakerRules":
    """Returns the rules for the carriage or rail in a `row` of `tables`.

    A user's row that brings its own number into a shipped table is of another maker. It keeps the
    table's shape, but none of that maker's codes, classes and limits.
    """
    is_of_another_maker = row.has("part_number") and not row.table.is_own
    return _rules(tables, row.table, is_of_another_maker)


@lru_cache(maxsize=256)
def _rules(tables: Tables, table: Table, is_of_another_maker: bool) -> "MakerRules":
    facts = table.facts
    if is_of_another_maker:
        facts = {name: facts[name] for name in _FACTS_OF_THE_SHAPE if name in facts}
    return MakerRules(tables, table, facts)


def type_of(row: Row) -> str:
    """Returns the name of the carriage or rail in a `row` without its classes, such as MGN12H."""
    return row.cells.get("part_number") or row.cells.get("type") or f"{row.table.name} {row.key}"


def names_of(row: Row) -> tuple[str, ...]:
    """Returns the type of the carriage or rail in a `row`, then its aliases."""
    return (type_of(row), *row.cells.get("alias", "").split())


def digit_of(row: Row) -> str:
    """Returns how the class in a `row` is written in a code; that may be letters, or nothing."""
    digit = row.cells.get("digit")
    return row.key if digit is None else digit


def options_of(name: str, row: Row) -> dict[str, str]:
    """Returns the options that choose this `row` of the class called `name`.

    That is one option, unless the class stands for several, as a suffix for seal and lubrication.
    """
    return {column: row.text(column) for column in row.table.listed("options")} or {name: row.key}


def rated_like(row: Row) -> str:
    """Returns the name of the class whose figures count for the class in `row`."""
    return row.cells.get("like") or row.key


def borrowed(figure: Figure) -> Figure:
    """Returns `figure`, marked as taken from another series."""
    return replace(figure, origin="derived", source=_BORROWED)


class MakerRules:
    """The codes, classes and limits of one series.

    Args:
        tables: All tables of ball rails.
        table: That of the series.
        facts: Those of the table's facts that hold for the part.
    """

    def __init__(self, tables: Tables, table: Table, facts: Mapping[str, str]) -> None:
        self.tables = tables
        self.table = table
        self.facts = facts
        self.code_form = facts.get("code", "{type}")
        self.set_code_form = facts.get("set code")
        self._printed_limits: dict[str, Figure | None] = {}
        self._borrowed_limits: dict[str, Figure] = {}

    @cached_property
    def class_tables(self) -> dict[str, Table]:
        """The table of each class, by the class's name."""
        pairs = re.findall(r"(\w+) *= *([^,]+)", self.facts.get("classes", ""))
        return {name: self.related_table(table.strip()) for name, table in pairs}

    @cached_property
    def listed_class_tables(self) -> dict[str, Table]:
        """Those of `class_tables` whose choices are listed as part numbers: all but suffixes."""
        return {name: table for name, table in self.class_tables.items() if table.kind != "suffix"}

    @cached_property
    def plain_suffixes(self) -> dict[str, Row]:
        """The plainest choice of each class that codes may name, but that lists leave out."""
        tables = self.class_tables
        return {name: table.rows[0] for name, table in tables.items() if table.kind == "suffix"}

    @cached_property
    def suffixes_by_digit(self) -> dict[str, Classes]:
        """Each suffix but the plain ones, by its compact spelling."""
        return {
            compact(digit_of(row)): {name: row}
            for name in self.plain_suffixes
            for row in self.class_tables[name].rows[1:]
        }

    @cached_property
    def classes_by_digit(self) -> dict[str, dict[str, Row]]:
        """For each class, its rows by their compact spelling. Of two alike, the first counts."""
        return {
            name: {compact(digit_of(row)): row for row in reversed(table.rows)}
            for name, table in self.class_tables.items()
        }

    @cached_property
    def rows_by_type(self) -> dict[str, Row]:
        """The rows of the series by their squeezed type. Of two alike, the first counts."""
        return {squeezed(type_of(row)): row for row in reversed(self.table.rows)}

    @cached_property
    def has_block_types(self) -> bool:
        """Whether any size is sold in several types of block."""
        sizes = [row.text("size") for row in self.table.rows]
        return len(set(sizes)) < len(sizes)

    def related_table(self, name: str) -> Table:
        """Returns the table that a fact of the series calls `name`, or raises InputError."""
        table = self.tables.named(name, beside=self.table)
        if table is None:
            raise InputError(
                f"{self.table.path}: there is no table {name}. Add it, or mend its faults."
            )
        return table

    def listed_classes(self, size: str) -> Iterator[Classes]:
        """Yields every choice of listed classes that is sold in a `size`, the plainest first."""
        tables = self.listed_class_tables
        for rows in product(*(table.rows for table in tables.values())):
            classes = dict(zip(tables, rows, strict=True))
            if not self.why_not_sold(size, classes):
                yield classes

    def why_not_sold(self, size: str, classes: Classes) -> str | None:
        """Returns the reason why a `size` is not sold in these `classes`, or None if it is."""
        accuracy = classes.get("accuracy")
        for name, row in classes.items():
            only_accuracies = row.cells.get("sold_in", "").split()
            if only_accuracies and accuracy and accuracy.key not in only_accuracies:
                if not digit_of(row):
                    return f"a code with an accuracy class also names its {name}"
                return f"{name} {row.key} is sold only in accuracy {', '.join(only_accuracies)}"
            if not self._is_sold_in_size(row, size):
                return f"size {size} is not sold with {row.key}"
        return None

    def _is_sold_in_size(self, choice: Row, size: str) -> bool:
        needed_kind = choice.cells.get("needs")  # of table; it must have a row for this size
        if needed_kind and not self.tables.find(needed_kind, self.table.name, size):
            return False
        only_sizes = choice.cells.get("sizes", "").split()
        return not only_sizes or size in only_sizes

    def printed_limit(self, name: str) -> Figure | None:
        """Returns the limit called `name`, such as "speed", or None if the series states none.

        It is a fact of the series' table, or a row in the table of limits that the series names.
        """
        if name not in self._printed_limits:
            self._printed_limits[name] = self._read_limit(name)
        return self._printed_limits[name]

    def limit(self, name: str) -> Figure:
        """Returns the printed limit `name`; or else the family's lowest, as `derived`."""
        if printed := self.printed_limit(name):
            return printed
        if name not in self._borrowed_limits:
            self._borrowed_limits[name] = borrowed(self.tables.constant(name))
        return self._borrowed_limits[name]

    def _read_limit(self, name: str) -> Figure | None:
        fact = name.replace("_", " ")
        if text := self.facts.get(fact):
            unit = _UNITS.get(name, "")
            try:
                value = read_quantity(text, unit)
            except InputError as error:
                raise InputError(f"{self.table.path}, '{fact}': {error}") from None
            origin: Origin = "user" if self.table.is_own else "printed"
            return Figure(value, unit or "-", origin, self.table.source)
        if "limits" not in self.facts:
            return None
        row = self.related_table(self.facts["limits"]).find(name)
        return row.figure("value") if row else None
