"""A force that keeps its size and may point anywhere."""

import math
from dataclasses import replace

import numpy as np
import pytest

from linear_cad import Force, InputError, StaticCase, Tool, check
from tests.axes import table
from tests.support import SLOW, make_axis

AT = (80, -40, 120)


def spread_over_a_sphere(count):
    z = 1 - (2 * np.arange(count) + 1) / count
    turn = np.arange(count) * math.pi * (3 - math.sqrt(5))
    return np.column_stack([np.sqrt(1 - z**2) * np.cos(turn), np.sqrt(1 - z**2) * np.sin(turn), z])


def cutting(code, kg, newtons, any_direction=False):
    force = Force(newtons=tuple(newtons), at_mm=AT, any_direction=any_direction)
    guide = {"side_stops": True}
    return table(code, (400, 300), (kg, 10, 20, 60), (200, 0.1, 0.5), guide, force=[force])


@pytest.mark.parametrize(
    ("code", "kg", "newtons"),
    [
        ("HGH20CA", 50, 800),
        ("MGN12H", 5, 100),
        ("R1035 620 20", 10, 100),
        ("SBR20UU", 10, 60),
        ("RB 52.1R", 100, 1000),
        ("E-HW15x400", 50, 800),
    ],
)
def test_it_is_never_better_than_a_fixed_direction_and_close_to_the_worst(code, kg, newtons):
    free = check(cutting(code, kg, (newtons, 0, 0), any_direction=True))
    fixed = [check(cutting(code, kg, newtons * each)) for each in spread_over_a_sphere(60)]
    # Sixty directions miss the worst by up to 20°, which is 6 % of a load.
    assert 0.75 < free.life_km / min(each.life_km for each in fixed) <= 1
    assert 0.88 < free.static_safety / min(each.static_safety for each in fixed) <= 1
    assert float(free.drive["peak_force"]) >= max(float(each.drive["peak_force"]) for each in fixed)


def test_the_worst_direction_by_hand():
    # Rexroth adds |Fy| and |Fz|, which is most at 45°.
    force = Force(newtons=(300, 0, 400), any_direction=True)
    peak = check(make_axis(force=[force], motion=SLOW)).bearings[0].peak_load_n
    assert 1 <= peak / (500 * math.sqrt(2) / 4) < 1.01


def test_the_displacement_takes_its_own_worst_direction():
    force = Force(newtons=(1520, 0, 0), any_direction=True)
    result = check(make_axis("HGH15CA", force=[force], tool=Tool(at_mm=(0, 0, 0))))
    assert 1 <= result.displacement_um < 1.01  # 380 N on 380 N/µm


def test_in_a_static_case_it_leaves_the_life_alone():
    axis = cutting("HGH20CA", 50, (0, 0, -500))
    crash = StaticCase(force=[Force(newtons=(4000, 0, 0), any_direction=True)])
    calm = check(axis)
    struck = check(replace(axis, static_case=[crash]))
    assert struck.life_km == pytest.approx(calm.life_km)
    assert struck.static_safety < 36_680 / (4000 / 4)


def test_three_points_are_refused():
    forces = [Force(newtons=(1, 0, 0), at_mm=(x, 0, 0), any_direction=True) for x in range(3)]
    with pytest.raises(InputError, match="3 points"):
        check(make_axis(force=forces))
