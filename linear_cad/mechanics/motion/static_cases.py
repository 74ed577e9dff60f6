"""A static case can strike at any point of the cycle, so it meets the loads of each phase."""

from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

import numpy as np

from linear_cad.axis.sections import Axis, StaticCase
from linear_cad.geometry.frames import Vector
from linear_cad.mechanics.motion.travel import DIRECTIONS, Travel


class StaticRow(NamedTuple):
    name: str
    case: StaticCase
    direction: int
    acceleration_m_s2: float
    phase: int | None = None
    measured_force_n: Vector = (0, 0, 0)


def static_rows(axis: Axis, travel: Travel) -> list[StaticRow]:
    rows: list[StaticRow] = []
    for number, case in enumerate(axis.static_case, 1):
        for way, sign in DIRECTIONS.items():
            if case.travel in ("both", way):
                name = f"{case.name or f'static case {number}'}, {way}"
                bare = StaticRow(name, case, sign, -sign * case.deceleration_m_s2)
                rows += _in_samples(bare, travel) if axis.cycle else _in_phases(bare, axis)
    return rows


def _in_phases(bare: StaticRow, axis: Axis) -> Iterator[StaticRow]:
    """Once for each set of loads that travels this way. A table at rest has nothing to brake."""
    seen, travels = set(), False
    for index, phase in enumerate(axis.phase):
        loads, at_rest = (phase.mass, phase.force), not phase.kinematics()[0]
        if at_rest and not any(loads):
            continue
        if not at_rest and DIRECTIONS[phase.travel] != bare.direction:
            continue
        travels = travels or not at_rest
        if (loads, at_rest) not in seen:
            seen.add((loads, at_rest))
            yield bare._replace(
                name=f"{bare.name}, in {phase.name or f'phase {index + 1}'}"
                if any(loads)
                else bare.name,
                acceleration_m_s2=0 if at_rest else bare.acceleration_m_s2,
                phase=index,
            )
    if not travels:
        yield bare


def _in_samples(bare: StaticRow, travel: Travel) -> Iterator[StaticRow]:
    """With the measured forces that reach furthest in each of 26 directions."""
    assert travel.measured_force_n is not None
    samples = np.flatnonzero(travel.direction == bare.direction)
    forces = travel.measured_force_n[samples]
    if not forces.any():
        yield bare
        return
    scaled = forces / np.abs(forces).max(axis=0).clip(min=1e-12)
    ways = [way for way in product((-1, 0, 1), repeat=3) if any(way)]
    for index in sorted({int((scaled @ way).argmax()) for way in ways}):
        x, y, z = forces[index]
        name = f"{bare.name}, at sample {samples[index] + 1}"
        yield bare._replace(name=name, measured_force_n=(x, y, z))
