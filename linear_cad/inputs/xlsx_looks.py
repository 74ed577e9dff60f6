"""What an XLSX sheet shows beyond its values: units in formats, and hidden or struck rows.

Each `sheet` is a worksheet that openpyxl has opened as read-only.
"""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from linear_cad.inputs.list_cells import length_unit, with_unit
from linear_cad.inputs.ods import ValueRow

_HIDDEN_ROW = re.compile(rb'<row (?=[^<>]*\bhidden="(?:1|true)")[^<>]*?\br="(\d+)"')
_FORMULA_WITHOUT_VALUE = re.compile(
    rb'<c (?![^<>]*t="str")'  # a formula whose result is empty text has the type "str"
    rb'[^<>]*?\b(?P<place>r="\w+")[^<>]*>'
    rb"<f\b[^<>]*(?:/>|>(?P<formula>[^<]*)</f>)"
    rb"(?:<v ?/>|<v></v>)?</c>"
)
_FORMULA_AS_TEXT = rb'<c \g<place> t="inlineStr"><is><t>=\g<formula></t></is></c>'


def with_bare_formulas_as_text(xml: bytes) -> bytes:
    """Returns a sheet's `xml` with text in place of each formula that has no stored value.

    Such a formula would otherwise pass for an empty cell.
    """
    return _FORMULA_WITHOUT_VALUE.sub(_FORMULA_AS_TEXT, xml)


def hidden_rows(sheet: Any) -> set[int]:
    """Returns the numbers of the hidden rows of `sheet`."""
    with sheet._get_source() as xml:  # openpyxl's quick reader drops what it knows of rows
        return {int(number) for number in _HIDDEN_ROW.findall(xml.read())}


def has_meaningful_styles(sheet: Any) -> bool:
    """True if the workbook of `sheet` has a struck-through font, or a format with a unit.

    Without either, the values alone will do, and they are quicker to read.
    """
    book = sheet.parent
    if any(font.strike for font in book._fonts):
        return True
    return any(_unit_of(number_format) for number_format in book._number_formats)


def rows_as_shown(sheet: Any, withdrawn: set[int]) -> Iterator[ValueRow]:
    """Yields the filled rows of `sheet`, and adds those that are struck through to `withdrawn`.

    A number keeps the unit of length that its format shows.
    """
    for number, row in enumerate(sheet.iter_rows(), 1):
        filled_cells = [cell for cell in row if cell.value is not None]
        if not filled_cells:
            continue
        if any(cell.font.strike for cell in filled_cells):
            withdrawn.add(number)
        yield number, [_value_with_unit(cell) for cell in row]


def _value_with_unit(cell: Any) -> Any:
    is_number = type(cell.value) in (int, float)  # isinstance would let True through
    unit = _unit_of(cell.number_format) if is_number else ""
    return with_unit(cell.value, unit) if unit else cell.value


@lru_cache(maxsize=256)
def _unit_of(number_format: str) -> str:
    """Returns the unit of length in a format such as 0" in", or empty text."""
    format_if_positive = number_format.split(";")[0]
    literals = re.findall(r'\\(.)|"([^"]*)"', format_if_positive)
    return length_unit("".join(escaped + in_quotes for escaped, in_quotes in literals))
