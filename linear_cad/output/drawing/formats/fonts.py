"""The fonts of PDF drawings: our own, and for letters that it lacks, the system's."""

import re
from collections.abc import Iterator
from functools import cache
from itertools import groupby
from pathlib import Path

import font_source_sans_pro
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.cidfonts import UnicodeCIDFont
from reportlab.pdfbase.ttfonts import TTFError, TTFont

from linear_cad.output.drawing.lettering import runs_right_to_left

_BRACKETS = re.compile(r"\([^()]*\)|\)[^()]*\(")


@cache
def _own(bold: bool) -> TTFont:
    name = "SourceSansProSemibold" if bold else "SourceSansPro"
    font = TTFont(name, font_source_sans_pro.font_files_ttf[name])
    pdfmetrics.registerFont(font)
    return font


@cache
def _installed(path: Path) -> TTFont | None:
    """None if its licence or its kind of outlines rules out embedding it."""
    try:
        font = TTFont(str(path), str(path))
    except TTFError:
        return None
    pdfmetrics.registerFont(font)
    return font


@cache
def _embedded(letter: str, bold: bool) -> str | None:
    if ord(letter) in _own(bold).face.charToGlyph:
        return _own(bold).fontName
    from linear_cad.output.drawing.formats.system_fonts import fonts_with

    return next((font.fontName for font in map(_installed, fonts_with(letter)) if font), None)


@cache
def _readers_font(letter: str) -> str:
    """The last resort: some PDF readers bring East Asian fonts."""
    name = "HYSMyeongJo-Medium" if "가" <= letter <= "힣" else "STSong-Light"
    pdfmetrics.registerFont(UnicodeCIDFont(name))
    return name


def _as_seen(text: str) -> str:
    """PDF sets letters from left to right, and does not join Arabic ones."""
    if not runs_right_to_left(text):
        return text
    from arabic_reshaper import reshape
    from bidi import get_display

    # It reorders brackets, but does not mirror them.
    return _BRACKETS.sub(lambda pair: f"({pair[0][1:-1]})", get_display(reshape(text)))


def missing_letters(text: str) -> list[str]:
    return [letter for letter in _as_seen(text) if not _embedded(letter, False)]


def runs(text: str, bold: bool) -> Iterator[tuple[str, str]]:
    """The text in stretches from left to right, each with the name of a font for its letters."""
    for font, letters in groupby(
        _as_seen(text), lambda letter: _embedded(letter, bold) or _readers_font(letter)
    ):
        yield font, "".join(letters)


def width(text: str, size: float, bold: bool) -> float:
    return sum(pdfmetrics.stringWidth(run, font, size) for font, run in runs(text, bold))
