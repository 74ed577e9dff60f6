"""Matched sets of rails, and preloaded systems, as Parts."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from functools import partial

from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.families.guides.cage_guide.catalogue import (
    brackets,
    orders,
    rows,
    suffix_table,
    variants,
)
from linear_cad.families.guides.cage_guide.catalogue.cages import Cage
from linear_cad.families.guides.cage_guide.catalogue.orders import Order
from linear_cad.families.guides.cage_guide.layout import members
from linear_cad.families.guides.cage_guide.layout.guideway import Guideway, Lane, flat_pair
from linear_cad.families.guides.cage_guide.layout.placements import place
from linear_cad.families.guides.cage_guide.shapes.profiles import Pair
from linear_cad.geometry.frames import Frame
from linear_cad.geometry.recipe import Body
from linear_cad.geometry.views import Drawing, both_ends
from linear_cad.model.arrangement import Placement
from linear_cad.model.part import Part
from linear_cad.toolkit.dimensioning import Dimensioner
from linear_cad.toolkit.shape_model import Model, shaped

_SHOWN_CAGE_SHARE = 0.755  # of the rails' length, as in the maker's order example
_HEIGHTS_DRAWN = 3  # at each end of a broken view
_BRACKET_SYMBOLS = ("h2", "h3", "h4", "LA", "L1min", "L2min")


def make(tables: Tables, order: Order) -> Part:
    """The set or system that `order` names, with its rails, cages and plates from `tables`."""
    row = order.variant.row
    part = orders.cut_to_length(tables, order)
    length = part.parameters["length"]
    if order.variant.series == variants.SYSTEM_SERIES:
        brackets.require_length(row, length)
    guideway = _as_sold(tables, order, length)
    placements = place(guideway, stroke=0)
    contents = [placement.part for placement in placements]
    notes = [
        f"Holds {_listed(Counter(contents))}.",
        "The code names no cage length; state yours with the order.",
    ]
    grade_in_an_axis = suffix_table.grade_for_quality(tables, guideway.quality)
    if grade_in_an_axis and not guideway.system:
        notes.append(
            f"Its cages have the standard grade unless you order {grade_in_an_axis}, "
            f"as an axis on {guideway.quality} rails does."
        )
    if guideway.system:
        plates = members.system_plate_parts(guideway)
        notes.append(f"Its end plates are not modelled: {_listed(plates)}.")
    kg = round(sum(member.mass_kg or 0 for member in contents), 3)
    figures = row.figures("H", "H1", "B", "B1", "B2", "b3", "V1", "V2", "Lmax")
    warnings = [warning for member in contents for warning in member.warnings]
    part = replace(
        part,
        kind="set",
        title=f"{part.title}, size {row.text('size')}",
        material="Tool steel 1.2842",
        mass=Figure(kg, "kg", "derived", "the sum of its parts"),
        dimensions=figures | {"L": Figure(length, "mm", "derived", "as ordered")},
        ratings=row.figures("C1", "C2", "C3", "F1", "F2", "F3", "F4"),
        data=row.figures("torque", *_BRACKET_SYMBOLS) if guideway.system else {},
        warnings=list(dict.fromkeys(warnings)),
        notes=notes,
    )
    return shaped(part, partial(_model, part, placements))


def _as_sold(tables: Tables, order: Order, length: float) -> Guideway:
    """The two pairs side by side, at a spacing that only serves the picture."""
    options = order.variant.options
    system = order.variant.row if order.variant.series == variants.SYSTEM_SERIES else None
    profiles = variants.OPEN_SET if system else options["rails"]
    rail = rows.groove_rail(tables, options["size"])
    first = Pair.of(tables, rail)
    if profiles == variants.OPEN_SET:
        second = flat_pair(tables, rail)
    elif profiles == variants.WEDGED_SET:
        second = Pair.of(tables, rows.wedge_rail(tables, rail, length))
    else:
        second = first

    def shown_cage(pair: Pair, system_column: str) -> Cage:
        if system:
            cage = tables.row("cage", system.text(system_column))
        else:
            cage = rows.cages_for(tables, pair.lower)[0]
        return Cage.within(cage, _SHOWN_CAGE_SHARE * length)

    is_closed = profiles != variants.OPEN_SET
    y = second.upper["H"] if is_closed else rail["B"]
    quality = rows.system_quality(system) if system else options["quality"]
    return Guideway(
        tables=tables,
        lanes=(
            Lane(first, shown_cage(first, "cage1"), -y),
            Lane(second, shown_cage(second, "cage2"), y),
        ),
        is_closed=is_closed,
        fixed_length=length,
        moving_length=length,
        quality=quality,
        holes=suffix_table.standard(tables, "holes"),
        grade=suffix_table.grade_for_quality(tables, quality) if system else None,
        has_wipers=bool(suffix_table.in_group(tables, order.suffixes, "seal")),
        system=system,
        suffixes=order.suffixes,
    )


def _listed(quantities: Mapping[Part, int]) -> str:
    return ", ".join(f"{count} × {part.order_code}" for part, count in quantities.items())


def _model(part: Part, placements: list[Placement]) -> Model:
    bodies: list[Body] = []
    for placement in placements:
        has_several = len(placement.recipe.bodies) > 1
        for body in placement.recipe.bodies:
            name = f"{placement.name}, {body.name}" if has_several else placement.name
            bodies.append(replace(body, name=name).placed(placement.frame))
    return Model(tuple(bodies), partial(_drawing, part, placements), {"base": Frame()})


def _drawing(part: Part, placements: list[Placement]) -> Drawing:
    length = part.parameters["length"]
    dims = Dimensioner(part.dimensions)
    dims.along("L", 0, length, 0, label="L = <>")
    if part.series == variants.SYSTEM_SERIES:
        bracket = next(placement for placement in placements if placement.name == "bracket 1")
        _, back, bottom = bracket.box.low
        _, tip, top = bracket.box.high
        dims.upright("H", 0, top, back)
        dims.upright("H1", bottom, top, back)
        dims.across("B2", back, back + float(part.dimensions["B2"]), top, "above")
        dims.across("B", back, back + float(part.dimensions["B"]), top, "above")
        dims.across("B1", back, tip, bottom)
    shown = _HEIGHTS_DRAWN * float(part.dimensions["H"])
    notes = [*part.notes, "The spacing of the two pairs is yours to choose."]
    return dims.drawing(None, notes, both_ends(0, length, shown, shown))
