"""A log that states no unit is also read in the likelier one."""

import numpy as np
import pytest

from tests.logs.motions import life_km, motion_codes, motion_messages, rated, table, trapezoid

T, X, V, A = trapezoid()
MM = 1000 * X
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
    assert "log-read-two-ways" in motion_codes(result)
    assert "the axis fails" in motion_messages(result)
    assert line in motion_messages(result)


def test_a_default_unit_is_a_warning_where_the_verdict_stands(tmp_path):
    for time in (T, 1000 * T):
        result = rated(tmp_path, table("time,position", time, MM))
        assert result.verdict == "pass"
        assert "read with time in s and position in mm" in motion_messages(result)


def test_a_fast_log_in_unstated_milliseconds_does_not_pass(tmp_path):
    time, position, *_ = trapezoid(5000)
    result = rated(tmp_path, table("Time,x_mm", 1000 * time, 1000 * position), 2 * life_km())
    assert result.verdict == "unverified"
    assert "log-read-two-ways" in motion_codes(result)
    assert 'time_unit = "ms"' in motion_messages(result)


def test_no_unit_is_offered_that_gives_an_impossible_speed(tmp_path):
    seconds = np.arange(20.0)
    text = table("time,position", seconds, 0.4 - 0.4 * np.cos(seconds * 2 * np.pi / 19))
    hints = motion_messages(rated(tmp_path, text))
    assert "position in m is likelier" in hints
    assert "time in ms" not in hints
