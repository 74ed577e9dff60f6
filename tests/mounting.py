"""Lays out an axis on a part, for tests of what its pack orders and says."""

import re

from linear_cad import Motion, Plates, part
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.workflows.check import arrange, rate_components
from tests.support import make_axis

STATED_HOLES = re.compile(
    r"(\d+) holes at a pitch of ([\d.]+) mm, "
    r"the first ([\d.]+) mm from the start and the last ([\d.]+) mm from the end"
)


def arrangement_of(code, plates=None, stroke_mm=500, **guide):
    layout = {"rail_spacing_mm": 600, "carriage_spacing_mm": 500} | guide
    motion = Motion(stroke_mm=stroke_mm, cycles_per_minute=10)
    axis = make_axis(code, guide=layout, motion=motion, plates=plates or Plates())
    return arrange(rate_components(part(code), Duty(axis)))


def mounting_of(code, plates=None, **guide):
    return arrangement_of(code, plates, **guide).mounting


def screws_of(mounting, purpose):
    return [line for line in mounting.loose_items if purpose in line.description]


def descriptions(arrangement):
    """The text of each line of the bill, by its order code."""
    return {line.order_code: line.description for line in arrangement.order_lines()}


def billed_hole_xs(arrangement, roles):
    """Where the bill's words put the holes of the rails that have these roles, along the axis."""
    bill = descriptions(arrangement)
    xs = set()
    for rail in arrangement.placements:
        if rail.role in roles:
            count, pitch, first, last = map(
                float, STATED_HOLES.search(bill[rail.part.order_code]).groups()
            )
            length = float(rail.part.dimensions["L"])
            assert round(first + (count - 1) * pitch + last, 3) == length
            for index in range(int(count)):
                xs.add(round(rail.frame.point((first + index * pitch, 0, 0))[0], 3))
    return xs


def drilled_xs(arrangement, plate):
    """Where the patterns of a plate have holes, along the axis. A shoulder may face either way."""
    xs = set()
    for pattern in arrangement.mounting.drill_patterns:
        if pattern.name.startswith(plate) and "screw" not in pattern.name:
            sign = -1 if "(+Y)" in pattern.seen_from else 1
            xs |= {round(sign * x, 3) for holes in pattern.holes for x, _ in holes.centres}
    return xs
