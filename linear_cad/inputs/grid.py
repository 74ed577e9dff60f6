"""Rows of cells from a CSV, TSV, XLSX or ODS file."""

import csv
import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from linear_cad.base.errors import InputError, quoted
from linear_cad.inputs.text import decode, read_bytes
from linear_cad.inputs.workbooks import Sheets, Withdrawn, read_sheets

Record = tuple[int, list[str]]  # the row's number in the file, and its cells
_DELIMITERS = "\t;|,"
_FILLED_LINE = re.compile(r'[^\s;|,"].*')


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
    source = read_source(path, largest_mb)
    if isinstance(source, str):
        return text_grid(path, source, most_rows, find_delimiter)
    return sheet_grid(path, source, most_rows, sheet)


def read_source(path: Path, largest_mb: int, withdrawn: Withdrawn | None = None) -> str | Sheets:
    """A file's text, or a workbook's sheets."""
    content = read_bytes(path, largest_mb)
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(f"{path} is an old Excel file. Save it as XLSX or CSV.")
    if content.startswith(b"PK\x03\x04"):
        return read_sheets(path, content, largest_mb, withdrawn)
    return decode(content, path)


def sheet_grid(path: Path, sheets: Sheets, most_rows: int, sheet: str | None) -> Grid:
    if sheet and sheet not in sheets:
        names = ", ".join(map(quoted, sheets))
        raise InputError(f"{path} has no sheet {quoted(sheet)}. Use one of: {names}.")
    sheet = sheet or next(iter(sheets), "")
    rows = sheets[sheet]() if sheets else ()
    return Grid(path, "", _tidied(path, rows, most_rows), sheet, tuple(sheets))


def text_grid(
    path: Path, text: str, most_rows: int, find_delimiter: Callable[[str], str] | None = None
) -> Grid:
    check_row_count(path, text, most_rows)
    if declared := re.match(r'"?sep=(.)"?\n', text, re.IGNORECASE):
        delimiter, text = declared[1], text[declared.end() - 1 :]
    else:
        delimiter = (find_delimiter or _delimiter)(text)
    return Grid(path, delimiter, _tidied(path, _text_rows(path, text, delimiter), most_rows))


def check_row_count(path: Path, text: str, most_rows: int) -> None:
    """Refuses before any row is parsed. Lines of nothing but separators do not count."""
    if text.count("\n") > most_rows and any(islice(_FILLED_LINE.finditer(text), most_rows, None)):
        raise _too_long(path, most_rows)


def _delimiter(text: str) -> str:
    """The first that most lines hold; the comma comes last, as it also stands in numbers."""
    unquoted = re.sub(r'"[^"]*"', "", text[:20_000])
    lines = [line.strip(" ") for line in unquoted.split("\n") if line.strip() and line[0] != "#"]
    if _is_headed_by_commas(lines):
        return ","
    counts = Counter(mark for line in lines for mark in _DELIMITERS if mark in line.strip("\t"))
    return next((mark for mark in _DELIMITERS if 2 * counts[mark] >= max(len(lines), 1)), ",")


def _is_headed_by_commas(lines: list[str]) -> bool:
    """Under "Item,Qty,Notes", semicolons belong to the notes. A title's one comma proves less."""
    commas = lines[0].count(",") if lines and not re.search(r"[\d\t;|]", lines[0]) else 0
    alike = sum(line.count(",") == commas for line in lines)
    return bool(commas) and alike >= (0.8 if commas > 1 else 1) * len(lines)


def _text_rows(path: Path, text: str, delimiter: str) -> Iterator[Record]:
    lines = (match[0] for match in re.finditer(r"[^\n]*\n|[^\n]+", text))
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    try:
        for cells in reader:
            yield reader.line_num, cells
    except csv.Error as error:
        raise InputError(f"{path}, row {reader.line_num}: {error}. Close its quotes.") from None


def _tidied(path: Path, records: Iterable[Record], most_rows: int) -> Iterator[Record]:
    count = 0
    for number, cells in records:
        if not any(cells):
            continue
        cells = [cell.strip() if cell.isascii() else _plain_spaces(cell) for cell in cells]
        if any(cells):
            count += 1
            if count > most_rows:
                raise _too_long(path, most_rows)
            yield number, cells


def _plain_spaces(cell: str) -> str:
    visible = "".join(letter for letter in cell if unicodedata.category(letter) != "Cf")
    return " ".join(visible.split())


def _too_long(path: Path, most_rows: int) -> InputError:
    return InputError(f"{path} has more than the limit of {most_rows} rows. Split or thin it.")
