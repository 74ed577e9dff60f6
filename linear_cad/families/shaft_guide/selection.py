"""The bushings and sets that `select` tries."""

from collections import defaultdict
from collections.abc import Hashable, Iterator
from contextlib import suppress

from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_plain
from linear_cad.families.shaft_guide.pairing import supplied
from linear_cad.families.shaft_guide.plan import plan_for
from linear_cad.families.shaft_guide.spec import BEARING_KINDS, Spec, spec_of
from linear_cad.mechanics.duty import Duty
from linear_cad.toolkit.family import Candidate, Family

_SEALS = ("two", "two-and-longitudinal", "one", "none")  # the usual choice first
_WARM_C = 60  # below the lowest printed limit, seals have no bearing on the verdict


def candidates(family: Family, duty: Duty) -> Iterator[Candidate]:
    axis, filters = duty.axis, duty.axis.select
    if filters.accuracy:
        raise InputError("Bushings have no accuracy classes.")
    environment = axis.environment
    warm = max(environment.temperature_c, environment.peak_temperature_c or 0) > _WARM_C
    alike: dict[tuple[Hashable, Hashable], list[Spec]] = defaultdict(list)
    for spec in _rated_bearings(family):
        cells = spec.row.cells
        if filters.corrosion_resistant and not spec.resists_corrosion:
            continue
        if filters.preload in (None, "adjustable" in spec.form):
            rated = (
                cells["C"],
                cells["C0"],
                cells.get("Mt"),
                cells.get("shaft"),
                spec.rating_basis,
                warm and spec.range and (spec.seals, cells.get("cage")),
            )
            alike[_size(spec), rated].append(spec)
    for (size, _), specs in alike.items():
        specs.sort(key=lambda each: _SEALS.index(each.seals))
        try:
            plan = plan_for(family, specs[0], duty)
        except InputError:
            continue  # no shaft for it, or not the one that the axis names
        length = f", {format_plain(plan.length)} mm" if specs[0].comes_with_shaft else ""
        yield Candidate(size, tuple(each.row.key + length for each in specs))


def _rated_bearings(family: Family) -> Iterator[Spec]:
    """Of the numbers that include a shaft, only the plain one that is cut to length."""
    for row in (row for kind in BEARING_KINDS for row in family.tables.rows(kind)):
        has_shaft = row.cells.get("shaft", "") not in ("", "none")
        if row.has("C") and row.has("C0") and (not has_shaft or row is supplied(row, "to-length")):
            with suppress(InputError):  # a user's row, whose fault the cross-check has named
                yield spec_of(family.tables, row)


def _size(spec: Spec) -> Hashable:
    """One set of dimensions, with one range of bushing."""
    if spec.sizes is not spec.row:
        return spec.sizes, spec.range
    dimensions = tuple(figure.value for figure in spec.figures.values())
    return spec.row.table, spec.range, spec.form, spec.is_tandem, dimensions
