"""Brings objects up to date: those of an older format, and those saved without this add-on."""

from typing import Any

from freecad.linear_cad_workbench.axis_object import AxisProxy, complete, has_layout
from freecad.linear_cad_workbench.hole_sketch import HoleSketchProxy
from freecad.linear_cad_workbench.layout_object import LayoutProxy, copy_inputs
from freecad.linear_cad_workbench.part_object import PartProxy
from freecad.linear_cad_workbench.plate_object import PlateProxy
from freecad.linear_cad_workbench.proxy import FORMAT_VERSION, Object, Proxy, role_of

_PROXIES = (PartProxy, LayoutProxy, PlateProxy, HoleSketchProxy, AxisProxy)


def repair(document: Any) -> int:
    """How many objects needed it. They are left to be recomputed."""
    repaired = 0
    for proxy in _PROXIES:
        for obj in document.Objects:
            if role_of(obj) == proxy.role and _needs_repair(obj, proxy):
                _repair(obj, proxy)
                repaired += 1
    return repaired


def _needs_repair(obj: Object, proxy: type[Proxy]) -> bool:
    return obj.FormatVersion <= FORMAT_VERSION and (
        obj.FormatVersion < FORMAT_VERSION
        or not isinstance(obj.Proxy, proxy)
        or (proxy is AxisProxy and not has_layout(obj))
    )


def _repair(obj: Object, proxy: type[Proxy]) -> None:
    proxy(obj)
    if proxy is AxisProxy:
        # Without the add-on, edits of the axis did not reach its layout.
        (copy_inputs if has_layout(obj) else complete)(obj)
    obj.FormatVersion = FORMAT_VERSION
    obj.touch()
