"""What an XLSX sheet shows beyond its values: units in formats, and rows that are withdrawn."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from linear_cad.inputs.list_cells import length_unit, with_unit

_HIDDEN_ROW = re.compile(rb'<row (?=[^<>]*\bhidden="(?:1|true)")[^<>]*?\br="(\d+)"')
# A formula whose result is empty text has the type "str".
_BARE_FORMULA = re.compile(
    rb'<c (?![^<>]*t="str")[^<>]*?\b(r="\w+")[^<>]*><f\b[^<>]*(?:/>|>([^<]*)</f>)'
    rb"(?:<v ?/>|<v></v>)?</c>"
)


def with_bare_formulas_as_text(xml: bytes) -> bytes:
    """A formula that no program has worked out would else pass for an empty cell."""
    return _BARE_FORMULA.sub(rb'<c \1 t="inlineStr"><is><t>=\2</t></is></c>', xml)


def hidden_rows(sheet: Any) -> set[int]:
    with sheet._get_source() as xml:  # openpyxl's quick reader drops what it knows of rows
        return set(map(int, _HIDDEN_ROW.findall(xml.read())))


def has_telling_styles(sheet: Any) -> bool:
    """Without any, the values alone will do, and they are quicker to read."""
    book = sheet.parent
    return any(font.strike for font in book._fonts) or any(map(_unit_of, book._number_formats))


def rows_as_shown(sheet: Any, withdrawn: set[int]) -> Iterator[tuple[int, list[Any]]]:
    """Adds the rows that are struck through to `withdrawn`."""
    for number, row in enumerate(sheet.iter_rows(), 1):
        if filled := [cell for cell in row if cell.value is not None]:
            if any(cell.font.strike for cell in filled):
                withdrawn.add(number)
            yield number, [_value(cell) for cell in row]


def _value(cell: Any) -> Any:
    if type(cell.value) in (int, float) and (unit := _unit_of(cell.number_format)):
        return with_unit(cell.value, unit)
    return cell.value


@lru_cache(maxsize=256)
def _unit_of(number_format: str) -> str:
    literals = re.findall(r'\\(.)|"([^"]*)"', number_format.split(";")[0])
    return length_unit("".join(escaped + text for escaped, text in literals))
