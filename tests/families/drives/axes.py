"""Shorthand for driven axes. Their guide prints no friction, so that a sum by hand is exact."""

from functools import partial

import pytest

from linear_cad import Drive, Force, Mass, Motion, Motor, check
from tests.support import make_axis

CARRIAGE = "SBR16UU"
VERTICAL = {"mounting": "vertical"}
# Each motion has ramps, and even the gentlest add a little to a steady force.
approx = partial(pytest.approx, rel=1e-3)


def driven_axis(drive, motor=None, kg=0, fx=0, guide=None, carriage=CARRIAGE, **sections):
    """`drive` and `motor` are codes or sections; `fx` is a force along X in both directions."""
    if fx:
        sections["force"] = (Force(newtons=(fx, 0, 0)),)
    if kg:
        sections["mass"] = (Mass(kg=kg),)
    if not {"phase", "cycle"} & sections.keys():
        sections.setdefault("motion", move())
    return make_axis(
        carriage,
        guide=guide,
        drive=Drive(part=drive) if isinstance(drive, str) else drive,
        motor=Motor(part=motor) if isinstance(motor, str) else motor,
        **sections,
    )


def driven(*arguments, **keys):
    return check(driven_axis(*arguments, **keys))


def move(speed=0.1, acceleration=None, stroke=500, **keys):
    """Without an `acceleration` the ramps fill the stroke."""
    return Motion(stroke_mm=stroke, speed_m_s=speed, acceleration_m_s2=acceleration, **keys)


def level(result, code):
    """That of the gravest finding with this `code`; None without one."""
    levels = {each.level for each in result.findings if each.code == code}
    return next((x for x in ("fail", "unverified", "warning", "note") if x in levels), None)


def moving_kg(result):
    return float(result.drive["moving_mass"])


def placed(result, name):
    (placement,) = (each for each in result.arrangement.placements if each.name == name)
    return placement


def middle_x(result, name):
    """Of that part's envelope, at the start of the stroke."""
    box = placed(result, name).box
    return (box.low[0] + box.high[0]) / 2
