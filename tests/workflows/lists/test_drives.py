"""The parts of drives are found only on request, and only by complete codes."""

import pytest

from linear_cad import scan
from tests.support import run

DRIVES = ["SFU1605, 600 mm", "BK12", "GT2 6mm", "T8", "NEMA 23", "17HS19-2004S1"]
GUIDES = ["LM8UU", "MGN12H", "HGH20CA"] * 2


@pytest.fixture
def listed(tmp_path):
    def write(*rows, headings="Qty;Item"):
        path = tmp_path / "list.csv"
        path.write_text("\n".join([headings, *(f"2;{row}" for row in rows)]), encoding="utf-8")
        return path

    return write


def outcome(found):
    return [(entry.row, entry.status, entry.order_code) for entry in found.entries]


# What is expected without the option is what the last release gave, which had no such parts.


def test_without_the_option_they_are_left_out(listed):
    found = scan(listed(*DRIVES, "LM8UU"))
    assert outcome(found) == [(8, "ready", "LM8UU")]
    assert found.what_was_read()[-2:] == [
        "Guides: 1 row (8).",
        "No guides, and left out: 6 rows (2-7).",
    ]
    assert found.is_ready


def test_among_the_codes_of_guides_they_are_unknown(listed):
    path = listed(*DRIVES, *GUIDES)
    found = scan(path)
    assert outcome(found)[:5] == [(row, "unknown", None) for row in (2, 3, 4, 5, 7)]
    assert all("is not in the catalogue" in entry.missing[0] for entry in found.entries[:5])
    assert found.other_rows == [6]
    assert "--drives" in run("scan", path).stderr


@pytest.mark.parametrize(
    ("row", "status"),
    [("Festo SK8", "possible"), ("SATI LM10", "possible"), ("LDO MGN12H", "incomplete")],
)
def test_a_maker_of_drives_confirms_no_guide(listed, row, status):
    assert [entry.status for entry in scan(listed(row)).entries] == [status]


def test_with_the_option_complete_codes_are_found(listed):
    found = scan(listed(*DRIVES, "LM8UU"), drives=True)
    assert outcome(found) == [
        (2, "ready", "SFU1605, 600 mm, BK12/BF12"),
        (3, "ready", "BK12"),
        (4, "incomplete", None),
        (5, "unknown", None),  # in a list of codes, T8 is asked for its lead
        (7, "ready", "17HS19-2004S1"),
        (8, "ready", "LM8UU"),
    ]
    assert found.other_rows == [6]


@pytest.mark.parametrize(
    ("row", "status", "order_code"),
    [
        ("SFU1605", "incomplete", None),
        ("ball screw SFU1605 with nut", "incomplete", None),
        ("Tr8x2 lead screw", "incomplete", None),
        ("SFU1605 ball nut", "ready", "SFU1605"),
        ("Ball screw SFU1605 600mm for the X axis", "ready", "SFU1605, 600 mm, BK12/BF12"),
        ("SFU1605 600mm with BK12 BF12", "incomplete", "SFU1605, 600 mm, BK12/BF12"),
        ("Timing belt GT2 6mm, 2 m", "ready", "2GT-6, 2000 mm"),
        ("GT2 pulley 20T", "incomplete", "2GT-6 pulley, 20 teeth, bore 5"),
        ("GT2 20T 5mm bore", "ready", "2GT-6 pulley, 20 teeth, bore 5"),
        ("NEMA 17 stepper motor (17HS19-2004S1)", "ready", "17HS19-2004S1"),
        ("17HS19-2004S1 geared", "incomplete", "17HS19-2004S1"),
        ("BK12/BF12", "unknown", None),
        ("BK12 spacer", "possible", None),
    ],
)
def test_a_code_among_words(listed, row, status, order_code):
    assert outcome(scan(listed(row), drives=True)) == [(2, status, order_code)]


def test_trade_words_name_no_part(listed):
    rows = ["ball screw 1605, 600 mm", "GT2 belt", "T8 lead screw 300mm", "NEMA23 bracket"]
    rows += ["T8 nut block", "mount for 17HS19-2004S1", "3M 10 mm tape", "T10 torx bit"]
    assert scan(listed(*rows), drives=True).entries == []


def test_a_column_gives_the_length(listed):
    rows = ["SFU1605;600", "GT2 6mm;1200", "SFU1605, 600 mm;700", "GT2 6mm;2"]
    found = scan(listed(*rows, headings="Qty;Item;Length"), drives=True)
    assert outcome(found)[:2] == [
        (2, "ready", "SFU1605, 600 mm, BK12/BF12"),
        (3, "ready", "2GT-6, 1200 mm"),
    ]
    assert [entry.status for entry in found.entries[2:]] == ["incomplete", "incomplete"]


def test_the_commands_take_the_option(listed, tmp_path):
    path = listed("BK12")
    assert run("scan", path).returncode == 1
    assert run("scan", path, "--drives", "-o", tmp_path / "parts.xlsx").returncode == 0
    assert run("export", "--from", path, "--drives", "-o", tmp_path / "models").returncode == 0
    assert [each.name for each in (tmp_path / "models").iterdir()] == ["BK12.step"]
