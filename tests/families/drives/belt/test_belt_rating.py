"""Each check of a belt, against a sum by hand."""

import math

import pytest

from linear_cad import Drive, Force, Require, StaticCase, Tool
from tests.families.drives.axes import approx, driven, level, middle_x, move, moving_kg, placed
from tests.support import limit_on

NEMA_17 = "17HS19-2004S1"


def centres_mm(result):
    return middle_x(result, "idler") - middle_x(result, "pulley")


@pytest.mark.parametrize(
    ("require", "factor"), [({}, 1.5), ({"duty": "shock"}, 2), ({"load_factor": 3}, 3)]
)
def test_a_rubber_belt_carries_its_working_force_over_the_service_factor(require, factor):
    results = [
        driven("2GT-6", fx=share * 26 / factor, require=Require(**require)) for share in (0.5, 9)
    ]
    assert limit_on(results[0], "force on the belt").margin == approx(2, rel=0.005)
    assert [level(each, "belt-force") for each in results] == [None, "fail"]


def test_the_force_speeds_up_belt_and_idler_too():
    result = driven("AT10-25", kg=5, motion=move(1, 10))
    belt_kg = 0.158 * (2 * centres_mm(result) / 1000 + 0.01 * float(result.drive["pulley_teeth"]))
    idler_kg = placed(result, "idler").part.mass_kg
    beyond_kg = limit_on(result, "force on the belt's teeth").value / 15 - moving_kg(result)
    assert belt_kg + 0.4 * idler_kg < beyond_kg < belt_kg + idler_kg


@pytest.mark.parametrize(("teeth", "in_mesh"), [(20, 10), (25, 12), (40, 12)])
@pytest.mark.parametrize(("rpm", "shear_n_cm"), [(100, 68.7), (1000, 49.5)])
def test_tooth_shear(teeth, in_mesh, rpm, shear_n_cm):
    drive = Drive(part="AT10-25", pulley_teeth=teeth)
    result = driven(drive, fx=1200, motion=move(rpm * teeth * 0.01 / 60))
    limit = limit_on(result, "force on the belt's teeth")
    assert limit.bound == approx(shear_n_cm * in_mesh * 2.5)
    assert level(result, "belt-tooth-shear") == ("fail" if limit.bound < 1.5 * 1200 else None)


@pytest.mark.parametrize(
    ("fx", "factor", "found"), [(270, 1, None), (290, 1, "fail"), (200, 1.5, "fail")]
)
def test_the_cords_carry_the_pretension_and_the_force(fx, factor, found):
    result = driven("AT5-10", fx=fx - 0.1, require=Require(load_factor=factor))
    assert float(result.drive["pretension"]) == approx(factor * fx)
    limit = limit_on(result, "tension in the belt's cords")
    assert (limit.value, limit.bound) == approx((2 * factor * fx, 560))
    assert level(result, "belt-cords") == found


def test_no_strand_goes_slack_in_a_static_case():
    case = StaticCase(force=(Force(newtons=(200, 0, 0)),))
    assert float(driven("AT5-10", static_case=(case,)).drive["pretension"]) == 200


@pytest.mark.parametrize(("fx", "tension_n"), [(2, 9.3), (11.9, 12)])
def test_the_pretension_and_its_note(fx, tension_n):
    result = driven("2GT-6", fx=fx)
    assert float(result.drive["pretension"]) == approx(tension_n)
    wave_m_s = math.sqrt(tension_n / 0.0084)
    assert float(result.drive["plucked_frequency"]) == approx(500 * wave_m_s / centres_mm(result))


@pytest.mark.parametrize(("teeth", "found"), [(14, "fail"), (15, None)])
def test_the_smallest_pulley(teeth, found):
    assert level(driven(Drive(part="AT10-25", pulley_teeth=teeth)), "pulley-too-small") == found


@pytest.mark.parametrize(
    ("fx", "keys", "code", "found"),
    [
        (13, {}, "motor-shaft-load", None),
        (15, {}, "motor-shaft-load", "unverified"),
        (15, {"pulley_bearings": True}, "motor-shaft-load", None),
        (15, {"ratio": 3}, "gear-shaft-load", "warning"),
    ],
)
def test_both_strands_pull_at_the_motors_shaft(fx, keys, code, found):
    """A motor of 42 mm is known to bear 28 N."""
    result = driven(Drive(part="2GT-6", **keys), NEMA_17, fx=fx - 0.1)
    assert float(result.drive["load_on_each_shaft"]) == 2 * fx
    assert level(result, code) == found


@pytest.mark.parametrize(
    ("belt", "bearings", "found"),
    [("HTD5M-15", False, None), ("AT10-25", False, "unverified"), ("AT10-25", True, None)],
)
def test_a_short_shaft_does_not_carry_a_wide_pulley(belt, bearings, found):
    result = driven(Drive(part=belt, pulley_bearings=bearings), "23HS30-2804S2")
    assert level(result, "pulley-overhangs") == found


def test_the_belt_gives_way_most_at_the_far_end():
    result = driven("2GT-6", kg=1, fx=10, tool=Tool(at_mm=(0, 0, 0)))
    direct_mm = middle_x(result, "belt clamp") + 505 - middle_x(result, "pulley")
    around_mm = 2 * centres_mm(result) + 40 - direct_mm
    n_per_um = 16_900 * (1 / direct_mm + 1 / around_mm) / 1000
    assert float(result.drive["axial_stiffness"]) == approx(n_per_um)
    assert result.displacement_um == approx(10 / n_per_um, rel=0.02)


def test_a_belt_that_is_cut_too_short():
    assert level(driven("2GT-6, 1000 mm"), "drive-too-short") == "fail"
