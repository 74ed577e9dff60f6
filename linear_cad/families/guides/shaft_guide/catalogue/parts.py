"""Bushings, sets, shafts and supports as Parts."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial

from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.guides.shaft_guide.catalogue import fixing, greases, shaft_quality
from linear_cad.families.guides.shaft_guide.catalogue.machining import read_features
from linear_cad.families.guides.shaft_guide.catalogue.spec import BEARING_KINDS, Spec, spec_of
from linear_cad.families.guides.shaft_guide.shapes import (
    accessories,
    end_blocks,
    housings,
    shafts,
    sleeves,
    supports,
    units,
)
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Variant
from linear_cad.toolkit.shape_model import Model, shaped
from linear_cad.toolkit.typed_codes import checked_length

FAMILY = "shaft-guide"
_RATINGS = ("C", "C0", "Mt", "Mt0", "ML", "ML0")
_DATA = (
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
    "flanged-sleeve": sleeves.flanged_sleeve,
    "rotary": sleeves.rotary,
    "tube": sleeves.tube,
    "block": housings.block,
    "pillow": housings.pillow,
    "compact-set": housings.compact_set,
    "flanged-set": housings.flanged_set,
    "flanged-tandem": housings.flanged_tandem,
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
    row, part = variant.row, variant.as_part(FAMILY)
    if part.kind == "accessory":
        part = replace(
            part,
            title=row.text("description"),
            mass=row.figures("mass").get("mass"),
            dimensions=row.figures(*accessories.SYMBOLS),
            data=fixing.locating_torque(tables, row.key),
        )
        return shaped(part, partial(accessories.accessory, row)) if row.has("shape") else part
    spec = spec_of(tables, row)
    length = checked_length(values, variant.example_code) if variant.parameters else 0
    part = replace(
        part,
        order_code=f"{row.key}, {format_plain(length)} mm" if length else row.key,
        title=f"{part.title}, size {variant.options['size']}",
        material=", ".join(filter(None, (row.cells.get("material"), row.cells.get("coating")))),
        mass=row.figures("mass").get("mass"),
        parameters={"length": length} if length else {},
        dimensions=dict(spec.figures),
        ratings=row.figures(*_RATINGS),
        data=row.figures(*_DATA),
        warnings=list(_warnings(spec)),
    )
    if part.kind in BEARING_KINDS:
        data = {**part.data, **fixing.bearing_figures(spec), **greases.figures(spec)}
        part = replace(part, data=data, notes=list(fixing.bearing_notes(spec)))
    if part.kind in ("shaft", "grooved-shaft"):
        return _shaft(spec, part, length or row["shaft_length"], machining)
    if part.kind in ("supported-shaft", "support-rail"):
        return _support(spec, part, length or row["length"], values)
    if spec.comes_with_shaft:
        return _with_shaft(spec, part, length or row["shaft_length"])
    return shaped(part, partial(_SHAPES[spec.shape], spec))


def _warnings(spec: Spec) -> Iterator[str]:
    if unsettled := spec.sizes.table.facts.get("unsettled"):
        yield f"Assumed mounting dimension. {unsettled} Check the maker's drawing before drilling."
    if spec.row.has("mirrored"):
        yield (
            "Mount bushings of this size as mirror images of each other, or the shaft can lift "
            "out; see the maker's drawing. One alone cannot be set free of play."
        )
    if spec.row.has("availability"):
        yield "The maker sells this shaft in some sizes only, and does not say which. Ask."
    if spec.row.cells.get("delivery_on_request") == "yes":
        yield "The maker gives the delivery time on request."
    if "to drawing" in spec.row.cells.get("variant", ""):
        yield "The shaft is machined to your own drawing, which the model does not show."


def _by_length(row: Row, column: str, length: float, besides: float = 0) -> Figure | None:
    """From the mass per metre in that column."""
    if not row.has(column):
        return None
    return Figure(
        round(besides + row[column] * length / 1000, 6),
        "kg",
        "derived",
        "the mass per metre, times L",
    )


def _ordered(length: float) -> dict[str, Figure]:
    return {"L": Figure(length, "mm", "derived", "as ordered")}


def _shaft(spec: Spec, part: Part, length: float, machining: Sequence[str]) -> Part:
    row, tables = spec.row, spec.tables
    named = [each for each in machining if each.startswith("FIG")]
    features = read_features(tables, row, length, [each for each in machining if each not in named])
    numbers = [shaft_quality.named_figure(spec, each, features) for each in named]
    part.warnings.extend(
        f"Figure {each.key} has no sizes, so it is not drawn. Add them in words, or send a sketch."
        for each in numbers
        if not shaft_quality.is_drawn(spec, each, features)
    )
    figures = dict(part.dimensions) | _ordered(length)
    figures |= {"bore": row.figure("shaft_bore")} if row.has("shaft_bore") else {}
    is_printed = spec.is_covered_by("shaft-chamfer")
    if is_printed and (chamfer := tables.find("shaft-chamfer", row.text("d"))):
        figures["L1"] = chamfer.figure("L1")
    if row.has("length_max") and length > row["length_max"]:
        if part.kind == "grooved-shaft":
            raise InputError(
                f"{row.key} is at most {row['length_max']:g} mm long. Shorten it, or take a "
                "larger size."
            )
        part.warnings.append(
            f"Above {row['length_max']:g} mm the shaft comes in joined sections, and each "
            "joint needs a support. Ask the maker."
        )
    band = next((r for r in tables.rows("length-tolerance") if length <= r["length_to"]), None)
    extras = ", ".join([*(f"figure {each.key}" for each in numbers), *map(str, features)])
    if features:
        part.notes.append(
            "Send the drawing with the order. The mass is that of the unmachined shaft."
        )
    code = ", ".join(filter(None, (part.order_code, extras)))
    quality = shaft_quality.figures(spec, length, features) if part.kind == "shaft" else {}
    if any(each.text("applies_to") != "option" for each in numbers):
        quality.pop("machining_figure", None)  # the one that was named counts
    part = replace(
        part,
        order_code=code,
        extras=extras,
        dimensions=figures,
        data={**part.data, **quality},
        mass=_by_length(row, "mass" if part.kind == "shaft" else "shaft_mass", length),
    )
    tolerance = f"±{band['tolerance']:g}" if band and is_printed else ""
    notes = list(shaft_quality.notes(quality, row["d"], features))
    notes += map(shaft_quality.caption, numbers)
    if row.has("hardness_min") and row.figure("hardness_min").origin == "derived":
        notes.append(f"Hardened to at least {row.figure('hardness_min')}, and ground.")
    return shaped(part, partial(shafts.shaft, spec, figures, features, tolerance, notes))


def _support(spec: Spec, part: Part, length: float, values: Mapping[str, float]) -> Part:
    row, longest = spec.row, float(spec.tables.constant("supported_length_max"))
    if length > (most := supports.longest_order(spec)):
        raise InputError(f"A supported shaft is limited to {most:g} mm here. Order it in several.")
    T1, T = values.get("T1"), round(values.get("T", spec["T"]), 2)
    if spec["T"] != T and not 2 * spec["d"] <= T <= length:
        raise InputError(f"T = {T:g} mm is out of range. Give {2 * spec['d']:g} to {length:g} mm.")
    if T1 is None and "T2" in values:
        T1 = length - supports.hole_xs(spec, length, values["T2"], T)[-1]
    drilled = row.cells.get("drilled") != "no"
    xs = supports.hole_xs(spec, length, T1 and round(T1, 2), T) if drilled else []
    figures = dict(part.dimensions) | _ordered(length)
    if xs:
        T2 = round(length - xs[-1], 6)
        first = Figure(xs[0], "mm", "derived", "by the maker's rule for end distances")
        if not spec.is_covered_by("limits"):
            first = replace(first, source="as ordered")
            if T1 is None:
                first = replace(first, origin="assumed", source="equal ends; no rule is printed")
        figures |= {"T1": first, "T2": replace(first, value=T2)}
        if abs(values.get("T2", T2) - T2) > 0.01:
            raise InputError(
                f"With T1 = {format_plain(xs[0])} mm and a pitch of {T:g} mm, T2 is "
                f"{format_plain(T2)} mm. Correct it, or leave it out."
            )
        if column := supports.screw_column(spec):
            part = replace(part, data={**part.data, **fixing.screw_figures(spec.sizes, column)})
        if spec.shape == "bar-support" and part.kind == "supported-shaft":
            passes = Figure(spec["axis"] - spec["d"] / 2, "mm", "derived", "H − d / 2")
            reach = {"screw_passes": passes, "screw_thread_depth": spec.sizes.figure("N")}
            part = replace(part, data={**part.data, **reach})
    part = replace(part, dimensions=figures, warnings=part.warnings if drilled else [])
    if part.kind == "supported-shaft":
        words = [row.key, f"{format_plain(length)} mm"]
        if T1 is not None:
            words += [f"T1 {format_plain(xs[0])} mm", f"T2 {format_plain(length - xs[-1])} mm"]
        if spec["T"] != T:
            words.append(f"T = {format_plain(T)} mm")
            figures["T"] = replace(figures["T"], value=T, origin="derived", source="as ordered")
            part = replace(part, extras=words[-1])
            part.warnings.append("A special hole pitch is made to your drawing. Send it along.")
        mark = row.table.facts.get("length after")
        given = {} if T1 is None else {"T1": xs[0]}
        if length > longest:
            part.warnings.append(f"Above {longest:g} mm it comes in joined units. Ask the maker.")
        part = replace(
            part,
            order_code=(f" {mark} " if mark else ", ").join(words),
            parameters={"length": length} | given,
            mass=_by_length(row, "mass", length),
        )
    return shaped(part, partial(supports.support, spec, figures, xs))


def _with_shaft(spec: Spec, part: Part, length: float) -> Part:
    row = spec.row
    if length < spec["length"]:
        raise InputError(
            f"The shaft is shorter than the bushing. Give at least {spec['length']:g} mm."
        )
    longest = max(each["length_max"] for each in spec.tables.rows("shaft-straightness"))
    if length > longest:
        part.warnings.append(
            f"The longest grooved shaft that the maker lists is {longest:g} mm. Ask."
        )
    if "hollow" in row.cells["variant"]:
        part.warnings.append("The bore of the hollow shaft is not printed; the model is solid.")
    mass = _by_length(row, "shaft_mass", length, row["mass"]) if row.has("mass") else None
    figures = dict(part.dimensions) | {"shaft": _ordered(length)["L"]}
    title, material = f"{part.title}, with shaft", f"{part.material}, on a steel shaft"
    part = replace(part, title=title, material=material, mass=mass, dimensions=figures)
    return shaped(part, lambda: shafts.on_its_shaft(spec, _SHAPES[spec.shape](spec), length))
