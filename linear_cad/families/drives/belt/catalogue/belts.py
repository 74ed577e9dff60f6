"""Open-length belts as Parts: straight as they are sold, or laid round two pulleys."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import partial

from linear_cad.base.errors import InputError
from linear_cad.base.numbers import LONGEST_MM, format_plain, format_rounded
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.drives.belt.catalogue.sections import FAMILY, Section, section_in
from linear_cad.families.drives.belt.shapes import belts as shapes
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Variant
from linear_cad.toolkit.shape_model import shaped
from linear_cad.toolkit.typed_codes import checked_length

MM_PER_INCH = 25.4
_CUT_STEP_MM = 10
_SAMPLE_PITCHES = 20
_SECTION_SYMBOLS = ("pitch", "thickness", "tooth_height", "offset")
_PROFILE_LIMITS = ("z_min", "z_min_back", "plain_idler", "back_idler", "usual_teeth")


def make_belt(tables: Tables, variant: Variant, values: Mapping[str, float]) -> Part:
    """The belt of `variant` in `tables`, cut to the length in `values` if they have one."""
    row = variant.row
    section = section_in(tables, row)
    section.profile.require(*_SECTION_SYMBOLS)
    material = row.cells.get("material", "")
    data = row.figures("EA", "tension_min", "tension_usual")
    if row.has("mass"):
        data["mass_per_m"] = row.figure("mass")
    title = f"Timing belt {section.profile.key}, {format_plain(section.width)} mm wide"
    part = replace(
        variant.as_part(FAMILY),
        title=f"{title}, {material}" if material else title,
        material=material,
        dimensions=row.figures("width") | section.profile.figures(*_SECTION_SYMBOLS),
        ratings=row.figures("F_allow", "F_work", "F_break", "shear"),
        data=data | section.profile.figures(*_PROFILE_LIMITS),
        warnings=list(_warnings(row, section)),
        notes=list(_notes(row)),
    )
    if "length" in values:
        part = _cut(part, checked_length(values, f"{variant.part_number}, 1200 mm"))
    length = part.parameters.get("length", _SAMPLE_PITCHES * section.profile["pitch"])
    return shaped(part, partial(shapes.straight, part.dimensions, material, length))


def _cut(belt: Part, length: float) -> Part:
    mass = None
    if per_metre := belt.data.get("mass_per_m"):
        kg = round(float(per_metre) * length / 1000, 5)
        mass = Figure(kg, "kg", "derived", "the mass per metre times the length")
    return replace(
        belt,
        order_code=f"{belt.part_number}, {format_plain(length)} mm",
        mass=mass,
        parameters={"length": length},
        dimensions={**belt.dimensions, "L": Figure(length, "mm", "derived", "the order code")},
    )


def laid(belt: Part, pitch_diameter_mm: float, centres_mm: float) -> Part:
    """`belt`, cut for and laid round two pulleys of `pitch_diameter_mm`, `centres_mm` apart.

    The loop is 2 · centres + π · Dp long. The cut length is that, rounded up to 10 mm. The
    layout is no part of the order code; it stands in the extras, by which a document keeps it.
    """
    if (
        not 2 * float(belt.dimensions["thickness"])
        < pitch_diameter_mm
        < centres_mm
        < LONGEST_MM / 2
    ):
        raise InputError(
            f"{belt.part_number} cannot be laid round pulleys of {pitch_diameter_mm:g} mm that are "
            f"{centres_mm:g} mm apart. Set them further apart than their diameter."
        )
    loop_mm = round(2 * centres_mm + math.pi * pitch_diameter_mm, 3)
    part = _cut(belt, float(math.ceil(loop_mm / _CUT_STEP_MM) * _CUT_STEP_MM))
    figures = {
        **part.dimensions,
        "Dp": Figure(pitch_diameter_mm, "mm", "derived", "the layout"),
        "centres": Figure(centres_mm, "mm", "derived", "the layout"),
    }
    extras = f"pulleys {format_plain(pitch_diameter_mm, 6)}, centres {format_plain(centres_mm, 6)}"
    part = replace(part, dimensions=figures, extras=extras)
    return shaped(part, partial(shapes.loop, figures, part.material))


def _warnings(row: Row, section: Section) -> Iterator[str]:
    """A profile that is also sold in rubber needs the word that this one is not."""
    is_users_rating = "F_allow" in row.own
    if is_users_rating or not row.has("F_allow") or not section.profile.has("also_rubber"):
        return
    limit = ""
    if section.profile.has("rubber_per_inch"):
        force = section.profile["rubber_per_inch"] * section.width / MM_PER_INCH
        limit = f", and transmit at most {format_rounded(force, 2)} N at this width"
    yield (
        "The ratings are those of polyurethane with steel cords: order that kind. "
        f"Rubber belts of the same name are far weaker{limit}."
    )


def _notes(row: Row) -> Iterator[str]:
    working_force = row.figures("F_work").get("F_work")
    if working_force and working_force.doubt and working_force.doubt.worst:
        yield (
            "F_work is an upper bound, since it is not derated for a narrow belt. "
            f"It may be as low as {format_plain(working_force.doubt.worst)} N."
        )
    if row.has("shear") and not row.has("shear_curve"):
        yield "The tooth shear is known at rest only. At speed, the steepest printed fall counts."
    if row.table.facts.get("endless") == "yes":
        yield "The maker prints these figures for endless belts."
