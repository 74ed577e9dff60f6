"""Bending of a shaft that is held at its ends, by superposing the cases of one load.

The results are per unit of stiffness: divide them by E·I.
"""

from dataclasses import dataclass

import numpy as np

from linear_cad.base.arrays import Array

_POSITIONS = 13  # of the table, over its stroke
_STATIONS = 21  # along the shaft, for the largest deflection


def point_load(L: float, a: Array, x: Array, clamped: bool) -> tuple[Array, Array]:
    """Deflection and slope at x, from a unit load at a."""
    # Beyond the load, the beam is the mirror image of one loaded from the other end.
    beyond = x > a
    a, x = np.where(beyond, L - a, a), np.where(beyond, L - x, x)
    b = L - a
    if clamped:
        sag = b**2 * x**2 * (3 * a * L - (3 * a + b) * x) / (6 * L**3)
        slope = b**2 * x * (2 * a * L - (3 * a + b) * x) / (2 * L**3)
    else:
        sag = b * x * (L**2 - b**2 - x**2) / (6 * L)
        slope = b * (L**2 - b**2 - 3 * x**2) / (6 * L)
    return sag, np.where(beyond, -slope, slope)


def even_load(L: float, x: Array, clamped: bool) -> tuple[Array, Array]:
    """Deflection and slope at x, from a unit load on each unit of length."""
    if clamped:
        return x**2 * (L - x) ** 2 / 24, x * (L - x) * (L - 2 * x) / 12
    return x * (L**3 - 2 * L * x**2 + x**3) / 24, (L**3 - 6 * L * x**2 + 4 * x**3) / 24


@dataclass(frozen=True)
class Beam:
    """The table runs its stroke about the middle of the span."""

    span: float
    stroke: float
    offsets: tuple[float, ...]  # of the bushings, from the table's centre
    clamped: bool

    def worst(self, loads: Array, weight: complex) -> tuple[float, float, float]:
        """The largest deflection; the largest slope at a bushing, and the table's x there.

        `loads` has a row for each load case and a column for each bushing. Forces are complex
        numbers, Fy + i·Fz, and so is the shaft's own `weight` per mm.
        """
        centres = self.span / 2 + np.linspace(-self.stroke / 2, self.stroke / 2, _POSITIONS)
        at = centres[:, None] + self.offsets
        points = np.hstack(
            [at, np.broadcast_to(np.linspace(0, self.span, _STATIONS), (_POSITIONS, _STATIONS))]
        )
        sag, slope = point_load(self.span, at[:, None, :], points[:, :, None], self.clamped)
        own_sag, own_slope = even_load(self.span, points[:, :, None], self.clamped)
        count = len(self.offsets)
        tilts = np.abs(slope[:, :count] @ loads.T + weight * own_slope[:, :count]).max(axis=(1, 2))
        deflection = np.abs(sag @ loads.T + weight * own_sag).max()
        return float(deflection), float(tilts.max()), float(centres[tilts.argmax()])
