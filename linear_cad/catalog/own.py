"""A user's own tables, laid over the shipped ones; docs/own-tables.md describes them."""

import os
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import NamedTuple, TypeVar

from linear_cad.base.errors import InputError, InputWarning
from linear_cad.base.files import PathLike
from linear_cad.catalog.library import Tables, shipped_catalogues
from linear_cad.catalog.table import Table

ENVIRONMENT_VARIABLE = "LINEAR_CAD_TABLES"
_SUFFIXES = (".csv", ".tsv", ".xlsx")
# Tables that were shipped once, and that no result read. A user's folder may still change them.
_RETIRED = {"oils", "radial-deflection", "r1613-friction", "temperatures", "mill-lengths"}

_Value = TypeVar("_Value")
_chosen_folder: Path | None = None
_cache_clearers: list[Callable[[], None]] = []


def cached_until_tables_change(function: Callable[..., _Value]) -> Callable[..., _Value]:
    """Returns `function` with a cache that `use_own_tables` empties.

    It should take the folder as an argument, since the environment variable can change too.
    """
    cached = cache(function)
    _cache_clearers.append(cached.cache_clear)
    return cached


def use_own_tables(folder: PathLike | None) -> None:
    """Reads own tables from `folder` from now on; None goes back to $LINEAR_CAD_TABLES."""
    global _chosen_folder
    _chosen_folder = Path(folder).absolute() if folder else None
    for clear_cache in _cache_clearers:
        clear_cache()


def own_folder() -> Path | None:
    """Returns the folder of the user's own tables, or None if there is none."""
    if _chosen_folder:
        return _chosen_folder
    named = os.environ.get(ENVIRONMENT_VARIABLE)
    return Path(named).absolute() if named else None


@contextmanager
def own_tables_as_they_were(folder: Path | None) -> Iterator[None]:
    """Uses the tables in `folder` within a `with` block.

    This is for work that was put off, such as loading a pickle or finishing a selection.
    """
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
    """Returns the tables of a `family`, with the user's own laid over them. They are cached."""
    return _cached_tables(family, own_folder())


@cached_until_tables_change
def _cached_tables(family: str, folder: Path | None) -> Tables:
    tables = read_family(family, folder)
    if tables.faults:
        message = (
            f"{tables.faults[0]} That table is left out; "
            f"'linear-cad catalog check {folder}' lists every fault."
        )
        warnings.warn(message, InputWarning, stacklevel=2)
    return tables


def own_paths(folder: Path) -> list[Path]:
    """Returns the files of tables in `folder`, sorted by name."""
    if not folder.is_dir():
        raise InputError(f"{folder}, named for your own tables, is not a folder. Check the path.")
    paths = [path for path in folder.iterdir() if path.suffix.lower() in _SUFFIXES]
    # Spreadsheet programs leave lock files, which start with ~ or a dot.
    return sorted(path for path in paths if not path.name.startswith(("~", ".")))


def read_family(family: str, folder: Path | None) -> Tables:
    """Reads the tables of a `family` afresh, and lays the user's files in `folder` over them.

    A file with a fault blocks the table that it changes, or the series that it starts.
    """
    tables = [
        catalogue.read(path)
        for catalogue in shipped_catalogues()
        if catalogue.family == family
        for path in catalogue.table_paths()
    ]
    if folder is None:
        return Tables(tables)
    all_faults: list[str] = []
    have_own_rows = False
    for path in own_paths(folder):
        table, faults = _lay_over(path, tables)
        all_faults += faults
        if table is None:
            continue
        have_own_rows = True
        if faults and not table.is_own:
            table.block(f"{faults[0]} 'linear-cad catalog check {folder}' lists every fault.")
        elif not faults and table.is_own:
            tables.append(table)
    return Tables(tables, have_own_rows, all_faults)


class _Overlay(NamedTuple):
    table: Table | None  # that a file changes or starts; None if it is of another family
    faults: list[str]


def _lay_over(path: Path, tables: list[Table]) -> _Overlay:
    """Writes the rows of a user's file into the one of `tables` that it changes, or a new one."""
    from linear_cad.catalog.own_file import OwnFile  # its readers are slow to load

    # Until the file is read, its name is all that tells which table it is meant for.
    table = next((each for each in tables if each.name.lower() == path.stem.lower()), None)
    try:
        own = OwnFile.read(path)
        if own.facts.get("like", path.stem).lower() in _RETIRED:
            message = f"{path} is passed over, as no result ever read that table. Remove it."
            warnings.warn(message, InputWarning, stacklevel=2)
            return _Overlay(None, [])
        starts_a_series = "like" in own.facts
        if starts_a_series:
            table = None  # a fault in it must not block a shipped table of the same name
        model_path = own.model(shipped_catalogues())
        table = next((each for each in tables if each.path == model_path), None)
        if table is None:
            return _Overlay(None, [])
        if starts_a_series:
            table = own.new_series(table, tables)
        return _Overlay(table, list(own.lay_over(table)))
    except InputError as error:
        return _Overlay(table, [str(error)])
