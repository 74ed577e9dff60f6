"""A user's own tables, laid over the shipped ones; docs/own-tables.md describes them."""

import os
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path

from linear_cad.base.errors import InputError, InputWarning
from linear_cad.base.files import PathLike
from linear_cad.catalog.library import SHIPPED, Catalogue, Tables, catalogues
from linear_cad.catalog.table import Table

ENVIRONMENT_VARIABLE = "LINEAR_CAD_TABLES"
_SUFFIXES = (".csv", ".tsv", ".xlsx")
# Tables that were shipped once, and that no result read. A user's folder may still change them.
_RETIRED = {
    *("oils", "radial-deflection", "r1613-friction"),
    *("temperatures", "mill-lengths"),
}
_chosen: list[Path] = []


def use_own_tables(folder: PathLike | None) -> None:
    """Reads own tables from `folder` from now on; None goes back to $LINEAR_CAD_TABLES."""
    _chosen[:] = [Path(folder).absolute()] if folder else []
    _tables.cache_clear()


def own_folder() -> Path | None:
    named = os.environ.get(ENVIRONMENT_VARIABLE)
    return _chosen[0] if _chosen else Path(named).absolute() if named else None


@contextmanager
def own_tables_as_they_were(folder: Path | None) -> Iterator[None]:
    """For work that was put off, such as loading a pickle or finishing a selection."""
    before = own_folder()
    if folder == before:  # changing them would have every table read again
        yield
        return
    use_own_tables(folder)
    try:
        yield
    finally:
        use_own_tables(before)


def family_tables(family: str) -> Tables:
    return _tables(family, own_folder())


@cache
def _tables(family: str, folder: Path | None) -> Tables:
    tables = read_family(family, folder)
    if tables.faults:
        message = (
            f"{tables.faults[0]} That table is left out; 'linear-cad catalog check {folder}' lists "
            "every fault."
        )
        warnings.warn(message, InputWarning, stacklevel=2)
    return tables


def own_paths(folder: Path) -> list[Path]:
    if not folder.is_dir():
        raise InputError(f"{folder}, named for your own tables, is not a folder. Check the path.")
    # Spreadsheet programs leave lock files, which start with ~ or a dot.
    return sorted(
        p for p in folder.iterdir() if p.suffix.lower() in _SUFFIXES and p.name[0] not in "~."
    )


@cache
def _shipped() -> list[Catalogue]:
    return catalogues(SHIPPED)


def read_family(family: str, folder: Path | None) -> Tables:
    """A file with a fault blocks the table that it changes, or the series that it starts."""
    shipped = _shipped()
    tables = [
        each.read(path) for each in shipped if each.family == family for path in each.table_paths()
    ]
    faults: list[str] = []
    changed = False
    for path in own_paths(folder) if folder else ():
        table, found = _lay_over(path, shipped, tables)
        faults += found
        changed = changed or table is not None
        if table and found and not table.is_own:
            table.block(f"{found[0]} 'linear-cad catalog check {folder}' lists every fault.")
        elif table and not found and table.is_own:
            tables.append(table)
    return Tables(tables, changed, faults)


def _lay_over(
    path: Path, shipped: list[Catalogue], tables: list[Table]
) -> tuple[Table | None, list[str]]:
    """The table that a file changes or starts, if it is among this family's; and its faults."""
    from linear_cad.catalog.own_file import OwnFile  # its readers are slow to load

    # Until the file is read, its name is all that tells which table it is meant for.
    table = next((each for each in tables if each.name.lower() == path.stem.lower()), None)
    try:
        own = OwnFile.read(path)
        if own.facts.get("like", path.stem).lower() in _RETIRED:
            message = f"{path} is passed over, as no result ever read that table. Remove it."
            warnings.warn(message, InputWarning, stacklevel=2)
            return None, []
        table = None if "like" in own.facts else table
        model = own.model(shipped)
        table = next((each for each in tables if each.path == model), None)
        if table and "like" in own.facts:
            table = own.new_series(table, tables)
        return table, list(own.lay_over(table)) if table else []
    except InputError as error:
        return table, [str(error)]
