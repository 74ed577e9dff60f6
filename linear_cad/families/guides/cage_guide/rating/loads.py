"""The load on each cage of a guideway, from the loads on its elements.

A cage's equivalent load is the centred load that would press every element as hard as its hardest
pressed one. That takes the place of the catalogue's charts for load angle and eccentricity.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from linear_cad.base.arrays import Array, Indices
from linear_cad.catalog.library import Tables
from linear_cad.families.guides.cage_guide.catalogue.cages import Cage
from linear_cad.families.guides.cage_guide.layout.guideway import Guideway
from linear_cad.families.guides.cage_guide.rating import contacts
from linear_cad.families.guides.cage_guide.rating.contacts import ContactRow
from linear_cad.families.guides.cage_guide.rating.deflection import deflection_um, force_exponent
from linear_cad.families.guides.cage_guide.rating.preload import preload_of
from linear_cad.families.guides.cage_guide.shapes.profiles import ROOT2
from linear_cad.geometry.frames import Point
from linear_cad.mechanics.loads.duty import Duty

MID_STROKE = 0  # the first index of the arrays of CageLoads; 1 and 2 are the ends of the stroke

_MOST_CASES = 200
_LEVELS = 12  # a measurement with more cases is rounded, outwards, to this many steps of each load
_COATING_PATCHES = 200  # a coating is taken as a row of this many linear springs
_NO_LOAD_N = 1e-6
# Directions in Y and Z.
_UP = (0, 1)
_DOWN = (0, -1)


@dataclass(frozen=True)
class CageLoads:
    """The loads on all cages: first those of the lanes, then any under the brackets.

    Arrays are indexed by position (mid-stroke, then its two ends), row of the duty, and cage.
    """

    equivalent_n: Array
    total_n: Array  # the sum over a cage's elements
    movement: Array  # of the table's centre, with its five parts in place of the cages
    is_partly_lifted: bool  # some elements of a loaded row carry nothing
    is_held: bool  # the cages can carry every load of the duty


class _DistinctLoads(NamedTuple):
    cases: Array  # with the columns Fy, Fz, Mx, My and Mz
    case_of_row: Indices  # for each row of the duty


def cage_loads(guideway: Guideway, duty: Duty, factor: float = 1) -> CageLoads:
    """The loads on the cages of `guideway`, from its preload and from `duty` times `factor`."""
    preload = preload_of(guideway)
    preload_n = preload.force_n if preload else 0
    lanes = tuple((lane.cage, lane.y) for lane in guideway.lanes)
    bracket_cage = guideway.bracket_cage
    key = (lanes, guideway.is_closed, bracket_cage, guideway.moving_length, preload_n, factor)
    return duty.remember(key, lambda: _solve(guideway, duty, preload_n, factor))


def _solve(guideway: Guideway, duty: Duty, preload_n: float, factor: float) -> CageLoads:
    rows_by_cage = _contact_rows(guideway, preload_n)
    distinct = duty.remember("distinct loads", lambda: _distinct_loads(duty.wrench[:, 1:]))
    if factor == 0:  # the preload alone is one case
        distinct = _DistinctLoads(distinct.cases[:1], np.zeros_like(distinct.case_of_row))
    cases = factor * distinct.cases
    # The table travels twice as far as the cages, so its load wanders by a quarter of the stroke.
    wander_m = duty.stroke_mm / 4000 if guideway.cage else 0
    offsets_m = (0, -wander_m, wander_m)
    solution = contacts.solve(
        [row for rows in rows_by_cage for row in rows],
        np.vstack([_moved_along(cases, offset) for offset in offsets_m]),
        exponent=force_exponent(guideway.cage) if guideway.cage else 1,
    )

    def by_position_and_row(values: Array) -> Array:
        return values.reshape(len(offsets_m), len(cases), -1)[:, distinct.case_of_row]

    cage_starts = np.cumsum([0, *(len(rows) for rows in rows_by_cage[:-1])])
    highest_n = np.maximum.reduceat(solution.highest_n, cage_starts, axis=1)
    total_n = np.add.reduceat(solution.total_n, cage_starts, axis=1)
    # One newton on each element is a centred load of Z on a flat cage, and Z·√2 on an angled one.
    to_centred = [rows[0].count * (ROOT2 if len(rows) > 1 else 1) for rows in rows_by_cage]
    is_lifted = (solution.lowest_n <= 0) & (solution.highest_n > _NO_LOAD_N)

    # The solution is for the cages' middle, and the table's centre lies ahead of that.
    movement = by_position_and_row(solution.movement)
    ahead_mm = 1000 * np.array(offsets_m)[:, None]
    movement[:, :, 0] += ahead_mm * movement[:, :, 4]  # along Y, from the turn about Z
    movement[:, :, 1] -= ahead_mm * movement[:, :, 3]  # along Z, from the turn about Y
    return CageLoads(
        equivalent_n=by_position_and_row(highest_n * to_centred),
        total_n=by_position_and_row(total_n),
        movement=movement,
        is_partly_lifted=bool(is_lifted.any()),
        is_held=bool(solution.is_held.all()),
    )


def _moved_along(cases: Array, x_m: float) -> Array:
    """The same loads, acting further along X."""
    Fy, Fz, Mx, My, Mz = cases.T
    return np.column_stack([Fy, Fz, Mx, My - x_m * Fz, Mz + x_m * Fy])


def _distinct_loads(loads: Array) -> _DistinctLoads:
    if len(loads) <= _MOST_CASES:
        return _DistinctLoads(loads, np.arange(len(loads)))
    step = np.abs(loads).max(axis=0).clip(min=1e-12) / _LEVELS
    levels = np.sign(loads) * np.ceil(np.abs(loads) / step - 1e-9)
    # The five levels of a row, read as the digits of one number, which is quicker to sort.
    digit_values = (2 * _LEVELS + 1.0) ** np.arange(5)
    numbers = (levels + _LEVELS) @ digit_values
    _, first_rows, case_of_row = np.unique(numbers, return_index=True, return_inverse=True)
    return _DistinctLoads(levels[first_rows] * step, case_of_row.ravel())


def _contact_rows(guideway: Guideway, preload_n: float) -> list[list[ContactRow]]:
    """The one or two rows of contacts of each cage or coating."""
    tables = guideway.tables
    rows_by_cage = []
    for lane in guideway.lanes:
        inwards = (-np.sign(lane.y), 0)
        push = inwards if guideway.is_closed else _UP
        if lane.cage:
            rows_by_cage.append(_element_rows(tables, lane.cage, lane.y, push, preload_n))
        else:
            rows_by_cage.append(_coating_rows(lane.y, push, guideway.moving_length))
    if bracket_cage := guideway.bracket_cage:
        for lane in guideway.lanes:
            rows_by_cage.append(_element_rows(tables, bracket_cage, lane.y, _DOWN, preload_n))
    return rows_by_cage


def _flank_normals(push: Point) -> list[Point]:
    """The direction `push`, turned by 45° each way."""
    y, z = push
    return [((y - z) / ROOT2, (z + y) / ROOT2), ((y + z) / ROOT2, (z - y) / ROOT2)]


def _coating_rows(y: float, push: Point, length: float) -> list[ContactRow]:
    pitch = length / _COATING_PATCHES
    return [ContactRow(y, normal, _COATING_PATCHES, pitch, 1) for normal in _flank_normals(push)]


def _element_rows(
    tables: Tables, cage: Cage, y: float, push: Point, preload_n: float
) -> list[ContactRow]:
    """`push` is the direction in which the cage as a whole pushes the table."""
    normals = _flank_normals(push) if cage.is_angled else [push]
    # One newton on each element is a centred load of Z·√2 on an angled cage, which sinks √2·δ.
    slant = ROOT2 if cage.is_angled else 1
    centred_n = slant * cage.Z
    stiffness = (slant / deflection_um(tables, cage, centred_n)) ** force_exponent(cage)
    return [
        ContactRow(y, normal, cage.Z, cage.LA, stiffness, preload_n / centred_n)
        for normal in normals
    ]
