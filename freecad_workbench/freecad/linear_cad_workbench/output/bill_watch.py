"""Stamps a bill of materials as out of date when the model has changed."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

from freecad.linear_cad_workbench.base.host import tr
from freecad.linear_cad_workbench.base.labels import set_mark
from freecad.linear_cad_workbench.base.objects import Object, role_of, with_role
from freecad.linear_cad_workbench.base.properties import ensure_hidden, set_role
from freecad.linear_cad_workbench.base.proxy import digest
from freecad.linear_cad_workbench.output.bill import add_banner, cell_content, write_bill
from freecad.linear_cad_workbench.output.counting import count_parts_and_axes
from freecad.linear_cad_workbench.translations import in_every_language

from linear_cad.model.mounting import OrderLine
from linear_cad.output.bom import bom_rows

_RED = (0.8, 0.0, 0.0)


def watched_bill(
    document: Any, selection: Sequence[Object], lines: Sequence[OrderLine], remark: str
) -> Object:
    """Returns a sheet of `document` that lists the `lines` and the `remark`, and is watched.

    `selection` is what they were counted from. A new sheet is added unless one says this already.
    """
    listed_from = [obj for obj in selection if obj.Document == document]
    content_key = digest((bom_rows(lines), remark))
    for sheet in with_role(document.Objects, "bill"):
        is_same = sheet.ListedFrom == listed_from and sheet.ContentKey == content_key
        if is_same and not sheet.IsStamped:
            return sheet

    sheet = write_bill(document, lines, remark)
    set_role(sheet, "bill")
    for name in ("ContentKey", "ModelKey", "StampCell"):
        ensure_hidden(sheet, "String", name)
    ensure_hidden(sheet, "Bool", "IsStamped")
    ensure_hidden(sheet, "LinkListHidden", "ListedFrom")
    sheet.ListedFrom = listed_from
    sheet.ContentKey = content_key
    sheet.ModelKey = _model_key(sheet)
    sheet.StampCell = add_banner(sheet, len(lines) + 2)  # right below the last line
    sheet.setForeground(sheet.StampCell, _RED)
    return sheet


def update_stamp(sheet: Object) -> None:
    """Stamps `sheet` if the model has changed, and clears the stamp if it has changed back.

    The stamp stands in a cell as well as in the tree, since the cells are what gets exported.
    """
    is_stale = _model_key(sheet) != sheet.ModelKey
    if is_stale == sheet.IsStamped:
        return
    set_mark(sheet, tr("out of date") if is_stale else "", *in_every_language("out of date"))
    stamp = tr("OUT OF DATE: the model has changed. Make a new bill.")
    content = sheet.getContents(sheet.StampCell).lstrip("'")
    # Rows may have been added since, and the user's own cells must stay.
    if content in ("", *in_every_language("OUT OF DATE: the model has changed. Make a new bill.")):
        sheet.set(sheet.StampCell, cell_content(stamp) if is_stale else "")
    sheet.IsStamped = is_stale
    sheet.recompute()
    sheet.purgeTouched()


def _model_key(sheet: Object) -> str:
    """Returns a hash of what `sheet` would list now.

    It reads only stored results, as it is needed after every recompute.
    """
    quantities: Counter[str] = Counter()
    for obj, copies in count_parts_and_axes(sheet.Document, sheet.ListedFrom):
        code = getattr(obj, "OrderKey" if role_of(obj) == "axis" else "OrderCode", "")
        quantities[obj.Problem or code] += copies
    return digest(sorted(quantities.items()))
