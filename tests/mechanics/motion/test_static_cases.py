"""A static case meets the loads of the cycle."""

import numpy as np
import pytest

from linear_cad import Cycle, Force, Mass, Phase, StaticCase, check
from tests.mechanics.motion.phases import there_and_back
from tests.support import G, make_axis

C0_N = 3470  # of R0442 213 01


def test_a_static_case_meets_a_dwells_force_but_brakes_nothing_there():
    press = Phase(time_s=1, force=[Force(newtons=(0, 0, -2000))])
    jam = StaticCase(deceleration_m_s2=40, force=[Force(newtons=(0, 0, -400))])
    axis = make_axis(
        mass=[Mass(kg=10, at_mm=(0, 0, 50))],
        phase=[*there_and_back(distance_mm=100, time_s=10), press],
        static_case=[jam],
    )
    assert check(axis).static_safety == pytest.approx(C0_N / ((2000 + 400 + 10 * G) / 4))


def test_a_static_case_meets_the_measured_forces(tmp_path):
    rows = (f"{t},{50 - 50 * np.cos(t * np.pi / 10)},{-800 if t == 4 else 0}" for t in range(21))
    (tmp_path / "log.csv").write_text("time_s,position_mm,fz_n\n" + "\n".join(rows))
    jam = StaticCase(force=[Force(newtons=(0, 0, -400))])
    result = check(make_axis(cycle=Cycle(file=str(tmp_path / "log.csv")), static_case=[jam]))
    assert result.static_safety == pytest.approx(C0_N / ((800 + 400) / 4))


def test_a_stop_beyond_the_printed_acceleration_is_not_verified():
    stop = StaticCase(deceleration_m_s2=60)  # 50 m/s² is printed for a carriage with clearance
    assert (
        check(make_axis("R0442 294 01", static_case=[stop])).status("acceleration") == "unverified"
    )
