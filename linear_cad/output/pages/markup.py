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
    """An underscore in an attribute's name stands for a hyphen, or is dropped at its end."""
    element = Element(name)
    for attribute, value in attributes.items():
        element.set(
            attribute.rstrip("_").replace("_", "-"),
            value if isinstance(value, str) else format_plain(value),
        )
    element.text = one_line(text)
    element.extend(children)
    return element


def point_list(points: Iterable[Point]) -> str:
    return " ".join(f"{format_plain(x)},{format_plain(y)}" for x, y in points)
