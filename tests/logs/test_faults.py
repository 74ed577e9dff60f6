"""A log that does not show its motion does not pass."""

import re

import numpy as np
import pytest

from tests.logs.motions import motion_codes, motion_messages, rated, table, trapezoid

T, X, V, A = trapezoid()
MM = 1000 * X
HEADING = "time_s,position_mm"


@pytest.mark.parametrize("offset", [50 * (T >= 0.35), 80 * (np.arange(T.size) == 350)])
def test_a_jump_is_named_by_its_row(tmp_path, offset):
    result = rated(tmp_path, table(HEADING, T, MM + offset))
    assert result.verdict == "unverified"
    assert "mm at row 352" in motion_messages(result)
    assert result.duty.stroke_mm == pytest.approx(300)


def test_a_gap_is_named_by_its_row(tmp_path):
    is_logged = (T < 0.4) | (T > 0.9)
    result = rated(tmp_path, table(HEADING, T[is_logged], MM[is_logged]))
    assert result.verdict != "pass"
    assert "missing before row 402" in motion_messages(result)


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
    assert "log-distrusted" in motion_codes(result)
    assert re.search(reason, motion_messages(result))
