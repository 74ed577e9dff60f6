"""Sheets as the pages of a PDF."""

import io
from collections.abc import Sequence

from reportlab.lib.units import mm
from reportlab.pdfgen.canvas import Canvas

from linear_cad.base.text import one_line
from linear_cad.output.drawing import fonts
from linear_cad.output.drawing.sheet import PENS, Sheet, Solid, Text, marks


def pdf(sheets: Sequence[Sheet]) -> bytes:
    stream = io.BytesIO()
    canvas = Canvas(stream)
    canvas.setTitle(one_line(sheets[0].title))
    canvas.setAuthor("")
    canvas.setSubject("Purchase drawing")
    canvas.setCreator("Linear CAD")
    for sheet in sheets:
        canvas.setPageSize((sheet.size[0] * mm, sheet.size[1] * mm))
        canvas.scale(mm, mm)
        canvas.setLineCap(1)
        canvas.setLineJoin(1)
        for mark in marks(sheet.items):
            if isinstance(mark, Text):
                _write(canvas, mark)
                continue
            path = canvas.beginPath()
            path.moveTo(*mark.points[0])
            for point in mark.points[1:]:
                path.lineTo(*point)
            if not isinstance(mark, Solid):
                width, dashes = PENS[mark.pen]
                canvas.setLineWidth(width)
                canvas.setDash(list(dashes))
            canvas.drawPath(path, stroke=not isinstance(mark, Solid), fill=isinstance(mark, Solid))
        canvas.showPage()
    canvas.save()
    return stream.getvalue()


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
