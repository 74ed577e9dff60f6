"""Neighbours that touch, against the moments that THK prints for them."""

import pytest

from linear_cad import AntiRotation, Force, Require, check
from tests.support import SLOW, make_axis, objections


def pitched(part, spacing, newton_metres, **more):
    force = Force(newtons=(0, 0, 0), newton_metres=(0, newton_metres, 0))
    return check(
        make_axis(part, rails=1, guide={"carriage_spacing_mm": spacing}, force=[force], **more)
    )


def test_two_blocks_that_touch_hold_their_printed_moment():
    # SRS12M is 34.4 mm long, and two hold 78.5 Nm. The contact factor is 0.81.
    assert pitched("SRS12M", 34.4, 30).static_safety == pytest.approx(0.81 * 78.5 / 30, rel=1e-3)


def test_two_bushings_that_touch():
    # LM8UU is 24 mm long, with C0 = 402 N; two turn 1 Nm into 0.128 · 1000 N.
    result = pitched("LM8UU", 24, 1, anti_rotation=AntiRotation(y_mm=100))
    assert result.bearings[0].peak_load_n == pytest.approx(128, rel=1e-3)


def test_a_wider_spacing_is_never_worse_and_ends_as_a_pair_of_forces():
    peaks = [pitched("SRS12M", mm, 30).bearings[0].peak_load_n for mm in range(35, 61)]
    assert peaks == sorted(peaks, reverse=True)
    assert peaks[-1] == pytest.approx(30_000 / 60)


@pytest.mark.parametrize(
    ("newtons", "code"), [(2100, "close-pair-borrowed"), (2400, "static-safety")]
)
def test_a_borrowed_factor_excuses_only_what_it_costs(newtons, code):
    # Two MGN12H that touch hold 2 · 5880 N / 5 = 2352 N, or 0.81 of it. No moment acts, so the
    # borrowed lever costs nothing.
    job = make_axis(
        "MGN12H",
        rails=1,
        guide={"carriage_spacing_mm": 54},
        force=[Force(newtons=(0, 0, -newtons))],
        require=Require(static_safety=5),
        motion=SLOW,
    )
    assert objections(check(job)) - {"mean-load-range"} == {code}
