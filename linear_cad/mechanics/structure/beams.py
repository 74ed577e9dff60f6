"""Bending of a shaft that is held at its ends, by superposing the cases of one load.

The results are per unit of stiffness: divide them by E·I.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from linear_cad.base.arrays import Array

_POSITIONS = 13  # of the table, over its stroke
_STATIONS = 21  # along the shaft, for the largest deflection


class Curve(NamedTuple):
    """A beam's deflection and slope, each times E·I."""

    sag: Array
    slope: Array


class Influence(NamedTuple):
    """The sag under each load, times E·I, with a row for each position of the table."""

    of_loads: Array  # from 1 N at the place of each load
    of_weight: Array  # from 1 N on each mm of the beam


class EndLoads(NamedTuple):
    """What a beam's end puts on its holder, for each load case and position of the table."""

    force_n: Array
    moment_nmm: Array


def point_load(L: float, a: Array, x: Array, clamped: bool) -> Curve:
    """The curve at `x` of a beam of span `L`, under 1 N at `a`; lengths are in mm.

    With b = L − a and x ≤ a, by the theory of Euler and Bernoulli:

        ends supported:  E·I·w = b·x·(L² − b² − x²) / (6·L)
        ends `clamped`:  E·I·w = b²·x²·(3·a·L − (3·a + b)·x) / (6·L³)
    """
    # Beyond the load, the beam is the mirror image of one loaded from the other end.
    beyond = x > a
    a = np.where(beyond, L - a, a)
    x = np.where(beyond, L - x, x)
    b = L - a
    if clamped:
        sag = b**2 * x**2 * (3 * a * L - (3 * a + b) * x) / (6 * L**3)
        slope = b**2 * x * (2 * a * L - (3 * a + b) * x) / (2 * L**3)
    else:
        sag = b * x * (L**2 - b**2 - x**2) / (6 * L)
        slope = b * (L**2 - b**2 - 3 * x**2) / (6 * L)
    return Curve(sag, np.where(beyond, -slope, slope))


def even_load(L: float, x: Array, clamped: bool) -> Curve:
    """The curve at `x` of a beam of span `L`, under 1 N on each mm; lengths are in mm.

    By the theory of Euler and Bernoulli:

        ends supported:  E·I·w = x·(L³ − 2·L·x² + x³) / 24
        ends `clamped`:  E·I·w = x²·(L − x)² / 24
    """
    if clamped:
        sag = x**2 * (L - x) ** 2 / 24
        slope = x * (L - x) * (L - 2 * x) / 12
    else:
        sag = x * (L**3 - 2 * L * x**2 + x**3) / 24
        slope = (L**3 - 6 * L * x**2 + 4 * x**3) / 24
    return Curve(sag, slope)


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
        """The largest sag and slope over the stroke, under `loads` and the beam's `weight`."""
        at = self._load_xs
        count = len(self.offsets)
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

    def sags_at_loads(self) -> Influence:
        """How far the beam gives under each bearing, for a displacement by virtual work."""
        at = self._load_xs
        of_loads = point_load(self.span, at[:, None, :], at[:, :, None], self.clamped)
        of_weight = even_load(self.span, at, self.clamped)
        return Influence(of_loads.sag, of_weight.sag)

    def end_loads(self, loads: Array, weight: complex) -> EndLoads:
        """The reactions at either end, under `loads` in N and the beam's `weight` in N/mm.

        For a load F at a from that end and b from the other, and the weight q on the span L:

            supported:  R = F·b/L + q·L/2
            clamped:    R = F·b²·(3·a + b)/L³ + q·L/2,  M = F·a·b²/L² + q·L²/12
        """
        L = self.span
        a = np.vstack([self._load_xs, L - self._load_xs])
        b = L - a
        if not self.clamped:
            force = (b / L @ loads.T).ravel() + weight * L / 2
            return EndLoads(force, np.zeros_like(force))
        force = (b**2 * (3 * a + b) / L**3 @ loads.T).ravel() + weight * L / 2
        moment = (a * b**2 / L**2 @ loads.T).ravel() + weight * L**2 / 12
        return EndLoads(force, moment)
