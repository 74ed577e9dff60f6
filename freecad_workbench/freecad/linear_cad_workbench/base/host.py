"""What the add-on needs of FreeCAD everywhere: translation, preferences and undo steps."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

import FreeCAD
from freecad.linear_cad_workbench.translations import translations

from linear_cad import use_own_tables

PREFERENCES = "User parameter:BaseApp/Preferences/Mod/LinearCAD"
_ICONS = Path(__file__).parent.parent / "icons"


class _OwnTables(NamedTuple):
    """The folder of the user's own tables, and when each file in it was last changed."""

    folder: str
    change_times_ns: dict[Path, int]


_tables_in_use = _OwnTables("", {})


def tr(text: str) -> str:
    """Returns the English `text` in FreeCAD's language, or unchanged if it has no translation."""
    if not FreeCAD.GuiUp:
        return text
    import FreeCADGui

    return translations().get(text, {}).get(FreeCADGui.getLocale(), text)


def icon_path(name: str) -> str:
    """Returns the path of the icon called `name`."""
    return str(_ICONS / f"{name}.svg")


def follow_table_preference() -> None:
    """Points the library at the preferred folder of own tables, anew if a file in it changed."""
    global _tables_in_use
    folder = FreeCAD.ParamGet(PREFERENCES).GetString("TablesFolder")
    paths = Path(folder).glob("*") if folder else ()
    preferred = _OwnTables(folder, {path: path.stat().st_mtime_ns for path in paths})
    if preferred != _tables_in_use:
        _tables_in_use = preferred
        use_own_tables(folder)


def active_document() -> Any:
    """Returns the active document, or a new one if none is open."""
    return FreeCAD.ActiveDocument or FreeCAD.newDocument()


@contextmanager
def undo_step(document: Any, name: str) -> Iterator[None]:
    """Makes the changes to `document` one undo step called `name`, and recomputes it.

    An error takes all the changes back.
    """
    document.openTransaction(name)
    try:
        yield
        document.recompute()
    except BaseException:
        document.abortTransaction()
        raise
    document.commitTransaction()
