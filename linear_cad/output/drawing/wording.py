"""A sheet goes to a supplier, who knows nothing of this program's files and keys."""

import re
from typing import NamedTuple

from linear_cad.geometry.views import Callout, format_symbol, is_word
from linear_cad.model.part import Part

_SENTENCE_END = re.compile(r"(?<=\.) (?=[A-Z])")
_CLAUSE_END = re.compile(", (?:and|or) ")
_UNDERSCORE_IN_A_NAME = re.compile(r"(?<=\w\w)_(?=\w)")  # but not in a symbol such as f_s
_ONLY_FOR_THE_USER = re.compile(
    r"\.csv\b"
    r"|\byour own table"
    r"|\[[a-z_]+\]"  # a section of the axis file
    r"|\b[a-z]+_[a-z_]+ = "  # a key that is being set
    r"|\b[a-z_]+_(mm|m_s2?|n|c|s)\b(?<!f_s)"  # a key that ends in its unit
)


class ListedFigure(NamedTuple):
    """A dimension as the sheet's table prints it."""

    name: str
    value: str


def for_supplier(message: str) -> str:
    """Returns `message` with names as plain words, and no advice on tables or the axis file.

    The result is empty if the message was nothing but such advice.
    """
    sentences = []
    for sentence in _SENTENCE_END.split(message):
        if not _ONLY_FOR_THE_USER.search(sentence):
            sentences.append(sentence)
            continue
        first_clause = _CLAUSE_END.split(sentence)[0]
        if not _ONLY_FOR_THE_USER.search(first_clause):
            sentences.append(f"{first_clause}.")
    return _UNDERSCORE_IN_A_NAME.sub(" ", " ".join(sentences))


def listed_figures(part: Part) -> list[ListedFigure]:
    """Returns the dimensions of `part` whose letter is on a view, or whose name explains itself."""
    drawing = part.drawing
    labels = " ".join(
        annotation.text if isinstance(annotation, Callout) else annotation.lettered_label
        for view in drawing.views
        for annotation in view.annotations
    )
    in_gear_table = {name.lower() for name, _ in drawing.gear.data} if drawing.gear else set()
    listed = []
    for symbol, figure in part.dimensions.items():
        name = format_symbol(symbol)
        if name in in_gear_table or symbol in drawing.untabled:
            continue
        if is_word(symbol) or _is_lettered(name, labels):
            listed.append(ListedFigure(name, figure.marked))
    return listed


def _is_lettered(name: str, labels: str) -> bool:
    """Returns whether the labels have "`name` =", other than as the end of a longer name."""
    if f"{name} =" not in labels:  # spares compiling a pattern
        return False
    return bool(re.search(rf"(?<!\w){re.escape(name)} =", labels))
