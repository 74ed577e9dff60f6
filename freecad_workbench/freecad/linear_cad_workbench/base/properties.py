"""Adds, sets and reads the properties of document objects."""

from typing import Any

from freecad.linear_cad_workbench.base.objects import Object

# The modes of `setEditorMode`.
EDITABLE = 0
READ_ONLY = 1
HIDDEN = 2


def property_name(name: str) -> str:
    """Returns `name` as FreeCAD spells properties: RailSpacing for rail_spacing."""
    return "".join(word[0].upper() + word[1:] for word in name.replace("_", " ").split())


def ensure_property(obj: Object, kind: str, name: str, group: str, tip: str, *status: str) -> bool:
    """Adds a property unless it is there already, and returns whether it did.

    Args:
        obj: The object that gets the property.
        kind: Its type without "App::Property", such as "Distance".
        name: Its name.
        group: Its heading in the property editor.
        tip: Its tooltip.
        status: Flags such as "ReadOnly". Setting an "Output" property causes no recompute.
    """
    if name in obj.PropertiesList:
        return False
    obj.addProperty(f"App::Property{kind}", name, group, tip)
    obj.setPropertyStatus(name, list(status))
    return True


def ensure_hidden(obj: Object, kind: str, name: str, *status: str) -> bool:
    """Adds to `obj` a property `name` of type `kind` that the user does not see.

    It takes `status` and answers as `ensure_property` does.
    """
    return ensure_property(obj, kind, name, "Base", "", "Hidden", *status)


def ensure_result(obj: Object, kind: str, name: str, tip: str) -> None:
    """Adds to `obj` a read-only result `name` of type `kind`, with the tooltip `tip`."""
    ensure_property(obj, kind, name, "Result", tip, "ReadOnly", "Output")


def ensure_link(obj: Object, name: str) -> None:
    """Adds to `obj` a hidden link called `name`.

    It is global, as a container takes in and gives up all that is joined by ordinary links.
    """
    ensure_hidden(obj, "LinkGlobal", name)


def set_role(obj: Object, role: str) -> None:
    """Marks `obj`, which has no proxy, as one of the add-on's objects with this `role`."""
    ensure_hidden(obj, "String", "LinearCADRole")
    obj.LinearCADRole = role


def assign(obj: Object, **values: Any) -> None:
    """Sets those `values` on `obj` that differ, since every assignment marks it as changed."""
    for name, value in values.items():
        if getattr(obj, name) != value:
            setattr(obj, name, value)


def overwrite(obj: Object, name: str, value: object) -> None:
    """Sets the property `name` of `obj` to `value`, and deletes any expression on it."""
    obj.setExpression(name, None)
    setattr(obj, name, value)


def expression_of(obj: Object, name: str) -> str | None:
    """Returns the expression that sets the property `name` of `obj`, or None."""
    for path, expression in obj.ExpressionEngine:
        if path.lstrip(".") == name:
            return str(expression)
    return None
