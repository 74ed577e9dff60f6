"""A log's speed and acceleration are held against its position."""

import numpy as np
import pytest

from linear_cad import InputError
from tests.logs.motions import life_km, motion_messages, rated, table, trapezoid

T, X, V, A = trapezoid()
MM = 1000 * X
HEADING = "time_s,position_mm"


def test_speed_is_held_against_position(tmp_path):
    heading = f"{HEADING},speed_m_s"
    with pytest.raises(InputError, match="the speed is 60 times"):
        rated(tmp_path, table(heading, T, MM, 60 * V))
    for wrong in (0.8 * V, -V, np.roll(V, 150)):
        result = rated(tmp_path, table(heading, T, MM, wrong))
        assert result.verdict == "unverified"
        assert "disagree: at row" in motion_messages(result)
    assert rated(tmp_path, table(heading, T, MM, 60 * V), speed_column="").verdict == "pass"


def test_a_filtered_speed_does_not_soften_the_ramps(tmp_path):
    filtered = np.convolve(V, np.ones(121) / 121, "same")
    result = rated(tmp_path, table(f"{HEADING},speed_m_s", T, MM, filtered))
    assert result.life_km == pytest.approx(life_km(), rel=0.03)


@pytest.mark.parametrize("column", [0 * A, A / 9.81, 0.9 * A, abs(A), -A, A * (T < 0.25)])
def test_an_acceleration_below_the_motion_is_not_believed(tmp_path, column):
    result = rated(tmp_path, table(f"{HEADING},acceleration_m_s2", T, MM, column))
    assert result.life_km == pytest.approx(life_km(), rel=0.03)
    assert "taken from the motion instead" in motion_messages(result)


def test_an_acceleration_above_the_motion_counts_unless_it_is_noise(tmp_path):
    heading = f"{HEADING},acceleration_m_s2"
    assert rated(tmp_path, table(heading, T, MM, 1.5 * A)).duty.top_acceleration_m_s2 == 15
    noisy = A + np.random.default_rng(1).normal(0, 20, T.size)
    result = rated(tmp_path, table(heading, T, MM, noisy), life_km() / 2)
    assert result.verdict == "unverified"
    assert "is noisy" in motion_messages(result)
