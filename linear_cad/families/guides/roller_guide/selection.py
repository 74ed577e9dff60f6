"""The supports that `select` tries."""

from collections.abc import Iterator
from functools import partial

from linear_cad.base.errors import InputError
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.guides.roller_guide.codes import PLATING
from linear_cad.families.guides.roller_guide.parts import has_counter_roller
from linear_cad.families.guides.roller_guide.plan import require_four_supports
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.toolkit.sizes import Candidate, Rank, Size


def sizes(tables: Tables, duty: Duty) -> Iterator[Size]:
    """Each size of support in `tables`. Raises InputError if `duty` rules them all out."""
    require_four_supports(duty.axis.guide)
    filters = duty.axis.select
    if filters.accuracy or filters.corrosion_resistant or filters.preload is False:
        raise InputError(
            "Roller guides are always preloaded, have no accuracy classes, and resist corrosion "
            f'only in part: runs_on = "{PLATING}" has their rails and racks plated.'
        )
    by_size: dict[float, list[Row]] = {}
    for support in tables.rows("support"):
        by_size.setdefault(float(support.text("size")), []).append(support)
    for size, supports in by_size.items():
        candidates = partial(_candidates, supports)
        rank = Rank(is_unusual=False, step=size)
        yield Size("roller", supports[0].table, size, "rollers", rank, supports, candidates)


def _candidates(supports: list[Row]) -> Iterator[Candidate]:
    """Supports with three rollers all rate alike. Those with two differ by their side roller."""
    numbers_by_rollers: dict[str, list[str]] = {}
    for support in supports:
        rollers = "three" if has_counter_roller(support) else support.text("roller_2")
        numbers_by_rollers.setdefault(rollers, []).append(support.key)
    for numbers in numbers_by_rollers.values():
        yield Candidate(tuple(numbers))
