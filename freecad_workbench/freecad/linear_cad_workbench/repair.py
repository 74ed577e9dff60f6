"""Revives objects that were saved by a FreeCAD without this add-on."""

from typing import Any

from freecad.linear_cad_workbench.axis_object import AxisProxy
from freecad.linear_cad_workbench.part_object import PartProxy
from freecad.linear_cad_workbench.proxy import role_of


def repair(document: Any) -> int:
    """How many objects had lost their proxy."""
    revived = 0
    for proxy in (PartProxy, AxisProxy):
        for obj in document.Objects:
            if role_of(obj) == proxy.role and not isinstance(obj.Proxy, proxy):
                proxy(obj)
                obj.touch()
                revived += 1
    return revived
