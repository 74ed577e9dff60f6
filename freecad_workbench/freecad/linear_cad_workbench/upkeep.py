"""What the add-on does for a document that holds its objects, around opening and recomputing."""

from typing import Any

from freecad.linear_cad_workbench import axis_object
from freecad.linear_cad_workbench.base.objects import with_role
from freecad.linear_cad_workbench.base.recompute import touch_outdated
from freecad.linear_cad_workbench.building import bearings
from freecad.linear_cad_workbench.building.moved_holes import report_moved_holes
from freecad.linear_cad_workbench.output import bill_watch, page_watch
from freecad.linear_cad_workbench.repair import repair

# By role, and in this order, since a page goes by the parts that its axis has left.
_AFTER_RECOMPUTE = {
    "axis": axis_object.after_recompute,
    "part": bearings.flag_overlap,
    "page": page_watch.update_stamp,
    "bill": bill_watch.update_stamp,
    "drawn": page_watch.remove_if_unused,
}


def after_opening(document: Any) -> None:
    """Repairs `document`, and recomputes it if any of its objects is out of date."""
    repaired = repair(document)
    if touch_outdated(document.Objects) or repaired:
        document.recompute()


def before_recompute(document: Any) -> None:
    """Repairs `document`, and marks the objects that are out of date for the coming recompute."""
    repair(document)
    touch_outdated(document.Objects)


def after_recompute(document: Any) -> None:
    """Updates what depends on the whole of `document`, such as the stamp on a bill."""
    for role, update in _AFTER_RECOMPUTE.items():
        for obj in with_role(document.Objects, role):
            update(obj)
    report_moved_holes(document)
