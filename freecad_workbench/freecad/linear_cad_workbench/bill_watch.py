"""Keeps a bill of materials honest: it says when the model has changed."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

from freecad.linear_cad_workbench.bill import listed, write_bill
from freecad.linear_cad_workbench.host import tr
from freecad.linear_cad_workbench.labels import mark
from freecad.linear_cad_workbench.proxy import Object, digest, ensure_property, role_of
from freecad.linear_cad_workbench.translations import in_every_language

from linear_cad.model.mounting import OrderLine
from linear_cad.output.bom import bom_rows


def watched_bill(
    document: Any, selection: Sequence[Object], lines: Sequence[OrderLine], remark: str
) -> Object:
    """The sheet that says this already, or else a new one."""
    scope = [each for each in selection if each.Document == document]
    content = digest((bom_rows(lines), remark))
    for each in document.Objects:
        is_current = role_of(each) == "bill" and not each.IsStamped
        if is_current and (each.ListedFrom, each.ContentKey) == (scope, content):
            return each
    sheet = write_bill(document, lines, remark)
    for name in ("LinearCADRole", "ContentKey", "ModelKey", "StampCell"):
        ensure_property(sheet, "String", name, "Base", "", "Hidden")
    ensure_property(sheet, "Bool", "IsStamped", "Base", "", "Hidden")
    ensure_property(sheet, "LinkListHidden", "ListedFrom", "Base", "", "Hidden")
    sheet.LinearCADRole, sheet.ListedFrom, sheet.ContentKey = "bill", scope, content
    sheet.ModelKey, sheet.StampCell = _model_key(sheet), f"A{len(lines) + 2}"
    sheet.mergeCells(f"{sheet.StampCell}:I{len(lines) + 2}")
    sheet.setStyle(sheet.StampCell, "bold")
    sheet.setForeground(sheet.StampCell, (0.8, 0.0, 0.0))
    return sheet


def stamp(sheet: Object) -> None:
    """In a cell as well as in the tree, since the cells are what gets exported."""
    is_stale = _model_key(sheet) != sheet.ModelKey
    if is_stale == sheet.IsStamped:
        return
    mark(sheet, tr("out of date") if is_stale else "", *in_every_language("out of date"))
    text = tr("OUT OF DATE: the model has changed. Make a new bill.")
    content = sheet.getContents(sheet.StampCell).lstrip("'")
    # Rows may have been added since, and the user's own cells must stay.
    if content in ("", *in_every_language("OUT OF DATE: the model has changed. Make a new bill.")):
        sheet.set(sheet.StampCell, f"'{text}" if is_stale else "")
    sheet.IsStamped = is_stale
    sheet.recompute()
    sheet.purgeTouched()


def _model_key(sheet: Object) -> str:
    """From stored results, as it is needed after every recompute."""
    counts: Counter[str] = Counter()
    for obj, count in listed(sheet.Document, sheet.ListedFrom):
        code = getattr(obj, "OrderKey" if role_of(obj) == "axis" else "OrderCode", "")
        counts[obj.Problem or code] += count
    return digest(sorted(counts.items()))
