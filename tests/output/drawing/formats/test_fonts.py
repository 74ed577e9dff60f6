import io
import warnings

import pdfplumber
import pytest
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen

from linear_cad import InputWarning
from linear_cad.output.drawing.formats import fonts, system_fonts
from linear_cad.output.drawing.formats.pdf import pdf
from linear_cad.output.drawing.sheet import Sheet, Text


@pytest.fixture
def font_folder(tmp_path, monkeypatch):
    monkeypatch.setattr(system_fonts, "_folders", lambda: (tmp_path,))
    (tmp_path / "damaged.ttf").write_bytes(b"no font")
    fonts._embedded_font.cache_clear()
    yield tmp_path
    fonts._embedded_font.cache_clear()


def install(folder, letters):
    pen = TTGlyphPen(None)
    pen.moveTo((0, 0))
    pen.lineTo((0, 700))
    pen.lineTo((700, 0))
    pen.closePath()
    glyph = pen.glyph()
    names = [".notdef"] + [f"u{ord(letter):X}" for letter in letters]
    builder = FontBuilder(1000)
    builder.setupGlyphOrder(names)
    builder.setupCharacterMap(dict(zip(map(ord, letters), names[1:], strict=True)))
    builder.setupGlyf(dict.fromkeys(names, glyph))
    builder.setupHorizontalMetrics(dict.fromkeys(names, (800, 0)))
    builder.setupHorizontalHeader()
    builder.setupNameTable({"familyName": "Trial", "styleName": "Regular", "psName": names[1]})
    builder.setupOS2(fsType=0)
    builder.setupPost()
    builder.save(folder / "trial.ttf")


def sheet(text):
    return Sheet("", [Text((20, 20), text)])


@pytest.mark.parametrize(("name", "from_the_left"), [("送り軸", "送り軸"), ("ציר (א)", "(א) ריצ")])
def test_an_installed_font_is_embedded(font_folder, name, from_the_left):
    install(font_folder, name)
    with warnings.catch_warnings():
        warnings.simplefilter("error", InputWarning)
        content = pdf([sheet(f"X {name}")])
    with pdfplumber.open(io.BytesIO(content)) as document:
        letters = sorted(document.pages[0].chars, key=lambda letter: letter["x0"])
    assert "".join(letter["text"] for letter in letters) == f"X {from_the_left}"
    assert content.count(b"/FontFile2") == 2


def test_letters_that_no_font_has_are_named(font_folder):
    with pytest.warns(InputWarning, match="letters '送り軸'.*Install"):
        pdf([sheet("Ось 送り軸")])
