"""Lays out an axis on a part, for tests of what its pack orders and says."""

from linear_cad import part
from linear_cad.families import registry
from linear_cad.mechanics.duty import Duty
from tests.support import make_axis


def mounting_of(code, **guide):
    made = part(code)
    axis = make_axis(code, guide={"rail_spacing_mm": 600, "carriage_spacing_mm": 500} | guide)
    return registry.family(made.family).arrange(made, Duty(axis)).mounting


def screws_of(mounting, purpose):
    return [line for line in mounting.loose_items if purpose in line.description]
