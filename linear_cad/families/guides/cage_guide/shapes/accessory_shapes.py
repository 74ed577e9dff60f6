"""The shapes and drawings of end plates and nuts."""

from collections.abc import Mapping

from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.guides.cage_guide.catalogue import rows
from linear_cad.families.guides.cage_guide.shapes.profiles import Pair
from linear_cad.geometry import materials
from linear_cad.geometry.frames import Frame, X
from linear_cad.geometry.profiles import ring, symmetric
from linear_cad.geometry.recipe import Body, Holes, Profile, along_x
from linear_cad.geometry.views import Drawing
from linear_cad.toolkit import fasteners
from linear_cad.toolkit.dimensioning import Dimensioner
from linear_cad.toolkit.shape_model import Model

# An end plate's holes and notch are not printed, so all of these are assumed.
PLATE_HOLE_HEIGHT = 0.35  # of the plate's height
_NOTCH_GAP_MM = 0.3  # off the ridge's flanks
_NOTCH_LIP_MM = 0.5
_NOTCH_ROOT_MM = 0.1  # half the width of its flat root


def plate_z(rail: Row, plate: Row) -> float:
    """The height of the lower edge of `plate` over the back of `rail`, in mm.

    On M and V it is flush with the back, and on the others with the top.
    """
    if rows.profile_of(rail) in (rows.GROOVE, rows.RIDGE):
        return 0
    return rail["height"] - plate["H"]


def _plate_outline(tables: Tables, plate: Row) -> Profile:
    """A rectangle, which for a grooved rail is notched to let the ridge pass."""
    side = plate["B1"] / 2
    height = plate["H"]
    half = [(side, 0), (side, height)]
    rail = tables.find("rail", plate.text("rails").split()[0])
    if rail and rows.has_groove(rail):
        apex = Pair.of(tables, rail).groove_apex(_NOTCH_GAP_MM) - plate_z(rail, plate)
        apex = max(apex, height / 2)
        lip = min(height - apex, side - _NOTCH_LIP_MM)
        half += [(lip, height), (lip, apex + lip), (_NOTCH_ROOT_MM, apex + _NOTCH_ROOT_MM)]
    return symmetric(tuple(half))


def end_plate(tables: Tables, plate: Row, figures: Mapping[str, Figure]) -> Model:
    """The model of `plate` for its rail in `tables`, dimensioned with `figures`.

    It starts at x = 0 and stands on z = 0.
    """
    thickness = plate["thickness"]
    thread = fasteners.split_screw(plate.text("screw"))[0]
    hole_diameter = fasteners.thread_row(thread)["clearance_hole"]
    rail_width = plate["B1"] + 1
    hole_z = PLATE_HOLE_HEIGHT * plate["H"]
    entries = ((0, -rail_width / 4, hole_z), (0, rail_width / 4, hole_z))
    holes = Holes("screws", entries, X, ((hole_diameter, thickness),))
    solid = along_x(_plate_outline(tables, plate), 0, thickness)

    def make_drawing() -> Drawing:
        side = plate["B1"] / 2
        dims = Dimensioner(figures)
        dims.along("thickness", 0, thickness, 0)
        dims.across("B1", -side, side, 0)
        dims.upright("H", 0, plate["H"], side)
        return dims.drawing(None, [f"With screws DIN 7984 {plate.text('screw')}."])

    body = Body("plate", materials.BLACK_STEEL, (solid,), holes=(holes,))
    return Model((body,), make_drawing, {"rail": Frame()})


def nut(row: Row, figures: Mapping[str, Figure]) -> Model:
    """The model of the nut in `row`, round about X and dimensioned with `figures`."""
    height = row["H"]
    diameter = row["D"]
    thread = fasteners.tapped_holes("thread", ((0, 0, 0),), X, row.text("thread"), height)

    def make_drawing() -> Drawing:
        dims = Dimensioner(figures, lambda symbol: row.table.facts.get(f"tolerance {symbol}", ""))
        dims.along("H", 0, height, -diameter / 2)
        dims.diameter("D", diameter, 0)
        dims.name_holes(thread)
        return dims.drawing(None, axis=((0, 0, 0), (height, 0, 0)))

    body = Body("nut", materials.BLACK_STEEL, (ring(0, diameter, 0, height),), holes=(thread,))
    return Model((body,), make_drawing)
