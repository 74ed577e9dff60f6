"""How parts and results show in Jupyter."""

from collections.abc import Iterable
from xml.etree.ElementTree import Element, tostring

from linear_cad.base.numbers import format_rounded
from linear_cad.mechanics.verdict.result import Result
from linear_cad.model.part import Part
from linear_cad.output.captions import verdict_line
from linear_cad.output.pages.markup import tag
from linear_cad.output.pages.picture import axis_picture


def part_html(part: Part) -> str:
    figures = (*part.ratings.items(), *part.dimensions.items())
    return _html(
        tag("h4", f"{part.order_code}: {part.title}"),
        *(tag("p", f"Warning: {warning}") for warning in part.warnings),
        _table((symbol, str(figure), figure.origin) for symbol, figure in figures),
    )


def result_html(result: Result) -> str:
    life = f"{format_rounded(result.life_km)} km, or {format_rounded(result.life_hours)} h"
    return _html(
        tag("h4", f"{result.order_code}. {verdict_line(result)}"),
        *([axis_picture(result.arrangement)] if result.arrangement else []),
        tag("p", f"Nominal life: {life}. Static safety: {format_rounded(result.static_safety)}."),
        _table((check.topic, check.status, check.reason) for check in result.checks),
        *(tag("p", f"Warning: {f.message}") for f in result.findings if f.level == "warning"),
    )


def _table(rows: Iterable[Iterable[str]]) -> Element:
    cells = ([tag("td", cell, style="text-align: left") for cell in row] for row in rows)
    return tag("table", children=(tag("tr", children=row) for row in cells))


def _html(*children: Element) -> str:
    whole = tag("div", children=children, style="max-width: 50em")
    return tostring(whole, encoding="unicode", method="html")
