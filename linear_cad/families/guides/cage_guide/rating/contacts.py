"""Shares a load among preloaded rows of rolling elements under a rigid table.

An element squeezed by δ pushes back with c·δ^n, and one that is lifted with nothing. The table's
five small movements are found by Newton's method on the elastic energy, which is convex.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from linear_cad.base.arrays import Array

_SLICES = 24  # a longer row is summed in this many equal groups of elements
_ITERATIONS = 60
_TOLERANCE = 1e-7


@dataclass(frozen=True)
class ContactRow:
    y: float
    normal: tuple[float, float]  # in Y and Z, of the force that the row puts on the table
    count: int
    pitch: float
    stiffness: float  # c, in N and µm
    preload_n: float = 0  # on each element


@dataclass(frozen=True)
class Contacts:
    """Arrays have a row a load case and a column a row of elements."""

    highest_n: Array  # on one element
    lowest_n: Array
    total_n: Array
    movement: Array  # of the table: along Y and Z in µm, about X, Y and Z in µm per mm
    held: Array  # for each case, whether the rows can carry it at all


def _levers(row: ContactRow, xs: Array, scale: float) -> Array:
    """How far a movement along Y and Z, or about X, Y and Z, lifts the elements at `xs`."""
    (ny, nz), ones = row.normal, np.ones_like(xs)
    return np.column_stack(
        [ny * ones, nz * ones, nz * row.y / scale * ones, -nz * xs / scale, ny * xs / scale]
    )


def solve(rows: Sequence[ContactRow], loads: Array, power: float) -> Contacts:
    """`loads` has the columns Fy, Fz in N and Mx, My, Mz in Nm, about the middle of the rows."""
    scale = max(max(row.count * row.pitch, abs(row.y)) for row in rows) / 2
    slices = [min(row.count, _SLICES) for row in rows]
    levers = np.vstack(
        [
            _levers(row, (np.arange(k) - (k - 1) / 2) * row.count * row.pitch / k, scale)
            for row, k in zip(rows, slices, strict=True)
        ]
    )
    weight = np.repeat(
        [row.stiffness * row.count / k for row, k in zip(rows, slices, strict=True)], slices
    )
    row_squeeze = np.array([(row.preload_n / row.stiffness) ** (1 / power) for row in rows])
    squeeze, target = (
        np.repeat(row_squeeze, slices),
        loads * (1, 1, 1000 / scale, 1000 / scale, 1000 / scale),
    )
    size = np.abs(target).sum(axis=1) + weight @ squeeze**power + 1e-9
    products = (levers[:, :, None] * levers[:, None, :]).reshape(-1, 25)
    typical = (size / weight.sum()) ** (1 / power)
    # A trace of stiffness everywhere keeps the steps finite where no element holds.
    whole = (weight @ products).reshape(5, 5) + 1e-3 * weight.sum() * np.eye(5)
    softest = whole * (typical ** (power - 1))[:, None, None]

    def energy(moves: Array) -> Array:
        pressed = (squeeze - moves @ levers.T).clip(min=0)
        return np.asarray(
            pressed ** (power + 1) @ weight / (power + 1) - (target * moves).sum(axis=1)
        )

    moves = np.linalg.solve(softest, target[:, :, None])[:, :, 0]
    for _ in range(_ITERATIONS):
        pressed = (squeeze - moves @ levers.T).clip(min=0)
        unbalanced = target + (weight * pressed**power) @ levers
        error = np.abs(unbalanced).sum(axis=1) / size
        escaped = np.abs(moves).max(axis=1) > 1e4 * typical
        active = (error > _TOLERANCE) & ~escaped
        if not active.any():
            break
        tangent = (
            (power * weight * np.where(pressed > 0, pressed ** (power - 1), 0)) @ products
        ).reshape(-1, 5, 5)
        step = (
            np.linalg.solve(tangent + 1e-7 * softest, unbalanced[:, :, None])[:, :, 0]
            * active[:, None]
        )
        before = energy(moves)
        for _ in range(30):
            worse = energy(moves + step) > before + 1e-12 * np.abs(before)
            if not worse.any():
                break
            step[worse] /= 3
        moves += step
    ends = np.stack(
        [_levers(row, np.array([-0.5, 0.5]) * (row.count - 1) * row.pitch, scale) for row in rows]
    )
    at_ends = (row_squeeze[:, None] - np.einsum("rej,cj->cre", ends, moves)).clip(min=0) ** power
    at_ends *= np.array([row.stiffness for row in rows])[:, None]
    totals = np.add.reduceat(weight * pressed**power, np.cumsum([0, *slices[:-1]]), axis=1)
    held = (error < 1e-4) & ~escaped
    return Contacts(
        at_ends.max(axis=2) * held[:, None],
        at_ends.min(axis=2),
        totals * held[:, None],
        moves / (1, 1, scale, scale, scale),
        held,
    )
