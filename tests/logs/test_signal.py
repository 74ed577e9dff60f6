"""Noise is filtered out, and real motion is not."""

import numpy as np
import pytest

from tests.logs.motions import life_km, motion_messages, rated, table, trapezoid

HEADING = "time_s,position_mm"


def test_encoder_steps_are_filtered(tmp_path):
    time, position, *_ = trapezoid(4000, v=0.4, a=2)
    result = rated(tmp_path, table(HEADING, time, np.round(1000 * position, 2)))
    assert result.verdict == "pass"
    assert "are filtered out" in motion_messages(result)
    assert result.duty.top_acceleration_m_s2 == pytest.approx(2, rel=0.05)
    assert result.life_km == pytest.approx(life_km(v=0.4, a=2), rel=0.05)


def test_the_filter_hides_neither_a_shock_nor_a_vibration(tmp_path):
    time, position, *_ = trapezoid(2000, v=0.4, a=2)
    # 0.3 mm at 40 Hz is 19 m/s²; 0.4 m/s lost within 2 ms is 200 m/s².
    shaken = position + 3e-4 * np.sin(2 * np.pi * 40 * time)
    stopped = position.clip(max=0.2)
    vibration = rated(tmp_path, table(HEADING, time, np.round(1000 * shaken, 2)))
    shock = rated(tmp_path, table(HEADING, time, np.round(1000 * stopped, 2)))
    assert vibration.verdict != "pass" or vibration.duty.top_acceleration_m_s2 > 17
    assert shock.verdict != "pass"
