"""The bushings and sets that `select` tries."""

from collections import defaultdict
from collections.abc import Hashable, Iterator
from contextlib import suppress
from functools import lru_cache, partial

from linear_cad.axis.sections import Filters, Technology
from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.library import Tables
from linear_cad.families.guides.shaft_guide.catalogue.pairing import supplied
from linear_cad.families.guides.shaft_guide.catalogue.spec import (
    BEARING_KINDS,
    HOUSED_SHAPES,
    Spec,
    spec_of,
)
from linear_cad.families.guides.shaft_guide.layout.plan import plan_for
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.toolkit.family import Family
from linear_cad.toolkit.sizes import Candidate, Size

_SEALS = ("two", "two-and-longitudinal", "one", "none")  # the usual choice first
_WARM_C = 60  # below the lowest printed limit, seals have no bearing on the verdict
_HOUSED_FROM_MM = 12  # thinner bushings are mostly pressed into the user's own parts


def sizes(family: Family, duty: Duty) -> Iterator[Size]:
    if duty.axis.select.accuracy:
        raise InputError("Bushings have no accuracy classes.")
    is_alone = duty.axis.guide.carriages_per_rail == 1
    for make_size, specs in _wanted(family.tables, duty.axis.select, is_alone):
        yield make_size(partial(_candidates, family, specs, duty))


@lru_cache(maxsize=8)
def _wanted(
    tables: Tables, filters: Filters, is_alone: bool
) -> list[tuple[partial[Size], list[Spec]]]:
    """What no load changes, so that a dialog need not find it again at each key."""
    found = []
    for specs in _by_size(tables):
        if wanted := [each for each in specs if _is_wanted(each, filters)]:
            spec, table = wanted[0], wanted[0].row.table
            line = (table, spec.sizes.table, spec.range, spec.form, spec.is_tandem)
            known = (_technology(spec), table, spec["d"], line, _rank(spec, is_alone))
            found.append((partial(Size, *known, [each.row for each in wanted]), wanted))
    return found


def _is_housed(spec: Spec) -> bool:
    return spec.kind == "linear-set" or spec.shape in HOUSED_SHAPES


def _is_wanted(spec: Spec, filters: Filters) -> bool:
    return (
        (spec.resists_corrosion or not filters.corrosion_resistant)
        and filters.preload in (None, "adjustable" in spec.form)
        and filters.shafts in (None, "supported" if spec.is_open else "free")
        and (not filters.housed or _is_housed(spec))
    )


def _technology(spec: Spec) -> Technology:
    if spec.shape == "rotary" or spec.row.has("C_rotary"):
        return "rotary-bushing"
    if spec.row.has("Mt") or spec.comes_with_shaft:
        return "spline"
    if spec.opens_sideways:
        return "side-opening"
    return "supported-shaft" if spec.is_open else "bushing"


def _rank(spec: Spec, is_alone: bool) -> tuple[float, ...]:
    wants_housing = spec.is_open or spec["d"] >= _HOUSED_FROM_MM
    unusual = (
        (spec.is_tandem and not is_alone) or "adjustable" in spec.form or "flange" in spec.shape
    )
    width, above, below = spec.envelope
    second_best = (_is_housed(spec) != wants_housing, spec.is_tandem, spec.seals == "none")
    return unusual, spec["d"], *second_best, width * (above + below), -spec.row["C"]


def _candidates(family: Family, specs: list[Spec], duty: Duty) -> Iterator[Candidate]:
    environment = duty.axis.environment
    warm = max(environment.temperature_c, environment.peak_temperature_c or 0) > _WARM_C
    alike: dict[Hashable, list[Spec]] = defaultdict(list)
    for spec in specs:
        cells = spec.row.cells
        sealing = warm and spec.range and (spec.seals, cells.get("cage"))
        ratings = (cells["C"], cells["C0"], cells.get("Mt"), spec.rating_basis)
        alike[ratings, cells.get("shaft"), sealing].append(spec)
    for group in alike.values():
        group.sort(key=lambda each: _SEALS.index(each.seals))
        try:
            plan = plan_for(family, group[0], duty)
        except InputError:
            continue  # no shaft for it, or not the one that the axis names
        length = f", {format_plain(plan.length)} mm" if group[0].comes_with_shaft else ""
        yield Candidate(tuple(each.row.key + length for each in group))


@lru_cache(maxsize=4)
def _by_size(tables: Tables) -> list[list[Spec]]:
    """Of the numbers that include a shaft, only the plain one that is cut to length."""
    found: dict[Hashable, list[Spec]] = defaultdict(list)
    for row in (row for kind in BEARING_KINDS for row in tables.rows(kind)):
        has_shaft = row.cells.get("shaft", "") not in ("", "none")
        if row.has("C") and row.has("C0") and (not has_shaft or row is supplied(row, "to-length")):
            with suppress(InputError):  # a user's row, whose fault the cross-check has named
                spec = spec_of(tables, row)
                found[_size(spec)].append(spec)
    return list(found.values())


def _size(spec: Spec) -> Hashable:
    """One set of dimensions, with one range of bushing."""
    if spec.sizes is not spec.row:
        return spec.sizes, spec.range
    dimensions = tuple(figure.value for figure in spec.figures.values())
    return spec.row.table, spec.range, spec.form, spec.is_tandem, dimensions
