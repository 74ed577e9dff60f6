"""The series that are sold, and the options, parameters and other names of each part number."""

from collections.abc import Iterator

from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row, Table
from linear_cad.toolkit.family import Parameter, Series, Variant

_KINDS = (
    "bushing",
    "linear-set",
    "shaft",
    "grooved-shaft",
    "supported-shaft",
    "support-rail",
    "end-block",
)
# Each of these is an option of the series in which it varies.
_OPTION_COLUMNS = (
    "range",
    "form",
    "seals",
    "corrosion_resistant",
    "material",
    "hole_type",
    "variant",
)
_SHAFT_SUPPLY = {"none": "none", "standard-length": "fixed length", "to-length": "cut to length"}
_ACCESSORIES_TITLE = "Wipers, caps, rings, screws and grease"


def all_series(tables: Tables) -> list[Series]:
    """Return a series for each table of parts in `tables`, and one for all accessories."""
    series = [
        Series(table.name, table.title, kind, list(_variants(table)))
        for kind in _KINDS
        for table in tables.of_kind(kind)
    ]
    if accessories := list(_accessories(tables)):
        series.append(Series("accessories", _ACCESSORIES_TITLE, "accessory", accessories))
    return series


def _accessories(tables: Tables) -> Iterator[Variant]:
    rows: dict[str, Row] = {}
    for row in tables.rows("accessory"):
        rows.setdefault(row.key, row)  # some rings are printed in two chapters
    for number, row in sorted(rows.items()):
        options = {"type": row.text("type"), "item": f"{number} {row.text('description')}"}
        yield Variant(number, "accessories", _ACCESSORIES_TITLE, options, row)


def _variants(table: Table) -> Iterator[Variant]:
    varying = [column for column in _OPTION_COLUMNS if _varies(table, column)]
    # In a table of supported shafts, that column holds the shaft's part number.
    has_shaft_supply = "shaft" in table.units and table.kind != "supported-shaft"
    for row in table.rows:
        options = {"size": row.cells.get("size") or row.cells["d"]}
        for column in varying:
            cell = row.cells[column]
            if column == "corrosion_resistant":
                options["steel"] = "corrosion-resistant" if cell == "yes" else "ordinary"
            else:
                options[column.replace("_", " ")] = cell or "plain"
        if has_shaft_supply:
            options["shaft"] = _SHAFT_SUPPLY.get(row.cells["shaft"], "none")
        yield Variant(
            row.key, table.name, table.title, options, row, _parameters(row), _aliases(row)
        )


def _varies(table: Table, column: str) -> bool:
    return len({row.cells.get(column) for row in table.rows}) > 1


def _parameters(row: Row) -> tuple[Parameter, ...]:
    kind = row.table.kind
    if kind not in ("shaft", "supported-shaft") and row.cells.get("shaft") != "to-length":
        return ()
    example_mm = row.cells.get("shaft_length") or max(100, 10 * round(float(row.cells["d"] or 0)))
    length = Parameter("length", "Length of the shaft", float(example_mm))
    if kind != "supported-shaft":
        return (length,)
    first_hole = Parameter("T1", "From the start to the first hole; without it both ends are equal")
    return (length, first_hole)


def _aliases(row: Row) -> tuple[str, ...]:
    """Return the other codes of a part number.

    A designation may end in a mark for any length, as KBDR2-25-WO-K does. A length can then take
    the mark's place. If it names no shaft, it is also read with the mark of the usual one.
    """
    if row.has("also_called"):
        return tuple(code.strip() for code in row.text("also_called").split("/"))
    designation = row.cells.get("designation")
    if not designation:
        return ()
    any_length = row.table.facts.get("any length mark")
    if not any_length or not designation.endswith(f"-{any_length}"):
        return (designation,)
    stem = designation.removesuffix(f"-{any_length}")
    shaft_marks = row.table.listed("shaft marks")
    if not shaft_marks or any(mark in stem for mark in shaft_marks):
        return (designation, stem)
    with_usual_shaft = f"{stem}-{shaft_marks[0]}"
    return (designation, f"{with_usual_shaft}-{any_length}", with_usual_shaft)
