"""The rail that an axis names with its key runs_on."""

from dataclasses import replace
from functools import lru_cache

from linear_cad.base.errors import InputError, WrongRail
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.guides.ball_rail.catalogue import rails, sets
from linear_cad.families.guides.ball_rail.catalogue.figures import rail_rows
from linear_cad.families.guides.ball_rail.catalogue.maker_rules import (
    Classes,
    digit_of,
    names_of,
    type_of,
)
from linear_cad.families.guides.ball_rail.catalogue.orders import EXAMPLE_LENGTH_MM, Order
from linear_cad.families.guides.ball_rail.family import BallRails
from linear_cad.toolkit.typed_codes import compact, tidy

_TELLING_CHARACTERS = 3  # so many at the start of a code tell a ball rail from a shaft


def named_rail(family: BallRails, carriage: Order, runs_on: str | None) -> Order | None:
    """Returns the rail of `family` that `runs_on` names for a `carriage`, with any length and T1.

    It returns None if `runs_on` is left out, or is meant for another family. It raises InputError
    if the carriage cannot run on that rail.
    """
    if not runs_on:
        return None
    code = tidy(runs_on)
    rows = rail_rows(family.tables, carriage.row)
    for row in rows:
        if compact(code) in map(compact, names_of(row)):
            return sets.rail_order(carriage, row)
    try:
        named = family.read(code)
    except InputError as error:
        raise InputError(f"[guide]: runs_on: {error}") from None
    if isinstance(named, Order) and named.row in rows:
        return _as_named(carriage, named)
    if named is None and compact(code)[:_TELLING_CHARACTERS] not in _starts_of_rails(family.tables):
        return None
    suitable = " or ".join(_plain_name(carriage, row) for row in rows)
    raise WrongRail(
        f"[guide]: {type_of(carriage.row)} cannot run on {runs_on}. "
        f"Give {suitable}, with or without a length, or leave runs_on out."
    )


def uses_runs_on(family: BallRails, order: Order, runs_on: str) -> bool:
    """Whether the carriage or set of `family` in `order` is laid out on the rail in `runs_on`.

    A set's own code says which rail it has, so there `runs_on` can only agree with it.
    """
    try:
        rail = named_rail(family, order, runs_on)
    except InputError:
        return False
    if rail is None:
        return False
    if order.on_rail is None:
        return True
    return rail.row is order.on_rail and rail.values.items() <= order.values.items()


@lru_cache(maxsize=8)
def _starts_of_rails(tables: Tables) -> set[str]:
    names = [name for row in tables.rows("rail") for name in names_of(row)]
    return {compact(name)[:_TELLING_CHARACTERS] for name in names}


def _plain_name(carriage: Order, rail: Row) -> str:
    """Returns the rail's type; or its part number, where the maker has no types."""
    return type_of(rail) if rail.has("type") else sets.rail_order(carriage, rail).part_number


def _as_named(carriage: Order, named: Order) -> Order:
    """Returns the `named` rail, in the carriage's classes where its own code states none."""
    suitable = sets.rail_order(carriage, named.row)
    stated = {name: row for name, row in named.classes.items() if digit_of(row)}
    if carriage.is_sold_as_set:
        _require_classes_of_the_set(carriage, stated)
    rail = replace(
        suitable,
        classes={**suitable.classes, **stated},
        values=named.values,
        hole_caps=suitable.hole_caps or named.hole_caps,
    )
    if not rail.values:
        return rail
    if "length" not in rail.values:
        example = replace(rail, values={**rail.values, "length": EXAMPLE_LENGTH_MM}).code()
        raise InputError(f"[guide]: runs_on lacks the rail's length. Add it, as in {example}.")
    return rails.with_checked_lengths(rail)


def _require_classes_of_the_set(carriage: Order, of_rail: Classes) -> None:
    """A set's code has one accuracy and one steel, for its rails and carriages alike."""
    for name, row in of_rail.items():
        of_carriage = carriage.all_classes.get(name)
        if of_carriage and of_carriage.key != row.key:
            raise InputError(
                f"[guide]: {carriage.code()} is sold as a set with its rail, "
                f"but runs_on names the {name} {row.key}. Give both the same {name}."
            )
