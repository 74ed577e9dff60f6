"""Tells the user of the rails whose holes move as a document of an earlier format is renewed.

Earlier releases drilled some rails closer to their ends than the makers do.
"""

from typing import Any

import FreeCAD
from freecad.linear_cad_workbench.base.host import tr
from freecad.linear_cad_workbench.base.objects import Object, with_role
from freecad.linear_cad_workbench.base.properties import ensure_hidden
from freecad.linear_cad_workbench.view_registry import WARNING_BOXES

from linear_cad.base.numbers import format_plain

_MOST_RAILS_IN_A_BOX = 12  # the report view names all


def remember_holes(part: Object) -> None:
    """Notes where the holes of `part` are, if it is cut to length. Call it before the recompute."""
    if hasattr(part, "Length") and part.HoleFrames:
        ensure_hidden(part, "FloatList", "HolesAsSaved", "Output")
        part.HolesAsSaved = _hole_positions_mm(part)


def report_moved_holes(document: Any) -> None:
    """Warns of the remembered holes of `document` that have moved, and forgets them."""
    moves = []
    for part in with_role(document.Objects, "part"):
        # One that waits for its own table, or for its layout, still has the saved holes.
        if hasattr(part, "HolesAsSaved") and _is_rebuilt(part):
            before_mm = part.HolesAsSaved
            now_mm = _hole_positions_mm(part)
            part.removeProperty("HolesAsSaved")
            if now_mm and now_mm != before_mm:
                moves.append(_move_text(part, before_mm, now_mm))
    if moves:
        _warn(document, moves)


def _is_rebuilt(part: Object) -> bool:
    return not part.Problem and "Touched" not in part.State


def _hole_positions_mm(part: Object) -> list[float]:
    """Returns the distances from the start of `part`; holes side by side count once."""
    return sorted({round(frame.Base.x, 3) for frame in part.HoleFrames})


def _move_text(part: Object, before_mm: list[float], now_mm: list[float]) -> str:
    text = tr(
        "{name} had {count_before} holes in a row, the first {before} mm from its end. "
        "It now has {count}, the first at {now} mm."
    )
    return text.format(
        name=part.Label,
        count_before=len(before_mm),
        before=format_plain(before_mm[0], 2),
        count=len(now_mm),
        now=format_plain(now_mm[0], 2),
    )


def _warn(document: Any, moves: list[str]) -> None:
    cause = tr("In {document}, holes have moved to where the maker drills them.")
    cause = cause.format(document=document.Label)
    advice = tr(
        "Check any plate that was drilled to the old pattern. To keep that pattern, give the "
        "first hole: as T1 of a loose rail, or in Runs On of an axis."
    )
    FreeCAD.Console.PrintWarning("\n".join([cause, *moves, advice, ""]))
    in_box = moves[:_MOST_RAILS_IN_A_BOX]
    if in_box != moves:
        in_box.append(tr("The report view names the others."))
    for show in WARNING_BOXES:
        show("\n\n".join([cause, *in_box, advice]))
