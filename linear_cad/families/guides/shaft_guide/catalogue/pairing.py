"""Which shafts and end blocks go with a bearing, by the facts of its table."""

from collections.abc import Iterator
from functools import lru_cache

from linear_cad.base.errors import InputError, quoted
from linear_cad.catalog.table import Row, Table
from linear_cad.families.guides.shaft_guide.catalogue.spec import BEARING_KINDS, Spec, spec_of

# Part numbers that agree in these differ only in the shaft that comes with them, or in its length.
_SAME_BUT_FOR_SUPPLY = ("d", "dimensions", "grooves", "seals", "bushing", "shaft_bore")


@lru_cache(maxsize=2048)
def shaft_series(bearing: Spec) -> list[Table]:
    """The plainest first. There is none where the shaft is sold only with its bushing."""
    if bearing.row.has("grooves"):
        return _series(bearing, "runs on", "grooved-shaft")
    return _series(bearing, "runs on", "supported-shaft" if bearing.is_open else "shaft")


@lru_cache(maxsize=2048)
def plainest_shaft(bearing: Spec, corrosion_resistant: bool) -> Row | None:
    for table in shaft_series(bearing):
        rows = _of_diameter(table, bearing["d"])
        if table.kind == "grooved-shaft":
            rows = [row for row in rows if row.cells["shaft"] == "to-length"]
        else:
            rows = [
                row
                for row in _usual_steels(table, rows)
                if spec_of(bearing.tables, row).resists_corrosion == corrosion_resistant
            ]
        if rows:
            return rows[0]
    return None


@lru_cache(maxsize=2048)
def end_blocks(bearing: Spec) -> list[Spec]:
    """Those that stand on the base, the plainest first."""
    tables = _series(bearing, "end blocks", "end-block")
    rows = (row for table in tables for row in _of_diameter(table, bearing["d"]))
    blocks = (spec_of(bearing.tables, row) for row in rows)
    return [each for each in blocks if each.has("H")]


def supplied(row: Row, supply: str) -> Row | None:
    """The plainest part like this one with that entry under `shaft`, such as to-length."""
    return _by_supply(row.table).get((supply, *map(row.cells.get, _SAME_BUT_FOR_SUPPLY)))


@lru_cache(maxsize=256)
def _by_supply(table: Table) -> dict[tuple[str | None, ...], Row]:
    columns = ("shaft", *_SAME_BUT_FOR_SUPPLY)
    return {tuple(map(row.cells.get, columns)): row for row in reversed(table.rows)}


@lru_cache(maxsize=1024)
def _of_diameter(table: Table, d: float) -> list[Row]:
    return [row for row in table.rows if row.has("d") and row["d"] == d]


def _usual_steels(table: Table, rows: list[Row]) -> Iterator[Row]:
    """In the order of the table's `plainest`; a user's own rows follow."""
    plainest = table.listed("plainest")
    for grade in plainest:
        yield from (r for r in rows if f"{r.cells['material']} {r.cells['tolerance']}" == grade)
    yield from (row for row in rows if not plainest or "d" in row.own)


def _series(bearing: Spec, fact: str, kind: str) -> list[Table]:
    found = [each for each in _named(bearing, bearing.row.table, fact) if each.kind == kind]
    if found or "d" not in bearing.row.own:
        return found
    if bearing.row.table.is_own and fact in bearing.row.table.facts:
        raise InputError(
            f"{bearing.row.table.path}: '{fact}' names no series of the kind {kind}, which "
            f"{bearing.row.key} needs. Name one, or remove the line."
        )
    return [each for each in _named(bearing, _most_alike(bearing), fact) if each.kind == kind]


def _named(bearing: Spec, table: Table, fact: str) -> Iterator[Table]:
    for name in table.listed(fact):
        found = bearing.tables.named(name, table)
        if found is None:
            raise InputError(
                f"{table.path}: '{fact}' names {quoted(name)}, and there is no such series. "
                "'linear-cad list' shows them."
            )
        if not found.fault:
            yield found


@lru_cache(maxsize=256)
def _most_alike(bearing: Spec) -> Table:
    """The shipped series whose shafts and blocks serve for a user's that names none."""

    def likeness(table: Table) -> tuple[bool, ...]:
        first = spec_of(bearing.tables, table.rows[0])
        return (
            first.row.has("grooves") == bearing.row.has("grooves"),
            first.is_open == bearing.is_open,
            first.opens_sideways == bearing.opens_sideways,
            any(row.cells.get("range", "") == bearing.range for row in table.rows),
            first.shape == bearing.shape,
        )

    tables = (table for kind in BEARING_KINDS for table in bearing.tables.of_kind(kind))
    return max((table for table in tables if not table.is_own), key=likeness)
