"""Couplings as Parts, with the figures that follow where a table has none."""

import math
from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.drives.mounts.parts import rows
from linear_cad.families.drives.mounts.shapes import couplings
from linear_cad.geometry import materials
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Variant
from linear_cad.toolkit.shape_model import shaped

_ASSUMED_HUB_SHARE = 1 / 3  # of the length
_KG_CM2_PER_KG_M2 = 1e4
_OTHER_FIGURES = ("k", "k_full", "n_max", "radial", "angle", "axial", "screw", "screw_torque")


class Bores(NamedTuple):
    """The two bores of a coupling, in mm."""

    smaller: float
    larger: float


def hub_length(row: Row) -> Figure:
    """Returns the length of one hub of the coupling `row`; assumed where none is printed."""
    if row.has("hub"):
        return row.figure("hub")
    return Figure(round(_ASSUMED_HUB_SHARE * row["L"], 1), "mm", "assumed", "a third of L")


def largest_bore(tables: Tables, row: Row) -> Figure:
    """Returns the largest bore of the coupling `row`, or else a cautious one from `tables`."""
    if row.has("bore_max"):
        return row.figure("bore_max")
    share = float(tables.constant("least_bore_share"))
    rule = f"{share:g} × D, the least share among couplings whose largest bore is printed"
    return Figure(round(share * row["D"], 2), "mm", "derived", rule)


def inertia(row: Row) -> Figure:
    """Returns the moment of inertia of the coupling `row`, in kg·cm².

    Where none is printed, it is that of a solid cylinder, J = π/32 · ρ · D⁴ · L, with the density
    ρ of aluminium, the outside diameter D and the length L.
    """
    if row.has("J"):
        return row.figure("J")
    if row.has("J_hub"):
        return Figure(2 * row["J_hub"], "kg·cm²", "derived", "twice that printed for one hub")
    density = materials.ALUMINIUM.density_kg_m3
    kg_m2 = math.pi / 32 * density * (row["D"] / 1000) ** 4 * row["L"] / 1000
    rule = "a solid cylinder of aluminium, D by L"
    return Figure(round(kg_m2 * _KG_CM2_PER_KG_M2, 5), "kg·cm²", "derived", rule)


def fixed_bores(row: Row) -> Bores | None:
    """Returns the two bores, where the part number of `row` fixes them."""
    return Bores(row["bore_min"], row["bore_max"]) if row.has("fixed_bores") else None


def order_code(part_number: str, bore_mm: float, other_bore_mm: float) -> str:
    """Returns the code of the coupling `part_number` with `bore_mm` first, then `other_bore_mm`."""
    return f"{part_number}, {format_plain(bore_mm)} x {format_plain(other_bore_mm)}"


def coupling(tables: Tables, variant: Variant, values: Mapping[str, float]) -> Part:
    """Returns the coupling of `variant` from `tables`, with the bores d1 and d2 in `values`."""
    row = variant.row
    row.require("D", "L")
    if values.keys() != {"d1", "d2"}:
        raise InputError(f"A coupling needs both bores. Write it like {variant.example_code}.")
    bores = {name: round(values[name], 3) for name in ("d1", "d2")}
    _require_bores(tables, variant, sorted(bores.values()))
    largest = largest_bore(tables, row)
    figures = {
        **row.figures("D", "L"),
        "hub": hub_length(row),
        **{name: rows.by_rule(bore, "as the code says") for name, bore in bores.items()},
        **row.figures("bore_min"),
        "bore_max": largest,
    }
    part = rows.bare_part(variant, "")
    part = replace(
        part,
        order_code=order_code(variant.part_number, bores["d1"], bores["d2"]),
        parameters=bores,
        dimensions=figures,
        ratings=row.figures("T_rated", "T_max", "T_reversing"),
        data={"J": inertia(row), **rows.converted(row, *_OTHER_FIGURES)},
        warnings=_bore_warnings(row, float(largest), max(bores.values())),
        notes=[*_notes(row), *part.notes],
    )
    return shaped(part, partial(couplings.coupling, figures, row.cells.get("type", "")))


def _require_bores(tables: Tables, variant: Variant, bores: list[float]) -> None:
    """Raises InputError if the coupling is surely not sold with `bores`, the smaller first."""
    row = variant.row
    smaller, larger = bores
    name = variant.part_number
    if (pair := fixed_bores(row)) and pair != (smaller, larger):
        raise InputError(f"{name} has only the bores {pair.smaller:g} and {pair.larger:g} mm.")
    if smaller <= 0:
        raise InputError(f"A bore must be above 0 mm. Write it like {variant.example_code}.")
    if row.has("bore_min") and smaller < row["bore_min"]:
        raise InputError(
            f"{name} is bored from {row['bore_min']:g} mm, not {smaller:g} mm. "
            "Take a smaller coupling."
        )
    conceivable = float(tables.constant("greatest_bore_share")) * row["D"]
    limit = row["bore_max"] if row.has("bore_max") else conceivable
    if larger > limit:
        raise InputError(
            f"{name} cannot be bored to {larger:g} mm: its limit is "
            f"{'' if row.has('bore_max') else 'at most '}{format_plain(limit, 2)} mm. "
            "Take a larger coupling."
        )


def _bore_warnings(row: Row, largest: float, wanted: float) -> list[str]:
    if row.has("bore_max"):
        return []
    if wanted > largest:
        return [
            f"Confirm the bores with the seller: {wanted:g} mm may be too large. No limit is "
            f"known for {row.key}, and a cautious one is {largest:g} mm."
        ]
    return [f"Confirm the bores with the seller: those of {row.key} are not in our tables."]


def _notes(row: Row) -> list[str]:
    notes = []
    if not row.has("T_rated"):
        notes.append("No torque rating is known.")
    elif "torque note" in row.table.facts:
        notes.append(row.table.facts["torque note"])
    if row.has("bore_max") and not row.has("bore_min"):
        notes.append("Its smallest bore is not known: confirm the bores with the seller.")
    return notes
