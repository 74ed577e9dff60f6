"""What was read from a log is said."""

import json

from linear_cad import (
    save_axis,
)
from linear_cad.output.pages.report import report_html
from tests.logs.motions import (
    rated,
    table,
    trapezoid,
)
from tests.support import run

T, X, V, A = trapezoid(500)
MM = 1000 * X
PLAIN = table("time_s,position_mm", T, MM)


def test_the_commands_and_the_report_say_what_was_read(tmp_path):
    result = rated(tmp_path, PLAIN)
    save_axis(result.duty.axis, path := tmp_path / "axis.toml")
    line = "position: 'position_mm' in mm"
    assert line in run("check", path).stdout
    assert line in run("select", path, "--family", "ball-rail").stderr
    done = run("check", path, "--json")
    cycle = json.loads(done.stdout)["cycle"]
    assert line in done.stderr
    assert (cycle["stroke_mm"], cycle["columns"]["time"]["unit"]) == (300, "s")
    page = report_html(result, [])
    assert all(each in page for each in (line, "Position in mm", "Speed in", "Acceleration in"))
