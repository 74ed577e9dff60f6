"""Wipers, rings and locating screws. They lie about the X axis, and start at x = 0."""

from functools import partial

from linear_cad.catalog.table import Row
from linear_cad.geometry import materials
from linear_cad.geometry.frames import polar
from linear_cad.geometry.profiles import ring, symmetric
from linear_cad.geometry.recipe import Body, Solid, about_x, along_x
from linear_cad.geometry.views import Drawing
from linear_cad.toolkit import fasteners
from linear_cad.toolkit.dimensioning import Dimensioner
from linear_cad.toolkit.shape_model import Model

SYMBOLS = ("outer", "inner", "width", "alpha", "thread", "length")


def accessory(row: Row) -> Model:
    """Return the model of the screw or ring in `row`, from the few dimensions that are printed."""
    if row.text("shape") == "screw":
        return Model((_screw(row),), partial(_screw_drawing, row))
    return Model((_ring(row),), partial(_ring_drawing, row))


def _shank_radius(row: Row) -> float:
    return fasteners.thread_row(row.text("thread"))["d"] / 2


def _screw(row: Row) -> Body:
    head_radius = row["outer"] / 2
    head_end = row["width"]
    shank_radius = _shank_radius(row)
    tip = head_end + row["length"]
    outline = (
        (0, 0),
        (head_radius, 0),
        (head_radius, head_end),
        (shank_radius, head_end),
        (shank_radius, tip),
        (0, tip),
    )
    return Body("screw", materials.BLACK_STEEL, (about_x(outline),))


def _ring(row: Row) -> Body:
    material = materials.ELASTOMER if row.text("type") == "wiper" else materials.STEEL
    cuts: tuple[Solid, ...] = ()
    if row.has("alpha"):  # it is open at the bottom, by this angle
        wedge = symmetric(((0, 0), polar(row["outer"], row["alpha"] / 2 - 90)))
        cuts = (along_x(wedge, -1, row["width"] + 1),)
    return Body("ring", material, (ring(row["inner"], row["outer"], 0, row["width"]),), cuts)


def _with_outer_dimensions(row: Row) -> Dimensioner:
    dims = Dimensioner(row.figures(*SYMBOLS))
    dims.diameter("outer", row["outer"], 0)
    dims.along("width", 0, row["width"], row["outer"] / 2, "above")
    return dims


def _screw_drawing(row: Row) -> Drawing:
    shank_radius = _shank_radius(row)
    tip = row["width"] + row["length"]
    dims = _with_outer_dimensions(row)
    dims.along("length", row["width"], tip, -shank_radius)
    dims.point_at("top", (tip - 1, shank_radius, 0), row.text("thread"))
    return dims.drawing(None, axis=((0, 0, 0), (tip, 0, 0)))


def _ring_drawing(row: Row) -> Drawing:
    dims = _with_outer_dimensions(row)
    dims.across("inner", -row["inner"] / 2, row["inner"] / 2, 0, "above", "Ø<>")
    return dims.drawing(None, axis=((0, 0, 0), (row["width"], 0, 0)))
