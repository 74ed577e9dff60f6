"""Pulleys and idlers: a sold one where a table has it, or else one that its order specifies."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import partial

from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure, numbers_of
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.drives.belt.catalogue.sections import (
    FAMILY,
    Section,
    section_in,
    unlisted_part,
)
from linear_cad.families.drives.belt.shapes import pulleys as shapes
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Variant
from linear_cad.toolkit.shape_model import shaped

FEWEST_TEETH = 10
MOST_TEETH = 150
SMALLEST_BORE_MM = 2
# The least wall round a bore, in mm and as a share of the diameter that it lies under.
_WALL_MM = 1
_WALL_UNDER_TEETH = 0.1
_WALL_OF_A_HUB = 0.15
# The outline of a pulley that no table has. It follows the proportions of those that are sold.
_FLANGE_ABOVE_BELT_MM = 1
_THIN_FLANGE_MM = 1
_THICK_FLANGE_MM = 1.5
_THICK_FLANGE_FROM_PITCH_MM = 5
_SIDE_ROOM_MM = 1.5
_HUB_SHARE = 0.65  # of the outside diameter
_HUB_WALL_MM = 4
_HUB_LENGTH_MM = 6
_HUB_LENGTH_IN_BORES = 0.6
# An idler's axle is a screw. It leaves room for bearings, and grows with the belt's pitch.
_AXLES_MM = (3, 4, 5, 6, 8, 10, 12, 16, 20)
_AXLE_SHARE = 0.4  # of the diameter under the teeth
_THICKEST_AXLE_IN_PITCHES = 2.5
_USUAL_OUTLINE = "in the proportions of pulleys that are sold"


def largest_bore_mm(section: Section, teeth: int) -> float:
    """The largest bore that leaves a wall under so many `teeth` for the belt `section`."""
    return _bore_within(section.root_diameter_mm(teeth), _WALL_UNDER_TEETH)


def _bore_within(diameter: float, wall_share: float) -> float:
    bore = diameter - 2 * max(_WALL_MM, wall_share * diameter)
    return math.floor(round(10 * bore, 6)) / 10


def bore_range_mm(tables: Tables, row: Row) -> shapes.Span:
    """The smallest and largest bore of the sold `row` in `tables`; alike for a finished bore."""
    if row.has("bore"):
        return shapes.Span(row["bore"], row["bore"])
    under_teeth = largest_bore_mm(section_in(tables, row), int(row["teeth"]))
    smallest = row["pilot_bore"] if row.has("pilot_bore") else SMALLEST_BORE_MM
    return shapes.Span(smallest, min(under_teeth, _bore_within(row["Dm"], _WALL_OF_A_HUB)))


def code_of(section: Section, kind: str, teeth: int, bore: float) -> str:
    """The order code of a `kind`, pulley or idler, for `section`, with `teeth` and `bore` in mm."""
    return f"{section.name} {kind}, {teeth} teeth, bore {format_plain(bore)}"


def make_sold(tables: Tables, variant: Variant, values: Mapping[str, float]) -> Part:
    """The pulley or idler of `variant` in `tables`, with the bore in `values` or as supplied."""
    row = variant.row
    section = section_in(tables, row)
    teeth = int(row["teeth"])
    part = replace(
        variant.as_part(FAMILY),
        material=row.table.facts.get("material", "aluminium"),
        mass=row.figure("mass") if row.has("mass") else None,
        data=row.figures("set_screw"),
    )
    figures = _sold_outline(row)
    if "bore" in values:
        bore = round(values["bore"], 3)
        _require_bore(variant.part_number, bore, *bore_range_mm(tables, row))
    if row.has("bore"):
        figures["bore"] = row.figure("bore")
        if variant.part_number == f"{section.name} {part.kind} {teeth}T":
            part = replace(part, order_code=code_of(section, part.kind, teeth, row["bore"]))
    elif "bore" in values:
        figures["bore"] = Figure(bore, "mm", "derived", "the order code")
        part = replace(
            part,
            order_code=f"{variant.part_number}, bore {format_plain(bore)}",
            parameters={"bore": bore},
            notes=["It is sold unbored or with a pilot bore. Have it bored, and fixed to suit."],
        )
    elif row.has("pilot_bore"):
        figures["bore"] = row.figure("pilot_bore")
    if not row.has("bore"):
        largest = bore_range_mm(tables, row).high
        figures["bore_max"] = Figure(largest, "mm", "assumed", "it leaves a wall")
    return _finished(part, section, teeth, figures)


def _sold_outline(row: Row) -> dict[str, Figure]:
    """A table gives the width between the flanges and the hub's length, or the overall ones."""
    hub = ("Dm",) if row.table.kind == "pulley" else ()
    row.require("Df", "t", *hub)
    figures = row.figures("De", "Df", "B", "F", "t", "Dm", "L")
    if "B" in figures:
        figures["F"] = Figure(row["B"] + 2 * row["t"], "mm", "derived", "B + 2 · t")
    else:
        figures["B"] = Figure(round(row["F"] - 2 * row["t"], 3), "mm", "assumed", "F − 2 · t")
    if hub and "Lm" in row.table.units:
        length = float(figures["F"]) + row["Lm"]
        figures["L"] = Figure(length, "mm", "derived", "F and the hub's length")
    elif hub:
        row.require("L")
    return figures


def make_specified(section: Section, kind: str, teeth: int, bore: float) -> Part:
    """A `kind`, pulley or idler, that no table has: for `section`, with `teeth` and `bore` mm."""
    name = f"A {section.name} {kind} with {teeth} teeth"
    _require_bore(name, bore, SMALLEST_BORE_MM, largest_bore_mm(section, teeth))
    outside = float(section.outside_diameter(teeth))
    is_coarse = section.profile["pitch"] >= _THICK_FLANGE_FROM_PITCH_MM
    flange = _THICK_FLANGE_MM if is_coarse else _THIN_FLANGE_MM
    size = {
        "Df": math.ceil(outside + 2 * (section.back_mm + _FLANGE_ABOVE_BELT_MM)),
        "B": section.width + _SIDE_ROOM_MM,
        "F": section.width + _SIDE_ROOM_MM + 2 * flange,
        "t": flange,
    }
    if kind == "pulley":
        wall = max(_HUB_WALL_MM, bore / 4)
        size["Dm"] = math.ceil(max(_HUB_SHARE * outside, bore + 2 * wall))
        size["L"] = size["F"] + max(_HUB_LENGTH_MM, math.ceil(_HUB_LENGTH_IN_BORES * bore))
    figures = {name: Figure(mm, "mm", "assumed", _USUAL_OUTLINE) for name, mm in size.items()}
    figures["bore"] = Figure(bore, "mm", "derived", "the order code")
    outline = "flanges and hub are" if kind == "pulley" else "flanges are"
    warning = (
        f"No table has this {kind}, so its {outline} assumed. Order it by profile, teeth, belt "
        "width and bore, and compare the seller's drawing with the model."
    )
    part = unlisted_part(section, kind, code_of(section, kind, teeth, bore), "", "Many makers")
    return _finished(replace(part, warnings=[warning]), section, teeth, figures)


def usual_axle_mm(section: Section, teeth: int) -> float:
    """The bore of an idler with so many `teeth` for `section`, where no table has one."""
    thickest = min(
        _AXLE_SHARE * section.root_diameter_mm(teeth),
        _THICKEST_AXLE_IN_PITCHES * section.profile["pitch"],
    )
    return max((axle for axle in _AXLES_MM if axle <= thickest), default=_AXLES_MM[0])


def require_teeth(teeth: float) -> int:
    """Returns `teeth` as a whole number, or raises InputError if no pulley has so many."""
    if not FEWEST_TEETH <= teeth <= MOST_TEETH or teeth != int(teeth):
        raise InputError(
            f"There is no pulley with {teeth:g} teeth. "
            f"Give a whole number from {FEWEST_TEETH} to {MOST_TEETH}."
        )
    return int(teeth)


def _require_bore(name: str, bore: float, smallest: float, largest: float) -> None:
    if smallest <= bore <= largest:
        return
    if smallest == largest:
        raise InputError(f"{name} has a bore of {smallest:g} mm, not {bore:g}. Leave the bore out.")
    remedy = "a larger bore" if bore < smallest else "a smaller bore, or more teeth"
    raise InputError(
        f"{name} takes a bore of {smallest:g} to {largest:g} mm, not {bore:g}. Take {remedy}."
    )


def _finished(part: Part, section: Section, teeth: int, outline: Mapping[str, Figure]) -> Part:
    """`part` with the figures that follow from its teeth and its outline, and with its model."""
    figures = {"Dp": section.pitch_diameter(teeth), "De": section.outside_diameter(teeth)}
    figures.update(outline)
    material = shapes.material_of(part.material)
    mass_kg, inertia = shapes.mass_and_inertia(numbers_of(figures), material)
    from_shape = "the model, which has no grooves"
    data = {
        "teeth": Figure(teeth, "-", "derived", "the order code"),
        "travel": Figure(teeth * section.profile["pitch"], "mm", "derived", "z · p"),
        "inertia": Figure(inertia * 1e6, "kg·mm²", "derived", from_shape),
    }
    name = "Timing pulley" if part.kind == "pulley" else "Toothed idler"
    part = replace(
        part,
        title=f"{name} for {section.name}, {teeth} teeth",
        mass=part.mass or Figure(round(mass_kg, 4), "kg", "derived", from_shape),
        options=section.options | {"teeth": str(teeth)},
        dimensions=figures,
        data={**data, **part.data},
        warnings=[*part.warnings, *_too_few_teeth(section, teeth)],
        notes=[*part.notes, "Its bearings are not rated."] if part.kind == "idler" else part.notes,
    )
    toothing = f"{teeth} teeth of the profile {section.profile.key}, which are not drawn."
    return shaped(part, partial(shapes.wheel, part.kind, figures, material, toothing))


def _too_few_teeth(section: Section, teeth: int) -> Iterator[str]:
    profile = section.profile
    if profile.has("z_min") and teeth < profile["z_min"]:
        yield f"{profile.key} belts need at least {profile['z_min']:g} teeth. Take a larger pulley."
