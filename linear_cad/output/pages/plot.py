"""Plots of one cycle, as SVG: a bearing's load over the travel, and a logged motion."""

import math
from xml.etree.ElementTree import Element

import numpy as np

from linear_cad.base.arrays import Array
from linear_cad.base.numbers import format_rounded
from linear_cad.geometry.frames import Point
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.verdict.records import Bearing
from linear_cad.output.pages.markup import point_list, tag

_LEFT, _RIGHT, _TOP, _BOTTOM = 62, 660, 10, 110
_MOST_STEPS = 600


def load_plot(bearing: Bearing, duty: Duty, highest_n: float) -> Element:
    """All plots of a report share `highest_n`, so that they can be compared."""
    count, total = duty.segment_count, 1000 * duty.cycle_distance_m
    ends = np.concatenate([[0], np.cumsum(1000 * duty.distance_m[:count])])
    # A long measurement is thinned to the highest load of each stretch, so no peak is lost.
    starts = np.arange(0, count, math.ceil(count / _MOST_STEPS))
    loads = np.maximum.reduceat(bearing.load_n[:count], starts)
    spans = zip(ends[starts], ends[[*starts[1:], count]], loads, strict=True)
    stairs = [(distance, load) for start, end, load in spans for distance in (start, end)]
    mean = [(0, bearing.equivalent_load_n), (total, bearing.equivalent_load_n)]
    caption = "Travel in the cycle, mm. Dashed: the mean load."
    return _plot({"mean": mean, "load": stairs}, total, (0, highest_n), "N", caption)


def time_plot(time_s: Array, values: Array, name: str, unit: str) -> Element:
    # A long log is thinned to both extremes of each stretch, so no peak is lost.
    stretches = np.array_split(np.arange(values.size), min(values.size, _MOST_STEPS))
    kept = {int(each[pick(values[each])]) for each in stretches for pick in (np.argmin, np.argmax)}
    curve = [(time_s[index], values[index]) for index in sorted(kept)]
    caption = f"{name} in {unit}, over the time in s."
    return _plot({"load": curve}, time_s[-1], (values.min(), values.max()), "", caption)


def _plot(
    curves: dict[str, list[Point]], total: float, span: tuple[float, float], unit: str, caption: str
) -> Element:
    """Curves by their style, from 0 to `total` along the page and over `span` up it."""
    step = _round_step((span[1] - span[0]) / 3)
    bottom = step * math.floor(span[0] / step)
    top = max(bottom + step, step * math.ceil(span[1] / step))

    def at(along: float, value: float) -> Point:
        height = (value - bottom) / (top - bottom)
        return _LEFT + (_RIGHT - _LEFT) * along / total, _BOTTOM - (_BOTTOM - _TOP) * height

    def line(points: list[Point], style: str) -> Element:
        return tag("polyline", points=point_list(at(*each) for each in points), class_=style)

    marks = []
    for value in np.arange(bottom, top + step / 2, step).tolist():
        text, y = f"{format_rounded(value)} {unit}", at(0, value)[1] + 4
        label = tag("text", text, x=_LEFT - 6, y=y, text_anchor="end")
        marks += [line([(0, value), (total, value)], "grid"), label]
    for along in np.arange(0, total * 1.001, _round_step(total / 8)).tolist():
        x = at(along, 0)[0]
        marks.append(tag("text", format_rounded(along), x=x, y=_BOTTOM + 14, text_anchor="middle"))
    marks += [line(points, style) for style, points in curves.items()]
    marks.append(tag("text", caption, x=(_LEFT + _RIGHT) / 2, y=_BOTTOM + 29, text_anchor="middle"))
    return tag("svg", children=marks, viewBox="0 0 680 145", font_size=11)


def _round_step(at_least: float) -> float:
    if at_least < 1e-6:
        return 1
    decade = 10.0 ** math.floor(math.log10(at_least))
    return next(factor * decade for factor in (1, 2, 5, 10) if factor * decade >= at_least)
