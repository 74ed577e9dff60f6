"""Cages, end plates and nuts as Parts."""

from dataclasses import replace
from functools import partial

from linear_cad.base.errors import InputError
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.guides.cage_guide.catalogue import orders, rows, variants
from linear_cad.families.guides.cage_guide.catalogue.cages import Cage
from linear_cad.families.guides.cage_guide.catalogue.orders import ELEMENTS_SHOWN, Order
from linear_cad.families.guides.cage_guide.shapes import accessory_shapes, cage_shapes
from linear_cad.model.part import Part
from linear_cad.toolkit.shape_model import shaped

_MOST_ELEMENTS_SHOWN = 500  # in one row


def make_accessory(tables: Tables, row: Row) -> Part:
    """The end plate or nut in `row`. A plate's outline follows its rail in `tables`."""
    figures = row.figures("B1", "D", "H", "thickness", "overall", "screw", "thread")
    notes = [f"For {', '.join(row.text('rails').split())}."]
    if row.table.kind == "nut":
        title = "Sunk nut"
        material = "CK 45"
        make_model = partial(accessory_shapes.nut, row, figures)
        if row.key != row.text("designation"):
            notes.append(f"Order it as {row.text('designation')}, Ø{row['D']:g}.")
    else:
        title = "End plate with wiper" if row.cells["wiper"] == "yes" else "End plate"
        material = "St 37-2"
        make_model = partial(accessory_shapes.end_plate, tables, row, figures)
    part = variants.accessory_variant(row).as_part(orders.FAMILY)
    part = replace(part, title=title, material=material, dimensions=figures, notes=notes)
    return shaped(part, make_model)


def make_cage(tables: Tables, order: Order) -> Part:
    """The cage that `order` names. Without suffixes, it gets the standard grade of `tables`."""
    row = order.variant.row
    if not order.suffixes:
        order = replace(order, suffixes=(rows.grades(tables, row)[0],))
    rails = rows.suited_rails(row)
    part = replace(
        orders.cut_to_length(tables, order),
        title=f"{row.text('form').capitalize()} {row.text('element')} cage {row.text('base')}",
        material=row.text("material"),
        notes=[f"For {', '.join(rails)}." if rails else "For special rails only."],
    )
    length = part.parameters["length"]
    if not row.has("C"):  # nor then are its elements printed, so it has no shape
        kg = row["mass"] * length / 1e6
        return replace(part, mass=Figure(kg, "kg", "derived", "the mass per metre, times L"))

    cage = Cage.within(row, length)
    shows_elements = ELEMENTS_SHOWN in order.suffixes
    if shows_elements and cage.Z > _MOST_ELEMENTS_SHOWN:
        raise InputError(
            f"At most {_MOST_ELEMENTS_SHOWN} elements a row are shown. "
            f"Leave '{ELEMENTS_SHOWN}' out."
        )
    figures = row.figures("Dw", "Lw", "B1", "B2", "LA", "L1", "Lm", "Zm", "Lmax") | {
        "LK": Figure(cage.length, "mm", "derived", "cut down to a whole number of elements"),
        "Z": Figure(cage.Z, "-", "derived", "(LK − 2·L1) / LA + 1"),
    }
    warnings = []
    if row.has("Lmax") and length > row["Lmax"]:
        warnings.append(f"One piece is at most {row['Lmax']:g} mm long. Ask the maker.")
    part = replace(
        part,
        mass=_cage_mass(cage),
        dimensions=figures,
        ratings=_cage_ratings(cage),
        data=row.figures("RS", "grease"),
        warnings=warnings,
    )
    return shaped(part, partial(cage_shapes.model, cage, figures, shows_elements))


def _cage_mass(cage: Cage) -> Figure | None:
    if not cage.row.has("mass"):
        return None
    kg = round(cage.row["mass"] * cage.length / 1e6, 6)  # from g/m and mm
    return Figure(kg, "kg", "derived", "the mass per metre, times LK")


def _cage_ratings(cage: Cage) -> dict[str, Figure]:
    rule = "from the rating for 100 mm, by the catalogue's formula"
    return cage.row.figures("C", "C0") | {
        "Cw": Figure(round(cage.Cw), "N", "derived", rule),
        "C0w": Figure(round(cage.C0w), "N", "derived", rule),
    }
