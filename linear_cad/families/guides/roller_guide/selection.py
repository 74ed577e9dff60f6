"""The supports that `select` tries."""

from collections.abc import Iterator
from functools import partial

from linear_cad.base.errors import InputError
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.guides.roller_guide.plan import require_four_supports
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.toolkit.sizes import Candidate, Size


def sizes(tables: Tables, duty: Duty) -> Iterator[Size]:
    require_four_supports(duty.axis.guide)
    filters = duty.axis.select
    if filters.accuracy or filters.corrosion_resistant or filters.preload is False:
        raise InputError(
            "Roller guides are always preloaded, have no accuracy classes, and resist "
            'corrosion only in part: runs_on = "Duralloy" has their rails and racks plated.'
        )
    by_size: dict[float, list[Row]] = {}
    for row in tables.rows("support"):
        by_size.setdefault(float(row.text("size")), []).append(row)
    for size, rows in by_size.items():
        yield Size("roller", rows[0].table, size, "rollers", (0, size), rows, partial(_alike, rows))


def _alike(rows: list[Row]) -> Iterator[Candidate]:
    numbers: dict[str, list[str]] = {}
    for row in rows:
        rollers = "three" if row.has("roller_3") else row.text("roller_2")
        numbers.setdefault(rollers, []).append(row.key)
    return (Candidate(tuple(each)) for each in numbers.values())
