"""Finds the installed fonts that have a letter."""

import os
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path

from fontTools.ttLib import TTFont

# Plain, upright sans-serif faces are tried first.
_PREFERRED = ("sans", "arial", "segoeui", "goth", "meiryo", "msyh", "malgun")
_AVOIDED = ("bold", "italic", "oblique", "mono", "condensed", "light", "narrow", "lastresort")


def fonts_with(letter: str) -> Iterator[Path]:
    return (path for path in _installed(_folders()) if ord(letter) in _letters(path))


def _folders() -> tuple[Path, ...]:
    home, variable = Path.home(), os.environ.get
    shared = (variable("XDG_DATA_DIRS") or "/usr/local/share:/usr/share").split(":")
    return (
        Path(variable("XDG_DATA_HOME") or home / ".local/share", "fonts"),
        *(Path(folder, "fonts") for folder in shared),
        *(home / ".fonts", home / "Library/Fonts", home / "AppData/Local/Microsoft/Windows/Fonts"),
        *(Path("/Library/Fonts"), Path("/System/Library/Fonts")),
        Path(variable("WINDIR") or "C:/Windows", "Fonts"),
    )


@cache
def _installed(folders: tuple[Path, ...]) -> list[Path]:
    def rank(path: Path) -> tuple[bool, bool, int, str]:
        name = path.stem.lower()
        avoided = any(word in name for word in _AVOIDED)
        return avoided, not any(word in name for word in _PREFERRED), len(name), name

    paths = (path for folder in folders for path in folder.rglob("*.[tT][tT][fFcC]"))
    return sorted(paths, key=rank)


@cache
def _letters(path: Path) -> frozenset[int]:
    # A damaged font file can raise anything, and is no reason to fail a drawing.
    with suppress(Exception), TTFont(path, fontNumber=0, lazy=True) as font:
        return frozenset(font.getBestCmap())
    return frozenset()
