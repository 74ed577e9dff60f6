"""Motions whose figures are known exactly, and logs of them."""

import numpy as np

from linear_cad import Cycle, Mass, Require, check
from tests.support import G, make_axis

KG, HEIGHT_MM = 10, 200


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
    steady, swing, ramps = KG * G / 4, KG * a * HEIGHT_MM / 200, v**2 / a / s
    cubes = ramps * ((steady + swing) ** 3 + abs(steady - swing) ** 3) / 2 + (1 - ramps) * steady**3
    return 100 * 2310**3 / cubes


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


def said(result):
    return " ".join(each.message for each in result.findings if each.topic == "motion")
