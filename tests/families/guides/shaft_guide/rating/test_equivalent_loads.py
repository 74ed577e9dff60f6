import pytest

from linear_cad import check
from tests.families.guides.shaft_guide.support import cycling_axis, light_axis
from tests.support import peaks


def test_the_load_is_a_resultant():
    assert peaks(check(cycling_axis("R0670 220 40", (0, 1200, -1600)))) == pytest.approx([500] * 4)


def test_torque_adds_by_its_rating():
    result = check(cycling_axis("R1098 520 89, 700 mm", (0, 0, -100), moment=(3, 0, 0), rails=1))
    assert result.bearings[0].equivalent_load_n == pytest.approx(50 + 1550 * 1.5 / 12)
    assert result.status("restraint") == "holds"


def test_a_long_bushing_takes_a_moment_by_thks_factor_and_a_short_one_does_not():
    long, short = (
        check(light_axis(code, moment=(0, 1, 0), carriages=1)) for code in ("LM20LUU", "LM20UU")
    )
    assert long.bearings[0].equivalent_load_n == pytest.approx(20 + 0.164 * 500, rel=0.01)
    assert long.figures["ML0"].origin == "derived"
    assert (long.status("restraint"), short.status("restraint")) == ("holds", "fails")
