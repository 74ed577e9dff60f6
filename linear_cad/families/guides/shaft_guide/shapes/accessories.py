"""Wipers and locating screws, from the few dimensions that are printed."""

from linear_cad.catalog.table import Row
from linear_cad.geometry import materials
from linear_cad.geometry.frames import polar
from linear_cad.geometry.profiles import ring, symmetric
from linear_cad.geometry.recipe import Body, about_x, along_x
from linear_cad.toolkit import fasteners
from linear_cad.toolkit.dimensioning import Dimensioner
from linear_cad.toolkit.shape_model import Model

SYMBOLS = ("outer", "inner", "width", "alpha", "thread", "length")


def accessory(row: Row) -> Model:
    """About the X axis, starting at x = 0."""
    outer, width, dims = row["outer"], row["width"], Dimensioner(row.figures(*SYMBOLS))
    dims.diameter("outer", outer, 0)
    dims.along("width", 0, width, outer / 2, "above")
    if row.text("shape") == "screw":
        r, end = fasteners.thread_row(row.text("thread"))["d"] / 2, width + row["length"]
        outline = ((0, 0), (outer / 2, 0), (outer / 2, width), (r, width), (r, end), (0, end))
        body = Body("screw", materials.BLACK_STEEL, (about_x(outline),))
        dims.along("length", width, end, -r)
        dims.point_at("top", (end - 1, r, 0), row.text("thread"))
    else:
        end, inner = width, row["inner"]
        gap = (
            (symmetric(((0, 0), polar(outer, row["alpha"] / 2 - 90))),) if row.has("alpha") else ()
        )
        body = Body(
            "ring",
            materials.ELASTOMER if row.text("type") == "wiper" else materials.STEEL,
            (ring(inner, outer, 0, width),),
            tuple(along_x(each, -1, width + 1) for each in gap),
        )
        dims.across("inner", -inner / 2, inner / 2, 0, "above", "Ø<>")
    return Model((body,), dims.drawing(None, axis=((0, 0, 0), (end, 0, 0))))
