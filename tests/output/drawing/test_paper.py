import math
from xml.etree import ElementTree

import pytest

from linear_cad import InputError, draw
from tests.sheets import RAIL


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
    tip_diameter = (20 + 2) * 12.5 / math.pi  # 20 teeth at a pitch of 12.5 mm
    assert max(diameters) == pytest.approx(tip_diameter * on_paper / in_life, abs=0.01)


def test_an_unknown_paper_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"paper cannot be 'B5'.*A3, A4, Letter"):
        draw(RAIL, tmp_path / "rail.pdf", paper="B5")
