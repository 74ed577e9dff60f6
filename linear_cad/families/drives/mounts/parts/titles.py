"""Titles with the sizes that a buyer needs, since sellers' names for one part differ."""

from linear_cad.catalog.table import Row
from linear_cad.families.drives.mounts.parts import rows

_SUPPORT = {"d": "for a journal of {} mm", "h1": "axis height {} mm", "D": "spigot {} mm"}
# By kind: the columns, each with its words.
_SIZES = {
    "fixed-support": _SUPPORT,
    "floating-support": _SUPPORT,
    "pillow-block": {"d": "bore {} mm", "H": "axis height {} mm"},
    "nut-housing": {"D": "bore {} mm", "W": "hole circle {} mm"},
    "coupling": {"D": "diameter {} mm", "L": "length {} mm"},
    "motor-bracket": {
        "frame": "for the frame {}",
        "spacing": "motor holes {} mm apart",
        "PCD": "motor holes on a circle of {} mm",
        "h": "axis height {} mm",
    },
}


def title(row: Row) -> str:
    """Returns the title of the part in `row`. A made part's code already has its sizes."""
    if rows.is_made(row):
        return row.table.title
    sizes = [
        words.format(row.cells[column]) + _doubt(row, column)
        for column, words in _SIZES[row.table.kind].items()
        if row.has(column)
    ]
    return ", ".join([row.table.title, *sizes])


def _doubt(row: Row, column: str) -> str:
    is_assumed = column != "frame" and row.figure(column).origin == "assumed"
    return " (assumed)" if is_assumed else ""
