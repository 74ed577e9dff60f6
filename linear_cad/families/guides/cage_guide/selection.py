"""The cages that `select` tries."""

from collections.abc import Iterator
from functools import partial

from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.guides.cage_guide.catalogue import parts, rows, suffix_table, variants
from linear_cad.families.guides.cage_guide.catalogue.cages import Cage
from linear_cad.families.guides.cage_guide.catalogue.orders import Order
from linear_cad.families.guides.cage_guide.layout.design import (
    OPEN,
    SYSTEM,
    arrangement_of,
    cage_travel,
    guideway_for,
)
from linear_cad.families.guides.cage_guide.layout.stated_rail import read_stated_rail
from linear_cad.families.guides.cage_guide.rating.lengths import shortest_cage
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.toolkit.sizes import Candidate, Rank, Size

_LENGTHS_TRIED = (1, 1.5, 2.25, 3.5)  # times the shortest cage that the stroke allows
_SHORTEST_TRIED_MM = 50


def sizes(tables: Tables, duty: Duty) -> Iterator[Size]:
    """A size for each angled cage in `tables`. Raises InputError if `duty` rules them all out."""
    arrangement = arrangement_of(duty.axis.guide)
    _require_filters_met(tables, duty, arrangement)
    shortest = max(shortest_cage(tables, duty, arrangement), _SHORTEST_TRIED_MM)
    longest = max(cage["Lmax"] for cage in tables.rows("cage") if cage.has("Lmax"))
    if shortest > longest:
        raise InputError(
            f"The stroke needs a cage of {format_plain(shortest)} mm; "
            f"the longest is {longest:g} mm."
        )
    for cages in _angled_cages(tables, arrangement):
        usual = cages[0]
        yield Size(
            "cage",
            usual.table,
            usual["B1"],
            usual.text("series"),
            Rank(is_unusual=False, step=usual["B1"], preference=(usual["C0"],)),
            cages,
            partial(_candidates, tables, cages, duty, shortest),
        )


def _require_filters_met(tables: Tables, duty: Duty, arrangement: str) -> None:
    filters = duty.axis.select
    qualities = suffix_table.whole_group(tables, "quality")
    asks_other_accuracy = filters.accuracy and filters.accuracy.upper() not in qualities
    if filters.corrosion_resistant or asks_other_accuracy:
        raise InputError(
            f"Cage guides have the qualities {', '.join(qualities[:-1])} and {qualities[-1]}, "
            "and resist corrosion only with the suffixes DSV and BK."
        )
    is_preloaded = arrangement != OPEN
    if filters.preload not in (None, is_preloaded):
        when = "always" if is_preloaded else "never"
        raise InputError(f"A cage guide of the {arrangement} arrangement is {when} preloaded.")


def _angled_cages(tables: Tables, arrangement: str) -> list[list[Row]]:
    """For each type that has rails, its rows in every material, the standard one first."""
    by_type: dict[str, list[Row]] = {}
    for cage in tables.rows("cage"):
        if arrangement == SYSTEM and not rows.has_standard_material(cage):
            continue
        if cage.cells["form"] == "angled" and cage.has("rails"):
            by_type.setdefault(cage.text("base"), []).append(cage)
    return [
        sorted(cages, key=lambda cage: not rows.has_standard_material(cage))
        for cages in by_type.values()
    ]


def _candidates(
    tables: Tables, cages: list[Row], duty: Duty, shortest: float
) -> Iterator[Candidate]:
    """One for each length that is tried, the shortest first, with its code in every material.

    Raises InputError if the cage has no rail of this arrangement, or not the one that is named.
    """
    lengths = _lengths(tables, cages[0], duty, shortest)
    for length in lengths:
        orders = [Order(variants.cage_variant(cage), {"length": length}) for cage in cages]
        try:
            cage_parts = [parts.make_cage(tables, order) for order in orders]
            guideway_for(tables, cage_parts[0], duty)
        except InputError:
            if length == lengths[0]:
                raise
            return  # longer than it is made
        yield Candidate(tuple(part.order_code for part in cage_parts))


def _lengths(tables: Tables, cage: Row, duty: Duty, shortest: float) -> list[float]:
    """Those in mm to try of `cage`. On a stated rail, the last is the longest that it allows."""
    guide = duty.axis.guide
    if guide.cage_length_mm:
        return [Cage.within(cage, guide.cage_length_mm).length]
    lengths = [Cage.at_least(cage, factor * shortest).length for factor in _LENGTHS_TRIED]
    order = Order(variants.cage_variant(cage), {"length": lengths[0]})
    rail_mm = guide.runs_on and read_stated_rail(tables, order, guide.runs_on).length(tables)
    if not rail_mm:
        return lengths
    room_mm = rail_mm - cage_travel(duty)
    if cage.has("Lmax"):
        room_mm = min(room_mm, cage["Lmax"])
    if room_mm <= lengths[0]:
        return lengths[:1]
    longest = Cage.within(cage, room_mm).length
    return [*(length for length in lengths if length < longest), longest]
