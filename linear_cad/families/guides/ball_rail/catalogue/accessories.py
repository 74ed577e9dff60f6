"""Cover strips and sundries as Parts."""

from collections.abc import Mapping
from dataclasses import replace

from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.families.guides.ball_rail.catalogue.rails import FAMILY, section_of
from linear_cad.families.guides.ball_rail.shapes import drawings, solids
from linear_cad.geometry.frames import Frame
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Variant
from linear_cad.toolkit.shape_model import Model, shaped
from linear_cad.toolkit.typed_codes import checked_length


def make(tables: Tables, variant: Variant, values: Mapping[str, float]) -> Part:
    """Returns the part of a `variant` in `tables`. A cover strip takes its length from `values`."""
    part = variant.as_part(FAMILY)
    if part.kind == "accessory":
        return replace(part, title=variant.options["item"])
    length = checked_length(values, variant.example_code)
    row = variant.row
    rail = tables.series_row(row.text("rail"), row.text("size"))
    dimensions = {"L": Figure(length, "mm", "derived", "as ordered")} | row.figures("thickness")
    mass_kg = row["mass"] * length / 1e6  # printed in g/m
    part = replace(
        part,
        order_code=f"{variant.part_number}, {format_plain(length)} mm",
        title=f"Cover strip for rail {row.text('rail')}, size {row.text('size')}",
        material="Stainless steel",
        mass=Figure(mass_kg, "kg", "derived", "the printed mass per length, times L"),
        parameters={"length": length},
        dimensions=dimensions,
    )

    def model() -> Model:
        strip = solids.cover_strip(section_of(rail), row["thickness"], length)
        return Model((strip,), lambda: drawings.strip(rail, dimensions), {"base": Frame()})

    return shaped(part, model)
