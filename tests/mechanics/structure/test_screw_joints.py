from dataclasses import replace

import numpy as np
import pytest

from linear_cad import Force, InputError, Motion, Plates, check, part
from linear_cad.families.guides.ball_rail.rating.screws import derived_joints
from linear_cad.mechanics.structure.screw_joints import LoadedJoint, check_screw_joints
from linear_cad.mechanics.verdict.rating import Rating
from linear_cad.toolkit.joints import screw_of, under_one_bearing
from tests.screws import preload_n
from tests.support import limit_on, make_axis, objections


def loaded(code, newtons, moment=(0, 0, 0), rails=2, carriages=2, **guide):
    force = Force(newtons=newtons, newton_metres=moment)
    return check(
        make_axis(
            code,
            rails,
            carriages,
            guide,
            force=[force],
            motion=Motion(stroke_mm=150, speed_m_s=0.1),
        )
    )


def rail_joint_margin(result, joint, loads, topic):
    rating = Rating(duty=result.duty)
    check_screw_joints(rating, [LoadedJoint(joint, np.array([loads], dtype=float))])
    return limit_on(rating, f"{topic}, rail to base").margin


@pytest.mark.parametrize(("screw_class", "factor"), [("12.9", 1), ("8.8", 0.6)])
@pytest.mark.parametrize(
    ("code", "F_max", "Mt_max"),
    [
        ("R0442 713 01", 1000, 3.2),
        ("R0442 513 01", 3740, 26.0),
        ("R0444 713 01", 1150, 3.7),
        ("R0444 213 01", 4300, 23.7),
        ("R0444 513 01", 4280, 30.0),
    ],
)
def test_the_method_allows_less_than_rexroth_prints(code, F_max, Mt_max, screw_class, factor):
    for loads in ([0, 0, factor * F_max, 0, 0, 0], [0, 0, 0, factor * Mt_max, 0, 0]):
        result = loaded(code, (0, 0, 0), rails=1, carriages=1)
        _, base = derived_joints(result, result.arrangement, screw_class)
        assert 0.45 < rail_joint_margin(result, base, loads, "lift-off") < 1


def test_lift_off_at_the_table_by_the_formula():
    """Four screws M3 under a carriage 27 mm wide."""
    found = limit_on(
        loaded("R0442 213 01", (0, 0, 500), (3, 0, 0), 1, 1), "lift-off, carriage to table"
    )
    assert (found.value, found.bound) == pytest.approx(
        (500 + 3000 / (0.8 * 13.5), 4 * preload_n(3, 1080)), rel=1e-4
    )


def test_a_side_force_slips_unless_shoulders_take_it():
    """Two screws M3 grip under each carriage."""
    grip = 0.1 * 2 * preload_n(3, 1080)
    held, slipping = (loaded("R0442 213 01", (0, 4 * share * grip, 0)) for share in (0.99, 1.01))
    assert (held.verdict, objections(slipping)) == ("pass", {"side-slip"})
    assert loaded("R0442 213 01", (0, 5 * grip, 0), side_stops=True).verdict == "pass"


def test_lift_off_and_a_moment_pull_on_the_same_screws():
    result = loaded("R0444 513 01", (0, 0, 0.6 * 4280), (0.6 * 30, 0, 0), 1, 1)
    assert limit_on(result, "lift-off with the moments on the screw joint").margin == pytest.approx(
        1 / 1.2
    )
    assert result.status("screw joints") == "unverified"


def test_an_end_block_carries_nearly_all_of_its_shaft_at_the_end_of_the_stroke():
    result = loaded("R1035 620 20", (0, 0, 2000))
    blocks = [each for each in result.arrangement.placements if each.part.kind == "end-block"]
    span = blocks[1].frame.origin[0] - blocks[0].frame.origin[0]
    expected = 1000 * (span + 150) / (2 * span) - 2.45 * 9.81 * span / 2000
    assert limit_on(result, "lift-off, end block to base").value == pytest.approx(
        expected, rel=1e-3
    )


@pytest.mark.parametrize(
    ("code", "carriages", "newtons", "names"),
    [
        ("R1035 620 20", 2, 100, {"bearing to table", "end block to base"}),
        ("R1706 220 70", 2, 100, {"bearing to table", "support to base", "shaft to support"}),
        ("R0670 220 40", 2, 100, {"end block to base"}),
        ("RB 52.1R", 2, 100, {"support to table", "rail to base"}),
        ("E-HW15x300", 1, 85_000, {"rails to base and table"}),
    ],
)
def test_every_family_checks_its_joints(code, carriages, newtons, names):
    wide = {"rail_spacing_mm": 500, "carriage_spacing_mm": 400}
    result = loaded(code, (0, 0, newtons), carriages=carriages, **wide)
    assert {
        x.topic.partition(", ")[2] for x in result.limits if x.topic.startswith("lift-off,")
    } == names
    assert (
        loaded(code, (0, 0, 400_000), carriages=carriages, **wide).status("screw joints")
        == "unverified"
    )
    assert (
        loaded(code, (0, 0, 1), carriages=carriages, screw_class="A2-70", **wide).verdict
        == "unverified"
    )


def test_a_support_with_fewer_screws_is_not_for_side_loads():
    assert part("R1014 520 00, 600 mm").options["hole type"] == "2"
    down, across = (
        loaded("R1703 220 70", F, runs_on="R1014 520 00") for F in ((0, 0, -400), (0, 400, 0))
    )
    assert (down.verdict, objections(across)) == ("pass", {"support-type"})


def test_the_plates_may_state_their_friction():
    def side_slip(plates):
        result = check(make_axis(force=[Force(newtons=(0, 400, 0))], plates=plates))
        return limit_on(result, "side slip, rail to base").bound, result.figures[
            "friction in screw joints"
        ].origin

    grip = 2 * preload_n(3, 1080)
    assert side_slip(Plates()) == (pytest.approx(0.1 * grip, rel=1e-4), "derived")
    assert side_slip(Plates(friction=0.2)) == (pytest.approx(0.2 * grip, rel=1e-4), "user")
    with pytest.raises(InputError, match="friction"):
        Plates(friction=15)


# Bosch Rexroth, roller rail systems, R999000353 (2014-05), pages 166 and 167: what the screws of
# class 8.8 hold under one carriage. These are roller rails, so each is set here on the outline of
# the ball rail of its size, with its own screws.
# The rail's screw, its torque in Nm and its pitch in mm; side force and pull in N, and roll in Nm.
ROLLER_RAILS = {
    "HGH25CA": ("M6", 10, 30, 1400, 18_800, 200),
    "HGH25HA": ("M6", 10, 30, 1600, 21_500, 230),
    "HGH30CA": ("M8", 24, 40, 2800, 37_000, 490),
    "HGH30HA": ("M8", 24, 40, 3200, 42_300, 560),
    "HGH35CA": ("M8", 24, 40, 2800, 36_900, 590),
    "HGH35HA": ("M8", 24, 40, 3200, 42_200, 680),
    "HGH45CA": ("M12", 83, 52.5, 6900, 91_700, 1900),
    "HGH45HA": ("M12", 83, 52.5, 7900, 104_800, 2200),
    "HGH55CA": ("M14", 130, 60, 9600, 127_400, 3200),
    "HGH55HA": ("M14", 130, 60, 10_900, 145_600, 3600),
    "HGH65CA": ("M16", 200, 75, 13_200, 176_400, 5200),
    "HGH65HA": ("M16", 200, 75, 15_100, 201_700, 6000),
}


@pytest.mark.parametrize("code", ROLLER_RAILS)
def test_the_method_allows_less_than_is_printed_for_roller_rails(code):
    thread, torque, pitch, side, pull, roll = ROLLER_RAILS[code]
    result = loaded(code, (0, 0, 0), rails=1, carriages=1)
    _, base = derived_joints(result, result.arrangement, "8.8")
    length = float(result.part.dimensions["B1"])
    joint = under_one_bearing(base, pitch, 1, length, result.duty.axis.guide)
    joint = replace(joint, screw=screw_of(thread, "8.8", torque_nm=torque))
    # It allows 67 to 91 % of the side force, 25 to 55 % of the pull, and 21 to 47 % of the roll.
    assert 0.65 < rail_joint_margin(result, joint, (0, side, 0, 0, 0, 0), "side slip") < 1
    assert 0.24 < rail_joint_margin(result, joint, (0, 0, pull, 0, 0, 0), "lift-off") < 1
    assert 0.2 < rail_joint_margin(result, joint, (0, 0, 0, roll, 0, 0), "lift-off") < 1
