"""The visible sheets of an XLSX or ODS workbook. Cells that are merely formatted cost little."""

import io
import re
import zipfile
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any

from linear_cad.base.errors import InputError
from linear_cad.inputs import ods, xlsx_looks

Rows = Iterator[tuple[int, list[str]]]
Sheets = Mapping[str, Callable[[], Rows]]
Withdrawn = dict[str, set[int]]  # by sheet, the rows that are hidden or struck through
_Reader = Callable[[], Iterator[tuple[int, list[Any]]]]
_MOST_GROWTH = 10  # unpacked, against the limit on the file's size
_EMPTY_CELL = re.compile(rb"<c [^<>]*(?:/>|></c>)")
_EMPTY_ROW = re.compile(rb"<row [^<>]*(?:/>|></row>)")
_UNNUMBERED = re.compile(rb"<(?:c|row)(?=[ />])(?![^<>]* r=)")


def read_sheets(path: Path, content: bytes, largest_mb: int, withdrawn: Withdrawn | None) -> Sheets:
    """Those that hold something, each as a function that gives its rows.

    With `withdrawn`, which is filled as rows are read, the sheets are read as a person sees them:
    a number keeps the unit of length that its format shows.
    """
    with _naming_damage(path), zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(each.file_size for each in archive.infolist()) > _MOST_GROWTH * largest_mb * 2**20:
            raise InputError(
                f"{path} unpacks to more than the limit of {_MOST_GROWTH * largest_mb} MB. "
                "Split or thin it."
            )
        if "content.xml" in archive.namelist():
            readers = _ods_readers(archive.read("content.xml"), withdrawn)
        else:
            readers = _xlsx_readers(path, archive, withdrawn)
        return {
            name: partial(_guarded, path, rows) for name, rows in readers.items() if any(rows())
        }


def _ods_readers(content: bytes, withdrawn: Withdrawn | None) -> dict[str, _Reader]:
    tables, struck = ods.visible_tables(content)
    if withdrawn is None:
        return {name: partial(ods.rows, table) for name, table in tables.items()}
    return {
        name: partial(ods.rows_as_shown, table, struck, withdrawn.setdefault(name, set()))
        for name, table in tables.items()
    }


def _xlsx_readers(
    path: Path, archive: zipfile.ZipFile, withdrawn: Withdrawn | None
) -> dict[str, _Reader]:
    sheets = _worksheets(path, _without_empty_cells(archive, shows_formulas=withdrawn is not None))
    if withdrawn is None:
        return {each.title: partial(_xlsx_rows, each) for each in sheets}
    withdrawn.update({each.title: xlsx_looks.hidden_rows(each) for each in sheets})
    return {
        each.title: partial(xlsx_looks.rows_as_shown, each, withdrawn[each.title])
        if xlsx_looks.has_telling_styles(each)
        else partial(_xlsx_rows, each)
        for each in sheets
    }


@contextmanager
def _naming_damage(path: Path) -> Iterator[None]:
    """A damaged workbook fails in zip, XML or openpyxl itself."""
    try:
        yield
    except InputError:
        raise
    except Exception as error:
        raise InputError(f"{path} is not a readable workbook ({error}). Save it again.") from None


def _guarded(path: Path, rows: _Reader) -> Rows:
    with _naming_damage(path):
        for number, values in rows():
            yield number, ["" if value is None else _cell_text(value) for value in values]


def _cell_text(value: object) -> str:
    if isinstance(value, float):
        # A fourth decimal keeps 1.125 from looking like a number with a thousands mark.
        return re.sub(r"(\.\d{3})$", r"\g<1>0", f"{value:.15g}")
    return str(value)


def _worksheets(path: Path, stream: io.BytesIO) -> list[Any]:
    try:
        import openpyxl
    except ImportError:
        raise InputError(f"Reading {path} needs openpyxl. Install it, or save as CSV.") from None
    book = openpyxl.load_workbook(stream, read_only=True, data_only=True)
    for sheet in book.worksheets:
        sheet.reset_dimensions()  # some programs write a wrong size
    return [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]


def _without_empty_cells(archive: zipfile.ZipFile, shows_formulas: bool) -> io.BytesIO:
    """openpyxl would parse each of them. They stay where cells are placed by counting."""
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as thinned:
        for name in dict.fromkeys(archive.namelist()):
            content = archive.read(name)
            if "worksheets/" in name and not _UNNUMBERED.search(content):
                content = _EMPTY_ROW.sub(b"", _EMPTY_CELL.sub(b"", content))
            if "worksheets/" in name and shows_formulas:
                content = xlsx_looks.with_bare_formulas_as_text(content)
            thinned.writestr(name, content)
    return stream


def _xlsx_rows(sheet: Any) -> Iterator[tuple[int, list[Any]]]:
    for number, row in enumerate(sheet.iter_rows(values_only=True), 1):
        if row.count(None) < len(row):
            yield number, list(row)
