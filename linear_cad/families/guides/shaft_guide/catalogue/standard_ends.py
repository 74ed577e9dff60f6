"""The maker's numbered figures of machined shaft ends, held against the words of an order.

A figure names kinds of machining, but no sizes. It is either a pair of ends, or an option that
comes on top of such a pair, such as a flat or a ring groove.
"""

import re
from collections.abc import Sequence

from linear_cad.base.errors import InputError, quoted
from linear_cad.catalog.table import Row
from linear_cad.families.guides.shaft_guide.catalogue.machining import Feature
from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec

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
# The kind of feature that an option stands for, by the first words of its caption.
_OPTION_KINDS = {"spanner": "spanner", "flat": "flat", "90°": "notch", "ring groove": "groove"}


def named_figure(spec: Spec, phrase: str, features: Sequence[Feature]) -> Row:
    """Return the row of the figure that a `phrase` such as 'FIGURE 020' names for the shaft `spec`.

    Raises InputError if the shaft has no such figure, or if the `features` contradict it.
    """
    offered = _offered_figures(spec)
    number = re.sub(r"^FIG(URE|\.)? ?", "", phrase.strip(" .")).zfill(3)
    if number not in offered:
        numbers = ", ".join(offered) or "none"
        raise InputError(f"This shaft has no {quoted(phrase.lower())}. Its figures: {numbers}.")
    figure = offered[number]
    if is_option(figure):
        _require_same_count(figure, features)
    else:
        _require_same_ends(spec, figure, features)
    return figure


def is_option(figure: Row) -> bool:
    """Return whether `figure` comes on top of a pair of ends."""
    return figure.text("applies_to") == "option"


def is_drawn(spec: Spec, figure: Row, features: Sequence[Feature]) -> bool:
    """Return whether the `features` of the shaft `spec` give sizes for all that `figure` names."""
    if is_option(figure):
        return bool(_features_of_option(figure, features))
    described = matching_figure(spec, features)
    if described is None:
        return _ends(figure) == [_FACED, _FACED]
    return _ends(figure) == _ends(described) and figure.cells["other"] == described.cells["other"]


def caption(figure: Row) -> str:
    """Return a sentence that says what `figure` stands for."""
    words = [
        figure.cells[name] for name in ("first_end", "second_end", "other") if figure.has(name)
    ]
    return f"Figure {figure.key} is: {'; '.join(words)}."


def matching_figure(spec: Spec, features: Sequence[Feature]) -> Row | None:
    """Return the figure whose ends the `features` of the shaft `spec` describe, or None.

    What lies in the shaft's side does not count, but for a radial thread.
    """
    axial = [feature for feature in features if feature.is_step or feature.kind == "female"]
    has_radial_thread = any(feature.kind == "radial" for feature in features)
    if not (axial or has_radial_thread):
        return None
    other = "radial thread" if has_radial_thread else ""
    end_names = {_end_name(axial, "start"), _end_name(axial, "end")}
    for figure in spec.tables.rows("shaft-machining"):
        applies = figure.text("applies_to") == _form(spec) and figure.cells["other"] == other
        if applies and {figure.cells["first_end"], figure.cells["second_end"]} == end_names:
            return figure
    return None


def _form(spec: Spec) -> str:
    return "hollow" if spec.row.has("bore") else "solid"


def _end_name(features: list[Feature], end: str) -> str | None:
    kinds = sorted(feature.kind for feature in features if feature.end == end)
    return _END_NAMES.get(tuple(kinds))


def _offered_figures(spec: Spec) -> dict[str, Row]:
    if not spec.maker_publishes("shaft-machining"):
        return {}
    rows = spec.tables.rows("shaft-machining")
    return {row.key: row for row in rows if row.text("applies_to") in (_form(spec), "option")}


def _ends(figure: Row) -> list[str]:
    """Return the names of both ends. A thread with a centre to DIN 332-D counts as any other."""
    return [figure.cells[end].removesuffix(" DIN 332-D") for end in ("first_end", "second_end")]


def _features_of_option(figure: Row, features: Sequence[Feature]) -> list[Feature]:
    text = figure.cells["first_end"] or figure.cells["other"]
    kinds = [kind for first_words, kind in _OPTION_KINDS.items() if text.startswith(first_words)]
    return [feature for feature in features if feature.kind in kinds]


def _require_same_count(option: Row, features: Sequence[Feature]) -> None:
    in_figure = len([end for end in _ends(option) if end])
    in_words = len(_features_of_option(option, features))
    if in_figure and in_words and in_words != in_figure:
        raise InputError(f"{caption(option)} The words give {in_words}. Correct one of them.")


def _require_same_ends(spec: Spec, figure: Row, features: Sequence[Feature]) -> None:
    """Refuse words that describe another figure, unless we have no words for the named one."""
    ends_have_words = all(end == _FACED or end in _END_NAMES.values() for end in _ends(figure))
    has_words = ends_have_words and "joint" not in figure.cells["other"]
    described = matching_figure(spec, features)
    if described and has_words and not is_drawn(spec, figure, features):
        raise InputError(
            f"{caption(figure)} The words describe figure {described.key}. Correct one of them."
        )
