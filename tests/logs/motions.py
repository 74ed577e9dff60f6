"""Motions whose figures are known exactly, and logs of them."""

import numpy as np

from linear_cad import Cycle, Mass, Require, check
from tests.support import G, make_axis

KG = 10
HEIGHT_MM = 200
C_N = 2310  # of R0442 213 01, for 100 km
CARRIAGE_SPACING_MM = 100


def trapezoid(hz=1000, v=1.0, a=10.0, s=0.3, dwell=0.2, start=0.0):
    """Time, position, speed and acceleration in SI, out and back between dwells."""
    one_way = s / v + v / a
    time = np.arange(start / hz, 2 * one_way + 3 * dwell, 1 / hz)
    columns = np.zeros((3, time.size))
    for sign, begin in ((1, dwell), (-1, one_way + 2 * dwell)):
        for step, corner in ((a, 0), (-a, v / a), (-a, s / v), (a, one_way)):
            since = (time - begin - corner).clip(0)
            columns += sign * step * np.array([since**2 / 2, since, since > 0])
    return time - time[0], *columns


def life_km(v=1.0, a=10.0, s=0.3):
    """Of the axis in `rated`. Each carriage is pressed in half of the ramps, and eased in half."""
    steady_n = KG * G / 4
    swing_n = KG * a * HEIGHT_MM / CARRIAGE_SPACING_MM / 2  # on each of two rails
    ramp_share = v**2 / a / s
    ramp_cube = ((steady_n + swing_n) ** 3 + abs(steady_n - swing_n) ** 3) / 2
    mean_cube = ramp_share * ramp_cube + (1 - ramp_share) * steady_n**3
    return 100 * C_N**3 / mean_cube


def table(heading, *columns, row=None):
    row = row or ",".join(["{:.9f}"] * len(columns))
    return "\n".join([heading, *(row.format(*each) for each in zip(*columns, strict=True))]) + "\n"


def axis_of(path, life=1000, **keys):
    return make_axis(
        mass=[Mass(kg=KG, at_mm=(0, 0, HEIGHT_MM))],
        cycle=Cycle(file=str(path), **keys),
        require=Require(life_km=life),
    )


def rated(folder, text, life=1000, **keys):
    (folder / "log.csv").write_text(text, encoding="utf-8")
    return check(axis_of(folder / "log.csv", life, **keys))


def motion_messages(result):
    return " ".join(finding.message for finding in result.findings if finding.topic == "motion")


def motion_codes(result):
    return {finding.code for finding in result.findings if finding.topic == "motion"}
