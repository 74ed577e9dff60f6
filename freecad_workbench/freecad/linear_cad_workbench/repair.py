"""Brings objects up to date: those of an older format, and those saved without this add-on."""

from typing import Any

from freecad.linear_cad_workbench.axis_object import AxisProxy, add_layout_and_frames, has_layout
from freecad.linear_cad_workbench.base.objects import Object, with_role
from freecad.linear_cad_workbench.base.proxy import FORMAT_VERSION, Proxy
from freecad.linear_cad_workbench.building.moved_holes import remember_holes
from freecad.linear_cad_workbench.hole_sketch import HoleSketchProxy
from freecad.linear_cad_workbench.layout_object import LayoutProxy, copy_inputs
from freecad.linear_cad_workbench.part_object import PartProxy
from freecad.linear_cad_workbench.plate_object import PlateProxy

# An axis comes last, as it needs the properties of all that it holds.
_PROXIES = (PartProxy, LayoutProxy, PlateProxy, HoleSketchProxy, AxisProxy)


def repair(document: Any) -> int:
    """Repairs the objects of `document`, and returns how many needed it.

    They are left to be recomputed.
    """
    repaired = 0
    for proxy in _PROXIES:
        for obj in with_role(document.Objects, proxy.role):
            if _needs_repair(obj, proxy):
                _repair(obj, proxy)
                repaired += 1
    return repaired


def _needs_repair(obj: Object, proxy: type[Proxy]) -> bool:
    if obj.FormatVersion > FORMAT_VERSION:
        return False  # it is from a newer release, and is left alone
    if obj.FormatVersion < FORMAT_VERSION or not isinstance(obj.Proxy, proxy):
        return True
    return proxy is AxisProxy and not has_layout(obj)


def _repair(obj: Object, proxy: type[Proxy]) -> None:
    proxy(obj)
    if proxy is PartProxy and obj.FormatVersion < FORMAT_VERSION:
        remember_holes(obj)
    if proxy is AxisProxy:
        if has_layout(obj):
            copy_inputs(obj)  # without the add-on, edits of the axis did not reach its layout
        else:
            add_layout_and_frames(obj)
    obj.FormatVersion = FORMAT_VERSION
    obj.touch()
