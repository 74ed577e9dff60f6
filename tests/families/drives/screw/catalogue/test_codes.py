import pytest

from linear_cad import InputError, part
from linear_cad.base.errors import MissingLength
from linear_cad.families import registry

SPELLINGS = {
    "SFU1605": ["sfu 1605", "SFU1605-4", "SFU01605-4", "RM1605", "1605 ball screw"],
    "SFU1605, 600 mm, BK12/BF12": [
        "SFU1605-600",
        "SFU1605-4-600",
        "SFU1605 L600",
        "SFU1605-L600mm",
        "ballscrew 1605 0.6 m C7",
        "SFU1605 - 600mm with BK12 BF12",
        "SFU1605, 600 mm, BK/BF12",
        "SFU1605, 600 mm, BK12",
    ],
    "SFU1605, 600 mm, EK12/EF12, keyway": ["SFU1605 600 keyway EK12+EF12"],
    "SFU1605, 600 mm, BK12/free": [],
    "SFU1605, 600 mm, FK12/FK12": [],
    "SFU1605, 600 mm, unmachined": ["SFU1605, 600, plain"],
    "BLK1510-5.6, 500 mm, BK10/BF10": ["THK BLK1510-5.6+500L C7 T", "BLK1510-500"],
    "R16-05T3-FSIDIN": ["HIWIN R16-5T3"],
    "R1502 010 65": ["R150201065", "FEM-E-C 16x5Rx3-4"],
    "Tr8x8": ["Tr8x8(P2)", "T8x8", "T8 lead 8", "Tr8×8"],
    "Tr8x8, 300 mm, plain": ["Tr8*8-300", "Tr8x8x300", "T8 lead screw 300mm pitch 2mm lead 8mm"],
    "Tr16x4, 500 mm, BK10/BF10": ["Tr16x4, 500 mm"],
    "Tr12x3 plastic, 300 mm, plain": ["Tr12x3, 300 mm, plastic nut"],
    "Tr20x4": ["DCM20"],
    "Tr20x4 brass": [],
}


@pytest.mark.parametrize("code", SPELLINGS)
def test_codes_as_people_type_them(code):
    assert {part(typed).order_code for typed in [code, *SPELLINGS[code]]} == {code}


def test_a_length_makes_the_nut_a_screw():
    codes = ["SFU1605", "SFU1605-600", "Tr8x2", "Tr8x2-300"]
    kinds = ["ball-nut", "ball-screw", "lead-nut", "lead-screw"]
    assert [part(code).kind for code in codes] == kinds


@pytest.mark.parametrize(
    ("code", "advice"),
    [
        ("T8", "Tr8x2, Tr8x4, Tr8x8"),
        ("T8x300", "needs its lead"),
        ("T8x3", "lead of 3 mm"),
        ("Tr8x8(P4)", "pitch of 2 mm"),
        ("Tr8x2 POM", "own table"),
        ("SFU1606", "SFU1605"),
        ("BLK1616", "BLK1616-3.6, BLK1616-7.2"),
        ("SFU1605, 114 mm", "115 mm"),
        ("SFU1605, 600 mm, C5", "class C7 only"),
        ("SFU1605, 600 mm, BK15/BF15", "as in BK12/BF12"),
        ("SFU1605, 600 mm, BK12/BF15", "BF15 needs a journal"),
        ("SFU1605, 600 mm, BF12/BK12", "floating support"),
        ("SFU1605, 600 mm, BK13", "BK12, BK15"),
        ("SFU1605, 600 mm, BK12/BF12, unmachined", "unmachined alone"),
        ("SFU1605, 600 mm, left hand", "Cannot read"),
        ("Tr16x4, 500 mm, BK12/BF12", "only 11.5 mm"),
        ("Tr8x2, 300 mm, keyway", "needs a machined end"),
        ("Tr12x3, 300 mm, EK8, keyway", "no keyway"),
    ],
)
def test_an_error_names_the_fix(code, advice):
    with pytest.raises(InputError, match=advice):
        part(code)


def test_ends_need_a_length():
    with pytest.raises(MissingLength):
        part("SFU1605, BK12/BF12")


@pytest.mark.parametrize("code", ["T5", "T10", "T10-16", "T10X25", "BK12", "1605"])
def test_belts_and_supports_are_left_to_their_families(code):
    assert registry.family("screw").parse(code) is None


def test_no_other_family_takes_an_alias():
    for variant in registry.family("screw").variants.values():
        assert {part(alias).part_number for alias in variant.aliases} <= {variant.part_number}


@pytest.mark.parametrize(
    ("code", "warning"),
    [
        ("SFU1204, 400 mm", "traces of the groove"),
        ("SFU1204", "22 mm"),
        ("SFS1605, 400 mm", "less than 0.5 mm under the root"),
        ("BLK1510-5.6, 1600 mm", "1500 mm"),
        ("Tr12x3", "Do not drill"),
        ("SFE1616", "Do not drill"),
    ],
)
def test_what_is_weak_is_said(code, warning):
    assert warning in " ".join(part(code).warnings)


@pytest.mark.parametrize("code", ["SFU1605, 600 mm", "SFU2005, 900 mm", "Tr8x2, 300 mm", "DCM20"])
def test_an_ordinary_part_has_no_warning(code):
    assert part(code).warnings == []
