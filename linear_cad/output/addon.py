"""Installs the FreeCAD add-on in the form that a clone of the repository has."""

import os
import re
import sys
from collections.abc import Iterator
from pathlib import Path

from linear_cad.base.errors import InputError
from linear_cad.base.files import prepare_folder
from linear_cad.catalog.library import SHIPPED
from linear_cad.output.folder import replace_files

_PACKAGE = Path(__file__).resolve().parent.parent
_ADDON = _PACKAGE / "addon" if (_PACKAGE / "addon").is_dir() else _PACKAGE.parent


def user_mod_folder() -> Path:
    if sys.platform == "win32":
        base = Path(os.environ["APPDATA"])
    elif sys.platform == "darwin":
        base = Path.home() / "Library/Application Support"
    else:
        base = Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local/share")
    # From 1.1 on, each version of FreeCAD has a folder of its own.
    versions = sorted(
        (base / "FreeCAD").glob("v[0-9]*"), key=lambda p: list(map(int, re.findall(r"\d+", p.name)))
    )
    return (versions[-1] if versions else base / "FreeCAD") / "Mod"


def install_addon(mod_folder: Path) -> Path:
    target = mod_folder / "LinearCAD"
    if (target / ".git").exists():
        raise InputError(f"{target} is a git clone. Update it with 'git pull' instead.")
    prepare_folder(target)
    files = {"package.xml": (_ADDON / "package.xml").read_bytes()}
    files.update(_tree("freecad_workbench", _ADDON / "freecad_workbench"))
    files.update(_tree("linear_cad", _PACKAGE))
    files.update(_tree("catalogs", SHIPPED))
    replace_files(target, files)
    return target


def _tree(name: str, folder: Path) -> Iterator[tuple[str, bytes]]:
    for path in sorted(folder.rglob("*")):
        inside = path.relative_to(folder)
        if path.is_file() and not {"__pycache__", "addon", "catalogs"} & set(inside.parts):
            yield f"{name}/{inside.as_posix()}", path.read_bytes()
