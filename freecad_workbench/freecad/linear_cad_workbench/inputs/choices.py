"""Reads a choice, which is an enumeration property, even where an expression sets it.

FreeCAD takes a number from an expression as an index, and unknown text as the first choice; and an
expression that names a choice yields its index. Each would pick another part in silence.
"""

import re
from typing import Any

from freecad.linear_cad_workbench.base.host import tr
from freecad.linear_cad_workbench.base.objects import Object
from freecad.linear_cad_workbench.base.properties import expression_of

from linear_cad import InputError

_NAME_OR_LABEL = r"(?:<<.*?>>|\w+)"
# As in Size, Rail.Size, <<Left rail>>.Size and Document#Rail.Size.
_REFERENCE = re.compile(rf"(?:(?P<owner>(?:{_NAME_OR_LABEL}#)?{_NAME_OR_LABEL})\.)?(?P<name>\w+)")


def resolve_choice(obj: Object, name: str) -> str:
    """Returns the text of the choice `name` of `obj`, and corrects it where FreeCAD misread it.

    An expression's value that is not among the choices comes back as it is, to be refused later.
    """
    expression = expression_of(obj, name)
    if expression is None:
        return str(getattr(obj, name))
    text = _choice_named(obj, expression)
    if text is None:
        text = _as_text(obj.evalExpression(expression))
    choices = obj.getEnumerationsOfProperty(name)
    choice = _matching_choice(text, choices)
    if not choice:
        return text
    if choice != getattr(obj, name):
        setattr(obj, name, choices.index(choice))
    return choice


def _as_text(value: Any) -> str:
    """Returns text as it is, and a number or a quantity as a size is written: 12, not 12.0."""
    if isinstance(value, str):
        return value
    number = float(getattr(value, "Value", value))
    return f"{number:g}"


def _matching_choice(text: str, choices: list[str]) -> str | None:
    if text in choices:
        return text
    # Size 9 of one series is 9/M3 in another.
    for choice in choices:
        if choice.partition("/")[0] == text or text.partition("/")[0] == choice:
            return choice
    return None


def _choice_named(obj: Object, expression: str) -> str | None:
    """Returns the text of the choice that an `expression` of `obj` names, or None.

    Raises InputError if the expression calculates with it.
    """
    for reference in _REFERENCE.finditer(expression):
        owner = _owner(obj, reference["owner"])
        if not owner or reference["name"] not in owner.PropertiesList:
            continue
        text = _choice_in(owner, reference["name"])
        if text is None:
            continue
        if reference.group() != expression.lstrip("."):
            raise InputError(
                tr(
                    "In {expression}, FreeCAD counts {name} as its place in the list. "
                    "Name it alone, or calculate from a number."
                ).format(expression=expression, name=reference.group())
            )
        return text
    return None


def _choice_in(owner: Object, name: str) -> str | None:
    """Returns the choice that a property or a cell holds, or names in its own expression."""
    if owner.getTypeIdOfProperty(name) == "App::PropertyEnumeration":
        return resolve_choice(owner, name)
    if owner.isDerivedFrom("Spreadsheet::Sheet") and name not in ("Label", "Label2"):
        contents = owner.getContents(owner.getCellFromAlias(name) or name)
        expression = contents[1:] if contents.startswith("=") else None
    else:
        expression = expression_of(owner, name)
    return _choice_named(owner, expression) if expression else None


def _owner(obj: Object, written: str | None) -> Object | None:
    """Returns the object that an expression of `obj` means by the `written` name or <<label>>."""
    if written is None:
        return obj
    candidates = (obj, *obj.OutList)
    if written.endswith(">>"):
        label = written.rpartition("<<")[2].removesuffix(">>")
        return next((each for each in candidates if each.Label == label), None)
    name = written.rpartition("#")[2]
    return next((each for each in candidates if each.Name == name), None)
