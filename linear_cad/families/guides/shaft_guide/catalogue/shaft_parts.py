"""Plain and grooved shafts as Parts, cut to length and machined."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from linear_cad.base.errors import InputError
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.table import Row
from linear_cad.families.guides.shaft_guide.catalogue import shaft_quality, standard_ends
from linear_cad.families.guides.shaft_guide.catalogue.machining import Feature
from linear_cad.families.guides.shaft_guide.catalogue.machining_words import read_features
from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec
from linear_cad.families.guides.shaft_guide.shapes import shafts
from linear_cad.model.part import Part
from linear_cad.toolkit.shape_model import shaped


def ordered_length(length: float) -> Figure:
    """Return a `length` in mm that the order gives, as a figure."""
    return Figure(length, "mm", "derived", "as ordered")


def mass_at_length(row: Row, column: str, length: float, added_kg: float = 0) -> Figure | None:
    """Return the mass of `length` mm, plus `added_kg`, from the kg/m in `column` of `row`.

    It is None if that cell is empty.
    """
    if not row.has(column):
        return None
    kg = round(added_kg + row[column] * length / 1000, 6)
    return Figure(kg, "kg", "derived", "the mass per metre, times L")


def shaft_part(spec: Spec, part: Part, length: float, machining: Sequence[str]) -> Part:
    """Return `part`, the shaft `spec`, at this `length` and with its shape.

    Each phrase of `machining` either describes a feature or names one of the maker's figures.
    """
    figure_phrases = [phrase for phrase in machining if phrase.startswith("FIG")]
    feature_phrases = [phrase for phrase in machining if not phrase.startswith("FIG")]
    features = read_features(spec.tables, spec.row, length, feature_phrases)
    named = [standard_ends.named_figure(spec, phrase, features) for phrase in figure_phrases]

    warnings = list(part.warnings)
    for figure in named:
        if not standard_ends.is_drawn(spec, figure, features):
            warnings.append(
                f"Figure {figure.key} has no sizes, so it is not drawn. "
                "Add them in words, or send a sketch."
            )
    warnings += _length_warnings(spec, length)
    notes = list(part.notes)
    if features:
        notes.append("Send the drawing with the order. The mass is that of the unmachined shaft.")

    quality = shaft_quality.figures(spec, length, features) if spec.kind == "shaft" else {}
    if not all(standard_ends.is_option(figure) for figure in named):
        quality.pop("machining_figure", None)  # the one that was named counts
    extras = [f"figure {figure.key}" for figure in named] + [str(feature) for feature in features]
    dimensions = {**part.dimensions, **_further_dimensions(spec, length)}
    part = replace(
        part,
        order_code=", ".join([part.order_code, *extras]),
        extras=", ".join(extras),
        dimensions=dimensions,
        data={**part.data, **quality},
        mass=mass_at_length(spec.row, "mass" if spec.kind == "shaft" else "shaft_mass", length),
        warnings=warnings,
        notes=notes,
    )
    tolerance = _length_tolerance(spec, length)
    drawing_notes = list(_drawing_notes(spec, quality, features, named))
    return shaped(part, partial(shafts.shaft, spec, dimensions, features, tolerance, drawing_notes))


def _further_dimensions(spec: Spec, length: float) -> dict[str, Figure]:
    """Return the length L, any bore, and the chamfer L1 where its own maker prints one."""
    dimensions = {"L": ordered_length(length)}
    if spec.row.has("shaft_bore"):
        dimensions["bore"] = spec.row.figure("shaft_bore")
    chamfer = spec.tables.find("shaft-chamfer", spec.row.text("d"))
    if chamfer and spec.maker_publishes("shaft-chamfer"):
        dimensions["L1"] = chamfer.figure("L1")
    return dimensions


def _length_warnings(spec: Spec, length: float) -> list[str]:
    """Warn of a shaft that is longer than one piece. A grooved one cannot be joined."""
    row = spec.row
    if not row.has("length_max") or length <= row["length_max"]:
        return []
    if spec.kind == "grooved-shaft":
        raise InputError(
            f"{row.key} is at most {row['length_max']:g} mm long. "
            "Shorten it, or take a larger size."
        )
    return [
        f"Above {row['length_max']:g} mm the shaft comes in joined sections, "
        "and each joint needs a support. Ask the maker."
    ]


def _length_tolerance(spec: Spec, length: float) -> str:
    """Return the tolerance as a drawing gives it, or "" if the shaft's maker prints none."""
    if spec.maker_publishes("shaft-chamfer"):
        for band in spec.tables.rows("length-tolerance"):
            if length <= band["length_to"]:
                return f"±{band['tolerance']:g}"
    return ""


def _drawing_notes(
    spec: Spec, quality: dict[str, Figure], features: list[Feature], named_figures: list[Row]
) -> Iterator[str]:
    row = spec.row
    yield from shaft_quality.notes(quality, row["d"], features)
    for figure in named_figures:
        yield standard_ends.caption(figure)
    if row.has("hardness_min") and row.figure("hardness_min").origin == "derived":
        yield f"Hardened to at least {row.figure('hardness_min')}, and ground."
