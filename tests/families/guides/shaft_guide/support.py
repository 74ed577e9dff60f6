"""Axes on shafts, and ways to read their results."""

from linear_cad import Force, Motion, part
from tests.support import make_axis


def cycling_axis(part, newtons=(0, 0, -400), stroke=400, moment=(0, 0, 0), **more):
    more["guide"] = {"carriage_spacing_mm": 150} | more.get("guide", {})
    more.setdefault("motion", Motion(stroke_mm=stroke, cycles_per_minute=30))
    return make_axis(part, force=[Force(newtons=newtons, newton_metres=moment)], **more)


def light_axis(code, newtons=(0, 0, -40), moment=(0, 0, 0), **more):
    more.setdefault("motion", Motion(stroke_mm=200, speed_m_s=0.2, acceleration_m_s2=1))
    return make_axis(code, force=[Force(newtons=newtons, newton_metres=moment)], **more)


def values(code, *names):
    data = part(code).data
    return [data[name].value if name in data else None for name in names]


def levels_by_code(result):
    """The gravest finding of each code."""
    return {finding.code: finding.level for finding in reversed(result.findings)}
