"""An HTML page in the style of the report, and the pieces that such pages share."""

from collections.abc import Iterable
from pathlib import Path
from xml.etree.ElementTree import Element, tostring

from linear_cad.mechanics.verdict.result import Result
from linear_cad.output.captions import verdict_line
from linear_cad.output.pages.markup import tag

_STYLE_SHEET = Path(__file__).with_name("report.css")


def page(title: str, body: Iterable[Element]) -> str:
    """Returns an HTML document of `title` and `body`, with its style sheet inside."""
    style = tag("style", _STYLE_SHEET.read_text(encoding="utf-8"))
    head = tag("head", children=[tag("meta", charset="utf-8"), tag("title", title), style])
    html = tag("html", children=[head, tag("body", children=body)], lang="en")
    return "<!DOCTYPE html>\n" + tostring(html, encoding="unicode", method="html")


def table(headings: Iterable[str], rows: Iterable[Iterable[str]], **attributes: str) -> Element:
    """Returns a table of `rows` under `headings`. `attributes` are as for `tag`."""
    head = tag("thead", children=[_table_row("th", headings)])
    body = tag("tbody", children=[_table_row("td", row) for row in rows])
    return tag("table", "", [head, body], **attributes)


def bullet_list(lines: Iterable[str]) -> Element:
    """Returns a list with a bullet for each of `lines`."""
    return tag("ul", children=[tag("li", line) for line in lines])


def verdict_banner(result: Result) -> Element:
    """Returns the verdict of `result` as a paragraph in the verdict's colour."""
    return tag("p", verdict_line(result), class_=f"verdict {result.verdict}")


def _table_row(cell_tag: str, cells: Iterable[str]) -> Element:
    return tag("tr", children=[tag(cell_tag, cell) for cell in cells])
