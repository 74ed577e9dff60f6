"""What the maker promises of a plain shaft: its form, its finish and its hardened layer."""

from collections.abc import Iterator, Mapping, Sequence

from linear_cad.catalog.figure import Figure
from linear_cad.catalog.table import Row
from linear_cad.families.guides.shaft_guide.catalogue.machining import Feature
from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec
from linear_cad.families.guides.shaft_guide.catalogue.standard_ends import matching_figure

_FORM_AND_FINISH = ("roundness", "cylindricity", "straightness", "Ra")
_METRE_MM = 1000


def figures(spec: Spec, length: float, features: Sequence[Feature]) -> dict[str, Figure]:
    """Return what is promised of the shaft `spec` at this `length`, with these `features`."""
    tables = spec.tables
    quality: dict[str, Figure] = {}
    if not spec.maker_publishes("shaft-accuracy"):
        return quality
    for row in _rows_for_diameter(spec, "shaft-accuracy"):
        if row.text("tolerance") == spec.row.cells["tolerance"]:
            quality |= row.figures(*_FORM_AND_FINISH)
            if length < _METRE_MM:  # the figure per metre does not scale down without end
                quality["straightness_min"] = tables.constant("straightness_min")
    for row in _rows_for_diameter(spec, "hardening-depth"):
        quality["hardened_depth_min"] = row.figure("depth_min")
    if spec.row.has("coating"):
        quality["chrome_thickness"] = tables.constant("chrome_thickness")
        quality["chrome_hardness"] = tables.constant("chrome_hardness")
    if standard := matching_figure(spec, features):
        rule = "matched by its caption; the maker's picture of it is missing"
        quality["machining_figure"] = Figure(standard.key, "", "derived", rule)
    return quality


def notes(quality: Mapping[str, Figure], d: float, features: Sequence[Feature]) -> Iterator[str]:
    """Yield the drawing's notes on the `quality` of a shaft of diameter `d` with `features`."""
    form = [f"{name} {quality[name]}" for name in _FORM_AND_FINISH if name in quality]
    if form:
        yield f"Form and finish: {', '.join(form)}."
    if least := quality.get("straightness_min"):
        yield f"On this length, no straightness below {least} is held."
    if depth := quality.get("hardened_depth_min"):
        yield f"Hardened at least {depth} deep."
        soft_core = d - 2 * float(depth)
        journals = [feature for feature in features if feature.kind == "journal"]
        if any(journal.diameter <= soft_core for journal in journals):
            yield "A journal may lie below the hardened layer, and is no raceway."
    if number := quality.get("machining_figure"):
        yield f"The ends are of the kind of the maker's figure {number}; this drawing governs."


def _rows_for_diameter(spec: Spec, kind: str) -> list[Row]:
    return [row for row in spec.tables.rows(kind) if row["d_over"] < spec["d"] <= row["d_to"]]
