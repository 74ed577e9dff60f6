"""Which shafts and end blocks go with a bearing, by the facts of its table."""

from collections.abc import Iterator
from functools import lru_cache

from linear_cad.base.errors import InputError, quoted
from linear_cad.catalog.table import Row, Table
from linear_cad.families.guides.shaft_guide.catalogue.spec import BEARING_KINDS, Spec, spec_of

# Part numbers that agree in these differ only in the shaft that comes with them, or in its length.
_SAME_BUT_FOR_SUPPLY = ("d", "dimensions", "grooves", "seals", "bushing", "shaft_bore")
# Supported shafts that agree in these differ only in their holes.
_SAME_BUT_FOR_HOLES = ("d", "shaft")


@lru_cache(maxsize=2048)
def shaft_series(bearing: Spec) -> list[Table]:
    """Return the series of shafts that `bearing` runs on, the plainest first.

    There is none where the shaft is sold only with its bushing.
    """
    if bearing.row.has("grooves"):
        return _suitable_series(bearing, "runs on", "grooved-shaft")
    return _suitable_series(bearing, "runs on", "supported-shaft" if bearing.is_open else "shaft")


@lru_cache(maxsize=2048)
def plainest_shaft(bearing: Spec, corrosion_resistant: bool) -> Row | None:
    """Return the usual shaft for `bearing`, or None if there is none of its diameter.

    It is `corrosion_resistant` or not, as asked. Grooved shafts give no such choice.
    """
    for table in shaft_series(bearing):
        rows = _of_diameter(table, bearing["d"])
        if table.kind == "grooved-shaft":
            rows = [row for row in rows if row.cells["shaft"] == "to-length"]
        else:
            shafts = [spec_of(bearing.tables, row) for row in _in_usual_steels(table, rows)]
            rows = [shaft.row for shaft in shafts if shaft.resists_corrosion == corrosion_resistant]
        if rows:
            return rows[0]
    return None


@lru_cache(maxsize=2048)
def end_blocks(bearing: Spec) -> list[Spec]:
    """Return the end blocks for `bearing` that stand on the base, the plainest first."""
    blocks = [
        spec_of(bearing.tables, row)
        for table in _suitable_series(bearing, "end blocks", "end-block")
        for row in _of_diameter(table, bearing["d"])
    ]
    return [block for block in blocks if block.has("H")]


def with_shaft_supply(row: Row, supply: str) -> Row | None:
    """Return the plainest part that is like `row` but for the shaft that comes with it, or None.

    `supply` is a cell of the column `shaft`: "none", "standard-length" or "to-length".
    """
    likeness = tuple(map(row.cells.get, _SAME_BUT_FOR_SUPPLY))
    return _rows_by_supply(row.table).get((supply, *likeness))


@lru_cache(maxsize=256)
def _rows_by_supply(table: Table) -> dict[tuple[str | None, ...], Row]:
    rows: dict[tuple[str | None, ...], Row] = {}
    for row in table.rows:
        key = tuple(map(row.cells.get, ("shaft", *_SAME_BUT_FOR_SUPPLY)))
        rows.setdefault(key, row)
    return rows


def with_hole_type(row: Row, hole_type: str) -> Row | None:
    """Return the supported shaft that is like `row` but has this `hole_type`, or None."""
    for other in _of_diameter(row.table, row["d"]):
        is_alike = all(other.cells.get(name) == row.cells.get(name) for name in _SAME_BUT_FOR_HOLES)
        if is_alike and other.cells.get("hole_type") == hole_type:
            return other
    return None


@lru_cache(maxsize=1024)
def _of_diameter(table: Table, d: float) -> list[Row]:
    return [row for row in table.rows if row.has("d") and row["d"] == d]


def _in_usual_steels(table: Table, rows: list[Row]) -> list[Row]:
    """Return the rows whose steel the fact `plainest` lists, in its order, and then a user's."""
    grades = table.listed("plainest")
    if not grades:
        return rows
    usual = [row for grade in grades for row in rows if _grade(row) == grade]
    return usual + [row for row in rows if "d" in row.own]


def _grade(shaft: Row) -> str:
    return f"{shaft.cells['material']} {shaft.cells['tolerance']}"


def _suitable_series(bearing: Spec, fact: str, kind: str) -> list[Table]:
    """Return the series of this kind that the fact of the bearing's table names.

    A user's bearing whose table names none takes those of the most similar shipped series.
    """
    table = bearing.row.table
    series = list(_named_series(bearing, table, fact, kind))
    is_users_bearing = "d" in bearing.row.own
    if series or not is_users_bearing:
        return series
    if table.is_own and fact in table.facts:
        raise InputError(
            f"{table.path}: '{fact}' names no series of the kind {kind}, "
            f"which {bearing.row.key} needs. Name one, or remove the line."
        )
    return list(_named_series(bearing, _most_similar_series(bearing), fact, kind))


def _named_series(bearing: Spec, table: Table, fact: str, kind: str) -> Iterator[Table]:
    for name in table.listed(fact):
        series = bearing.tables.named(name, table)
        if series is None:
            raise InputError(
                f"{table.path}: '{fact}' names {quoted(name)}, and there is no such series. "
                "'linear-cad list' shows them."
            )
        if series.kind == kind and not series.fault:
            yield series


@lru_cache(maxsize=256)
def _most_similar_series(bearing: Spec) -> Table:
    def likeness(table: Table) -> list[bool]:
        """Return what the series has in common with the bearing, the weightiest first."""
        first = spec_of(bearing.tables, table.rows[0])
        return [
            first.row.has("grooves") == bearing.row.has("grooves"),
            first.is_open == bearing.is_open,
            first.opens_sideways == bearing.opens_sideways,
            any(row.cells.get("range", "") == bearing.range for row in table.rows),
            first.shape == bearing.shape,
        ]

    tables = [table for kind in BEARING_KINDS for table in bearing.tables.of_kind(kind)]
    return max((table for table in tables if not table.is_own), key=likeness)
