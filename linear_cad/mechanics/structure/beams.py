"""Bending of a shaft that is held at its ends, by superposing the cases of one load.

The results are per unit of stiffness: divide them by E·I.
"""

from dataclasses import dataclass
from functools import cached_property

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
class Bending:
    """The largest deflection, and the largest slope at a load with the case that gives it."""

    sag: float
    slope: float
    x: float  # where that slope is
    load_xs: tuple[float, ...]
    loads: tuple[complex, ...]


@dataclass(frozen=True)
class Beam:
    """The table runs its stroke about the middle of the span.

    Loads have a row for each load case and a column for each offset. Forces are complex numbers,
    Fy + i·Fz, and so is the shaft's own weight per mm.
    """

    span: float
    stroke: float
    offsets: tuple[float, ...]  # of the loads, from the table's centre
    clamped: bool

    @cached_property
    def _load_xs(self) -> Array:
        """A row for each position of the table."""
        centres = self.span / 2 + np.linspace(-self.stroke / 2, self.stroke / 2, _POSITIONS)
        return np.asarray(centres[:, None] + self.offsets)

    def worst(self, loads: Array, weight: complex) -> Bending:
        at, count = self._load_xs, len(self.offsets)
        stations = np.broadcast_to(np.linspace(0, self.span, _STATIONS), (_POSITIONS, _STATIONS))
        points = np.hstack([at, stations])[:, :, None]
        sag, slope = point_load(self.span, at[:, None, :], points, self.clamped)
        own_sag, own_slope = even_load(self.span, points, self.clamped)
        tilts = np.abs(slope[:, :count] @ loads.T + weight * own_slope[:, :count])
        position, column, case = np.unravel_index(tilts.argmax(), tilts.shape)
        return Bending(
            float(np.abs(sag @ loads.T + weight * own_sag).max()),
            float(tilts.max()),
            float(at[position, column]),
            tuple(at[position].tolist()),
            tuple(loads[case].tolist()),
        )

    def sags_at_loads(self) -> tuple[Array, Array]:
        """By position and load: from a unit load at each load's place, and from a unit weight."""
        at = self._load_xs
        from_loads, _ = point_load(self.span, at[:, None, :], at[:, :, None], self.clamped)
        return from_loads, even_load(self.span, at, self.clamped)[0]

    def end_loads(self, loads: Array, weight: complex) -> tuple[Array, Array]:
        """The force in N and the moment in N·mm on either end, for each case and position."""
        L = self.span
        a = np.vstack([self._load_xs, L - self._load_xs])
        b = L - a
        if not self.clamped:
            force = (b / L @ loads.T).ravel() + weight * L / 2
            return force, np.zeros_like(force)
        force = (b**2 * (3 * a + b) / L**3 @ loads.T).ravel() + weight * L / 2
        return force, (a * b**2 / L**2 @ loads.T).ravel() + weight * L**2 / 12
