import json
import os

import openpyxl
import pytest

import linear_cad
from linear_cad import Filters, InputError, Mass, part, select
from tests import measure
from tests.support import make_axis, run

HEADINGS = "size,part_number,A,A2,A3,B,B1,H,H1,V1,E1,E2,N3,S2,mass,C [kN],C0 [kN],Mt,Mt0,ML,ML0"
SERIES = f"""# like: R0442
# maker: Example
# rating basis: 50 km
{HEADINGS}
12,XG12,26,12,7,36,22,13,10,3.3,20,16,3.5,M3,35,2.52,3.9,12.6,25,8.19,13
"""


@pytest.fixture
def own(tmp_path):
    def use(name, content):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        linear_cad.use_own_tables(tmp_path)

    return use


def test_one_value_is_overridden_and_marked(own):
    own("R0442.csv", "size,C0,Remarks\n12,3000,derated\n")
    ratings = part("R0442 212 01").ratings
    assert (ratings["C0"].value, ratings["C0"].origin) == (3000, "user")
    assert (ratings["C"].value, ratings["C"].origin) == (2310, "printed")


@pytest.mark.parametrize(
    "content",
    [
        SERIES,
        SERIES.replace(",", ";").replace(".", ",").replace("\n", "\r\n").encode("utf-16"),
        SERIES.replace(HEADINGS, f"Carriages from the 2026 leaflet\n\n{HEADINGS.upper()}"),
    ],
    ids=["plain", "semicolons", "titled"],
)
def test_another_makers_series(own, content):
    own("XG.csv", content)
    carriage = part("xg12")
    assert (carriage.order_code, carriage.maker) == ("XG12", "Example")
    # The dynamic ratings are brought from 50 km to 100 km: 2520 N / 1.26, and 12.6 Nm / 1.26.
    assert [carriage.ratings[name].value for name in ("C", "Mt", "C0")] == [2000, 10, 3900]
    assert carriage.data["v_max"].origin == "derived"
    assert measure.size(measure.whole(carriage))[:2] == pytest.approx((36, 26))
    axis = make_axis(None, mass=(Mass(kg=5),), select=Filters(family="ball-rail", max_height_mm=14))
    found = select(axis)
    linear_cad.use_own_tables(None)  # a selection keeps to the tables that it began with
    assert "XG12" in [choice.result.order_code for choice in found.candidates]


def test_a_workbook_adds_a_size(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(
        ["part_number", "type", "sizes", "L", "L1", "thickness", "width", "material", "screw", "MA"]
    )
    book.active.append(["999 001", "S 3080", 72, 400, 300, 30, 80, "Ck60", "M12x35", 83])
    book.save(tmp_path / "rails.xlsx")
    linear_cad.use_own_tables(tmp_path)
    assert measure.size(measure.whole(part("S 3080, 400 mm"))) == pytest.approx((400, 80, 30))


def test_the_option_and_the_variable_name_the_folder(tmp_path):
    (tmp_path / "XG.csv").write_text(SERIES)
    by_option = run("--tables", tmp_path, "show", "XG12", "--json")
    by_variable = run(
        "show", "XG12", "--json", env=os.environ | {"LINEAR_CAD_TABLES": str(tmp_path)}
    )
    assert by_option.stdout == by_variable.stdout
    assert json.loads(by_option.stdout)["dimensions"]["A"]["origin"] == "user"
    assert run("catalog", "check", tmp_path).stdout == "1 tables, 0 faults\n"


def test_catalog_check_names_file_row_and_cause(tmp_path):
    (tmp_path / "R0442.csv").write_text("size,C,H\n12,lots,13\n15,-4,16\n")
    (tmp_path / "R0443.csv").write_text("size,H\n12,2\n")
    (tmp_path / "MGNR.csv").write_text("size,colour\n12,red\n")
    (tmp_path / "R0444.csv").write_text("size,digit\n25,3\n")
    (tmp_path / "mine.csv").write_text("size,C\n12,1\n")
    done = run("catalog", "check", tmp_path)
    assert done.returncode == 1
    for fault in (
        "R0442.csv, row 2: C is 'lots'",
        "R0442.csv, row 3: C is -4",
        "R0443.csv, row 2:",
        "MGNR.csv, row 1: the column 'colour' is unknown",
        "R0444.csv, row 2: There is no table R0445 with a row for 25",
        "mine.csv: no shipped table",
    ):
        assert done.stdout.count(fault) == 1


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("size;C\n12;2.310\n", "decimal or a thousands mark"),
        ("size,H\n12,13,5\n", "more cells than headings"),
        ("size,C [lbf]\n12,500\n", "wrong unit"),
        ("size,C\n12,2000\n12,2100\n", "stands twice"),
        ("size,H\n12,-13\n", "above 0"),
    ],
)
def test_a_doubtful_table_stops_the_work(own, content, cause):
    own("R0442.csv", content)
    with pytest.raises(InputError, match=cause):
        part("R0442 212 01")


def test_dimensions_that_cannot_be_are_named(tmp_path):
    (tmp_path / "R0445.csv").write_text("size,A2\n12,0.1\n")
    done = run("--tables", tmp_path, "draw", "R0445 202 31, 96 mm", "-o", tmp_path / "a.pdf")
    assert "R0445.csv, row 2: this does not hold: the counterbores fit" in done.stderr
    assert done.returncode == 2
