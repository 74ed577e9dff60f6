"""Reads the numbers of one file, whose decimal mark shows only from its cells taken together."""

import math
import re
from collections.abc import Iterable
from pathlib import Path

from linear_cad.base.errors import InputError, quoted
from linear_cad.base.numbers import could_be_thousands

_NUMBER_WITH_MARK = re.compile(r"[-+−]?[\d .,'’]*(?P<last_mark>[.,])\d+(?:[eE][-+]?\d+)?")


class Decimals:
    """Reads the numbers of one file, all with the same decimal mark.

    Args:
        path: The file, which errors name.
        delimiter: What parts its cells. Between commas, a decimal point is presumed.
        cells: Cells of the file. The first that shows a decimal mark decides for all.
    """

    def __init__(self, path: Path, delimiter: str, cells: Iterable[str]) -> None:
        self._path = path
        self._mark = _first_decimal_mark(cells)  # None where no cell shows it
        if self._mark is None and delimiter == ",":
            self._mark = "."
        self._thousands_mark = "." if self._mark == "," else ","

    def read(self, text: str, row: int, column: str) -> float:
        """Returns the finite number in `text`. An error names the cell by `row` and `column`."""
        try:
            if self._mark == "." and "," not in text:  # the usual case, and the quickest
                number = float(text)
            else:
                number = float(self._with_decimal_point(text))
        except ValueError:
            number = self._read_grouped(text, row, column)
        if not math.isfinite(number) or "_" in text:  # float() takes "nan" and "1_000" too
            raise self._error(text, row, column, "Give a number.")
        return number

    def _with_decimal_point(self, text: str) -> str:
        """Raises ValueError if a mark in `text` may set off thousands."""
        if self._thousands_mark in text or (self._mark is None and "." in text):
            raise ValueError(text)
        return text.replace(",", ".")

    def _read_grouped(self, text: str, row: int, column: str) -> float:
        """Reads a number that has thousands marks or a typographic minus."""
        if self._mark is None and could_be_thousands(text):
            fix = "That can be a decimal or a thousands mark. Save without thousands marks."
            raise self._error(text, row, column, fix)
        mark = re.escape(self._mark or ".")
        gap = f"[ '’{self._thousands_mark}]"
        signed = text.replace("−", "-")
        if re.fullmatch(rf"[-+]?(\d+|[1-9]\d{{0,2}}({gap}\d{{3}})+)({mark}\d+)?", signed):
            return float(re.sub(gap, "", signed).replace(",", "."))
        if _decimal_mark(text):
            raise self._error(text, row, column, "Use one decimal mark throughout.")
        raise self._error(text, row, column, "Give a number, with no unit.")

    def _error(self, text: str, row: int, column: str, fix: str) -> InputError:
        shown = quoted(text) if text else "empty"
        return InputError(f"{self._path}, row {row}: {column} is {shown}. {fix}")


def _first_decimal_mark(cells: Iterable[str]) -> str | None:
    for cell in cells:
        if mark := _decimal_mark(cell):
            return mark
    return None


def _decimal_mark(text: str) -> str | None:
    """Returns the mark that this cell proves to be the decimal one, or None if it proves none."""
    match = _NUMBER_WITH_MARK.fullmatch(text)
    if match and text.count(match["last_mark"]) == 1 and not could_be_thousands(text):
        return match["last_mark"]
    return None
