"""An HTML page in the style of the report, and its tables."""

from collections.abc import Iterable
from pathlib import Path
from xml.etree.ElementTree import Element, tostring

from linear_cad.output.pages.markup import tag


def page(title: str, body: Iterable[Element]) -> str:
    style = tag("style", Path(__file__).with_name("report.css").read_text(encoding="utf-8"))
    head = tag("head", children=[tag("meta", charset="utf-8"), tag("title", title), style])
    html = tag("html", children=[head, tag("body", children=body)], lang="en")
    return "<!DOCTYPE html>\n" + tostring(html, encoding="unicode", method="html")


def table(headings: Iterable[str], rows: Iterable[Iterable[str]], **style: str) -> Element:
    def line(kind: str, cells: Iterable[str]) -> Element:
        return tag("tr", children=(tag(kind, cell) for cell in cells))

    body = tag("tbody", children=(line("td", row) for row in rows))
    return tag("table", "", [tag("thead", children=[line("th", headings)]), body], **style)
