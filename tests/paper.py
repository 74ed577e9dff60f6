"""Finds what an engineer would frown at on a sheet."""

from itertools import combinations, pairwise

from linear_cad.output.drawing.sheet import Box, Text, marks


def collisions(sheet):
    """Texts that overlap another text, are crossed by a line, or leave the paper."""
    everything = list(marks(sheet.items))
    texts = [(mark.text, Box.around(mark.points)) for mark in everything if isinstance(mark, Text)]
    found = [(a, b) for (a, one), (b, other) in combinations(texts, 2) if _meet(one, other)]
    for mark in everything:
        if not isinstance(mark, Text):
            around = Box.around(mark.points)
            near = [(text, box) for text, box in texts if _meet(box, around)]
            found += [
                (text, "line")
                for text, box in near
                if any(_cuts(box, *ends) for ends in pairwise(mark.points))
            ]
    paper = Box(0, 0, *sheet.size)
    return found + [
        (text, "off the sheet")
        for text, box in texts
        if Box.around((*box.corners, *paper.corners)) != paper
    ]


def wrongly_lettered(part):
    """Dimensions that measure something else than the figure whose letter they bear."""
    return [
        view.lettered_text(each)
        for view in part.drawing.views
        for each in view.annotations
        if getattr(each, "symbol", "")
        and "×" not in each.label.partition("=")[0]  # a row of pitches
        and abs(view.measure(each) - float(part.dimensions[each.symbol])) > 1e-3
    ]


def _meet(a, b):
    return a.left < b.right and b.left < a.right and a.bottom < b.top and b.bottom < a.top


def _cuts(box, start, end):
    enter, leave = 0, 1
    for origin, target, low, high in zip(start, end, box[:2], box[2:], strict=True):
        if origin == target:
            if not low < origin < high:
                return False
            continue
        near, far = sorted((edge - origin) / (target - origin) for edge in (low, high))
        enter, leave = max(enter, near), min(leave, far)
    return enter < leave
