"""A static case can strike at any point of the cycle, so it meets the loads of each phase."""

from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

import numpy as np

from linear_cad.axis.load_sections import StaticCase
from linear_cad.axis.sections import Axis
from linear_cad.geometry.frames import Vector
from linear_cad.mechanics.motion.travel import DIRECTIONS, Travel

# From the centre of a cube to its 6 faces, 12 edges and 8 corners.
_DIRECTIONS_IN_SPACE = [vector for vector in product((-1, 0, 1), repeat=3) if any(vector)]
_LEAST_FORCE_N = 1e-12  # keeps from dividing by zero


class StaticRow(NamedTuple):
    """A static case in one direction of travel, and the loads of the cycle that it meets."""

    name: str
    case: StaticCase
    direction: int
    acceleration_m_s2: float  # along +X
    phase: int | None = None  # the index of the one whose loads are added
    measured_force_n: Vector = (0, 0, 0)


def static_rows(axis: Axis, travel: Travel) -> list[StaticRow]:
    """Returns each static case of `axis`, once for each state of its `travel` that may be worst."""
    rows: list[StaticRow] = []
    for number, case in enumerate(axis.static_case, 1):
        name = case.name or f"static case {number}"
        for way, direction in DIRECTIONS.items():
            if case.travel not in ("both", way):
                continue
            row = StaticRow(f"{name}, {way}", case, direction, -direction * case.deceleration_m_s2)
            if axis.cycle:
                rows += _with_measured_forces(row, travel)
            else:
                rows += _with_loads_of_phases(row, axis)
    return rows


def _with_loads_of_phases(row: StaticRow, axis: Axis) -> Iterator[StaticRow]:
    """Yields the row once for each set of loads that travels its way, or acts in a dwell."""
    states_seen = set()
    travels_this_way = False
    for index, phase in enumerate(axis.phase):
        has_loads = bool(phase.mass or phase.force)
        is_dwell = phase.kinematics().distance_m == 0
        if is_dwell:
            if not has_loads:
                continue
        elif DIRECTIONS[phase.travel] == row.direction:
            travels_this_way = True
        else:
            continue
        state = (phase.mass, phase.force, is_dwell)
        if state in states_seen:
            continue
        states_seen.add(state)
        phase_name = phase.name or f"phase {index + 1}"
        yield row._replace(
            name=f"{row.name}, in {phase_name}" if has_loads else row.name,
            acceleration_m_s2=0 if is_dwell else row.acceleration_m_s2,  # nothing to brake at rest
            phase=index,
        )
    if not travels_this_way:
        yield row


def _with_measured_forces(row: StaticRow, travel: Travel) -> Iterator[StaticRow]:
    """Yields the row with the measured forces that reach furthest in each of 26 directions."""
    assert travel.measured_force_n is not None
    samples = np.flatnonzero(travel.direction == row.direction)
    forces = travel.measured_force_n[samples]
    if not forces.any():
        yield row
        return
    # Scaled so that a small component counts as much as a large one.
    scaled = forces / np.abs(forces).max(axis=0).clip(min=_LEAST_FORCE_N)
    furthest = {int((scaled @ direction).argmax()) for direction in _DIRECTIONS_IN_SPACE}
    for index in sorted(furthest):
        x, y, z = forces[index]
        name = f"{row.name}, at sample {samples[index] + 1}"
        yield row._replace(name=name, measured_force_n=(x, y, z))
