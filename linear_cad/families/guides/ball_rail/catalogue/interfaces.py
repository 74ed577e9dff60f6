"""What another maker's carriage or rail must share with this one to take its place."""

from linear_cad.catalog.figure import numbers_of
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.guides.ball_rail.catalogue.figures import (
    carriage_dimensions,
    rail_dimensions,
    rail_rows,
    screw_thread,
)
from linear_cad.toolkit.family import Interface


def interface(tables: Tables, row: Row) -> Interface | None:
    """Returns how the part in a `row` of `tables` is built in; None for an accessory."""
    if row.table.kind == "carriage":
        return _of_carriage(row, rail_rows(tables, row)[0])
    if row.table.kind == "rail":
        return _of_rail(row)
    return None


def _of_carriage(row: Row, rail: Row) -> Interface:
    size = numbers_of(carriage_dimensions(row, rail))
    return Interface(
        role="carriage",
        decides={
            "height": size["H"],
            "holes across": size["E1"],
            "holes along": size.get("E2", 0),
            "holes": f"Ø{size['S3']:g}" if "S3" in size else row.text("S2"),
        },
        others={"width": size["A"], "length": size["B"], "rail's width": size["A2"]},
        caution="A carriage runs only on its own maker's rail, so change the rail too.",
    )


def _of_rail(row: Row) -> Interface:
    size = numbers_of(rail_dimensions(row))
    screws = f"{row.text('thread')} from below" if row.has("thread") else screw_thread(row)
    return Interface(
        role="rail",
        decides={
            "width": size["A2"],
            "pitch": size["T"],
            "rows apart": size.get("T3", 0),
            "screws": screws,
        },
        others={"height": size["H2"]},
        caution="A rail takes only its own maker's carriages, so change those too.",
    )
