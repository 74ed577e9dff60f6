"""Checks that hold for every table, whatever its family."""

from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import NamedTuple

from linear_cad.base.errors import InputError
from linear_cad.catalog.errata import EVERY_ROW, FIRST_ERRATUM_LINE, Erratum
from linear_cad.catalog.library import Catalogue
from linear_cad.catalog.table import Row, Table


class LintedTables(NamedTuple):
    """The tables of a catalogue that could be read, and every fault in it."""

    tables: list[Table]
    faults: list[str]


def read_and_lint(catalogue: Catalogue) -> LintedTables:
    """Reads and checks every table of `catalogue`. One that cannot be read is a fault, no error."""
    tables = []
    faults = []
    for path in catalogue.table_paths():
        try:
            table = catalogue.read(path)
            cell_faults = list(_cell_faults(table))
        except InputError as error:
            faults.append(str(error))
            continue
        tables.append(table)
        if cell_faults:
            faults += cell_faults
        else:
            faults += _order_faults(table)  # needs every number
    faults += _errata_faults(catalogue, tables)
    return LintedTables(tables, faults)


def broken(row: Row, rules: Mapping[str, bool]) -> list[str]:
    """Returns a fault for each of `rules`, a wording and whether it holds, that `row` breaks."""
    return [
        f"{row.place}: this does not hold: {rule}." for rule, holds in rules.items() if not holds
    ]


def _cell_faults(table: Table) -> Iterator[str]:
    """Yields the rows that stand twice, and the cells that cannot be read."""
    for row in table.rows:
        if table.find(row.key) is not row:
            yield f"{row.place}: {row.key} stands twice. Remove one row."
        for column in filter(row.has, table.units):
            try:
                row.figure(column)
            except InputError as error:
                yield str(error)


def _order_faults(table: Table) -> Iterator[str]:
    """Yields the figures that fall from one row to the next, in a column that should rise."""
    for column in table.listed("rising"):
        if not table.units.get(column):
            yield f"{table.path}: 'rising' names {column}, which is no column of numbers."
            continue
        filled_rows = [row for row in table.rows if row.has(column)]
        for previous, row in pairwise(filled_rows):
            if row[column] < previous[column]:
                yield (
                    f"{row.place}: {column} falls from {previous[column]:g} to {row[column]:g}, "
                    "but should grow with size."
                )


def _errata_faults(catalogue: Catalogue, tables: list[Table]) -> Iterator[str]:
    """Yields the errata that lack their evidence, or do not fit the cell that they speak of."""
    tables_by_name = {table.name: table for table in tables}
    for line, erratum in enumerate(catalogue.errata, FIRST_ERRATUM_LINE):
        place = f"{catalogue.folder / 'errata.csv'}, line {line}"
        table = tables_by_name.get(erratum.table)
        if not erratum.evidence:
            yield f"{place}: the evidence is missing."
        if erratum.table and table is None:
            yield f"{place}: there is no readable table {erratum.table}."
        elif erratum.status != "note":
            if not _cell_holds_used_value(table, erratum):
                yield (
                    f"{place}: {erratum.table}, row {erratum.row}, column {erratum.column} "
                    f"does not hold {erratum.used}."
                )
        elif erratum.doubt and not _names_a_figure(table, erratum):
            yield f"{place}: a doubt needs the table, row and column of its figure."


def _cell_holds_used_value(table: Table | None, erratum: Erratum) -> bool:
    row = table.find(erratum.row) if table else None
    return row is not None and row.cells.get(erratum.column) == erratum.used


def _names_a_figure(table: Table | None, erratum: Erratum) -> bool:
    if table is None or erratum.column not in table.units:
        return False
    return erratum.row == EVERY_ROW or table.find(erratum.row) is not None
