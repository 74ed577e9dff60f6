"""A bearing's load over the travel of one cycle, as SVG."""

import math
from xml.etree.ElementTree import Element

import numpy as np

from linear_cad.base.numbers import format_rounded
from linear_cad.mechanics.duty import Duty
from linear_cad.mechanics.result import Bearing
from linear_cad.output.markup import point_list, tag

_LEFT, _RIGHT, _TOP, _BOTTOM = 62, 660, 10, 110
_MOST_STEPS = 600


def load_plot(bearing: Bearing, duty: Duty, highest_n: float) -> Element:
    """All plots of a report share `highest_n`, so that they can be compared."""
    count, total = duty.segment_count, 1000 * duty.cycle_distance_m
    ends = np.concatenate([[0], np.cumsum(1000 * duty.distance_m[:count])])
    # A long measurement is thinned to the highest load of each stretch, so no peak is lost.
    starts = np.arange(0, count, math.ceil(count / _MOST_STEPS))
    loads = np.maximum.reduceat(bearing.load_n[:count], starts)
    step = _round_step(highest_n / 3)
    top = step * max(1, math.ceil(highest_n / step))

    def at(distance: float, load: float) -> tuple[float, float]:
        return _LEFT + (_RIGHT - _LEFT) * distance / total, _BOTTOM - (_BOTTOM - _TOP) * load / top

    def rule(load: float, style: str) -> Element:
        return tag("polyline", points=point_list([at(0, load), at(total, load)]), class_=style)

    marks = []
    for load in np.arange(0, top + step / 2, step).tolist():
        label = tag(
            "text",
            f"{format_rounded(load)} N",
            x=_LEFT - 6,
            y=at(0, load)[1] + 4,
            text_anchor="end",
        )
        marks += [rule(load, "grid"), label]
    for distance in np.arange(0, total * 1.001, _round_step(total / 8)).tolist():
        x = at(distance, 0)[0]
        marks.append(
            tag("text", format_rounded(distance), x=x, y=_BOTTOM + 14, text_anchor="middle")
        )
    spans = zip(ends[starts], ends[[*starts[1:], count]], loads, strict=True)
    stairs = [at(distance, load) for start, end, load in spans for distance in (start, end)]
    caption = "Travel in the cycle, mm. Dashed: the mean load."
    marks += [
        rule(bearing.equivalent_load_n, "mean"),
        tag("polyline", points=point_list(stairs), class_="load"),
        tag("text", caption, x=(_LEFT + _RIGHT) / 2, y=_BOTTOM + 29, text_anchor="middle"),
    ]
    return tag("svg", children=marks, viewBox="0 0 680 145", font_size=11)


def _round_step(at_least: float) -> float:
    if at_least < 1e-6:
        return 1
    decade = 10.0 ** math.floor(math.log10(at_least))
    return next(factor * decade for factor in (1, 2, 5, 10) if factor * decade >= at_least)
