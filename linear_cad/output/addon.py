"""Installs the FreeCAD add-on in the form that a clone of the repository has."""

import os
import sys
from collections.abc import Iterator
from pathlib import Path

from linear_cad.base.errors import InputError
from linear_cad.base.files import prepare_folder
from linear_cad.catalog.library import SHIPPED
from linear_cad.output.pack.folder import replace_files

_PACKAGE = Path(__file__).resolve().parent.parent
_ADDON = _PACKAGE / "addon" if (_PACKAGE / "addon").is_dir() else _PACKAGE.parent


def user_mod_folders() -> list[Path]:
    """That of every FreeCAD that this user has started; if there is none, the usual one."""
    homes = _freecad_homes()
    folders = []
    for home in filter(Path.is_dir, homes):
        # From 1.1 on, each version has a folder of its own. Older ones use the one above.
        versions = sorted(filter(Path.is_dir, home.glob("v[0-9]*")))
        if not versions or (home / "Mod").is_dir() or (home / "Macro").is_dir():
            versions.insert(0, home)
        folders += [each / "Mod" for each in versions]
    return folders or [homes[0] / "Mod"]


def _freecad_homes() -> list[Path]:
    if sys.platform == "win32":
        return [Path(os.environ["APPDATA"], "FreeCAD")]
    user = Path.home()
    if sys.platform == "darwin":
        return [user / "Library/Application Support/FreeCAD"]
    return [
        Path(os.environ.get("XDG_DATA_HOME") or user / ".local/share", "FreeCAD"),
        user / ".var/app/org.freecad.FreeCAD/data/FreeCAD",
        user / "snap/freecad/common",
    ]


def install_addon(mod_folder: Path) -> Path:
    target = mod_folder / "LinearCAD"
    if (target / ".git").exists():
        raise InputError(f"{target} is a git clone. Update it with 'git pull' instead.")
    prepare_folder(target)
    files = {name: (_ADDON / name).read_bytes() for name in ("package.xml", "LICENSE")}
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
