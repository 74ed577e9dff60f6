"""Installs the FreeCAD add-on in the form that a clone of the repository has."""

import os
import sys
from pathlib import Path

from linear_cad.base.errors import InputError
from linear_cad.base.files import prepare_folder
from linear_cad.catalog.library import SHIPPED
from linear_cad.output.pack.folder import replace_files

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel has the add-on's files inside the package, and a clone has them beside it.
_ADDON = _PACKAGE / "addon" if (_PACKAGE / "addon").is_dir() else _PACKAGE.parent
_SKIPPED_FOLDERS = {"__pycache__", "addon", "catalogs"}  # the last two are copied on their own


def user_mod_folders() -> list[Path]:
    """Returns the Mod folder of each FreeCAD that this user has started, or else the usual one."""
    homes = _freecad_homes()
    mod_folders = []
    for home in filter(Path.is_dir, homes):
        # From 1.1 on, each version has a folder of its own. Older ones use the home itself.
        version_folders = sorted(filter(Path.is_dir, home.glob("v[0-9]*")))
        has_older_version = (home / "Mod").is_dir() or (home / "Macro").is_dir()
        if has_older_version or not version_folders:
            mod_folders.append(home / "Mod")
        mod_folders += [folder / "Mod" for folder in version_folders]
    return mod_folders or [homes[0] / "Mod"]


def install_addon(mod_folder: Path) -> Path:
    """Copies the add-on, the library and the tables into `mod_folder`, and returns their folder."""
    target = mod_folder / "LinearCAD"
    if (target / ".git").exists():
        raise InputError(f"{target} is a git clone. Update it with 'git pull' instead.")
    prepare_folder(target)
    files = {name: (_ADDON / name).read_bytes() for name in ("package.xml", "LICENSE")}
    files |= _read_tree(_ADDON / "freecad_workbench", "freecad_workbench")
    files |= _read_tree(_PACKAGE, "linear_cad")
    files |= _read_tree(SHIPPED, "catalogs")
    replace_files(target, files)
    return target


def _freecad_homes() -> list[Path]:
    """Returns the folders in which FreeCAD may keep this user's data, the usual one first."""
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


def _read_tree(folder: Path, new_name: str) -> dict[str, bytes]:
    """Returns the files under `folder`, by the paths that they would have under `new_name`."""
    files = {}
    for path in sorted(folder.rglob("*")):
        inside = path.relative_to(folder)
        if path.is_file() and _SKIPPED_FOLDERS.isdisjoint(inside.parts):
            files[f"{new_name}/{inside.as_posix()}"] = path.read_bytes()
    return files
