"""The bushings and sets that `select` tries."""

from collections import defaultdict
from collections.abc import Hashable, Iterator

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
    """One size is one dimension table's row, with one range of bushing."""
    axis, filters = duty.axis, duty.axis.select
    if filters.accuracy:
        raise InputError("Bushings have no accuracy classes.")
    environment = axis.environment
    warm = max(environment.temperature_c, environment.peak_temperature_c or 0) > _WARM_C
    alike: dict[tuple[Hashable, Hashable], list[Spec]] = defaultdict(list)
    for row in (row for kind in BEARING_KINDS for row in family.tables.rows(kind)):
        cells = row.cells
        # Of the numbers that include a shaft, only the plain one that is cut to length.
        special_shaft = cells.get("shaft", "none") != "none" and row is not supplied(
            row, "to-length"
        )
        if special_shaft or (filters.corrosion_resistant and cells["corrosion_resistant"] != "yes"):
            continue
        if filters.preload in (None, "adjustable" in cells["form"]):
            spec = spec_of(family.tables, row)
            rated = (
                cells["C"],
                cells["C0"],
                cells.get("Mt"),
                cells.get("shaft"),
                cells.get("rating_basis"),
                warm and (cells["seals"], cells.get("cage")),
            )
            alike[(spec.sizes, spec.range), rated].append(spec)
    for (size, _), specs in alike.items():
        specs.sort(key=lambda each: _SEALS.index(each.row.cells["seals"]))
        try:
            plan = plan_for(family, specs[0], duty)
        except InputError:
            continue  # no shaft for it, or not the one that the axis names
        length = f", {format_plain(plan.length)} mm" if specs[0].comes_with_shaft else ""
        yield Candidate(size, tuple(each.row.key + length for each in specs))
