"""Axes on cage guides that the tests share."""

from linear_cad import (
    AntiRotation,
    Force,
    Motion,
    check,
)
from linear_cad.workflows.check import arrange
from tests.support import make_axis

SLOW_CYCLE = Motion(stroke_mm=100, cycles_per_minute=10)


def checked(code, rails=2, **guide):
    return check(make_axis(code, rails, 1, guide, motion=SLOW_CYCLE))


def arranged(code, rails=2, **guide):
    return arrange(checked(code, rails, **guide))


def ordered(code, rails=2, **guide):
    """Without the screws."""
    lines = arranged(code, rails, **guide).order_lines()
    return {line.order_code: line.quantity for line in lines if "ISO" not in line.order_code}


def notes(code, rails=2, **guide):
    return " ".join(arranged(code, rails, **guide).mounting.drawing.notes)


FAST_CYCLE = Motion(stroke_mm=100, cycles_per_minute=50)


def axis(part="E-HW15x300", newtons=(0, 0, -9500), at=(0, 0, 0), rails=1, guide=None, **more):
    more.setdefault("motion", FAST_CYCLE)
    more.setdefault("anti_rotation", AntiRotation(y_mm=200 if rails == 1 else 0))
    return make_axis(part, rails, 1, guide, force=(Force(newtons=newtons, at_mm=at),), **more)


def levels_by_code(result):
    """The gravest finding of each code."""
    return {finding.code: finding.level for finding in reversed(result.findings)}
