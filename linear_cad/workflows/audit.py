"""`catalog check`: the lint that all tables share, then each family's own cross-checks."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from linear_cad.base.errors import InputError
from linear_cad.catalog.library import SHIPPED, Catalogue, Tables, catalogues
from linear_cad.catalog.lint import read_and_lint
from linear_cad.catalog.own import own_paths, read_family
from linear_cad.catalog.table import Table
from linear_cad.families.registry import FAMILY_TYPES
from linear_cad.toolkit.family import Family, Variant
from linear_cad.toolkit.typed_codes import compact


class Audit(NamedTuple):
    """How many tables were checked, and what is wrong with them."""

    table_count: int
    faults: list[str]


class _Linted(NamedTuple):
    """Tables as they were read, with the faults that showed in reading them."""

    tables_by_family: dict[str, Tables]
    table_count: int
    faults: list[str]


def audit(folder: Path | None = None) -> Audit:
    """Returns the audit of the tables in `folder`, or else of the shipped ones.

    A folder without any sources.toml is taken for a user's own tables.
    """
    printed = catalogues(folder or SHIPPED)
    linted = _read_own_tables(folder) if folder and not printed else _read_catalogues(printed)
    faults = list(linted.faults)
    for name in sorted(linted.tables_by_family.keys() & FAMILY_TYPES.keys()):
        tables = linted.tables_by_family[name]
        for fault in _family_faults(FAMILY_TYPES[name](tables)):
            # Each part that needs a faulty table would repeat that table's fault.
            if not fault.startswith(tuple(tables.faults)):
                faults.append(fault)
    return Audit(linted.table_count, list(dict.fromkeys(faults)))


def _read_catalogues(printed: list[Catalogue]) -> _Linted:
    by_family: dict[str, list[Table]] = {}
    faults = []
    table_count = 0
    for catalogue in printed:
        tables, catalogue_faults = read_and_lint(catalogue)
        by_family.setdefault(catalogue.family, []).extend(tables)
        faults += catalogue_faults
        table_count += len(tables)
    tables_by_family = {name: Tables(tables) for name, tables in by_family.items()}
    return _Linted(tables_by_family, table_count, faults)


def _read_own_tables(folder: Path) -> _Linted:
    paths = own_paths(folder)
    if not paths:
        raise InputError(f"{folder} holds no table. Put CSV or XLSX files in it.")
    tables_by_family = {name: read_family(name, folder) for name in (*FAMILY_TYPES, "standards")}
    faults = [fault for tables in tables_by_family.values() for fault in tables.faults]
    return _Linted(tables_by_family, len(paths), faults)


def _family_faults(family: Family) -> Iterator[str]:
    """Yields numbers that stand twice, parts that cannot be made, and failed cross-checks."""
    own_numbers: set[str] = set()
    shipped_numbers: set[str] = set()
    try:
        for series in family.series:
            for variant in series.variants:
                # A user's series may bring a code that is shipped too, and then takes its place.
                numbers = own_numbers if variant.row.table.is_own else shipped_numbers
                number = compact(variant.part_number)
                if number in numbers:
                    yield f"{variant.row.place}: {variant.part_number} stands twice. Change one."
                numbers.add(number)
                if fault := _fault_in_making(family, variant):
                    yield fault
        yield from family.cross_check()
    except InputError as error:
        yield str(error)


def _fault_in_making(family: Family, variant: Variant) -> str | None:
    """Returns why a variant's part, recipe or drawing cannot be made, or None if all can."""
    try:
        part = family.example(variant)
        if part.has_shape:  # these two are made only when they are asked for
            _ = part.recipe
            _ = part.drawing
    except InputError as error:
        names_its_place = ", row " in str(error) or ", line " in str(error)
        return str(error) if names_its_place else f"{variant.row.place}: {error}"
    return None
