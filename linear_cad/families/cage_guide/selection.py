"""The cages that `select` tries."""

from collections.abc import Iterator
from functools import partial

from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.cage_guide import codes, parts
from linear_cad.families.cage_guide.cages import Cage
from linear_cad.families.cage_guide.design import arrangement_of
from linear_cad.families.cage_guide.lengths import shortest_cage
from linear_cad.families.cage_guide.rating import rate
from linear_cad.mechanics.duty import Duty
from linear_cad.toolkit.sizes import Candidate, Size

_LENGTHS_TRIED = (1, 1.5, 2.25, 3.5)  # times the shortest cage that the stroke allows
_SHORTEST_TRIED_MM = 50
_MENDED_BY_LENGTH = ("life", "static safety", "mean load", "peak load", "lift-off", "limit load")


def sizes(tables: Tables, duty: Duty) -> Iterator[Size]:
    """Each angled cage."""
    guide, filters = duty.axis.guide, duty.axis.select
    arrangement = arrangement_of(guide)
    if guide.rails == 1 and duty.axis.anti_rotation.lever_mm:
        duty = duty.with_anti_rotation
    if filters.corrosion_resistant or (filters.accuracy or "Q2").upper() not in ("Q10", "Q6", "Q2"):
        raise InputError(
            "Cage guides have the qualities Q10, Q6 and Q2, and resist corrosion only with the "
            "suffixes DSV and BK."
        )
    if filters.preload not in (None, arrangement != "open"):
        raise InputError(
            f"A cage guide of the {arrangement} arrangement is "
            f"{'never' if arrangement == 'open' else 'always'} preloaded."
        )
    shortest = max(shortest_cage(tables, duty, arrangement), _SHORTEST_TRIED_MM)
    longest = max(row["Lmax"] for row in tables.rows("cage") if row.has("Lmax"))
    if shortest > longest:
        raise InputError(
            f"The stroke needs a cage of {format_plain(shortest)} mm; the longest is {longest:g} "
            "mm."
        )
    bases: dict[str, list[Row]] = {}
    for row in tables.rows("cage"):
        if (
            row.cells["form"] == "angled"
            and row.has("rails")
            and (arrangement != "LUE" or row.cells["material"] == "aluminium")
        ):
            bases.setdefault(row.text("base"), []).append(row)
    for rows in bases.values():
        rows.sort(key=lambda row: row.cells["material"] != "aluminium")
        first = rows[0]
        yield Size(
            "cage",
            first.table.maker,
            first["B1"],
            first.text("series"),
            (0, first["B1"], first["C0"]),
            rows,
            partial(_first_that_passes, tables, rows, duty, shortest),
        )


def _first_that_passes(
    tables: Tables, rows: list[Row], duty: Duty, shortest: float
) -> list[Candidate]:
    """Of a few lengths; or else the longest of them."""
    given, found = duty.axis.guide.cage_length_mm, []
    lengths = [Cage.at_least(rows[0], factor * shortest).length for factor in _LENGTHS_TRIED]
    for length in [Cage.within(rows[0], given).length] if given else lengths:
        made = [
            parts.make(tables, codes.Order(codes.cage_variant(row), {"length": length}))
            for row in rows
        ]
        try:
            result = rate(tables, made[0], duty)
        except InputError:
            break  # no rail of this arrangement for it
        found = [Candidate(tuple(part.order_code for part in made))]
        faults = (f.topic for f in result.findings if f.level in ("fail", "unverified"))
        if not any(topic.startswith(_MENDED_BY_LENGTH) for topic in faults):
            break
    return found
