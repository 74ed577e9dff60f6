"""A sheet as SVG."""

from xml.etree.ElementTree import Element, tostring

from linear_cad.base.numbers import format_plain
from linear_cad.output.drawing.sheet import PENS, Circle, Mark, Sheet, Solid, Text, marks
from linear_cad.output.pages.markup import SVG_NAMESPACE, point_list, tag


def svg(sheet: Sheet) -> bytes:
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
    if isinstance(mark, Text):
        x, y = mark.at[0], height - mark.at[1]
        style = {"text_anchor": "end" if mark.anchor == 1 else "middle"} if mark.anchor else {}
        style |= (
            {"transform": f"rotate(-90 {format_plain(x)} {format_plain(y)})"}
            if mark.upright
            else {}
        )
        style |= {"font_weight": "bold"} if mark.bold else {}
        return tag("text", mark.text, (), x=x, y=y, font_size=mark.size, **style)
    points = point_list((x, height - y) for x, y in mark.points)
    if isinstance(mark, Solid):
        return tag("polygon", points=points)
    width, dashes = PENS[mark.pen]
    pen = {
        "class_": mark.pen,
        "fill": "none",
        "stroke": "black",
        "stroke_width": format_plain(width),
    }
    pen |= {"stroke_dasharray": " ".join(map(format_plain, dashes))} if dashes else {}
    if isinstance(mark, Circle) and mark.end - mark.start > 359.999:
        x, y = mark.centre
        return tag("circle", "", (), cx=x, cy=height - y, r=mark.radius, **pen)
    return tag("polyline", "", (), points=points, **pen)
