"""The same parts as one would write them in build123d. Run, it exports a rail to a STEP file."""

import math
import sys
from typing import Any

import build123d as cad


def rail(holes: int) -> Any:
    """R0445 of size 12."""
    with cad.BuildPart() as made:
        with cad.BuildSketch(cad.Plane.YZ) as section:
            cad.Rectangle(12, 7.8, align=(cad.Align.CENTER, cad.Align.MIN))
            cad.chamfer(section.vertices(), 0.39)
            with cad.Locations((-6.38, 5.46), (6.38, 5.46)):
                cad.Circle(1.08, mode=cad.Mode.SUBTRACT)
        cad.extrude(amount=25 * holes - 4)
        with cad.Locations(*((10.5 + 25 * index, 0, 7.8) for index in range(holes))):
            cad.CounterBoreHole(radius=1.75, counter_bore_radius=3, counter_bore_depth=4.8)
    return made.part


def rack() -> Any:
    """A 3939 of 2 m, with all its tooth gaps and holes cut in one boolean."""
    module, slope = 12.5 / math.pi, math.tan(math.radians(20))
    mouth, floor = 3.125 + module * slope, 3.125 - 1.25 * module * slope
    outline = ((-mouth, 0), (mouth, 0), (floor, 2.25 * module), (-floor, 2.25 * module))
    gap = cad.extrude(cad.Polygon(*outline, align=None), 39)
    hole = cad.CounterBoreHole(5.5, 8.5, 10.6, 39)
    tools = [cad.Pos(12.5 * index, 0, 0) * gap for index in range(161)]
    tools += [cad.Pos(50 + 100 * index, 23, 39) * hole for index in range(20)]
    return cad.Box(2000, 39, 39, align=cad.Align.MIN) - tools


if __name__ == "__main__":
    cad.export_step(rail(66), sys.argv[1])
