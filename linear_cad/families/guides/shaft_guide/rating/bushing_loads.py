"""The forces between shaft and bushings, as complex numbers Fy + i·Fz."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from linear_cad.base.arrays import Array
from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.loads.sharing import Shares, rigid_table_shares

_MOST_CASES = 64


@dataclass(frozen=True)
class BushingLoads:
    """A row for each row of the duty; a column for each point of each shaft."""

    forces: Array
    offsets: tuple[float, ...]  # of a shaft's points, from the table's centre
    y_mm: Array

    def degrees_from(self, direction: Array | complex) -> float:
        """The most that a force turns away from a direction."""
        turned = np.abs(np.angle(self.forces * np.conj(direction)))
        return float(np.degrees(turned[np.abs(self.forces) > 1e-6].max(initial=0)))

    @cached_property
    def from_down(self) -> float:
        return self.degrees_from(-1j)

    @cached_property
    def from_outwards(self) -> float:
        return self.degrees_from(np.where(self.y_mm > 0, 1.0, -1.0))

    @cached_property
    def turning(self) -> float:
        """Within the cycle, on any one point."""
        rows, columns = np.abs(self.forces).argmax(axis=0), np.arange(self.y_mm.size)
        return self.degrees_from(self.forces[rows, columns])

    @cached_property
    def cases(self) -> Array:
        """The forces on one shaft, a row for each shaft in each distinct case."""
        cases = self.forces.reshape(-1, len(self.offsets))
        if len(cases) > _MOST_CASES:  # a measurement: the extremes of each point, sum and couple
            columns = np.column_stack([cases, cases.sum(axis=1), cases @ np.array(self.offsets)])
            turns = np.exp(2j * np.pi * np.arange(16) / 16)
            cases = cases[np.concatenate([(columns * turn).real.argmax(axis=0) for turn in turns])]
        # np.unique would take longer to load its helpers than this takes.
        return np.array(list({each.tobytes(): each for each in cases}.values()))


def halves_apart(duty: Duty, spec: Spec) -> float:
    """A tandem, and any bushing under a moment, bears on its shaft in the middle of each half."""
    return spec["length"] / 2 if spec.is_tandem or rigid_table_shares(duty).has_pitch_or_yaw else 0


def forces_on_shafts(shares: Shares, apart: float) -> Array:
    forces = shares.Fy + 1j * shares.Fz
    if not apart:
        return forces
    couple = 1000 * (shares.Mz - 1j * shares.My) / apart
    return np.stack([forces / 2 - couple, forces / 2 + couple], axis=2).reshape(len(forces), -1)


def bushing_loads(duty: Duty, spec: Spec) -> BushingLoads:
    shares, apart = rigid_table_shares(duty), halves_apart(duty, spec)

    def work_out() -> BushingLoads:
        sides = (-apart / 2, apart / 2) if apart else (0,)
        offsets = tuple(x + side for x in duty.axis.guide.carriage_xs for side in sides)
        y_mm = np.repeat(shares.y_mm, len(sides))
        return BushingLoads(forces_on_shafts(shares, apart), offsets, y_mm)

    return duty.remember(("bushing loads", apart), work_out)
