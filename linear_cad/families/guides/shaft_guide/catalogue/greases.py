"""The grease that the maker recommends for a bearing, and how much of it where that is printed."""

import math

from linear_cad.catalog.figure import Figure
from linear_cad.catalog.table import Row
from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec


def figures(spec: Spec) -> dict[str, Figure]:
    found: dict[str, Figure] = {}
    if not spec.range:
        return found
    if grease := next((row for row in spec.tables.rows("grease") if _suits(row, spec["d"])), None):
        found["grease"] = grease.figure("name")
        found["grease_part_number"] = grease.figure("part_number")
        found["grease_temperature_max"] = grease.figure("temperature_max")
    form = "open" if spec.is_open else "closed"
    amounts = spec.tables.find("grease-quantity", spec.range, form, spec.row.text("d"))
    if amounts and spec.row.table.name in amounts.table.listed("series"):
        found["grease_first_fill_max"] = amounts.figure("first_fill")
        found["grease_refill_max"] = amounts.figure("refill")
    return found


def _suits(grease: Row, d: float) -> bool:
    smallest = grease["d_from"] if grease.has("d_from") else 0
    too_large = grease["d_below"] if grease.has("d_below") else math.inf
    return smallest <= d < too_large
