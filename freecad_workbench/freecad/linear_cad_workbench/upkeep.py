"""What the add-on does for a document that holds its objects, around opening and recomputing."""

from typing import Any

from freecad.linear_cad_workbench import axis_object, bearings, bill_watch, page_watch
from freecad.linear_cad_workbench.proxy import role_of, touch_outdated
from freecad.linear_cad_workbench.repair import repair

# In this order, since a page goes by the parts that its axis has left.
_AFTER_RECOMPUTE = {
    "axis": axis_object.after_recompute,
    "part": bearings.flag_overlap,
    "page": page_watch.stamp,
    "bill": bill_watch.stamp,
    "drawn": page_watch.remove_if_unused,
}


def opened(document: Any) -> None:
    repaired = repair(document)
    if touch_outdated(document.Objects) or repaired:
        document.recompute()


def before_recompute(document: Any) -> None:
    repair(document)
    touch_outdated(document.Objects)


def after_recompute(document: Any) -> None:
    for role, tend in _AFTER_RECOMPUTE.items():
        for obj in [each for each in document.Objects if role_of(each) == role]:
            tend(obj)
