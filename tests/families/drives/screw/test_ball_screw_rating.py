"""Each check of a ball screw, against a sum by hand."""

import math

import pytest

from linear_cad import Drive, Force, Require, StaticCase, Tool, part
from tests.families.drives.axes import approx, driven, level, middle_x, move, moving_kg, placed
from tests.support import limit_on

TO_AND_FRO = (Force(newtons=(-900, 0, 0), travel="out"), Force(newtons=(900, 0, 0), travel="back"))
# Ca and C0a in N, the lead and the root in mm.
NUTS = {
    "WTF2040-2": (5400, 13_600, 40, 17.5),
    "R16-10K3": (9100, 19_300, 10, 12.5),
    "FEM-E-C 16x10": (9600, 12_300, 10, 12.9),
    "SFU1610": (7070, 12_240, 10, 16 - 3.175),
}
EULER = {"fixed-free": 0.25, "fixed-supported": 2, "fixed-fixed": 4, "supported-supported": 1}
BEAM_ROOT = {
    "fixed-free": 1.875,
    "supported-supported": math.pi,
    "fixed-supported": 3.927,
    "fixed-fixed": 4.73,
}
STROKE_MM = 1400
E = 206_000


def half_of_euler_n(ends, root_mm, length_mm):
    return 0.5 * EULER[ends] * math.pi**2 * E * (math.pi * root_mm**4 / 64) / length_mm**2


def allowed_rpm(ends, root_mm, length_mm):
    """0.8 of the first resonance of a round steel beam."""
    gyration_m = root_mm / 4000
    omega = (BEAM_ROOT[ends] / (length_mm / 1000)) ** 2 * gyration_m * math.sqrt(E * 1e6 / 7850)
    return 0.8 * omega * 30 / math.pi


def spans_mm(result):
    """From the motor's support to the furthest nut, from the nearest to the far end, and both."""
    near = middle_x(result, "support at the motor")
    names = [each.name for each in result.arrangement.placements]
    tip = placed(result, "screw").box.high[0]
    far = middle_x(result, "far support") if "far support" in names else tip
    nut = middle_x(result, "nut")
    return nut + result.duty.stroke_mm + 5 - near, far - nut + 5, far - near


@pytest.mark.parametrize(
    ("nut", "share"),
    [("WTF2040-2", 2), ("R16-10K3", 2 * 0.536), ("FEM-E-C 16x10", 1), ("SFU1610", 1)],
)
def test_a_reversing_load_gives_the_life_of_each_makers_rule(nut, share):
    ca, _, lead, _ = NUTS[nut]
    life_km = driven(nut, force=TO_AND_FRO).drive_rating.life_km
    assert life_km == approx(share * (ca / 900) ** 3 * lead, rel=1e-3)


@pytest.mark.parametrize("nut", NUTS)
@pytest.mark.parametrize("fx", [900, -900])
def test_life_and_static_safety_under_a_load_of_one_sign(nut, fx):
    ca, c0a, lead, _ = NUTS[nut]
    result = driven(nut, fx=fx, require=Require(load_factor=1.3))
    assert result.drive_rating.life_km == approx((ca / (1.3 * 900)) ** 3 * lead)
    assert limit_on(result, "nut's static safety").value == approx(c0a / 900)


def test_a_higher_reliability_shortens_the_life():
    result = driven("SFU1610", fx=900, require=Require(reliability_percent=99))
    assert result.drive_rating.life_km == approx(0.23 * (7070 / 900) ** 3 * 10, rel=0.1)


@pytest.mark.parametrize(
    ("nut", "speed", "stroke", "factor", "if_broken"),
    [
        ("WTF2040-2", 0.2, 500, 1, "fail"),
        ("WTF2040-2", 0.5, 500, 1.2, "fail"),
        ("WTF2040-2", 1.5, 500, 1.5, "fail"),
        ("WTF2040-2", 2.1, 500, 2, "fail"),
        ("SFU1610", 0.5, 500, 1.2, "unverified"),
        ("R16-10K3", 0.1, 130, 3, "fail"),
        ("R16-10K3", 0.1, 140, 1, "fail"),
        ("SFU1610", 0.1, 130, 3, "unverified"),
    ],
)
def test_speed_and_a_short_stroke_ask_for_a_load_factor(nut, speed, stroke, factor, if_broken):
    ca, _, lead, _ = NUTS[nut]
    life_km = (ca / (factor * 900)) ** 3 * lead
    levels = [
        level(driven(nut, fx=900, motion=move(speed, stroke=stroke), require=need), "nut-life")
        for need in (Require(life_km=0.99 * life_km), Require(life_km=1.01 * life_km))
    ]
    assert levels == [None, if_broken]


@pytest.mark.parametrize(
    ("require", "least"),
    [({}, 1), ({"duty": "shock"}, 2), ({"static_safety": 4}, 4)],
)
def test_a_static_case_counts_for_the_static_safety_and_not_for_the_life(require, least):
    crash = StaticCase(force=(Force(newtons=(-12_000, 0, 0)),))
    result = driven("SFU1610", fx=240, static_case=(crash,), require=Require(**require))
    safety = limit_on(result, "nut's static safety")
    assert (safety.value, safety.bound) == approx((12_240 / 11_760, least))
    assert level(result, "nut-static-safety") == (None if least == 1 else "fail")
    assert result.drive_rating.mean_load_n == approx(240)


@pytest.mark.parametrize("ends", ["fixed-free", "fixed-supported", "fixed-fixed"])
@pytest.mark.parametrize("nut", NUTS)
def test_buckling_and_critical_speed_by_the_makers_reading_of_the_nut(nut, ends):
    root = NUTS[nut][3]
    result = driven(Drive(part=nut, ends=ends), fx=10, motion=move(0.01, stroke=STROKE_MM))
    loaded, beyond, whole = spans_mm(result)
    if nut in ("WTF2040-2", "R16-10K3"):  # THK and HIWIN count the nut as a fixed end
        most_n = half_of_euler_n("fixed-fixed", root, loaded)
        most_rpm = min(allowed_rpm("fixed-fixed", root, loaded), allowed_rpm(ends, root, beyond))
    else:
        most_n = half_of_euler_n(ends, root, loaded)
        most_rpm = allowed_rpm(ends, root, whole)
    assert limit_on(result, "load against buckling").bound == approx(most_n, rel=0.05)
    assert limit_on(result, "speed against the critical speed").bound == approx(most_rpm, rel=0.02)


def test_a_screw_between_pillow_blocks_is_only_supported():
    result = driven("Tr8x2", fx=10, motion=move(0.001, stroke=600))
    loaded, _, whole = spans_mm(result)
    ends = "supported-supported"
    most_n = half_of_euler_n(ends, 5.5, loaded)
    assert limit_on(result, "load against buckling").bound == approx(most_n, rel=0.03)
    most_rpm = allowed_rpm(ends, 5.5, whole)
    assert limit_on(result, "speed against the critical speed").bound == approx(most_rpm, rel=0.02)


def test_between_two_fixed_ends_the_longer_side_may_buckle():
    result = driven(Drive(part="FEM-E-C 16x10, 2000 mm", ends="fixed-fixed"), fx=10)
    most_n = half_of_euler_n("fixed-fixed", 12.9, spans_mm(result)[1])
    assert limit_on(result, "load against buckling").bound == approx(most_n, rel=0.03)


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(
    ("nut", "levels"),
    [
        ("SFU1610", [None, "unverified", "fail"]),
        ("FEM-E-C 16x10", [None, "fail", "fail"]),
        ("R16-10K3", [None, None, "fail"]),
    ],
)
def test_between_both_readings_only_a_nut_without_a_rule_is_unverified(nut, levels, sign):
    """A nut that counts as a fixed end doubles the 1,200 N that these screws bear."""
    motion = move(0.01, stroke=STROKE_MM)
    results = [driven(nut, fx=sign * fx, motion=motion) for fx in (900, 1800, 3000)]
    assert [level(each, "screw-buckling") for each in results] == levels


@pytest.mark.parametrize(
    ("nut", "most_rpm", "if_broken"),
    [
        ("WTF2040-2", 70_000 / 20.75, "fail"),
        ("R16-10K3", 70_000 / 16, "fail"),
        ("FEM-E-C 16x10", 60 / 0.010, "fail"),
        ("SFU1610", 50_000 / 16, "unverified"),
    ],
)
def test_the_nuts_speed_limit(nut, most_rpm, if_broken):
    speed = most_rpm * NUTS[nut][2] / 60_000
    results = [driven(nut, motion=move(share * speed, stroke=200)) for share in (0.99, 1.01)]
    assert [level(each, "nut-speed") for each in results] == [None, if_broken]


@pytest.mark.parametrize(
    ("fx", "load", "copy"), [(1500, None, None), (3200, None, "warning"), (3300, "fail", None)]
)
def test_bk12_carries_3250_n(fx, load, copy):
    result = driven("SFU1605", fx=fx)
    assert (level(result, "support-load"), level(result, "support-copy")) == (load, copy)


def test_the_support_wears_out_before_the_nut():
    life_km = (6660 / 900) ** 3 * 10
    result = driven("R16-10K3", force=TO_AND_FRO, require=Require(life_km=1.01 * life_km))
    assert limit_on(result, "fixed support's life").value == approx(life_km)
    assert float(result.drive["support_life"]) == approx(life_km / 0.36)
    assert (level(result, "support-life"), level(result, "nut-life")) == ("fail", None)


@pytest.mark.parametrize(("drag_nm", "found"), [(None, None), (4, "fail")])
def test_the_coupling_carries_the_screws_torque_and_its_drag(drag_nm, found):
    drive = Drive(part="SFU1610", coupling="MH1", drag_nm=drag_nm)
    result = driven(drive, "23HS30-2804S2", fx=1000, require=Require(load_factor=1.2))
    limit = limit_on(result, "coupling's torque")
    torque_nm = 1000 * 0.010 / (2 * math.pi * 0.9) + (drag_nm or 0)
    assert (limit.value, limit.bound) == approx((1.2 * torque_nm, 6))
    assert level(result, "coupling-torque") == found


def test_the_chosen_coupling_has_a_reserve_and_an_unrated_one_does_not_pass():
    chosen = driven("SFU2010", "SGM7J-04A", fx=3000)
    assert limit_on(chosen, "coupling's torque").margin >= 1.5
    from_a_kit = driven(Drive(part="SFU1610", coupling="D25L30"), "23HS30-2804S2")
    assert level(from_a_kit, "coupling-not-rated") == "unverified"


def test_screw_nut_and_support_give_way_in_series():
    axis = {"kg": 20, "fx": 800, "tool": Tool(at_mm=(0, 0, 0))}
    result = driven("WTF2040-2", **axis)
    screw = math.pi * 17.5**2 / 4 * E / (1000 * spans_mm(result)[0])
    nut = 0.8 * 160 * (800 / (0.3 * 5400)) ** (1 / 3)
    support = float(part(placed(result, "support at the motor").part.order_code).data["k"])
    n_per_um = 1 / (1 / screw + 1 / nut + 1 / support)
    assert float(result.drive["axial_stiffness"]) == approx(n_per_um, rel=0.01)
    hertz = math.sqrt(1e6 * n_per_um / moving_kg(result)) / (2 * math.pi)
    assert float(result.drive["natural_frequency"]) == approx(hertz, rel=0.01)
    assert result.displacement_um == approx(800 / n_per_um, rel=0.02)


@pytest.mark.parametrize(
    ("drive", "stroke", "code"),
    [("SFU1605, 500 mm", 500, "drive-too-short"), ("WTF1520-3", 1600, "screw-too-long")],
)
def test_a_screw_must_be_long_enough_and_be_made_that_long(drive, stroke, code):
    assert level(driven(drive, motion=move(stroke=stroke)), code) == "fail"
