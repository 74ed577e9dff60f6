"""Plots of one cycle, as SVG: a bearing's load, a logged motion, and a motor's torque."""

import math
from collections.abc import Iterator
from typing import NamedTuple
from xml.etree.ElementTree import Element

import numpy as np

from linear_cad.base.arrays import Array
from linear_cad.base.numbers import format_rounded
from linear_cad.geometry.frames import Point
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.verdict.drive_rating import MotorRating
from linear_cad.mechanics.verdict.records import Bearing
from linear_cad.output.pages.markup import point_list, tag

_VIEW_BOX = "0 0 680 145"
# The edges of the area for curves, in that box. Its y runs down the page.
_LEFT_PX = 62
_RIGHT_PX = 660
_TOP_PX = 10
_BOTTOM_PX = 110
_MOST_STRETCHES = 600  # about one a pixel
_MOST_X_STEPS = 8
_MOST_Y_STEPS = 3  # over the values; rounding the ends outwards may add one


class _Scales(NamedTuple):
    """The ranges of a plot, in the units of its data. That of x starts at 0."""

    x_end: float
    y_low: float
    y_high: float
    y_step: float

    def on_page(self, x: float, y: float) -> Point:
        share_of_height = (y - self.y_low) / (self.y_high - self.y_low)
        x_px = _LEFT_PX + (_RIGHT_PX - _LEFT_PX) * x / self.x_end
        y_px = _BOTTOM_PX - (_BOTTOM_PX - _TOP_PX) * share_of_height
        return x_px, y_px


def load_plot(bearing: Bearing, duty: Duty, highest_n: float) -> Element:
    """Returns a plot of the load on `bearing` over the travel in the cycle of `duty`.

    Its scale reaches `highest_n`, which all plots of a report share, so that they can be compared.
    """
    count = duty.segment_shares.size
    total_mm = 1000 * duty.cycle_distance_m
    boundaries_mm = np.concatenate([[0], np.cumsum(1000 * duty.distance_m[:count])])
    # A long measurement is thinned to the highest load of each stretch, so no peak is lost.
    starts = np.arange(0, count, math.ceil(count / _MOST_STRETCHES))
    ends = np.append(starts[1:], count)
    loads_n = np.maximum.reduceat(duty.worst_by_segment(bearing.load_n), starts)
    stairs = []
    for start, end, load_n in zip(starts, ends, loads_n, strict=True):
        stairs.append((boundaries_mm[start], load_n))
        stairs.append((boundaries_mm[end], load_n))
    mean = [(0, bearing.equivalent_load_n), (total_mm, bearing.equivalent_load_n)]
    scales = _round_scales(total_mm, 0, highest_n)
    caption = "Travel in the cycle, mm. Dashed: the mean load."
    return _plot({"mean": mean, "load": stairs}, scales, "N", caption)


def torque_plot(motor: MotorRating) -> Element:
    """Returns a plot of what `motor` gives over its speed, with a dot for each working point."""
    first, *others = motor.curves
    curves = {"load": list(zip(first.rpm, first.torque_nm, strict=True))}
    if others:
        curves["mean"] = list(zip(others[0].rpm, others[0].torque_nm, strict=True))
    torques_nm = motor.safety_factor * motor.torque_nm
    top_rpm = max(motor.top_rpm, float(first.rpm.max()))
    top_nm = max(float(torques_nm.max()), float(first.torque_nm.max()))
    scales = _round_scales(top_rpm, 0, top_nm)
    plot = _plot(curves, scales, "Nm", "The motor's speed in 1/min.")
    on_page = (scales.on_page(*point) for point in zip(motor.rpm, torques_nm, strict=True))
    for x_px, y_px in sorted({(round(x), round(y)) for x, y in on_page}):
        plot.append(tag("circle", cx=x_px, cy=y_px, r=3, class_="working-point"))
    if others:
        mean_rpm = motor.top_rpm * motor.duty.mean_speed_m_s / motor.duty.top_speed_m_s
        ring_x, ring_y = scales.on_page(mean_rpm, motor.rms_torque_nm)
        plot.append(tag("circle", cx=ring_x, cy=ring_y, r=4, class_="rms-point"))
    return plot


def time_plot(time_s: Array, values: Array, name: str, unit: str) -> Element:
    """Returns a plot of `values` over `time_s`, whose caption gives their `name` and `unit`."""
    # A long log is thinned to both extremes of each stretch, so no peak is lost.
    extremes = set()
    for stretch in np.array_split(np.arange(values.size), min(values.size, _MOST_STRETCHES)):
        extremes.add(int(stretch[values[stretch].argmin()]))
        extremes.add(int(stretch[values[stretch].argmax()]))
    curve = [(time_s[index], values[index]) for index in sorted(extremes)]
    scales = _round_scales(time_s[-1], values.min(), values.max())
    caption = f"{name} in {unit}, over the time in s."
    return _plot({"load": curve}, scales, "", caption)


def _round_scales(x_end: float, lowest: float, highest: float) -> _Scales:
    """Returns scales that take in the values from `lowest` to `highest`, in round steps."""
    step = _round_step((highest - lowest) / _MOST_Y_STEPS)
    y_low = step * math.floor(lowest / step)
    y_high = max(y_low + step, step * math.ceil(highest / step))
    return _Scales(x_end, y_low, y_high, step)


def _round_step(at_least: float) -> float:
    """Returns the next number of the series 1, 2, 5, 10, 20 and so on; 1 for a flat curve."""
    if at_least < 1e-6:
        return 1
    decade = 10.0 ** math.floor(math.log10(at_least))
    return next(factor * decade for factor in (1, 2, 5, 10) if factor * decade >= at_least)


def _plot(curves: dict[str, list[Point]], scales: _Scales, y_unit: str, caption: str) -> Element:
    """Returns a plot of `curves`, each of which is named by its class in the style sheet."""
    elements = [*_y_grid(scales, y_unit), *_x_labels(scales)]
    elements += [_polyline(points, scales, style) for style, points in curves.items()]
    middle_px = (_LEFT_PX + _RIGHT_PX) / 2
    elements.append(tag("text", caption, x=middle_px, y=_BOTTOM_PX + 29, text_anchor="middle"))
    return tag("svg", children=elements, viewBox=_VIEW_BOX, font_size=11)


def _y_grid(scales: _Scales, unit: str) -> Iterator[Element]:
    just_past_top = scales.y_high + scales.y_step / 2
    for y in np.arange(scales.y_low, just_past_top, scales.y_step).tolist():
        _, y_px = scales.on_page(0, y)
        label = f"{format_rounded(y)} {unit}"
        yield _polyline([(0, y), (scales.x_end, y)], scales, "grid")
        yield tag("text", label, x=_LEFT_PX - 6, y=y_px + 4, text_anchor="end")


def _x_labels(scales: _Scales) -> Iterator[Element]:
    just_past_end = scales.x_end * 1.001
    for x in np.arange(0, just_past_end, _round_step(scales.x_end / _MOST_X_STEPS)).tolist():
        x_px, _ = scales.on_page(x, 0)
        yield tag("text", format_rounded(x), x=x_px, y=_BOTTOM_PX + 14, text_anchor="middle")


def _polyline(points: list[Point], scales: _Scales, style: str) -> Element:
    on_page = [scales.on_page(x, y) for x, y in points]
    return tag("polyline", points=point_list(on_page), class_=style)
