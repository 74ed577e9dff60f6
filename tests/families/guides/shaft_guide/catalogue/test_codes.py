import re

import pytest

from linear_cad import InputError, part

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


@pytest.mark.parametrize(
    ("typed", "code"),
    [
        ("LM8UU", "LM8UU"),
        ("lm 8 uu", "LM8UU"),
        ("LM-8-UU", "LM8UU"),
        ("THK LM8LUU", "LM8LUU"),
        ("LM8", "LM8"),
        ("LM8SUU", "LM8SUU"),
        ("lme 12 uu", "LME12UU"),
        ("LMK10UU", "LMK10UU"),
        ("SCS12UU", "SC12UU"),
        ("SC12UU", "SC12UU"),
        ("SBR16UU", "SBR16UU"),
        ("SBR 16 LUU", "SBR16LUU"),
        ("SBR16, 1000 mm", "SBR16, 1000 mm"),
        ("SBR16-1000", "SBR16, 1000 mm"),
        ("SBR16-1000L", "SBR16, 1000 mm"),
        ("sbr20s x 600mm", "SBR20, 600 mm"),
        ("SBR16, 1000, T1 = 25", "SBR16, 1000 mm, T1 25 mm, T2 75 mm"),
        ("SK8", "SK8"),
        ("shf 12", "SHF12"),
        ("shaft 8 x 300", "shaft 8, 300 mm"),
        ("Shaft Ø8×300", "shaft 8, 300 mm"),
        ("shaft 8mm x 300mm", "shaft 8, 300 mm"),
        ("shaft 20, 500, start female M8x20", "shaft 20, 500 mm, start female M8x20"),
    ],
)
def test_codes_of_many_makers(typed, code):
    assert part(typed).order_code == part(code).order_code == code


@pytest.mark.parametrize(
    ("code", "message"),
    [
        ("LM9UU", "nearest.*LM6UU"),
        ("SBR16", "length is missing"),
        ("shaft 2.5 x 100", "not in the catalogue"),
        ("shaft 8.5", "not in the catalogue"),
        ("shaft 1 6 x 100", "not in the catalogue"),
        ("LM12UU-OP", "takes no length or option"),
    ],
)
def test_bad_codes_of_many_makers(code, message):
    with pytest.raises(InputError, match=message):
        part(code)
