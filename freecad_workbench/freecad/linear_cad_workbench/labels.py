"""Labels that follow the order code.

FreeCAD makes a label unique by rewriting its last digits, for copies and links too. So no label of
ours ends in a code.
"""

import re
from itertools import chain, count
from string import digits

from freecad.linear_cad_workbench.host import tr
from freecad.linear_cad_workbench.proxy import Object, assign

from linear_cad import Part
from linear_cad.toolkit.family import Series


def relabel(obj: Object, part: Part, series: Series) -> None:
    """Call it while OrderCode is still the old one. The user's own words stay."""
    code, kind = part.order_code, tr(part.kind.replace("-", " "))
    if hasattr(obj, "PlaceInAxis") and _is_bare_place(obj):
        label = f"{obj.PlaceInAxis.capitalize()} ({code})"
    elif obj.Label == obj.Name or _is_bare_code(obj, series):
        numbered = (f"{code} ({kind} {number})" for number in count(2))
        labels = chain([f"{code} ({kind})"], numbered)
        label = next(each for each in labels if not obj.Document.getObjectsByLabel(each))
    else:
        label = obj.Label.replace(obj.OrderCode, code) if obj.OrderCode else obj.Label
    assign(obj, Label=f"{label} ({kind})" if label.endswith(code) else label)


def mark(obj: Object, word: str, *others: str) -> None:
    """Ends the label in [word], in place of any of the others. An empty word only removes them."""
    name = unmarked(obj, word, *others)
    assign(obj, Label=f"{name} [{word}]" if word else name)


def unmarked(obj: Object, *words: str) -> str:
    return re.sub(rf" \[({'|'.join(map(re.escape, words))})\]", "", obj.Label)


def _is_bare_place(obj: Object) -> bool:
    place = obj.PlaceInAxis.capitalize()
    return bool(obj.Label == obj.Name or obj.Label.rstrip(digits) == place.rstrip(digits))


def _is_bare_code(obj: Object, series: Series) -> bool:
    """Format 1 gave the code alone, which FreeCAD may have rewritten, at any earlier size."""
    stem = obj.Label.rstrip(digits)
    codes = (obj.OrderCode, *(each.part_number for each in series.variants))
    return any(stem == code.rstrip(digits) for code in codes if code)
