from xml.etree import ElementTree

import ezdxf
import pdfplumber
import pytest

from linear_cad import draw, part
from linear_cad.geometry.occ.solids import build
from linear_cad.output.drawing.purchase import part_sheet
from linear_cad.output.drawing.sheet import Hatch, Line, Sheet, Text
from tests.paper import collisions

RAIL = "R0445 262 31, 771 mm, T1 = 4.5 mm"
WANTED = [
    RAIL,
    "T1 = 4.5",
    "n × T = 30 × 25 = 750",
    "T2 = 16.5",
    "L = 771",
    "Ø3.5",
    "Ø6",
    "478 g",
    "First-angle",
    "A-A",
]


def sheet_of(code):
    return part_sheet(part(code), build(part(code).recipe), 1)


def test_pdf_has_real_text(tmp_path):
    with pdfplumber.open(draw(RAIL, tmp_path / "rail.pdf", quantity=173)) as document:
        (page,) = document.pages
        text = page.extract_text()
        assert (page.width, page.height) == pytest.approx((1190.6, 841.9), abs=0.1)
    assert [
        each for each in [*WANTED, "173", "corrosion-resistant steel"] if each not in text
    ] == []


def test_svg_has_real_text_and_each_kind_of_line(tmp_path):
    root = ElementTree.parse(draw(RAIL, tmp_path / "rail.svg")).getroot()
    text = "\n".join(root.itertext())
    assert [each for each in WANTED if each not in text] == []
    assert {"outline", "hidden", "centre", "frame"} <= {each.get("class") for each in root}


def test_dxf_dimensions_measure_the_printed_values(tmp_path):
    document = ezdxf.readfile(draw("R0442 212 01", tmp_path / "carriage.dxf"))
    dimensions = document.modelspace().query("DIMENSION")
    values = {round(each.get_measurement() * each.override()["dimlfac"], 6) for each in dimensions}
    assert values == {27, 12, 7.5, 34.8, 21.6, 13, 10, 3.3, 20, 15}
    assert {"<> ±0.01", "<>"} == {each.dxf.text for each in dimensions}
    assert not document.audit().has_errors


def test_a_broken_view_keeps_the_true_length_in_dxf(tmp_path):
    dimensions = ezdxf.readfile(draw(RAIL, tmp_path / "rail.dxf")).modelspace().query("DIMENSION")
    assert "L = 771" in {each.dxf.text for each in dimensions}


@pytest.mark.parametrize(
    "code",
    [
        "R0445 702 31, 12 mm",
        "R0445 702 31, 26 mm",
        RAIL,
        "R0455 564 32, 1440 mm, T1 = 6",
        "R0445 004 31, 100000 mm",
    ],
)
def test_short_and_long_rails_keep_their_text_clear(code):
    sheet = sheet_of(code)
    assert collisions(sheet) == []
    assert any(isinstance(item, Hatch) for item in sheet.items)


def test_collisions_are_noticed():
    items = [
        Text((50, 50), "one"),
        Text((52, 51), "two"),
        Text((99, 99), "cut"),
        Line(((0, 0), (200, 199))),
    ]
    assert {("one", "two"), ("cut", "line")} <= set(collisions(Sheet("", items)))
