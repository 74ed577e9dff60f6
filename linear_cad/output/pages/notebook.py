"""How parts and results show in Jupyter."""

from collections.abc import Iterable
from xml.etree.ElementTree import Element, tostring

from linear_cad.base.numbers import format_rounded
from linear_cad.mechanics.verdict.result import Result
from linear_cad.model.part import Part
from linear_cad.output.captions import life_text, verdict_line
from linear_cad.output.pages.markup import tag
from linear_cad.output.pages.picture import axis_picture


def part_html(part: Part) -> str:
    """Returns HTML with the warnings, ratings and dimensions of `part`."""
    figures = [*part.ratings.items(), *part.dimensions.items()]
    elements = [tag("h4", f"{part.order_code}: {part.title}")]
    elements += [tag("p", f"Warning: {warning}") for warning in part.warnings]
    elements.append(_table((symbol, str(figure), figure.origin) for symbol, figure in figures))
    return _html(elements)


def result_html(result: Result) -> str:
    """Returns HTML with the verdict, picture, life, checklist and warnings of `result`."""
    safety = format_rounded(result.static_safety)
    elements = [tag("h4", f"{result.order_code}. {verdict_line(result)}")]
    if result.arrangement:
        elements.append(axis_picture(result.arrangement))
    elements.append(tag("p", f"Nominal life: {life_text(result)}. Static safety: {safety}."))
    elements.append(_table((check.topic, check.status, check.reason) for check in result.checks))
    for finding in result.findings:
        if finding.level == "warning":
            elements.append(tag("p", f"Warning: {finding.message}"))
    return _html(elements)


def _table(rows: Iterable[Iterable[str]]) -> Element:
    """Returns a table with no headings. Its style is inline, since a notebook has its own sheet."""
    table = tag("table")
    for row in rows:
        cells = [tag("td", cell, style="text-align: left") for cell in row]
        table.append(tag("tr", children=cells))
    return table


def _html(elements: list[Element]) -> str:
    whole = tag("div", children=elements, style="max-width: 50em")
    return tostring(whole, encoding="unicode", method="html")
