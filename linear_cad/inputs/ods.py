"""The cells of an OpenDocument spreadsheet, from its content.xml."""

import re
from collections.abc import Callable, Iterator
from typing import Any
from xml.etree.ElementTree import Element, fromstring

from linear_cad.inputs.list_cells import length_unit, with_unit

_OFFICE, _STYLE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "style", "table", "text")
)
_MOST_COLUMNS = 16_384


def visible_tables(content: bytes) -> tuple[dict[str, Element], set[str]]:
    """And the names of the styles that strike text through."""
    root = fromstring(content)
    hidden = {
        style.get(f"{_STYLE}name")
        for style in root.iter(f"{_STYLE}style")
        if any(each.get(f"{_TABLE}display") == "false" for each in style)
    }
    struck = {
        style.get(f"{_STYLE}name", "")
        for style in root.iter(f"{_STYLE}style")
        if any(each.get(f"{_STYLE}text-line-through-style", "none") != "none" for each in style)
    }
    tables = {
        table.get(f"{_TABLE}name", ""): table
        for table in root.iter(f"{_TABLE}table")
        if table.get(f"{_TABLE}style-name") not in hidden
    }
    return tables, struck


def rows(table: Element) -> Iterator[tuple[int, list[Any]]]:
    return ((number, values) for number, _, values in _filled_rows(table, _value))


def rows_as_shown(
    table: Element, struck: set[str], withdrawn: set[int]
) -> Iterator[tuple[int, list[Any]]]:
    """Adds the rows that are hidden or struck through to `withdrawn`."""
    for number, row, values in _filled_rows(table, _value_with_unit):
        is_struck = struck and any(
            each.get(f"{space}style-name") in struck and any(each.itertext())
            for each in row.iter()
            for space in (_TABLE, _TEXT)
        )
        if is_struck or row.get(f"{_TABLE}visibility", "visible") != "visible":
            withdrawn.add(number)
        yield number, values


def _filled_rows(
    table: Element, read: Callable[[Element], float | str]
) -> Iterator[tuple[int, Element, list[Any]]]:
    """A run of like rows or cells is stored once, with its count."""
    number = 1
    for row in table.iter(f"{_TABLE}table-row"):
        count = int(row.get(f"{_TABLE}number-rows-repeated", 1))
        if values := _values(row, read):
            yield from ((number + offset, row, values) for offset in range(count))
        number += count


def _values(row: Element, read: Callable[[Element], float | str]) -> list[Any]:
    values: list[Any] = []
    column = 0
    for cell in row:
        count, value = int(cell.get(f"{_TABLE}number-columns-repeated", 1)), read(cell)
        if value != "":
            if column + count > _MOST_COLUMNS:
                raise ValueError(f"a row has more than {_MOST_COLUMNS} columns")
            values += [None] * (column - len(values)) + [value] * count
        column += count
    return values


def _value(cell: Element) -> float | str:
    """Money, dates and times come as they are shown, so that a price keeps its sign."""
    if cell.get(f"{_OFFICE}value-type") == "float":
        return float(cell.attrib[f"{_OFFICE}value"])
    return " ".join(map(_text, cell.findall(f"{_TEXT}p")))


def _value_with_unit(cell: Element) -> float | str:
    value = _value(cell)
    if isinstance(value, float):
        shown = "".join(map(_text, cell.findall(f"{_TEXT}p")))
        if (letters := re.sub(r"[\d.,\s]", "", shown)) and (unit := length_unit(letters)):
            return with_unit(value, unit)
    return value


def _text(element: Element) -> str:
    if element.tag in (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break"):
        return " "
    return (element.text or "") + "".join(_text(each) + (each.tail or "") for each in element)
