"""A Result is pickled as what made it, and is rated again when it is loaded."""

import math
import warnings
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from linear_cad.axis.sections import Axis
from linear_cad.base.errors import InputWarning
from linear_cad.catalog.own import own_folder, own_tables_as_they_were
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.motion.travel import Fault, Travel
from linear_cad.mechanics.verdict.result import Remedy, Result
from linear_cad.model.part import Part
from linear_cad.workflows.check import rate
from linear_cad.workflows.drives.reach import find_reach


def reduce_result(result: Result) -> tuple[Any, ...]:
    """What pickle stores of `result`. The travel goes along, so that a log's file need not."""
    duty = result.duty
    outcome = (result.verdict, result.life_km, result.static_safety)
    return rate_again, (
        result.part,
        duty.stated_axis,
        duty.travel,
        own_folder(),
        result.find_remedies,
        outcome,
    )


def rate_again(
    part: Part,
    axis: Axis,
    travel: Travel,
    tables: Path | None,
    find_remedies: Callable[[Result], list[Remedy]] | None,
    was: tuple[str, float, float],
) -> Result:
    """Rates `part` on `axis` and `travel`, with the own `tables` that were in use.

    Stored pickles name this function and its module, and give its arguments in this order. The
    result gets `find_remedies`. A warning says if it differs from what it `was`: its verdict, life
    and static safety.
    """
    with own_tables_as_they_were(tables):
        result = rate(part, Duty(axis, _with_coded_faults(travel)))
    result = replace(result, find_remedies=find_remedies)
    if find_remedies:  # it came from `check`
        result = replace(result, find_reach=partial(find_reach, rate=rate))
    verdict, life_km, static_safety = was
    is_same = (
        result.verdict == verdict
        and math.isclose(result.life_km, life_km)
        and math.isclose(result.static_safety, static_safety)
    )
    if not is_same:
        warnings.warn(
            f"{part.order_code} rates differently than when it was pickled, since the tables or "
            "the program have changed. This is the new result.",
            InputWarning,
            stacklevel=2,
        )
    return result


def _with_coded_faults(travel: Travel) -> Travel:
    """In pickle format 1 a fault is a bare pair of status and reason."""
    faults = [
        fault if isinstance(fault, Fault) else Fault(*fault, code="motion-fault")
        for fault in travel.faults
    ]
    readings = [
        reading._replace(travel=_with_coded_faults(reading.travel))
        for reading in travel.other_readings
    ]
    return replace(travel, faults=faults, other_readings=readings)
