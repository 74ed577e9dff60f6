"""Builds HTML and SVG as trees, so that text is always escaped."""

from collections.abc import Iterable
from xml.etree.ElementTree import Element

from linear_cad.base.numbers import format_plain
from linear_cad.base.text import one_line
from linear_cad.geometry.frames import Point

SVG_NAMESPACE = "http://www.w3.org/2000/svg"


def tag(
    name: str, text: str = "", children: Iterable[Element] = (), **attributes: str | float
) -> Element:
    """Returns the element `name`, which holds `text` and then `children`.

    In the names of `attributes`, an underscore stands for a hyphen, and one at the end is
    dropped: write `font_size` for font-size, and `class_` for class.
    """
    element = Element(name)
    for keyword, value in attributes.items():
        attribute = keyword.rstrip("_").replace("_", "-")
        element.set(attribute, value if isinstance(value, str) else format_plain(value))
    element.text = one_line(text)
    element.extend(children)
    return element


def point_list(points: Iterable[Point]) -> str:
    """Returns `points` as an SVG polygon or polyline takes them."""
    return " ".join(f"{format_plain(x)},{format_plain(y)}" for x, y in points)
