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
    """Forces have a row a segment and a column a bearing; moments are alike for all bearings."""

    x_mm: Array
    y_mm: Array
    Fy: Array
    Fz: Array  # positive lifts the bearing off its rail
    Mx: Array
    My: Array
    Mz: Array

    @cached_property
    def has_roll(self) -> bool:
        return bool(np.abs(self.Mx).max() > 1e-9)

    @cached_property
    def has_pitch_or_yaw(self) -> bool:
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
    """With My and Mz multiplied by `pitch` and `yaw`."""
    return duty.remember(
        ("rigid table", pitch, yaw),
        lambda: share(duty.axis.guide, duty.wrench * (1, 1, 1, 1, pitch, yaw)),
    )


def share(guide: Guide, wrench: Array) -> Shares:
    """A moment becomes force pairs where the layout has a lever for it; else it is split evenly.

    Bearings take no force along X, so two rails give no lever about Z.
    """
    x_mm, y_mm = (grid.ravel() for grid in np.meshgrid(guide.carriage_xs, guide.rail_ys))
    x, y, count = x_mm / 1000, y_mm / 1000, x_mm.size
    _, Fy, Fz, Mx, My, Mz = wrench.T[:, :, np.newaxis]
    side, lift = np.tile(Fy / count, count), np.tile(Fz / count, count)
    none = np.zeros_like(Mx)
    if guide.rails > 1:
        lift, Mx = lift + Mx * y / (y @ y), none
    if guide.carriages_per_rail > 1:
        lift, My = lift - My * x / (x @ x), none
        side, Mz = side + Mz * x / (x @ x), none
    return Shares(x_mm, y_mm, side, lift, Mx / count, My / count, Mz / count)


def sharing_step(guide: Guide, shares: Shares) -> Step:
    lift, side, moments = "Fz_i = Fz/n", "Fy_i = Fy/n", []
    if guide.rails > 1:
        lift += " + Mx·y_i/Σy²"
    else:
        moments.append("Mx_i = Mx/n")
    if guide.carriages_per_rail > 1:
        lift, side = f"{lift} − My·x_i/Σx²", f"{side} + Mz·x_i/Σx²"
    else:
        moments += ["My_i = My/n", "Mz_i = Mz/n"]
    x, y = shares.x_mm / 1000, shares.y_mm / 1000
    return Step(
        "Load on bearing i, at x_i and y_i in m",
        "; ".join([lift, side, *moments]),
        f"n = {x.size}; Σx² = {format_plain(float(x @ x), 9)} m²; Σy² = "
        f"{format_plain(float(y @ y), 9)} m²",
        "see the table of each bearing",
        "Statics of a rigid table on equally stiff bearings",
    )
