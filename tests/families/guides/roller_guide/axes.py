"""Axes on roller supports, and probes of solids, that the tests share."""

from OCP.BRepClass3d import BRepClass3d_SolidClassifier
from OCP.gp import gp_Pnt

from linear_cad import Force, Motion, check
from linear_cad.workflows.check import arrange
from tests.support import make_axis


def laid_out(code="RB 72.1R", stroke_mm=300, **guide):
    layout = {"carriage_spacing_mm": 300, "rail_spacing_mm": 700} | guide
    motion = Motion(stroke_mm=stroke_mm, cycles_per_minute=1)
    return arrange(check(make_axis(code, guide=layout, motion=motion)))


def is_inside(shape, *point):
    return BRepClass3d_SolidClassifier(shape, gp_Pnt(*point), 1e-7).State().name == "TopAbs_IN"


def boundary(inside, low, high):
    """Between a value that is inside and one that is not."""
    for _ in range(25):
        middle = (low + high) / 2
        if inside(middle):
            low = middle
        else:
            high = middle
    return low


LAYOUT = {"carriage_spacing_mm": 1000, "rail_spacing_mm": 500, "rack_drive": False}


WEIGHT = Force(newtons=(0, 0, -16_000), at_mm=(-400, -150, 0))


def rated(*forces, part="RB 72.1R", guide=None, **sections):
    return check(make_axis(part, guide=LAYOUT | (guide or {}), force=forces, **sections))


def levels_by_code(result):
    """The gravest finding of each code."""
    return {finding.code: finding.level for finding in reversed(result.findings)}
