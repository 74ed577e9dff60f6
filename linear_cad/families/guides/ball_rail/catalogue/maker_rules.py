"""What a series' maker says of it: the facts of its table, which catalogs/README.md lists."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cached_property, lru_cache
from itertools import product

from linear_cad.base.errors import InputError
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row, Table
from linear_cad.inputs.quantities import read_quantity

Classes = Mapping[str, Row]  # the chosen row of each class table, by the class's name
_UNITS = {
    "speed": "m/s",
    "acceleration": "m/s²",
    "oil_above": "m/s",
    "relubrication": "km",
    **dict.fromkeys(("temperature_min", "temperature_max", "temperature_brief"), "°C"),
}
_BORROWED = "none is printed for this series, so the lowest of any ball rail counts"


def rules_of(tables: Tables, row: Row) -> "MakerRules":
    """A row that brings its own number into a shipped table is of another maker."""
    stranger = row.has("part_number") and not row.table.is_own
    return _rules(tables, row.table, stranger)


@lru_cache(maxsize=256)
def _rules(tables: Tables, table: Table, stranger: bool) -> "MakerRules":
    facts: dict[str, str] = {
        name: table.facts[name] for name in ("rail", "section") if name in table.facts
    }
    return MakerRules(tables, table, facts if stranger else table.facts)


def type_of(row: Row) -> str:
    return row.cells.get("part_number") or row.cells.get("type") or f"{row.table.name} {row.key}"


def digit_of(row: Row) -> str:
    """How a class is written in a code."""
    return row.cells.get("digit", row.key)


def options_of(name: str, row: Row) -> dict[str, str]:
    return {column: row.text(column) for column in row.table.listed("options")} or {name: row.key}


def rated_like(row: Row) -> str:
    """The class whose figures count for this one."""
    return row.cells.get("like") or row.key


def says(classes: Classes, column: str) -> bool:
    return any(row.cells.get(column) == "yes" for row in classes.values())


class MakerRules:
    def __init__(self, tables: Tables, table: Table, facts: Mapping[str, str]) -> None:
        self.tables, self.table, self.facts = tables, table, facts
        self.code = facts.get("code", "{type}")
        self._limits: dict[str, Figure | None] = {}

    @cached_property
    def class_tables(self) -> dict[str, Table]:
        pairs = re.findall(r"(\w+) *= *([^,]+)", self.facts.get("classes", ""))
        return {name: self.related(table.strip()) for name, table in pairs}

    @cached_property
    def suffixes(self) -> dict[str, Row]:
        """The plain choice of each class that codes may name, but that lists leave out."""
        return {
            name: each.rows[0] for name, each in self.class_tables.items() if each.kind == "suffix"
        }

    @cached_property
    def has_block_types(self) -> bool:
        sizes = [row.text("size") for row in self.table.rows]
        return len(set(sizes)) < len(sizes)

    def related(self, name: str) -> Table:
        table = self.tables.named(name, beside=self.table)
        if table is None:
            raise InputError(
                f"{self.table.path}: there is no table {name}. Add it, or mend its faults."
            )
        return table

    def listed_classes(self, size: str) -> Iterator[Classes]:
        """Every choice of classes that is sold in a size, the plainest first."""
        listed = {
            name: each for name, each in self.class_tables.items() if name not in self.suffixes
        }
        for rows in product(*(table.rows for table in listed.values())):
            classes = dict(zip(listed, rows, strict=True))
            if not self.why_not_sold(size, classes):
                yield classes

    def why_not_sold(self, size: str, classes: Classes) -> str:
        for name, row in classes.items():
            sold_in, sizes = (row.cells.get(each, "").split() for each in ("sold_in", "sizes"))
            if sold_in and "accuracy" in classes and classes["accuracy"].key not in sold_in:
                if not digit_of(row):
                    return f"a code with an accuracy class also names its {name}"
                return f"{name} {row.key} is sold only in accuracy {', '.join(sold_in)}"
            lacking = row.has("needs") and not self.tables.find(
                row.text("needs"), self.table.name, size
            )
            if lacking or (sizes and size not in sizes):
                return f"size {size} is not sold with {row.key}"
        return ""

    def printed(self, name: str) -> Figure | None:
        """A limit: as a fact of the table, or in the table of limits that it names."""
        if name not in self._limits:
            self._limits[name] = self._read_limit(name)
        return self._limits[name]

    def _read_limit(self, name: str) -> Figure | None:
        if text := self.facts.get(name.replace("_", " ")):
            unit = _UNITS.get(name, "")
            try:
                value = read_quantity(text, unit)
            except InputError as error:
                raise InputError(
                    f"{self.table.path}, '{name.replace('_', ' ')}': {error}"
                ) from None
            return Figure(
                value, unit or "-", "user" if self.table.is_own else "printed", self.table.source
            )
        row = self.related(self.facts["limits"]).find(name) if "limits" in self.facts else None
        return row.figure("value") if row else None

    def limit(self, name: str) -> Figure:
        """As printed; or else the family's lowest, with the origin `derived`."""
        return self.printed(name) or borrowed(self.tables.constant(name))


def borrowed(figure: Figure) -> Figure:
    return replace(figure, origin="derived", source=_BORROWED)
