"""FreeCAD runs this at every start. The rest loads only for a document with our objects in it."""

from typing import Any

import FreeCAD
from freecad.linear_cad_workbench.requirements import unmet_requirement


class _Observer:
    """Hands FreeCAD's events on to upkeep.py."""

    def slotActivateDocument(self, document: Any) -> None:
        """Python hears of no finished opening, but an opened document is activated."""
        _call_upkeep("after_opening", document)

    def slotBeforeRecomputeDocument(self, document: Any) -> None:
        _call_upkeep("before_recompute", document)

    def slotRecomputedDocument(self, document: Any) -> None:
        _call_upkeep("after_recompute", document)


def _call_upkeep(function_name: str, document: Any) -> None:
    if document.Restoring or document.Transacting or document.Partial:
        return
    if any(hasattr(obj, "LinearCADRole") for obj in document.Objects):
        from freecad.linear_cad_workbench import upkeep

        getattr(upkeep, function_name)(document)


if not unmet_requirement():
    FreeCAD.addDocumentObserver(_Observer())
