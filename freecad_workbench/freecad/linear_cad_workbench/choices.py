"""Reads a choice that an expression sets.

FreeCAD takes a number from an expression as an index, and unknown text as the first choice; and an
expression that names a choice yields its index. Each would pick another part in silence.
"""

import re

from freecad.linear_cad_workbench.host import tr
from freecad.linear_cad_workbench.proxy import Object, expression_of

from linear_cad import InputError

_REFERENCE = re.compile(r"(?:((?:(?:<<.*?>>|\w+)#)?(?:<<.*?>>|\w+))\.)?(\w+)")


def chosen(obj: Object, name: str) -> str:
    expression = expression_of(obj, name)
    if expression is None:
        return str(getattr(obj, name))
    text = _choice_named(obj, expression)
    if text is None:
        value = obj.evalExpression(expression)
        text = value if isinstance(value, str) else f"{float(getattr(value, 'Value', value)):g}"
    choices = obj.getEnumerationsOfProperty(name)
    # Size 9 of one series is 9/M3 in another.
    alike = (each for each in choices if _without_suffix(each, text) or _without_suffix(text, each))
    match = text if text in choices else next(alike, None)
    if match and match != getattr(obj, name):
        setattr(obj, name, choices.index(match))
    return str(match or text)


def _without_suffix(full: str, short: str) -> bool:
    return full.partition("/")[0] == short


def _choice_named(obj: Object, expression: str) -> str | None:
    """The text of the choice that an expression names, even by way of cells and properties."""
    for reference in _REFERENCE.finditer(expression):
        owner, name = _owner(obj, reference[1]), reference[2]
        text = _choice_in(owner, name) if owner and name in owner.PropertiesList else None
        if text is None:
            continue
        if reference[0] != expression.lstrip("."):
            raise InputError(
                tr(
                    "In {expression}, FreeCAD counts {name} as its place in the list. "
                    "Name it alone, or calculate from a number."
                ).format(expression=expression, name=reference[0])
            )
        return text
    return None


def _choice_in(owner: Object, name: str) -> str | None:
    if owner.getTypeIdOfProperty(name) == "App::PropertyEnumeration":
        return chosen(owner, name)
    inner = expression_of(owner, name)
    if owner.isDerivedFrom("Spreadsheet::Sheet") and name not in ("Label", "Label2"):
        contents = owner.getContents(owner.getCellFromAlias(name) or name)
        inner = contents[1:] if contents.startswith("=") else None
    return _choice_named(owner, inner) if inner else None


def _owner(obj: Object, written: str | None) -> Object | None:
    if written is None:
        return obj
    name = written.rpartition("#")[2] if not written.endswith(">>") else written.rpartition("<<")[2]
    known = (obj, *obj.OutList)
    return next((each for each in known if name in (each.Name, f"{each.Label}>>")), None)
