"""Rows of cells from a CSV, TSV or XLSX file."""

import csv
import io
import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any

from linear_cad.base.errors import InputError, quoted
from linear_cad.inputs.text import decode, read_bytes

Record = tuple[int, list[str]]  # the row's number in the file, and its cells
_DELIMITERS = "\t;|,"


@dataclass(frozen=True)
class Grid:
    path: Path
    delimiter: str  # empty for a workbook, whose numbers always come with a decimal point
    records: Iterator[Record]  # empty rows left out, cells trimmed
    sheet: str = ""
    sheets: tuple[str, ...] = ()  # all that are visible and hold something


def read_grid(
    path: Path,
    largest_mb: int,
    most_rows: int,
    sheet: str | None = None,
    find_delimiter: Callable[[str], str] | None = None,
) -> Grid:
    content = read_bytes(path, largest_mb)
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(f"{path} is an old Excel file. Save it as XLSX or CSV.")
    if content.startswith(b"PK\x03\x04"):
        sheets = _worksheets(path, content)
        if sheet and sheet not in sheets:
            names = ", ".join(map(quoted, sheets))
            raise InputError(f"{path} has no sheet {quoted(sheet)}. Use one of: {names}.")
        sheet = sheet or next(iter(sheets), "")
        rows = _workbook_rows(path, sheets[sheet]) if sheets else iter(())
        return Grid(path, "", _tidied(path, rows, most_rows), sheet, tuple(sheets))
    text = decode(content, path)
    if text.count("\n") > most_rows:
        raise _too_long(path, most_rows)
    if declared := re.match(r'"?sep=(.)"?\n', text, re.IGNORECASE):
        delimiter, text = declared[1], text[declared.end() - 1 :]
    else:
        delimiter = (find_delimiter or _delimiter)(text)
    return Grid(path, delimiter, _tidied(path, _text_rows(path, text, delimiter), most_rows))


def _delimiter(text: str) -> str:
    """The first that most lines hold; the comma comes last, as it also stands in numbers."""
    unquoted = re.sub(r'"[^"]*"', "", text[:20_000])
    lines = [line.strip(" ") for line in unquoted.split("\n") if line.strip() and line[0] != "#"]
    counts = Counter(mark for line in lines for mark in _DELIMITERS if mark in line.strip("\t"))
    return next((mark for mark in _DELIMITERS if 2 * counts[mark] >= max(len(lines), 1)), ",")


def _text_rows(path: Path, text: str, delimiter: str) -> Iterator[Record]:
    lines = (match[0] for match in re.finditer(r"[^\n]*\n|[^\n]+", text))
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    try:
        for cells in reader:
            yield reader.line_num, cells
    except csv.Error as error:
        raise InputError(f"{path}, row {reader.line_num}: {error}. Close its quotes.") from None


def _worksheets(path: Path, content: bytes) -> dict[str, Any]:
    try:
        import openpyxl
    except ImportError:
        raise InputError(f"Reading {path} needs openpyxl. Install it, or save as CSV.") from None
    try:
        book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
        for sheet in book.worksheets:
            sheet.reset_dimensions()  # some programs write a wrong size
        return {
            sheet.title: sheet
            for sheet in book.worksheets
            if sheet.sheet_state == "visible" and any(map(any, islice(sheet.values, 100)))
        }
    except Exception as error:
        raise _damaged(path, error) from None


def _workbook_rows(path: Path, sheet: Any) -> Iterator[Record]:
    try:
        for number, row in enumerate(sheet.iter_rows(values_only=True), 1):
            yield number, list(map(_cell_text, row))
    except Exception as error:
        raise _damaged(path, error) from None


def _damaged(path: Path, error: Exception) -> InputError:
    """A damaged workbook fails in zip, XML or openpyxl itself."""
    return InputError(f"{path} is not a readable workbook ({error}). Save it again.")


def _cell_text(value: object) -> str:
    if isinstance(value, float):
        # A fourth decimal keeps 1.125 from looking like a number with a thousands mark.
        return re.sub(r"(\.\d{3})$", r"\g<1>0", f"{value:.15g}")
    return "" if value is None else str(value)


def _tidied(path: Path, records: Iterator[Record], most_rows: int) -> Iterator[Record]:
    for number, cells in records:
        if number > most_rows:
            raise _too_long(path, most_rows)
        cells = [cell.strip() if cell.isascii() else _plain_spaces(cell) for cell in cells]
        if any(cells):
            yield number, cells


def _plain_spaces(cell: str) -> str:
    visible = "".join(letter for letter in cell if unicodedata.category(letter) != "Cf")
    return " ".join(visible.split())


def _too_long(path: Path, most_rows: int) -> InputError:
    return InputError(f"{path} has more than the limit of {most_rows} rows. Split or thin it.")
