"""A log passes only where its motion does, and noise alone fails nothing."""

import re

import numpy as np
import pytest

from linear_cad import InputError
from tests.logs.motions import life_km, rated, said, table, trapezoid

T, X, V, A = trapezoid()
MM, HEADING = 1000 * X, "time_s,position_mm"
TOO_LONG = 1.5 * life_km()


@pytest.mark.parametrize(
    ("text", "line"),
    [
        (table("time_s,position", T, X), 'position_unit = "m"'),
        (table("time,position_mm", 1000 * T, MM), 'time_unit = "ms"'),
        (table("time_s,position_mm,fz", T, MM / 3, 0 * T - 2), 'force_unit = "kN"'),
    ],
    ids=["m", "ms", "kN"],
)
def test_a_likelier_unit_that_fails_leaves_no_pass(tmp_path, text, line):
    result = rated(tmp_path, text, TOO_LONG)
    assert (result.verdict, result.status("motion")) == ("unverified", "unverified")
    assert "is likelier. Read so, the axis fails" in said(result) and line in said(result)


def test_a_default_unit_is_a_warning_where_the_verdict_stands(tmp_path):
    for time in (T, 1000 * T):
        result = rated(tmp_path, table("time,position", time, MM))
        assert result.verdict == "pass"
        assert "read with time in s and position in mm" in said(result)


def test_speed_is_held_against_position(tmp_path):
    heading = f"{HEADING},speed_m_s"
    with pytest.raises(InputError, match="the speed is 60 times"):
        rated(tmp_path, table(heading, T, MM, 60 * V))
    for wrong in (0.8 * V, -V, np.roll(V, 150)):
        result = rated(tmp_path, table(heading, T, MM, wrong))
        assert result.verdict == "unverified" and "disagree: at row" in said(result)
    assert rated(tmp_path, table(heading, T, MM, 60 * V), speed_column="").verdict == "pass"


def test_a_filtered_speed_does_not_soften_the_ramps(tmp_path):
    filtered = np.convolve(V, np.ones(121) / 121, "same")
    result = rated(tmp_path, table(f"{HEADING},speed_m_s", T, MM, filtered))
    assert result.life_km == pytest.approx(life_km(), rel=0.03)


@pytest.mark.parametrize("column", [0 * A, A / 9.81, 0.9 * A, abs(A), -A, A * (T < 0.25)])
def test_an_acceleration_below_the_motion_is_not_believed(tmp_path, column):
    result = rated(tmp_path, table(f"{HEADING},acceleration_m_s2", T, MM, column))
    assert result.life_km == pytest.approx(life_km(), rel=0.03)
    assert "taken from the motion instead" in said(result)


def test_an_acceleration_above_the_motion_counts_unless_it_is_noise(tmp_path):
    heading = f"{HEADING},acceleration_m_s2"
    assert rated(tmp_path, table(heading, T, MM, 1.5 * A)).duty.top_acceleration_m_s2 == 15
    noisy = A + np.random.default_rng(1).normal(0, 20, T.size)
    result = rated(tmp_path, table(heading, T, MM, noisy), life_km() / 2)
    assert result.verdict == "unverified" and "is noisy" in said(result)


@pytest.mark.parametrize("offset", [50 * (T >= 0.35), 80 * (np.arange(T.size) == 350)])
def test_a_jump_is_named_by_its_row(tmp_path, offset):
    result = rated(tmp_path, table(HEADING, T, MM + offset))
    assert result.verdict == "unverified" and "mm at row 352" in said(result)
    assert result.duty.stroke_mm == pytest.approx(300)


def test_a_gap_is_named_by_its_row(tmp_path):
    kept = (T < 0.4) | (T > 0.9)
    result = rated(tmp_path, table(HEADING, T[kept], MM[kept]))
    assert result.verdict != "pass" and "missing before row 402" in said(result)


@pytest.mark.parametrize(
    ("text", "smoothing", "reason"),
    [
        (table(HEADING, T[::50], MM[::50]), 0, "too coarse.*Sample at"),
        (table(HEADING, T, MM), 0.1, "flattens the ramps"),
        (table(HEADING, T, 4 * np.round(MM / 4)), 0, "noise of about .* hide the ramps"),
        (table(HEADING, T, 100 * T), 0, "neither starts nor stops"),
    ],
    ids=["coarse", "smoothed", "noisy", "steady"],
)
def test_a_log_that_hides_its_ramps_does_not_pass(tmp_path, text, smoothing, reason):
    result = rated(tmp_path, text, smoothing_s=smoothing)
    assert result.verdict == "unverified"
    assert re.search(reason, said(result))


def test_encoder_steps_are_filtered(tmp_path):
    time, position, *_ = trapezoid(4000, v=0.4, a=2)
    result = rated(tmp_path, table(HEADING, time, np.round(1000 * position, 2)))
    assert result.verdict == "pass" and "are filtered out" in said(result)
    assert result.duty.top_acceleration_m_s2 == pytest.approx(2, rel=0.05)
    assert result.life_km == pytest.approx(life_km(v=0.4, a=2), rel=0.05)


def test_noise_at_rest_is_no_travel(tmp_path):
    time, position, *_ = trapezoid(dwell=3)
    noisy = 1000 * position + np.random.default_rng(2).normal(0, 0.01, time.size)
    assert rated(tmp_path, table(HEADING, time, noisy)).duty.cycle_distance_m == pytest.approx(
        0.6, rel=0.005
    )


def test_the_filter_hides_neither_a_shock_nor_a_vibration(tmp_path):
    time, position, *_ = trapezoid(2000, v=0.4, a=2)
    # 0.3 mm at 40 Hz is 19 m/s²; 0.4 m/s lost within 2 ms is 200 m/s².
    shaken = position + 3e-4 * np.sin(2 * np.pi * 40 * time)
    stopped = position.clip(max=0.2)
    for motion in (shaken, stopped):
        text = table(HEADING, time, np.round(1000 * motion, 2))
        result = rated(tmp_path, text)
        assert result.verdict != "pass" or result.duty.top_acceleration_m_s2 > 17
    assert result.verdict != "pass"


@pytest.mark.parametrize("seed", range(42))
def test_no_flaw_passes_an_axis_that_fails_or_fails_one_that_passes(tmp_path, seed):
    random = np.random.default_rng(seed)
    motion = {"v": random.uniform(0.3, 1), "a": random.uniform(4, 25), "s": 0.3}
    hz = 10 ** random.uniform(1, 3.4)
    time, position, speed, _ = trapezoid(hz, start=random.random(), **motion)
    heading, values = ((HEADING, 1000 * position), ("time_s,speed_mm_s", 1000 * speed))[seed % 2]
    height = 10 ** random.uniform(-4, -0.5) * (1, 100)[seed % 2]
    stepped, noisy = height * np.round(values / height), random.normal(values, height / 3)
    text = table(heading, time, (values, stepped, noisy)[seed % 3])
    smoothing = random.choice([0, 0, 10 ** random.uniform(-3, -1)])
    life = life_km(**motion)
    assert rated(tmp_path, text, 1.03 * life, smoothing_s=smoothing).verdict != "pass"
    assert rated(tmp_path, text, 0.8 * life, smoothing_s=smoothing).verdict != "fail"
