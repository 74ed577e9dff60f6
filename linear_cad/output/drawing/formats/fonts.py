"""The fonts of PDF drawings: our own, and for letters that it lacks, the system's."""

import re
from collections.abc import Iterator
from functools import cache
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

import font_source_sans_pro
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.cidfonts import UnicodeCIDFont
from reportlab.pdfbase.ttfonts import TTFError, TTFont

from linear_cad.output.drawing.lettering import runs_right_to_left

_BRACKETS = re.compile(r"\([^()]*\)|\)[^()]*\(")


class Run(NamedTuple):
    """A stretch of text, and the name of a font that has its letters."""

    font: str
    text: str


def runs(text: str, bold: bool) -> Iterator[Run]:
    """Yields `text` in stretches from left to right, each in one font, plain or `bold`."""

    def font_for(letter: str) -> str:
        return _embedded_font(letter, bold) or _readers_font(letter)

    for font, letters in groupby(_as_seen(text), font_for):
        yield Run(font, "".join(letters))


def width(text: str, size: float, bold: bool) -> float:
    """Returns the exact width of `text` at the em `size`, plain or `bold`."""
    return sum(pdfmetrics.stringWidth(run.text, run.font, size) for run in runs(text, bold))


def missing_letters(text: str) -> list[str]:
    """Returns the letters of `text` that no font on this computer has."""
    return [letter for letter in _as_seen(text) if not _embedded_font(letter, False)]


@cache
def _own_font(bold: bool) -> TTFont:
    name = "SourceSansProSemibold" if bold else "SourceSansPro"
    font = TTFont(name, font_source_sans_pro.font_files_ttf[name])
    pdfmetrics.registerFont(font)
    return font


@cache
def _installed_font(path: Path) -> TTFont | None:
    """Returns None if the font's licence or its kind of outlines rules out embedding it."""
    try:
        font = TTFont(str(path), str(path))
    except TTFError:
        return None
    pdfmetrics.registerFont(font)
    return font


@cache
def _embedded_font(letter: str, bold: bool) -> str | None:
    """Returns the name of a font that has the letter and can be embedded, ours if possible."""
    own = _own_font(bold)
    if ord(letter) in own.face.charToGlyph:
        return own.fontName
    from linear_cad.output.drawing.formats.system_fonts import fonts_with

    for path in fonts_with(letter):
        if font := _installed_font(path):
            return font.fontName
    return None


@cache
def _readers_font(letter: str) -> str:
    """Returns the last resort: the name of an East Asian font that some PDF readers bring."""
    is_korean = "가" <= letter <= "힣"
    name = "HYSMyeongJo-Medium" if is_korean else "STSong-Light"
    pdfmetrics.registerFont(UnicodeCIDFont(name))
    return name


def _as_seen(text: str) -> str:
    """Returns the letters from left to right, with Arabic ones joined, as PDF does neither."""
    if not runs_right_to_left(text):
        return text
    from arabic_reshaper import reshape
    from bidi import get_display

    reordered = get_display(reshape(text))
    # That reorders brackets, but does not mirror them.
    return _BRACKETS.sub(lambda bracketed: f"({bracketed[0][1:-1]})", reordered)
