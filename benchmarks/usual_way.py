"""The same parts as one would write them in build123d. Run, it exports a rail to a STEP file."""

import math
import sys
from typing import Any

import build123d as cad

_HOLE_PITCH_MM = 25
_END_DISTANCE_MM = 10.5


def rail_length_mm(holes: int) -> int:
    """Returns the length of the rail with so many `holes`."""
    return round(_HOLE_PITCH_MM * (holes - 1) + 2 * _END_DISTANCE_MM)


def rail(holes: int) -> Any:
    """Returns a rail R0445 of size 12 with so many `holes`."""
    entries = [(_END_DISTANCE_MM + _HOLE_PITCH_MM * index, 0, 7.8) for index in range(holes)]
    with cad.BuildPart() as builder:
        with cad.BuildSketch(cad.Plane.YZ) as section:
            cad.Rectangle(12, 7.8, align=(cad.Align.CENTER, cad.Align.MIN))
            cad.chamfer(section.vertices(), 0.39)
            with cad.Locations((-6.38, 5.46), (6.38, 5.46)):
                cad.Circle(1.08, mode=cad.Mode.SUBTRACT)
        cad.extrude(amount=rail_length_mm(holes))
        with cad.Locations(*entries):
            cad.CounterBoreHole(radius=1.75, counter_bore_radius=3, counter_bore_depth=4.8)
    return builder.part


def rack() -> Any:
    """Returns a rack A 3939 of 2 m, with all its tooth gaps and holes cut in one boolean."""
    pitch = 12.5
    module = pitch / math.pi
    flank_slope = math.tan(math.radians(20))
    # A tooth gap is a trapezium. These are its depth and half its widths.
    depth = 2.25 * module
    mouth = pitch / 4 + module * flank_slope
    floor = pitch / 4 - 1.25 * module * flank_slope
    outline = cad.Polygon((-mouth, 0), (mouth, 0), (floor, depth), (-floor, depth), align=None)
    gap = cad.extrude(outline, 39)
    hole = cad.CounterBoreHole(5.5, 8.5, 10.6, 39)
    tools = [cad.Pos(pitch * index, 0, 0) * gap for index in range(161)]
    tools += [cad.Pos(50 + 100 * index, 23, 39) * hole for index in range(20)]
    return cad.Box(2000, 39, 39, align=cad.Align.MIN) - tools


if __name__ == "__main__":
    cad.export_step(rail(66), sys.argv[1])
