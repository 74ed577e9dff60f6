"""Makes the Part for any part number of this family."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial

from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.guides.shaft_guide.catalogue import fixing, greases
from linear_cad.families.guides.shaft_guide.catalogue.shaft_parts import (
    mass_at_length,
    ordered_length,
    shaft_part,
)
from linear_cad.families.guides.shaft_guide.catalogue.spec import BEARING_KINDS, Spec, spec_of
from linear_cad.families.guides.shaft_guide.catalogue.support_parts import support_part
from linear_cad.families.guides.shaft_guide.shapes import (
    accessories,
    end_blocks,
    flanged_sets,
    flanged_sleeves,
    housings,
    shafts,
    sleeves,
    units,
)
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Variant
from linear_cad.toolkit.shape_model import Model, shaped
from linear_cad.toolkit.typed_codes import checked_length

FAMILY = "shaft-guide"
_RATING_COLUMNS = ("C", "C0", "Mt", "Mt0", "ML", "ML0")
_DATA_COLUMNS = (
    "C_50km",
    "K",
    "K_pair",
    "C_max",
    "C0_max",
    "C_rotary",
    "C0_rotary",
    "n_max",
    "hardness_min",
    "length_max",
    "designation",
    "bushing",
    "mirrored",
    "through_screw",
    "clamp_screw",
)
_SHAPES: dict[str, Callable[[Spec], Model]] = {
    "sleeve": sleeves.sleeve,
    "flanged-sleeve": flanged_sleeves.flanged_sleeve,
    "rotary": sleeves.rotary,
    "tube": sleeves.tube,
    "block": housings.block,
    "pillow": housings.pillow,
    "compact-set": housings.compact_set,
    "flanged-set": flanged_sets.flanged_set,
    "flanged-tandem": flanged_sets.flanged_tandem,
    "closed-unit": units.closed_unit,
    "open-unit": units.open_unit,
    "oval-flange": end_blocks.oval_flange,
    "end-block": end_blocks.end_block,
    "pedestal": end_blocks.pedestal,
    "end-flange": end_blocks.end_flange,
}


def make(
    tables: Tables, variant: Variant, values: Mapping[str, float], machining: Sequence[str] = ()
) -> Part:
    """Return the Part of one part number.

    Args:
        tables: The family's tables.
        variant: The part number.
        values: What the order gives in mm: a `length`, and for a supported shaft T1, T2 or T.
        machining: For a plain shaft, phrases such as 'START JOURNAL 20X30' or 'FIG 020'.
    """
    row = variant.row
    if row.table.kind == "accessory":
        return _accessory(tables, variant)
    spec = spec_of(tables, row)
    length = checked_length(values, variant.example_code) if variant.parameters else None
    part = _without_shape(spec, variant, length)
    if spec.kind in ("shaft", "grooved-shaft"):
        return shaft_part(spec, part, length or row["shaft_length"], machining)
    if spec.kind in ("supported-shaft", "support-rail"):
        return support_part(spec, part, length or row["length"], values)
    if spec.comes_with_shaft:
        return _bearing_with_shaft(spec, part, length or row["shaft_length"])
    return shaped(part, partial(_SHAPES[spec.shape], spec))


def _accessory(tables: Tables, variant: Variant) -> Part:
    row = variant.row
    part = replace(
        variant.as_part(FAMILY),
        title=row.text("description"),
        mass=row.figure("mass") if row.has("mass") else None,
        dimensions=row.figures(*accessories.SYMBOLS),
        data=fixing.locating_torque(tables, row.key),
    )
    return shaped(part, partial(accessories.accessory, row)) if row.has("shape") else part


def _without_shape(spec: Spec, variant: Variant, length: float | None) -> Part:
    """Return the part with the figures and texts that its rows give."""
    row = spec.row
    material_and_coating = [row.cells[name] for name in ("material", "coating") if row.has(name)]
    data = row.figures(*_DATA_COLUMNS)
    notes: list[str] = []
    if spec.kind in BEARING_KINDS:
        data |= fixing.bearing_figures(spec)
        data |= greases.figures(spec)
        notes += fixing.bearing_notes(spec)
    part = variant.as_part(FAMILY)
    return replace(
        part,
        order_code=f"{row.key}, {format_plain(length)} mm" if length else row.key,
        title=f"{part.title}, size {variant.options['size']}",
        material=", ".join(material_and_coating),
        mass=row.figure("mass") if row.has("mass") else None,
        parameters={"length": length} if length else {},
        dimensions=spec.figures,
        ratings=row.figures(*_RATING_COLUMNS),
        data=data,
        warnings=list(_warnings(row, spec.dimension_row)),
        notes=notes,
    )


def _warnings(row: Row, dimension_row: Row) -> Iterator[str]:
    if unsettled := dimension_row.table.facts.get("unsettled"):
        yield f"Assumed mounting dimension. {unsettled} Check the maker's drawing before drilling."
    if row.has("mirrored"):
        yield (
            "Mount bushings of this size as mirror images of each other, or the shaft can lift "
            "out; see the maker's drawing. One alone cannot be set free of play."
        )
    if row.has("availability"):
        yield "The maker sells this shaft in some sizes only, and does not say which. Ask."
    if row.cells.get("delivery_on_request") == "yes":
        yield "The maker gives the delivery time on request."
    if "to drawing" in row.cells.get("variant", ""):
        yield "The shaft is machined to your own drawing, which the model does not show."


def _bearing_with_shaft(spec: Spec, part: Part, length: float) -> Part:
    """Return a torque-resistant bearing together with the shaft that it is sold on."""
    row = spec.row
    if length < spec["length"]:
        raise InputError(
            f"The shaft is shorter than the bushing. Give at least {spec['length']:g} mm."
        )
    warnings = list(part.warnings)
    longest = max(shaft["length_max"] for shaft in spec.tables.rows("shaft-straightness"))
    if length > longest:
        warnings.append(f"The longest grooved shaft that the maker lists is {longest:g} mm. Ask.")
    if "hollow" in row.cells["variant"]:
        warnings.append("The bore of the hollow shaft is not printed; the model is solid.")
    part = replace(
        part,
        title=f"{part.title}, with shaft",
        material=f"{part.material}, on a steel shaft",
        mass=mass_at_length(row, "shaft_mass", length, row["mass"]) if row.has("mass") else None,
        dimensions={**part.dimensions, "shaft": ordered_length(length)},
        warnings=warnings,
    )
    return shaped(part, lambda: shafts.on_its_shaft(spec, _SHAPES[spec.shape](spec), length))
