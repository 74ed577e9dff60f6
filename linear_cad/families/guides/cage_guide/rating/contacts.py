"""Shares a load among preloaded rows of rolling elements under a rigid table.

An element squeezed by δ pushes back with c·δ^n, and one that is lifted with nothing. The table's
five small movements are found by Newton's method on the elastic energy, which is convex.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from linear_cad.base.arrays import Array

_MOST_SLICES = 24  # a longer row is summed in this many equal groups of elements
_CASES_AT_ONCE = 512  # so that the arrays of an iteration stay in the processor's cache
_MOST_ITERATIONS = 60
_MOST_STEP_CUTS = 30
_SOLVED_ERROR = 1e-7  # of the load: the force out of balance at which the iteration ends
_HELD_ERROR = 1e-4  # and that up to which the rows count as carrying the load
_ESCAPED = 1e4  # times the typical squeeze: the table has left its rows


@dataclass(frozen=True)
class ContactRow:
    """A row of `count` like elements along X, `pitch` mm apart and centred on x = 0."""

    y: float
    normal: tuple[float, float]  # in Y and Z, of the force that the row puts on the table
    count: int
    pitch: float
    stiffness: float  # c, in N and µm
    preload_n: float = 0  # on each element


@dataclass(frozen=True)
class Contacts:
    """The solution. Each array has a line for each load case, and a column for each ContactRow."""

    highest_n: Array  # on one element
    lowest_n: Array
    total_n: Array
    movement: Array  # five columns instead: along Y and Z in µm, about X, Y and Z in µm per mm
    is_held: Array  # one value for each case: whether the rows can carry it at all


class _Balance(NamedTuple):
    """Where the iteration ended, with a line for each load case."""

    moves: Array
    row_forces_n: Array
    is_held: Array


class _Slices:
    """The rows, each cut into slices whose elements are taken to be squeezed alike.

    Turns are multiplied, and moments divided, by `arm_mm`. All five movements are then in µm, and
    all five loads in N, which keeps the equations well conditioned.
    """

    def __init__(self, rows: Sequence[ContactRow], exponent: float) -> None:
        self.rows = rows
        self.exponent = exponent
        self.arm_mm = max(max(row.count * row.pitch, abs(row.y)) for row in rows) / 2
        counts = [min(row.count, _MOST_SLICES) for row in rows]
        self.row_starts = np.cumsum([0, *counts[:-1]])
        levers = []
        stiffnesses = []
        for row, count in zip(rows, counts, strict=True):
            centres = (np.arange(count) - (count - 1) / 2) * row.count * row.pitch / count
            levers.append(self._levers_at(row, centres))
            stiffnesses.append(row.stiffness * row.count / count)
        self.levers = np.vstack(levers)
        self.stiffness = np.repeat(stiffnesses, counts)
        self.row_preload_um = np.array(
            [(row.preload_n / row.stiffness) ** (1 / exponent) for row in rows]
        )
        self.preload_um = np.repeat(self.row_preload_um, counts)
        # For each slice, its 5 × 5 share of the stiffness matrix, flattened.
        self.lever_products = (self.levers[:, :, None] * self.levers[:, None, :]).reshape(-1, 25)

    def _levers_at(self, row: ContactRow, xs: Array) -> Array:
        """How far each of the five movements lifts the row's elements at `xs`."""
        normal_y, normal_z = row.normal
        ones = np.ones_like(xs)
        along_y = normal_y * ones
        along_z = normal_z * ones
        about_x = normal_z * row.y / self.arm_mm * ones
        about_y = -normal_z * xs / self.arm_mm
        about_z = normal_y * xs / self.arm_mm
        return np.column_stack([along_y, along_z, about_x, about_y, about_z])

    def squeeze_um(self, moves: Array) -> Array:
        """Of each slice, after the table has moved."""
        return np.asarray((self.preload_um - moves @ self.levers.T).clip(min=0))

    def energy(self, moves: Array, loads: Array) -> Array:
        """The elastic energy less the work of the loads. It is least where they balance."""
        squeeze_um = self.squeeze_um(moves)
        forces_n = self.secant_stiffness(squeeze_um) * squeeze_um
        return self.energy_with(squeeze_um, forces_n, moves, loads)

    def energy_with(self, squeeze_um: Array, forces_n: Array, moves: Array, loads: Array) -> Array:
        """The same, where the slices' `squeeze_um` and `forces_n` after `moves` are at hand."""
        elastic = np.einsum("cs,cs->c", forces_n, squeeze_um) / (self.exponent + 1)
        return np.asarray(elastic - (loads * moves).sum(axis=1))

    def secant_stiffness(self, squeeze_um: Array) -> Array:
        """Force over squeeze of each slice, c·δ^(n − 1) in N/µm; 0 for one that is lifted."""
        is_pressed = squeeze_um > 0
        # Vector units raise 0 to a power several times more slowly than 1.
        secants = (squeeze_um + ~is_pressed) ** (self.exponent - 1)
        secants *= is_pressed
        secants *= self.stiffness
        return np.asarray(secants)

    def tangent_stiffness(self, secants: Array) -> Array:
        """A 5 × 5 matrix for each load case, from the `secants` of its slices."""
        flattened = self.exponent * (secants @ self.lever_products)
        return np.asarray(flattened.reshape(-1, 5, 5))

    def end_forces_n(self, moves: Array) -> Array:
        """The force on the first and the last element, by load case, row and end."""
        levers = []
        for row in self.rows:
            end_xs = np.array([-0.5, 0.5]) * (row.count - 1) * row.pitch
            levers.append(self._levers_at(row, end_xs))
        lift_um = np.einsum("rej,cj->cre", np.stack(levers), moves)
        squeeze_um = (self.row_preload_um[:, None] - lift_um).clip(min=0)
        stiffness = np.array([row.stiffness for row in self.rows])
        return np.asarray(squeeze_um**self.exponent * stiffness[:, None])


def solve(rows: Sequence[ContactRow], loads: Array, exponent: float) -> Contacts:
    """The forces on the elements of `rows`, each of which follows Q = c·δ^`exponent`.

    `loads` has a line for each case, with Fy and Fz in N and Mx, My and Mz in Nm, about the middle
    of the rows. A case that is not held has no highest or total force.
    """
    return _solve(tuple(rows), np.asarray(loads, dtype=float).tobytes(), exponent)


@lru_cache(maxsize=16)
def _solve(rows: tuple[ContactRow, ...], load_bytes: bytes, exponent: float) -> Contacts:
    """Remembered, as most changes that the search for remedies tries leave the loads alone."""
    slices = _Slices(rows, exponent)
    arm = slices.arm_mm
    loads = np.frombuffer(load_bytes).reshape(-1, 5) * (1, 1, 1000 / arm, 1000 / arm, 1000 / arm)
    starts = range(0, len(loads), _CASES_AT_ONCE)
    batches = [_find_balance(slices, loads[start : start + _CASES_AT_ONCE]) for start in starts]
    balance = _Balance(*map(np.concatenate, zip(*batches, strict=True)))
    end_forces = slices.end_forces_n(balance.moves)
    is_held = balance.is_held[:, None]
    return Contacts(
        highest_n=np.where(is_held, end_forces.max(axis=2), 0),
        lowest_n=end_forces.min(axis=2),
        total_n=np.where(is_held, balance.row_forces_n, 0),
        movement=balance.moves / (1, 1, arm, arm, arm),
        is_held=balance.is_held,
    )


def _find_balance(slices: _Slices, loads: Array) -> _Balance:
    """Newton's method, for all load cases at once."""
    exponent = slices.exponent
    total_stiffness = slices.stiffness.sum()
    preload_n = slices.stiffness @ slices.preload_um**exponent
    typical_n = np.abs(loads).sum(axis=1) + preload_n + 1e-9  # never 0, since it divides
    typical_um = (typical_n / total_stiffness) ** (1 / exponent)
    # A trace of stiffness everywhere keeps the steps finite where no element holds.
    all_in_contact = (slices.stiffness @ slices.lever_products).reshape(5, 5)
    all_in_contact += 1e-3 * total_stiffness * np.eye(5)
    typical_stiffness = all_in_contact * (typical_um ** (exponent - 1))[:, None, None]

    moves = _solve_each(typical_stiffness, loads)
    forces_n = np.zeros((len(loads), len(slices.stiffness)))
    is_held = np.zeros(len(loads), dtype=bool)
    cases = np.arange(len(loads))  # those that are still open
    for _ in range(_MOST_ITERATIONS):
        squeeze_um = slices.squeeze_um(moves[cases])
        secants = slices.secant_stiffness(squeeze_um)
        pushes_n = secants * squeeze_um
        forces_n[cases] = pushes_n
        unbalanced = loads[cases] + pushes_n @ slices.levers
        error = np.abs(unbalanced).sum(axis=1) / typical_n[cases]
        has_escaped = np.abs(moves[cases]).max(axis=1) > _ESCAPED * typical_um[cases]
        is_held[cases] = (error < _HELD_ERROR) & ~has_escaped
        is_open = (error > _SOLVED_ERROR) & ~has_escaped
        if not is_open.any():
            break
        energy = slices.energy_with(squeeze_um, pushes_n, moves[cases], loads[cases])[is_open]
        cases = cases[is_open]
        stiffness = slices.tangent_stiffness(secants)[is_open] + 1e-7 * typical_stiffness[cases]
        step = _solve_each(stiffness, unbalanced[is_open])
        moves[cases] += _downhill(slices, moves[cases], step, loads[cases], energy)
    return _Balance(moves, np.add.reduceat(forces_n, slices.row_starts, axis=1), is_held)


def _solve_each(matrices: Array, vectors: Array) -> Array:
    return np.asarray(np.linalg.solve(matrices, vectors[:, :, None])[:, :, 0])


def _downhill(slices: _Slices, moves: Array, step: Array, loads: Array, before: Array) -> Array:
    """The step, cut to a third for each case as often as it would raise the energy `before`."""
    step = step.copy()
    allowed = before + 1e-12 * np.abs(before)
    worse = np.arange(len(step))
    for _ in range(_MOST_STEP_CUTS):
        worse = worse[slices.energy(moves[worse] + step[worse], loads[worse]) > allowed[worse]]
        if not worse.size:
            break
        step[worse] /= 3
    return step
