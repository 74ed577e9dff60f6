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
from freecad.linear_cad_workbench.axis_object import axis_around
from freecad.linear_cad_workbench.base import backend
from freecad.linear_cad_workbench.base.backend import Shape
from freecad.linear_cad_workbench.base.host import tr
from freecad.linear_cad_workbench.base.objects import Object
from freecad.linear_cad_workbench.inputs.load_case import axis_of
from freecad.linear_cad_workbench.output import page_watch

import linear_cad
from linear_cad import InputError
from linear_cad.axis.sections import TitleBlock
from linear_cad.geometry.views import CAMERAS, Callout, Length, Stretches, View
from linear_cad.output.drawing.details import along_top
from linear_cad.output.drawing.formats.svg import svg
from linear_cad.output.drawing.sheet import Box, Dimension, Item, Sheet, Text
from linear_cad.output.drawing.title_and_notes import part_title_and_notes
from linear_cad.output.drawing.views.layout import Placed, lay_out
from linear_cad.output.drawing.views.paper_view import PaperView

Vector = FreeCAD.Vector
_NEW_TECHDRAW = int(FreeCAD.Version()[0]) >= 1
_THICK_LINE_MM = 0.35
_THIN_LINE_MM = 0.18
_DIMENSION_TEXT_MM = 3.5
# Qt letters a template in its default font, which can be this much wider than ours.
_QT_FONT_WIDTH_RATIO = 1.2
_PROJECTION_TIMEOUT_S = 60


def add_page(document: Any, part: linear_cad.Part, quantity: int, source: Object) -> Object:
    """Adds a page to `document` that orders this `quantity` of `part`, and returns it.

    `source` is the part's object, or its axis. The page is stamped when that changes.
    """
    # A workshop must see every hole as it is.
    build = backend.build if part.is_made else backend.build_for_drawing
    shape = build(part.recipe)
    drawing = part.drawing
    texts = part_title_and_notes(part, quantity, _notes(part), _title_block(source))
    paper_views = [_paper_view(view, shape, drawing.shown) for view in drawing.views]
    details = along_top(drawing.details, texts.free_area)
    placed_views = lay_out(paper_views, details.free_area)
    front = placed_views[0]
    # The template carries all the lettering but the dimensions.
    template_items = [*texts.items(front.scale, "1/1"), *details.items]
    for placed in placed_views:
        template_items += [item for item in placed.items() if isinstance(item, Text)]
    template = Sheet(part.order_code, [_fitted_to_qt(item) for item in template_items])

    _dash_hidden_lines()
    page = document.addObject("TechDraw::DrawPage", "PurchaseDrawing")
    page.Label = tr("{code}, drawing").format(code=part.order_code)
    page_watch.watch(page, source, part.order_code)
    page.Template = document.addObject("TechDraw::DrawSVGTemplate", "Template")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "template.svg")
        path.write_bytes(svg(template))
        page.Template.Template = str(path)
        copy = page_watch.add_drawn_shape(document)
        copy.Shape = _broken(shape, front, drawing.shown)
        copy.Visibility = False
        views = [_add_view(page, copy, placed, drawing.hidden_lines) for placed in placed_views]
        document.recompute()
    for view, placed in zip(views, placed_views, strict=True):
        _await_edges(view)
        _add_dimensions(view, placed, copy.Shape)
    if FreeCAD.GuiUp:
        page.ViewObject.ShowFrames = False
    return page


def _notes(part: linear_cad.Part) -> list[str]:
    """Returns the callouts of the part's views as notes, since the page draws no leaders."""
    notes = []
    for view in part.drawing.views:
        notes += [f"{each.text}." for each in view.annotations if isinstance(each, Callout)]
    if part.drawing.shown:
        notes.append("Shown broken.")
    return notes


def _title_block(source: Object) -> TitleBlock:
    axis = axis_around(source)
    block = axis_of(axis).drawing if axis else TitleBlock()
    # Other papers are the same sheet, zoomed; here that is left to printing.
    return replace(block, paper="A3")


def _fitted_to_qt(item: Item) -> Item:
    return replace(item, size=item.size / _QT_FONT_WIDTH_RATIO) if isinstance(item, Text) else item


def _dash_hidden_lines() -> None:
    """Sets FreeCAD 0.20's preference for hidden lines to dashed, unless the user has chosen.

    It draws them solid by default, and has no setting for one view.
    """
    settings = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/TechDraw/General")
    if not _NEW_TECHDRAW and "HiddenLine" not in settings.GetInts():
        settings.SetInt("HiddenLine", 1)


def _bounds(view: View, shape: Shape) -> Box:
    """Returns the rectangle that `shape` fills in `view`, at its true size."""
    box = shape.copy().optimalBoundingBox()  # a copy has no mesh, which would blur the box
    return Box.around(map(view.flatten, backend.corners(box)))


def _paper_view(view: View, shape: Shape, shown: Stretches) -> PaperView:
    """Returns `view` with only its lengths, and without a section; hidden lines replace that."""
    lengths = tuple(each for each in view.annotations if isinstance(each, Length))
    plain_view = replace(view, annotations=lengths, section_x=None)
    return PaperView(plain_view, _bounds(view, shape), shown)


def _broken(shape: Shape, front: Placed, shown: Stretches) -> Shape:
    """Returns the `shown` stretches of `shape`, pushed together as in the `front` view."""
    box = shape.BoundBox
    pieces = []
    for start, end in shown:
        # It reaches 1 mm beyond the shape on every side.
        corner = Vector(start, box.YMin - 1, box.ZMin - 1)
        window = Part.makeBox(end - start, box.YLength + 2, box.ZLength + 2, corner)
        start_on_paper, _ = front.view.flat(front.scale, (0, 0), (start, 0))
        shift = Vector(start_on_paper / front.scale - start, 0, 0)
        for body in shape.SubShapes:
            if body.BoundBox.intersect(window.BoundBox):
                pieces.append(body.common(window).translated(shift))
    return Part.Compound(pieces) if pieces else shape


def _centre_on_paper(placed: Placed, shape: Shape) -> Any:
    """Returns where the middle of `shape` lies on the sheet, by which TechDraw places a view."""
    box = _bounds(placed.view.view, shape)
    origin_x, origin_y = placed.origin
    x = origin_x + placed.scale * (box.left + box.right) / 2
    y = origin_y + placed.scale * (box.bottom + box.top) / 2
    return Vector(x, y, 0)


def _add_view(page: Object, copy: Object, placed: Placed, hidden_lines: bool) -> Object:
    sight = placed.view.view.sight
    centre = _centre_on_paper(placed, copy.Shape)
    view = page.Document.addObject("TechDraw::DrawViewPart", sight.capitalize())
    page.addView(view)
    view.Source = [copy]
    view.HardHidden = hidden_lines
    view.Direction = Vector(CAMERAS[sight].z)
    view.XDirection = Vector(CAMERAS[sight].x)
    view.ScaleType = "Custom"
    view.Scale = placed.scale
    view.X = centre.x
    view.Y = centre.y
    if FreeCAD.GuiUp:
        view.ViewObject.LineWidth = _THICK_LINE_MM
        view.ViewObject.HiddenWidth = _THIN_LINE_MM
    return view


def _await_edges(view: Object) -> None:
    """Waits for `view`. From 1.0 on it is projected in the background, and reports through Qt."""
    from PySide import QtCore

    deadline = time.monotonic() + _PROJECTION_TIMEOUT_S
    while not view.getVisibleEdges():
        if time.monotonic() > deadline:  # a dimension on an empty view would crash FreeCAD
            raise InputError(tr("TechDraw could not project this part. Use the purchase pack."))
        QtCore.QCoreApplication.processEvents(QtCore.QEventLoop.ExcludeUserInputEvents)
        time.sleep(0.01)


def _add_dimensions(view: Object, placed: Placed, shape: Shape) -> None:
    centre = _centre_on_paper(placed, shape)
    # TechDraw takes the ends as on paper from 1.0 on, and at their true size before.
    factor = 1 if _NEW_TECHDRAW else 1 / placed.scale
    for item in placed.items():
        if not isinstance(item, Dimension):
            continue
        start = (Vector(*item.start, 0) - centre) * factor
        end = (Vector(*item.end, 0) - centre) * factor
        kind = "DistanceY" if item.text.upright else "DistanceX"
        dimension = TechDraw.makeDistanceDim(view, kind, start, end)
        # Fixed text: the sheet is in mm whatever the user's units, and may be shown broken.
        dimension.Arbitrary = True
        dimension.FormatSpec = item.text.text
        text_box = Box.around(item.text.points)
        dimension.X = (text_box.left + text_box.right) / 2 - centre.x
        dimension.Y = (text_box.bottom + text_box.top) / 2 - centre.y
        if FreeCAD.GuiUp:
            dimension.ViewObject.Fontsize = _DIMENSION_TEXT_MM
            dimension.ViewObject.LineWidth = _THIN_LINE_MM
