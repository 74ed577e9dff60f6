"""Shares a load over equal bearings under a rigid table."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from linear_cad.axis.sections import Guide
from linear_cad.base.arrays import Array
from linear_cad.base.numbers import format_plain
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.verdict.records import Step


@dataclass(frozen=True)
class Shares:
    """What the table puts on each bearing at (x_mm, y_mm), in N and Nm.

    Forces have a row for each row of the duty and a column for each bearing. Moments are alike for
    all bearings, and have one column.
    """

    x_mm: Array
    y_mm: Array
    Fy: Array
    Fz: Array  # positive lifts the bearing off its rail
    Mx: Array
    My: Array
    Mz: Array

    @cached_property
    def has_roll(self) -> bool:
        """True if a bearing must hold a moment about X by itself."""
        return bool(np.abs(self.Mx).max() > 1e-9)

    @cached_property
    def has_pitch_or_yaw(self) -> bool:
        """True if a bearing must hold a moment about Y or Z by itself."""
        return bool(np.hypot(self.My, self.Mz).max() > 1e-9)

    @cached_property
    def wrenches(self) -> Array:
        """Fx to Mz, by row and bearing."""
        loads = np.broadcast_arrays(0.0, self.Fy, self.Fz, self.Mx, self.My, self.Mz)
        return np.stack(loads, axis=2)

    @cached_property
    def components(self) -> dict[str, Array]:
        """What reaches the bearings, for the report."""
        moments = {"Mx [Nm]": self.Mx, "My [Nm]": self.My, "Mz [Nm]": self.Mz}
        carried = {name: values for name, values in moments.items() if values.any()}
        return {"Fy [N]": self.Fy, "Fz [N]": self.Fz, **carried}


def rigid_table_shares(duty: Duty, pitch: float = 1, yaw: float = 1) -> Shares:
    """The shares of `duty`, with My and Mz multiplied by `pitch` and `yaw`."""
    return duty.remember(
        ("rigid table", pitch, yaw),
        lambda: share(duty.axis.guide, duty.wrench * (1, 1, 1, 1, pitch, yaw)),
    )


def share(guide: Guide, wrench: Array) -> Shares:
    """Shares each row of `wrench` over the n bearings of `guide`, by the statics of a rigid table.

        Fz_i = Fz/n + Mx·y_i/Σy² − My·x_i/Σx²
        Fy_i = Fy/n + Mz·x_i/Σx²

    Forces are in N, moments in Nm, and the places x_i and y_i in m. Where the layout has no lever
    for a moment, each bearing takes 1/n of it. Bearings take no force along X, so two rails give
    no lever about Z.
    """
    grid_x, grid_y = np.meshgrid(guide.carriage_xs, guide.rail_ys)
    x_mm = grid_x.ravel()
    y_mm = grid_y.ravel()
    x = x_mm / 1000
    y = y_mm / 1000
    count = x.size
    _, Fy, Fz, Mx, My, Mz = wrench.T[:, :, np.newaxis]
    side = np.tile(Fy / count, count)
    lift = np.tile(Fz / count, count)
    no_moment = np.zeros_like(Mx)
    if guide.rails > 1:
        lift = lift + Mx * y / (y @ y)
        Mx = no_moment
    if guide.carriages_per_rail > 1:
        lift = lift - My * x / (x @ x)
        side = side + Mz * x / (x @ x)
        My = no_moment
        Mz = no_moment
    return Shares(x_mm, y_mm, side, lift, Mx / count, My / count, Mz / count)


def sharing_step(guide: Guide, shares: Shares) -> Step:
    """The report's line on how `guide` comes to these `shares`."""
    lift = "Fz_i = Fz/n"
    side = "Fy_i = Fy/n"
    moments = []
    if guide.rails > 1:
        lift += " + Mx·y_i/Σy²"
    else:
        moments.append("Mx_i = Mx/n")
    if guide.carriages_per_rail > 1:
        lift += " − My·x_i/Σx²"
        side += " + Mz·x_i/Σx²"
    else:
        moments += ["My_i = My/n", "Mz_i = Mz/n"]
    x = shares.x_mm / 1000
    y = shares.y_mm / 1000
    return Step(
        "Load on bearing i, at x_i and y_i in m",
        "; ".join([lift, side, *moments]),
        f"n = {x.size}; Σx² = {format_plain(float(x @ x), 9)} m²; Σy² = "
        f"{format_plain(float(y @ y), 9)} m²",
        "see the table of each bearing",
        "Statics of a rigid table on equally stiff bearings",
    )
