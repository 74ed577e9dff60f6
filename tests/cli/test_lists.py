import json

import openpyxl
from click.testing import CliRunner

from linear_cad.cli import app
from tests.spreadsheets import workbook


def test_scan_as_text_json_and_workbook(tmp_path):
    path = tmp_path / "a.csv"
    output = tmp_path / "a.xlsx"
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
    as_json = CliRunner().invoke(app, ["scan", str(path), "--json"])
    carriage, rail = json.loads(as_json.stdout)["entries"]
    assert "R0444" in {each["series"] for each in carriage["equivalents"]}
    assert (rail["status"], rail["maker"], rail["order_code"]) == ("incomplete", "HIWIN", None)


def test_scan_does_not_write_over_the_list(tmp_path):
    path = str(workbook(tmp_path / "a.xlsx", Parts=[["LM8UU"]]))
    assert "list itself" in str(CliRunner().invoke(app, ["scan", path, "-o", path]).exception)
