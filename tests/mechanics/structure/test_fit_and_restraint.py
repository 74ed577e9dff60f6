"""Restraint, fit, and keys that do not count."""

import re
from dataclasses import replace

import pytest

from linear_cad import AntiRotation, Drive, Factors, Force, Mass, Motion, check
from tests import measure
from tests.support import G, codes, make_axis, peaks, reasons

SLOW = Motion(stroke_mm=150, speed_m_s=1e-4)


@pytest.mark.parametrize(
    ("part", "rails", "carriages", "guide", "status"),
    [
        ("R0442 213 01", 1, 1, {}, "holds"),
        ("R1035 620 20", 1, 2, {}, "fails"),
        ("R1037 620 20", 1, 2, {}, "fails"),
        ("R1035 620 20", 2, 1, {}, "fails"),
        ("R1085 620 20", 2, 1, {}, "holds"),
        ("R1085 620 20", 1, 1, {}, "fails"),
        ("R1098 520 89, 600 mm", 1, 2, {}, "holds"),
        ("R1098 520 89, 600 mm", 1, 1, {}, "fails"),
        ("R0727 220 00", 1, 2, {}, "fails"),
        ("E-HW15x300", 1, 1, {}, "fails"),
        ("E-HW20x300", 2, 1, {"arrangement": "open"}, "holds"),
        ("E-HW20x300", 2, 1, {"arrangement": "open", "mounting": "vertical"}, "unverified"),
        ("RB 110.1", 2, 2, {"mounting": "vertical"}, "unverified"),
    ],
)
def test_restraint_is_judged_without_any_load(part, rails, carriages, guide, status):
    assert (
        check(make_axis(part, rails, carriages, guide, motion=SLOW)).status("restraint") == status
    )


@pytest.mark.parametrize(
    ("at", "each_n"), [({"y_mm": 100}, 0.3), ({"y_mm": -100}, 0.7), ({"z_mm": -40}, 0.5**0.5)]
)
def test_an_anti_rotation_takes_the_torque_and_the_shaft_its_reaction(at, each_n):
    mass = [Mass(kg=10, at_mm=(0, 40, 0))]
    result = check(
        make_axis("R1035 620 20", 1, 2, mass=mass, motion=SLOW, anti_rotation=AntiRotation(**at))
    )
    assert result.verdict == "pass"
    assert peaks(result) == pytest.approx([each_n * 10 * G] * 2)
    lever = abs(*at.values())
    assert float(result.details["anti_rotation_force"]) == pytest.approx(10 * G * 40 / lever)


def test_a_guide_that_holds_itself_is_not_relieved():
    job = make_axis(rails=1, force=[Force(newtons=(0, 0, 0), newton_metres=(5, 0, 0))])
    held = check(replace(job, anti_rotation=AntiRotation(y_mm=100)))
    assert held.life_km == check(job).life_km
    assert "anti-rotation-unused" in codes(held, "warning")


@pytest.mark.parametrize("key", ["rail_spacing_mm", "carriage_spacing_mm"])
@pytest.mark.parametrize(
    "part",
    ["R0442 513 01", "R1706 220 70", "R1071 620 20", "R0671 220 40", "R1081 620 40", "RB 52.1R"],
)
def test_the_spacing_that_a_misfit_asks_for_is_the_least_that_clears(part, key):
    def rated(spacing):
        guide = {
            "rail_spacing_mm": 500,
            "carriage_spacing_mm": 400,
            "rack_drive": False,
            key: spacing,
        }
        return check(make_axis(part, guide=guide, motion=SLOW))

    (least,) = map(float, re.findall(r"at least ([\d.]*\d)", reasons(rated(5))["fit"]))
    assert (rated(least).status("fit"), rated(least - 0.2).status("fit")) == ("holds", "fails")
    assert measure.clashes(measure.placed(rated(least).arrangement, 0)) == []


def test_a_rack_must_clear_the_rails():
    def fit(y):
        guide = {"rail_spacing_mm": 500, "carriage_spacing_mm": 400}
        return check(make_axis("RB 52.1R", guide=guide, drive=Drive(y_mm=y))).status("fit")

    assert [fit(0), fit(230), fit(-200)] == ["holds", "fails", "fails"]


@pytest.mark.parametrize(
    ("part", "keys", "named"),
    [
        ("R0442 213 01", {"guide": {"shaft_ends": "clamped"}}, ["shaft_ends"]),
        ("R0442 213 01", {"factors": Factors(hardness=0.7)}, ["hardness"]),
        (
            "R1035 620 20",
            {"guide": {"cover_strip": True, "wipers": True}},
            ["cover_strip", "wipers"],
        ),
        ("E-HW15x600", {"guide": {"rack_drive": False}}, ["rack_drive"]),
        ("R1035 620 20", {"guide": {"shaft_ends": "clamped"}}, []),
    ],
)
def test_a_key_of_another_family_warns(part, keys, named):
    findings = check(make_axis(part, **keys)).findings
    assert [
        each.message.split()[0] for each in findings if each.code == "key-of-other-family"
    ] == named


def test_a_cage_with_a_length_of_its_own_warns_of_another():
    result = check(make_axis("E-HW15x600", guide={"cage_length_mm": 100}))
    assert "cage-length-unused" in codes(result, "warning")
