import pytest

from linear_cad import InputError, scan
from tests.spreadsheets import ods, ods_row, ods_text, workbook


def test_the_sheet_that_holds_the_list_is_found(tmp_path):
    path = workbook(
        tmp_path / "a.xlsx",
        Cover=[["Printer"], ["Now with LM8UU bearings"]],
        Parts=[["Part", "Qty"], ["LM8UU", 4]],
        Old=[["Part", "Qty"], ["LM8UU", 3]],
    )
    found = scan(path)
    assert (found.sheet, found.entries[0].quantity) == ("Parts", 4)
    assert "'Cover', 'Old'" in found.warnings[0]
    assert scan(path, sheet="Old").entries[0].quantity == 3
    with pytest.raises(InputError, match="Use one of: 'Cover'"):
        scan(path, sheet="New")


def test_empty_lines_do_not_count(ordered):
    assert ordered("Part,Qty" + "," * 16_382 + "\nLM8UU,4\n" + ",\n" * 100_001) == [(4, "LM8UU")]


def test_ods_with_runs_of_cells_and_rows(tmp_path):
    gap = '<table:table-cell table:number-columns-repeated="1000"/>'
    four = '<table:table-cell office:value-type="float" office:value="4"/>'
    rows = ods_row(ods_text("Part") + gap + ods_text("Qty")) + ods_row(gap, 1_000_000)
    rows += ods_row(ods_text("R0442<text:s/>213 <text:span>01</text:span>") + gap + four, 2)
    entries = scan(ods(tmp_path / "a.ods", rows)).entries
    assert [(e.row, e.quantity, e.order_code) for e in entries] == [
        (1_000_002, 4, "R0442 213 01"),
        (1_000_003, 4, "R0442 213 01"),
    ]


def test_a_damaged_ods_is_refused(tmp_path):
    with pytest.raises(InputError, match="not a readable workbook"):
        scan(ods(tmp_path / "a.ods", "<"))
