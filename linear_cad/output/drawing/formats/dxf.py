"""A sheet as DXF, with a layer for each pen and real dimension entities."""

import io
import warnings

from ezdxf.document import Drawing
from ezdxf.enums import TextEntityAlignment
from ezdxf.filemanagement import new
from ezdxf.layouts.layout import Modelspace
from ezdxf.math import Vec2
from ezdxf.units import MM
from ezdxf.zoom import window

from linear_cad.base.errors import InputWarning, quoted
from linear_cad.base.text import one_line
from linear_cad.output.drawing import lettering
from linear_cad.output.drawing.sheet import (
    ARROW,
    CAP_HEIGHT,
    PENS,
    TEXT_SIZE,
    Box,
    Circle,
    Dimension,
    Hatch,
    Item,
    Line,
    Sheet,
    Solid,
    Text,
    extent,
)
from linear_cad.output.drawing.views.tolerances import LIMIT_SIZE, split_limits

_STYLE = "LINEAR_CAD"


def dxf(sheet: Sheet) -> bytes:
    document = _empty_document(sheet.zoom)
    space = document.modelspace()
    for item in sheet.items:
        _add(space, item)
    for entity in space if sheet.zoom != 1 else ():
        entity.scale_uniform(sheet.zoom)
    for dimension in (item for item in sheet.items if isinstance(item, Dimension)):
        _add_dimension(space, dimension, sheet.zoom)
    left, bottom, right, top = (edge * sheet.zoom for edge in extent(sheet.items))
    window(space, (left, bottom), (right, top))
    stream = io.StringIO()
    document.write(stream)
    return document.encode(stream.getvalue())


def _empty_document(zoom: float) -> Drawing:
    document = new("R2010", units=MM)
    document.styles.add(_STYLE, font="arial.ttf")
    for pen, (width, dashes) in PENS.items():
        linetype = pen.upper() if dashes else "Continuous"
        if dashes:
            gaps_negative = [dash * (-1) ** index for index, dash in enumerate(dashes)]
            document.linetypes.add(linetype, [sum(dashes), *gaps_negative])
        document.layers.add(pen.upper(), linetype=linetype, lineweight=round(100 * width))
    for layer in ("TEXT", "DIMENSIONS", "HATCH"):
        document.layers.add(layer, lineweight=18)
    settings = {"dimtxsty": _STYLE, "dimtxt": TEXT_SIZE * CAP_HEIGHT, "dimasz": ARROW, "dimtad": 1}
    settings |= {
        "dimscale": zoom,
        "dimdec": 3,
        "dimzin": 8,
        "dimdsep": ord("."),
        "dimexo": 0.8,
        "dimexe": 1.2,
        "dimgap": 1,
    }
    document.dimstyles.new(_STYLE, dxfattribs=settings)
    return document


def _add(space: Modelspace, item: Item) -> None:
    match item:
        case Line(points, pen) if len(points) == 2:
            space.add_line(points[0], points[1], dxfattribs={"layer": pen.upper()})
        case Line(points, pen):
            space.add_lwpolyline(points, dxfattribs={"layer": pen.upper()})
        case Circle(centre, radius, pen, start, end) if end - start > 359.999:
            space.add_circle(centre, radius, dxfattribs={"layer": pen.upper()})
        case Circle(centre, radius, pen, start, end):
            space.add_arc(centre, radius, start, end, dxfattribs={"layer": pen.upper()})
        case Solid(points):
            space.add_solid(points, dxfattribs={"layer": "DIMENSIONS"})
        case Hatch(loops, degrees, spacing):
            hatch = space.add_hatch(dxfattribs={"layer": "HATCH"})
            hatch.set_pattern_fill("ANSI31", scale=spacing / 3.175, angle=degrees - 45)
            for loop in loops:
                hatch.paths.add_polyline_path(loop)
        case Text():
            _add_text(space, item)


def _add_text(space: Modelspace, text: Text) -> None:
    if lettering.runs_right_to_left(text.text):
        warnings.warn(
            f"In DXF, {quoted(text.text)} is stored in reading order, and some programs show "
            "right-to-left text reversed. Check it there, or send the PDF.",
            InputWarning,
            stacklevel=2,
        )
    # %% and ^ start control codes in DXF text.
    literal = one_line(text.text).replace("%%", "%%%%%%").replace("^", "^ ")
    entity = space.add_text(
        literal,
        height=text.size * CAP_HEIGHT,
        rotation=90 if text.upright else 0,
        dxfattribs={"layer": "TEXT", "style": _STYLE},
    )
    entity.set_placement(
        text.at, align=TextEntityAlignment.CENTER if text.anchor else TextEntityAlignment.LEFT
    )


def _add_dimension(space: Modelspace, dimension: Dimension, zoom: float) -> None:
    upright, level, box = dimension.text.upright, dimension.level, Box.around(dimension.text.points)
    base = (level, dimension.start[1]) if upright else (dimension.start[0], level)
    label = dimension.label
    if pieces := split_limits(label):
        before, upper, lower, after = pieces
        label = rf"{before}{{\H{LIMIT_SIZE}x;\S{upper}^ {lower};}}{after}"
    entity = space.add_linear_dim(
        base=Vec2(base) * zoom,
        p1=Vec2(dimension.start) * zoom,
        p2=Vec2(dimension.end) * zoom,
        text=label,
        angle=90 if upright else 0,
        dimstyle=_STYLE,
        override={"dimlfac": dimension.factor / zoom},
        dxfattribs={"layer": "DIMENSIONS"},
    )
    x, y = (box.left + box.right) / 2, (box.bottom + box.top) / 2
    middle = (x - 0.5, y) if upright else (x, y + 0.5)
    entity.set_location(Vec2(middle) * zoom, leader=False, relative=False)
    entity.render()
    low, high = sorted(end[upright] for end in (dimension.start, dimension.end))
    if not low <= middle[upright] <= high:  # DXF leaves such a text without a line to it
        start, end = (Vec2(each) * zoom for each in next(dimension.marks()).points)
        space.add_line(start, end, dxfattribs={"layer": "DIMENSIONS"})
