"""What another maker's carriage or rail must share with this one to take its place."""

from linear_cad.catalog.figure import numbers_of
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.guides.ball_rail.catalogue.sizes import (
    carriage_dimensions,
    rail_dimensions,
    rail_rows,
    screw_thread,
)
from linear_cad.toolkit.family import Interface


def interface(tables: Tables, row: Row) -> Interface | None:
    if row.table.kind == "carriage":
        size = numbers_of(carriage_dimensions(row, rail_rows(tables, row)[0]))
        return Interface(
            "carriage",
            {
                "height": size["H"],
                "holes across": size["E1"],
                "holes along": size.get("E2", 0),
                "holes": f"Ø{size['S3']:g}" if "S3" in size else row.text("S2"),
            },
            {"width": size["A"], "length": size["B"], "rail's width": size["A2"]},
            "A carriage runs only on its own maker's rail, so change the rail too.",
        )
    if row.table.kind == "rail":
        size = numbers_of(rail_dimensions(row))
        screws = f"{row.text('thread')} from below" if row.has("thread") else screw_thread(row)
        return Interface(
            "rail",
            {
                "width": size["A2"],
                "pitch": size["T"],
                "rows apart": size.get("T3", 0),
                "screws": screws,
            },
            {"height": size["H2"]},
            "A rail takes only its own maker's carriages, so change those too.",
        )
    return None
