"""The rails that go with a support in a given axis."""

import math
from collections import Counter
from dataclasses import dataclass
from itertools import product

from linear_cad.axis.sections import Guide
from linear_cad.base.errors import InputError
from linear_cad.catalog.table import Row
from linear_cad.families.guides.roller_guide.codes import PLATING
from linear_cad.families.guides.roller_guide.parts import for_size
from linear_cad.toolkit.family import Family
from linear_cad.toolkit.typed_codes import compact


@dataclass(frozen=True)
class Plan:
    """Each list holds one type in its stock lengths."""

    rails: list[Row]
    guideway_racks: list[Row]  # a rack with a running edge, in place of rail 1; or empty
    is_plated: bool


def require_four_supports(guide: Guide) -> None:
    if (guide.rails, guide.carriages_per_rail) != (2, 2):
        raise InputError(
            "Roller guides have four supports. Set rails = 2 and carriages_per_rail = 2."
        )


def plan_for(family: Family, support: Row, guide: Guide) -> Plan:
    """`runs_on` may name a flat rail, or a guideway rack that takes the place of rail 1.

    The word Duralloy in it has all rails and racks plated.
    """
    size = support.text("size")
    rails = for_size(family.tables, "rail", size)
    racks = for_size(family.tables, "rack", size)
    guideways = [row for row in racks if row.cells["guideway"] == "yes"]
    runs_on, platings = PLATING.subn("", guide.runs_on or "")
    named = named_row(runs_on, rails + guideways, "runs_on") if runs_on.strip() else None
    if named in rails:
        rail = named
    elif named:
        rail = next(row for row in rails if row["width"] == named["width"])
    else:  # the one with the most stock lengths wastes least
        most = Counter(row.cells["type"] for row in rails).most_common(1)[0][0]
        rail = next(row for row in rails if row.cells["type"] == most)
    assert rail
    guideway_racks = stock_of_type(named, racks) if named and named in guideways else []
    return Plan(stock_of_type(rail, rails), guideway_racks, bool(platings))


def named_row(text: str, rows: list[Row], key: str) -> Row:
    for row in rows:
        if compact(text) in (
            compact(row.key),
            compact(row.cells["type"]),
            compact(row.key + row.cells["type"]),
        ):
            return row
    types = ", ".join(dict.fromkeys(row.cells["type"] for row in rows))
    raise InputError(f"[guide]: {key} = {text!r} does not suit this size. Take one of: {types}.")


def stock_of_type(one: Row, rows: list[Row]) -> list[Row]:
    return [row for row in rows if row.cells["type"] == one.cells["type"]]


def stock_pieces(stock: list[Row], needed: float) -> list[Row]:
    """One piece if any is long enough; else those with the least excess, the longest first."""
    if whole := [row for row in stock if row["L"] >= needed]:
        return [min(whole, key=lambda row: row["L"])]
    longest, *others = sorted(stock, key=lambda row: -row["L"])

    def filled(counts: tuple[int, ...]) -> list[Row]:
        short = [row for row, count in zip(others, counts, strict=True) for _ in range(count)]
        rest = needed - sum(row["L"] for row in short)
        return [longest] * max(0, math.ceil(rest / longest["L"] - 1e-9)) + short

    # Five of a shorter length can always be traded for longest ones.
    options = map(filled, product(range(5), repeat=len(others)))
    return min(options, key=lambda pieces: (sum(row["L"] for row in pieces), len(pieces)))
