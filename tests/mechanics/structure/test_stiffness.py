"""Displacements against closed forms."""

import math
import random

import pytest

from linear_cad import AntiRotation, Drive, Filters, Force, Motion, Tool, check, select
from tests.support import G, make_axis, objections

K = 380  # N/µm: HIWIN's HGH15CA in class Z0; ZA has 460


def pushed(part, newtons, at=(0, 0, 0), most=None, **more):
    tool = Tool(at_mm=at, max_displacement_um=most)
    return make_axis(part, force=[Force(newtons=newtons, at_mm=at)], tool=tool, **more)


def test_a_centred_load_on_four_carriages():
    result = check(pushed("HGH15CA", (0, 300, -4000)))
    assert result.displacement.components_um == pytest.approx((0, 300 / 4 / K, -4000 / 4 / K))
    assert result.displacement.bearings_um == pytest.approx(result.displacement_um)
    assert result.displacement.bending_um is None
    assert not result.displacement_leaves_out


@pytest.mark.parametrize("seed", range(5))
def test_an_overhung_load(seed):
    x, y, z = (random.Random(seed + i / 10).uniform(-300, 300) for i in range(3))
    moved = check(pushed("HGH15CA", (0, 0, -1000), (x, y, z))).displacement
    # Carriages stand at x = ±50 and y = ±100.
    roll, pitch = -1000 * y / (4 * K * 100**2), 1000 * x / (4 * K * 50**2)
    expected = (pitch * z, -roll * z, -1000 / (4 * K) + roll * y - pitch * x)
    assert moved.components_um == pytest.approx(expected)


def test_the_table_pitches_about_its_drive():
    axis = pushed("HGH15CA", (500, 0, 0), (0, 0, 200), drive=Drive(z_mm=-40))
    assert check(axis).displacement_um == pytest.approx(500 * 240**2 / (4 * K * 50**2))


def test_select_takes_the_preload_that_meets_the_limit():
    """The stiffness is in doubt, so half of it must do: 2 µm in class Z0, and 1.65 µm in ZA."""
    axis = pushed(
        None, (0, 0, -1520), most=1.7, select=Filters(maker="HIWIN", max_width_mm=34, min_size=15)
    )
    best = next(
        each for each in select(axis).candidates if "HGH15" in each.result.order_code
    ).result
    assert best.order_code.startswith("HGH15CAZA")
    assert best.displacement_um == pytest.approx(1520 / 4 / 460)
    assert objections(check(pushed("HGH15CA", (0, 0, -1520), most=1.7))) == {"stiffness-in-doubt"}
    assert check(pushed("HGH15CA", (0, 0, -1520), most=0.99)).verdict == "fail"


def sag_of_two_shafts(ends):
    """Two bushings 100 mm apart on each shaft of 20 mm, at mid-span of 800 mm."""
    layout = {"shaft_span_mm": 800, "shaft_ends": ends}
    short = Motion(stroke_mm=200, cycles_per_minute=10)
    return check(pushed("R1035 620 20", (0, 0, -400), guide=layout, motion=short))


def test_shafts_bend_as_beams():
    F, L, a = 100, 800, 350
    EI, weight = 210_000 * math.pi * 20**4 / 64, 7.85e-6 * G * math.pi * 100
    simple = F * a**2 * (3 * L - 4 * a) / 6 + weight * a * (L**3 - 2 * L * a**2 + a**3) / 24
    clamped = F * a**3 * (2 * L - 3 * a) / (6 * L) + weight * a**2 * (L - a) ** 2 / 24
    for ends, sag in (("supported", simple), ("clamped", clamped)):
        moved = sag_of_two_shafts(ends).displacement
        assert moved.components_um == pytest.approx((0, 0, -1000 * sag / EI), rel=2e-3, abs=1e-6)
        assert moved.bending_um == pytest.approx(moved.total_um)


def test_an_anti_rotation_lets_a_single_shaft_roll_the_table():
    def sag(y):
        rod = AntiRotation(y_mm=100)
        return check(pushed("R1035 620 20", (0, 0, -200), (0, y, 0), rails=1, anti_rotation=rod))

    # Over the rod the table does not move at all.
    assert sag(100).displacement_um == pytest.approx(0, abs=1e-6)
    assert sag(50).displacement_um > 1


def test_an_open_cage_follows_the_printed_law():
    result = check(
        pushed(
            "E-HW15x300",
            (0, 0, -20_000),
            rails=1,
            carriages=1,
            anti_rotation=AntiRotation(y_mm=200),
            motion=Motion(stroke_mm=0.01, cycles_per_minute=1),
        )
    )
    # δ = K · (F/Z)^0.9 / Lw^0.8, with K = 0.0822, Z = 66 and Lw = 6.8 mm.
    assert result.displacement_um == pytest.approx(
        0.0822 * (20_000 / 66) ** 0.9 / 6.8**0.8, rel=1e-3
    )


@pytest.mark.parametrize(
    ("part", "rails", "most", "status", "has_figure"),
    [
        ("HGH15CA", 2, 100, "holds", True),
        ("HGH15CA", 2, 0.01, "fails", True),
        ("HGH15CA", 2, None, "not applicable", True),
        ("HGH15CA", 1, 100, "unverified", True),  # the roll reaches the carriages
        ("HGH15CA", 1, 0.01, "fails", True),
        ("MGN12H", 2, 1000, "unverified", False),
        ("R1035 620 20", 2, 10_000, "unverified", True),
        ("R1035 620 20", 2, 1, "fails", True),
        ("SBR20UU", 2, 10_000, "unverified", False),
        ("RB 52.1R", 2, 10_000, "unverified", False),
    ],
)
def test_what_is_not_printed_never_passes(part, rails, most, status, has_figure):
    layout = {"rail_spacing_mm": 400, "carriage_spacing_mm": 300}
    result = check(pushed(part, (0, 0, -200), (0, 20, 0), most, rails=rails, guide=layout))
    assert result.status("stiffness") == status
    assert (result.displacement_um is not None) == has_figure
    assert (result.verdict == "pass") == (status in ("holds", "not applicable"))
