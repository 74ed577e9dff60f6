"""The cages that `select` tries."""

from collections.abc import Iterator
from functools import partial

from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.guides.cage_guide.catalogue import codes, parts
from linear_cad.families.guides.cage_guide.catalogue.cages import Cage
from linear_cad.families.guides.cage_guide.layout.design import arrangement_of, guideway_for
from linear_cad.families.guides.cage_guide.rating.lengths import shortest_cage
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.toolkit.sizes import Candidate, Size

_LENGTHS_TRIED = (1, 1.5, 2.25, 3.5)  # times the shortest cage that the stroke allows
_SHORTEST_TRIED_MM = 50


def sizes(tables: Tables, duty: Duty) -> Iterator[Size]:
    """Each angled cage."""
    guide, filters = duty.axis.guide, duty.axis.select
    arrangement = arrangement_of(guide)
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
            first.table,
            first["B1"],
            first.text("series"),
            (0, first["B1"], first["C0"]),
            rows,
            partial(_by_length, tables, rows, duty, shortest),
        )


def _by_length(tables: Tables, rows: list[Row], duty: Duty, shortest: float) -> Iterator[Candidate]:
    """The shortest first."""
    given = duty.axis.guide.cage_length_mm
    lengths = [Cage.at_least(rows[0], factor * shortest).length for factor in _LENGTHS_TRIED]
    for length in [Cage.within(rows[0], given).length] if given else lengths:
        try:
            made = [
                parts.make(tables, codes.Order(codes.cage_variant(row), {"length": length}))
                for row in rows
            ]
            guideway_for(tables, made[0], duty)
        except InputError:
            return  # no rail of this arrangement for it
        yield Candidate(tuple(part.order_code for part in made))
