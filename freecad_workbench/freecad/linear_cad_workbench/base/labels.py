"""Labels that follow the order code, and marks such as [pass] at their end.

FreeCAD makes a label unique by rewriting its last digits, for copies and links too. So no label of
ours ends in a code.
"""

import re
from string import digits
from typing import Any

from freecad.linear_cad_workbench.base.host import tr
from freecad.linear_cad_workbench.base.objects import Object, is_axis_member
from freecad.linear_cad_workbench.base.properties import assign

from linear_cad import Part
from linear_cad.families import registry


def relabel(obj: Object, part: Part) -> None:
    """Puts the order code of `part` into the label of `obj`.

    The user's own words stay. Call it while the property OrderCode is still the old one.
    """
    code = part.order_code
    kind = tr(part.kind.replace("-", " "))
    if is_axis_member(obj) and _is_bare_place(obj):
        label = f"{obj.PlaceInAxis.capitalize()} ({code})"
    elif obj.Label == obj.Name or _is_bare_code(obj, part):
        label = _unused_label(obj.Document, code, kind)
    elif obj.OrderCode:
        label = obj.Label.replace(obj.OrderCode, code)
    else:
        label = obj.Label
    if label.endswith(code):
        label = f"{label} ({kind})"
    assign(obj, Label=label)


def set_mark(obj: Object, word: str, *others: str) -> None:
    """Ends the label of `obj` in [`word`], in place of any of the `others`.

    An empty word only removes them.
    """
    label = label_without_marks(obj, word, *others)
    assign(obj, Label=f"{label} [{word}]" if word else label)


def label_without_marks(obj: Object, *words: str) -> str:
    """Returns the label of `obj` without any of the `words` in square brackets."""
    any_word = "|".join(map(re.escape, words))
    return re.sub(rf" \[({any_word})\]", "", obj.Label)


def _unused_label(document: Any, code: str, kind: str) -> str:
    label = f"{code} ({kind})"
    number = 1
    while document.getObjectsByLabel(label):
        number += 1
        label = f"{code} ({kind} {number})"
    return label


def _is_bare_place(obj: Object) -> bool:
    """Returns whether a member of an axis has no label yet, or only its place, as "Rail 1"."""
    place = obj.PlaceInAxis.capitalize()
    return bool(obj.Label == obj.Name or obj.Label.rstrip(digits) == place.rstrip(digits))


def _is_bare_code(obj: Object, part: Part) -> bool:
    """Returns whether the label is only a code, as in documents of format 1.

    It may be that of any size of `part`, and FreeCAD may have rewritten its last digits.
    """
    stem = obj.Label.rstrip(digits)
    codes = [obj.OrderCode]
    for series in registry.family(part.family).series:
        if series.name == part.series:
            codes += [variant.part_number for variant in series.variants]
    return any(stem == code.rstrip(digits) for code in codes if code)
