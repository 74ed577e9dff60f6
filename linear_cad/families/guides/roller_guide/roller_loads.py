"""Loads on the twelve rollers, by the catalogue's own formulas.

Supports A and B are at −Y, C and D at +Y; A and C are at −X. Roller 1 carries a load towards the
rail, roller 2 one that lifts off, roller 3 a side load. l and b are the spacings along and across.
"""

from dataclasses import replace
from fractions import Fraction

import numpy as np

from linear_cad.axis.sections import Guide
from linear_cad.base.arrays import Array
from linear_cad.mechanics.loads.bearing_loads import Loads
from linear_cad.mechanics.loads.duty import Duty, PointLoad
from linear_cad.mechanics.verdict.records import Step

SOURCE = "Roller supports Ø 40 to 110: size verification"

# The columns of the loads are A1, A2, A3, B1 and so on.
ROLLER_NAMES = [f"{support}{roller}" for support in "ABCD" for roller in "123"]
MAIN_ROLLERS = range(0, 12, 3)
COUNTER_ROLLERS = range(1, 12, 3)
SIDE_ROLLERS = range(2, 12, 3)

# The conditions under which the rollers are rated, as the findings name them.
AS_PRINTED = ""
AS_ONE_RESULTANT = "as one resultant"
WITH_TOOTH_FORCE = "with the tooth force"

_SIGN_X = np.array([-1, 1, -1, 1])  # of the place of each support
_SIGN_Y = np.array([-1, -1, 1, 1])
_LIFE_EXPONENT = Fraction(10, 3)
_NOTICEABLY_MORE = 1.001
NO_LOAD_N = 1e-6


def load_cases(duty: Duty) -> dict[str, Loads]:
    """The loads under `duty`, by condition: AS_PRINTED, then each harder one that applies."""
    printed = duty.remember("rollers", lambda: _roller_loads(duty))
    cases = {AS_PRINTED: printed}
    lumped = duty.remember("one resultant", lambda: _as_one_resultant(duty, printed))
    # The cycle is judged apart, since a static case must not hide what shortens the life.
    is_harder = any(
        lumped.static[rows].max() > _NOTICEABLY_MORE * printed.static[rows].max()
        for rows in (slice(duty.cycle_rows), slice(None))
    )
    if is_harder:
        cases[AS_ONE_RESULTANT] = lumped
    has_feed_force = np.abs(duty.wrench[:, 0]).max() > NO_LOAD_N
    if duty.separating_ratio and has_feed_force:
        key = ("rollers and teeth", duty.separating_ratio)
        cases[WITH_TOOTH_FORCE] = duty.remember(key, lambda: _with_tooth_force(duty))
    return cases


def _at_drive(duty: Duty, force_n: Array, direction: tuple[int, int, int]) -> PointLoad:
    """A force on the drive's line, which has a size for each row of the duty."""
    place = (0, duty.axis.drive.y_mm, duty.axis.drive.z_mm)
    return PointLoad(np.arange(force_n.size), np.outer(force_n, direction), place)


def _roller_loads(duty: Duty, further: tuple[PointLoad, ...] = ()) -> Loads:
    """The loads from the duty, the drive's reaction and any further forces; see `load_step`."""
    along = duty.axis.guide.carriage_spacing_mm
    across = duty.axis.guide.rail_spacing_mm
    reaction = _at_drive(duty, -duty.wrench[:, 0], (1, 0, 0))
    down = np.zeros((duty.direction.size, 4))  # on each support
    sideways = np.zeros((duty.direction.size, 4))
    # Each force is worked on its own, as the product of its two levers makes the shares nonlinear.
    for load in (*duty.point_loads(), reaction, *further):
        rows = load.rows
        x, y, z = load.at_mm
        Fx, Fy, Fz = load.force.T[:, :, None]
        Mx, My, Mz = 1000 * np.array(load.moment)  # in N·mm
        share_along = 0.5 + _SIGN_X * x / along
        share_across = 0.5 + _SIGN_Y * y / across
        from_pitch = _SIGN_X * (Fx * z + My) / (2 * along)
        from_roll = _SIGN_Y * (Fy * z - Mx) / (2 * across)
        from_yaw = -_SIGN_X * (Fx * y - Mz) / along
        down[rows] += -Fz * share_across * share_along + from_pitch + from_roll
        sideways[rows] += Fy * share_along + from_yaw
    by_support = np.stack([down, -down, -_SIGN_Y * sideways], axis=2)
    loads = by_support.clip(min=0).reshape(-1, len(ROLLER_NAMES))  # a roller cannot pull
    xs = np.repeat(_SIGN_X * along / 2, 3)
    ys = np.repeat(_SIGN_Y * across / 2, 3)
    return Loads(duty, _LIFE_EXPONENT, xs, ys, loads, loads, names=ROLLER_NAMES)


def _as_one_resultant(duty: Duty, printed: Loads) -> Loads:
    """The loads if all forces are taken together, with Fz no further out than the supports.

    This is our own check. The formulas give a corner more from one force than from the same load
    in parts, or as moments.
    """
    along = duty.axis.guide.carriage_spacing_mm
    across = duty.axis.guide.rail_spacing_mm
    _, _, Fz, Mx, My, _ = duty.wrench.T[:, :, None]
    x_share = _share_off_centre(-1000 * My / along, Fz)
    y_share = _share_off_centre(1000 * Mx / across, Fz)
    from_force = -Fz * (0.25 + _SIGN_X * _SIGN_Y * x_share * y_share)
    from_moments = 1000 / 2 * (_SIGN_X * My / along - _SIGN_Y * Mx / across)
    down = from_force + from_moments
    loads = printed.static.copy()
    loads[:, MAIN_ROLLERS] = down.clip(min=0)
    loads[:, COUNTER_ROLLERS] = (-down).clip(min=0)
    return replace(printed, dynamic=loads, static=loads)


def _share_off_centre(couple_n: Array, Fz: Array) -> Array:
    """Where Fz must stand to make this couple, as a share of the spacing within ±½."""
    share = np.divide(couple_n, Fz, out=np.zeros_like(Fz), where=Fz != 0)
    return np.asarray(share.clip(-0.5, 0.5))


def _with_tooth_force(duty: Duty) -> Loads:
    """The catalogue's formulas leave out the force that parts the teeth of rack and pinion."""
    separating_n = np.abs(duty.wrench[:, 0]) * duty.separating_ratio
    return _roller_loads(duty, (_at_drive(duty, separating_n, (0, -1, 0)),))


def load_step(guide: Guide) -> Step:
    """The report's step that gives the formulas, with the spacings of `guide`."""
    return Step(
        "Load on the rollers, summed over each force at (x, y, z); "
        "sx and sy are the signs of the support's place",
        "P1 or −P2 = −Fz·(½ + sy·y/b)(½ + sx·x/l) + sx·Fx·z/(2l) + sy·Fy·z/(2b); "
        "P3 = −sy·(Fy·(½ + sx·x/l) − sx·Fx·y/l). "
        "Below, C is C_w, the basis is k_r · 100 km, and C0 is 0.7 · C_0w, "
        "so that S0 is the catalogue's f_s",
        f"l = {guide.carriage_spacing_mm:g} mm; b = {guide.rail_spacing_mm:g} mm",
        "see the table of each roller; a negative result is no load",
        SOURCE,
    )
