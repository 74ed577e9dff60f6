"""One motion, as scopes, controllers and spreadsheets write it."""

from datetime import datetime, timedelta

import openpyxl
import pytest

from linear_cad import InputError, check
from tests.logs.motions import (
    axis_of,
    life_km,
    motion_codes,
    motion_messages,
    rated,
    table,
    trapezoid,
)

T, X, V, A = trapezoid(500)
MM = 1000 * X
MS = 1000 * T
ZERO = 0 * T
PLAIN = table("time_s,position_mm", T, MM)
MIDNIGHT = [datetime(2024, 2, 1, 23, 59, 59, 500_000) + timedelta(seconds=t) for t in T]
NS = [1_700_000_000 * 10**9 + round(t * 1e9) for t in T]
WIDE = {code: code + 0xFEE0 for code in map(ord, "0123456789.-")}
SCOPE = (
    "Name\tRun 1\t\nStarttime of export\t133293940795297500\tMittwoch, 24. Mai 2023\t11:27:59.529\n"
    "\nName\tSetPos\tName\tActPos\tName\tActVelo\t\nData-Type\tREAL64\tData-Type\tREAL64\n"
    "SampleTime[ms]\t2\tSampleTime[ms]\t2\tSampleTime[ms]\t2\n"
    "Unit\t(None)\tUnit\tmm (Length)\tUnit\tmm/s\n"
)
RIGOL = "X,CH1,Start,Increment\nSequence,Volt,-4e-1,1e-3"
TEK = "Model,MSO54\nHorizontal Units,s\nSample Interval,0.001\nVertical Units,V\n\nTIME,CH1"
FORMS = {
    "general units": table("# units: inch\ntime_s,position", T, X / 0.0254),
    "linear units": table("Linear units,inch\ntime_s,position", T, X / 0.0254),
    "column of units": table("time_s,position,unit", T, X / 0.0254, row="{:f},{:.9f},in"),
    "zoll": table("Zeit in s,Position Zoll", T, X / 0.0254),
    "inch mark": table('time_s,Position ["]', T, X / 0.0254),
    "ipm": table("time_s,Velocity (ipm)", T, 60 * V / 0.0254),
    "axes at rest": table("time_s,X (mm),Y (mm),Z (mm)", T, MM, ZERO, ZERO + 1),
    "unit row": table("Time,Position\n[ms],[µm]", MS, 1e6 * X),
    "greek mu": table("t {μs},x <μm>", 1e6 * T, 1e6 * X),
    "comments": table("# time: ms\n# All positions are in metres\ntime,position", MS, X),
    "row of units in a comment": table("# Units: ms, m\ntime,position", MS, X),
    "prefixed": table("Latest: Time (s),Latest: Position (m)", T, X),
    "suffixed": table("Time (s) Run #1,Position (cm) Run #1", T, 100 * X),
    "abbreviated": table("millis,Axis1.ActPos/mm,Axis1.PosDiff/mm", MS, MM, ZERO),
    "inches": table("Elapsed_sec,disp_in", T, X / 0.0254),
    "speed alone": table("Zeit [s],Geschwindigkeit [mm/min]", T, 60_000 * V),
    "side columns": table("time_s,pos_raw,pos_cmd_mm,position_mm,pos_error", T, T, T, MM, T),
    "spindle": table("time_s,position_mm,Spindle speed (m/min)", T, MM, T),
    "unsigned speed": table("time_s,position_mm,speed_mm_per_s", T, MM, 1000 * abs(V)),
    "preamble and trailer": "Logger 3.1, unit 7\nRate,500\nGain,2\nRuns,1\n" + PLAIN + "End\n",
    "spaces": table("# Time (s)   Position (mm)", T, MM, row="  {:8.3f}  {:12.6f} "),
    "spaces and commas": table("t[s] x[mm]", T, MM, row="{:.4f} {:.6f}").replace(".", ","),
    "clock": table("Time,Position (mm)", MIDNIGHT, MM, row="{:%H:%M:%S.%f},{:.6f}"),
    "iso": table("Timestamp,x_mm", MIDNIGHT, MM, row="{:%Y-%m-%dT%H:%M:%S.%f}+01:00,{:.6f}"),
    "am and pm": table("Time,x_mm", MIDNIGHT, MM, row="{:%m/%d/%Y %I:%M:%S.%f %p},{:.6f}"),
    "minutes": table("Time (mm:ss),x_mm", MIDNIGHT, MM, row="{:%M:%S.%f},{:.6f}"),
    "slashes": table("time,.pose.position.x", MIDNIGHT, X, row="{:%Y/%m/%d/%H:%M:%S.%f},{:.9f}"),
    "units in cells": table("time,position", MS, X, row="{:.0f} ms,{:.9f}m"),
    "full width": "time_s,position_mm" + table("", T, MM).translate(WIDE),
    "ros": table("%time,field.name0,field.position0,field.velocity0", NS, X, V, row="{},j,{},{}"),
    "twincat": table(SCOPE, MS, MM, 1000 * V, row="{0:g}\t0\t{0:g}\t{1:f}\t{0:g}\t{2:f}\t") + "EOF",
    **{
        f"older halscope {mark}": table(
            "Sampling period is 2000000 nSec \n# position: mm\n",
            *(ZERO, MM),
            row="(null) {:+.6f} joint_0-pos-fb {:+.6f} ",
        ).replace(".", mark)
        for mark in ".,"
    },
    "halscope": table(
        "# Sampling period is 2000000 ns\n# position: mm\njoint.0.pos-cmd;joint.0.pos-fb\n"
        "# Position: 0.5;0.5",
        *(ZERO, MM),
        row="{:.6f};{:.6f}",
    ),
}


@pytest.mark.parametrize("text", FORMS.values(), ids=FORMS)
def test_every_form_gives_the_motion(tmp_path, text):
    result = rated(tmp_path, text)
    log = result.duty.travel.log
    assert (result.verdict, log.rows_used) == ("pass", T.size)
    figures = log.duration_s, log.stroke_mm, log.top_speed_m_s, log.top_acceleration_m_s2
    assert figures == pytest.approx((T[-1], 300, 1, 10), rel=0.03)
    assert result.life_km == pytest.approx(life_km(), rel=0.06)
    assert "assumed" not in " ".join(log.lines())


LINES = PLAIN.splitlines(keepends=True)


@pytest.mark.parametrize(
    ("text", "keys", "message"),
    [
        ("", {}, "no rows of numbers"),
        (PLAIN, {"position_column": "y"}, "no such column.*2 'position_mm'"),
        (PLAIN, {"position_unit": "furlong"}, "Use one of: mm"),
        (PLAIN, {"position_column": "1", "time_column": "1"}, "the same column"),
        ("".join([*LINES[:50], "overrun\n", *LINES[50:]]), {}, "row 51: time_s is 'overrun'"),
        (PLAIN + PLAIN, {}, f"row {T.size + 2}: time_s"),
        (PLAIN.replace("mm\n", "mm,fz_n\n").replace("0\n", "0,5\n", 20), {}, "fz_n is empty"),
        (table("time_s,position_mm,Fz (V)", T, MM, T), {}, "unknown unit 'V'"),
        (table("time_s,position (in)", T, X), {"position_unit": "mm"}, "in in. Remove the key"),
        (table("x-axis,1\nsecond,Volt", T, X), {"position_column": "2"}, "unknown unit 'Volt'"),
        (table(TEK, T, X), {"position_column": "CH1"}, "unknown unit 'V'"),
        (table("time_s,Feed (mm/min)", T, V), {"position_column": "2"}, "speed_column = "),
        (table(RIGOL, MS, X), {"position_column": "CH1"}, r"cycle\]: sample_time_s"),
    ],
    ids=range(13),
)
def test_refusals_name_the_cause(tmp_path, text, keys, message):
    with pytest.raises(InputError, match=message):
        rated(tmp_path, text, **keys)


def test_what_is_left_out_is_said(tmp_path):
    text = table("Run 4\ntime_s,position_mm,Force (N),A,Temperature", T, MM, T / 9, ZERO, T) + "1.5"
    result = rated(tmp_path, text)
    log = result.duty.travel.log
    assert (log.first_row, log.last_row, log.rows_left) == (3, T.size + 2, 3)
    assert "not used: Force (N), A." in motion_messages(result)
    assert f"left out: {T.size + 3}." in motion_messages(result)
    assert log.top_acceleration_m_s2 == pytest.approx(10)


def test_a_scope_channel_keeps_its_own_times(tmp_path):
    head = "Name;ActPos;Name;Fz\nSampleTime[ms];2;SampleTime[ms];4\nUnit;mm;Unit;N\n"
    slow = [f"{t:g};{-t / 10:g}" for t in MS[::2]]
    text = table(head, MS, MM, slow + [";"] * (T.size - len(slow)), row="{:g};{:f};{}")
    forces = rated(tmp_path, text).duty.travel.measured_force_n
    assert forces[:-1, 2] == pytest.approx(-MS[:-1] / 10)


def test_the_sheet_that_holds_the_log(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Operator", "Shift", 2])
    for name, scale in (("Slow", 0.5), ("Fast", 1)):
        sheet = book.create_sheet(name)
        for row in [("Time (s)", "Position (mm)"), *zip(T, scale * MM, strict=True)]:
            sheet.append(row)
    book.save(path := tmp_path / "log.xlsx")
    first = check(axis_of(path))
    named = check(axis_of(path, sheet="Fast"))
    assert (first.duty.travel.log.sheet, first.duty.stroke_mm) == ("Slow", 150)
    assert "'Fast'" in motion_messages(first)
    assert named.duty.stroke_mm == 300
    assert not motion_codes(named)
    with pytest.raises(InputError, match=r"no sheet 'Quick'.*'Fast'"):
        check(axis_of(path, sheet="Quick"))


def test_a_scope_preamble_is_not_the_headings(tmp_path):
    text = table(TEK, T, MM / 30)
    with pytest.raises(InputError, match='position_column = "CH1"'):
        rated(tmp_path, text)
    result = rated(tmp_path, text, position_column="CH1", position_unit="30 mm")
    assert result.duty.stroke_mm == pytest.approx(300)
    assert not motion_codes(result)
