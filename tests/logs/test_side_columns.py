"""Loads and other axes in a log are not passed over."""

import pytest

from linear_cad import InputError
from tests.logs.motions import motion_codes, motion_messages, rated, table, trapezoid

T, X, V, A = trapezoid(500)
MM = 1000 * X
MS = 1000 * T
ZERO = 0 * T


@pytest.mark.parametrize(
    "name",
    ["mx_nm", "Tx (Nm)", "Torque X (Nm)", "Load cell (kg)", "mass_kg", "Anpresskraft", "F (lbf)"],
)
def test_a_load_that_is_not_read_does_not_pass(tmp_path, name):
    heading = f"time_s,position_mm,{name}"
    text = table(heading, T, MM, 200 * (T > 1))
    result = rated(tmp_path, text)
    assert result.verdict == "unverified"
    assert motion_codes(result) == {"log-loads-unread"}
    assert f'ignore_columns = "{name}"' in motion_messages(result)
    assert not motion_codes(rated(tmp_path, text, ignore_columns=name))
    assert rated(tmp_path, table(heading, T, MM, ZERO)).verdict == "pass"


def test_what_is_no_load_on_the_table_passes(tmp_path):
    heading = "time_s,position_mm,n,Torque (Nm),Load (%),Motor torque X (Nm),Force limit (N)"
    assert rated(tmp_path, table(heading, T, MM, *[MS] * 5)).verdict == "pass"


@pytest.mark.parametrize(("heading", "names"), [("name", ("hip", "knee")), ("axis", (1, 2))])
def test_axes_that_take_turns_are_refused_whatever_the_clock(tmp_path, heading, names):
    rows = (
        f"{t},{name},{x * n}" for t, x in zip(T, MM, strict=True) for n, name in enumerate(names)
    )
    with pytest.raises(InputError, match=f"take turns.*{heading}"):
        rated(tmp_path, "\n".join((f"time_s,{heading},position_mm", *rows)), sample_time_s=0.001)
