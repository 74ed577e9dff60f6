"""Loads on the twelve rollers, by the catalogue's own formulas.

Supports A and B are at −Y, C and D at +Y; A and C are at −X. Roller 1 carries a load towards the
rail, roller 2 one that lifts off, roller 3 a side load. l and b are the spacings along and across.
"""

from dataclasses import replace
from fractions import Fraction

import numpy as np

from linear_cad.axis.sections import Guide
from linear_cad.mechanics.loads import life
from linear_cad.mechanics.loads.duty import Duty, PointLoad
from linear_cad.mechanics.verdict.records import Step

SOURCE = "Roller supports Ø 40 to 110: size verification"
_SIGN_X, _SIGN_Y = np.array([-1, 1, -1, 1]), np.array([-1, -1, 1, 1])
_NAMES = [f"{support}{roller}" for support in "ABCD" for roller in "123"]


def roller_loads(duty: Duty, more: tuple[PointLoad, ...] = ()) -> life.Loads:
    guide, drive, rows = duty.axis.guide, duty.axis.drive, np.arange(duty.direction.size)
    along, across = guide.carriage_spacing_mm, guide.rail_spacing_mm
    reaction = PointLoad(rows, np.outer(-duty.wrench[:, 0], (1, 0, 0)), (0, drive.y_mm, drive.z_mm))
    down, side = np.zeros((rows.size, 4)), np.zeros((rows.size, 4))
    # Each force is worked on its own, as the product of its two levers makes the shares nonlinear.
    for at_rows, force, (x, y, z), moment in (*duty.point_loads(), reaction, *more):
        (Fx, Fy, Fz), (Mx, My, Mz) = force.T[:, :, None], 1000 * np.array(moment)
        down[at_rows] += (
            -Fz * (0.5 + _SIGN_Y * y / across) * (0.5 + _SIGN_X * x / along)
            + _SIGN_X * (Fx * z + My) / (2 * along)
            + _SIGN_Y * (Fy * z - Mx) / (2 * across)
        )
        side[at_rows] += Fy * (0.5 + _SIGN_X * x / along) - _SIGN_X * (Fx * y - Mz) / along
    loads = np.stack([down, -down, -_SIGN_Y * side], axis=2).clip(min=0).reshape(-1, 12)
    xs, ys = np.repeat(_SIGN_X * along / 2, 3), np.repeat(_SIGN_Y * across / 2, 3)
    return life.Loads(duty, Fraction(10, 3), xs, ys, loads, loads, names=_NAMES)


def as_one_resultant(duty: Duty) -> life.Loads:
    """The formulas give a corner more from one force than from the same load in parts, or as
    moments. So all is taken together too, with Fz placed no further out than the supports."""
    along, across = duty.axis.guide.carriage_spacing_mm, duty.axis.guide.rail_spacing_mm
    _, _, Fz, Mx, My, _ = duty.wrench.T[:, :, None]
    # Where the resultant stands, as a share of each spacing.
    x, y = (
        np.divide(1000 * moment / spacing, Fz, out=np.zeros_like(Fz), where=Fz != 0).clip(-0.5, 0.5)
        for moment, spacing in ((-My, along), (Mx, across))
    )
    down = -Fz * (0.25 + _SIGN_X * _SIGN_Y * x * y) + 500 * (
        _SIGN_X * My / along - _SIGN_Y * Mx / across
    )
    apart = roller_loads(duty)
    loads = apart.static.copy()
    loads[:, 0::3], loads[:, 1::3] = down.clip(min=0), (-down).clip(min=0)
    return replace(apart, dynamic=loads, static=loads)


def with_tooth_force(duty: Duty, tan_pressure_angle: float) -> life.Loads:
    """The catalogue's formulas leave out the force that parts the teeth."""
    drive, apart = duty.axis.drive, np.abs(duty.wrench[:, 0]) * tan_pressure_angle
    push = PointLoad(
        np.arange(apart.size), np.outer(apart, (0, -1, 0)), (0, drive.y_mm, drive.z_mm)
    )
    return duty.remember(
        ("rollers and teeth", tan_pressure_angle), lambda: roller_loads(duty, (push,))
    )


def load_step(guide: Guide) -> Step:
    return Step(
        "Load on the rollers, summed over each force at (x, y, z); sx and sy are the signs "
        "of the support's place",
        "P1 or −P2 = −Fz·(½ + sy·y/b)(½ + sx·x/l) + sx·Fx·z/(2l) + sy·Fy·z/(2b); P3 = "
        "−sy·(Fy·(½ + sx·x/l) − sx·Fx·y/l). "
        "Below, C is C_w, the basis is k_r · 100 km, and C0 is 0.7 · C_0w, so that S0 is the "
        "catalogue's f_s",
        f"l = {guide.carriage_spacing_mm:g} mm; b = {guide.rail_spacing_mm:g} mm",
        "see the table of each roller; a negative result is no load",
        SOURCE,
    )
