"""What the add-on needs of FreeCAD everywhere: translation, preferences and undo steps."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import FreeCAD
from freecad.linear_cad_workbench.translations import translations

from linear_cad import use_own_tables

PREFERENCES = "User parameter:BaseApp/Preferences/Mod/LinearCAD"
_tables_in_use: list[object] = ["", []]


def tr(text: str) -> str:
    if not FreeCAD.GuiUp:
        return text
    import FreeCADGui

    return translations().get(text, {}).get(FreeCADGui.getLocale(), text)


def icon_path(name: str) -> str:
    return str(Path(__file__).parent / "icons" / f"{name}.svg")


def follow_table_preference() -> None:
    """Points the library at the preferred folder of own tables, anew if a file in it changed."""
    folder = FreeCAD.ParamGet(PREFERENCES).GetString("TablesFolder")
    stamps = [(path, path.stat().st_mtime_ns) for path in Path(folder).glob("*")] if folder else []
    if [folder, stamps] != _tables_in_use:
        _tables_in_use[:] = [folder, stamps]
        use_own_tables(folder)


@contextmanager
def undo_step(document: Any, name: str) -> Iterator[None]:
    document.openTransaction(name)
    try:
        yield
        document.recompute()
    except BaseException:
        document.abortTransaction()
        raise
    document.commitTransaction()
