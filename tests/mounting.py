"""Lays out an axis on a part, for tests of what its pack orders and says."""

from linear_cad import Motion, Plates, part
from linear_cad.families import registry
from linear_cad.mechanics.loads.duty import Duty
from tests.support import make_axis


def arrangement_of(code, plates=None, stroke_mm=500, **guide):
    made, layout = part(code), {"rail_spacing_mm": 600, "carriage_spacing_mm": 500} | guide
    motion = Motion(stroke_mm=stroke_mm, cycles_per_minute=10)
    axis = make_axis(code, guide=layout, motion=motion, plates=plates or Plates())
    return registry.guide(made.family).arrange(made, Duty(axis))


def mounting_of(code, plates=None, **guide):
    return arrangement_of(code, plates, **guide).mounting


def screws_of(mounting, purpose):
    return [line for line in mounting.loose_items if purpose in line.description]
