import re

import pytest

from linear_cad import InputError, part
from linear_cad.catalog.own import family_tables
from linear_cad.families.guides.shaft_guide.catalogue.spec import fit_limits
from linear_cad.geometry.views import Length

PRINTED_EXAMPLES = [
    "R1000 025 01, 460 mm",
    "R1000 016 30, 350 mm",
    "R1000 030 61, 480 mm",
    "R1001 080 11, 3 600 mm",
    "R1001 040 41, 2 000 mm",
    "R1010 030 01 / 900 mm",
    "R1025 025 01 / 900 mm",
    "R1014 030 00 / 1 200 mm",
    "R1011 540 31 / 1 100 mm",
    "R1015 030 00 / 1 200 mm",
    "R1013 025 01 / 1 500 mm",
    "R1016 030 01 / 900 mm",
    "R1018 030 00 / 1 200 mm",
    "R1012 040 00 / 1 500 mm",
    "R0658 252 44",
]


@pytest.mark.parametrize("code", PRINTED_EXAMPLES)
def test_printed_examples(code):
    assert part(code).order_code == re.sub(r"(?<=\d) (?=\d{3} mm)", "", code)


@pytest.mark.parametrize(
    ("typed", "printed"),
    [
        ("R0670 120 40", "R0670 120 40"),
        ("KBA-O-20-DD", "R0671 220 40"),
        ("lsae-b-20-dd", "R1036 820 20"),
        ("LSA-A-20-DD", "R1035 620 20"),
        ("KBC-12-DD-RT-NR-G", "R0658 251 34"),
        ("WBA-20-FO", "R1057 020 00"),
        ("KBDR2-25-WV-2000", "R0696 325 88"),
        ("LSADR2-20-WV-750", "R1098 520 89, 750 mm"),
        ("KBDR4-H-20DD", "R0724 220 00"),
        ("R1010 030 01, 900, T2 = 100", "R1010 030 01 / 900 mm / T1 50 mm / T2 100 mm"),
        (
            "R1000 025 01, 460, Both Female M8 x 20",
            "R1000 025 01, 460 mm, start female M8x20, end female M8x20",
        ),
    ],
)
def test_rules_and_designations(typed, printed):
    assert part(typed).order_code == part(printed).order_code == printed


@pytest.mark.parametrize(
    ("code", "message"),
    [
        ("R0670 1.. 40", "size in place of the dots"),
        ("R1035 621 20", "nearest.*R1035 620 20"),
        ("LSA-A-22-DD", "nearest.*LSA-A-2"),
        ("LSA-A-20-DD-NR", "nearest"),
        ("R1000 025 01", "length is missing"),
        ("R1010 030 01 / 900 mm / T1 10 mm", "30 to 180"),
        ("R1010 030 01 / 900 mm / T1 50 mm / T2 50 mm", "T2 is 100"),
        ("R0724 020 89, 5000 mm", "at most"),
        ("R1000 025 01, 460, start journal 30x20", "must not exceed"),
        ("R1000 025 01, 460, start female M7x20", "no known thread"),
        ("R1000 025 01, 460, start journal 20x300", "before the middle"),
        ("R1000 025 01, 460, start journal 20x30, start keyway 25 at 10", "one plain diameter"),
        ("R1000 025 01, 460, start taper 5", "Write it like"),
        ("R1035 620 20, start groove at 3", "Only plain shafts"),
    ],
)
def test_bad_codes(code, message):
    with pytest.raises(InputError, match=message):
        part(code)


@pytest.mark.parametrize(("length", "end"), [(900, 75), (1000, 50), (960, 30), (940, 95)])
def test_end_distances_at_a_pitch_of_150(length, end):
    dimensions = part(f"R1010 030 01 / {length}").dimensions
    assert (dimensions["T1"].value, dimensions["T2"].value) == (end, end)


def test_the_lower_rating_is_given_and_misprints_are_marked():
    assert [part("R0658 252 44").ratings[s].value for s in ("C", "C0")] == [950, 500]
    assert part("R0730 230 40").ratings["C"].to_json() == {
        "value": 8800,
        "unit": "N",
        "origin": "corrected",
    }
    assert "Assumed mounting dimension" in part("R0740 520 00").warnings[0]


@pytest.mark.parametrize(
    ("code", "text"),
    [
        ("R1000 025 00, 460", "Ø25 h6 (0/-0.013)"),
        ("R1056 025 00", "Ø25 H7 (+0.021/0)"),
        ("R1000 025 00, 460", "L = 460 ±0.8"),
    ],
)
def test_drawings_turn_fits_into_limits(code, text):
    views = part(code).drawing.views
    assert text in [
        view.text(each) for view in views for each in view.annotations if isinstance(each, Length)
    ]


def test_js16_is_iso_286s():
    assert fit_limits(family_tables("shaft-guide"), "js16", 200) == pytest.approx((1.45, -1.45))
