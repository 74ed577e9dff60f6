"""The grease that the maker recommends for a bearing, and how much of it where that is printed."""

from linear_cad.catalog.figure import Figure
from linear_cad.catalog.table import Row
from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec


def figures(spec: Spec) -> dict[str, Figure]:
    """Return the grease and its amounts for the bearing `spec`; none if it is of no range."""
    data: dict[str, Figure] = {}
    if not spec.range:
        return data
    suitable = [row for row in spec.tables.rows("grease") if _suits(row, spec["d"])]
    if suitable:
        data["grease"] = suitable[0].figure("name")
        data["grease_part_number"] = suitable[0].figure("part_number")
        data["grease_temperature_max"] = suitable[0].figure("temperature_max")
    form = "open" if spec.is_open else "closed"
    amounts = spec.tables.find("grease-quantity", spec.range, form, spec.row.text("d"))
    if amounts and spec.row.table.name in amounts.table.listed("series"):
        data["grease_first_fill_max"] = amounts.figure("first_fill")
        data["grease_refill_max"] = amounts.figure("refill")
    return data


def _suits(grease: Row, d: float) -> bool:
    is_too_thin = grease.has("d_from") and d < grease["d_from"]
    is_too_thick = grease.has("d_below") and d >= grease["d_below"]
    return not (is_too_thin or is_too_thick)
