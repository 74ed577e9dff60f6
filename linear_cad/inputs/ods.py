"""Reads the cells of an OpenDocument spreadsheet from its content.xml."""

import re
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple
from xml.etree.ElementTree import Element, fromstring

from linear_cad.inputs.list_cells import length_unit, with_unit

ValueRow = tuple[int, list[Any]]  # a row's number, and its values; None for an empty cell
_CellReader = Callable[[Element], float | str]

_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_STYLE = "{urn:oasis:names:tc:opendocument:xmlns:style:1.0}"
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_MOST_COLUMNS = 16_384


class Document(NamedTuple):
    """What is read of a spreadsheet."""

    tables: dict[str, Element]  # the visible sheets, by name
    struck_styles: set[str]  # the names of the styles that strike text through


class _FilledRow(NamedTuple):
    number: int
    element: Element
    values: list[Any]


def read_document(content: bytes) -> Document:
    """Returns the sheets and styles in `content`, the bytes of a content.xml."""
    root = fromstring(content)
    hidden_styles = set()
    struck_styles = set()
    for style in root.iter(f"{_STYLE}style"):
        for properties in style:
            if properties.get(f"{_TABLE}display") == "false":
                hidden_styles.add(style.get(f"{_STYLE}name"))
            if properties.get(f"{_STYLE}text-line-through-style", "none") != "none":
                struck_styles.add(style.get(f"{_STYLE}name", ""))
    tables = {
        table.get(f"{_TABLE}name", ""): table
        for table in root.iter(f"{_TABLE}table")
        if table.get(f"{_TABLE}style-name") not in hidden_styles
    }
    return Document(tables, struck_styles)


def rows(table: Element) -> Iterator[ValueRow]:
    """Yields the rows of `table` that hold something."""
    for row in _filled_rows(table, _value):
        yield row.number, row.values


def rows_as_shown(
    table: Element, struck_styles: set[str], withdrawn: set[int]
) -> Iterator[ValueRow]:
    """Yields the filled rows of `table`, and adds those hidden or struck through to `withdrawn`.

    A number keeps the unit of length that it is shown with. `struck_styles` are the document's.
    """
    for row in _filled_rows(table, _value_with_unit):
        is_hidden = row.element.get(f"{_TABLE}visibility", "visible") != "visible"
        if is_hidden or _has_struck_text(row.element, struck_styles):
            withdrawn.add(row.number)
        yield row.number, row.values


def _has_struck_text(row: Element, struck_styles: set[str]) -> bool:
    if not struck_styles:
        return False
    for element in row.iter():
        styles = {element.get(f"{_TABLE}style-name"), element.get(f"{_TEXT}style-name")}
        if styles & struck_styles and any(element.itertext()):
            return True
    return False


def _filled_rows(table: Element, read_cell: _CellReader) -> Iterator[_FilledRow]:
    """The file stores a run of like rows once, with its count. Each of them is yielded."""
    number = 1
    for row in table.iter(f"{_TABLE}table-row"):
        count = int(row.get(f"{_TABLE}number-rows-repeated", 1))
        if values := _values(row, read_cell):
            for offset in range(count):
                yield _FilledRow(number + offset, row, values)
        number += count


def _values(row: Element, read_cell: _CellReader) -> list[Any]:
    """Returns a row's values up to its last filled cell. Cells, too, are stored in runs."""
    values: list[Any] = []
    column = 0
    for cell in row:
        count = int(cell.get(f"{_TABLE}number-columns-repeated", 1))
        value = read_cell(cell)
        if value != "":
            if column + count > _MOST_COLUMNS:
                raise ValueError(f"a row has more than {_MOST_COLUMNS} columns")
            values += [None] * (column - len(values))
            values += [value] * count
        column += count
    return values


def _value(cell: Element) -> float | str:
    """Money, dates and times come as they are shown, so that a price keeps its currency sign."""
    if cell.get(f"{_OFFICE}value-type") == "float":
        return float(cell.attrib[f"{_OFFICE}value"])
    return " ".join(_paragraphs(cell))


def _value_with_unit(cell: Element) -> float | str:
    value = _value(cell)
    if isinstance(value, str):
        return value
    beside_digits = re.sub(r"[\d.,\s]", "", "".join(_paragraphs(cell)))
    unit = length_unit(beside_digits) if beside_digits else ""
    return with_unit(value, unit) if unit else value


def _paragraphs(cell: Element) -> list[str]:
    return [_text(paragraph) for paragraph in cell.findall(f"{_TEXT}p")]


def _text(element: Element) -> str:
    if element.tag in (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break"):
        return " "
    return (element.text or "") + "".join(_text(child) + (child.tail or "") for child in element)
