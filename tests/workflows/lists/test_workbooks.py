import json
import zipfile

import openpyxl
import pytest
from click.testing import CliRunner
from openpyxl.styles import Font

from linear_cad import InputError, scan
from linear_cad.cli import app
from linear_cad.inputs.grid import read_grid


def workbook(path, **sheets):
    book = openpyxl.Workbook()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(path)
    return path


def ods(path, rows):
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text")
    )
    with zipfile.ZipFile(path, "w") as archive:
        table = f'<table:table table:name="A">{rows}</table:table>'
        archive.writestr("content.xml", f"<office:document {spaces}>{table}</office:document>")
    return path


def ods_row(cells, repeated=1):
    return f'<table:table-row table:number-rows-repeated="{repeated}">{cells}</table:table-row>'


def ods_text(text):
    return f"<table:table-cell><text:p>{text}</text:p></table:table-cell>"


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


def test_formatted_cells_are_not_read_or_counted(tmp_path):
    book = openpyxl.Workbook()
    book.active["B200"] = "LM8UU"
    book.active["XFD200"].font = book.active["A1000000"].font = Font(bold=True)
    book.save(tmp_path / "a.xlsx")
    assert list(read_grid(tmp_path / "a.xlsx", 1, most_rows=1).records) == [(200, ["", "LM8UU"])]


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


def test_ods_past_the_limit_or_damaged(tmp_path):
    with pytest.raises(InputError, match="limit of 5 rows"):
        list(read_grid(ods(tmp_path / "a.ods", ods_row(ods_text("x"), 10**9)), 1, 5).records)
    with pytest.raises(InputError, match="not a readable workbook"):
        scan(ods(tmp_path / "b.ods", "<"))


def test_scan_as_text_json_and_workbook(tmp_path):
    path, output = tmp_path / "a.csv", tmp_path / "a.xlsx"
    path.write_text("Qty;Item\n4;=1+1 MGN12H carriage\n2;HGR20\n8;Screw M3x8\n")
    done = CliRunner().invoke(app, ["scan", str(path), "-o", str(output)])
    assert done.exit_code == 1
    assert "No guides, and left out: 1 row (4)." in done.stdout
    assert "Row 2, incomplete: 4 × MGN12H" in done.stdout
    book = openpyxl.load_workbook(output)
    assert [cell.value for cell in book["Guides"][2][:4]] == [2, 4, "MGN12H", "HIWIN"]
    assert (book["Guides"]["I2"].value, book["Guides"]["I2"].data_type) == (
        "=1+1 MGN12H carriage",
        "s",
    )
    carriage, rail = json.loads(CliRunner().invoke(app, ["scan", str(path), "--json"]).stdout)[
        "entries"
    ]
    assert "R0444" in {each["series"] for each in carriage["equivalents"]}
    assert (rail["status"], rail["maker"], rail["order_code"]) == ("incomplete", "HIWIN", None)


def test_scan_does_not_write_over_the_list(tmp_path):
    path = str(workbook(tmp_path / "a.xlsx", Parts=[["LM8UU"]]))
    assert "list itself" in str(CliRunner().invoke(app, ["scan", path, "-o", path]).exception)
