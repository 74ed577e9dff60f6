"""A log passes only where its motion does, and noise alone fails nothing."""

import numpy as np
import pytest

from tests.logs.motions import life_km, motion_codes, motion_messages, rated, table, trapezoid

HEADING = "time_s,position_mm"


def test_noise_at_rest_is_no_travel(tmp_path):
    time, position, *_ = trapezoid(dwell=3)
    noisy = 1000 * position + np.random.default_rng(2).normal(0, 0.01, time.size)
    assert rated(tmp_path, table(HEADING, time, noisy)).duty.cycle_distance_m == pytest.approx(
        0.6, rel=0.005
    )


@pytest.mark.parametrize("seed", range(42))
def test_no_flaw_passes_an_axis_that_fails_or_fails_one_that_passes(tmp_path, seed):
    random = np.random.default_rng(seed)
    motion = {"v": random.uniform(0.3, 1), "a": random.uniform(4, 25), "s": 0.3}
    hz = 10 ** random.uniform(1, 3.4)
    time, position, speed, _ = trapezoid(hz, start=random.random(), **motion)
    noise = 10 ** random.uniform(-4, -0.5)
    if seed % 2 == 0:
        heading = HEADING
        values = 1000 * position
    else:
        heading = "time_s,speed_mm_s"
        values = 1000 * speed
        noise *= 100
    stepped = noise * np.round(values / noise)
    noisy = random.normal(values, noise / 3)
    text = table(heading, time, (values, stepped, noisy)[seed % 3])
    smoothing = random.choice([0, 0, 10 ** random.uniform(-3, -1)])
    life = life_km(**motion)
    assert rated(tmp_path, text, 1.03 * life, smoothing_s=smoothing).verdict != "pass"
    assert rated(tmp_path, text, 0.8 * life, smoothing_s=smoothing).verdict != "fail"


def test_an_absurd_speed_does_not_hold(tmp_path):
    time, position, *_ = trapezoid(500)
    result = rated(tmp_path, table("time_ms,position_mm", time, 1000 * position))
    assert result.status("motion") == "unverified"
    assert "log-distrusted" in motion_codes(result)
    # The motion reaches 1 m/s, and its seconds are read as milliseconds.
    assert "reaches 1,000 m/s" in motion_messages(result)
