"""The preload brackets LU of an LUE system: a spacer beside the rails, and a cover under them.

Their sketch is missing. In every size B is B2 plus a rail's width, and B1 is B2 plus the width of
the bracket's cage. So B2 is read as the spacer, B1 as the cover, and b3 as the distance of the
holes from the rail's far side. The rails' side is y = 0, and the cover's outer face z = 0.
"""

from dataclasses import replace
from functools import partial

from linear_cad.base.errors import InputError
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.guides.cage_guide.catalogue import hole_rows, orders, rails
from linear_cad.families.guides.cage_guide.catalogue.orders import Order
from linear_cad.geometry import materials
from linear_cad.geometry.frames import Frame, Z
from linear_cad.geometry.profiles import rectangle
from linear_cad.geometry.recipe import Body, Holes, along_x
from linear_cad.geometry.views import Drawing, both_ends
from linear_cad.model.part import Part
from linear_cad.toolkit import fasteners
from linear_cad.toolkit.dimensioning import Dimensioner
from linear_cad.toolkit.shape_model import Model, shaped

_ASSUMED_SECTION = (
    "Assumed mounting dimension. The section of the bracket and the line of its holes are read "
    "from its sizes alone. Check the maker's drawing before drilling."
)
_PITCHES_DRAWN = 1.3  # at each end of a broken view


def require_length(system: Row, length: float) -> None:
    """Raises InputError if the brackets of `system` are not made `length` mm long."""
    if length > system["Lmax"]:
        raise InputError(
            f"{system.key} is at most {system['Lmax']:g} mm long. "
            "Shorten it, or take a larger size."
        )


def make(tables: Tables, order: Order) -> Part:
    """The bracket that `order` names, with its figures from `tables` and its shape."""
    system = order.variant.row
    part = orders.cut_to_length(tables, order)
    length = part.parameters["length"]
    require_length(system, length)
    holes = hole_rows.hole_xs(system, length)
    cover = system["H1"] - system["H"] - tables.row("cage", system.text("cage3"))["Dw"]
    rule = "follows from the length and the pitch LA"
    figures = system.figures("H1", "B1", "B2", "LA", "V1") | {
        "cover": Figure(cover, "mm", "assumed", "H1, less H and the cage's rollers"),
        "hole_line": Figure(system["B"] - system["b3"], "mm", "assumed", "B − b3, from the back"),
        "L": Figure(length, "mm", "derived", "as ordered"),
        "L1": Figure(holes[0], "mm", "derived", rule),
        "L2": Figure(round(length - holes[-1], 6), "mm", "derived", rule),
    }
    area = system["B1"] * cover + system["B2"] * (system["H1"] - cover)
    part = replace(
        part,
        kind="bracket",
        title=f"Preload bracket {system.text('bracket')}",
        material="Cover of tool steel 1.2842, 58 to 62 HRC; spacer of structural steel",
        mass=rails.steel_bar_mass(area, length),
        dimensions=figures,
        data=system.figures("torque"),
        warnings=[_ASSUMED_SECTION],
        notes=[
            f"Sold only in the system {system.key}, to which it is matched. "
            f"Its cage is {system.text('cage3')}.",
            f"{system.figure('torque')} on its screws sets the preload.",
        ],
    )
    return shaped(part, partial(_model, system, part, holes))


def _model(system: Row, part: Part, hole_xs: list[float]) -> Model:
    length = float(part.dimensions["L"])
    cover = float(part.dimensions["cover"])
    back = -system["B2"]
    tip = back + system["B1"]
    top = system["H1"]
    hole_y = back + float(part.dimensions["hole_line"])
    hole_diameter = fasteners.thread_row(system.text("V1"))["clearance_hole"]

    def drilled_bar(
        name: str, material: materials.Material, front: float, low: float, high: float
    ) -> Body:
        bar = along_x(rectangle(back, low, front, high), 0, length)
        entries = tuple((x, hole_y, low) for x in hole_xs)
        holes = Holes("screws", entries, Z, ((hole_diameter, high - low),))
        return Body(name, material, (bar,), holes=(holes,))

    def make_drawing() -> Drawing:
        dims = Dimensioner(part.dimensions)
        dims.along("L", 0, length, 0, label="L = <>")
        dims.row(hole_xs, length, 0, ("L1", "LA", "L2"))
        dims.across("B1", back, tip, 0)
        dims.across("hole_line", back, hole_y, top, "above")
        dims.across("B2", back, 0, top, "above")
        dims.upright("H1", 0, top, back)
        dims.upright("cover", 0, cover, tip)
        callout = f"{len(hole_xs)} holes for {system.text('V1')}"
        dims.point_at("top", (hole_xs[0], hole_y, top), callout)
        shown = hole_xs[0] + _PITCHES_DRAWN * system["LA"]
        return dims.drawing(hole_xs[0], part.notes, both_ends(0, length, shown, shown))

    bodies = (
        drilled_bar("cover", materials.GROUND_STEEL, front=tip, low=0, high=cover),
        drilled_bar("spacer", materials.STEEL, front=0, low=cover, high=top),
    )
    return Model(bodies, make_drawing, {"top": Frame((0, 0, top))})
