"""A sheet as SVG."""

from xml.etree.ElementTree import Element, tostring

from linear_cad.base.numbers import format_plain
from linear_cad.output.drawing.sheet import PENS, Circle, Mark, Pen, Sheet, Solid, Text, marks
from linear_cad.output.pages.markup import SVG_NAMESPACE, point_list, tag


def svg(sheet: Sheet) -> bytes:
    """Returns `sheet` as an SVG file at its true size, with its texts as text."""
    width, height = sheet.size
    root = tag(
        "svg",
        children=[tag("title", sheet.title), tag("rect", width=width, height=height, fill="white")],
        xmlns=SVG_NAMESPACE,
        width=f"{format_plain(width * sheet.zoom)}mm",
        height=f"{format_plain(height * sheet.zoom)}mm",
        viewBox=f"0 0 {format_plain(width)} {format_plain(height)}",
        font_family="Arial, Helvetica, 'Liberation Sans', sans-serif",
        stroke_linecap="round",
        stroke_linejoin="round",
    )
    root.extend(_element(mark, height) for mark in marks(sheet.items))
    return bytes(tostring(root, encoding="utf-8", xml_declaration=True))


def _element(mark: Mark, height: float) -> Element:
    """Returns the element of a mark. SVG counts y down from the top of a sheet of `height`."""
    if isinstance(mark, Text):
        return _text_element(mark, height)
    if isinstance(mark, Circle) and mark.is_whole:
        x, y = mark.centre
        return tag("circle", "", (), cx=x, cy=height - y, r=mark.radius, **_stroke(mark.pen))
    points = point_list((x, height - y) for x, y in mark.points)
    if isinstance(mark, Solid):
        return tag("polygon", points=points)
    return tag("polyline", "", (), points=points, **_stroke(mark.pen))


def _text_element(text: Text, height: float) -> Element:
    x = text.at[0]
    y = height - text.at[1]
    style = {}
    if text.anchor:
        style["text_anchor"] = "end" if text.anchor == 1 else "middle"
    if text.upright:
        style["transform"] = f"rotate(-90 {format_plain(x)} {format_plain(y)})"
    if text.bold:
        style["font_weight"] = "bold"
    return tag("text", text.text, (), x=x, y=y, font_size=text.size, **style)


def _stroke(pen: Pen) -> dict[str, str]:
    """Returns the attributes of a line that is drawn with a pen."""
    width, dashes = PENS[pen]
    attributes = {
        "class_": pen,
        "fill": "none",
        "stroke": "black",
        "stroke_width": format_plain(width),
    }
    if dashes:
        attributes["stroke_dasharray"] = " ".join(format_plain(length) for length in dashes)
    return attributes
