import re

import pytest

from linear_cad import part
from linear_cad.output.drawing.wording import for_supplier
from tests.sheets import RAIL, sheet_of, texts_of


def test_the_table_lists_the_letters_of_the_views():
    texts = texts_of(sheet_of(RAIL))
    assert {"H2", "S5", "S5 = Ø3.5", "sections"} <= set(texts)
    assert not {"T1min", "Lmax", "nB"} & set(texts)


def test_a_supplier_reads_no_program_words():
    text = " ".join(texts_of(sheet_of("RB 72.1R")))
    assert not re.search("_|csv", text)
    assert "thread depth. Do not drill from them." in text
    assert "support-sizes.csv" in part("RB 72.1R").warnings[0]


@pytest.mark.parametrize(
    ("message", "on_the_sheet"),
    [
        ("It slips. Set side_stops = true in [guide].", "It slips."),
        (
            "C is in doubt. Ask the maker, and enter it in your own table.",
            "C is in doubt. Ask the maker.",
        ),
        (
            "In doubt: rail_thickness. It holds for f_s of 0.5.",
            "In doubt: rail thickness. It holds for f_s of 0.5.",
        ),
    ],
)
def test_advice_on_files_stays_off_the_sheet(message, on_the_sheet):
    assert for_supplier(message) == on_the_sheet
