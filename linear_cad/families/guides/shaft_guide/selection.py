"""The bushings and sets that `select` tries."""

from collections import defaultdict
from collections.abc import Hashable, Iterator
from contextlib import suppress
from functools import lru_cache, partial
from typing import NamedTuple

from linear_cad.axis.sections import Filters, Technology
from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.guides.shaft_guide.catalogue.pairing import with_shaft_supply
from linear_cad.families.guides.shaft_guide.catalogue.spec import (
    BEARING_KINDS,
    HOUSED_SHAPES,
    Spec,
    spec_of,
)
from linear_cad.families.guides.shaft_guide.layout.plan import plan_for
from linear_cad.families.guides.shaft_guide.rating.temperature import highest_temperature
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.toolkit.family import Family
from linear_cad.toolkit.sizes import Candidate, Footprint, Rank, Size

_SEALS = ("two", "two-and-longitudinal", "one", "none")  # the usual choice first
_WARM_C = 60  # below the lowest printed limit, seals do not affect the verdict
_HOUSED_FROM_MM = 12  # thinner bushings are mostly pressed into the user's own parts


class _Preference(NamedTuple):
    """The order in which sizes of one diameter are preferred: the lowest first, field by field."""

    is_housed_unusually: bool
    is_tandem: bool
    is_unsealed: bool
    section_mm2: float
    negative_C: float


class _WantedSize(NamedTuple):
    """The bearings of one size that pass the filters, and their Size but for its candidates."""

    bearings: list[Spec]
    make_size: "partial[Size]"


def sizes(family: Family, duty: Duty) -> Iterator[Size]:
    """Yield each size of `family` that passes the filters of `duty`, without rating it."""
    if duty.axis.select.accuracy:
        raise InputError("Bushings have no accuracy classes.")
    is_alone_on_shaft = duty.axis.guide.carriages_per_rail == 1
    for wanted in _wanted_sizes(family.tables, duty.axis.select, is_alone_on_shaft):
        yield wanted.make_size(candidates=partial(_candidates, family, wanted.bearings, duty))


@lru_cache(maxsize=8)
def _wanted_sizes(tables: Tables, filters: Filters, is_alone_on_shaft: bool) -> list[_WantedSize]:
    """Return what no load changes, so that a dialog need not find it again at each key."""
    wanted = []
    for of_one_size in _bearings_by_size(tables):
        bearings = [bearing for bearing in of_one_size if _passes(bearing, filters)]
        if not bearings:
            continue
        first = bearings[0]
        table = first.row.table
        make_size = partial(
            Size,
            technology=_technology(first),
            table=table,
            nominal=first["d"],
            line=(table, first.dimension_row.table, first.range, first.form, first.is_tandem),
            rank=_rank(first, is_alone_on_shaft),
            footprint=_footprint(first),
            rows=[bearing.row for bearing in bearings],
        )
        wanted.append(_WantedSize(bearings, make_size))
    return wanted


def _is_housed(bearing: Spec) -> bool:
    return bearing.kind == "linear-set" or bearing.shape in HOUSED_SHAPES


def _passes(bearing: Spec, filters: Filters) -> bool:
    shafts = "supported" if bearing.is_open else "free"
    return (
        (bearing.resists_corrosion or not filters.corrosion_resistant)
        and filters.preload in (None, bearing.is_adjustable)
        and filters.shafts in (None, shafts)
        and (_is_housed(bearing) or not filters.housed)
    )


def _technology(bearing: Spec) -> Technology:
    if bearing.is_rotary:
        return "rotary-bushing"
    if bearing.row.has("Mt") or bearing.comes_with_shaft:
        return "spline"
    if bearing.opens_sideways:
        return "side-opening"
    return "supported-shaft" if bearing.is_open else "bushing"


def _rank(bearing: Spec, is_alone_on_shaft: bool) -> Rank:
    is_needless_tandem = bearing.is_tandem and not is_alone_on_shaft
    is_usually_housed = bearing.is_open or bearing["d"] >= _HOUSED_FROM_MM
    envelope = bearing.envelope
    preference = _Preference(
        is_housed_unusually=_is_housed(bearing) != is_usually_housed,
        is_tandem=bearing.is_tandem,
        is_unsealed=bearing.seals == "none",
        section_mm2=envelope.width * (envelope.above + envelope.below),
        negative_C=-bearing.row["C"],
    )
    is_unusual = is_needless_tandem or bearing.is_adjustable or "flange" in bearing.shape
    return Rank(is_unusual, bearing["d"], preference)


def _footprint(bearing: Spec) -> Footprint:
    """A side-opening set does not stand centred on its shaft, so its width says nothing."""
    return Footprint(bearing["length"], 0 if bearing.opens_sideways else bearing.envelope.width)


def _candidates(family: Family, bearings: list[Spec], duty: Duty) -> list[Candidate]:
    """Return a candidate for each group of part numbers that are rated alike.

    Raises InputError if none runs on the shaft that the axis names.
    """
    is_warm = highest_temperature(duty.axis.environment) > _WARM_C
    groups: dict[Hashable, list[Spec]] = defaultdict(list)
    for bearing in bearings:
        groups[_what_is_rated(bearing, is_warm)].append(bearing)
    candidates = []
    refusals = []
    for group in groups.values():
        group.sort(key=lambda bearing: _SEALS.index(bearing.seals))
        try:
            plan = plan_for(family, group[0], duty)
        except InputError as error:
            refusals.append(error)
            continue
        length = f", {format_plain(plan.shortest_length)} mm" if group[0].comes_with_shaft else ""
        candidates.append(Candidate(tuple(bearing.row.key + length for bearing in group)))
    if not candidates and duty.axis.guide.runs_on:
        raise refusals[0]
    return candidates


def _what_is_rated(bearing: Spec, is_warm: bool) -> Hashable:
    """Return all by which the verdict of one size can differ between its part numbers."""
    cells = bearing.row.cells
    key = (cells["C"], cells["C0"], cells.get("Mt"), bearing.rating_basis, cells.get("shaft"))
    if is_warm and bearing.range:
        return (*key, bearing.seals, cells.get("cage"))
    return key


@lru_cache(maxsize=4)
def _bearings_by_size(tables: Tables) -> list[list[Spec]]:
    by_size: dict[Hashable, list[Spec]] = defaultdict(list)
    for kind in BEARING_KINDS:
        for row in filter(_is_selectable, tables.rows(kind)):
            with suppress(InputError):  # a user's row, whose fault the cross-check has named
                bearing = spec_of(tables, row)
                by_size[_size_key(bearing)].append(bearing)
    return list(by_size.values())


def _is_selectable(row: Row) -> bool:
    """A row needs its ratings. Of those with a shaft, only the plain one cut to length counts."""
    if not (row.has("C") and row.has("C0")):
        return False
    has_shaft = row.cells.get("shaft", "") not in ("", "none")
    return not has_shaft or row is with_shaft_supply(row, "to-length")


def _size_key(bearing: Spec) -> Hashable:
    """Return what is alike for one set of dimensions with one range of bushing."""
    if bearing.dimension_row is not bearing.row:
        return bearing.dimension_row, bearing.range
    dimensions = tuple(figure.value for figure in bearing.figures.values())
    return bearing.row.table, bearing.range, bearing.form, bearing.is_tandem, dimensions
