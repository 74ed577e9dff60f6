"""What the add-on's document objects share. All their state is in properties, none in the proxy."""

import hashlib
from collections.abc import Callable
from typing import Any

from freecad.linear_cad_workbench.base.host import follow_table_preference, tr
from freecad.linear_cad_workbench.base.objects import Object
from freecad.linear_cad_workbench.base.properties import assign, ensure_hidden, ensure_result
from freecad.linear_cad_workbench.view_registry import VIEW_PROVIDERS

from linear_cad import InputError

FORMAT_VERSION = 3


class Stateless:
    """A proxy or a view provider of which a document stores only the module and the class."""

    def dumps(self) -> None:
        """Gives FreeCAD nothing to store."""

    def loads(self, _: object) -> None:
        """Restores nothing."""

    # The names that FreeCAD called before 0.21.2.
    __getstate__ = dumps
    __setstate__ = loads


class Proxy(Stateless):
    """The Python side of a document object. A subclass adds its properties and updates them."""

    role: str

    def __init__(self, obj: Object) -> None:
        self.adopt(obj)

    def adopt(self, obj: Object) -> None:
        """Gives `obj` the properties, the proxy and the view provider that it lacks.

        It may be new, restored from a file, or have lost its proxy.
        """
        if ensure_hidden(obj, "String", "LinearCADRole"):
            obj.LinearCADRole = self.role
        if ensure_hidden(obj, "Integer", "FormatVersion"):
            obj.FormatVersion = FORMAT_VERSION
        ensure_result(obj, "String", "Problem", "Why the last change could not be made")
        ensure_hidden(obj, "String", "ShapeKey", "Output")
        self.add_properties(obj)
        if obj.Proxy is not self:
            obj.Proxy = self
        if self.role in VIEW_PROVIDERS and not isinstance(obj.ViewObject.Proxy, Stateless):
            VIEW_PROVIDERS[self.role](obj.ViewObject)

    def onDocumentRestored(self, obj: Object) -> None:
        """Completes `obj` when FreeCAD has read it from a file."""
        self.adopt(obj)

    def execute(self, obj: Object) -> None:
        """Recomputes `obj` for FreeCAD.

        Bad input raises InputError, which marks it in the tree. Its last good shape stays.
        """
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
        """Adds the properties of this role that `obj` lacks."""
        raise NotImplementedError

    def update(self, obj: Object) -> None:
        """Sets the results of `obj` from its inputs, or raises InputError."""
        raise NotImplementedError

    def is_outdated(self, obj: Object) -> bool:
        """Returns whether `obj` needs a recompute, though FreeCAD knows of no change."""
        return False

    def on_problem(self, obj: Object) -> None:
        """Withdraws the results of `obj` that no longer hold after a failed update."""


def digest(value: object) -> str:
    """Returns a hash of the repr of `value`, by which a document notices a change later."""
    return hashlib.sha256(repr(value).encode()).hexdigest()


def renew_shape(obj: Object, design: object, build: Callable[[], Any]) -> None:
    """Sets the shape of `obj` to what `build` returns, unless `design` is the same as last time.

    So an object that merely moves is not built and meshed again.
    """
    key = digest(design)
    if obj.ShapeKey == key and not obj.Shape.isNull():
        return
    shape = build()
    shape.Placement = obj.Placement  # outside a recompute, the object takes the shape's
    obj.Shape = shape
    obj.ShapeKey = key
