"""What the maker promises of a plain shaft: form, finish, hardened layer and standard ends."""

import re
from collections.abc import Iterator, Mapping, Sequence

from linear_cad.base.errors import InputError, quoted
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.table import Row
from linear_cad.families.guides.shaft_guide.catalogue.machining import Feature
from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec

_FORM = ("roundness", "cylindricity", "straightness", "Ra")
# The names in machining.csv, by the kinds of feature at one end, in alphabetical order.
_END_NAMES: dict[tuple[str, ...], str] = {
    (): "",
    ("female",): "female thread",
    ("male",): "male thread",
    ("journal",): "journal",
    ("female", "journal"): "journal with female thread",
    ("journal", "male"): "male thread with journal",
}
_FACED = "faced to length"
_OPTION_KINDS = {"spanner": "spanner", "flat": "flat", "90°": "notch", "ring groove": "groove"}


def figures(spec: Spec, length: float, features: Sequence[Feature]) -> dict[str, Figure]:
    tables = spec.tables
    found: dict[str, Figure] = {}
    if not spec.is_covered_by("shaft-accuracy"):
        return found
    for row in _for_diameter(spec, "shaft-accuracy"):
        if row.text("tolerance") == spec.row.cells["tolerance"]:
            found |= row.figures(*_FORM)
            if length < 1000:  # the figure per metre does not scale down without end
                found["straightness_min"] = tables.constant("straightness_min")
    for row in _for_diameter(spec, "hardening-depth"):
        found["hardened_depth_min"] = row.figure("depth_min")
    if spec.row.has("coating"):
        found |= {name: tables.constant(name) for name in ("chrome_thickness", "chrome_hardness")}
    if standard := _standard_ends(spec, features):
        rule = "matched by its caption; the maker's picture of it is missing"
        found["machining_figure"] = Figure(standard.key, "", "derived", rule)
    return found


def notes(quality: Mapping[str, Figure], d: float, features: Sequence[Feature]) -> Iterator[str]:
    """For the drawing, from the `figures` of the shaft."""
    if form := [f"{name} {quality[name]}" for name in _FORM if name in quality]:
        yield f"Form and finish: {', '.join(form)}."
    if least := quality.get("straightness_min"):
        yield f"On this length, no straightness below {least} is held."
    if depth := quality.get("hardened_depth_min"):
        yield f"Hardened at least {depth} deep."
        turned = (each for each in features if each.kind == "journal")
        if any(each.diameter <= d - 2 * float(depth) for each in turned):
            yield "A journal may lie below the hardened layer, and is no raceway."
    if number := quality.get("machining_figure"):
        yield f"The ends are of the kind of the maker's figure {number}; this drawing governs."


def named_figure(spec: Spec, phrase: str, features: Sequence[Feature]) -> Row:
    """The row of 'figure 020'. It must agree with any machining that is given in words."""
    form = "hollow" if spec.row.has("bore") else "solid"
    rows = spec.tables.rows("shaft-machining") if spec.is_covered_by("shaft-machining") else []
    sold = {row.key: row for row in rows if row.text("applies_to") in (form, "option")}
    row = sold.get(re.sub(r"^FIG(URE|\.)? ?", "", phrase.strip(" .")).zfill(3))
    if row is None:
        raise InputError(
            f"This shaft has no {quoted(phrase.lower())}. Its figures: {', '.join(sold) or 'none'}."
        )
    if row.text("applies_to") == "option":
        ends, worded = len(list(filter(None, _ends(row)))), _of_the_option(row, features)
        if ends and worded and len(worded) != ends:
            raise InputError(f"{caption(row)} The words give {len(worded)}. Correct one of them.")
        return row
    described = _standard_ends(spec, features)
    has_words = {*_ends(row)} <= {*_END_NAMES.values(), _FACED} and "joint" not in row.cells[
        "other"
    ]
    if described and has_words and not is_drawn(spec, row, features):
        raise InputError(
            f"{caption(row)} The words describe figure {described.key}. Correct one of them."
        )
    return row


def is_drawn(spec: Spec, figure: Row, features: Sequence[Feature]) -> bool:
    """Whether the words give the sizes of all that a figure names."""
    if figure.text("applies_to") == "option":
        return bool(_of_the_option(figure, features))
    described = _standard_ends(spec, features)
    if described is None:
        return _ends(figure) == (_FACED, _FACED)
    return (_ends(figure), figure.cells["other"]) == (_ends(described), described.cells["other"])


def _ends(figure: Row) -> tuple[str, ...]:
    """A thread with a centre to DIN 332-D is sized like any other."""
    return tuple(
        figure.cells[end].removesuffix(" DIN 332-D") for end in ("first_end", "second_end")
    )


def _of_the_option(figure: Row, features: Sequence[Feature]) -> list[Feature]:
    text = figure.cells["first_end"] or figure.cells["other"]
    kinds = [kind for start, kind in _OPTION_KINDS.items() if text.startswith(start)]
    return [each for each in features if each.kind in kinds]


def caption(row: Row) -> str:
    parts = (row.cells[column] for column in ("first_end", "second_end", "other"))
    return f"Figure {row.key} is: {'; '.join(filter(None, parts))}."


def _for_diameter(spec: Spec, kind: str) -> Iterator[Row]:
    return (row for row in spec.tables.rows(kind) if row["d_over"] < spec["d"] <= row["d_to"])


def _standard_ends(spec: Spec, features: Sequence[Feature]) -> Row | None:
    """What lies in the shaft's side comes on top of a standard figure, but for a radial thread."""
    ends = [each for each in features if each.kind in ("female", "male", "journal", "radial")]
    if not ends:
        return None
    axial = [each for each in ends if each.kind != "radial"]
    other = "radial thread" if axial != ends else ""
    names = {
        _END_NAMES.get(tuple(sorted(each.kind for each in axial if each.end == end)))
        for end in ("start", "end")
    }
    form = "hollow" if spec.row.has("bore") else "solid"
    for row in spec.tables.rows("shaft-machining"):
        is_plain = row.text("applies_to") == form and row.cells["other"] == other
        if is_plain and {row.cells["first_end"], row.cells["second_end"]} == names:
            return row
    return None
