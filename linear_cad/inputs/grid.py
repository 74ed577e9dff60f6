"""Reads rows of cells from a CSV, TSV, XLSX or ODS file."""

import csv
import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from linear_cad.base.errors import InputError, quoted
from linear_cad.inputs.text import decode, read_bytes
from linear_cad.inputs.workbooks import Sheets, read_sheets

Record = tuple[int, list[str]]  # the row's number in the file, and its cells

_OLD_EXCEL_SIGNATURE = b"\xd0\xcf\x11\xe0"
_ZIP_SIGNATURE = b"PK\x03\x04"  # XLSX and ODS files are zip archives
_DELIMITERS = "\t;|,"  # the comma comes last, as it also stands in numbers
_SAMPLE_CHARACTERS = 20_000  # of a file's start, from which its delimiter is told
_DECLARED_DELIMITER = re.compile(r'"?sep=(.)"?(?=\n)', re.IGNORECASE)  # Excel's first line
_FILLED_LINE = re.compile(r'[^\s;|,"].*')


@dataclass(frozen=True)
class Grid:
    """The rows of a text file, or of one sheet of a workbook. They can be read only once."""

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
    """Returns the rows of a text file or a workbook, which are told apart by their content.

    Args:
        path: The file.
        largest_mb: A larger file is refused.
        most_rows: A file with more filled rows is refused.
        sheet: The sheet of a workbook; by default the first.
        find_delimiter: Gives the delimiter of a text, in place of the usual guess.
    """
    source = read_source(path, largest_mb)
    if isinstance(source, str):
        return text_grid(path, source, most_rows, find_delimiter)
    return sheet_grid(path, source, most_rows, sheet)


def read_source(path: Path, largest_mb: int, as_shown: bool = False) -> str | Sheets:
    """Returns the text of the file at `path`, or its sheets if it is a workbook.

    A file over `largest_mb` is refused. For `as_shown`, see `read_sheets`.
    """
    content = read_bytes(path, largest_mb)
    if content.startswith(_OLD_EXCEL_SIGNATURE):
        raise InputError(f"{path} is an old Excel file. Save it as XLSX or CSV.")
    if content.startswith(_ZIP_SIGNATURE):
        return read_sheets(path, content, largest_mb, as_shown)
    return decode(content, path)


def sheet_grid(path: Path, sheets: Sheets, most_rows: int, sheet: str | None) -> Grid:
    """Returns the rows of `sheet`, or else of the first of `sheets`.

    More than `most_rows` are refused. Errors name `path`.
    """
    if sheet and sheet not in sheets:
        names = ", ".join(map(quoted, sheets))
        raise InputError(f"{path} has no sheet {quoted(sheet)}. Use one of: {names}.")
    name = sheet or next(iter(sheets), "")
    rows = sheets[name].rows() if sheets else ()
    return Grid(path, "", _filled_records(path, rows, most_rows), name, tuple(sheets))


def text_grid(
    path: Path, text: str, most_rows: int, find_delimiter: Callable[[str], str] | None = None
) -> Grid:
    """Returns the rows of `text`. More than `most_rows` are refused. Errors name `path`.

    A first line such as "sep=;" gives the delimiter. Else `find_delimiter` does, or it is guessed.
    """
    check_row_count(path, text, most_rows)
    if declared := _DECLARED_DELIMITER.match(text):
        delimiter = declared[1]
        text = text[declared.end() :]  # the line's end stays, so that rows keep their numbers
    elif find_delimiter:
        delimiter = find_delimiter(text)
    else:
        delimiter = _guess_delimiter(text)
    rows = _text_rows(path, text, delimiter)
    return Grid(path, delimiter, _filled_records(path, rows, most_rows))


def check_row_count(path: Path, text: str, most_rows: int) -> None:
    """Refuses the file at `path`, before any row is parsed, if its `text` has over `most_rows`.

    Lines of nothing but separators do not count.
    """
    if text.count("\n") <= most_rows:
        return
    lines_past_limit = islice(_FILLED_LINE.finditer(text), most_rows, None)
    if any(lines_past_limit):
        raise _too_long(path, most_rows)


def _guess_delimiter(text: str) -> str:
    """Returns the first of the delimiters that at least half of the lines hold, or a comma."""
    unquoted = re.sub(r'"[^"]*"', "", text[:_SAMPLE_CHARACTERS])
    lines = [line.strip(" ") for line in unquoted.split("\n") if line.strip() and line[0] != "#"]
    if not lines or _is_headed_by_commas(lines):
        return ","
    for delimiter in _DELIMITERS:
        lines_with_it = [line for line in lines if delimiter in line.strip("\t")]
        if len(lines_with_it) >= len(lines) / 2:
            return delimiter
    return ","


def _is_headed_by_commas(lines: list[str]) -> bool:
    """True under headings such as "Item,Qty,Notes", where semicolons belong to the notes."""
    commas = lines[0].count(",")
    if not commas or re.search(r"[\d\t;|]", lines[0]):
        return False
    lines_alike = [line for line in lines if line.count(",") == commas]
    least_share = 0.8 if commas > 1 else 1  # one comma may also stand in a title
    return len(lines_alike) >= least_share * len(lines)


def _text_rows(path: Path, text: str, delimiter: str) -> Iterator[Record]:
    lines = (match[0] for match in re.finditer(r"[^\n]*\n|[^\n]+", text))
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    try:
        for cells in reader:
            yield reader.line_num, cells
    except csv.Error as error:
        raise InputError(f"{path}, row {reader.line_num}: {error}. Close its quotes.") from None


def _filled_records(path: Path, records: Iterable[Record], most_rows: int) -> Iterator[Record]:
    """Yields the rows that hold something, with their cells trimmed."""
    count = 0
    for number, cells in records:
        if not any(cells):  # spares trimming a sheet's many empty rows
            continue
        cells = [cell.strip() if cell.isascii() else _with_plain_spaces(cell) for cell in cells]
        if any(cells):
            count += 1
            if count > most_rows:
                raise _too_long(path, most_rows)
            yield number, cells


def _with_plain_spaces(cell: str) -> str:
    """Drops invisible characters, and makes one ordinary space of each run of spaces."""
    visible = "".join(letter for letter in cell if unicodedata.category(letter) != "Cf")
    return " ".join(visible.split())


def _too_long(path: Path, most_rows: int) -> InputError:
    return InputError(f"{path} has more than the limit of {most_rows} rows. Split or thin it.")
