"""Rules of sizing that a maker prints for a series, or that are borrowed where it prints none."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from linear_cad.base.errors import InputError
from linear_cad.catalog.own import family_tables

Facts = Mapping[str, str]  # of a series' table; catalogs/README.md lists them


class SeriesRule(NamedTuple):
    """The numbers of one fact, and the makers that it is borrowed from, if it is."""

    numbers: tuple[float, ...]
    lender: str = ""


def series_rule(facts: Facts, name: str) -> SeriesRule:
    """The fact with this `name` among `facts`; failing that, the one that other makers print."""
    if facts.get(name):
        return SeriesRule(numbers_in(facts[name]))
    row = family_tables("standards").row("borrowed-rule", name)
    return SeriesRule(numbers_in(row.text("value")), row.text("lender"))


@lru_cache(maxsize=64)
def numbers_in(fact: str) -> tuple[float, ...]:
    """The numbers that `fact` lists. Raises InputError if it has anything else."""
    try:
        return tuple(float(word) for word in re.split(r"[ ,;]+", fact.strip()) if word)
    except ValueError:
        raise InputError(
            f"The factors {fact!r} of a table are not all numbers. Use decimal points."
        ) from None
