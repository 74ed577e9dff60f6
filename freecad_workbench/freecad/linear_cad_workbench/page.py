"""A purchase drawing as a TechDraw page.

The views show a copy of the shape, so the page keeps matching its title block when the part
changes later. The copy is also what makes a broken view possible in FreeCAD 0.20.
"""

import tempfile
import time
from dataclasses import replace
from pathlib import Path
from typing import Any

import FreeCAD
import Part
import TechDraw
from freecad.linear_cad_workbench import backend, page_watch
from freecad.linear_cad_workbench.axis_object import axis_around
from freecad.linear_cad_workbench.host import tr
from freecad.linear_cad_workbench.load_case import axis_of
from freecad.linear_cad_workbench.proxy import Object

import linear_cad
from linear_cad.axis.sections import TitleBlock
from linear_cad.geometry.views import CAMERAS, Callout, Length, Stretches, View
from linear_cad.output.drawing.formats.svg import svg
from linear_cad.output.drawing.sheet import Box, Dimension, Item, Sheet, Text
from linear_cad.output.drawing.title_and_notes import part_title_and_notes
from linear_cad.output.drawing.views.layout import Placed, lay_out
from linear_cad.output.drawing.views.paper_view import PaperView

Vector = FreeCAD.Vector
_NEW_TECHDRAW = int(FreeCAD.Version()[0]) >= 1


def add_page(document: Any, part: linear_cad.Part, quantity: int, source: Object) -> Object:
    """`source` is the part's object, or its axis."""
    shape, drawing = backend.build(part.recipe), part.drawing
    callouts = [
        a.text for view in drawing.views for a in view.annotations if isinstance(a, Callout)
    ]
    notes = [f"{text}." for text in callouts]
    if drawing.shown:
        notes.append("Shown broken.")
    # Other papers are the same sheet, zoomed; here that is left to printing.
    block = axis_of(axis).drawing if (axis := axis_around(source)) else TitleBlock()
    texts = part_title_and_notes(part, quantity, notes, replace(block, paper="A3"))
    placed = lay_out(
        [_paper_view(view, shape, drawing.shown) for view in drawing.views],
        texts.free_area,
    )
    captions = [item for each in placed for item in each.items() if isinstance(item, Text)]
    _dash_hidden_lines()
    page = document.addObject("TechDraw::DrawPage", "PurchaseDrawing")
    page.Label = tr("{code}, drawing").format(code=part.order_code)
    page_watch.watch(page, source, part.order_code)
    page.Template = document.addObject("TechDraw::DrawSVGTemplate", "Template")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "template.svg")
        items = map(_fitted, (*texts.items(placed[0].scale, "1/1"), *captions))
        path.write_bytes(svg(Sheet(part.order_code, list(items))))
        page.Template.Template = str(path)
        copy = page_watch.add_drawn_shape(document)
        copy.Shape, copy.Visibility = _broken(shape, placed[0], drawing.shown), False
        views = [_add_view(page, copy, each, drawing.hidden_lines) for each in placed]
        document.recompute()
    for view, each in zip(views, placed, strict=True):
        _await_edges(view)
        _add_dimensions(view, each, copy.Shape)
    if FreeCAD.GuiUp:
        page.ViewObject.ShowFrames = False
    return page


def _fitted(item: Item) -> Item:
    """Qt letters a template in its default font, which can be a fifth wider than ours."""
    return replace(item, size=item.size / 1.2) if isinstance(item, Text) else item


def _dash_hidden_lines() -> None:
    """FreeCAD 0.20 draws them solid until its user chooses, and has no setting for one view."""
    settings = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/TechDraw/General")
    if not _NEW_TECHDRAW and "HiddenLine" not in settings.GetInts():
        settings.SetInt("HiddenLine", 1)


def _bounds(view: View, shape: backend.Shape) -> Box:
    box = shape.copy().optimalBoundingBox()  # a copy has no mesh, which would blur the box
    return Box.around(
        map(view.flatten, ((box.XMin, box.YMin, box.ZMin), (box.XMax, box.YMax, box.ZMax)))
    )


def _paper_view(view: View, shape: backend.Shape, shown: Stretches) -> PaperView:
    """Hidden lines take the place of the section."""
    lengths = tuple(each for each in view.annotations if isinstance(each, Length))
    return PaperView(
        replace(view, annotations=lengths, section_x=None), _bounds(view, shape), shown
    )


def _broken(shape: backend.Shape, front: Placed, shown: Stretches) -> backend.Shape:
    box, pieces = shape.BoundBox, []
    for start, end in shown:
        window = Part.makeBox(
            end - start, box.YLength + 2, box.ZLength + 2, Vector(start, box.YMin - 1, box.ZMin - 1)
        )
        shift = front.view.flat(front.scale, (0, 0), (start, 0))[0] / front.scale - start
        near = [each for each in shape.SubShapes if each.BoundBox.intersect(window.BoundBox)]
        pieces += [each.common(window).translated(Vector(shift, 0, 0)) for each in near]
    return Part.Compound(pieces) if pieces else shape


def _centre(placed: Placed, shape: backend.Shape) -> tuple[float, float]:
    """TechDraw places a view by the middle of its shape."""
    box, (x, y) = _bounds(placed.view.view, shape), placed.origin
    return x + placed.scale * (box.left + box.right) / 2, y + placed.scale * (
        box.bottom + box.top
    ) / 2


def _add_view(page: Object, copy: Object, placed: Placed, hidden_lines: bool) -> Object:
    sight = placed.view.view.sight
    view = page.Document.addObject("TechDraw::DrawViewPart", sight.capitalize())
    page.addView(view)
    view.Source, view.HardHidden = [copy], hidden_lines
    view.Direction, view.XDirection = Vector(CAMERAS[sight].z), Vector(CAMERAS[sight].x)
    view.ScaleType, view.Scale = "Custom", placed.scale
    view.X, view.Y = _centre(placed, copy.Shape)
    if FreeCAD.GuiUp:
        view.ViewObject.LineWidth, view.ViewObject.HiddenWidth = 0.35, 0.18
    return view


def _await_edges(view: Object) -> None:
    """From 1.0 on, views are projected in the background and report through Qt's events."""
    from PySide import QtCore

    deadline = time.monotonic() + 60
    while not view.getVisibleEdges() and time.monotonic() < deadline:
        QtCore.QCoreApplication.processEvents(QtCore.QEventLoop.ExcludeUserInputEvents)
        time.sleep(0.01)


def _add_dimensions(view: Object, placed: Placed, shape: backend.Shape) -> None:
    x, y = _centre(placed, shape)
    unit = 1 if _NEW_TECHDRAW else 1 / placed.scale  # on paper from 1.0 on, true size before
    for item in placed.items():
        if isinstance(item, Dimension):
            ends = (Vector(u - x, v - y, 0) * unit for u, v in (item.start, item.end))
            dimension = TechDraw.makeDistanceDim(
                view, "DistanceY" if item.text.upright else "DistanceX", *ends
            )
            # Fixed text: the sheet is in mm whatever the user's units, and may be shown broken.
            dimension.Arbitrary, dimension.FormatSpec = True, item.text.text
            words = Box.around(item.text.points)
            dimension.X = (words.left + words.right) / 2 - x
            dimension.Y = (words.bottom + words.top) / 2 - y
            if FreeCAD.GuiUp:
                dimension.ViewObject.Fontsize, dimension.ViewObject.LineWidth = 3.5, 0.18
