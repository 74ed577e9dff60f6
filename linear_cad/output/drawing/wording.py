"""A sheet goes to a supplier, who knows nothing of this program's files and keys."""

import re

from linear_cad.geometry.views import Callout, format_symbol, is_word
from linear_cad.model.part import Part

_SENTENCE_END = re.compile(r"(?<=\.) (?=[A-Z])")
_FOR_THE_USER = re.compile(
    r"\.csv\b|\byour own table|\[[a-z_]+\]|\b[a-z]+_[a-z_]+ = |\b[a-z_]+_(mm|m_s2?|n|c|s)\b(?<!f_s)"
)


def for_supplier(message: str) -> str:
    """Without the advice to edit a table or the axis file, and with names as plain words."""
    kept = []
    for sentence in _SENTENCE_END.split(message):
        if not _FOR_THE_USER.search(sentence):
            kept.append(sentence)
        elif not _FOR_THE_USER.search(clause := re.split(", (?:and|or) ", sentence)[0]):
            kept.append(f"{clause}.")
    return re.sub(r"(?<=\w\w)_(?=\w)", " ", " ".join(kept))


def listed_figures(part: Part) -> list[tuple[str, str]]:
    """The dimensions whose letter stands on a view, or whose name explains itself."""
    drawing = part.drawing
    lettered = " ".join(
        each.text if isinstance(each, Callout) else each.lettered_label
        for view in drawing.views
        for each in view.annotations
    )
    in_gear_data = {name.lower() for name, _ in drawing.gear.data} if drawing.gear else set()
    listed = []
    for symbol, figure in part.dimensions.items():
        name = format_symbol(symbol)
        on_a_view = re.search(rf"(?<!\w){re.escape(name)} =", lettered)
        if (is_word(symbol) or on_a_view) and name not in in_gear_data:
            listed.append((name, figure.marked))
    return listed
