"""What the suffixes of an order code stand for. Only this module reads the table of options."""

import re
from collections.abc import Iterable
from functools import lru_cache

from linear_cad.catalog.library import Tables

PLAIN = "plain"  # the version of a rail or cage that has neither a rack nor a coating

# The words of the column `means`. First the forms of a rail's fixing holes:
COUNTERBORED = "counterbored"
COUNTERBORED_AND_TAPPED = "counterbored and tapped"
COUNTERBORED_WITH_NUT = "counterbored with nut"
TAPPED = "tapped"
THROUGH = "through"
# Then what other suffixes do to a rail:
NO_END_THREADS = "no end threads"
NO_THREADS_AT_START = "no threads at start"
NO_THREADS_AT_END = "no threads at end"
ROUGH_GROUND = "rough-ground"
TOLERANCED_PITCH = "toleranced pitch"

# The table lists matching codes for up to four rails, but they go on to any number.
_COUNTED_MATCHING = re.compile(r"[2-9]S(AR|A|R)?X?")


@lru_cache(maxsize=32)
def _filled_cells(tables: Tables, column: str) -> dict[str, str]:
    """The cells of one column that are not empty, by suffix."""
    return {row.key: row.cells[column] for row in tables.rows("option") if row.has(column)}


def is_counted_matching(suffix: str) -> bool:
    """True if `suffix` asks for a number of matched rails, as 2SA and 6SX do."""
    return _COUNTED_MATCHING.fullmatch(suffix) is not None


def group_of(tables: Tables, suffix: str) -> str | None:
    """The group in which `tables` lists `suffix`, such as "seal"; None if it is not listed."""
    if is_counted_matching(suffix):
        return "matching"
    return _filled_cells(tables, "group").get(suffix)


def in_group(tables: Tables, suffixes: Iterable[str], group: str) -> tuple[str, ...]:
    """Those of `suffixes` that `tables` lists in `group`."""
    return tuple(suffix for suffix in suffixes if group_of(tables, suffix) == group)


@lru_cache(maxsize=64)
def whole_group(tables: Tables, group: str) -> tuple[str, ...]:
    """All suffixes that `tables` lists in `group`, in their order."""
    return in_group(tables, _filled_cells(tables, "group"), group)


def standard(tables: Tables, group: str) -> str:
    """The suffix of `group` that `tables` marks as the one supplied unless another is ordered."""
    marks = _filled_cells(tables, "standard")
    suffixes = whole_group(tables, group)
    return next((suffix for suffix in suffixes if marks.get(suffix) == "yes"), suffixes[0])


def rack_version(tables: Tables) -> str:
    """The suffix in `tables` for a rail with a rack, and for a cage with the gear that meets it."""
    return whole_group(tables, "rack")[0]


def meanings(tables: Tables, suffixes: Iterable[str]) -> set[str]:
    """What `suffixes` mean, in the words of the column `means` of `tables`."""
    by_suffix = _filled_cells(tables, "means")
    return {by_suffix[suffix] for suffix in suffixes if suffix in by_suffix}


def suffix_for(tables: Tables, meaning: str) -> str:
    """The suffix that has `meaning` in `tables`. A meaning without one is returned as it is."""
    for suffix, its_meaning in _filled_cells(tables, "means").items():
        if its_meaning == meaning:
            return suffix
    return meaning


def without_hand(holes: str) -> str:
    """The hole type `holes` without the L or R that it has on a rail with a wedge."""
    return holes.rstrip("LR")


def is_right_hand(holes: str) -> bool:
    """True if `holes` is the hole type of a right-hand rail, such as T15R."""
    return holes.endswith("R")


def hole_form(tables: Tables, holes: str) -> str | None:
    """The form of the hole type `holes`, such as TAPPED; None if `tables` gives none."""
    return _filled_cells(tables, "means").get(without_hand(holes))


def stand_in_holes(tables: Tables, holes: str) -> str:
    """The hole type that `tables` gives a rail which is not sold with `holes`."""
    return _filled_cells(tables, "stand_in").get(holes) or standard(tables, "holes")


def grade_for_quality(tables: Tables, quality: str) -> str | None:
    """The grade of elements that `tables` pairs with rails of `quality`; None if any will do."""
    return _filled_cells(tables, "grade").get(quality)
