"""Sheets as the pages of a PDF."""

import io
import warnings
from collections.abc import Sequence

from reportlab.lib.units import mm
from reportlab.pdfgen.canvas import Canvas

from linear_cad.base.errors import InputWarning, quoted
from linear_cad.base.text import one_line
from linear_cad.geometry.frames import Point
from linear_cad.output.drawing.formats import fonts
from linear_cad.output.drawing.sheet import PENS, Circle, Line, Mark, Sheet, Solid, Text, marks

_ROUND = 1  # PDF's code for round ends and corners of lines


def pdf(sheets: Sequence[Sheet]) -> bytes:
    """Returns a PDF with a page for each of `sheets`. The first gives its title and author."""
    stream = io.BytesIO()
    canvas = Canvas(stream)
    canvas.setTitle(one_line(sheets[0].title))
    canvas.setAuthor(one_line(sheets[0].author))
    canvas.setSubject("Purchase drawing")
    canvas.setCreator("Linear CAD")
    for sheet in sheets:
        unit = sheet.zoom * mm
        width, height = sheet.size
        canvas.setPageSize((width * unit, height * unit))
        canvas.scale(unit, unit)
        canvas.setLineCap(_ROUND)
        canvas.setLineJoin(_ROUND)
        _add_marks(canvas, list(marks(sheet.items)))
        canvas.showPage()
    canvas.save()
    _warn_of_missing_letters(sheets)
    return stream.getvalue()


def _add_marks(canvas: Canvas, all_marks: list[Mark]) -> None:
    """Strokes (S) the lines pen by pen, then fills (f) the solids and writes the texts."""
    for pen, (width, dashes) in PENS.items():
        canvas.setLineWidth(width)
        canvas.setDash(list(dashes))
        for mark in all_marks:
            if isinstance(mark, Line | Circle) and mark.pen == pen:
                canvas.addLiteral(f"{_path(mark.points)} S")
    for mark in all_marks:
        if isinstance(mark, Solid):
            canvas.addLiteral(f"{_path(mark.points)} f")
        elif isinstance(mark, Text):
            _add_text(canvas, mark)


def _path(points: Sequence[Point]) -> str:
    """Returns a path in PDF's operators. ReportLab takes ten times as long to format numbers."""
    first, *others = [f"{x:.3f} {y:.3f}" for x, y in points]
    return f"{first} m {' l '.join(others)} l"


def _warn_of_missing_letters(sheets: Sequence[Sheet]) -> None:
    texts = [item.text for sheet in sheets for item in sheet.items if isinstance(item, Text)]
    missing = dict.fromkeys(letter for text in texts for letter in fonts.missing_letters(text))
    if missing:
        warnings.warn(
            f"No font on this computer has the letters {quoted(''.join(missing))}, "
            "so the PDF may show boxes or gaps for them. "
            "Install a TrueType font that has them, or use others.",
            InputWarning,
            stacklevel=2,
        )


def _add_text(canvas: Canvas, text: Text) -> None:
    canvas.saveState()
    canvas.translate(*text.at)
    canvas.rotate(90 if text.upright else 0)
    start = -text.anchor * fonts.width(text.text, text.size, text.bold) if text.anchor else 0
    line = canvas.beginText(start, 0)
    for run in fonts.runs(text.text, text.bold):
        line.setFont(run.font, text.size)
        line.textOut(run.text)
    canvas.drawText(line)
    canvas.restoreState()
