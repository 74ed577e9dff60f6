"""The load on each cage of a guideway, from the loads on its elements.

A cage's equivalent load is the centred load that would press every element as hard as its hardest
pressed one. That takes the place of the catalogue's charts for load angle and eccentricity.
"""

from dataclasses import dataclass

import numpy as np

from linear_cad.base.arrays import Array, Indices
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.guides.cage_guide.catalogue.cages import Cage
from linear_cad.families.guides.cage_guide.catalogue.sets import Guideway, Lane
from linear_cad.families.guides.cage_guide.rating.contacts import ContactRow, solve
from linear_cad.families.guides.cage_guide.shapes.profiles import ROOT2
from linear_cad.mechanics.loads.duty import Duty

_MOST_CASES = 200
_LEVELS = 12  # a long measurement is rounded, outwards, to this many steps of each load
_COATING_PATCHES = 200


@dataclass(frozen=True)
class CageLoads:
    """Indexed by position (mid-stroke, then its two ends), row of the duty, and cage."""

    equivalent_n: Array
    total_n: Array  # the sum over a cage's elements
    movement: Array  # of the table's centre, with its five parts in place of the cages
    lifted: bool  # some elements carry nothing
    held: bool


def deflection_factor(tables: Tables, cage: Cage) -> Row:
    flat = "flat_two_rows" if cage.row["rows"] > 1 else "flat_one_row"
    name = "angled" if cage.is_angled else "flat_ball" if cage.has_balls else flat
    return tables.row("limits", f"K_{name}")


def deflection_um(tables: Tables, cage: Cage, load_n: float) -> float:
    """The printed law, for a centred load."""
    K, row = deflection_factor(tables, cage)["value"], cage.row
    if cage.has_balls:
        return float(K * (load_n / cage.Z) ** (2 / 3) / row["Dw"] ** (1 / 3))
    return float(K * (load_n / cage.Z) ** 0.9 / row["Lw"] ** 0.8)


def _rows(
    tables: Tables, lane: Lane, cage: Cage | None, axis: complex, preload_n: float, length: float
) -> list[ContactRow]:
    """`axis`, as Y + i·Z, is the way in which the cage as a whole pushes the table."""
    angled = cage.is_angled if cage else True
    normals = [axis * (1 + 1j * side) / ROOT2 for side in (1, -1)] if angled else [axis]
    if cage is None:
        return [
            ContactRow(lane.y, (n.real, n.imag), _COATING_PATCHES, length / _COATING_PATCHES, 1)
            for n in normals
        ]
    # One newton on each element is a centred load of Z·√2 on an angled cage, which sinks √2·δ.
    spread, power = ROOT2 if angled else 1, 1.5 if cage.has_balls else 1 / 0.9
    stiffness = (spread / deflection_um(tables, cage, spread * cage.Z)) ** power
    return [
        ContactRow(
            lane.y, (n.real, n.imag), cage.Z, cage.LA, stiffness, preload_n / (spread * cage.Z)
        )
        for n in normals
    ]


def _distinct(wrench: Array) -> tuple[Array, Indices]:
    """The distinct load cases, and which of them each row is."""
    if len(wrench) <= _MOST_CASES:
        return wrench, np.arange(len(wrench))
    step = np.abs(wrench).max(axis=0).clip(min=1e-12) / _LEVELS
    levels = np.sign(wrench) * np.ceil(np.abs(wrench) / step - 1e-9)
    _, first, index = np.unique(
        (levels + _LEVELS) @ (2 * _LEVELS + 1.0) ** np.arange(5),
        return_index=True,
        return_inverse=True,
    )
    return levels[first] * step, index.ravel()


def bracket_and_preload(
    tables: Tables, guideway: Guideway
) -> tuple[Cage | None, Figure | None, float]:
    """The cage under an LUE system's bracket; the preload as a share of C0, and in N."""
    bracket, cage = guideway.bracket_cage(tables), guideway.lanes[0].cage
    if preloaded := bracket or (cage if guideway.closed else None):
        share = tables.constant("preload_share_lue" if bracket else "preload_share_reference")
        return bracket, share, float(share) / 100 * preloaded.C0w
    return None, None, 0


def cage_loads(
    tables: Tables,
    guideway: Guideway,
    duty: Duty,
    preload_n: float,
    bracket: Cage | None,
    factor: float,
) -> CageLoads:
    """With the outer loads times `factor`."""
    lanes = tuple((lane.cage, lane.y) for lane in guideway.lanes)
    key = (lanes, guideway.closed, bracket, guideway.moving_length, preload_n, factor)
    return duty.remember(key, lambda: _solved(tables, guideway, duty, preload_n, bracket, factor))


def _solved(
    tables: Tables,
    guideway: Guideway,
    duty: Duty,
    preload_n: float,
    bracket: Cage | None,
    factor: float,
) -> CageLoads:
    groups = []
    for lane in guideway.lanes:
        axis = -np.sign(lane.y) + 0j if guideway.closed else 1j
        groups.append(_rows(tables, lane, lane.cage, axis, preload_n, guideway.moving_length))
    groups += [
        _rows(tables, lane, bracket, -1j, preload_n, 0) for lane in guideway.lanes if bracket
    ]
    cases, index = duty.remember("distinct loads", lambda: _distinct(duty.wrench[:, 1:]))
    cases = factor * cases
    # The table travels twice as far as the cages, so its load wanders by a quarter of the stroke.
    first = guideway.lanes[0].cage
    wander = duty.stroke_mm / 4000 if first else 0
    shifted = np.vstack(
        [
            cases + x * np.column_stack([0 * cases[:, :3], -cases[:, 1], cases[:, 0]])
            for x in (0, -wander, wander)
        ]
    )
    power = 1 if first is None else 1.5 if first.has_balls else 1 / 0.9
    found = solve([row for group in groups for row in group], shifted, power)
    starts = np.cumsum([0, *(len(group) for group in groups[:-1])])
    evenly = [group[0].count * (ROOT2 if len(group) > 1 else 1) for group in groups]
    equivalent = np.maximum.reduceat(found.highest_n, starts, axis=1) * evenly
    total = np.add.reduceat(found.total_n, starts, axis=1)
    lifted = bool(((found.lowest_n <= 0) & (found.highest_n > 1e-6)).any())
    equivalent, total, movement = (
        each.reshape(3, len(cases), -1)[:, index] for each in (equivalent, total, found.movement)
    )
    ahead_mm = 1000 * np.array([[0], [-wander], [wander]])
    movement[:, :, 0] += ahead_mm * movement[:, :, 4]
    movement[:, :, 1] -= ahead_mm * movement[:, :, 3]
    return CageLoads(equivalent, total, movement, lifted, bool(found.held.all()))
