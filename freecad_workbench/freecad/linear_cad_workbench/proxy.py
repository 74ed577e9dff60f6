"""What the document objects share. All their state is in properties, none in the proxy."""

import hashlib
from collections.abc import Callable
from typing import Any

import FreeCAD
from freecad.linear_cad_workbench.host import follow_table_preference, tr
from freecad.linear_cad_workbench.view_registry import VIEW_PROVIDERS

from linear_cad import InputError

FORMAT_VERSION = 2
Object = Any


class Stateless:
    def dumps(self) -> None:
        return None

    def loads(self, _: object) -> None:
        return None

    # The names that FreeCAD called before 0.21.2.
    __getstate__ = dumps
    __setstate__ = loads


def property_name(name: str) -> str:
    return "".join(word[0].upper() + word[1:] for word in name.replace("_", " ").split())


def ensure_property(obj: Object, kind: str, name: str, group: str, tip: str, *status: str) -> bool:
    """Adds a missing property, and says whether it did. "Output" ones cause no recompute."""
    if name in obj.PropertiesList:
        return False
    obj.addProperty(f"App::Property{kind}", name, group, tip)
    obj.setPropertyStatus(name, list(status))
    return True


def ensure_result(obj: Object, kind: str, name: str, tip: str) -> None:
    ensure_property(obj, kind, name, "Result", tip, "ReadOnly", "Output")


def ensure_link(obj: Object, name: str) -> None:
    """Global, as a container takes in and gives up all that is joined by ordinary links."""
    ensure_property(obj, "LinkGlobal", name, "Base", "", "Hidden")


def assign(obj: Object, **values: Any) -> None:
    """Sets only what differs, since every assignment marks the object as changed."""
    for name, value in values.items():
        if getattr(obj, name) != value:
            setattr(obj, name, value)


def role_of(obj: Object) -> str:
    """Such as "part" or "axis" for the add-on's objects, even those that lost their proxy."""
    return str(obj.LinearCADRole) if "LinearCADRole" in obj.PropertiesList else ""


def global_placement(obj: Object) -> Any:
    return container_placement(obj) * obj.Placement


def container_placement(obj: Object) -> Any:
    parent = obj.getParentGeoFeatureGroup()
    return global_placement(parent) if parent else FreeCAD.Placement()


def link_target(obj: Object) -> Object | None:
    is_link = obj.isDerivedFrom("App::Link") or obj.isDerivedFrom("App::LinkElement")
    target = obj.LinkedObject if is_link else None
    return target[0] if isinstance(target, tuple) else target


def original(obj: Object) -> Object:
    """What a link stands for, or else the object itself."""
    target = link_target(obj)
    return original(target) if target else obj


def placers(obj: Object) -> list[Object]:
    """The objects whose placements, multiplied, put an object or a link into its container."""
    target = link_target(obj)
    return [obj, *placers(target)] if target and obj.LinkTransform else [obj]


def expression_of(obj: Object, name: str) -> str | None:
    return next((text for path, text in obj.ExpressionEngine if path.lstrip(".") == name), None)


def is_attached(obj: Object) -> bool:
    return bool(getattr(obj, "MapMode", "Deactivated") != "Deactivated")


def is_placed_by_others(obj: Object) -> bool:
    """Whether an attachment, an expression or a track sets its placement."""
    return (
        is_attached(obj)
        or any(path.lstrip(".").startswith("Placement") for path, _ in obj.ExpressionEngine)
        or bool(getattr(obj, "Track", None) or getattr(obj, "Layout", None))
    )


def digest(value: object) -> str:
    return hashlib.sha256(repr(value).encode()).hexdigest()


def renew_shape(obj: Object, design: object, build: Callable[[], Any]) -> None:
    """Builds only for a new design, so that an object that merely moves is not meshed again."""
    key = digest(design)
    if obj.ShapeKey != key or obj.Shape.isNull():
        shape = build()
        shape.Placement = obj.Placement  # outside a recompute, the object takes the shape's
        obj.Shape, obj.ShapeKey = shape, key


def touch_outdated(objects: list[Object]) -> bool:
    """Marks those whose results no longer hold, though FreeCAD knows of no change."""
    outdated = [
        each
        for each in objects
        if isinstance(getattr(each, "Proxy", None), Proxy)
        and each.FormatVersion == FORMAT_VERSION
        and each.Proxy.is_outdated(each)
    ]
    for each in outdated:
        each.touch()
    return bool(outdated)


def make_current(obj: Object) -> None:
    objects = [*obj.OutListRecursive, obj]
    if touch_outdated(objects) or any("Touched" in each.State for each in objects):
        obj.Document.recompute()


def require_current(obj: Object) -> None:
    """Before anything leaves the model: its shapes must be what its properties say."""
    make_current(obj)
    if failed := failed_among([*obj.OutListRecursive, obj]):
        raise InputError(f"{failed.Label}: {failure_of(failed)}")
    if getattr(obj, "Problem", ""):
        raise InputError(f"{obj.Label}: {obj.Problem}")


def failed_among(objects: list[Object]) -> Object | None:
    return next((each for each in objects if "Invalid" in each.State), None)


def failure_of(obj: Object) -> str:
    return str(getattr(obj, "Problem", "") or obj.getStatusString())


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
        ensure_property(obj, "String", "ShapeKey", "Base", "", "Hidden", "Output")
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
                raise InputError(tr("This object is from a newer Linear CAD. Update the add-on."))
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

    def is_outdated(self, obj: Object) -> bool:
        return False

    def on_problem(self, obj: Object) -> None:
        """Withdraws results that no longer hold."""
