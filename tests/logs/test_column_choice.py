"""Keys name the columns and units that a log does not."""

import json
import re

import numpy as np
import pytest

from linear_cad import (
    InputError,
)
from tests.logs.motions import (
    rated,
    table,
    trapezoid,
)

T, X, V, A = trapezoid(500)
MM = 1000 * X
MS = 1000 * T
ZERO = 0 * T


@pytest.mark.parametrize(
    "text",
    [
        table("", T, MM, row="{:.4f} {:.6f} "),
        table("", MM, row="{:.6f}").replace("\n", " \n"),
        table("Ch1,Ch2", T, MM),
        table("time_s,X (mm),Y (mm),Z (mm)", T, MM / 10, MM, ZERO),
        table("time_s,Feed (mm/min)", T, 60_000 * V),
        table("time_s,Position error (mm),Sollwert (mm),Istwert (mm)", T, X, ZERO, MM),
        table("Time,x_mm", 45_000.5 + T / 86_400, MM, row="{:.12f},{:f}"),
        table("time_s,X position [mm],Y position [mm]", T, MM, ZERO),
        table("time_s,position_counts", T, MM),
        table("time,position,velocity", T, X, V),
        table("time,position,velocity", MS, MM, 1000 * V),
        table("time_s,speed", T, 1000 * V),
    ],
)
def test_the_lines_of_a_refusal_mend_it(tmp_path, text):
    with pytest.raises(InputError, match=r"add to \[cycle\]") as refusal:
        rated(tmp_path, text)
    lines = str(refusal.value).split("add to [cycle]: ")[1]
    keys = {key: json.loads(x) for key, x in re.findall(r'(\w+) = ("[^"]*"|[\d.]+\d)', lines)}
    log = rated(tmp_path, text, **keys).duty.travel.log
    assert log.stroke_mm == pytest.approx(300, rel=1e-3)
    assert log.sample_time_s == pytest.approx(keys.get("sample_time_s", 0.002), rel=1e-3)


def test_keys_name_columns_and_scale_counts(tmp_path):
    text = table("n,Enc,Load cell", np.arange(T.size), MM / 0.005, ZERO - 0.4)
    keys = {"position_column": "enc", "position_unit": "5 µm", "fz_column": "3", "force_unit": "kN"}
    travel = rated(tmp_path, text, sample_time_s=0.002, **keys).duty.travel
    assert (travel.stroke_mm, travel.cycle_time_s) == pytest.approx((300, T[-1]))
    assert travel.measured_force_n[0] == pytest.approx([0, 0, -400])


def test_a_multiple_overrules_the_file(tmp_path):
    result = rated(tmp_path, table("time_s,position (in)", T, MM), position_unit="1 mm")
    assert result.duty.stroke_mm == pytest.approx(300)
