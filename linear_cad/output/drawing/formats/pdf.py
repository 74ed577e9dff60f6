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


def pdf(sheets: Sequence[Sheet]) -> bytes:
    stream = io.BytesIO()
    canvas = Canvas(stream)
    canvas.setTitle(one_line(sheets[0].title))
    canvas.setAuthor(one_line(sheets[0].author))
    canvas.setSubject("Purchase drawing")
    canvas.setCreator("Linear CAD")
    for sheet in sheets:
        unit = sheet.zoom * mm
        canvas.setPageSize((sheet.size[0] * unit, sheet.size[1] * unit))
        canvas.scale(unit, unit)
        canvas.setLineCap(1)
        canvas.setLineJoin(1)
        _draw(canvas, list(marks(sheet.items)))
        canvas.showPage()
    canvas.save()
    _warn_of_letters(sheets)
    return stream.getvalue()


def _draw(canvas: Canvas, all_marks: list[Mark]) -> None:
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
            _write(canvas, mark)


def _path(points: Sequence[Point]) -> str:
    """In PDF's own operators, since ReportLab takes ten times as long to format a number."""
    first, *others = (f"{x:.3f} {y:.3f}" for x, y in points)
    return f"{first} m {' l '.join(others)} l"


def _warn_of_letters(sheets: Sequence[Sheet]) -> None:
    texts = [item.text for sheet in sheets for item in sheet.items if isinstance(item, Text)]
    missing = dict.fromkeys(letter for text in texts for letter in fonts.missing_letters(text))
    if missing:
        warnings.warn(
            f"No font on this computer has the letters {quoted(''.join(missing))}, so the PDF may "
            "show boxes or gaps for them. Install a TrueType font that has them, or use others.",
            InputWarning,
            stacklevel=2,
        )


def _write(canvas: Canvas, text: Text) -> None:
    canvas.saveState()
    canvas.translate(*text.at)
    canvas.rotate(90 if text.upright else 0)
    line = canvas.beginText(-text.anchor * fonts.width(text.text, text.size, text.bold), 0)
    for font, run in fonts.runs(text.text, text.bold):
        line.setFont(font, text.size)
        line.textOut(run)
    canvas.drawText(line)
    canvas.restoreState()
