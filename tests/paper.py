"""Finds what an engineer would frown at on a sheet."""

from itertools import combinations, pairwise

from linear_cad.geometry.views import Length
from linear_cad.output.drawing.sheet import Box, Text, marks


def collisions(sheet):
    """Texts that overlap another text, are crossed by a line, or leave the paper."""
    all_marks = list(marks(sheet.items))
    texts = [(mark.text, Box.around(mark.points)) for mark in all_marks if isinstance(mark, Text)]
    lines = [mark.points for mark in all_marks if not isinstance(mark, Text)]
    faults = []
    for (text, box), (other_text, other_box) in combinations(texts, 2):
        if _overlap(box, other_box):
            faults.append((text, other_text))
    for points in lines:
        line_box = Box.around(points)
        for text, box in texts:
            if _overlap(box, line_box) and any(_cuts(box, *ends) for ends in pairwise(points)):
                faults.append((text, "line"))
    paper = Box(0, 0, *sheet.size)
    faults += [(text, "off the sheet") for text, box in texts if not paper.contains(box)]
    return faults


def wrongly_lettered(part):
    """Dimensions that measure something else than the figure whose letter they bear."""
    wrong = []
    for view in part.drawing.views:
        for length in view.annotations:
            if not isinstance(length, Length) or not length.symbol:
                continue
            is_row_of_pitches = "×" in length.label.partition("=")[0]
            if is_row_of_pitches:
                continue
            if abs(view.measure(length) - float(part.dimensions[length.symbol])) > 1e-3:
                wrong.append(view.lettered_text(length))
    return wrong


def _overlap(a, b):
    return a.left < b.right and b.left < a.right and a.bottom < b.top and b.bottom < a.top


def _cuts(box, start, end):
    """Whether a line enters a box. `enter` and `leave` run from 0 at its start to 1 at its end."""
    enter = 0
    leave = 1
    lows = (box.left, box.bottom)
    highs = (box.right, box.top)
    for origin, target, low, high in zip(start, end, lows, highs, strict=True):
        if origin == target:
            if not low < origin < high:
                return False
            continue
        near, far = sorted((edge - origin) / (target - origin) for edge in (low, high))
        enter = max(enter, near)
        leave = min(leave, far)
    return enter < leave
