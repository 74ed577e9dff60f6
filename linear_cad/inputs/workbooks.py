"""Reads the visible sheets of an XLSX or ODS workbook."""

import io
import re
import zipfile
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any

from linear_cad.base.errors import InputError
from linear_cad.inputs import ods, xlsx_looks
from linear_cad.inputs.ods import ValueRow
from linear_cad.inputs.text import BYTES_PER_MB

_TextRow = tuple[int, list[str]]  # a row's number, and its cells
_MOST_GROWTH = 10  # unpacked, a workbook may be this many times the limit on the file's size
_EMPTY_CELL = re.compile(rb"<c [^<>]*(?:/>|></c>)")
_EMPTY_ROW = re.compile(rb"<row [^<>]*(?:/>|></row>)")
_UNNUMBERED_CELL_OR_ROW = re.compile(rb"<(?:c|row)(?=[ />])(?![^<>]* r=)")


@dataclass(frozen=True)
class Sheet:
    """One sheet of a workbook. Its rows are read only when they are asked for."""

    path: Path
    read_values: Callable[[], Iterator[ValueRow]]
    # The rows that are hidden or struck through. It is complete once all rows have been read.
    withdrawn_rows: set[int] = field(default_factory=set)

    def rows(self) -> Iterator[_TextRow]:
        """Yields the number and the cells, as text, of each row that holds something."""
        with _reporting_damage(self.path):
            for number, values in self.read_values():
                yield number, ["" if value is None else _cell_text(value) for value in values]


Sheets = Mapping[str, Sheet]


def read_sheets(path: Path, content: bytes, largest_mb: int, as_shown: bool) -> Sheets:
    """Returns the visible sheets that hold something, by name.

    Args:
        path: The workbook, which errors name.
        content: Its bytes.
        largest_mb: The limit on the file's size. Unpacked, it may be ten times that.
        as_shown: Whether to read the sheets as a person sees them. A number then keeps the unit
            of length that its format shows, and hidden or struck rows are noted.
    """
    largest_unpacked_mb = _MOST_GROWTH * largest_mb
    with _reporting_damage(path), zipfile.ZipFile(io.BytesIO(content)) as archive:
        unpacked_bytes = sum(member.file_size for member in archive.infolist())
        if unpacked_bytes > largest_unpacked_mb * BYTES_PER_MB:
            raise InputError(
                f"{path} unpacks to more than the limit of {largest_unpacked_mb} MB. "
                "Split or thin it."
            )
        if "content.xml" in archive.namelist():
            sheets = _ods_sheets(path, archive.read("content.xml"), as_shown)
        else:
            sheets = _xlsx_sheets(path, archive, as_shown)
        return {name: sheet for name, sheet in sheets.items() if any(sheet.read_values())}


def _ods_sheets(path: Path, content: bytes, as_shown: bool) -> Sheets:
    document = ods.read_document(content)
    sheets = {}
    for name, table in document.tables.items():
        withdrawn: set[int] = set()
        if as_shown:
            read_values = partial(ods.rows_as_shown, table, document.struck_styles, withdrawn)
        else:
            read_values = partial(ods.rows, table)
        sheets[name] = Sheet(path, read_values, withdrawn)
    return sheets


def _xlsx_sheets(path: Path, archive: zipfile.ZipFile, as_shown: bool) -> Sheets:
    stream = _without_empty_cells(archive, shows_formulas=as_shown)
    sheets = {}
    for worksheet in _visible_worksheets(path, stream):
        withdrawn = xlsx_looks.hidden_rows(worksheet) if as_shown else set()
        if as_shown and xlsx_looks.has_meaningful_styles(worksheet):
            read_values = partial(xlsx_looks.rows_as_shown, worksheet, withdrawn)
        else:
            read_values = partial(_xlsx_rows, worksheet)
        sheets[worksheet.title] = Sheet(path, read_values, withdrawn)
    return sheets


@contextmanager
def _reporting_damage(path: Path) -> Iterator[None]:
    """Makes an InputError of any exception, as damage may show in zipfile, XML or openpyxl."""
    try:
        yield
    except InputError:
        raise
    except Exception as error:
        raise InputError(f"{path} is not a readable workbook ({error}). Save it again.") from None


def _cell_text(value: object) -> str:
    if isinstance(value, float):
        # A fourth decimal keeps 1.125 from looking like a number with a thousands mark.
        return re.sub(r"(\.\d{3})$", r"\g<1>0", f"{value:.15g}")
    return str(value)


def _visible_worksheets(path: Path, stream: io.BytesIO) -> list[Any]:
    try:
        import openpyxl
    except ImportError:
        raise InputError(f"Reading {path} needs openpyxl. Install it, or save as CSV.") from None
    book = openpyxl.load_workbook(stream, read_only=True, data_only=True)
    for sheet in book.worksheets:
        sheet.reset_dimensions()  # some programs write a wrong size
    return [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]


def _without_empty_cells(archive: zipfile.ZipFile, shows_formulas: bool) -> io.BytesIO:
    """Returns a copy of an XLSX file without the merely formatted cells, which are slow to parse.

    They stay in a sheet whose cells have no numbers, since those are placed by counting.
    """
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as copy:
        for name in dict.fromkeys(archive.namelist()):
            content = archive.read(name)
            is_sheet = "worksheets/" in name
            if is_sheet and not _UNNUMBERED_CELL_OR_ROW.search(content):
                content = _EMPTY_CELL.sub(b"", content)
                content = _EMPTY_ROW.sub(b"", content)
            if is_sheet and shows_formulas:
                content = xlsx_looks.with_bare_formulas_as_text(content)
            copy.writestr(name, content)
    return stream


def _xlsx_rows(sheet: Any) -> Iterator[ValueRow]:
    for number, row in enumerate(sheet.iter_rows(values_only=True), 1):
        if row.count(None) < len(row):
            yield number, list(row)
