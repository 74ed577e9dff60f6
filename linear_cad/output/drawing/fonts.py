"""The fonts of PDF drawings."""

from collections.abc import Iterator
from functools import cache
from itertools import groupby

import font_source_sans_pro
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.cidfonts import UnicodeCIDFont
from reportlab.pdfbase.ttfonts import TTFont


@cache
def _embedded(bold: bool) -> TTFont:
    name = "SourceSansProSemibold" if bold else "SourceSansPro"
    font = TTFont(name, font_source_sans_pro.font_files_ttf[name])
    pdfmetrics.registerFont(font)
    return font


@cache
def _readers_font(name: str) -> str:
    pdfmetrics.registerFont(UnicodeCIDFont(name))
    return name


def _font_for(letter: str, bold: bool) -> str:
    """East Asian letters are left to the fonts that PDF readers bring."""
    if ord(letter) in _embedded(bold).face.charToGlyph:
        return _embedded(bold).fontName
    return _readers_font("HYSMyeongJo-Medium" if "가" <= letter <= "힣" else "STSong-Light")


def runs(text: str, bold: bool) -> Iterator[tuple[str, str]]:
    """The text in stretches, each with the name of a font that has its letters."""
    for font, letters in groupby(text, lambda letter: _font_for(letter, bold)):
        yield font, "".join(letters)


def width(text: str, size: float, bold: bool) -> float:
    return sum(pdfmetrics.stringWidth(run, font, size) for font, run in runs(text, bold))
