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
from linear_cad.families.guides.cage_guide.catalogue import parts
from linear_cad.families.guides.cage_guide.catalogue.codes import Order
from linear_cad.geometry import materials
from linear_cad.geometry.frames import Frame, Z
from linear_cad.geometry.profiles import rectangle
from linear_cad.geometry.recipe import Body, Holes, along_x
from linear_cad.geometry.views import both_ends
from linear_cad.model.part import Part
from linear_cad.toolkit import fasteners
from linear_cad.toolkit.dimensioning import Dimensioner
from linear_cad.toolkit.shape_model import Model, shaped

_UNSETTLED = (
    "Assumed mounting dimension. The section of the bracket and the line of its holes are read "
    "from its sizes alone. Check the maker's drawing before drilling."
)


def require_length(row: Row, length: float) -> None:
    if length > row["Lmax"]:
        raise InputError(
            f"{row.key} is at most {row['Lmax']:g} mm long. Shorten it, or take a larger size."
        )


def make(tables: Tables, order: Order) -> Part:
    row = order.variant.row
    part = parts.cut_to_length(order, order.variant.as_part(parts.FAMILY))
    length = part.parameters["length"]
    require_length(row, length)
    xs, rule = parts.hole_xs(row, length, None, None), "follows from the length and the pitch LA"
    cover = row["H1"] - row["H"] - tables.row("cage", row.text("cage3"))["Dw"]
    figures = row.figures("H1", "B1", "B2", "LA", "V1") | {
        "cover": Figure(cover, "mm", "assumed", "H1, less H and the cage's rollers"),
        "hole_line": Figure(row["B"] - row["b3"], "mm", "assumed", "B − b3, from the back"),
        "L": Figure(length, "mm", "derived", "as ordered"),
        "L1": Figure(xs[0], "mm", "derived", rule),
        "L2": Figure(round(length - xs[-1], 6), "mm", "derived", rule),
    }
    area = row["B1"] * cover + row["B2"] * (row["H1"] - cover)
    kg = round(area * length * materials.STEEL.density_kg_m3 / 1e9, 3)
    notes = [
        f"Sold only in the system {row.key}, to which it is matched. Its cage is "
        f"{row.text('cage3')}.",
        f"{row.figure('torque')} on its screws sets the preload.",
    ]
    part = replace(
        part,
        kind="bracket",
        title=f"Preload bracket {row.text('bracket')}",
        material="Cover of tool steel 1.2842, 58 to 62 HRC; spacer of structural steel",
        mass=Figure(kg, "kg", "derived", "the section times L, without holes; no mass is printed"),
        dimensions=figures,
        data=row.figures("torque"),
        warnings=[_UNSETTLED],
        notes=notes,
    )
    return shaped(part, partial(_model, row, part, xs))


def _model(row: Row, part: Part, xs: list[float]) -> Model:
    L, cover, line = (float(part.dimensions[name]) for name in ("L", "cover", "hole_line"))
    back, tip, top = -row["B2"], row["B1"] - row["B2"], row["H1"]
    clear = fasteners.thread_row(row.text("V1"))["clearance_hole"]
    bodies = tuple(
        Body(
            name,
            material,
            (along_x(rectangle(back, low, front, high), 0, L),),
            holes=(
                Holes(
                    "screws", tuple((x, back + line, low) for x in xs), Z, ((clear, high - low),)
                ),
            ),
        )
        for name, material, front, low, high in (
            ("cover", materials.GROUND_STEEL, tip, 0, cover),
            ("spacer", materials.STEEL, 0, cover, top),
        )
    )
    dims = Dimensioner(part.dimensions)
    dims.along("L", 0, L, 0, label="L = <>")
    dims.row(xs, L, 0, ("L1", "LA", "L2"))
    dims.across("B1", back, tip, 0)
    dims.across("hole_line", back, back + line, top, "above")
    dims.across("B2", back, 0, top, "above")
    dims.upright("H1", 0, top, back)
    dims.upright("cover", 0, cover, tip)
    dims.point_at("top", (xs[0], back + line, top), f"{len(xs)} holes for {row.text('V1')}")
    keep = xs[0] + 1.3 * row["LA"]
    drawing = dims.drawing(xs[0], part.notes, both_ends(0, L, keep, keep))
    return Model(bodies, drawing, {"top": Frame((0, 0, top))})
