"""The length of a carriage with scrapers, double seals or a lubricator.

B2 is its overall length. B3 is how far it reaches from the centre of its holes towards −X, which is
more than half of B2 where a unit sits on that end alone.
"""

from functools import lru_cache

from linear_cad.catalog.figure import Figure
from linear_cad.catalog.table import Row, Table
from linear_cad.families.guides.ball_rail.catalogue.maker_rules import Classes, MakerRules, type_of


def equipped_lengths(rules: MakerRules, carriage: Row, classes: Classes) -> dict[str, Figure]:
    """Returns B2 and B3 of a `carriage` in these `classes`, by its maker's `rules`.

    It returns neither if no equipment lengthens the carriage, or if the length is not printed.
    """
    if not any(row.cells.get("longer") == "yes" for row in classes.values()):
        return {}
    lengths = _row_of_lengths(rules, carriage)
    if lengths is None:
        return {}
    fitted: set[str] = set()
    for row in classes.values():
        if row.has("length_as"):
            fitted.update(row.text("length_as").split("+"))
    overall = _length_with(lengths, fitted)
    if overall is None:
        return {}

    on_one_end = fitted.intersection(lengths.table.listed("one end"))
    symmetric = _length_with(lengths, fitted - on_one_end)
    if symmetric is None:
        return {}
    reach_mm = round(float(overall) - float(symmetric) / 2, 3)
    if not on_one_end:
        return {"B2": overall, "B3": Figure(reach_mm, "mm", "derived", "half of B2")}
    unit = " and ".join(sorted(on_one_end))
    reason = f"B2 less half the length without {unit}, which is taken to sit on one end"
    return {"B2": overall, "B3": Figure(reach_mm, "mm", "assumed", reason)}


def _row_of_lengths(rules: MakerRules, carriage: Row) -> Row | None:
    """Returns None also for a user's own series, and for a carriage whose B a user has changed."""
    name = rules.facts.get("equipped lengths")
    if name is None or carriage.table.is_own:
        return None
    lengths = _rows_by_type(rules.related_table(name)).get(type_of(carriage))
    return lengths if lengths and lengths["B"] == carriage["B"] else None


@lru_cache(maxsize=8)
def _rows_by_type(table: Table) -> dict[str, Row]:
    return {name: row for row in table.rows for name in row.text("types").split()}


def _length_with(lengths: Row, fitted: set[str]) -> Figure | None:
    """Returns the figure whose heading, such as QZ+ZZ, names just what is `fitted`."""
    for column in lengths.cells:
        if set(column.split("+")) == fitted and lengths.has(column):
            return lengths.figure(column)
    return None
