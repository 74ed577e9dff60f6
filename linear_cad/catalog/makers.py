"""The makers' names, as the catalogues and a user's own tables state them.

No shipped table is read for this: only each sources.toml, and the user's own files.
"""

import re
from collections.abc import Collection, Iterable, Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

from linear_cad.base.errors import InputError
from linear_cad.catalog.library import shipped_catalogues
from linear_cad.catalog.own import cached_until_tables_change, own_folder, own_paths
from linear_cad.catalog.table import split_heading

_CODE_COLUMNS = ("part_number", "type", "alias", "also_called")


class OwnNames(NamedTuple):
    """What a user's own tables call their makers and their parts, as it is written there."""

    makers: frozenset[str]
    codes: frozenset[str]


def maker_words() -> frozenset[str]:
    """Returns the upper-case words that name a maker, shipped or in the user's own tables.

    Each word of a longer name counts by itself: "Bosch Rexroth" gives BOSCH and REXROTH.
    """
    return _maker_words(own_folder())


@cached_until_tables_change
def _maker_words(folder: Path | None) -> frozenset[str]:
    return shipped_maker_words() | words_of(_own_names(folder).makers)


@cache
def shipped_maker_words() -> frozenset[str]:
    """Returns those of `maker_words` that the shipped catalogues of parts state."""
    names = []
    for catalogue in shipped_catalogues():
        names_a_maker = catalogue.family != "standards" and not catalogue.is_anonymous
        if names_a_maker and not catalogue.has_name_in_code:
            names += [catalogue.maker, *catalogue.other_names]
    return words_of(names)


def maker_words_of(families: Collection[str]) -> frozenset[str]:
    """Returns `maker_words`, but of the shipped makers only those with tables in `families`."""
    names = [
        name
        for catalogue in shipped_catalogues()
        if catalogue.family in families
        for name in (catalogue.maker, *catalogue.other_names)
    ]
    return (words_of(names) & shipped_maker_words()) | words_of(own_names().makers)


def words_of(names: Iterable[str]) -> frozenset[str]:
    """Returns the words of all `names`, in upper case and without punctuation."""
    return frozenset(re.findall(r"\w+", " ".join(names).upper()))


def own_names() -> OwnNames:
    """Returns the makers and the codes that the user's own tables name."""
    return _own_names(own_folder())


@cached_until_tables_change
def _own_names(folder: Path | None) -> OwnNames:
    if folder is None:
        return OwnNames(frozenset(), frozenset())
    from linear_cad.catalog.own_file import OwnFile  # its readers are slow to load

    makers = set()
    codes = set()
    for path in own_paths(folder):
        try:
            own = OwnFile.read(path)
        except InputError:
            continue  # the fault is named when the family's tables are read
        if "maker" in own.facts:
            makers.add(own.facts["maker"])
        stated_codes = set(_codes_in(cells for _, cells in own.records))
        # Without a column of codes, they start with the name of the series.
        codes |= stated_codes or {path.stem}
    return OwnNames(frozenset(makers), frozenset(codes))


def _codes_in(rows: Iterable[list[str]]) -> Iterator[str]:
    """Yields the filled cells that stand under a heading of `_CODE_COLUMNS`."""
    columns: list[int] = []
    for cells in rows:
        if columns:
            yield from (cell for index, cell in enumerate(cells) if cell and index in columns)
        else:
            headings = [split_heading(cell)[0].lower().replace(" ", "_") for cell in cells]
            columns = [index for index, name in enumerate(headings) if name in _CODE_COLUMNS]
