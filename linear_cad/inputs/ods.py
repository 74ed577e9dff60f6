"""The cells of an OpenDocument spreadsheet, from its content.xml."""

from collections.abc import Iterator
from typing import Any
from xml.etree.ElementTree import Element, fromstring

_OFFICE, _STYLE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "style", "table", "text")
)
_MOST_COLUMNS = 16_384


def visible_tables(content: bytes) -> dict[str, Element]:
    root = fromstring(content)
    hidden = {
        style.get(f"{_STYLE}name")
        for style in root.iter(f"{_STYLE}style")
        if any(each.get(f"{_TABLE}display") == "false" for each in style)
    }
    return {
        table.get(f"{_TABLE}name", ""): table
        for table in root.iter(f"{_TABLE}table")
        if table.get(f"{_TABLE}style-name") not in hidden
    }


def rows(table: Element) -> Iterator[tuple[int, list[Any]]]:
    """Those that hold something. A run of like rows or cells is stored once, with its count."""
    number = 1
    for row in table.iter(f"{_TABLE}table-row"):
        count = int(row.get(f"{_TABLE}number-rows-repeated", 1))
        if values := _values(row):
            yield from ((number + offset, values) for offset in range(count))
        number += count


def _values(row: Element) -> list[Any]:
    values: list[Any] = []
    column = 0
    for cell in row:
        count, value = int(cell.get(f"{_TABLE}number-columns-repeated", 1)), _value(cell)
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


def _text(element: Element) -> str:
    if element.tag in (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break"):
        return " "
    return (element.text or "") + "".join(_text(each) + (each.tail or "") for each in element)
