"""Counts the parts and axes of a document, through groups, links and arrays."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from freecad.linear_cad_workbench import axis_object
from freecad.linear_cad_workbench.base.objects import (
    Object,
    array_size,
    is_axis_member,
    link_target,
    original,
    role_of,
)

# The properties in which the kinds of container list what they hold.
_CONTENT_PROPERTIES = ("ElementList", "Links", "Group")


class Counted(NamedTuple):
    """An object, and how many times it is there."""

    obj: Object
    quantity: int


def count_parts_and_axes(document: Any, selection: Sequence[Object]) -> Iterator[Counted]:
    """Yields the parts and axes in `selection`. One object may come several times.

    Without a selection it counts the assemblies of `document`, or without those all of it.
    """
    roots = list(selection) or _assemblies(document)
    if not roots:
        roots = [obj for obj in document.Objects if not _is_template(obj)]
    nested = _names_inside(roots)
    for root in roots:
        if root.FullName not in nested:
            yield from _parts_and_axes_in(root, 1)


def outside_assemblies(document: Any) -> list[Object]:
    """Returns the parts and axes that a bill of the assemblies of `document` does not count."""
    assemblies = _assemblies(document)
    if not assemblies:
        return []
    counted = {obj.FullName for assembly in assemblies for obj in _with_descendants(assembly)}
    return [
        obj
        for obj in document.Objects
        if role_of(original(obj)) in ("part", "axis")
        and obj.FullName not in counted
        and not _is_template(obj)
        and not is_axis_member(obj)
        and not obj.isDerivedFrom("App::LinkElement")
    ]


def _assemblies(document: Any) -> list[Object]:
    return [obj for obj in document.Objects if obj.TypeId == "Assembly::AssemblyObject"]


def _parts_and_axes_in(obj: Object, quantity: int) -> Iterator[Counted]:
    role = role_of(obj)
    if role in ("part", "axis"):
        yield Counted(obj, quantity)
    if role == "part":
        return
    # An axis lists its own members, but not what the user put into it.
    own_members = axis_object.members(obj) if role == "axis" else []
    for child in _children(obj):
        if child.obj not in own_members:
            yield from _parts_and_axes_in(child.obj, quantity * child.quantity)


def _with_descendants(obj: Object) -> Iterator[Object]:
    yield obj
    for child in _children(obj):
        yield from _with_descendants(child.obj)


def _is_template(obj: Object) -> bool:
    """Returns whether `obj` is hidden, and only serves as the source of links."""
    return not obj.Visibility and any(link_target(other) == obj for other in obj.InList)


def _children(obj: Object) -> list[Counted]:
    """Returns what `obj` is made of, and how many of each."""
    target = link_target(obj)
    if target:
        return [Counted(target, _shown_copies(obj))]
    if _is_draft_array(obj):
        return [Counted(obj.Base, obj.Count)]
    if obj.isDerivedFrom("Part::Mirroring"):
        return [Counted(obj.Source, 1)]
    if _is_draft_clone(obj):
        return [Counted(source, 1) for source in obj.Objects]
    for name in _CONTENT_PROPERTIES:
        if name in obj.PropertiesList:
            held = [child for child in getattr(obj, name) if not _is_template(child)]
            nested = _names_inside(held)  # a Part container lists the contents of its groups too
            return [Counted(child, 1) for child in held if child.FullName not in nested]
    return []


def _shown_copies(link: Object) -> int:
    """Returns 1 for a plain link, and for an array the number of elements that are not hidden."""
    size = array_size(link)
    if not size:
        return 1
    return len([index for index in range(size) if link.isElementVisible(str(index)) != 0])


def _is_draft_array(obj: Object) -> bool:
    return bool(getattr(obj, "Base", None)) and hasattr(obj, "Count") and hasattr(obj, "Proxy")


def _is_draft_clone(obj: Object) -> bool:
    if not getattr(obj, "Objects", None):
        return False
    return type(getattr(obj, "Proxy", None)).__name__ == "Clone"


def _names_inside(objects: list[Object]) -> set[str]:
    return {inner.FullName for obj in objects for inner in _contents(obj)}


def _contents(obj: Object) -> Iterator[Object]:
    """Yields all that stands inside `obj`, at any depth.

    What a link refers to stands elsewhere. So does the source of a mirror or a clone, unless it
    is hidden. The source of a Draft array stands inside it.
    """
    held = []
    for name in _CONTENT_PROPERTIES:
        if name in obj.PropertiesList:
            held += getattr(obj, name)
    if not held and not link_target(obj):
        is_array = hasattr(obj, "Count")
        held = [child.obj for child in _children(obj) if is_array or not child.obj.Visibility]
    for child in held:
        yield child
        yield from _contents(child)
