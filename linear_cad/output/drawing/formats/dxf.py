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
    EXTENSION_GAP,
    EXTENSION_OVERRUN,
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
_THIN_LINEWEIGHT = 18  # hundredths of a millimetre
_ANSI31_SPACING_MM = 3.175  # between the lines of DXF's own hatch pattern
_ANSI31_DEGREES = 45


def dxf(sheet: Sheet) -> bytes:
    """Returns `sheet` as a DXF file of release 2010, in mm of paper."""
    zoom = sheet.zoom
    document = _empty_document(zoom)
    space = document.modelspace()
    for item in sheet.items:
        _add_item(space, item)
    if zoom != 1:
        for entity in space:
            entity.scale_uniform(zoom)
    # Dimensions are added at their final size, after the rest is zoomed.
    for item in sheet.items:
        if isinstance(item, Dimension):
            _add_dimension(space, item, zoom)
    box = extent(sheet.items)
    window(space, (box.left * zoom, box.bottom * zoom), (box.right * zoom, box.top * zoom))
    stream = io.StringIO()
    document.write(stream)
    return document.encode(stream.getvalue())


def _empty_document(zoom: float) -> Drawing:
    """Returns a document with our layers, line types and styles."""
    document = new("R2010", units=MM)
    document.styles.add(_STYLE, font="arial.ttf")
    for pen, (width, dashes) in PENS.items():
        linetype = pen.upper() if dashes else "Continuous"
        if dashes:
            # DXF takes the length of the pattern, then its dashes, with the gaps negative.
            signed = [-length if index % 2 else length for index, length in enumerate(dashes)]
            document.linetypes.add(linetype, [sum(dashes), *signed])
        document.layers.add(pen.upper(), linetype=linetype, lineweight=round(100 * width))
    for layer in ("TEXT", "DIMENSIONS", "HATCH"):
        document.layers.add(layer, lineweight=_THIN_LINEWEIGHT)
    dimension_style = {
        "dimtxsty": _STYLE,
        "dimtxt": TEXT_SIZE * CAP_HEIGHT,
        "dimasz": ARROW,
        "dimtad": 1,  # text above the line
        "dimscale": zoom,
        "dimdec": 3,  # decimals
        "dimzin": 8,  # no trailing zeros
        "dimdsep": ord("."),
        "dimexo": EXTENSION_GAP,
        "dimexe": EXTENSION_OVERRUN,
        "dimgap": 1,  # between the text and the line
    }
    document.dimstyles.new(_STYLE, dxfattribs=dimension_style)
    return document


def _add_item(space: Modelspace, item: Item) -> None:
    """Adds any item but a dimension."""
    match item:
        case Line(points, pen) if len(points) == 2:
            space.add_line(points[0], points[1], dxfattribs={"layer": pen.upper()})
        case Line(points, pen):
            space.add_lwpolyline(points, dxfattribs={"layer": pen.upper()})
        case Circle(centre, radius, pen) if item.is_whole:
            space.add_circle(centre, radius, dxfattribs={"layer": pen.upper()})
        case Circle(centre, radius, pen, start, end):
            space.add_arc(centre, radius, start, end, dxfattribs={"layer": pen.upper()})
        case Solid(points):
            space.add_solid(points, dxfattribs={"layer": "DIMENSIONS"})
        case Hatch(loops, degrees, spacing):
            hatch = space.add_hatch(dxfattribs={"layer": "HATCH"})
            hatch.set_pattern_fill(
                "ANSI31", scale=spacing / _ANSI31_SPACING_MM, angle=degrees - _ANSI31_DEGREES
            )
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
    align = TextEntityAlignment.CENTER if text.anchor else TextEntityAlignment.LEFT
    entity.set_placement(text.at, align=align)


def _add_dimension(space: Modelspace, dimension: Dimension, zoom: float) -> None:
    upright = dimension.text.upright
    start_x, start_y = dimension.start
    text_box = Box.around(dimension.text.points)
    if upright:
        base = (dimension.level, start_y)
        text_middle = (text_box.middle_x - 0.5, text_box.middle_y)
    else:
        base = (start_x, dimension.level)
        text_middle = (text_box.middle_x, text_box.middle_y + 0.5)
    entity = space.add_linear_dim(
        base=Vec2(base) * zoom,
        p1=Vec2(dimension.start) * zoom,
        p2=Vec2(dimension.end) * zoom,
        text=_with_stacked_limits(dimension.label),
        angle=90 if upright else 0,
        dimstyle=_STYLE,
        override={"dimlfac": dimension.factor / zoom},
        dxfattribs={"layer": "DIMENSIONS"},
    )
    entity.set_location(Vec2(text_middle) * zoom, leader=False, relative=False)
    entity.render()
    along = 1 if upright else 0
    low, high = sorted([dimension.start[along], dimension.end[along]])
    if not low <= text_middle[along] <= high:  # DXF leaves such a text without a line to it
        dimension_line = next(dimension.marks())
        start, end = dimension_line.points
        space.add_line(Vec2(start) * zoom, Vec2(end) * zoom, dxfattribs={"layer": "DIMENSIONS"})


def _with_stacked_limits(label: str) -> str:
    """Returns a label with DXF's codes that set its two limits small, one above the other."""
    pieces = split_limits(label)
    if pieces is None:
        return label
    return rf"{pieces.before}{{\H{LIMIT_SIZE}x;\S{pieces.upper}^ {pieces.lower};}}{pieces.after}"
