"""Codes as people type them, and a user's own tables."""

import pytest

import linear_cad
from linear_cad import InputError, InputWarning, part
from linear_cad.families import registry
from linear_cad.families.drives.mounts import specs


@pytest.mark.parametrize(
    ("typed", "code"),
    [
        ("THK bk-12", "BK12"),
        ("kp8", "KP08"),
        ("DSG1605", "DSG16H"),
        ("SDSC-26C, 8 x 10", "SDS-26C, 8 x 10"),
        ("D25L30 6.35x10", "D25L30, 6.35 x 10"),
        ("d25 l30 6,35*8mm", "D25L30, 6.35 x 8"),
        ("SG19/24-92A 14/19", "SG19/24-92A, 14 x 19"),
        ("Ruland PCMR22-8-5-A", "PCMR22-8-5-A, 5 x 8"),
        ("motor bracket nema 17 h25", "Motor bracket, NEMA17, 25 mm"),
        (
            "nut housing 6 holes h20 L40 A48 M5 W38 D28",
            "Nut housing, 6 holes, D28 W38 M5 A48 L40 h20",
        ),
    ],
)
def test_typed_codes(typed, code):
    assert part(typed).order_code == code


@pytest.mark.parametrize(
    ("typed", "advice"),
    [
        ("BK12/BF12", "BK12 and the floating support BF12"),
        ("BKBF12", "BK12 and the floating support BF12"),
        ("FK8 + FF6", "FK8 and the floating support FF6"),
        ("BK13", "BK12, BK15"),
        ("DSG12H", "DSG12H-22 or DSG12H-24"),
        ("D25L30", "both bores"),
        ("D25L30 3x8", "from 5 mm"),
        ("D25L30 8x15", "14 mm"),
        ("SDS-26C 8x20", "larger coupling"),
        ("SDS-26C 0x8", "above 0"),
        ("PCMR22-8-5-A 6x8", "5 and 8"),
        ("Motor bracket, NEMA17", "NEMA17, 25 mm"),
        ("Motor bracket, NEMA17, 3 mm", "at least 6 mm"),
        ("Motor bracket, NEMA99, 25 mm", "servo80"),
        ("Motor bracket, tapped, A40 S47 M5 D22 h25", "do not fit"),
        ("Nut housing, 6 holes, D28 W30 M5 A48 L40 h20", "do not lie between"),
        ("Nut housing, 6 holes, D28 W38 M5 A48 L40 h10", "at least 17.5 mm"),
        ("Nut housing, 6 holes, D28 W38 M4.5 A48 L40 h20", "no screw M4.5"),
    ],
)
def test_errors_say_what_to_write(typed, advice):
    with pytest.raises(InputError, match=advice):
        part(typed)


def test_an_equivalent_coupling_keeps_the_bores():
    found = linear_cad.equivalents("D25L30, 6.35 x 10")
    assert "SDS-26C, 6.35 x 10" in [each.order_code for each in found]
    assert all(each.part.parameters == {"d1": 6.35, "d2": 10} for each in found)


def test_every_symbol_has_a_meaning():
    family = registry.family("drive-mount")
    for made in map(family.example, family.variants.values()):
        assert {*made.dimensions, *made.ratings, *made.data} <= family.meanings(made).keys()


def own(folder, name, text):
    (folder / name).write_text(text)
    linear_cad.use_own_tables(folder)
    return registry.family("drive-mount")


def test_own_ratings_are_not_borrowed(tmp_path):
    family = own(tmp_path, "BK.csv", "part_number,Ca,Fa_max\nBK12,5,2.5\n")
    spec = specs.support_spec(family, "BK12")
    assert (float(spec.permissible_axial), spec.is_borrowed) == (2500, False)
    assert specs.support_spec(family, "BK15").is_borrowed


def test_a_measured_housing_gets_its_fixing_holes(tmp_path):
    family = own(tmp_path, "DSG.csv", "part_number,H\nDSG12H-24,30\n")
    assert specs.housing_spec(family, "DSG12H-24").has_fixing_holes
    assert part("DSG12H-24").warnings == []


def test_a_new_coupling_is_offered(tmp_path):
    family = own(
        tmp_path, "jaw-couplings.csv", "part_number,D,L,bore_max,T_rated\nJC14,14,22,7,1\n"
    )
    assert specs.couplings_for(family, 5, 6)[0].part_number == "JC14"
    assert float(part("JC14 5x6").ratings["T_rated"]) == 1


def test_a_new_series_is_an_equivalent(tmp_path):
    table = "# like: BF\npart_number,d,L,B,H,h1,B1,H1,P,d1,bearing_width,C\n"
    own(tmp_path, "XF.csv", table + "XF12,10,22,60,43,25,35,32.5,46,6.6,8,4\n")
    assert [each.order_code for each in linear_cad.equivalents("BF12")] == ["XF12"]


def test_a_row_that_does_not_add_up_is_named(tmp_path):
    with pytest.warns(InputWarning, match="holes lie in the shoulders"):
        own(tmp_path, "BK.csv", "part_number,P\nBK12,64\n")
