import openpyxl
import pytest
from openpyxl.styles import Font

from linear_cad import InputError
from linear_cad.inputs.grid import read_grid
from tests.spreadsheets import ods, ods_row, ods_text


def test_formatted_cells_are_not_read_or_counted(tmp_path):
    book = openpyxl.Workbook()
    book.active["B200"] = "LM8UU"
    book.active["XFD200"].font = Font(bold=True)
    book.active["A1000000"].font = Font(bold=True)
    book.save(tmp_path / "a.xlsx")
    assert list(read_grid(tmp_path / "a.xlsx", 1, most_rows=1).records) == [(200, ["", "LM8UU"])]


def test_an_ods_row_repeated_past_the_limit_is_refused(tmp_path):
    path = ods(tmp_path / "a.ods", ods_row(ods_text("x"), repeated=10**9))
    with pytest.raises(InputError, match="limit of 5 rows"):
        list(read_grid(path, 1, most_rows=5).records)


def test_rows_keep_their_numbers_under_a_declared_delimiter(tmp_path):
    path = tmp_path / "a.csv"
    path.write_text("sep=;\na,b;c\n")
    assert list(read_grid(path, 1, most_rows=5).records) == [(2, ["a,b", "c"])]
