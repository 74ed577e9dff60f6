from xml.etree import ElementTree

from linear_cad import draw
from tests.sheets import RAIL, WANTED


def test_svg_has_real_text_and_each_kind_of_line(tmp_path):
    root = ElementTree.parse(draw(RAIL, tmp_path / "rail.svg")).getroot()
    text = "\n".join(root.itertext())
    assert [each for each in WANTED if each not in text] == []
    assert {"outline", "hidden", "centre", "frame"} <= {each.get("class") for each in root}
