import re
from xml.etree import ElementTree

import ezdxf
import pdfplumber
import pytest

from linear_cad import InputError, TitleBlock, draw, part
from linear_cad.output.drawing.purchase import part_sheet
from linear_cad.output.drawing.sheet import Circle, Dimension, Hatch, Line, Sheet, Text, marks
from tests.paper import collisions
from tests.support import run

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


def sheet_of(code, **block):
    return part_sheet(part(code), [], 1, block=TitleBlock(**block))


def texts_of(sheet):
    return [mark.text for mark in marks(sheet.items) if isinstance(mark, Text)]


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


@pytest.mark.parametrize("paper", ["A3", "A4"])
def test_dxf_dimensions_measure_the_printed_values(paper, tmp_path):
    document = ezdxf.readfile(draw("R0442 212 01", tmp_path / "carriage.dxf", paper=paper))
    dimensions = document.modelspace().query("DIMENSION")
    values = {round(each.get_measurement() * each.override()["dimlfac"], 6) for each in dimensions}
    assert values == {27, 12, 7.5, 34.8, 21.6, 13, 10, 3.3, 20, 15}
    assert {"H = <> ±0.01", "A = <>"} <= {each.dxf.text for each in dimensions}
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


@pytest.mark.parametrize(("paper", "size"), [("A4", (297, 210)), ("letter", (279.4, 215.9))])
def test_a_smaller_paper_is_true_to_its_scale(paper, size, tmp_path):
    path = draw("MR 12.5", tmp_path / "pinion.svg", paper=paper, company="Müller & Co")
    root = ElementTree.parse(path).getroot()
    texts = [text for text in root.itertext() if text]
    assert (root.get("width"), root.get("height")) == tuple(f"{side}mm" for side in size)
    assert "Müller & Co" in texts
    on_paper, in_life = map(float, texts[texts.index("Scale") + 1].split(":"))
    unit = size[0] / float(root.get("viewBox").split()[2])
    diameters = [2 * float(each.get("r")) * unit for each in root if each.get("r")]
    assert max(diameters) == pytest.approx(87.535 * on_paper / in_life, abs=0.01)


def test_options_reach_each_title_block_of_a_batch(tmp_path):
    names = {"company": "ACME", "project": "Line 4", "author": "Kim", "revision": "Rev. C"}
    options = [word for name, text in names.items() for word in (f"--{name}", text)]
    assert run("draw", "BR 40", "BR 52", "-o", tmp_path, "--paper", "A4", *options).returncode == 0
    for path in sorted(tmp_path.iterdir()):
        with pdfplumber.open(path) as document:
            assert document.pages[0].width == pytest.approx(841.9, abs=0.1)
            assert all(text in document.pages[0].extract_text() for text in names.values())


def test_an_unknown_paper_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"paper cannot be 'B5'.*A3, A4, Letter"):
        draw(RAIL, tmp_path / "rail.pdf", paper="B5")


def test_the_table_lists_the_letters_of_the_views():
    texts = texts_of(sheet_of(RAIL))
    assert {"H2", "S5", "S5 = Ø3.5", "sections"} <= set(texts)
    assert not {"T1min", "Lmax", "nB"} & set(texts)


def test_a_supplier_reads_no_program_words():
    text = " ".join(texts_of(sheet_of("RB 72.1R")))
    assert not re.search("_|csv", text)
    assert "thread depth. Do not drill from them." in text
    assert "support-sizes.csv" in part("RB 72.1R").warnings[0]


def test_limits_stand_one_above_the_other(tmp_path):
    dimensions = [item for item in sheet_of("M4020x300").items if isinstance(item, Dimension)]
    value, upper, lower = next(each.stacked for each in dimensions if each.stacked)
    assert (value.text, upper.text, lower.text) == ("B = 20", "0", "−0.1")
    assert upper.at[1] > lower.at[1]
    drawn = ezdxf.readfile(draw("M4020x300", tmp_path / "rail.dxf")).modelspace()
    assert any("\\S0^ −0.1;" in each.dxf.text for each in drawn.query("DIMENSION"))


@pytest.mark.parametrize("code", ["MR 12.5", "903 526"])
def test_gears_have_pitch_lines_and_a_table_in_place_of_teeth(code):
    sheet = sheet_of(code)
    assert {"Gear data", "Module", "Pressure angle"} <= set(texts_of(sheet))
    assert all(view.pitch_lines for view in part(code).drawing.views[1:])
    assert sum(isinstance(item, Line) and item.pen == "outline" for item in sheet.items) < 150


def test_a_round_body_with_a_keyway_keeps_its_circles():
    circles = [item for item in sheet_of("R0724 250 00").items if isinstance(item, Circle)]
    assert {75, 47} <= {round(each.radius, 3) for each in circles}  # at 2:1
