"""Questions about any object of a document: what it is, what it links to, and where it stands."""

from collections.abc import Iterable
from typing import Any, NamedTuple

import FreeCAD

# An object of a document. FreeCAD comes without types.
Object = Any


class ObjectPath(NamedTuple):
    """One appearance of an object, as FreeCAD's selection names it."""

    top: Object  # the outermost container, or the object itself
    subname: str  # from there to the object, such as "Slide.Rail."; it may cross links


class ObjectName(NamedTuple):
    """Remembers an object that may be deleted, or whose document may be closed, meanwhile."""

    document: str
    name: str

    @classmethod
    def of(cls, obj: Object) -> "ObjectName":
        """Returns the names of `obj` and of its document."""
        return cls(obj.Document.Name, obj.Name)

    def find(self) -> Object | None:
        """Returns the object, or None if it is gone."""
        document = FreeCAD.listDocuments().get(self.document)
        return document.getObject(self.name) if document else None


def role_of(obj: Object) -> str:
    """Returns what `obj` is to the add-on, such as "part" or "axis", or "" if it is not ours.

    This holds for an object that has lost its proxy too.
    """
    return str(obj.LinearCADRole) if "LinearCADRole" in obj.PropertiesList else ""


def with_role(objects: Iterable[Object], *roles: str) -> list[Object]:
    """Returns those of `objects` that have one of the `roles`."""
    return [obj for obj in objects if role_of(obj) in roles]


def is_axis_member(obj: Object) -> bool:
    """Returns whether `obj` is a part that an axis lays out, and not a loose one."""
    return hasattr(obj, "PlaceInAxis")


def global_placement(obj: Object) -> Any:
    """Returns the placement of `obj` in the document's coordinates."""
    return container_placement(obj) * obj.Placement


def container_placement(obj: Object) -> Any:
    """Returns the global placement of the container of `obj`, or the identity if it has none."""
    parent = obj.getParentGeoFeatureGroup()
    return global_placement(parent) if parent else FreeCAD.Placement()


def share_container(obj: Object, other: Object) -> bool:
    """Returns whether `obj` and `other` stand directly in the same container, or both in none."""
    return bool(obj.getParentGeoFeatureGroup() == other.getParentGeoFeatureGroup())


def path_from_top(obj: Object) -> ObjectPath:
    """Returns the path to `obj` from its outermost container."""
    parent = obj.getParentGeoFeatureGroup()
    if parent is None:
        return ObjectPath(obj, "")
    to_parent = path_from_top(parent)
    return ObjectPath(to_parent.top, f"{to_parent.subname}{obj.Name}.")


def link_target(obj: Object) -> Object | None:
    """Returns the object that `obj` links to directly, or None if it is no link."""
    if not (obj.isDerivedFrom("App::Link") or obj.isDerivedFrom("App::LinkElement")):
        return None
    target = obj.LinkedObject
    return target[0] if isinstance(target, tuple) else target


def original(obj: Object) -> Object:
    """Returns what the link `obj` stands for in the end, or `obj` itself if it is no link."""
    target = link_target(obj)
    return original(target) if target else obj


def array_size(obj: Object) -> int:
    """Returns the number of elements if `obj` is a link array, or else 0."""
    return getattr(obj, "ElementCount", 0)


def placement_chain(obj: Object) -> list[Object]:
    """Returns the objects whose placements, multiplied in order, put `obj` into its container.

    That is more than `obj` alone for a link that adds its placement to that of its target.
    """
    target = link_target(obj)
    if target and obj.LinkTransform:
        return [obj, *placement_chain(target)]
    return [obj]


def is_attached(obj: Object) -> bool:
    """Returns whether FreeCAD's attachment places `obj`."""
    return bool(getattr(obj, "MapMode", "Deactivated") != "Deactivated")


def is_placed_by_others(obj: Object) -> bool:
    """Returns whether an attachment, an expression, a track or a layout places `obj`."""
    return (
        is_attached(obj)
        or any(path.lstrip(".").startswith("Placement") for path, _ in obj.ExpressionEngine)
        or bool(getattr(obj, "Track", None) or getattr(obj, "Layout", None))
    )
