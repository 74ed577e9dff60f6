"""Finds the installed fonts that have a letter."""

import os
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import NamedTuple

from fontTools.ttLib import TTFont

# Plain, upright sans-serif faces are tried first.
_PREFERRED = ("sans", "arial", "segoeui", "goth", "meiryo", "msyh", "malgun")
_AVOIDED = ("bold", "italic", "oblique", "mono", "condensed", "light", "narrow", "lastresort")


class _Rank(NamedTuple):
    """The order in which fonts are tried. False sorts before True."""

    is_avoided: bool
    is_not_preferred: bool
    name_length: int
    name: str


def fonts_with(letter: str) -> Iterator[Path]:
    """Yields the files of the installed TrueType fonts that have `letter`, the plainest first."""
    for path in _font_files(_folders()):
        if ord(letter) in _code_points(path):
            yield path


def _folders() -> tuple[Path, ...]:
    """Returns where Linux, macOS and Windows keep fonts."""
    home = Path.home()
    own_data = os.environ.get("XDG_DATA_HOME") or home / ".local/share"
    shared_data = os.environ.get("XDG_DATA_DIRS") or "/usr/local/share:/usr/share"
    windows = os.environ.get("WINDIR") or "C:/Windows"
    shared_folders = [Path(folder, "fonts") for folder in shared_data.split(":")]
    return (
        Path(own_data, "fonts"),
        *shared_folders,
        home / ".fonts",
        home / "Library/Fonts",
        home / "AppData/Local/Microsoft/Windows/Fonts",
        Path("/Library/Fonts"),
        Path("/System/Library/Fonts"),
        Path(windows, "Fonts"),
    )


@cache
def _font_files(folders: tuple[Path, ...]) -> list[Path]:
    """Returns the .ttf and .ttc files in the folders, in the order in which they are tried."""
    paths = [path for folder in folders for path in folder.rglob("*.[tT][tT][fFcC]")]
    return sorted(paths, key=_rank)


def _rank(path: Path) -> _Rank:
    name = path.stem.lower()
    is_avoided = any(word in name for word in _AVOIDED)
    is_preferred = any(word in name for word in _PREFERRED)
    return _Rank(is_avoided, not is_preferred, len(name), name)


@cache
def _code_points(path: Path) -> frozenset[int]:
    """Returns the code points of the letters that a font has."""
    # A damaged font file can raise anything, and is no reason to fail a drawing.
    with suppress(Exception), TTFont(path, fontNumber=0, lazy=True) as font:
        return frozenset(font.getBestCmap())
    return frozenset()
