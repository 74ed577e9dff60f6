import pdfplumber
import pytest

from tests.support import run


def test_options_reach_each_title_block_of_a_batch(tmp_path):
    names = {"company": "ACME", "project": "Line 4", "author": "Kim", "revision": "Rev. C"}
    options = [word for name, text in names.items() for word in (f"--{name}", text)]
    assert run("draw", "BR 40", "BR 52", "-o", tmp_path, "--paper", "A4", *options).returncode == 0
    for path in sorted(tmp_path.iterdir()):
        with pdfplumber.open(path) as document:
            assert document.pages[0].width == pytest.approx(841.9, abs=0.1)
            assert all(text in document.pages[0].extract_text() for text in names.values())
