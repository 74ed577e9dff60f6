"""Checks that hold for every table, whatever its family."""

from collections.abc import Iterator, Mapping
from itertools import pairwise

from linear_cad.base.errors import InputError
from linear_cad.catalog.errata import EVERY_ROW
from linear_cad.catalog.library import Catalogue
from linear_cad.catalog.table import Row, Table


def read_and_lint(catalogue: Catalogue) -> tuple[list[Table], list[str]]:
    """The tables that could be read, and every fault found."""
    tables, faults = [], []
    for path in catalogue.table_paths():
        try:
            table = catalogue.read(path)
            found = list(_cell_faults(table))
        except InputError as error:
            faults.append(str(error))
            continue
        tables.append(table)
        faults += found or _order_faults(table)
    faults += _errata_faults(catalogue, {table.name: table for table in tables})
    return tables, faults


def _cell_faults(table: Table) -> Iterator[str]:
    for row in table.rows:
        if table.find(row.key) is not row:
            yield f"{row.place}: {row.key} stands twice. Remove one row."
        for column in filter(row.has, table.units):
            try:
                row.figure(column)
            except InputError as error:
                yield str(error)


def _order_faults(table: Table) -> Iterator[str]:
    for column in table.listed("rising"):
        if not table.units.get(column):
            yield f"{table.path}: 'rising' names {column}, which is no column of numbers."
            continue
        for before, row in pairwise(row for row in table.rows if row.has(column)):
            if row[column] < before[column]:
                yield (
                    f"{row.place}: {column} falls from {before[column]:g} to {row[column]:g}, "
                    "but should grow with size."
                )


def _errata_faults(catalogue: Catalogue, tables: dict[str, Table]) -> Iterator[str]:
    for line, erratum in enumerate(catalogue.errata, 2):
        place = f"{catalogue.folder / 'errata.csv'}, line {line}"
        table = tables.get(erratum.table)
        if not erratum.evidence:
            yield f"{place}: the evidence is missing."
        if erratum.table and table is None:
            yield f"{place}: there is no readable table {erratum.table}."
        elif erratum.status != "note":
            row = table.find(erratum.row) if table else None
            if row is None or row.cells.get(erratum.column) != erratum.used:
                yield (
                    f"{place}: {erratum.table}, row {erratum.row}, column {erratum.column} "
                    f"does not hold {erratum.used}."
                )
        elif erratum.doubt and not (
            table
            and erratum.column in table.units
            and (erratum.row == EVERY_ROW or table.find(erratum.row))
        ):
            yield f"{place}: a doubt needs the table, row and column of its figure."


def broken(row: Row, rules: Mapping[str, bool]) -> list[str]:
    """A fault for each of a family's rules that the row does not meet."""
    return [
        f"{row.place}: this does not hold: {rule}." for rule, holds in rules.items() if not holds
    ]
