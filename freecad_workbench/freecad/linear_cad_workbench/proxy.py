"""What the document objects share. All their state is in properties, none in the proxy."""

from typing import Any

from freecad.linear_cad_workbench.host import follow_table_preference
from freecad.linear_cad_workbench.view_registry import VIEW_PROVIDERS

from linear_cad import InputError

FORMAT_VERSION = 1
Object = Any


class Stateless:
    def dumps(self) -> None:
        return None

    def loads(self, _: object) -> None:
        return None

    # The names that FreeCAD called before 0.21.2.
    __getstate__ = dumps
    __setstate__ = loads


def ensure_property(obj: Object, kind: str, name: str, group: str, tip: str, *status: str) -> bool:
    """Adds a missing property, and says whether it did. "Output" ones cause no recompute."""
    if name in obj.PropertiesList:
        return False
    obj.addProperty(f"App::Property{kind}", name, group, tip)
    obj.setPropertyStatus(name, list(status))
    return True


def ensure_result(obj: Object, kind: str, name: str, tip: str) -> None:
    ensure_property(obj, kind, name, "Result", tip, "ReadOnly", "Output")


def assign(obj: Object, **values: Any) -> None:
    """Sets only what differs, since every assignment marks the object as changed."""
    for name, value in values.items():
        if getattr(obj, name) != value:
            setattr(obj, name, value)


def role_of(obj: Object) -> str:
    """The role "part" or "axis" of the add-on's objects, even those that lost their proxy."""
    return str(obj.LinearCADRole) if "LinearCADRole" in obj.PropertiesList else ""


def global_placement(obj: Object) -> Any:
    parent = obj.getParentGeoFeatureGroup()
    return global_placement(parent) * obj.Placement if parent else obj.Placement


def chosen(obj: Object, name: str) -> str:
    """A choice, as text.

    FreeCAD takes a number from an expression as an index, and unknown text as the first choice.
    Either would pick another part in silence, so the expression is read here.
    """
    expression = dict(obj.ExpressionEngine).get(name)
    if expression is None:
        return str(getattr(obj, name))
    value = obj.evalExpression(expression)
    text = value if isinstance(value, str) else f"{float(getattr(value, 'Value', value)):g}"
    choices = obj.getEnumerationsOfProperty(name)
    match = next((each for each in choices if text in (each, each.partition("/")[0])), None)
    if match and match != getattr(obj, name):
        setattr(obj, name, choices.index(match))
    return str(match or text)


class Proxy(Stateless):
    role: str

    def __init__(self, obj: Object) -> None:
        self.adopt(obj)

    def adopt(self, obj: Object) -> None:
        """Makes a new object, a restored one, or one that lost its proxy, complete."""
        if ensure_property(obj, "String", "LinearCADRole", "Base", "", "Hidden"):
            obj.LinearCADRole = self.role
        if ensure_property(obj, "Integer", "FormatVersion", "Base", "", "Hidden"):
            obj.FormatVersion = FORMAT_VERSION
        ensure_result(obj, "String", "Problem", "Why the last change could not be made")
        self.add_properties(obj)
        if obj.Proxy is not self:
            obj.Proxy = self
        if self.role in VIEW_PROVIDERS and not isinstance(obj.ViewObject.Proxy, Stateless):
            VIEW_PROVIDERS[self.role](obj.ViewObject)

    def onDocumentRestored(self, obj: Object) -> None:
        self.adopt(obj)

    def execute(self, obj: Object) -> None:
        """Raising is how an object is marked in the tree; its last good shape stays."""
        try:
            if obj.FormatVersion > FORMAT_VERSION:
                raise InputError("This object is from a newer Linear CAD. Update the add-on.")
            follow_table_preference()
            self.update(obj)
        except InputError as error:
            assign(obj, Problem=str(error))
            self.on_problem(obj)
            raise InputError(str(error)) from None
        assign(obj, Problem="")

    def add_properties(self, obj: Object) -> None:
        raise NotImplementedError

    def update(self, obj: Object) -> None:
        raise NotImplementedError

    def on_problem(self, obj: Object) -> None:
        """Withdraws results that no longer hold."""
