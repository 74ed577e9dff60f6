"""Brings objects up to date, and finds those that failed."""

from freecad.linear_cad_workbench.base.objects import Object
from freecad.linear_cad_workbench.base.proxy import FORMAT_VERSION, Proxy

from linear_cad import InputError


def touch_outdated(objects: list[Object]) -> bool:
    """Marks those `objects` for a recompute that their proxy calls outdated.

    Returns whether there were any.
    """
    outdated = [obj for obj in objects if _is_outdated(obj)]
    for obj in outdated:
        obj.touch()
    return bool(outdated)


def _is_outdated(obj: Object) -> bool:
    proxy = getattr(obj, "Proxy", None)
    if not isinstance(proxy, Proxy) or obj.FormatVersion != FORMAT_VERSION:
        return False
    return proxy.is_outdated(obj)


def make_current(obj: Object) -> None:
    """Recomputes the document if `obj`, or anything that it depends on, needs it."""
    objects = [*obj.OutListRecursive, obj]
    if touch_outdated(objects) or any("Touched" in each.State for each in objects):
        obj.Document.recompute()


def require_current(obj: Object) -> None:
    """Brings `obj` up to date, and raises InputError if it or anything it depends on failed.

    Call it before anything leaves the model: its shapes must be what its properties say.
    """
    make_current(obj)
    failed = first_failed([*obj.OutListRecursive, obj])
    if failed:
        raise InputError(f"{failed.Label}: {failure_of(failed)}")
    if getattr(obj, "Problem", ""):
        raise InputError(f"{obj.Label}: {obj.Problem}")


def first_failed(objects: list[Object]) -> Object | None:
    """Returns the first of `objects` whose recompute failed, or None."""
    return next((obj for obj in objects if "Invalid" in obj.State), None)


def failure_of(obj: Object) -> str:
    """Returns why the recompute of `obj` failed."""
    return str(getattr(obj, "Problem", "") or obj.getStatusString())
