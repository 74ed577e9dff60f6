"""Reads the numbers of one file, whose decimal mark shows only from the cells taken together."""

import math
import re
from collections.abc import Iterable
from pathlib import Path

from linear_cad.base.errors import InputError, quoted
from linear_cad.base.numbers import could_be_thousands


class Decimals:
    def __init__(self, path: Path, delimiter: str, cells: Iterable[str]) -> None:
        self._path = path
        self._mark = next(filter(None, map(_decimal_mark, cells)), None)
        if self._mark is None and delimiter == ",":
            self._mark = "."
        self._thousands = "." if self._mark == "," else ","

    def read(self, text: str, row: int, column: str) -> float:
        try:
            number = float(text if self._mark == "." and "," not in text else self._plain(text))
        except ValueError:
            number = self._read_grouped(text, row, column)
        if not math.isfinite(number) or "_" in text:
            raise self._error(text, row, column, "Give a number.")
        return number

    def _plain(self, text: str) -> str:
        if self._thousands in text or (self._mark is None and "." in text):
            raise ValueError(text)
        return text.replace(",", ".")

    def _read_grouped(self, text: str, row: int, column: str) -> float:
        if self._mark is None and could_be_thousands(text):
            fix = "That can be a decimal or a thousands mark. Save without thousands marks."
            raise self._error(text, row, column, fix)
        mark, group = re.escape(self._mark or "."), f"[ '’{self._thousands}]"
        signed = text.replace("−", "-")
        if re.fullmatch(rf"[-+]?(\d+|[1-9]\d{{0,2}}({group}\d{{3}})+)({mark}\d+)?", signed):
            return float(re.sub(group, "", signed).replace(",", "."))
        mixed = _decimal_mark(text)
        fix = "Use one decimal mark throughout." if mixed else "Give a number, with no unit."
        raise self._error(text, row, column, fix)

    def _error(self, text: str, row: int, column: str, fix: str) -> InputError:
        shown = quoted(text) if text else "empty"
        return InputError(f"{self._path}, row {row}: {column} is {shown}. {fix}")


def _decimal_mark(text: str) -> str | None:
    """The mark that this cell proves to be the decimal one."""
    match = re.fullmatch(r"[-+−]?[\d .,'’]*([.,])\d+(?:[eE][-+]?\d+)?", text)
    if match and text.count(match[1]) == 1 and not could_be_thousands(text):
        return match[1]
    return None
