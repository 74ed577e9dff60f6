import pytest
from pytest import approx

import linear_cad
from linear_cad import InputError, part
from linear_cad.base.errors import InputWarning
from linear_cad.families import registry
from linear_cad.families.drives.screw import specs
from linear_cad.workflows.equivalents import equivalents

NUT_HEADINGS = "part_number,d,Ph,dr,D,L1,D1,H,Tw,PCD,d1,hole_angles,Ca [N],C0a [N]"


def own_spec(folder, name, text, code):
    (folder / name).write_text(text, encoding="utf-8")
    linear_cad.use_own_tables(folder)
    return specs.nut_spec(registry.family("screw"), part(code))


def test_nuts_with_the_same_flange_and_lead_are_equivalent():
    found = {each.part.part_number: each for each in equivalents("SFU1605, 600 mm, EK12/EF12")}
    assert found.keys() == {"SFS1605", "R16-05T3-FSIDIN", "R1502 010 65"}
    rexroth = found["R1502 010 65"]
    assert rexroth.rating_ratios["C"] == approx(12_300 / 6300, abs=1e-3)
    assert "BK12/BF12, not EK12/EF12" in rexroth.differences


def test_every_symbol_has_a_meaning():
    for code in ("SFS1605-600 BK12/BK12 keyway", "R1502 010 65, 600", "Tr20x4-600", "BLK1510"):
        made = part(code)
        meanings = registry.family("screw").meanings(made)
        assert {*made.dimensions, *made.ratings, *made.data} <= meanings.keys()


def test_a_changed_row(tmp_path):
    text = "part_number,Ca [kgf],C0a [kgf],dr,play\nSFU1605,1380,3052,12.9,0.05\n"
    nut = own_spec(tmp_path, "SFU.csv", text, "RM1605")
    assert float(nut.ball.dynamic) == approx(13_533, abs=1)
    assert (nut.root_diameter.origin, float(nut.ball.play)) == ("user", 0.05)


def test_a_new_row(tmp_path):
    headings = "part_number,material,d,Ph,P,dr,D,L1,D1,H,PCD,d1,hole_angles"
    text = f"{headings}\nTr16x2,brass,16,2,2,13.5,28,35,48,10,38,5.5,45\n"
    nut = own_spec(tmp_path, "Tr.csv", text, "T16 lead 2, 400 mm")
    assert nut.geometry.is_binding
    assert nut.sliding.thrust_is_borrowed


def test_a_new_series_takes_none_of_its_models_rules(tmp_path):
    row = "XB1610,16,10,13,32,40,53,10,38,42,4.5,30,7000,14000"
    nut = own_spec(tmp_path, "XB.csv", f"# like: BLK\n{NUT_HEADINGS}\n{row}\n", "XB1610-500")
    assert float(nut.ball.dynamic) == approx(7000)
    assert (nut.ball.reversing_load, nut.ball.speed_is_borrowed) == ("one mean", True)
    assert nut.accuracy is None
    assert part("XB1610-500").drawing.details


def test_a_row_that_makes_no_nut_is_named(tmp_path):
    with pytest.warns(InputWarning), pytest.raises(InputError, match="holes lie between D and D1"):
        own_spec(tmp_path, "SFU.csv", "part_number,PCD\nSFU1605,30\n", "SFU1605")
    assert part("SFU2005")
