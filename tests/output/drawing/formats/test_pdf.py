import pdfplumber
import pytest

from linear_cad import draw
from tests.sheets import RAIL, WANTED


def test_pdf_has_real_text(tmp_path):
    with pdfplumber.open(draw(RAIL, tmp_path / "rail.pdf", quantity=173)) as document:
        (page,) = document.pages
        text = page.extract_text()
        assert (page.width, page.height) == pytest.approx((1190.6, 841.9), abs=0.1)
    wanted = [*WANTED, "173", "corrosion-resistant steel"]
    assert [each for each in wanted if each not in text] == []
