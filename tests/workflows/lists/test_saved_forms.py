from dataclasses import replace

import openpyxl
import pytest

from linear_cad import InputError
from linear_cad.axis.sections import TitleBlock
from linear_cad.cli.lists import requests_of
from linear_cad.output.cad.batch import plan

TABLE = [
    ("Pos", "Order code", "Description", "Length (mm)", "Qty"),
    ("1", "R0442 212 01", "Führungswagen", "", "4"),
    ("2", "R0445 202 31", "Rail", "771.5", "2"),
    ("3", "M4020x300-T15-Q10", "", "300", "10"),
]
EXPECTED = {"R0442 212 01": 4, "R0445 202 31, 771.5 mm": 2, "M4020x300-T15-Q10": 10}


def text(delimiter=",", end="\n", table=TABLE):
    return "".join(delimiter.join(row) + end for row in table)


@pytest.fixture
def planned(tmp_path):
    def read(content):
        path = tmp_path / "list.csv"
        if content is not None:
            path.write_bytes(content if isinstance(content, bytes) else content.encode())
        requests, errors = requests_of(path, None, drives=False, needs_quantity=True)
        found = plan(requests, tmp_path / "out", ["step"], TitleBlock())
        return replace(found, errors=found.errors + errors)

    return read


def ordered(found):
    return {job.order_code: job.quantity for job in found.jobs}


@pytest.mark.filterwarnings("ignore:.*cp1252")
@pytest.mark.parametrize(
    "content",
    [
        text(),
        text("\t"),
        text(end="\r"),
        text(end="\r\n\r\n").encode("utf-8-sig"),
        text("\t", "\r\n").encode("utf-16"),
        text(";").replace("771.5", "771,5").encode("cp1252"),
        "sep=;\n" + text(";"),
        text().upper(),
        text().replace("771.5", "7.715E+02"),
        text(" ,\u00a0").replace("R0442 212", "R0442\u00a0212"),
        "Purchase list, line 4\n\n" + text() + ",,,,\n",
        text().replace("Order code", "Item"),
    ],
    ids=range(12),
)
def test_a_list_reads_alike_however_it_was_saved(planned, content):
    found = planned(content)
    assert (ordered(found), found.errors) == (EXPECTED, [])


def test_a_workbook(planned, tmp_path):
    book = openpyxl.Workbook()
    for row in (["Purchase list"], [], *TABLE):
        book.active.append([float(cell) if cell[:1].isdigit() else cell or None for cell in row])
    book.save(tmp_path / "list.csv")
    assert ordered(planned(None)) == EXPECTED


def test_plain_lines(planned):
    found = planned("R0442 212 01\nR0445 262 31, 771 mm, T1 = 4,5 mm\n903 590\nr044221201\n")
    assert ordered(found) == {
        "R0442 212 01": 2,
        "R0445 262 31, 771 mm, T1 = 4.5 mm": 1,
        "903 590 (RB 72.1R)": 1,
    }


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("4,R0445 202 31,,1.200,1", "ambiguous"),
        ("4,R0445 202 31, 771 mm,,,1", "put it in quotes"),
        ("4,R0445 202 31,,,1", "length is missing"),
        ('4,"R0445 202 31, 771 mm",,500,1', "Correct one"),
        ("4,R0442 999 99,,,1", "not in the catalogue"),
        ("4,R0442 213 01,,,1.5", "whole number"),
        ("4,902 404,,,1", "has no model"),
    ],
)
def test_a_bad_row_is_named_and_the_rest_go_on(planned, row, cause):
    lines = text().splitlines()
    found = planned("\n".join([*lines[:2], row, *lines[2:]]))
    (error,) = found.errors
    assert "row 3" in error
    assert cause in error
    assert ordered(found) == EXPECTED


def test_file_names_differ_and_suit_windows(planned):
    codes = [
        "SET.M/V5025x300",
        "R1010 030 01 / 900 mm",
        "R0445 202 31, 77.1 mm",
        "R0445 202 31, 771 mm",
    ]
    names = [job.paths[0].name for job in planned("\n".join(codes)).jobs]
    assert len({name.lower() for name in names}) == 4
    assert not set("".join(names)) & set('<>:"/\\|?*')


@pytest.mark.parametrize(
    ("content", "cause"),
    [("x\n" * 100_001, "limit of 100000 rows"), ("", "lists no part"), (b"PK\x03\x04", "workbook")],
    ids=["long", "empty", "damaged"],
)
def test_a_list_that_cannot_be_used(planned, content, cause):
    with pytest.raises(InputError, match=cause):
        planned(content)
