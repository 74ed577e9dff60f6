"""FreeCAD runs this at every start. The rest loads only for a document with our objects in it."""

from typing import Any

import FreeCAD
from freecad.linear_cad_workbench.requirements import unmet_requirement


class _Observer:
    def slotActivateDocument(self, document: Any) -> None:
        """Python hears of no finished opening, but an opened document is activated."""
        _tend(document, "opened")

    def slotBeforeRecomputeDocument(self, document: Any) -> None:
        _tend(document, "before_recompute")

    def slotRecomputedDocument(self, document: Any) -> None:
        _tend(document, "after_recompute")


def _tend(document: Any, occasion: str) -> None:
    if document.Restoring or document.Transacting or document.Partial:
        return
    if any(hasattr(each, "LinearCADRole") for each in document.Objects):
        from freecad.linear_cad_workbench import upkeep

        getattr(upkeep, occasion)(document)


if not unmet_requirement():
    FreeCAD.addDocumentObserver(_Observer())
